package complete_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

const jsonTour = `{
  "@context": {"@vocab": "http://example.org/", "@base": "http://example.org/", "tags": {"@container": "@list", "@type": "@id"}},
  "@id": "café", "@type": "Book",
  "isbn": 9007199254740993, "price": [0.30000000000000004, 1e999],
  "by": {"name": {"@value": "\u00e9", "@language": "FR"}},
  "tags": ["t"]
}`

func TestJSONLDValuesAndPlaces(t *testing.T) {
	data := load("a.json", jsonTour)
	wantTriples(t, data, `:café a :Book ; :isbn 9007199254740993 ; :price 3.0000000000000004E-1, "INF"^^xsd:double ; :by [ :name "é"@fr ] ; :tags ( :t ) .`)
	want := []string{`"@type": "Book"`, `"isbn": 9007199254740993`, "0.30000000000000004", "1e999", `"by": {`, `"name": {`, `"t"`, `"t"`, `"tags": [`}
	if got := marks(data); !slices.Equal(got, want) || len(data.Diagnostics) > 0 {
		t.Errorf("got  %q\nwant %q", got, want)
	}
}

func TestJSONLDDropsNothingSilently(t *testing.T) {
	for members, want := range map[string]testkit.Want{
		`"x:p": [{"name": 1}, {"name": 2}]`:              {diag.DroppedData, `"name": 1`, "first of 2 places"},
		`"x:p": {"@list": [{"name": 1}]}`:                {diag.DroppedData, `"name": 1`, "does not define it"},
		`"x:p": {"@value": 1, "unit": "m"}`:              {diag.DroppedData, `"unit": "m"`, "does not define it"},
		`"@context": {"name": null}, "name": 1`:          {diag.DroppedData, `"name": 1`, "maps it to null"},
		`"@Type": "x:A"`:                                 {diag.DroppedData, `"@Type": "x:A"`, "no keyword"},
		`"@type": "Book"`:                                {diag.DroppedData, `"@type": "Book"`, "<file:///Book>"},
		`"@context": {"@base": null}, "@id": "b"`:        {diag.DroppedData, `"@id": "b"`, "not an absolute IRI"},
		`"x:p": {"@id": "x:a b"}`:                        {diag.DroppedData, `"@id": "x:a b"`, "%20"},
		`"_:p": 1`:                                       {diag.DroppedData, `"_:p": 1`, "cannot be a predicate"},
		`"x:p": {"@value": "a", "@language": "en_US"}`:   {diag.DroppedData, `"@value": "a"`, "not a language tag"},
		`"x:p": {"@value": "a", "@direction": "rtl"}`:    {diag.DroppedData, `"@direction": "rtl"`, "without its @direction"},
		`"@graph": ["loose"]`:                            {diag.DroppedData, `"loose"`, "neither a node"},
		`"x:p": {"@set": [{"@id": 7}]}`:                  {diag.Syntax, `"@id": 7`, "must be a string"},
		`"@context": {"@protected": 1}`:                  {diag.Syntax, `"@context": {`, "cannot be processed"},
		`"@context": {"a": 1}`:                           {diag.Syntax, `"@context": {`, "invalid term definition"},
		`"@context": "https://example.org/c", "name": 1`: {diag.RemoteContext, `"@context": "https://example.org/c"`, "was not loaded"},
		`"x:p": 1, `:                                     {diag.Syntax, "}", "not JSON"},
	} {
		testkit.WantDiagnostics(t, load("a.jsonld", "{"+members+"}").Diagnostics, want)
	}
	testkit.WantDiagnostics(t, load("a.json", `{"name": "@me"}`).Diagnostics, testkit.Want{diag.WrongFormat, "{", "looks like JSON"})
}

func TestNoVerdictOnJSONLDThatWasReadInPart(t *testing.T) {
	description := testkit.Description(testkit.Prefixes + "CLASS :Book { PARTIAL :title }")
	const book = `"@type": "http://example.org/Book", `
	for members, marked := range map[string]string{
		book + `"@id": "x:my book", "http://example.org/title": [1, 2]`:                   `"@id": "x:my book"`,
		book + `"http://example.org/title": ["a", {"@value": "b", "@language": "en_US"}]`: `"@value": "b"`,
		book + `"_:p": 1`:        `"_:p": 1`,
		book + `"Title": [1, 2]`: `"Title": [`,
		// These are left out on purpose, or are nothing to the description.
		book + `"@context": {"title": null}, "title": [1, 2]`: "",
		book + `"note": [1, 2], "title": null`:                "",
	} {
		data := load("a.jsonld", "{"+members+"}")
		result := engine.Check(description, data)
		if data.Diagnostics.HasErrors() || (result.Verdict == engine.Consistent) != (marked == "") {
			t.Errorf("the verdict is %d for %s", result.Verdict, members)
		}
		if marked != "" {
			testkit.WantDiagnostics(t, result.Diagnostics[len(data.Diagnostics):], testkit.Want{diag.DroppedData, marked, "no verdict"})
		}
	}
}

func TestJSONLDLimits(t *testing.T) {
	repeat := func(count int, format string) string {
		parts := make([]string, count)
		for i := range parts {
			parts[i] = fmt.Sprintf(format, i, i+1)
		}
		return strings.Join(parts, ",")
	}
	contexts := func(address string) (content []byte, refusal string) {
		return []byte(map[string]string{
			"x:circle": `{"@context": ["x:circle", "x:circle"]}`, "x:huge": strings.Repeat(" ", limits.ContextBytes+1),
		}[address] + strings.Repeat(`{"@context": {}}`, strings.Count(address, "/"))), ""
	}
	long := strings.Repeat("a", 3000)
	nested := func(depth int) string { return strings.Repeat(`{"x:p":`, depth) + "1" + strings.Repeat("}", depth) }
	if got := load("a.jsonld", nested(limits.Nesting)).Graph.Triples(); got != limits.Nesting {
		t.Errorf("%d triples at the limit of nesting", got)
	}
	for text, says := range map[string]string{
		nested(limits.Nesting + 1):                                                 "nested deeper",
		`{"` + long + long + `": 1}`:                                               "a key can be",
		`{"@context": {"a": "x:` + long + `/", "b": "a:` + long + `"}}`:            "an IRI in a context",
		`{"@context": [{"@vocab": "x:` + long + `"}, {"@vocab": "` + long + `"}]}`: "an IRI in a context",
		`{"@context": {` + repeat(limits.ContextTerms+1, `"t%d": "x:%d"`) + "}}":   "more terms",
		nested(20_000):                                           "nested deeper",
		`{"@context": "x:circle"}`:                               "in a circle",
		`{"@context": "x:huge"}`:                                 "larger than",
		`{"@context": [` + repeat(100, `"x:%d/%d"`) + "]}":       "more remote contexts",
		`{"@context": {` + repeat(100, `"t%d": "t%d:a/"`) + "}}": "defined through each other",
		`{"@context": {` + repeat(2000, `"t%d": "x:%d"`) + `}, "@graph": [` + repeat(5000, `{"@context": {"u%d": "x:%d"}}`) + "]}": "more work",
	} {
		data := testkit.Engine.LoadData([]input.Source{{Name: "a.jsonld", Content: []byte(text)}}, dataset.Options{Contexts: contexts})
		if list := data.Diagnostics; len(list) != 1 || list[0].Code != diag.Limit || !strings.Contains(list[0].Message, says) {
			t.Errorf("%.60s: %d diagnostics, and not the limit that says %q", text, len(list), says)
		}
	}
}
