package fromdata_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/derive/fromdata"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/testkit"
)

// describe also holds the description to what every one promises: canonical layout,
// no warnings, and no rule broken by more than the tolerated share of its nodes.
func describe(t *testing.T, text string, options fromdata.Options) (string, *engine.Result) {
	t.Helper()
	data := testkit.Data(text)
	if data.Diagnostics.HasErrors() {
		t.Fatal(data.Diagnostics[0].Message)
	}
	inferred := fromdata.Describe(data.Graph, data.Prefixes, options)
	result := engine.Check(testkit.Description(inferred), data)
	if len(result.Description.Diagnostics) > 0 || result.Verdict == engine.Undecided {
		t.Fatalf("%s in\n%.3000s", result.Diagnostics[0].Message, inferred)
	}
	for i, rule := range result.Description.Rules {
		if outcome := result.Outcome(i); float64(outcome.Violations) > options.Tolerance*float64(outcome.Checked)+1e-6 {
			t.Fatalf("%+v: %s has %+v in\n%.3000s\nfor\n%.3000s", options, rule.English(result.Names), outcome, inferred, text)
		}
	}
	if formatted := rdd.Format(result.Description.Syntax); formatted != inferred {
		t.Fatalf("the formatter makes\n%.3000s\nof\n%.3000s", formatted, inferred)
	}
	return inferred, result
}

// records are regular but for a few slips, and many enough for keys and domains.
func records(seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 1))
	sorts := []func(i int) string{
		func(i int) string { return fmt.Sprintf(`"n%d"`, i) },
		func(i int) string { return fmt.Sprintf(`"row %d"`, i%6) },
		func(i int) string { return fmt.Sprint(i / 6) },
		func(i int) string { return fmt.Sprintf(`"2024-02-%02d"^^xsd:date`, 1+i%30) },
		func(i int) string { return fmt.Sprintf(`"a"@en, "%d"@de`, i) },
		func(i int) string { return fmt.Sprintf(":A%d", i%9) },
		func(i int) string { return fmt.Sprintf(":A%d, :B%d", i%9, i%5) },
		func(int) string { return "[ :inner 1 ]" },
	}
	var out strings.Builder
	slipsIn := 10 + random.IntN(300)
	for _, class := range []string{"A", "B"} {
		columns := random.Perm(len(sorts))[:3]
		for i := range 5 + random.IntN(40) {
			if random.IntN(slipsIn) > 0 {
				fmt.Fprintf(&out, ":%s%d a :%s .\n", class, i, class)
			}
			for c, property := range []string{":p", ":" + class + "_id", ":" + class + "q"} {
				value := sorts[columns[c]](i)
				switch random.IntN(slipsIn) {
				case 0:
					property += "typo"
				case 1:
					value += ", " + sorts[random.IntN(len(sorts))](i+1)
				case 2:
					value = sorts[columns[c]](i + 1)
				}
				fmt.Fprintf(&out, ":%s%d %s %s .\n", class, i, property, value)
			}
		}
	}
	return testkit.Prefixes + out.String()
}

func TestTheDataSatisfiesItsDescriptionWithinTheTolerance(t *testing.T) {
	seen := map[string]bool{}
	for seed := range uint64(300) {
		for _, data := range []string{testkit.RandomCase(seed, false).Data, records(seed)} {
			for _, tolerance := range []float64{0, []float64{0.05, 0.2, 0.49}[seed%3]} {
				_, result := describe(t, data, fromdata.Options{Closed: seed%2 == 0, Tolerance: tolerance})
				for i, rule := range result.Description.Rules {
					_, properties := constraint.Vocabulary(rule.Requirement)
					if strings.HasPrefix(rule.Kind(), "closed") {
						properties = nil // it lists those that are allowed
					}
					seen[fmt.Sprint(rule.Kind(), " ", len(properties), " ", result.Status(i))] = true
				}
			}
		}
	}
	for _, kind := range []string{"min 1", "max 1", "node-kind 1", "datatype 1", "lexical 1", "range 1", "domain 1", "key 1", "closed-class 0"} {
		if !seen[kind+" holds"] || !seen[kind+" violated"] {
			t.Errorf("%s was not proposed both with and without exceptions", kind)
		}
	}
	if !seen["key 2 holds"] || !seen["closed-classes 0 holds"] {
		t.Error("no key of two properties, or no CWA CLASSES, was proposed")
	}
}

