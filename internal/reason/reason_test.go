package reason_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/reason"
	"rddplayground/internal/testkit"
)

var scale = flag.Uint64("scale", 1, "multiplies the number of random descriptions")

func load(t testing.TB, text string) *engine.Description {
	t.Helper()
	description := testkit.Description(text)
	if description.Diagnostics.HasErrors() {
		t.Fatalf("%s\nin\n%s", description.Diagnostics[0].Message, text)
	}
	return description
}

// analyze also checks every example once more, from its text.
func analyze(t testing.TB, text string) *reason.Analysis {
	t.Helper()
	analysis := analysisOf(load(t, text))
	var satisfiable []string
	for _, class := range analysis.Classes {
		if class.Status == reason.Satisfiable {
			wantExample(t, text, class.Example, class.IRI)
			satisfiable = append(satisfiable, class.IRI)
		}
	}
	if satisfiable != nil {
		wantExample(t, text, analysis.Example, satisfiable[:analysis.ExampleClasses]...)
	}
	return analysis
}

func wantExample(t testing.TB, description, example string, classes ...string) {
	t.Helper()
	result := testkit.MustCheck(t, description, example)
	if result.Verdict != engine.Consistent {
		t.Fatalf("the example\n%s\nviolates\n%s", example, description)
	}
	data := triplesOf(result.Data.Graph)
	for _, class := range classes {
		if data.ends(2, rdf.NewIRI(class), rdf.Type) == nil {
			t.Fatalf("the example\n%s\nhas no instance of %s", example, class)
		}
	}
}

// conflicts are about :A, the first class.
var conflicts = []struct{ name, description, explanation string }{
	{
		"MIN above MAX through inheritance",
		"CLASS :A { MIN(3) :p; TOTAL :q } CLASS :B SUBCLASS :A { MAX(2) :p }",
		"No :A can exist: every :A has at least 3 :p, but every :A has at most 2 :p (inherited from :B).",
	},
	{
		"a literal with a type",
		"CLASS :A { TOTAL, RANGE(:B) :p : LITERAL }",
		"No :A can exist: every :A has at least 1 :p, and every :p of an :A has the type :B, but every :p of an :A is a literal; " +
			"a literal cannot have a type or any other property.",
	},
	{
		"a RANGE that CWA CLASSES forbids",
		"CWA CLASSES { CLASS :A { TOTAL, RANGE(:B) :p } }",
		"No :A can exist: every :A has at least 1 :p, and every :p of an :A has the type :B, " +
			"but CWA CLASSES forbids every type that has no CLASS definition.",
	},
	{
		"MIN(2) into a singleton",
		"CLASS :A { MIN(2), RANGE(:B) :p } SINGLETON CLASS :B { }",
		"No :A can exist: every :A has at least 2 :p, and every :p of an :A has the type :B, but there is at most one :B.",
	},
	{
		"KEY with ANTIKEY",
		"CLASS :A { } CLASS :B { KEY :p, :q; ANTIKEY :q, :p }",
		"No graph at all is consistent: some two instances of :B share a value in each of :q and :p, " +
			"but no two instances of :B share a value in each of :p and :q.",
	},
	{
		"a value from an unsatisfiable class",
		"CLASS :A { TOTAL, RANGE(:B) :p } CLASS :B { MIN(2), MAX(1) :q }",
		"No :A can exist: every :A has at least 1 :p, and every :p of an :A has the type :B, but no :B can exist.",
	},
	{
		"five booleans",
		"CLASS :A { MIN(5) :p : LITERAL(xsd:boolean) }",
		"No :A can exist: every :A has at least 5 :p, and every :p of an :A is a literal of datatype xsd:boolean, " +
			"but every :p of an :A that has the datatype xsd:boolean is well formed and in range; xsd:boolean has only the literals true, false, 1 and 0.",
	},
	{
		"a minimum that binds the vocabulary",
		`CLASS :A { } PROPERTIES { KEY, IN(1, 2) :p }`,
		"No :A can exist: every IRI and blank node in the graph has at least 1 :p (implied by KEY), and no two nodes share a value of :p, " +
			"but every :p is 1 or 2; the classes and properties that a graph uses are IRIs in it too.",
	},
	{
		"rdf:type as a property",
		"CLASS :A { MAX(1) rdf:type; TOTAL, DOMAIN(:B) :p }",
		"No :A can exist: every :A has at most 1 rdf:type, and every :A has at least 1 :p, but every :A that has any :p has the type :B.",
	},
	{
		"a foreign key into another datatype",
		"CLASS :A { TOTAL :p : IRI; FOREIGN KEY :p REFERENCES :B(:q) } CLASS :B { :q : LITERAL }",
		"No :A can exist: every :A has at least 1 :p, every :p of an :A is an IRI, and every :p of an :A is the :q of some :B, " +
			"but every :q of a :B is a literal.",
	},
}

