package sparqlgen

import (
	"strings"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Constraint is the query of a SHACL-SPARQL constraint, for the formula of a path or a key.
// It has a solution when ?this is a counterexample or, if the formula has no focus, when it is false.
func Constraint(f logic.Formula, names *rdf.Names) string {
	g := newGenerator(names, Options{Version: V11})
	var pattern lines
	if all, ok := f.(logic.ForAll); ok {
		focus := all.Variables[0]
		pattern = append(g.match(asThis(all.Premise, focus).(logic.And)), g.refute(asThis(all.Conclusion, focus))...)
	} else {
		pattern = g.refute(f)
	}
	return strings.Join(append(g.prologue(), block("SELECT DISTINCT ?this WHERE", pattern)...), "\n")
}

// asThis renames the focus to the variable that a SHACL validator binds.
func asThis(f logic.Formula, focus logic.Term) logic.Formula {
	rename := func(t logic.Term) logic.Term {
		if t == focus {
			return logic.Var("this")
		}
		return t
	}
	switch f := f.(type) {
	case logic.Triple:
		return logic.Triple{Subject: rename(f.Subject), Predicate: f.Predicate, Object: rename(f.Object)}
	case logic.Equal:
		return logic.Equal{Left: rename(f.Left), Right: rename(f.Right)}
	case logic.Exists:
		return logic.Exists{Variables: f.Variables, Body: asThis(f.Body, focus).(logic.And)}
	case logic.And:
		renamed := make(logic.And, len(f))
		for i, part := range f {
			renamed[i] = asThis(part, focus)
		}
		return renamed
	}
	panic("sparqlgen: no SHACL constraint for this formula")
}
