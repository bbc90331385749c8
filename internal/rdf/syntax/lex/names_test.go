package lex

import (
	"math/rand/v2"
	"testing"

	"rddplayground/internal/base/source"
)

func TestPlainNameAgreesWithTheGeneralScan(t *testing.T) {
	pieces := []string{"a", "Zz", "longer_name", "9", ":", ":", "_", "-", ".", " ", ";", ",", "\n", "é", "%20", `\.`, "@", "[", "`", "{", "/", "\x1A"}
	random, taken := rand.New(rand.NewPCG(1, 1)), 0
	for range 50_000 {
		text := []string{"a", ":"}[random.IntN(2)]
		for len(text) < 40 {
			text += pieces[random.IntN(1+random.IntN(len(pieces)))]
		}
		fast := Lexer{File: &source.File{Text: text}, text: text}
		general := fast
		if general.name(); fast.plainName() {
			if taken++; fast != general {
				t.Fatalf("%q: got %q, want %q", text, fast.Raw(), general.Raw())
			}
		}
	}
	if taken < 5000 {
		t.Errorf("the fast scan took only %d names", taken)
	}
}
