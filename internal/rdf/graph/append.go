package graph

import (
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// Append adds what another builder has read of the same file, as if this one had gone on
// reading. It does nothing, and returns false, if the two together might pass a limit.
func (b *Builder) Append(other *Builder) bool {
	g, more := b.g, other.g
	if g.statements.length+more.statements.length > limits.Triples || int64(g.copied+more.copied) > limits.ExpandedBytes {
		return false
	}
	// A datatype or a language tag has a lower ID than its literals, so one pass maps all.
	ids := make([]ID, more.Len())
	for id := ID(1); int(id) < len(ids); id++ {
		switch e := more.entries.at(uint32(id)); {
		case e.kind() != rdf.Blank:
			ids[id] = g.intern(e.kind(), more.text(e), ids[e.detail])
		case e.length == 0:
			ids[id] = b.Anonymous()
		default:
			ids[id] = b.Blank(more.text(e))
		}
	}
	for page := range more.statements.pages {
		for _, s := range more.statementPage(page) {
			s.Subject, s.Predicate, s.Object = ids[s.Subject], ids[s.Predicate], ids[s.Object]
			*g.statements.extend() = s
		}
	}
	return true
}
