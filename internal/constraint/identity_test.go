package constraint_test

import (
	"reflect"
	"testing"

	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/testkit"
)

// variants are copies of a value that each differ from it in one place.
func variants(v reflect.Value) (all []reflect.Value) {
	changed := func(change func(reflect.Value)) {
		other := reflect.New(v.Type()).Elem()
		other.Set(v)
		change(other)
		all = append(all, other)
	}
	switch value := v.Interface().(type) {
	case rdf.Term:
		return []reflect.Value{reflect.ValueOf(rdf.NewLiteral(value.Value, rdf.XSDString))}
	case *constraint.Shape:
		return []reflect.Value{reflect.ValueOf(&constraint.Shape{Name: one, Condition: value.Condition})}
	case constraint.Pattern:
		return []reflect.Value{reflect.ValueOf(pattern("?this :q ?o"))}
	}
	switch kind := v.Kind(); {
	case kind == reflect.Interface:
		return variants(v.Elem())
	case kind == reflect.Struct:
		for i := range v.NumField() {
			for _, field := range variants(v.Field(i)) {
				changed(func(other reflect.Value) { other.Field(i).Set(field) })
			}
		}
	case kind == reflect.Slice:
		all = append(all, v.Slice(1, v.Len()))
		for _, last := range variants(v.Index(v.Len() - 1)) {
			all = append(all, reflect.Append(v.Slice3(0, v.Len()-1, v.Len()-1), last))
		}
	case kind == reflect.String:
		changed(func(other reflect.Value) { other.SetString(v.String() + "x") })
	case kind == reflect.Bool:
		changed(func(other reflect.Value) { other.SetBool(!v.Bool()) })
	case v.CanInt():
		changed(func(other reflect.Value) { other.SetInt(v.Int() + 1) })
	default:
		changed(func(other reflect.Value) { other.SetUint(v.Uint() + 1) })
	}
	return all
}

func TestEveryFieldOfEveryFormCountsForIdentity(t *testing.T) {
	first := map[string]*constraint.Rule{}
	for _, rule := range examples() {
		if other := first[rule.Identity()]; other != nil {
			t.Errorf("%#v is taken for %#v", rule, other)
		}
		first[rule.Identity()] = rule
		others := []constraint.Rule{{Target: rule.Target, Requirement: rule.Requirement, Message: "m"}}
		for _, v := range variants(reflect.ValueOf(rule.Target)) {
			others = append(others, constraint.Rule{Target: v.Interface().(constraint.Target), Requirement: rule.Requirement})
		}
		for _, v := range variants(reflect.ValueOf(rule.Requirement)) {
			others = append(others, constraint.Rule{Target: rule.Target, Requirement: v.Interface().(constraint.Requirement)})
		}
		for _, other := range others {
			if other.Identity() == rule.Identity() {
				t.Errorf("%#v is taken for %#v", other, rule)
			}
		}
	}
}

func TestOrderCountsOnlyInAPath(t *testing.T) {
	qp := []string{ex + "q", ex + "p"}
	foreign := func(pairs ...constraint.Pair) constraint.Requirement { return constraint.ForeignKey{Pairs: pairs} }
	for _, c := range []struct {
		a, b constraint.Requirement
		same bool
	}{
		{constraint.Key{Properties: pq}, constraint.Key{Properties: qp}, true},
		{constraint.OneOf{Terms: []rdf.Term{one, two}}, constraint.OneOf{Terms: []rdf.Term{two, one}}, true},
		{constraint.Or(parts), constraint.Or{parts[1], parts[0]}, true},
		{foreign(constraint.Pair{"p", "k"}, constraint.Pair{"q", "l"}), foreign(constraint.Pair{"q", "l"}, constraint.Pair{"p", "k"}), true},
		{foreign(constraint.Pair{"p", "k"}, constraint.Pair{"q", "l"}), foreign(constraint.Pair{"p", "l"}, constraint.Pair{"q", "k"}), false},
		{constraint.MinCount{Path: constraint.Along(pq...)}, constraint.MinCount{Path: constraint.Along(qp...)}, false},
		{constraint.Matches{Regex: `a" "b`}, constraint.Matches{Regex: "a", Flags: `b" "`}, false},
	} {
		if same := testkit.Rule(classA, c.a).Identity() == testkit.Rule(classA, c.b).Identity(); same != c.same {
			t.Errorf("%v and %v: same is %v", c.a, c.b, same)
		}
	}
}

func TestEqualRulesKeepAllPlacesAndTheGraverSeverity(t *testing.T) {
	b := constraint.NewBuilder(constraint.NewDescription(&source.File{}, nil))
	for start, severity := range []constraint.Severity{constraint.Info, constraint.Warning, constraint.Info} {
		b.Add(constraint.Rule{Target: classA, Requirement: constraint.NonEmpty{}, Severity: severity}, constraint.Source{Written: &constraint.Written{Span: source.Span{Start: start}}})
	}
	if len(b.Rules) != 1 || len(b.Rules[0].Sources) != 3 || b.Rules[0].Severity != constraint.Warning {
		t.Errorf("got %+v", b.Rules)
	}
}
