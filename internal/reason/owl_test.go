package reason_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/alchiq"
)

// reading judges an ontology as constraints on a graph, with the graph's terms as the only individuals.
type reading struct{ ontology, data triples }

type triples [][3]rdf.Term

func triplesOf(g *graph.Graph) (all triples) {
	for subject := range graph.ID(g.Len()) {
		for _, edge := range g.Edges(subject) {
			all = append(all, [3]rdf.Term{g.Term(subject), g.Term(edge.Predicate), g.Term(edge.Object)})
		}
	}
	return all
}

func (all triples) ends(from int, node rdf.Term, predicate string) (ends []rdf.Term) {
	for _, t := range all {
		if t[from] == node && t[1].Value == predicate {
			ends = append(ends, t[2-from])
		}
	}
	return ends
}

func (r reading) part(node rdf.Term, predicate string) (rdf.Term, bool) {
	if found := r.ontology.ends(0, node, predicate); found != nil {
		return found[0], true
	}
	return rdf.Term{}, false
}

func (r reading) among(list, node rdf.Term) (in, all int) {
	for ; list.Value != rdf.Nil; list, _ = r.part(list, rdf.Rest) {
		first, _ := r.part(list, rdf.First)
		if all++; r.contains(first, node) {
			in++
		}
	}
	return in, all
}

func (r reading) contains(class, node rdf.Term) bool {
	if class.Kind == rdf.IRI {
		if datatype, is := strings.CutPrefix(class.Value, "urn:x-rdd:literal-"); is {
			return node.Datatype == strings.NewReplacer("xsd-", rdf.XSD, "rdf-", rdf.NS).Replace(datatype)
		}
		kinds := map[string]rdf.Kind{"urn:x-rdd:IRI": rdf.IRI, "urn:x-rdd:BNode": rdf.Blank, "urn:x-rdd:Literal": rdf.Literal}
		return class.Value == rdf.OWL+"Thing" || kinds[class.Value] == node.Kind || slices.Contains(r.data.ends(0, node, rdf.Type), class)
	}
	if other, is := r.part(class, rdf.OWL+"complementOf"); is {
		return !r.contains(other, node)
	} else if list, is := r.part(class, rdf.OWL+"unionOf"); is {
		in, _ := r.among(list, node)
		return in > 0
	} else if list, is := r.part(class, rdf.OWL+"intersectionOf"); is {
		in, all := r.among(list, node)
		return in == all
	}
	return r.meets(class, node)
}

func (r reading) meets(restriction, node rdf.Term) bool {
	property, _ := r.part(restriction, rdf.OWL+"onProperty")
	values := r.data.ends(0, node, property.Value)
	if inverse, is := r.part(property, rdf.OWL+"inverseOf"); is {
		values = r.data.ends(2, node, inverse.Value)
	}
	within := func(class rdf.Term) int {
		return len(slices.DeleteFunc(slices.Clone(values), func(value rdf.Term) bool { return !r.contains(class, value) }))
	}
	for _, t := range r.ontology {
		count, _ := strconv.Atoi(t[2].Value)
		switch name := strings.TrimPrefix(t[1].Value, rdf.OWL); {
		case t[0] != restriction:
		case name == "someValuesFrom":
			return within(t[2]) > 0
		case name == "allValuesFrom":
			return within(t[2]) == len(values)
		case name == "minCardinality":
			return len(values) >= count
		case name == "maxCardinality":
			return len(values) <= count
		case name == "maxQualifiedCardinality":
			class, _ := r.part(restriction, rdf.OWL+"onClass")
			return within(class) <= count
		}
	}
	panic("no restriction")
}

func (r reading) holds() bool {
	for _, axiom := range r.ontology {
		for _, t := range r.data {
			switch axiom[1].Value {
			case rdf.RDFS + "subClassOf":
				if slices.ContainsFunc(t[:], func(node rdf.Term) bool { return r.contains(axiom[0], node) && !r.contains(axiom[2], node) }) {
					return false
				}
			case rdf.RDFS + "subPropertyOf":
				if t[1] == axiom[0] && !slices.Contains(r.data, [3]rdf.Term{t[0], axiom[2], t[2]}) {
					return false
				}
			}
		}
	}
	return true
}

func TestOWLAxiomsSayWhatTheRulesSay(t *testing.T) {
	outcomes := map[string]map[bool]bool{}
	for seed := range 300 * *scale {
		c := testkit.RandomCase(seed, false)
		result := testkit.MustCheck(t, c.Description, c.Data)
		data := triplesOf(result.Data.Graph)
		for i, rule := range result.Description.Rules {
			translation := alchiq.Translate(&constraint.Description{Rules: []*constraint.Rule{rule}})
			if len(translation.Axioms) == 0 {
				continue
			}
			text := translation.OWL(nil, result.Description.Prefixes())
			holds := reading{triplesOf(testkit.MustCheck(t, "", text).Data.Graph), data}.holds()
			if holds != (result.Status(i) != engine.Violated) {
				t.Fatalf("%s is %s, unlike\n%s\nin\n%s", rule.English(result.Names), result.Status(i), text, c.Data)
			}
			if outcomes[rule.Kind()] == nil {
				outcomes[rule.Kind()] = map[bool]bool{}
			}
			outcomes[rule.Kind()][holds] = true
		}
	}
	for _, kind := range []string{
		"min", "max", "node-kind", "datatype", "domain", "range", "path", "subproperty", "key", "foreign-key",
	} {
		if len(outcomes[kind]) != 2 {
			t.Errorf("%s was not seen both to hold and to fail", kind)
		}
	}
}

func TestAClosedWorldForbidsTheOtherNames(t *testing.T) {
	description := load(t, testkit.Prefixes+"CWA CLASSES { CWA CLASS :A { RANGE(:B) :p } } PROPERTIES { PARTIAL :q }")
	var got []string
	for _, axiom := range alchiq.Translate(description.Description).Axioms {
		got = append(got, axiom.Notation(description.Names))
	}
	if want := []string{":B ⊑ ⊥", ":A ⊑ ∀:q.⊥", ":A ⊑ ∀:p.:B", "⊤ ⊑ ≤1 :q.⊤"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
