package source

import (
	"math/rand/v2"
	"strings"
	"testing"
	"unicode/utf16"
	"unicode/utf8"
)

func TestPositionsAgreeWithCounting(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	pieces := []string{"a", "plain words here ", "é", "😀", "\t", "\n", "\r\n", "\r ", strings.Repeat("日", 150), strings.Repeat("x", 300)}
	var text string
	for range 300 {
		text += pieces[random.IntN(len(pieces))]
	}
	file := &File{Text: text, HadBOM: true}
	want, units := Position{1, 1}, 1
	for offset, r := range text {
		if got := file.Position(offset); got != want || file.UTF16(offset) != units || file.FromUTF16(units) != offset {
			t.Fatalf("offset %d: %v and unit %d, want %v and %d", offset, got, file.UTF16(offset), want, units)
		}
		if e := file.Excerpt(Span{offset, len(text)}); !utf8.ValidString(e.Before) || !utf8.ValidString(e.Marked) || len(e.Before+e.Marked+e.After) > 400 {
			t.Fatalf("offset %d: %+v", offset, e)
		}
		want.Column, units = want.Column+1, units+utf16.RuneLen(r)
		if r == '\n' || r == '\r' && text[offset+1] != '\n' {
			want = Position{want.Line + 1, 1}
		}
	}
}