// rows repeats a pattern, with # for 1 to n, and ROW and SEAT for its place in rows of five.
func rows(n int, pattern string) string {
	var out strings.Builder
	for i := range n {
		out.WriteString(strings.NewReplacer("#", fmt.Sprint(i+1), "ROW", fmt.Sprint(i/5), "SEAT", fmt.Sprint(i%5)).Replace(pattern) + "\n")
	}
	return out.String()
}

func TestWhatIsProposed(t *testing.T) {
	books := rows(20, `:b# a :Book ; :isbn "#" .`)
	for _, c := range []struct {
		name, data string
		options    fromdata.Options
		want, not  string
	}{
		{"two instances make no key", rows(2, `:b# a :Book ; :isbn "#" .`), fromdata.Options{},
			"TOTAL :isbn : LITERAL(xsd:string); # 2 of 2, all different, but too few for a key", "KEY"},
		{"nor do nine", rows(9, `:b# a :Book ; :isbn "#" .`), fromdata.Options{}, "TOTAL :isbn", "KEY"},
		{"ten do", rows(10, `:b# a :Book ; :isbn "#" .`), fromdata.Options{}, "KEY :isbn : LITERAL(xsd:string); # 10 of 10, all different", "TOTAL"},
		{"measurements and prose are no keys", rows(20, `:b# a :Book ; :price #.5 ; :pages # ; :note "#" ; :paid # ; :part [] .`), fromdata.Options{}, "TOTAL :price", "KEY"},
		{"a number with the name of a key", rows(20, `:b# a :Book ; :BookId # .`), fromdata.Options{}, "KEY :BookId", "TOTAL"},
		{"an optional identifier", books + ":x a :Book .", fromdata.Options{}, "UNIQUE :isbn;", "KEY"},
		{"a key of two", rows(25, `:s# a :Seat ; :row ROW ; :seat SEAT .`), fromdata.Options{}, "KEY :row, :seat;", "UNIQUE"},
		{"two that differ by chance", rows(12, `:s# a :P ; :age # ; :town "ROW" .`), fromdata.Options{}, "TOTAL :town", "KEY"},
		{"a fixed count", rows(10, `:m# a :Match ; :team :a#, :b# .`), fromdata.Options{}, "MIN(2), MAX(2) :team : IRI; # 10 of 10, 2 each", "RANGE"},
		{"no MAX from few", rows(3, `:m# a :Match ; :team :a#, :b# .`), fromdata.Options{}, "MIN(1) :team", "MAX"},
		{"the narrower range", ":a a :A ; :p :b . :c a :Agent . :b a :Agent, :Person .", fromdata.Options{}, "RANGE(:Person) :p", "RANGE(:Agent"},
		{"alternatives", ":a a :A ; :p :b, :c . :b a :B . :c a :C .", fromdata.Options{}, "RANGE(:B | :C) :p", "CWA"},
		{"an ill-formed value", `:a a :A ; :p "x"^^xsd:date .`, fromdata.Options{}, ":p : LITERAL; # 1 of 1, 1 with an ill-formed value", "xsd:date"},
		{"no classes", `:a :p "x"@en .`, fromdata.Options{Closed: true}, "PROPERTIES {\n  PARTIAL :p : LITERAL(rdf:langString); # 1 node", "CLASS"},
		{"a type that is no IRI", `:a a :A, [] .`, fromdata.Options{Closed: true}, "CWA CLASS :A", "CWA CLASSES"},
		{"a container", `:a a rdf:Bag ; rdf:_1 :b .`, fromdata.Options{Closed: true}, "  CLASS rdf:Bag", "PARTIAL"},
		{"an exception", books + ":x a :Book .", fromdata.Options{Tolerance: 0.05}, "KEY :isbn : LITERAL(xsd:string); # 20 of 21, all different; exceptions: 1 without it", "UNIQUE"},
		{"too many exceptions", books + ":x a :Book . :y a :Book .", fromdata.Options{Tolerance: 0.05}, "PARTIAL :isbn", "exceptions"},
		{"a typo", books + `:b1 :ibsn "1" .`, fromdata.Options{Closed: true, Tolerance: 0.05}, "# Left out as rare: 1 with :ibsn", "PARTIAL"},
		{"awkward names", `: a :IRI ; : :LITERAL ; :IRI 1 ; <http://example.org/a:IRI> 1 ; <x:a(b).> 2 .`, fromdata.Options{}, "TOTAL <x:a(b).>", "CWA"},
		{"a rebound prefix", `PREFIX rdf: <x:> PREFIX xsd: <y:> :a a :A ; rdf:p "a"@en ; xsd:q 1 .`, fromdata.Options{}, "XMLSchema#integer>)", "rdf:langString"},
		{"no prefixes", rows(3, `<http://a.test/shop/i#> a <http://a.test/shop/Item> ; <http://a.test/shop/a> 1 ; <http://a.test/shop/b> 1 .`), fromdata.Options{}, "CLASS shop:Item", "PREFIX :"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if got, _ := describe(t, testkit.Prefixes+c.data, c.options); !strings.Contains(got, c.want) || strings.Contains(got, c.not) {
				t.Errorf("want %q and no %q in\n%s", c.want, c.not, got)
			}
		})
	}
}

