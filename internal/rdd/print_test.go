package rdd_test

import (
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/testkit"
)

const ex = "http://example.org/"

func TestPrint(t *testing.T) {
	names := rdf.NewNames([]rdf.Prefix{{"", ex}, {"a", "x:a/"}, {"a1", "x:a1/"}, {"listed", "x:listed/"}, {"unused", "x:unused/"}}, rdf.Predeclared)
	foreign := rdd.Constraint{Keyword: rdd.Foreign, Target: rdd.Name{IRI: ex + "B"}, Names: rdd.NamesOf(ex+"k", rdf.Type)}
	got := rdd.Print(append(rdd.Paragraph(strings.Repeat("words ", 13)),
		rdd.Prologue{{"listed", "x:listed/"}},
		rdd.Block{Keyword: "CLASSES", Closed: true, Body: []rdd.Item{
			rdd.Block{Keyword: "CLASS", Singleton: true, Class: ex + "A", Subclasses: rdd.NamesOf(ex+"B", "x:C"), Comment: "one", Body: []rdd.Item{
				rdd.Line{Statement: rdd.NewStatement(foreign, "x:a/p", ex+"q"), Comment: "why"},
				rdd.Comment("alone"),
			}},
			rdd.BlankLine{},
			rdd.Block{Keyword: "CLASS", Class: ex + "B"},
		}},
		rdd.Block{Keyword: "USER", Body: []rdd.Item{
			rdd.Pattern{Negative: true, Lines: func(names *rdf.Names) []string { return []string{"?s " + names.IRI("x:a1/p") + " ?o"} }},
		}}), names)
	const want = `# words words words words words words words words words words words
# words words
PREFIX listed: <x:listed/>
PREFIX : <http://example.org/>
PREFIX a1: <x:a1/>
PREFIX a: <x:a/>

CWA CLASSES {
  SINGLETON CLASS :A SUBCLASS :B, <x:C> { # one
    FOREIGN KEY a:p, :q REFERENCES :B(:k, rdf:type); # why
    # alone
  }

  CLASS :B { }
}

USER {
  NEGC {
    ?s a1:p ?o
  }
}
`
	if got != want || formatted(t, testkit.Description(got)) != got {
		t.Errorf("got\n%s", got)
	}
}

func itemsOf(doc *rdd.Document) []rdd.Item {
	lines := func(body []*rdd.Statement) (lines []rdd.Item) {
		for _, statement := range body {
			lines = append(lines, rdd.Line{Statement: *statement})
		}
		return lines
	}
	isClosed := func(h rdd.Heading) bool { return h.Closed.End > 0 }
	classes := rdd.Block{Keyword: "CLASSES", Closed: slices.ContainsFunc(doc.ClassSections, isClosed)}
	for _, c := range doc.Classes {
		classes.Body = append(classes.Body, rdd.Block{
			Keyword: "CLASS", Closed: isClosed(c.Heading), Singleton: c.Singleton.End > 0, Class: c.Name.IRI, Subclasses: c.Subclasses, Body: lines(c.Body),
		})
	}
	items := []rdd.Item{rdd.Prologue{}, classes}
	for _, section := range doc.Properties {
		items = append(items, rdd.Block{Keyword: "PROPERTIES", Closed: isClosed(section.Heading), Body: lines(section.Body)})
	}
	return items
}

func TestWhatIsPrintedReadsBackTheSame(t *testing.T) {
	for seed := range uint64(500) {
		before := testkit.Description(testkit.RandomCase(seed, false).Description)
		text := rdd.Print(itemsOf(before.Syntax), before.Names)
		after := testkit.Description(text)
		var want, got []string
		for _, rule := range before.Rules {
			if rule.Kind() != "user" {
				want = append(want, rule.Identity())
			}
		}
		for _, rule := range after.Rules {
			got = append(got, rule.Identity())
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) || formatted(t, after) != text {
			t.Fatalf("%s\nwas printed as\n%s", before.File.Text, text)
		}
	}
}

func TestPrintedTextStaysText(t *testing.T) {
	for _, text := range []string{"\nCLASS <x:B> { }", "\rCLASS <x:B> { }", "a\"); TOTAL <x:q> #", "> { } CLASS <x:B", `\`, "\"\"\"\x00\t"} {
		terms := []rdf.Term{rdf.NewLiteral(text, rdf.XSDString), rdf.NewLiteral("", "x:"+text), rdf.NewIRI("x:" + text)}
		printed := rdd.Print(append(rdd.Paragraph("About the text "+text), rdd.Comment(text), rdd.Prologue{},
			rdd.Block{Keyword: "CLASS", Class: "x:" + text, Comment: text, Body: []rdd.Item{
				rdd.Line{Statement: rdd.NewStatement(rdd.Constraint{Keyword: rdd.In, Terms: terms}, "x:"+text), Comment: text},
			}},
			rdd.Block{Keyword: "USER", Body: []rdd.Item{
				rdd.Pattern{Message: text, Lines: func(*rdf.Names) []string { return []string{"?s ?p ?o"} }},
			}}), rdf.NewNames())
		d, iri := testkit.Description(printed), rdf.ConfineIRI("x:"+text)
		if doc := d.Syntax; !d.Parsed || len(doc.Classes) != 1 || len(doc.Classes[0].Body) != 1 || len(doc.Clauses) != 1 {
			t.Fatalf("%q changes the structure of\n%s", text, printed)
		}
		class, want := d.Syntax.Classes[0], []rdf.Term{terms[0], rdf.NewLiteral("", iri), rdf.NewIRI(iri)}
		if class.Name.IRI != iri || !slices.Equal(class.Body[0].Constraints[0].Terms, want) || d.Syntax.Clauses[0].Message != text {
			t.Errorf("%q does not come back from\n%s", text, printed)
		}
	}
}
