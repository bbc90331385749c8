package engine_test

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/jsonreport"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

const (
	cleanDescription = testkit.Prefixes + "# é😀\nCLASS :Café { MAX(1) :name; :p : IRI }\n"
	cleanData        = testkit.Prefixes + ":a a :Café ; :name \"😀é\"@en, \"x\"@en ;\n  :p _:o .\n"
)

func reportOf(description, data string) string {
	var w jsonw.Writer
	jsonreport.Check(&w, testkit.Check(description, data), 0)
	return w.Text()
}

func asUTF16(order binary.AppendByteOrder, mark string) func(string) string {
	return func(text string) string {
		var out []byte
		for _, unit := range utf16.Encode([]rune(mark + text)) {
			out = order.AppendUint16(out, unit)
		}
		return string(out)
	}
}

func TestVariantsReadLikeTheCleanFile(t *testing.T) {
	want := reportOf(cleanDescription, cleanData)
	if !strings.Contains(want, `"object":"\"x\"@en","file":"data.ttl","line":2,"column":29`) {
		t.Fatalf("columns do not count characters: %s", want)
	}
	for name, change := range map[string]func(string) string{
		"BOM":               func(s string) string { return "\uFEFF" + s },
		"UTF-16LE":          asUTF16(binary.LittleEndian, "\uFEFF"),
		"UTF-16BE":          asUTF16(binary.BigEndian, "\uFEFF"),
		"UTF-16LE, no mark": asUTF16(binary.LittleEndian, ""),
		"UTF-16BE, no mark": asUTF16(binary.BigEndian, ""),
		"UTF-32": func(s string) string {
			out, _ := binary.Append(nil, binary.LittleEndian, []rune("\uFEFF"+s))
			return string(out)
		},
		"CRLF":             strings.NewReplacer("\n", "\r\n").Replace,
		"CR":               strings.NewReplacer("\n", "\r").Replace,
		"no final newline": strings.TrimSpace,
		"ends in _:o.":     strings.NewReplacer("_:o .\n", "_:o.").Replace,
		"upper-case tag":   strings.NewReplacer("@en", "@EN").Replace,
	} {
		if got := reportOf(change(cleanDescription), change(cleanData)); got != want {
			t.Errorf("%s:\n%s\nwant\n%s", name, got, want)
		}
	}
}

func TestWrongInputNamesItsCauseAndGetsNoVerdict(t *testing.T) {
	latin1 := strings.NewReplacer("é", "\xE9", "😀", "").Replace
	for _, c := range []struct {
		description, data string
		want              testkit.Want
	}{
		{cleanDescription, latin1(cleanData), testkit.Want{diag.Encoding, "\xE9", "Latin-1"}},
		{latin1(cleanDescription), cleanData, testkit.Want{diag.Encoding, "\xE9", "where it is é"}},
		{cleanDescription, asUTF16(binary.LittleEndian, "\uFEFF")(cleanData) + "x", testkit.Want{diag.Encoding, "", "cut short"}},
		{cleanDescription, "<?xml version=\"1.0\"?>\n<rdf:RDF/>", testkit.Want{diag.WrongFormat, "<", "RDF/XML"}},
		{cleanDescription, `<rdf:RDF xmlns:rdf="x"></rdf:RDF>`, testkit.Want{diag.WrongFormat, "<", "RDF/XML"}},
		{cleanDescription, "\n<!DOCTYPE html>", testkit.Want{diag.WrongFormat, "<", "web page"}},
		{cleanDescription, `{ "@context": {} }`, testkit.Want{diag.WrongFormat, "{", "JSON-LD"}},
		{cleanDescription, `[ {"a": 1} ]`, testkit.Want{diag.WrongFormat, "[", "JSON"}},
		{cleanDescription, "\x1F\x8B\x08\x00", testkit.Want{diag.WrongFormat, "", "gzip"}},
		{cleanData, cleanDescription, testkit.Want{diag.SwappedFiles, "CLASS", "wrong order"}},
		{cleanData, cleanData, testkit.Want{diag.WrongFormat, ":a", "looks like Turtle"}},
		{cleanDescription, cleanDescription, testkit.Want{diag.WrongFormat, "CLASS", "looks like an RDD description"}},
		{cleanDescription + "USER { POSC { GRAPH ?g { } } }", cleanData, testkit.Want{diag.NotSupported, "GRAPH", "not supported"}},
		{cleanDescription, cleanData + ":b :p", testkit.Want{diag.Syntax, "", "the end of the file"}},
	} {
		// The first download has no reader for JSON-LD or gzip.
		data := engine.Engine{}.LoadData([]input.Source{{Name: "data.ttl", Content: []byte(c.data)}}, dataset.Options{})
		result := engine.Check(testkit.Description(c.description), data)
		testkit.WantDiagnostics(t, result.Diagnostics, c.want)
		var w jsonw.Writer
		jsonreport.Check(&w, result, 0)
		text := w.Text()
		if result.Verdict != engine.Undecided || !strings.Contains(text, `"consistent":null`) || strings.Contains(text, `"holds"`) {
			t.Errorf("%s: %s", c.want.Says, text)
		}
	}
}

func TestWarnings(t *testing.T) {
	result := testkit.MustCheck(t, "PREFIX s: <https://schema.org/> CLASS s:Book { TOTAL s:name; PARTIAL s:isbn; PARTIAL s:other }",
		"PREFIX s: <http://schema.org/> <x:b> a s:Book ; s:name 1 ; <https://schema.org/ISBN> 2 .")
	testkit.WantDiagnostics(t, result.Diagnostics,
		testkit.Want{diag.NamespaceMismatch, "s:Book", "<https://schema.org/Book>, but it uses <http://schema.org/Book>"},
		testkit.Want{diag.NamespaceMismatch, "s:name", "namespaces differ"},
		testkit.Want{diag.NamespaceMismatch, "s:isbn", "lower case"})
	if status := result.Status(0); status != engine.Vacuous {
		t.Errorf("a rule without instances is %q", status)
	}
	testkit.WantDiagnostics(t, testkit.MustCheck(t, "", "# nothing").Diagnostics,
		testkit.Want{diag.NoRules, "", "no constraints"}, testkit.Want{diag.NoTriples, "", "no triples"})
}

func TestAFixCopiesThePrefixOfTheOtherFile(t *testing.T) {
	result := testkit.Check("CLASS my:A { }", "@prefix my: <http://my.example/> .")
	if got := result.Diagnostics[0].Fix.Apply("CLASS my:A { }"); got != "PREFIX my: <http://my.example/>\nCLASS my:A { }" {
		t.Errorf("got %q", got)
	}
}

func TestAZeroByteInAFirstCommentDoesNotHideTheFile(t *testing.T) {
	if got := testkit.MustCheck(t, cleanDescription, "#\x00ab\n"+cleanData).Violations; got != 2 {
		t.Errorf("%d violations, want 2", got)
	}
}