func TestALargeVocabularyIsCutShortAndSaysSo(t *testing.T) {
	for name, data := range map[string]string{
		"classes":    rows(3000, `:n# a :C# .`),
		"properties": rows(3000, `:n a :C ; :p# 1 .`),
		"both":       rows(300, `:n a :C# ; :p# 1 .`),
		"untyped":    rows(3000, `:n :p# 1 .`),
		"long names": rows(900, `:n# a :C#`+strings.Repeat("x", 3000)+` .`),
	} {
		if got, _ := describe(t, testkit.Prefixes+data, fromdata.Options{Closed: true}); !strings.Contains(got, "# Not described") || len(got) > 3<<20 {
			t.Errorf("%s: %d bytes:\n%.500s", name, len(got), got)
		}
	}
}

// sp2b.rdd was mined from ten times as much data, so the sample may show tighter bounds, and lack rare properties.
func TestSP2BenchGivesTheSubstanceOfItsDescription(t *testing.T) {
	data := string(testkit.Shared(t, "sp2bench/sp2b-100k.ttl.xz"))
	_, ours := describe(t, data, fromdata.Options{Closed: true})
	theirs := engine.Check(testkit.Description(string(testkit.Shared(t, "sp2bench/sp2b.rdd"))), ours.Data)
	compared := 0
	for i, want := range theirs.Description.Rules {
		if theirs.Outcome(i).Checked < 10 || want.Kind() == "max" && !uses(theirs, want) {
			continue
		}
		compared++
		if !slices.ContainsFunc(ours.Description.Rules, func(got *constraint.Rule) bool { return implies(got, want) }) {
			t.Errorf("not recovered: %s", want.English(theirs.Names))
		}
	}
	if compared < 100 {
		t.Errorf("only %d rules were compared", compared)
	}
}

// uses reports whether enough nodes have the property of a count for its bound to show.
func uses(result *engine.Result, count *constraint.Rule) bool {
	for i, rule := range result.Description.Rules {
		if rule.Class() == count.Class() && rule.Property() == count.Property() && (rule.Kind() == "datatype" || rule.Kind() == "node-kind") {
			return result.Outcome(i).Checked >= 10
		}
	}
	return false
}

func implies(got, want *constraint.Rule) bool {
	if got.Kind() != want.Kind() || got.Class() != want.Class() || got.Property() != want.Property() {
		return false
	}
	isWithin := func(some, all []string) bool {
		return !slices.ContainsFunc(some, func(iri string) bool { return !slices.Contains(all, iri) })
	}
	ours, _ := got.Simple()
	theirs, _ := want.Simple()
	if most, is := ours.Form.(constraint.MaxCount); is {
		return most.Count <= theirs.Form.(constraint.MaxCount).Count
	}
	if kind, is := ours.Form.(constraint.NodeKind); is {
		return kind == theirs.Form || theirs.Form == constraint.Resource && kind != constraint.Literal
	}
	if slices.Contains([]string{"domain", "range", "closed-class", "closed-classes", "closed-properties"}, got.Kind()) {
		classes, properties := constraint.Vocabulary(got.Requirement)
		allowedClasses, allowedProperties := constraint.Vocabulary(want.Requirement)
		return isWithin(classes, allowedClasses) && isWithin(properties, allowedProperties)
	}
	return got.Identity() == want.Identity()
}
