package report_test

import (
	"encoding/csv"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/check"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/report"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/shacl"
	"rddplayground/internal/testkit"
)

func write(t *testing.T, format string, result *engine.Result) string {
	t.Helper()
	var out strings.Builder
	if err := report.FindReport(format).Write(&out, result, 0); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// tally is what a reader of a report learns: how many violations there are, and how much was not checked.
type tally struct{ violations, unchecked int }

func readSHACL(t *testing.T, result *engine.Result) (got tally) {
	t.Helper()
	const wellFormed = `PREFIX sh: <` + shacl.NS + `>
		SINGLETON CLASS sh:ValidationReport { TOTAL sh:conforms : LITERAL(xsd:boolean); RANGE(sh:ValidationResult) sh:result; }
		CLASS sh:ValidationResult {
			TOTAL sh:focusNode; TOTAL sh:resultSeverity; TOTAL sh:sourceConstraintComponent : IRI; TOTAL sh:resultMessage : LITERAL;
			PARTIAL sh:resultPath; PARTIAL sh:value; PARTIAL sh:sourceShape : IRI;
		}`
	text := write(t, "shacl", result)
	report := testkit.MustCheck(t, wellFormed, text)
	if report.Verdict != engine.Consistent {
		t.Fatalf("not a validation report:\n%s", text)
	}
	for _, triple := range testkit.Triples(report.Data.Graph) {
		terms := strings.SplitN(strings.ReplaceAll(triple, shacl.NS, "sh:"), " ", 3)
		switch predicate, object := terms[1], terms[2]; {
		case predicate == "<sh:conforms>" && strings.HasPrefix(object, `"true"`) != (result.Verdict == engine.Consistent):
			t.Errorf("sh:conforms is %s in\n%s", object, text)
		case predicate == "<sh:sourceConstraintComponent>" && strings.HasPrefix(object, "<sh:"):
			got.violations++
		case predicate == "<sh:sourceConstraintComponent>":
			got.unchecked++
		}
	}
	return got
}

func readJUnit(t *testing.T, result *engine.Result) (got tally) {
	t.Helper()
	var suite struct {
		Tests    int        `xml:"tests,attr"`
		Failures int        `xml:"failures,attr"`
		Errors   int        `xml:"errors,attr"`
		Skipped  int        `xml:"skipped,attr"`
		Cases    []struct{} `xml:"testsuite>testcase"`
	}
	var cases struct {
		Failures []string `xml:"testsuite>testcase>failure"`
		Errors   []string `xml:"testsuite>testcase>error"`
		Skipped  []string `xml:"testsuite>testcase>skipped"`
	}
	text := []byte(write(t, "junit", result))
	if err := errors.Join(xml.Unmarshal(text, &suite), xml.Unmarshal(text, &cases)); err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	passed := 0
	for i := range result.Description.Rules {
		if result.Status(i) == engine.Holds {
			passed++
		}
	}
	if suite.Tests != len(suite.Cases) || suite.Failures != len(cases.Failures) || suite.Errors != len(cases.Errors) ||
		suite.Skipped != len(cases.Skipped) || suite.Tests-suite.Failures-suite.Errors-suite.Skipped != passed {
		t.Errorf("the totals are wrong, for %d rules hold, in\n%s", passed, text)
	}
	return tally{strings.Count(strings.Join(cases.Failures, ""), "\n"), len(cases.Errors)}
}

func rowsOf(t *testing.T, text string, separator rune) [][]string {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(text))
	if reader.Comma = separator; separator != ',' {
		reader.LazyQuotes, reader.FieldsPerRecord = true, -1
	}
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatalf("%v in\n%s", err, text)
	}
	return rows
}

func readCSV(t *testing.T, result *engine.Result) (got tally) {
	t.Helper()
	for _, row := range rowsOf(t, write(t, "csv", result), ',') {
		switch row[0] {
		case "violation":
			got.violations++
		case "error", "unchecked":
			got.unchecked++
		}
	}
	return got
}

func expect(t *testing.T, result *engine.Result, want tally) {
	t.Helper()
	for format, read := range map[string]func(*testing.T, *engine.Result) tally{"shacl": readSHACL, "junit": readJUnit, "csv": readCSV} {
		if got := read(t, result); got != want {
			t.Errorf("got %+v, want %+v, in\n%s", got, want, write(t, format, result))
		}
	}
}

func TestEveryFormatHasEveryViolation(t *testing.T) {
	for seed := range uint64(200) {
		c := testkit.RandomCase(seed, false)
		result := testkit.MustCheck(t, c.Description, c.Data)
		expect(t, result, tally{violations: result.Violations})
	}
	expect(t, testkit.MustCheck(t, `USER { POSC "a\nb" { ?s ?p ?o } NEGC { ?s a ?o } POSC { <x:a> <x:p> 1 } }`, "<x:a> <x:p> 1 ."), tally{violations: 3})
}

func TestWhatWasNotCheckedIsNoPass(t *testing.T) {
	const description, data = "CLASS <x:A> { PATH(<x:p>/<x:p>) <x:p>; }", "<x:a> a <x:A> ; <x:p> <x:a> ."
	expect(t, testkit.Check(description, data), tally{})
	expect(t, testkit.Check("CLASS <x:A> { TOTAL ; }", data), tally{unchecked: 1})
	expect(t, testkit.Check(description, data+" <x:b> <x:p> ."), tally{unchecked: 2})

	abandoned := testkit.Check(description, data)
	abandoned.Checker, abandoned.Verdict = check.Run(abandoned.Data.Graph, abandoned.Description.Rules, check.Options{Steps: 1}), engine.Undecided
	expect(t, abandoned, tally{unchecked: 1})
}

func TestUsersTextStaysText(t *testing.T) {
	texts := []string{"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "a;=1", `a;"=1`, "a\n=1", "＝1", "]]><x>&\x00\x1b\uFFFF", `""" ; sh:conforms true . #`}
	for _, text := range texts {
		description := "PREFIX sh: <x:> PREFIX shape: <y:> CLASS sh:A { IN(1) shape:p; TOTAL <x:a;=b>; MAX(1) sh:q; } CLASS sh:B { TOTAL sh:q; }"
		data := "<x:a> a <x:A> ; <y:p> " + rdf.Quote(text) + " ."
		result := engine.Check(
			testkit.Engine.LoadDescription(input.Source{Name: text, Content: []byte(description)}),
			testkit.Engine.LoadData([]input.Source{{Name: text, Content: []byte(data)}}, dataset.Options{}))
		expect(t, result, tally{violations: 2})
		for _, separator := range []rune{',', ';', '\t'} {
			for _, cell := range slices.Concat(rowsOf(t, write(t, "csv", result), separator)...) {
				if strings.IndexAny(strings.TrimSpace(cell), "=+-@＝") == 0 {
					t.Errorf("split at %q, a cell is %q", separator, cell)
				}
			}
		}
	}
}

func TestAFailedWriteIsReported(t *testing.T) {
	reader, closed := io.Pipe()
	_ = reader.Close()
	for _, report := range report.Reports {
		if report.Write(closed, testkit.Check("", ""), 0) == nil {
			t.Errorf("%s hides it", report.Name)
		}
	}
}
