package rdd_test

import (
	"slices"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/testkit"
)

func parse(text string) diag.List { return testkit.Description(text).Diagnostics }

func labels(t *testing.T, text string) (labels []string) {
	t.Helper()
	description := testkit.Description(testkit.Prefixes + text)
	testkit.WantDiagnostics(t, description.Diagnostics)
	for _, rule := range description.Rules {
		labels = append(labels, rdd.Label(rule, description.Names))
	}
	return labels
}

func TestSpellings(t *testing.T) {
	for _, same := range [][]string{
		{":p : IRI", ":p: IRI", ":p :IRI", ":p:IRI", ":p:iri", ":p:\n  iri;", "<http://example.org/p>:IRI", "<http://example.org/p> : IRI"},
		{":p : LITERAL(xsd:int)", ":p:LITERAL(xsd:int)", ":p :LITERAL ( xsd:int )"},
		{"PARTIAL :p", "functional :p", "MAX(1) :p", "MAX(1), MAX(01), MIN(0) :p"},
		{"SUBPROPERTY(:q, :r) :p", ":p SUBPROPERTY :q, :r"},
		{"KEY :p; RANGE(:C) :p", "KEY, RANGE(:C) :p"},
		{"KEY :p; SUBPROPERTY(:q) :p", "KEY :p SUBPROPERTY :q", "KEY :p SUBPROPERTY(:q) :p"},
		{`IN(true, "a", "b"@en) :p`, `IN(TRUE, 'a'^^xsd:string, """b"""@EN, true) :p`},
		{"TOTAL :p; :resource : IRI", "TOTAL :p :resource : IRI"},
		{"TOTAL <http://example.org/a:b>", "TOTAL :a:b"},
		{"TOTAL <http://example.org/IRI>", "TOTAL :IRI"},
	} {
		want := labels(t, "PROPERTIES { "+same[0]+" }")
		for _, text := range same[1:] {
			if got := labels(t, "PROPERTIES { "+text+" }"); len(want) == 0 || !slices.Equal(got, want) {
				t.Errorf("%s gives %q, but %s gives %q", text, got, same[0], want)
			}
		}
	}
	got := labels(t, "@prefix e: <http://e/> . BASE <http://e/x/> PROPERTIES { PARTIAL <../p>; PARTIAL rdfs:label; PARTIAL owl:sameAs }")
	if want := []string{"MAX(1) e:p", "MAX(1) rdfs:label", "MAX(1) owl:sameAs"}; !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestMistakes(t *testing.T) {
	testkit.WantMistakes(t, parse, []testkit.Mistake{
		{"CLASS :A { TOTL :p }", diag.UnknownKeyword, "TOTL", "did you mean TOTAL?", "CLASS :A { TOTAL :p }"},
		{"CLASS :A { optional :p }", diag.UnknownKeyword, "optional", "did you mean PARTIAL?", "CLASS :A { PARTIAL :p }"},
		{"CLSAS :A { }", diag.UnknownKeyword, "CLSAS", "did you mean CLASS?", "CLASS :A { }"},
		{"CLASS :A { :p : LITRAL }", diag.UnknownKeyword, "LITRAL", "LITERAL", "CLASS :A { :p : LITERAL }"},
		{"CLASS :A { :p: URI }", diag.UnknownKeyword, "URI", "IRI", "CLASS :A { :p: IRI }"},
		{"CLASS :A SUBCLASSOF :B { }", diag.UnknownKeyword, "SUBCLASSOF", "lists its subclasses", ""},
		{"CLASS :A { :p :LITRAL }", diag.AmbiguousName, ":LITRAL", "read as a property", "CLASS :A { :p :LITERAL }"},
		{"CLASS :A { :p :resource }", diag.AmbiguousName, ":resource", "read as the range type", "CLASS :A { :p : RESOURCE }"},
		{"CLASS foaf:Person { }", diag.UndeclaredPrefix, "foaf:", "not declared", "PREFIX foaf: <http://xmlns.com/foaf/0.1/>\nCLASS foaf:Person { }"},
		{"CLASS :A { TOTAL name }", diag.Syntax, "name", "needs a prefix", "CLASS :A { TOTAL :name }"},
		{"CLASS :A { MIN(1) MAX(2) :p }", diag.Syntax, "MAX", `expected ","`, "CLASS :A { MIN(1), MAX(2) :p }"},
		{"CLASS :A { TOTAL, :p }", diag.Syntax, ",", `no ","`, "CLASS :A { TOTAL :p }"},
		{"CLASS :A { MIN 1 :p }", diag.Syntax, "1", `expected "("`, "CLASS :A { MIN(1) :p }"},
		{"CLASS :A { MIN(-1) :p }", diag.Syntax, "-1", "whole number", ""},
		{"CLASS :A { MAX(99999999999999999999) :p }", diag.Limit, "99999999999999999999", "at most", ""},
		{"CLASS :A { RANGE(:B, :C) :p }", diag.Syntax, ",", `expected "|"`, "CLASS :A { RANGE(:B| :C) :p }"},
		{"CLASS :A { :p : xsd:int }", diag.Syntax, "xsd:int", "LITERAL", "CLASS :A { :p : LITERAL(xsd:int) }"},
		{"CLASS :A { :p : :B }", diag.Syntax, ":B", "RANGE(:B)", ""},
		{"CLASS :A { TOTAL :p . }", diag.Syntax, ".", `ends with ";"`, "CLASS :A { TOTAL :p ; }"},
		{"CLASS :A { MAX(1) a }", diag.Syntax, "a", "short form", "CLASS :A { MAX(1) rdf:type }"},
		{"CLASS :A { IN(_:b) :p }", diag.Syntax, "_:b", "blank node", ""},
		{"CLASS :A { IN(“x”) :p }", diag.PastedCharacter, "“", "curly quote", `CLASS :A { IN("x") :p }`},
		{"CLASS :A {\u00A0TOTAL :p }", diag.PastedCharacter, "\u00A0", "no-break space", "CLASS :A { TOTAL :p }"},
		{"CLASS :A { TOTAL :p", diag.Syntax, "", "starts on line 2", "CLASS :A { TOTAL :p\n}"},
		{"CLASS :A { TOTAL :p\nCLASS :B { }", diag.Syntax, "", `expected "}"`, "CLASS :A { TOTAL :p\n}\nCLASS :B { }"},
		{"CLASS :A\n  TOTAL :p\n}", diag.Syntax, "TOTAL", `expected "{"`, "CLASS :A {\n  TOTAL :p\n}"},
		{"CLASS :A { };", diag.Syntax, ";", "expected CLASS", "CLASS :A { }"},
		{"SINGLETON CWA CLASS :A { }", diag.Syntax, "CWA", "The order is", ""},
		{"TOTAL :p", diag.Syntax, "TOTAL", "stands inside", ""},
		{"CLASS :A { TOTAL, UNIQUE :p }", diag.Syntax, "UNIQUE", "statement of its own", ""},
		{"PROPERTIES { ANTIKEY :p }", diag.Syntax, "ANTIKEY", "belongs in a CLASS", ""},
		{"CLASS :A { FOREIGN KEY :p REFERENCES :B(:q, :r) }", diag.KeyArity, "(:q, :r)", "1 and 2", ""},
		{"CLASS :A { } CLASS :A { }", diag.DuplicateClass, ":A", "merged", ""},
		{`USER { PSOC "}" { ?s :p ?o FILTER(?o < 3) } } CLASS :A { }`, diag.UnknownKeyword, "PSOC", "did you mean POSC", `USER { POSC "}" { ?s :p ?o FILTER(?o < 3) } } CLASS :A { }`},
		{`USER { { ?class :p ?o } NEGC { ?s :p 1 } }`, diag.Syntax, "{", "expected POSC, NEGC", ""},
		{`USER { POSC ?s :p ?o }`, diag.Syntax, "?", "a pattern between", ""},
		{`USER { POSC { ?s :p ?o NEGC { ?s :q ?o } }`, diag.Syntax, "", `expected "}"`, "USER { POSC { ?s :p ?o\n} NEGC { ?s :q ?o } }"},
		{`USER { POSC { ?s :p } }`, diag.Syntax, "}", "expected an object", ""},
		{`USER { POSC { ?s :p "a\q" } }`, diag.BadLiteral, `\`, "starts no escape", ""},
		{`CWA USER { }`, diag.Syntax, "CWA", "neither open nor closed", "USER { }"},
		{`POSC { ?s :p ?o }`, diag.Syntax, "POSC", "inside USER", ""},
	})
}

func TestRecoveryGoesOnAfterEachError(t *testing.T) {
	list := parse(testkit.Prefixes + `CLASSES {
		CLASS { TOTAL :a }
		CLASS :B { MIN( :b; TOTL :c
			RANGE() :d
			MAX(1) nope:e }
		17
	}
	PROPERTIES { :f : 3 }`)
	testkit.WantDiagnostics(t, list,
		testkit.Want{diag.Syntax, "{", "name of the class"}, testkit.Want{diag.Syntax, ":b", "number"},
		testkit.Want{diag.UnknownKeyword, "TOTL", "TOTAL"}, testkit.Want{diag.Syntax, ")", "a class"},
		testkit.Want{diag.UndeclaredPrefix, "nope:", "not declared"}, testkit.Want{diag.Syntax, "17", `CLASS or "}"`},
		testkit.Want{diag.Syntax, "3", "LITERAL"})
}
