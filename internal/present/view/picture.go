package view

import (
	"slices"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	labelLength   = 40
	missingShown  = 5
	violationsCap = 50
)

// A node's id is its term's. Literals and missing values get a node each, with an id above all terms.
type pictureNode struct {
	id          int
	kind, label string
	types       []string
	violations  []int
	// written is false for a missing value.
	written bool
	ref     graph.Ref
	at      uint32
}

type pictureEdge struct {
	source, target int
	label          string
	missing        bool
	violations     []int
	ref            graph.Ref
}

type picture struct {
	*Session
	g      *graph.Graph
	nodes  []*pictureNode
	edges  []*pictureEdge
	byTerm map[graph.ID]*pictureNode
	byRef  map[graph.Ref]*pictureEdge
}

// Picture writes the whole graph if it is small, or else what is around some nodes.
func (s *Session) Picture(w *jsonw.Writer, around []int, maxEdges int) {
	s.Result()
	p := &picture{Session: s, g: s.data.Graph, byTerm: map[graph.ID]*pictureNode{}, byRef: map[graph.Ref]*pictureEdge{}}
	partial := p.g.Triples() > 2*maxEdges || !p.addAll(maxEdges)
	if partial {
		p.addAround(around, maxEdges)
	}
	p.addViolations()
	w.Object(func() {
		jsonw.Objects(w.Key("nodes"), p.nodes, func(n *pictureNode) { p.writeNode(w, n) })
		jsonw.Objects(w.Key("edges"), p.edges, func(e *pictureEdge) { p.writeEdge(w, e) })
		w.Key("partial").Bool(partial)
	})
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
		room := len(p.edges) + max(maxEdges*2/3/len(centres), 1)
		for edges := p.g.Edges(centre); len(edges) > 0 && len(p.edges) < room; {
			values := graph.Run(edges)
			edges = edges[len(values):]
			for _, edge := range values[:min(len(values), max(maxEdges/8, 1))] {
				if !p.isLabel(edge) && len(p.edges) < room {
					p.edge(edge.Ref)
				}
			}
		}
	}
	for ref, room := graph.Ref(0), min(len(p.edges)+maxEdges/4, maxEdges); int(ref) < p.g.Statements() && len(p.edges) < room; ref++ {
		if s := p.g.Statement(ref); slices.Contains(centres, s.Object) {
			p.edge(p.g.Find(s.Subject, s.Predicate, s.Object).Ref)
		}
	}
	for _, n := range p.nodes {
		if n.id >= p.g.Len() {
			continue
		}
		for _, edge := range p.g.Edges(graph.ID(n.id)) {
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
	if len(centres) == 0 {
		centres = []graph.ID{p.g.Statement(0).Subject}
		p.eachFinding(func(_ int, finding *check.Finding) bool {
			if finding.Focus != graph.None {
				centres[0] = finding.Focus
			}
			return finding.Focus == graph.None
		})
	}
	return centres
}

func (p *picture) node(term graph.ID) *pictureNode {
	if known := p.byTerm[term]; known != nil {
		return known
	}
	n := &pictureNode{id: int(term), kind: "iri", label: diag.Clip(p.result.Name(term), 2*labelLength), written: true}
	if p.g.Kind(term) == rdf.Blank {
		n.kind = "blank"
	}
	n.ref, _ = p.g.FirstUse(term)
	for i, edge := range p.g.Edges(term) {
		if i == 0 || edge.Ref < n.ref {
			n.ref = edge.Ref
		}
		if p.isLabel(edge) && len(n.types) < missingShown {
			n.types = append(n.types, p.result.Name(edge.Object)+p.ifInferred(edge.Ref))
		}
	}
	n.at = p.g.Statement(n.ref).At(term)
	p.nodes, p.byTerm[term] = append(p.nodes, n), n
	return n
}

func (p *picture) leaf(kind, label string) *pictureNode {
	n := &pictureNode{id: p.g.Len() + len(p.nodes), kind: kind, label: diag.Clip(label, labelLength)}
	p.nodes = append(p.nodes, n)
	return n
}

func (p *picture) edge(ref graph.Ref) *pictureEdge {
	if known := p.byRef[ref]; known != nil {
		return known
	}
	s := p.g.Statement(ref)
	e := &pictureEdge{source: p.node(s.Subject).id, label: p.predicateLabel(p.g.Value(s.Predicate)) + p.ifInferred(ref), ref: ref}
	if p.g.Kind(s.Object) == rdf.Literal {
		literal := p.leaf("literal", p.result.Name(s.Object))
		literal.written, literal.ref, literal.at = true, ref, s.ObjectAt
		e.target = literal.id
	} else {
		e.target = p.node(s.Object).id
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
			if nth, isFocus := slices.BinarySearch(foci, term); isFocus && len(p.byTerm[term].violations) < violationsCap {
				p.addViolation(p.firstViolation[rule]+nth, p.result.Checker.Explain(rule, term))
			}
		}
	}
}

func (p *picture) addViolation(number int, finding *check.Finding) {
	focus := p.byTerm[finding.Focus]
	focus.violations = append(focus.violations, number)
	added := 0
	for i, ref := range finding.Evidence {
		e := p.byRef[ref]
		// The triple that only makes a node count is shown by the node itself.
		onlyAnchors := i == 0 && finding.Anchored
		if e == nil && !onlyAnchors && added < 2*missingShown {
			e = p.edge(ref)
			added++
		}
		if e != nil && !onlyAnchors {
			e.violations = append(e.violations, number)
		}
	}
	for _, missing := range p.result.Missing(finding, missingShown) {
		p.addMissing(number, missing)
	}
}

func (p *picture) addMissing(number int, m explain.Missing) {
	e := &pictureEdge{source: p.node(m.Subject).id, label: p.predicateLabel(m.Property), missing: true, violations: []int{number}}
	switch {
	case m.Object != graph.None && p.g.Kind(m.Object) != rdf.Literal:
		e.target = p.node(m.Object).id
	case m.Object != graph.None:
		e.target = p.leaf("missing", p.result.Name(m.Object)).id
	case m.Classes != nil:
		e.target = p.leaf("missing", diag.Series(p.result.Names.IRIs(m.Classes), "or")).id
	default:
		e.target = p.leaf("missing", "?").id
	}
	p.edges = append(p.edges, e)
}

func (p *picture) writeNode(w *jsonw.Writer, n *pictureNode) {
	w.Key("id").Int(n.id)
	w.Key("kind").String(n.kind)
	w.Key("label").String(n.label)
	w.Key("types").Strings(n.types)
	w.Key("violations").Ints(n.violations)
	if !n.written {
		w.Key("range").Null()
		return
	}
	w.Key("range").Object(func() { writeRange(w, p.dataFile(), p.data.TermMark(n.ref, n.at)) })
}

func (p *picture) writeEdge(w *jsonw.Writer, e *pictureEdge) {
	w.Key("source").Int(e.source)
	w.Key("target").Int(e.target)
	w.Key("label").String(e.label)
	w.Key("missing").Bool(e.missing)
	w.Key("violations").Ints(e.violations)
	if e.missing {
		w.Key("range").Null()
		return
	}
	file, span := p.data.Mark(e.ref)
	w.Key("range").Object(func() { writeRange(w, file, span) })
}