func TestConflictsAreExplained(t *testing.T) {
	for _, c := range conflicts {
		t.Run(c.name, func(t *testing.T) {
			class := analyze(t, testkit.Prefixes+c.description).Classes[0]
			if class.Status != reason.Unsatisfiable || class.Explanation != c.explanation {
				t.Errorf("%s\n got %s\nwant %s", class.Status, class.Explanation, c.explanation)
			}
		})
	}
}

func TestStatuses(t *testing.T) {
	const yes, no, unknown = reason.Satisfiable, reason.Unsatisfiable, reason.Unknown
	for description, want := range map[string]reason.Status{
		// SUBCLASS adds no type, so the limit on :B does not reach an :A.
		"CLASS :A { MIN(2), RANGE(:C) :p } SINGLETON CLASS :B SUBCLASS :C { }":   yes,
		"CLASS :A { MIN(4) :p : LITERAL(xsd:boolean) }":                          yes,
		"CLASS :A { MIN(300) :p : LITERAL(xsd:byte) }":                           yes,
		"CLASS :A { MIN(2), IN(1, 01) :p }":                                      yes,
		`CLASS :A { MIN(2), IN("a", "a"^^xsd:string) :p }`:                       no,
		`CLASS :A { TOTAL, IN("x"^^xsd:integer) :p : LITERAL(xsd:integer) }`:     no,
		"CLASS :A { PARTIAL, RANGE(:B) :p : LITERAL }":                           yes,
		"CLASS :A { TOTAL, RANGE(:B | :C) :p } CLASS :B { MIN(1), MAX(0) :q }":   yes,
		"CLASS :A { MIN(2), RANGE(:A) :p }":                                      yes,
		"CLASS :A { KEY, RANGE(:A) :p; ANTIKEY :q }":                             yes,
		"CLASS :A { } PROPERTIES { KEY :p : IRI }":                               yes,
		"CLASS :A { } PROPERTIES { TOTAL, RANGE(:A) :p : BNODE }":                yes,
		"CLASS :A { } PROPERTIES { MIN(1), DOMAIN(:B) :p } SINGLETON CLASS :B{}": no,
		"CLASS :A { MIN(2) rdf:type } CWA CLASSES { }":                           no,
		"CLASS :A { MIN(2) rdf:type } CWA CLASSES { CLASS :B { } }":              yes,
		"CLASS :A { TOTAL, IN(:a1) :p; TOTAL :q : IRI; MAX(0), CHAIN(:p/:q) :r}": yes,
		"CLASS :A { MIN(1000), RANGE(:B) :p } CLASS :B { KEY :q }":               yes,
		"CLASS :A { MIN(1000000000), MAX(999999999) :p }":                        no,
		"CLASS :A { MIN(1000) :q; MAX(20), SUBPROPERTY(:q) :p }":                 no,
		"CLASS :A { MIN(15), IN(1,2,3,4,5,6,7,8,9,10,11,12,13,14) :p }":          no,
		// No example is small enough.
		"CLASS :A { MIN(1000000000) :p }": unknown,
		// Only an infinite graph would do.
		"CLASS :A { MIN(2), RANGE(:A) :p; UNIQUE :p }": unknown,
	} {
		analysis := analyze(t, testkit.Prefixes+description)
		if got := analysis.Classes[0]; got.Status != want {
			t.Errorf("%s: %s, want %s\n%s", description, got.Status, want, got.Explanation)
		}
	}
}

