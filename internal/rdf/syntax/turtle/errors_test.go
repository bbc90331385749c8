package turtle_test

import (
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

func parse(text string) diag.List { return testkit.Data(text).Diagnostics }

func TestMistakes(t *testing.T) {
	testkit.WantMistakes(t, parse, []testkit.Mistake{
		{":a :p :b\n:c :p :d .", diag.Syntax, "", `expected "."`, ":a :p :b .\n:c :p :d ."},
		{":a :p :b", diag.Syntax, "", `expected "."`, ":a :p :b ."},
		{":a :p :b\n   :q :c .", diag.Syntax, "", `expected ";"`, ":a :p :b ;\n   :q :c ."},
		{":a :p :b, .", diag.Syntax, ".", "expected an object", ":a :p :b ."},
		{":a :p [ :q 1 .", diag.Syntax, ".", `"]"`, ":a :p [ :q 1 ] ."},
		{":a :p (1, 2) .", diag.Syntax, ",", "white space", ""},
		{":a :p TRUE .", diag.Syntax, "TRUE", "expected an object", ":a :p true ."},
		{":a :p Paris .", diag.Syntax, "Paris", "quotes", `:a :p "Paris" .`},
		{":a name 1 .", diag.Syntax, "name", "expected a predicate", ":a :name 1 ."},
		{`"a" :p :b .`, diag.Syntax, `"a"`, "cannot be the subject", ""},
		{":a :p :b/c .", diag.Syntax, "/", "in full", ""},
		{"// note\n:a :p :b .", diag.Syntax, "/", `starts with "#"`, ""},
		{"PREFIX e: <e:> .", diag.Syntax, ".", `takes no "."`, "PREFIX e: <e:> "},
		{"@prefix e: <e:>\ne:a e:p 1 .", diag.Syntax, "", `expected "."`, "@prefix e: <e:> .\ne:a e:p 1 ."},
		{"@prefx e: <e:> .", diag.Syntax, "@prefx", "@prefix", "@prefix e: <e:> ."},
		{":a foaf:name 1 ; foaf:age 2 .", diag.UndeclaredPrefix, "foaf:", "not declared", "PREFIX foaf: <http://xmlns.com/foaf/0.1/>\n:a foaf:name 1 ; foaf:age 2 ."},
		{`:a :p "1"^^xds:int .`, diag.UndeclaredPrefix, "xds:", "did you mean xsd:?", `:a :p "1"^^xsd:int .`},
		{":a :p http://x.org/a#b .", diag.UndeclaredPrefix, "http://x.org/a#b", "between < and >", ":a :p <http://x.org/a#b> ."},
		{":a :p <http://x.org/a b> .", diag.BadIRI, " ", "a space", ":a :p <http://x.org/a%20b> ."},
		{":a :p <http://x.org/a .", diag.BadIRI, "<http://x.org/a", `no closing ">"`, ":a :p <http://x.org/a> ."},
		{`:a :p "C:\data" .`, diag.BadLiteral, `\`, "no escape", `:a :p "C:\\data" .`},
		{":a :p \"open .\n:b :p 1 .", diag.BadLiteral, `"open .`, "no closing", ""},
		{`:a :p "x"@en_GB .`, diag.BadLiteral, "_", `joined by "-"`, `:a :p "x"@en-GB .`},
		{`:a :p "x"^^rdf:langString .`, diag.BadLiteral, "rdf:langString", "language tag", ""},

		{":a :p “two words” .", diag.PastedCharacter, "“", "curly quote", `:a :p "two words" .`},
		{":a :p \"words” .", diag.PastedCharacter, "”", "curly quote", `:a :p "words" .`},
		{":a\u00A0:p :b .", diag.PastedCharacter, "\u00A0", "no-break space", ":a :p :b ."},
		{":a :p −5 .", diag.PastedCharacter, "−", "dash", ":a :p -5 ."},
		{"\uFEFF:a :p :b .", diag.PastedCharacter, "\uFEFF", "byte-order mark", ":a :p :b ."},

		{"<< :a :p :b >> :q 1 .", diag.RDF12, "<<", "RDF 1.2", ""},
		{":a :p <<( :a :p :b )>> .", diag.RDF12, "<<", "triple term", ""},
		{":a :p :b {| :q 1 |} .", diag.RDF12, "{|", "annotation", ""},
		{":a :p :b ~ :r .", diag.RDF12, "~", "reifier", ""},
		{`VERSION "1.2"`, diag.RDF12, "VERSION", "RDF 1.2", ""},
		{`@version "1.2" .`, diag.RDF12, "@version", "RDF 1.2", ""},
		{`:a :p "x"@ar--rtl .`, diag.RDF12, "--rtl", "base direction", ""},
		{":g { :a :p :b }", diag.WrongFormat, "{", "TriG", ""},
		{":a :p :b <http://x.org/g> .", diag.Syntax, "<http://x.org/g>", "N-Quads", ""},
	})
}

func TestRecoveryGoesOnAfterEachError(t *testing.T) {
	data := testkit.Data(testkit.Prefixes + ":a :p , .\n:b :p 1 .\n:c 5 :d ;\n  :q 2 .\n:e :p <a b> .\n:f :p 3 .")
	testkit.WantDiagnostics(t, data.Diagnostics,
		testkit.Want{diag.Syntax, ",", "object"}, testkit.Want{diag.Syntax, "5", "predicate"}, testkit.Want{diag.BadIRI, " ", "space"})
	if data.Graph.Triples() != 2 {
		t.Errorf("read %d triples between the errors, want 2", data.Graph.Triples())
	}
}

func TestNTriplesIsStrict(t *testing.T) {
	text := "<x:a> <x:p> 1 .\n<x:a> <x:p> <x:b> . <x:a> <x:p> <x:c> .\n<x:a> <x:p>\n<x:a> <x:p> \"fine\"@en . # note\n"
	data := testkit.Engine.LoadData([]input.Source{{Name: "d.nt", Content: []byte(text)}}, dataset.Options{})
	testkit.WantDiagnostics(t, data.Diagnostics, testkit.Want{diag.Syntax, "1", "read as N-Triples"},
		testkit.Want{diag.Syntax, "<x:a>", "a line break"}, testkit.Want{diag.Syntax, "<x:a>", "on the same line"})
}

func TestLimits(t *testing.T) {
	nested := func(opening, closing string, depth int) string {
		return testkit.Prefixes + ":a :p " + strings.Repeat(opening, depth) + "1" + strings.Repeat(closing, depth) + " ."
	}
	testkit.WantDiagnostics(t, parse(nested("[ :p ", " ]", limits.Nesting)))
	testkit.WantDiagnostics(t, parse(nested("[ :p ", " ]", 1_000_000)), testkit.Want{diag.Limit, "[", "limit of 1,000"})
	testkit.WantDiagnostics(t, parse(nested("(", ")", limits.Nesting+1)), testkit.Want{diag.Limit, "(", "limit of 1,000"})

	long := "<x:" + strings.Repeat("a", limits.NamespaceBytes) + ">"
	testkit.WantDiagnostics(t, parse("PREFIX a: "+long), testkit.Want{diag.Limit, long, "4,096 bytes"})

	for _, noise := range []string{": : ;;, .\n", "\x01"} {
		list := parse(strings.Repeat(noise, 1_000_000))
		if len(list) > limits.Errors+1 || list[len(list)-1].Code != diag.TooManyErrors {
			t.Errorf("%q: %d errors, the last %s", noise, len(list), list[len(list)-1].Code)
		}
	}
}
