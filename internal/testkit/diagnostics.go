package testkit

import (
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
)

// Want describes one diagnostic.
type Want struct {
	Code diag.Code
	// Marked is the text of its span, and Says is a part of its message or notes.
	Marked, Says string
}

// WantDiagnostics fails the test unless the list is just as described.
func WantDiagnostics(t *testing.T, list diag.List, wants ...Want) {
	t.Helper()
	matches := len(list) == len(wants)
	var got []Want
	for i, d := range list {
		got = append(got, Want{d.Code, d.File.Slice(d.Span), strings.Join(append([]string{d.Message}, d.Notes...), " | ")})
		matches = matches && got[i].Code == wants[i].Code && got[i].Marked == wants[i].Marked && strings.Contains(got[i].Says, wants[i].Says)
	}
	if !matches {
		t.Fatalf("got  %q\nwant %q", got, wants)
	}
}

// Mistake is a text with one error. If Fixed is set, the error's fix must give that.
type Mistake struct {
	Text         string
	Code         diag.Code
	Marked, Says string
	Fixed        string
}

// WantMistakes parses each text after Prefixes.
func WantMistakes(t *testing.T, parse func(text string) diag.List, mistakes []Mistake) {
	t.Helper()
	for _, m := range mistakes {
		t.Run(m.Text, func(t *testing.T) {
			list := parse(Prefixes + m.Text)
			WantDiagnostics(t, list, Want{m.Code, m.Marked, m.Says})
			if m.Fixed == "" {
				return
			}
			if list[0].Fix == nil {
				t.Fatal("no fix")
			}
			fixed := list[0].Fix.Apply(Prefixes + m.Text)
			if got := strings.Replace(fixed, Prefixes, "", 1); got != m.Fixed {
				t.Errorf("the fix gives %q, want %q", got, m.Fixed)
			}
			WantDiagnostics(t, parse(fixed))
		})
	}
}
