package blocks

import (
	"html/template"
	"slices"

	"rddplayground/internal/engine"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// triple is spelled twice: as the report does, and as the reader would.
type triple struct {
	Key    string `json:"key"`
	Turtle string `json:"turtle"`
}

// repair asks for consistent data that keeps the good triples: those that the
// solution keeps, less those under -- may drop --.
func repair(b *Block) template.HTML {
	start := b.Texts()
	before := b.Expect(start, b.Required("expect"))
	if before.Verdict == engine.Consistent {
		b.Failf(b.Line, "the starting point must fail, but it is consistent")
	}
	solution := start
	for _, edit := range b.All("edit data", "add data") {
		solution = b.edited(solution, edit)
	}
	after := b.Expect(solution, &Section{Head: "consistent", Line: b.Line})

	keep := namedTriples(after)
	if before.Verdict != engine.Undecided {
		// Data with a syntax error has no triples to go by, so all of the solution's are wanted.
		given := namedTriples(before)
		keep = slices.DeleteFunc(keep, func(t triple) bool { return !slices.Contains(given, t) })
	}
	if section := b.Optional("may drop"); section != nil {
		loose := Texts{Description: start.Description, Data: b.Data(section.Text())}.Check()
		if loose.Verdict == engine.Undecided {
			b.Failf(section.Line, "this is no Turtle%s", firstDiagnostic(loose))
		}
		for _, t := range namedTriples(loose) {
			keep = slices.DeleteFunc(keep, func(kept triple) bool { return kept.Key == t.Key })
		}
	}
	if len(keep) == 0 {
		b.Failf(b.Line, "no triple has to be kept, so deleting everything would win")
	}
	return b.exercise(exercise{
		Sort: "Repair the data", Work: b.Widget(Widget{ReadOnly: "description"}, start, before), Solution: code("turtle", solution.Data),
		grading: map[string]any{"description": start.Description, "keep": keep, "entail": start.Entail},
	})
}

// namedTriples leaves out those with blank nodes, which cannot be recognised in another text.
func namedTriples(result *engine.Result) (triples []triple) {
	g, names := result.Data.Graph, result.Names
	for ref := range graph.Ref(g.Written()) {
		statement := g.Statement(ref)
		s, p, o := g.Term(statement.Subject), g.Term(statement.Predicate), g.Term(statement.Object)
		t := triple{s.String() + " " + p.String() + " " + o.String(), names.Term(s) + " " + names.Term(p) + " " + names.Term(o) + " ."}
		if s.Kind != rdf.Blank && o.Kind != rdf.Blank && !slices.Contains(triples, t) {
			triples = append(triples, t)
		}
	}
	return triples
}
