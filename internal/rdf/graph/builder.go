package graph

import (
	"cmp"
	"math/bits"
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// Builder collects the triples of one or more files.
type Builder struct{ g *Graph }

// NewBuilder starts an empty graph.
func NewBuilder() *Builder { return &Builder{&Graph{Terms: newTerms()}} }

// StartFile makes the following statements those of a file. Its blank nodes are its own.
func (b *Builder) StartFile(file *source.File) {
	g := b.g
	g.sources = append(g.sources, fileStart{file, Ref(g.statements.length)})
	g.file = uint32(len(g.chunks))
	g.chunks = append(g.chunks, file.Text)
	g.files++
	// About the size that a large file needs, which saves rehashing and its garbage.
	if slots := 1 << bits.Len(uint(len(file.Text)/256)); slots > len(g.slots) {
		g.rehash(slots)
	}
}

// IRI interns an IRI. Like the methods below, it keeps no hold on its argument.
func (b *Builder) IRI(iri string) ID { return b.g.intern(rdf.IRI, iri, None) }

// Value is the text of an interned term.
func (b *Builder) Value(id ID) string { return b.g.Value(id) }

// Blank interns a labelled blank node.
func (b *Builder) Blank(label string) ID { return b.g.intern(rdf.Blank, label, ID(b.g.files-1)) }

// Anonymous makes a new blank node.
func (b *Builder) Anonymous() ID {
	b.g.anonymous++
	*b.g.entries.extend() = entry{detail: ID(b.g.anonymous), chunk: uint32(rdf.Blank)}
	return ID(b.g.entries.length - 1)
}

// Typed interns a literal with a datatype.
func (b *Builder) Typed(lexical string, datatype ID) ID {
	return b.g.intern(rdf.Literal, lexical, datatype)
}

// Tagged interns a literal with a lower-case language tag.
func (b *Builder) Tagged(lexical, language string) ID {
	return b.g.intern(rdf.Literal, lexical, b.g.intern(languageTag, language, None))
}

// Add records a statement, and reports whether the graph is still within its limits.
func (b *Builder) Add(s Statement) bool {
	*b.g.statements.extend() = s
	return b.g.statements.length <= limits.Triples && int64(b.g.copied) <= limits.ExpandedBytes
}

// Next is the Ref that the next statement will have.
func (b *Builder) Next() Ref { return Ref(b.g.statements.length) }

// LimitMessage says why Add returned false.
func (b *Builder) LimitMessage() string {
	if b.g.statements.length > limits.Triples {
		return "the data has more triples than the limit of " + diag.Number(limits.Triples)
	}
	return "written out in full, the names in the data pass the limit of " + diag.Number(limits.ExpandedBytes>>20) + " MiB"
}

// Graph indexes the statements by subject. The builder is spent afterwards.
func (b *Builder) Graph() *Graph {
	g := b.g
	g.Type, g.repeats, g.firstUse = g.LookupIRI(rdf.Type), nil, nil
	g.byObject, g.byPredicate = reverseIndex{}, reverseIndex{}
	g.indexLabels()
	g.starts = make([]uint32, g.Len()+2)
	g.edges = make([]Edge, g.statements.length)

	// A counting sort, shifted by one so that filling leaves each subject's start in place.
	for page := range g.statements.pages {
		g.countSubjects(page)
	}
	for i := 2; i < len(g.starts); i++ {
		g.starts[i] += g.starts[i-1]
	}
	for page := range g.statements.pages {
		g.fileEdges(page)
	}

	var from, kept uint32
	for subject := range g.Len() {
		to := g.starts[subject+1]
		if to > from {
			kept = g.sortAndCompact(from, to, kept)
		}
		g.starts[subject+1], from = kept, to
	}
	g.edges = g.edges[:kept]
	return g
}

func (g *Graph) statementPage(page int) []Statement {
	return g.statements.pages[page][:min(pageSize, g.statements.length-page*pageSize)]
}

func (g *Graph) countSubjects(page int) {
	statements := g.statementPage(page)
	for i := range statements {
		g.starts[statements[i].Subject+2]++
	}
}

func (g *Graph) fileEdges(page int) {
	statements := g.statementPage(page)
	for i := range statements {
		s := &statements[i]
		next := &g.starts[s.Subject+1]
		g.edges[*next] = Edge{s.Predicate, s.Object, Ref(page*pageSize + i)}
		*next++
	}
}

// sortAndCompact sorts one subject's edges and moves them down to kept, each triple once.
func (g *Graph) sortAndCompact(from, to, kept uint32) uint32 {
	edges := g.edges[from:to]
	sortEdges(edges)
	for i, edge := range edges {
		if i > 0 && edge.key() == g.edges[kept-1].key() {
			g.repeats = append(g.repeats, repeat{kept - 1, edge.Ref})
			continue
		}
		g.edges[kept] = edge
		kept++
	}
	return kept
}

// sortEdges keeps equal triples in the order written.
func sortEdges(edges []Edge) {
	if len(edges) > 32 {
		slices.SortFunc(edges, func(a, b Edge) int {
			return cmp.Or(cmp.Compare(a.key(), b.key()), cmp.Compare(a.Ref, b.Ref))
		})
		return
	}
	for i := 1; i < len(edges); i++ {
		edge, j := edges[i], i
		for ; j > 0 && edges[j-1].key() > edge.key(); j-- {
			edges[j] = edges[j-1]
		}
		edges[j] = edge
	}
}
