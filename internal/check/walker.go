package check

import (
	"slices"

	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf/graph"
)

// nodeSet is the distinct nodes that some walks have reached.
type nodeSet struct {
	nodes    []graph.ID
	isSorted bool
	// next remembers where each step leads. It is nil for a set that is not kept.
	next map[graph.ID]*nodeSet
}

func (s *nodeSet) sorted() []graph.ID {
	if !s.isSorted {
		slices.Sort(s.nodes)
		s.isSorted = true
	}
	return s.nodes
}

const (
	// Sets from this size on are kept: walks from different subjects soon meet in a
	// dense graph, and from there on they share their work.
	keptSetSize = 16
	// keptNodes bounds the memory of that; past it the walker starts afresh.
	keptNodes = 8 << 20
)

// walker moves sets of nodes along properties.
type walker struct {
	g      *graph.Graph
	budget *Budget
	// A node is in the set being made if its stamp is the current one.
	stamps []uint32
	stamp  uint32
	// Small sets take turns in two buffers.
	buffers [2]nodeSet

	byHash   map[uint64]*nodeSet
	fromHub  map[[2]graph.ID]*nodeSet
	keptSize int
	// objects counts the distinct values of each property. A set that has them all can grow no more.
	objects map[graph.ID]int
}

func newWalker(g *graph.Graph, budget *Budget) *walker {
	w := &walker{g: g, budget: budget, stamps: make([]uint32, g.Len())}
	w.forget()
	return w
}

func (w *walker) forget() {
	w.byHash, w.fromHub, w.keptSize = map[uint64]*nodeSet{}, map[[2]graph.ID]*nodeSet{}, 0
}

func (w *walker) start(subject graph.ID) *nodeSet {
	if w.keptSize > keptNodes {
		w.forget()
	}
	w.buffers[0].nodes = append(w.buffers[0].nodes[:0], subject)
	return &w.buffers[0]
}

func (w *walker) step(from *nodeSet, property graph.ID) *nodeSet {
	if known := from.next[property]; known != nil {
		return known
	}
	if len(from.nodes) == 1 && len(w.g.Values(from.nodes[0], property)) >= keptSetSize {
		hub := [2]graph.ID{from.nodes[0], property}
		if w.fromHub[hub] == nil {
			w.fromHub[hub] = w.keep(w.expand(from, property))
		}
		return w.fromHub[hub]
	}
	to := w.expand(from, property)
	if from.next != nil || len(to.nodes) >= keptSetSize {
		to = w.keep(to)
	}
	if from.next != nil {
		from.next[property] = to
	}
	return to
}

// expand fills the buffer that from is not, and leaves its nodes stamped.
func (w *walker) expand(from *nodeSet, property graph.ID) *nodeSet {
	to := &w.buffers[0]
	if from == to {
		to = &w.buffers[1]
	}
	full := -1
	if len(from.nodes) >= keptSetSize {
		full = w.countObjects(property)
	}
	to.nodes, to.isSorted = to.nodes[:0], false
	w.stamp++
	for _, node := range from.nodes {
		values := w.g.Values(node, property)
		if len(to.nodes) == full || !w.budget.Spend(4+len(values)) {
			break
		}
		for _, edge := range values {
			if w.stamps[edge.Object] != w.stamp {
				w.stamps[edge.Object] = w.stamp
				to.nodes = append(to.nodes, edge.Object)
			}
		}
	}
	return to
}

// keep is the one lasting set with the nodes that were just stamped.
func (w *walker) keep(set *nodeSet) *nodeSet {
	var hash uint64
	for _, node := range set.nodes {
		hash += swar.Mix(swar.Mix(0, uint64(node)), 0)
	}
	unstamped := func(node graph.ID) bool { return w.stamps[node] != w.stamp }
	if known := w.byHash[hash]; known != nil && len(known.nodes) == len(set.nodes) && !slices.ContainsFunc(known.nodes, unstamped) {
		return known
	}
	w.budget.Spend(4 * len(set.nodes))
	kept := &nodeSet{nodes: slices.Clone(set.nodes), next: map[graph.ID]*nodeSet{}}
	w.byHash[hash] = kept
	w.keptSize += len(kept.nodes) + 64
	return kept
}

func (w *walker) countObjects(property graph.ID) int {
	count, known := w.objects[property]
	if known {
		return count
	}
	w.stamp++
	w.budget.Spend(w.g.Len())
	for subject := range graph.ID(w.g.Len()) {
		for _, edge := range w.g.Values(subject, property) {
			if w.stamps[edge.Object] != w.stamp {
				w.stamps[edge.Object] = w.stamp
				count++
			}
		}
	}
	if w.objects == nil {
		w.objects = map[graph.ID]int{}
	}
	w.objects[property] = count
	return count
}
