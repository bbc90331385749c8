package check

import (
	"slices"

	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf/graph"
)

// valueLists are a node's values for each property of a key. None is empty.
type valueLists [][]graph.Edge

// areMany reports whether the combinations far outnumber the values.
func (v valueLists) areMany() bool {
	sum := 0
	for _, values := range v {
		sum += len(values)
	}
	product := 1
	for _, values := range v {
		if product *= len(values); product > 4*sum {
			return true
		}
	}
	return false
}

// eachCombination picks one value from each list, until visit returns false.
func (v valueLists) eachCombination(visit func(valueLists) bool) {
	if !slices.ContainsFunc(v, func(values []graph.Edge) bool { return len(values) > 1 }) {
		visit(v)
		return
	}
	picks, combination := make([]int, len(v)), make(valueLists, len(v))
	for {
		for i, pick := range picks {
			combination[i] = v[i][pick : pick+1]
		}
		if !visit(combination) {
			return
		}
		i := len(v) - 1
		for ; i >= 0 && picks[i] == len(v[i])-1; i-- {
			picks[i] = 0
		}
		if i < 0 {
			return
		}
		picks[i]++
	}
}

// tupleIndex finds a node that shares a value with given ones in each of some properties.
//
// Most nodes have few combinations of values, and each is a row in a hash table. A node
// with a thousand values in each of three properties has too many to list. Such "wide"
// nodes are found through the holders of their rarest values, which draws on the budget.
type tupleIndex struct {
	*Checker
	properties, nodes, wide []graph.ID
	// A row is a combination, its first holder and its second. Slots hold a row's number from 1.
	rows     []graph.ID
	slots    []uint32
	repeated bool

	allPostings, widePostings postings
	scratch                   valueLists
	gaveUp                    bool
}

// postings lists, for each property and value, who has it.
type postings map[[2]graph.ID][]graph.ID

func (c *Checker) newTupleIndex(properties, nodes []graph.ID) *tupleIndex {
	size := 4
	for size < 2*len(nodes) {
		size *= 2
	}
	x := &tupleIndex{
		Checker: c, properties: properties, nodes: nodes,
		slots: make([]uint32, size), rows: make([]graph.ID, 0, len(nodes)*(len(properties)+2)),
	}
	for _, node := range nodes {
		x.add(node)
	}
	return x
}

// mayShare is false if it is already certain that no two nodes share a combination.
func (x *tupleIndex) mayShare() bool { return (x.repeated || len(x.wide) > 0) && !x.gaveUp }

func (x *tupleIndex) spend(steps int) bool {
	x.gaveUp = x.gaveUp || !x.budget.Spend(steps)
	return !x.gaveUp
}

// valuesOf is valid until the next call.
func (x *tupleIndex) valuesOf(node graph.ID, properties []graph.ID) valueLists {
	x.scratch = x.scratch[:0]
	for _, property := range properties {
		x.scratch = append(x.scratch, x.g.Values(node, property))
	}
	return x.scratch
}

func (x *tupleIndex) add(node graph.ID) {
	values := x.valuesOf(node, x.properties)
	if values.areMany() {
		x.wide = append(x.wide, node)
		return
	}
	values.eachCombination(func(combination valueLists) bool {
		slot, holders := x.probe(combination)
		if holders != nil {
			if x.repeated = true; holders[1] == graph.None {
				holders[1] = node
			}
			return true
		}
		for _, value := range combination {
			x.rows = append(x.rows, value[0].Object)
		}
		x.rows = append(x.rows, node, graph.None)
		count := len(x.rows) / (len(combination) + 2)
		if *slot = uint32(count); 2*count > len(x.slots) {
			x.grow()
		}
		return true
	})
}