func TestAnExampleReadsWell(t *testing.T) {
	analysis := analyze(t, `PREFIX : <http://example.org/>
		CLASS :Book { KEY :isbn; TOTAL :year : LITERAL(xsd:gYear); PARTIAL :note; MIN(2), RANGE(:Person) :author }
		CLASS :Person { TOTAL :name : LITERAL(rdf:langString); TOTAL, IN(:book1) :likes }`)
	const want = `:book2 a :Book ;
  :isbn "isbn 1" ;
  :year "2001"^^xsd:gYear ;
  :author :person1, :person2 .

:person1 a :Person ;
  :name "name 1"@en ;
  :likes :book1 .

:person2 a :Person ;
  :name "name 2"@en ;
  :likes :book1 .
`
	if got := analysis.Classes[0].Example; !strings.HasSuffix(got, "\n\n"+want) {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEveryDatatypeHasExamples(t *testing.T) {
	for _, datatype := range append(xsd.Datatypes(), rdf.XSDString, rdf.LangString, rdf.XSD+"anyURI") {
		count := 70
		if datatype == rdf.XSDBoolean {
			count = 4
		}
		description := testkit.Prefixes + "CLASS :A { MIN(" + strconv.Itoa(count) + ") :p : LITERAL(<" + datatype + ">) }"
		if got := analyze(t, description).Classes[0].Status; got != reason.Satisfiable {
			t.Errorf("%s: %s", datatype, got)
		}
	}
}

func TestClassesThatExcludeEachOtherGetNoCommonExample(t *testing.T) {
	analysis := analyze(t, testkit.Prefixes+`SINGLETON CLASS :S { MAX(1) :p }
		CLASS :A { TOTAL, RANGE(:S), CHAIN(:s/:p), IN(:s) :s; TOTAL, PATH(:s/:p), IN(:s) :v }
		CLASS :B { TOTAL, RANGE(:S) :s; TOTAL, PATH(:s/:p), IN(2) :v }`)
	if analysis.Count(reason.Satisfiable) != 3 || analysis.ExampleClasses != 1 {
		t.Errorf("%s, and an example of %d", analysis.Summary(), analysis.ExampleClasses)
	}
}

func realDescriptions(t testing.TB) map[string]string {
	t.Helper()
	paths, err := filepath.Glob(testkit.Root("content/examples/*/description.rdd"))
	if err != nil || len(paths) == 0 {
		t.Fatal("no examples", err)
	}
	texts := map[string]string{}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		texts[filepath.Base(filepath.Dir(path))] = string(content)
	}
	return texts
}

func wantAllSatisfiable(t *testing.T, description string) {
	t.Helper()
	analysis := analyze(t, description)
	if n := len(analysis.Classes); analysis.Count(reason.Satisfiable) != n || analysis.ExampleClasses != n || analysis.ImpliedCut {
		t.Errorf("%s, and an example of %d", analysis.Summary(), analysis.ExampleClasses)
	}
}

func TestEveryClassOfTheGalleryIsDecided(t *testing.T) {
	for name, description := range realDescriptions(t) {
		t.Run(name, func(t *testing.T) { wantAllSatisfiable(t, description) })
	}
}

func TestEveryClassOfSP2BenchIsDecided(t *testing.T) {
	wantAllSatisfiable(t, string(testkit.Shared(t, "sp2bench/sp2b.rdd")))
}

func TestNineInTenRandomClassesAreDecided(t *testing.T) {
	counts, steps := map[reason.Status]int{}, 0
	for seed := range 400 * *scale {
		description := testkit.RandomCase(seed, false).Description
		analysis := analyze(t, description)
		steps = max(steps, analysis.Steps)
		for _, class := range analysis.Classes {
			counts[class.Status]++
			if analysis.Fragment.Name == "always-satisfiable" && class.Status != reason.Satisfiable {
				t.Errorf("%s is %s, but the fragment is always satisfiable\n%s", class.IRI, class.Status, description)
			}
		}
	}
	t.Log(counts, "and at most", steps, "steps")
	if decided := counts[reason.Satisfiable] + counts[reason.Unsatisfiable]; decided < 9*counts[reason.Unknown] || decided == 0 {
		t.Errorf("too few are decided: %v", counts)
	}
}

func TestFragments(t *testing.T) {
	for want, descriptions := range map[string][]string{
		"always-satisfiable": {
			"",
			"SINGLETON CLASS :A { KEY :p, :q; FOREIGN KEY :p, :q REFERENCES :B(:p, :q); MAX(2), CHAIN(:p/:q), RANGE(:B) :r : IRI }",
		},
		"alchiq": {
			"CLASS :A { KEY :p; MIN(2) :q; FOREIGN KEY :q REFERENCES :B(:r) } PROPERTIES { SUBPROPERTY(:p), DOMAIN(:A) :q }",
			// The paper's lemma has none of these.
			"CLASS :A { MAX(0) :p }", "CLASS :A { :p : LITERAL(xsd:integer) }", "CLASS :A { :p : BNODE }", "CWA CLASS :A { }", "CWA CLASSES { }",
		},
		"undecidable": {
			"CLASS :A { MIN(2), CHAIN(:p/:q) :r }", "SINGLETON CLASS :A { MIN(2) :p }", "CLASS :A { KEY :p, :q; MIN(2) :r }",
			"CLASS :A { ANTIKEY :p }", "CLASS :A { IN(1) :p }", "PROPERTIES { TOTAL :p }", "CLASS :A { MAX(1) rdf:type }",
			"CLASS :A { :p : LITERAL(xsd:boolean) }",
		},
	} {
		for _, description := range descriptions {
			if got := analyze(t, testkit.Prefixes+description).Fragment.Name; got != want {
				t.Errorf("%s: %s, want %s", description, got, want)
			}
		}
	}
}

func TestImpliedConstraints(t *testing.T) {
	for description, want := range map[string][]string{
		"CLASS :A { KEY :p; TOTAL :p }":                                            {"TOTAL :p follows from KEY :p (line 2)."},
		"CLASS :A SUBCLASS :B { MIN(2) :p }\nCLASS :B { MIN(1) :p }":               {"MIN(1) :p follows from MIN(2) :p (line 2)."},
		"CLASS :A { MAX(5000) :p } PROPERTIES { MAX(4000) :p }":                    {"MAX(5000) :p follows from MAX(4000) :p (line 2)."},
		"CLASS :A { RANGE(:B) :p : RESOURCE }":                                     {":p : RESOURCE follows from RANGE(:B) :p (line 2)."},
		"CLASS :A { IN(1, 2), MAX(2) :p }":                                         {"MAX(2) :p follows from IN(1, 2) :p (line 2)."},
		"CLASS :A { UNIQUE :p; UNIQUE :p, :q }":                                    {"UNIQUE :p, :q follows from UNIQUE :p (line 2)."},
		"CLASS :A { DOMAIN(:A) :p }":                                               {"DOMAIN(:A) :p holds in every graph."},
		"CLASS :A { MAX(1) :p;\nPARTIAL :p }":                                      {"PARTIAL :p follows from MAX(1) :p (line 2)."},
		"CLASS :A { MIN(1) :q; MIN(1), SUBPROPERTY(:q) :p }":                       {"MIN(1) :p follows from MIN(1) :q (line 2) and SUBPROPERTY(:q) :p (line 2)."},
		"CLASS :A SUBCLASS :B { MIN(1) :p } CLASS :B { MIN(2) :p }":                nil,
		"CLASS :A { RANGE(:B), RANGE(:C) :p } CLASS :C SUBCLASS :B { }":            nil,
		"CLASS :A { MIN(2), MAX(1) :p; TOTAL :q }":                                 nil,
		"PROPERTIES { :p SUBPROPERTY :q; :q SUBPROPERTY :p, :r }":                  nil,
		"CLASS :A { :p SUBPROPERTY :q } CLASS :B { :q SUBPROPERTY :r; MAX(0) :r }": nil,
	} {
		var got []string
		for _, implied := range analyze(t, testkit.Prefixes+description).Implied {
			got = append(got, implied.Explanation)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%s:\n got %q\nwant %q", description, got, want)
		}
	}
}

func repeated(n int, line func(this, next string) string) string {
	var text strings.Builder
	for i := range n {
		text.WriteString(line(strconv.Itoa(i), strconv.Itoa(i+1)) + "\n")
	}
	return testkit.Prefixes + text.String()
}

var hardDescriptions = map[string]string{
	"a long chain to a conflict": repeated(1000, func(this, next string) string {
		return "CLASS :C" + this + " { TOTAL, RANGE(:C" + next + ") :p }"
	}) + "CLASS :C1000 { MIN(2), MAX(1) :p }",
	"many infinite classes": repeated(300, func(this, _ string) string {
		return "CLASS :C" + this + " { MIN(2), RANGE(:C" + this + ") :p; UNIQUE :p }"
	}),
	"a long path": testkit.Prefixes + "CLASS :A { MIN(3), RANGE(:A), PATH(" + strings.Repeat(":p/", 255) + ":p) :p }",
}

func TestTheBudgetEndsHardDescriptions(t *testing.T) {
	analysis := analysisOf(load(t, hardDescriptions["many infinite classes"]+"CLASS :Easy { }"))
	if analysis.Steps != limits.SatisfiabilitySteps || analysis.Summary() != "301 classes: 300 unknown, 1 satisfiable" {
		t.Errorf("%s in %d steps", analysis.Summary(), analysis.Steps)
	}
}

func TestManyClassesThatAllNeedEachOther(t *testing.T) {
	const classes = 100
	var text strings.Builder
	for i := range classes {
		fmt.Fprintf(&text, "CLASS :C%d { KEY :id; TOTAL, RANGE(:C%d) :p; TOTAL, RANGE(:C%d) :q }\n", i, (i+1)%classes, i*7%classes)
	}
	if analysis := analyze(t, testkit.Prefixes+text.String()); analysis.Count(reason.Satisfiable) != classes {
		t.Error(analysis.Summary())
	}
}

func BenchmarkAnalyze(b *testing.B) {
	descriptions := realDescriptions(b)
	descriptions["sp2b"] = string(testkit.Shared(b, "sp2bench/sp2b.rdd"))
	descriptions["one infinite class"] = testkit.Prefixes + "CLASS :A { MIN(2), RANGE(:A) :p; UNIQUE :p }"
	for _, texts := range []map[string]string{descriptions, hardDescriptions} {
		for name, text := range texts {
			description := load(b, text)
			b.Run(name, func(b *testing.B) {
				for b.Loop() {
					analysis := analysisOf(description)
					b.ReportMetric(float64(analysis.Steps), "steps")
					b.ReportMetric(float64(analysis.Count(reason.Unknown)), "unknown")
				}
			})
		}
	}
}

func analysisOf(d *engine.Description) *reason.Analysis {
	return reason.Analyze(d.Description, d.Accepts)
}
