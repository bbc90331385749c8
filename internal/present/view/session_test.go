package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

func open(description, data string) *Session {
	s := NewSession(testkit.Engine)
	s.SetDescription(input.Source{Content: []byte(description)})
	s.SetData(input.Source{Content: []byte(data)}, nil)
	return s
}

func slice16(text string, from, to int) string {
	return string(utf16.Decode(utf16.Encode([]rune(text))[from:to]))
}

func TestMarksAndNotes(t *testing.T) {
	data := "\uFEFF" + testkit.Prefixes + "# 😀\r\n:é :p \"😀\", :ok, 1 ; :q [ :p ( 2 ) ] .\r\n:é :p 1 . :b a :B ."
	got := open(testkit.Prefixes+"CLASS :B { TOTAL :t } PROPERTIES { :p : IRI; rdf:first : IRI }", data).Check(true)
	var marked []string
	for i := 0; i < len(got.Marks); i += 3 {
		marked = append(marked, slice16(data, got.Marks[i], got.Marks[i+1]))
	}
	if want := []string{`:p "😀"`, "1", ":p ( 2 )", "2", ":p 1", "a :B"}; !slices.Equal(marked, want) {
		t.Errorf("marked %q", marked)
	}
	if note := got.Notes[0]; len(got.Notes) != 1 || note.Text != "no :t" || slice16(data, note.At, note.At+2) != ":b" {
		t.Errorf("notes %+v", got.Notes)
	}
}

func TestAnEditToTheDescriptionKeepsTheGraph(t *testing.T) {
	s := open("", testkit.Prefixes+":a :p 1 .")
	parsed := s.Result().Data.Graph
	s.SetDescription(input.Source{Content: []byte(testkit.Prefixes + "PROPERTIES { :p : IRI }")})
	if s.Check(true).Violations != 1 || s.Result().Data.Graph != parsed {
		t.Error("the edit was not checked against the same graph")
	}
}

func TestOneRuleCannotUseUpTheMarks(t *testing.T) {
	data := testkit.Prefixes
	for i := range 3 {
		data += fmt.Sprintf(":n%d :p %s1 .\n", i, strings.Repeat("1,", mostMarks))
	}
	got := open(testkit.Prefixes+"PROPERTIES { :p : IRI; :q : IRI }", data+":last :q 1 .").Check(true)
	if last := len(got.Marks) - 1; !got.MarksCut || len(got.Marks) > 3*mostMarks || got.Marks[last] != 3 {
		t.Errorf("%d marks, the last for violation %d", len(got.Marks)/3, got.Marks[last])
	}
}

func TestTripleAt(t *testing.T) {
	const line = ":s :p :a,  :b ; :q [ :r 1 ] .   "
	s := open(testkit.Prefixes+"PROPERTIES { :r : IRI }", testkit.Prefixes+line)
	for at, want := range map[string]string{":s": ":p :a", ":p": ":p :a", ":a": ":p :a", ":b": ":b", ":q": ":q [ :r 1 ]", "1": ":r 1", " :b": "", "   ": ""} {
		info := cmp.Or(s.TripleAt(len(testkit.Prefixes)+strings.Index(line, at)), &TripleInfo{})
		if got := (testkit.Prefixes + line)[info.From:info.To]; got != want || (len(info.Rules) == 1) != (at == "1") {
			t.Errorf("at %q: %q with rules %v", at, got, info.Rules)
		}
	}
}

func TestPicturesHoldTogether(t *testing.T) {
	partial := 0
	for seed := range uint64(200) {
		c := testkit.RandomCase(seed, false)
		s := open(c.Description, c.Data)
		p := s.Picture([]int{int(seed % 9)}, 20)
		drawn := map[int]bool{}
		for _, node := range p.Nodes {
			drawn[node.ID] = true
			for _, number := range node.Violations {
				if finding, _ := s.finding(number); int(finding.Focus) != node.ID {
					t.Fatalf("seed %d: violation %d is on the wrong node", seed, number)
				}
			}
		}
		for _, edge := range p.Edges {
			if !drawn[edge.Source] || !drawn[edge.Target] || len(drawn) != len(p.Nodes) {
				t.Fatalf("seed %d: a loose edge or a node drawn twice", seed)
			}
		}
		if p.Partial {
			partial++
		}
	}
	if partial < 20 || partial > 180 {
		t.Errorf("%d of 200 pictures are partial", partial)
	}
}