// probe finds a combination's two holders, or else the empty slot that it belongs in.
func (x *tupleIndex) probe(combination valueLists) (slot *uint32, holders []graph.ID) {
	var hash uint64
	for _, value := range combination {
		hash = swar.Mix(hash, uint64(value[0].Object))
	}
	width := len(combination)
search:
	for i := hash >> 32; ; i++ {
		if slot = &x.slots[i&uint64(len(x.slots)-1)]; *slot == 0 {
			return slot, nil
		}
		row := x.rows[int(*slot-1)*(width+2):]
		for j, value := range combination {
			if row[j] != value[0].Object {
				continue search
			}
		}
		return slot, row[width : width+2]
	}
}

func (x *tupleIndex) grow() {
	width := len(x.properties)
	x.slots = make([]uint32, 2*len(x.slots))
	combination := make(valueLists, width)
	for i := range combination {
		combination[i] = make([]graph.Edge, 1)
	}
	for row := range len(x.rows) / (width + 2) {
		for i := range combination {
			combination[i][0].Object = x.rows[row*(width+2)+i]
		}
		slot, _ := x.probe(combination)
		*slot = uint32(row + 1)
	}
}

// find is a node other than except that has one of the values in each property, or None.
func (x *tupleIndex) find(values valueLists, except graph.ID) (found graph.ID) {
	if values.areMany() {
		return x.search(&x.allPostings, x.nodes, values, except)
	}
	values.eachCombination(func(combination valueLists) bool {
		if _, holders := x.probe(combination); holders != nil {
			if found = holders[0]; found == except {
				found = holders[1]
			}
		}
		return found == graph.None
	})
	if found == graph.None && len(x.wide) > 0 {
		return x.search(&x.widePostings, x.wide, values, except)
	}
	return found
}

// search tries the holders of the values in the property where they are fewest.
func (x *tupleIndex) search(lists *postings, nodes []graph.ID, values valueLists, except graph.ID) graph.ID {
	if *lists == nil {
		*lists = x.newPostings(nodes)
	}
	rarest, fewest := 0, -1
	for i, property := range x.properties {
		holders := 0
		for _, value := range values[i] {
			holders += len((*lists)[[2]graph.ID{property, value.Object}])
		}
		if fewest < 0 || holders < fewest {
			rarest, fewest = i, holders
		}
	}
	tried := map[graph.ID]bool{except: true}
	for _, value := range values[rarest] {
		for _, candidate := range (*lists)[[2]graph.ID{x.properties[rarest], value.Object}] {
			if !x.spend(8) {
				return graph.None
			}
			if !tried[candidate] && x.sharesEach(candidate, values) {
				return candidate
			}
			tried[candidate] = true
		}
	}
	return graph.None
}

func (x *tupleIndex) newPostings(nodes []graph.ID) postings {
	lists := postings{}
	for _, node := range nodes {
		for _, property := range x.properties {
			for _, edge := range x.g.Values(node, property) {
				key := [2]graph.ID{property, edge.Object}
				lists[key] = append(lists[key], node)
			}
		}
	}
	return lists
}

func (x *tupleIndex) sharesEach(node graph.ID, values valueLists) bool {
	for i, property := range x.properties {
		own := x.g.Values(node, property)
		if !x.spend(4*min(len(own), len(values[i]))) || firstShared(own, values[i]) == graph.None {
			return false
		}
	}
	return true
}

func (x *tupleIndex) hasAllOf(node graph.ID, values valueLists) bool {
	for i, property := range x.properties {
		if slices.ContainsFunc(values[i], func(value graph.Edge) bool { return !x.g.Has(node, property, value.Object) }) {
			return false
		}
	}
	return true
}

// firstShared is the first object that two lists of values have in common, or None.
func firstShared(a, b []graph.Edge) graph.ID {
	if len(a) > len(b) {
		a, b = b, a
	}
	for _, edge := range a {
		if hasObject(b, edge.Object) {
			return edge.Object
		}
	}
	return graph.None
}

func hasObject(values []graph.Edge, object graph.ID) bool {
	_, found := slices.BinarySearchFunc(values, object, func(e graph.Edge, id graph.ID) int { return int(e.Object) - int(id) })
	return found
}
