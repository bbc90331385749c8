package view

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	labelLength    = 40
	missingShown   = 5
	mostViolations = 50
)

// Picture is a graph to draw. It is Partial if it is only a neighbourhood.
type Picture struct {
	Nodes   []*PictureNode
	Edges   []*PictureEdge
	Partial bool
}

// NodeKind tells how a node is drawn.
type NodeKind string

// The kinds of node.
const (
	IRINode     NodeKind = "iri"
	BlankNode   NodeKind = "blank"
	LiteralNode NodeKind = "literal"
	MissingNode NodeKind = "missing"
)

// PictureNode has the ID of its term. Literals and missing values get a node each, with an ID above all terms.
type PictureNode struct {
	ID    int
	Kind  NodeKind
	Label string
	// Types are its classes. A type triple is an edge only where it is a violation.
	Types []string
	// Violations are those that it is the focus of.
	Violations []int
	// Range is where it is written, and null for a missing value.
	Range *Range
}

// PictureEdge is a triple. One that is Missing has no Range.
type PictureEdge struct {
	Source, Target int
	Label          string
	Missing        bool
	Violations     []int
	Range          *Range
}

type picture struct {
	*Session
	g      *graph.Graph
	nodes  []*PictureNode
	edges  []*PictureEdge
	byTerm map[graph.ID]*PictureNode
	byRef  map[graph.Ref]*PictureEdge
}

// Picture is the whole graph if it has at most maxEdges edges, or else what is around some nodes.
//
//bridge:method picture
func (s *Session) Picture(around []int, maxEdges int) Picture {
	s.Result()
	p := &picture{Session: s, g: s.data.Graph, byTerm: map[graph.ID]*PictureNode{}, byRef: map[graph.Ref]*PictureEdge{}}
	partial := p.g.Triples() > 2*maxEdges || !p.addAll(maxEdges)
	if partial {
		p.addAround(around, maxEdges)
	}
	p.addViolations()
	return Picture{p.nodes, p.edges, partial}
}

// isLabel reports whether a triple is drawn as a line in its subject's node.
func (p *picture) isLabel(edge graph.Edge) bool {
	return edge.Predicate == p.g.Type && p.g.Kind(edge.Object) == rdf.IRI
}

func (p *picture) addAll(maxEdges int) (fits bool) {
	var refs []graph.Ref
	drawn := 0
	for subject := range graph.ID(p.g.Len()) {
		for _, edge := range p.g.Edges(subject) {
			if refs = append(refs, edge.Ref); !p.isLabel(edge) {
				drawn++
			}
		}
	}
	if drawn > maxEdges {
		return false
	}
	slices.Sort(refs)
	for _, ref := range refs {
		s := p.g.Statement(ref)
		if p.node(s.Subject); !p.isLabel(graph.Edge{Predicate: s.Predicate, Object: s.Object}) {
			p.edge(ref)
		}
	}
	return true
}

// addAround draws what the centres point to, what points to them, and the links among all those.
func (p *picture) addAround(around []int, maxEdges int) {
	centres := p.centres(around)
	for _, centre := range centres {
		p.node(centre)
		limit := len(p.edges) + max(maxEdges*2/3/len(centres), 1)
		for edges := p.g.Edges(centre); len(edges) > 0 && len(p.edges) < limit; {
			values := graph.Run(edges)
			edges = edges[len(values):]
			for _, edge := range values[:min(len(values), max(maxEdges/8, 1))] {
				if !p.isLabel(edge) && len(p.edges) < limit {
					p.edge(edge.Ref)
				}
			}
		}
	}
	for ref, limit := graph.Ref(0), min(len(p.edges)+maxEdges/4, maxEdges); int(ref) < p.g.Statements() && len(p.edges) < limit; ref++ {
		if s := p.g.Statement(ref); slices.Contains(centres, s.Object) {
			p.edge(p.g.Find(s.Subject, s.Predicate, s.Object).Ref)
		}
	}
	for _, n := range p.nodes {
		if n.ID >= p.g.Len() {
			continue
		}
		for _, edge := range p.g.Edges(graph.ID(n.ID)) {
			if len(p.edges) < maxEdges && p.byTerm[edge.Object] != nil && !p.isLabel(edge) {
				p.edge(edge.Ref)
			}
		}
	}
}

// centres falls back on the first focus node, and then on the first subject.
func (p *picture) centres(around []int) (centres []graph.ID) {
	for _, id := range around[:min(len(around), 8)] {
		if id > 0 && id < p.g.Len() && p.g.Kind(graph.ID(id)) != rdf.Literal {
			if _, used := p.g.FirstUse(graph.ID(id)); used {
				centres = append(centres, graph.ID(id))
			}
		}
	}
	if len(centres) > 0 {
		return centres
	}
	for violation := range p.result.Violations {
		if finding, _ := p.finding(violation); finding.Focus != graph.None {
			return []graph.ID{finding.Focus}
		}
	}
	return []graph.ID{p.g.Statement(0).Subject}
}

