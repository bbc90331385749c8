// Package chase works out what follows from some triple patterns on every graph that is
// consistent with a description. It applies the rules' formulas to the patterns as if they
// were data. It may stop early, and then knows less; what it knows is always true.
package chase

import (
	"slices"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Kinds is a set of sorts of term.
type Kinds uint8

// The sorts.
const (
	IRI Kinds = 1 << iota
	Blank
	Literal
	Resource = IRI | Blank
)

// Node is a term of the graph, of which some things are known.
type Node struct {
	Kinds Kinds
	// Datatype is set for a literal whose datatype is known.
	Datatype string
	// Options, unless nil, are the only terms that it can be.
	Options []rdf.Term

	// depth counts the steps from the patterns to a node that the rules only promise.
	depth      int
	mergedInto *Node
}

func (n *Node) current() *Node {
	for n.mergedInto != nil {
		n = n.mergedInto
	}
	return n
}

type fact [3]*Node

// Instance is patterns and their consequences.
type Instance struct {
	// Impossible is set if no consistent graph matches the patterns. Nothing else counts then.
	Impossible bool

	prover             *Prover
	nodes              map[logic.Term]*Node
	facts              []fact
	known              map[fact]bool
	byPredicate        map[*Node][]fact
	most               map[[2]*Node]int
	changes, mostFacts int
}

// Node is what a variable or a constant stands for.
func (in *Instance) Node(term logic.Term) *Node {
	if n := in.nodes[term]; n != nil {
		return n.current()
	}
	n := &Node{Kinds: Resource | Literal}
	if c := term.Constant; term.Variable == "" {
		n.Kinds, n.Datatype, n.Options = kindsOf(c), c.Datatype, []rdf.Term{c}
	}
	in.nodes[term] = n
	return n
}

func kindsOf(constant rdf.Term) Kinds {
	if constant.Kind == rdf.IRI {
		return IRI
	}
	return Literal
}

// Most is the lowest known bound on the values of a subject's property.
func (in *Instance) Most(subject, property logic.Term) (count int, bounded bool) {
	count, bounded = in.most[[2]*Node{in.Node(subject), in.Node(property)}]
	return count, bounded
}

func (in *Instance) add(f fact) {
	in.narrow(f[0], Node{Kinds: Resource})
	in.narrow(f[1], Node{Kinds: IRI})
	if in.index(f) {
		in.changes++
	}
}

func (in *Instance) index(f fact) (isNew bool) {
	if f = (fact{f[0].current(), f[1].current(), f[2].current()}); in.known[f] {
		return false
	}
	in.known[f], in.facts, in.byPredicate[f[1]] = true, append(in.facts, f), append(in.byPredicate[f[1]], f)
	return true
}

// narrow adds to what is known of a node.
func (in *Instance) narrow(n *Node, to Node) {
	n = n.current()
	before := *n
	n.Kinds &= to.Kinds
	if to.Datatype != "" {
		if n.Datatype != "" && n.Datatype != to.Datatype {
			n.Kinds = 0
		}
		n.Datatype = to.Datatype
	}
	if n.Options == nil {
		n.Options = to.Options
	}
	if n.Options != nil {
		in.prover.spend(len(n.Options) * max(len(to.Options), 1) / 8)
		n.Options = slices.DeleteFunc(slices.Clone(n.Options), func(t rdf.Term) bool {
			return n.Kinds&kindsOf(t) == 0 || n.Datatype != "" && t.Datatype != n.Datatype || to.Options != nil && !slices.Contains(to.Options, t)
		})
		n.Kinds = 0
		for _, option := range n.Options {
			n.Kinds |= kindsOf(option)
		}
	}
	if n.Kinds != before.Kinds || n.Datatype != before.Datatype || len(n.Options) != len(before.Options) {
		in.changes++
	}
	if n.Kinds == 0 {
		in.fail()
	} else if len(n.Options) == 1 {
		in.merge(n, in.Node(logic.Term{Constant: n.Options[0]}))
	}
}

func (in *Instance) fail() {
	in.Impossible = true
	in.changes++
}

func (in *Instance) merge(a, b *Node) {
	if a, b = a.current(), b.current(); a == b {
		return
	}
	a.mergedInto, b.depth = b, min(a.depth, b.depth)
	in.changes++
	facts := in.facts
	in.prover.spend(len(facts))
	in.facts, in.known, in.byPredicate = nil, map[fact]bool{}, map[*Node][]fact{}
	for _, f := range facts {
		in.index(f)
	}
	in.narrow(b, *a)
}

// binding gives nodes to the variables of a formula or of a goal.
type binding map[string]*Node

// resolve is nil for a variable that has no node yet.
func (in *Instance) resolve(term logic.Term, b binding) *Node {
	if term.Variable == "" {
		return in.Node(term)
	}
	if n := b[term.Variable]; n != nil {
		return n.current()
	}
	return nil
}

// match visits each way to extend a binding so that the triples are facts, until visit returns false.
func (in *Instance) match(triples []logic.Triple, b binding, visit func() bool) bool {
	if len(triples) == 0 {
		return visit()
	}
	terms := [3]logic.Term{triples[0].Subject, triples[0].Predicate, triples[0].Object}
	wanted, candidates := fact{}, in.facts
	for i, term := range terms {
		wanted[i] = in.resolve(term, b)
	}
	if wanted[1] != nil {
		candidates = in.byPredicate[wanted[1]]
	}
	if !in.prover.spend(1 + len(candidates)) {
		return false
	}
	for _, f := range candidates {
		if wanted[0] != nil && wanted[0] != f[0] || wanted[2] != nil && wanted[2] != f[2] {
			continue
		}
		fits := true
		for i, term := range terms {
			if wanted[i] == nil && b[term.Variable] == nil {
				b[term.Variable] = f[i]
			}
			fits = fits && in.resolve(term, b) == f[i]
		}
		goOn := !fits || in.match(triples[1:], b, visit)
		for i, term := range terms {
			if wanted[i] == nil {
				delete(b, term.Variable)
			}
		}
		if !goOn {
			return false
		}
	}
	return true
}

func (in *Instance) has(triples []logic.Triple, b binding) (found bool) {
	in.match(triples, b, func() bool {
		found = true
		return false
	})
	return found
}

// Entails reports whether the goal is sure to match. The fixed variables stand for
// what they do in the patterns; any others may take any value.
func (in *Instance) Entails(goal []logic.Triple, fixed []string) bool {
	b := binding{}
	for _, variable := range fixed {
		b[variable] = in.Node(logic.Var(variable))
	}
	return in.has(goal, b)
}
