package constraint_test

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/testkit"
)

const ex = "http://example.org/"

var (
	names    = rdf.NewNames([]rdf.Prefix{{IRI: ex}}, rdf.Predeclared)
	p, q     = constraint.Property(ex + "p"), constraint.Property(ex + "q")
	pq, ab   = []string{ex + "p", ex + "q"}, []string{ex + "A", ex + "B"}
	one, two = rdf.NewLiteral("1", rdf.XSDInteger), rdf.NewLiteral("2", rdf.XSDInteger)
	classA   = constraint.Instances{Class: ex + "A"}
	parts    = []constraint.Condition{constraint.IRI, constraint.MinCount{Path: p, Count: 1}}
)

func pattern(text string) constraint.Pattern {
	return testkit.Description(testkit.Prefixes + "USER { POSC { " + text + " } }").Rules[0].Requirement.(constraint.Query).Pattern
}

var requirements = []constraint.Requirement{
	constraint.IRI,
	constraint.Datatype{IRI: rdf.XSDInteger},
	constraint.WellFormed{Datatype: rdf.XSDInteger},
	constraint.OneOf{Terms: []rdf.Term{one, two}},
	constraint.Bound{Comparison: constraint.GreaterOrEqual, Limit: one},
	constraint.Matches{Regex: "^a", Flags: "i"},
	constraint.Length{Min: 1, Max: 80},
	constraint.Language{Ranges: []string{"en", "de"}},
	constraint.HasType{Classes: ab, Subclasses: true},
	constraint.MinCount{Path: p, Count: 2},
	constraint.MaxCount{Path: p, Count: 2},
	constraint.QualifiedCount{Path: p, Min: 1, Max: 2, Where: constraint.Literal},
	constraint.Every{Path: p, Condition: constraint.Every{Path: q, Condition: constraint.Literal}},
	constraint.Domain{Path: p, Type: constraint.HasType{Classes: ab}},
	constraint.Inclusion{Path: p, Direction: constraint.Subset, Other: constraint.Along(pq...)},
	constraint.Disjoint{Path: p, Other: q},
	constraint.Compare{Path: p, Comparison: constraint.Less, Other: q},
	constraint.UniqueLanguage{Path: p},
	constraint.Closed{Properties: pq},
	constraint.ClosedTypes{Classes: ab},
	constraint.And(parts),
	constraint.Or(parts),
	constraint.ExactlyOne(parts),
	constraint.Not{Condition: constraint.Or(parts)},
	constraint.Named{Shape: &constraint.Shape{Name: rdf.NewIRI(ex + "S"), Condition: constraint.IRI}},
	constraint.Key{Properties: pq},
	constraint.AntiKey{Properties: pq},
	constraint.ForeignKey{Pairs: []constraint.Pair{{ex + "p", ex + "k"}, {ex + "q", ex + "l"}}, References: constraint.Instances{Class: ex + "B"}},
	constraint.NonEmpty{},
	constraint.AtMostOne{},
	constraint.Query{Pattern: pattern("?this :p ?o")},
}

var targets = []constraint.Target{
	constraint.Instances{Class: ex + "A", Subclasses: true},
	constraint.Resources{},
	constraint.SubjectsOf{Property: ex + "q"},
	constraint.ObjectsOf{Property: ex + "q"},
	constraint.Nodes{Terms: []rdf.Term{one, two}},
}

var paths = []constraint.Path{
	p,
	constraint.Inverse{Path: p},
	constraint.Sequence{p, constraint.Inverse{Path: q}},
	constraint.Alternative{p, constraint.Sequence{q, q}},
	constraint.Repeat{Path: p, Times: constraint.ZeroOrMore},
}

// examples are rules with every form of requirement, target and path.
func examples() (rules []*constraint.Rule) {
	for _, requirement := range requirements {
		var target constraint.Target = classA
		if _, isQuery := requirement.(constraint.Query); isQuery {
			target = constraint.Resources{}
		}
		rules = append(rules, testkit.Rule(target, requirement))
	}
	for _, target := range targets {
		rules = append(rules, testkit.Rule(target, constraint.MinCount{Path: p, Count: 1}))
	}
	for _, path := range paths {
		rules = append(rules, testkit.Rule(classA, constraint.MaxCount{Path: path, Count: 1}))
	}
	return rules
}

func wantEveryForm[T any](t *testing.T, method string, values []T) {
	t.Helper()
	for _, form := range testkit.Forms(t, method) {
		if !slices.ContainsFunc(values, func(value T) bool { return reflect.TypeOf(value).Name() == form }) {
			t.Errorf("%s needs an example in forms_test.go", form)
		}
	}
}

func TestEveryFormHasAnExample(t *testing.T) {
	wantEveryForm(t, "outline", requirements)
	wantEveryForm(t, "target", targets)
	wantEveryForm(t, "path", paths)
}

var update = flag.Bool("update", false, "rewrite testdata/forms.txt")

func TestKindFormulaAndEnglish(t *testing.T) {
	var got strings.Builder
	for _, rule := range examples() {
		_, isSimple := rule.Simple()
		fmt.Fprintf(&got, "%s, property %s, simple %v\n%s\n%s\n\n",
			rule.Kind(), names.IRI(rule.Property()), isSimple, rule.English(names), logic.Unicode(rule.Formula(), names))
	}
	if *update {
		if err := os.WriteFile("testdata/forms.txt", []byte(got.String()), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if want, _ := os.ReadFile("testdata/forms.txt"); got.String() != string(want) {
		t.Errorf("run this test with -update, and read the diff of testdata/forms.txt:\n%s", got.String())
	}
}

func TestVocabularyEndsAtARecursiveShape(t *testing.T) {
	shape := &constraint.Shape{Name: rdf.NewIRI(ex + "S")}
	shape.Condition = constraint.And{constraint.HasType{Classes: ab}, constraint.Every{Path: constraint.Along(pq...), Condition: constraint.Named{Shape: shape}}}
	if classes, properties := constraint.Vocabulary(constraint.Named{Shape: shape}); !slices.Equal(classes, ab) || !slices.Equal(properties, pq) {
		t.Errorf("got %v and %v", classes, properties)
	}
}
