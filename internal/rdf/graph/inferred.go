package graph

import "slices"

// Derivation is the two statements from which another follows.
type Derivation struct {
	// From is about the same nodes, and By is the statement of the schema that was applied to it.
	From, By Ref
	// origin is the written statement at the end of the chain of From.
	origin Ref
}

// Extend is a builder that adds to a finished graph. The index is out of date until its Graph is called.
func (g *Graph) Extend() *Builder { return &Builder{g} }

// Infer adds a statement after the written ones, and reports whether the graph is still within its limits.
// It is written nowhere, so its terms have the places that they have in its origin.
func (b *Builder) Infer(subject, predicate, object ID, from, by Ref) bool {
	g := b.g
	origin := g.Origin(from)
	g.derivations = append(g.derivations, Derivation{from, by, origin})
	s := g.Statement(origin)
	return b.Add(Statement{subject, predicate, object, s.At(subject), s.PredicateAt, s.At(object)})
}

// Written counts the statements that stand in a file. Those from this Ref on are inferred.
func (g *Graph) Written() int { return g.statements.length - len(g.derivations) }

// Inferred counts the others. Each is a triple that no file has.
func (g *Graph) Inferred() int { return len(g.derivations) }

// Derivation is nil for a written statement.
func (g *Graph) Derivation(ref Ref) *Derivation {
	if int(ref) < g.Written() {
		return nil
	}
	return &g.derivations[int(ref)-g.Written()]
}

// Origin is a written statement itself, and for an inferred one the written statement about the same node that it goes back to.
func (g *Graph) Origin(ref Ref) Ref {
	if d := g.Derivation(ref); d != nil {
		return d.origin
	}
	return ref
}

// Premises are the written statements from which some statements follow, each once. Those of
// an inferred statement are its origin, and then the schema in the order applied.
func (g *Graph) Premises(refs ...Ref) (premises []Ref) {
	if g.Inferred() == 0 {
		return refs
	}
	seen, open := map[Ref]bool{}, slices.Clone(refs)
	for slices.Reverse(open); len(open) > 0; {
		ref := open[len(open)-1]
		open = open[:len(open)-1]
		switch d := g.Derivation(ref); {
		case seen[ref]:
		case d == nil:
			premises = append(premises, ref)
		default:
			open = append(open, d.By, d.From)
		}
		seen[ref] = true
	}
	return premises
}
