package eval

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
)

// Select visits the solutions of a pattern, such as a query's Select, until visit returns false.
// A row has an ID for each of algebra.InScope(pattern), and is valid during the call. IRI() uses the base.
func (r *Run) Select(pattern algebra.Pattern, base string, visit func(row []graph.ID) bool) error {
	selection, ok := pattern.(algebra.Select)
	if !ok {
		selection = algebra.Select{Where: pattern}
	}
	return catchRefusal(func() {
		r.row, r.substitutions, r.matched, r.memory = nil, nil, nil, r.termMemory
		r.expected = testedForValue(selection)
		newCompiler(r, base).selection(selection, visit)()
	})
}

// Ask reports whether a pattern has a solution.
func (r *Run) Ask(pattern algebra.Pattern, base string) (found bool, err error) {
	err = r.Select(pattern, base, func([]graph.ID) bool {
		found = true
		return false
	})
	return found, err
}

// Construct visits each triple of a CONSTRUCT query once, as a row of three IDs.
func (r *Run) Construct(q *algebra.Query, visit func(row []graph.ID) bool) error {
	column := map[string]int{}
	for i, variable := range algebra.InScope(q.Select) {
		column[variable] = i
	}
	made, blanks, out := map[triple]bool{}, map[string]graph.ID{}, make([]graph.ID, 3)
	return r.Select(q.Select, q.Base, func(row []graph.ID) bool {
		clear(blanks)
		fill := func(term algebra.Term) graph.ID {
			if i, ok := column[term.Variable]; ok {
				return row[i]
			}
			if term.Constant.Kind != rdf.Blank {
				return r.intern(term.Constant)
			}
			if blanks[term.Constant.Value] == graph.None {
				blanks[term.Constant.Value] = r.newBlankNode()
			}
			return blanks[term.Constant.Value]
		}
		for _, pattern := range q.Template {
			r.spend(1)
			t := triple{fill(pattern.Subject), fill(pattern.Predicate), fill(pattern.Object)}
			if made[t] || !r.isRDF(t) {
				continue
			}
			r.Keep(entryBytes)
			made[t], out[0], out[1], out[2] = true, t.subject, t.predicate, t.object
			if !visit(out) {
				return false
			}
		}
		return true
	})
}

func (r *Run) isRDF(t triple) bool {
	subject := r.operand(t.subject).Kind
	return (subject == rdf.IRI || subject == rdf.Blank) && r.operand(t.predicate).Kind == rdf.IRI && t.object != graph.None
}
