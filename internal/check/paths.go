package check

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// A frontier of at most this many nodes is asked about its last step node by node.
// That never lists the values of a hub that many subjects lead to.
const fewNodes = 8

var byWalking = method{visit: (*Checker).visitInclusion, explain: (*Checker).explainInclusion}

func (c *Checker) explainInclusion(rule *boundRule, f *Finding) {
	if rule.direction != constraint.Subset {
		f.Terms, f.Evidence = c.walksToMissing(rule, f.Focus)
		return
	}
	end := c.walk(f.Focus, rule.others)
	f.addOffendingIf(c.g.Values(f.Focus, rule.properties[0]), func(value graph.ID) bool { return !end.reaches(value) })
}

func (c *Checker) visitInclusion(rule *boundRule, subject graph.ID, _ []graph.Edge) {
	if rule.Unchecked {
		return
	}
	values := c.g.Values(subject, rule.properties[0])
	if rule.direction == constraint.Superproperty {
		rule.record(subject, slices.ContainsFunc(c.g.Values(subject, rule.others[0]),
			func(e graph.Edge) bool { return !hasObject(values, e.Object) }))
		return
	}
	if rule.landmarks == nil && rule.walked > c.landmarkCost(rule) {
		rule.landmarks = c.newLandmarks(rule.others)
	}
	if rule.landmarks != nil {
		if violated, decided := rule.landmarks.decide(rule.direction, subject, values); decided {
			rule.record(subject, violated)
			return
		}
	}
	before := c.budget
	end := c.walk(subject, rule.others)
	rule.walked += int(before - c.budget)
	switch {
	case c.budget < 0:
		rule.refuse(OverBudget)
	case rule.direction == constraint.Subset:
		rule.record(subject, slices.ContainsFunc(values, func(e graph.Edge) bool { return !end.reaches(e.Object) }))
	default:
		reachesAny, violated := false, false
		end.each(func(node graph.ID) bool {
			reachesAny, violated = true, !hasObject(values, node)
			return !violated
		})
		if reachesAny {
			rule.record(subject, violated)
		}
	}
}

// pathEnd is the nodes that a path reaches: either listed, or one step from those listed.
type pathEnd struct {
	g        *graph.Graph
	nodes    []graph.ID
	listed   bool
	lastStep graph.ID
}

// walk is valid until the next call.
func (c *Checker) walk(subject graph.ID, steps []graph.ID) pathEnd {
	if c.walker == nil {
		c.walker = newWalker(c.g, &c.budget)
	}
	last := len(steps) - 1
	frontier := c.walker.start(subject)
	for _, step := range steps[:last] {
		frontier = c.walker.step(frontier, step)
	}
	if len(frontier.nodes) <= fewNodes {
		return pathEnd{g: c.g, nodes: frontier.nodes, lastStep: steps[last]}
	}
	return pathEnd{nodes: c.walker.step(frontier, steps[last]).sorted(), listed: true}
}

func (p *pathEnd) reaches(node graph.ID) bool {
	if p.listed {
		return contains(p.nodes, node)
	}
	return slices.ContainsFunc(p.nodes, func(from graph.ID) bool { return p.g.Has(from, p.lastStep, node) })
}

// each visits the nodes, some perhaps twice, until visit returns false.
func (p *pathEnd) each(visit func(graph.ID) bool) {
	for _, node := range p.nodes {
		if p.listed {
			if !visit(node) {
				return
			}
			continue
		}
		for _, edge := range p.g.Values(node, p.lastStep) {
			if !visit(edge.Object) {
				return
			}
		}
	}
}

// walksToMissing finds one walk to each node that a chain reaches and the subject lacks.
// It returns those nodes, and the triples of the walks.
func (c *Checker) walksToMissing(rule *boundRule, subject graph.ID) (missing []graph.ID, triples []graph.Ref) {
	type arrival struct {
		edge graph.Edge
		from int
		kept bool
	}
	arrivals, level := []arrival{{edge: graph.Edge{Object: subject}, kept: true}}, 0
	for _, step := range rule.others {
		seen, end := map[graph.ID]bool{}, len(arrivals)
		for ; level < end; level++ {
			for _, edge := range c.g.Values(arrivals[level].edge.Object, step) {
				if !seen[edge.Object] {
					seen[edge.Object] = true
					arrivals = append(arrivals, arrival{edge: edge, from: level})
				}
			}
		}
	}
	for last := level; last < len(arrivals); last++ {
		if node := arrivals[last].edge.Object; !c.g.Has(subject, rule.properties[0], node) {
			missing = append(missing, node)
			for i := last; !arrivals[i].kept; i = arrivals[i].from {
				arrivals[i].kept = true
			}
		}
	}
	listed := map[graph.Ref]bool{}
	for _, a := range arrivals[1:] {
		if a.kept && !listed[a.edge.Ref] {
			listed[a.edge.Ref] = true
			triples = append(triples, a.edge.Ref)
		}
	}
	return missing, triples
}