func (p *picture) node(term graph.ID) *PictureNode {
	if known := p.byTerm[term]; known != nil {
		return known
	}
	n := &PictureNode{ID: int(term), Kind: IRINode, Label: diag.Clip(p.result.Name(term), 2*labelLength)}
	if p.g.Kind(term) == rdf.Blank {
		n.Kind = BlankNode
	}
	first, _ := p.g.FirstUse(term)
	for i, edge := range p.g.Edges(term) {
		if i == 0 || edge.Ref < first {
			first = edge.Ref
		}
		if p.isLabel(edge) && len(n.Types) < missingShown {
			n.Types = append(n.Types, p.result.Name(edge.Object)+p.ifInferred(edge.Ref))
		}
	}
	n.Range = p.termRange(first, p.g.Statement(first).At(term))
	p.nodes, p.byTerm[term] = append(p.nodes, n), n
	return n
}

func (p *picture) termRange(ref graph.Ref, at uint32) *Range {
	return new(RangeOf(p.dataFile(), p.data.TermMark(ref, at)))
}

func (p *picture) leaf(kind NodeKind, label string) *PictureNode {
	n := &PictureNode{ID: p.g.Len() + len(p.nodes), Kind: kind, Label: diag.Clip(label, labelLength)}
	p.nodes = append(p.nodes, n)
	return n
}

func (p *picture) edge(ref graph.Ref) *PictureEdge {
	if known := p.byRef[ref]; known != nil {
		return known
	}
	s := p.g.Statement(ref)
	e := &PictureEdge{Source: p.node(s.Subject).ID, Label: p.predicateLabel(p.g.Value(s.Predicate)) + p.ifInferred(ref)}
	e.Range = new(RangeOf(p.data.Mark(ref)))
	if p.g.Kind(s.Object) == rdf.Literal {
		literal := p.leaf(LiteralNode, p.result.Name(s.Object))
		literal.Range = p.termRange(ref, s.ObjectAt)
		e.Target = literal.ID
	} else {
		e.Target = p.node(s.Object).ID
	}
	p.edges, p.byRef[ref] = append(p.edges, e), e
	return e
}

func (p *picture) ifInferred(ref graph.Ref) string {
	if p.g.Derivation(ref) != nil {
		return " (inferred)"
	}
	return ""
}

func (p *picture) predicateLabel(iri string) string {
	if iri == rdf.Type {
		return "a"
	}
	return diag.Clip(p.result.Names.IRI(iri), 2*labelLength)
}

// addViolations marks those whose focus is drawn.
func (p *picture) addViolations() {
	var drawn []graph.ID
	for term := range p.byTerm {
		drawn = append(drawn, term)
	}
	slices.Sort(drawn)
	for rule := range p.result.Description.Rules {
		count := p.result.Outcome(rule).Violations
		if count == 0 {
			continue
		}
		foci := p.result.Checker.Foci(rule, count)
		for _, term := range drawn {
			if nth, isFocus := slices.BinarySearch(foci, term); isFocus && len(p.byTerm[term].Violations) < mostViolations {
				p.addViolation(p.firstViolation[rule]+nth, p.result.Checker.Explain(rule, term))
			}
		}
	}
}

func (p *picture) addViolation(number int, finding *check.Finding) {
	focus := p.byTerm[finding.Focus]
	focus.Violations = append(focus.Violations, number)
	added := 0
	for i, ref := range finding.Evidence {
		e := p.byRef[ref]
		// The triple that only makes the node a target of the rule is shown by the node itself.
		onlyTargets := i == 0 && finding.Anchored
		if e == nil && !onlyTargets && added < 2*missingShown {
			e = p.edge(ref)
			added++
		}
		if e != nil && !onlyTargets {
			e.Violations = append(e.Violations, number)
		}
	}
	for _, missing := range p.result.Missing(finding, missingShown) {
		p.addMissing(number, missing)
	}
}

func (p *picture) addMissing(number int, m explain.Missing) {
	e := &PictureEdge{Source: p.node(m.Subject).ID, Label: p.predicateLabel(m.Property), Missing: true, Violations: []int{number}}
	if m.Object != graph.None && p.g.Kind(m.Object) != rdf.Literal {
		e.Target = p.node(m.Object).ID
	} else {
		e.Target = p.leaf(MissingNode, p.missingLabel(m)).ID
	}
	p.edges = append(p.edges, e)
}

func (p *picture) missingLabel(m explain.Missing) string {
	switch {
	case m.Object != graph.None:
		return p.result.Name(m.Object)
	case m.Classes != nil:
		return diag.Series(p.result.Names.IRIs(m.Classes), "or")
	}
	return "?"
}
