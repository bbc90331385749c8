package rdd_test

import (
	"io"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

func TestFormat(t *testing.T) {
	const messy = `

# About it all.

prefix :<http://e/>   @prefix f: <http://f/>.
cwa classes{ # the classes

	class :A subclass :B,:C{key :a:iri,:b

   # About c.
   min( 1 ),range(:B|:C), # why
   path(:x / :y) :c: literal( xsd:int )   # after c
   in("a#b"@en,"1" ^^ f:t,TRUE):d subproperty :e;foreign key :a references :B ( :k )

   }


   class :B{

   } class :C { # nothing yet
} }
properties{ :p
  # last
}

# The end.   `
	const tidy = `# About it all.

PREFIX : <http://e/>
@prefix f: <http://f/> .

CWA CLASSES { # the classes
  CLASS :A SUBCLASS :B, :C {
    KEY :a : IRI, :b;

    # About c.
    MIN(1), RANGE(:B | :C), # why
      PATH(:x/:y) :c : LITERAL(xsd:int); # after c
    IN("a#b"@en, "1"^^f:t, true) :d SUBPROPERTY :e;
    FOREIGN KEY :a REFERENCES :B(:k);
  }

  CLASS :B { }
  CLASS :C { # nothing yet
  }
}

PROPERTIES {
  :p;
  # last
}

# The end.
`
	for _, newline := range []string{"\n", "\r\n"} {
		got := formatted(t, testkit.Description(strings.ReplaceAll(messy, "\n", newline)))
		if want := strings.ReplaceAll(tidy, "\n", newline); got != want {
			t.Errorf("got\n%s", got)
		}
	}
}

func meaning(d *engine.Description) (formulas []string) {
	for _, rule := range d.Rules {
		formulas = append(formulas, logic.Unicode(rule.Formula(), rdf.NewNames()))
	}
	return formulas
}

func comments(d *engine.Description) (list []string) {
	for l := lex.At(d.File, 0); ; l.Next() {
		for _, line := range strings.FieldsFunc(d.File.Text[l.PreviousEnd:l.Start], func(r rune) bool { return r == '\n' || r == '\r' }) {
			if line = strings.Trim(line, " \t"); line != "" {
				list = append(list, line)
			}
		}
		if l.Kind == lex.EOF {
			return list
		}
	}
}

// formatted also checks what must hold for every description.
func formatted(t *testing.T, before *engine.Description) string {
	t.Helper()
	text := rdd.Format(before.Syntax)
	after := testkit.Description("\uFEFF" + text) // so that zero bytes in a first comment do not look like UTF-16
	switch {
	case !before.Parsed || !after.Parsed || !slices.Equal(meaning(before), meaning(after)):
		t.Fatalf("the meaning of\n%s\nchanged in\n%s", before.File.Text, text)
	case !slices.Equal(comments(before), comments(after)):
		t.Fatalf("the comments of\n%s\nchanged in\n%s", before.File.Text, text)
	case rdd.Format(after.Syntax) != text:
		t.Fatalf("formatting\n%s\nagain gives\n%s", text, rdd.Format(after.Syntax))
	}
	return text
}

func TestFormatKeepsMeaningAndComments(t *testing.T) {
	for seed := range uint64(1000) {
		formatted(t, testkit.Description(testkit.RandomCase(seed, false).Description))
	}
}

// FuzzParse wants every error printable, and all else to format, compile and check.
func FuzzParse(f *testing.F) {
	for seed := range uint64(20) {
		f.Add(testkit.RandomCase(seed, false).Description)
	}
	f.Add("USER { POSC 'm' { ?this <p> [ <q> ?o ] ; # c\n <r>+ 1 FILTER(?o<2 && NOT EXISTS { ?o a ?filter }) }\nnegc{SELECT * { } LIMIT 1} }")
	f.Add("BASE <a/> @prefix a: <b> . USER { POSC { ?a < } } class http://a/b { totl a:b:iri, “c” }")
	data := testkit.Data(testkit.RandomCase(3, false).Data)
	f.Fuzz(func(t *testing.T, text string) {
		result := engine.Check(testkit.Description(text), data)
		description, printer := result.Description, terminal.NewPrinter(io.Discard, false)
		printer.Diagnostics(result.Diagnostics)
		printer.Result(result, 0)
		printer.Rules(description)
		for _, version := range []sparqlgen.Version{sparqlgen.V10, sparqlgen.V11} {
			sparqlgen.ForRules(description.Rules, description.Names, sparqlgen.Options{Version: version, Combine: true})
		}
		for _, d := range result.Diagnostics {
			if d.Fix != nil {
				d.Fix.Apply(d.File.Text)
			}
		}
		if description.Parsed {
			formatted(t, description)
		}
	})
}
