package chase

import (
	"maps"
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// The chase need not end: every person may have a parent. These bound what one run promises.
const (
	deepest                     = 4
	spareFacts, factsPerPattern = 30, 6
)

// dependency is a formula as "wherever these triples match, that holds".
type dependency struct {
	rule       int
	triples    []logic.Triple
	test       *logic.Test
	conclusion logic.Formula
	// promises is set if the conclusion may bring in new nodes.
	promises bool
}

// Prover chases with the rules of one description, within one budget.
type Prover struct {
	all, active []dependency
	fired       map[int]bool
	steps       int
}

// NewProver leaves out USER rules and anti-keys, which only makes it know less.
func NewProver(all []*constraint.Rule, steps int) *Prover {
	p := &Prover{steps: steps, fired: map[int]bool{}}
	for i, rule := range all {
		if rule.Kind == constraint.User || rule.Kind == constraint.AntiKey {
			continue
		}
		d := dependency{rule: i, conclusion: rule.Formula()}
		if forAll, ok := d.conclusion.(logic.ForAll); ok {
			d.conclusion, d.triples = forAll.Conclusion, triplesIn(forAll.Premise)
			for _, part := range forAll.Premise {
				if test, ok := part.(logic.Test); ok {
					d.test = &test
				}
			}
			if most, ok := d.conclusion.(logic.AtMost); ok {
				d.triples = append(d.triples, most.Body.(logic.Triple))
			}
		}
		if least, ok := d.conclusion.(logic.AtLeast); ok {
			d.conclusion = logic.Exists{Variables: []logic.Term{least.Variable}, Body: logic.And{least.Body}}
		}
		_, d.promises = d.conclusion.(logic.Exists)
		p.all = append(p.all, d)
	}
	p.active = p.all
	return p
}

func triplesIn(conjunction logic.And) (triples []logic.Triple) {
	for _, part := range conjunction {
		if triple, ok := part.(logic.Triple); ok {
			triples = append(triples, triple)
		}
	}
	return triples
}

func (p *Prover) spend(steps int) bool {
	p.steps -= steps
	return p.steps >= 0
}

// Exhausted reports whether the budget is used up, so that there may be more to prove.
func (p *Prover) Exhausted() bool { return p.steps < 0 }

// Prove tries a claim that rests on calls of Chase. If it holds, the result is
// the indexes of rules that are enough for it, none of which can be left out.
func (p *Prover) Prove(claim func() bool) (needed []int, proved bool) {
	defer func() { p.active = p.all }()
	holds := func(with []dependency) bool {
		p.active, p.fired = with, map[int]bool{}
		return claim()
	}
	if p.Exhausted() || !holds(p.all) {
		return nil, false
	}
	kept := slices.DeleteFunc(slices.Clone(p.all), func(d dependency) bool { return !p.fired[d.rule] })
	for i := len(kept) - 1; i >= 0 && !p.Exhausted(); i-- {
		if fewer := slices.Concat(kept[:i], kept[i+1:]); holds(fewer) {
			kept = fewer
		}
	}
	for _, d := range kept {
		needed = append(needed, d.rule)
	}
	return needed, true
}

// Chase applies the rules to patterns. It promises new nodes only when nothing else is left to do.
func (p *Prover) Chase(patterns []logic.Triple) *Instance {
	in := &Instance{
		prover: p, nodes: map[logic.Term]*Node{}, known: map[fact]bool{}, byPredicate: map[*Node][]fact{}, most: map[[2]*Node]int{},
		mostFacts: spareFacts + factsPerPattern*len(patterns),
	}
	for _, t := range patterns {
		in.add(fact{in.Node(t.Subject), in.Node(t.Predicate), in.Node(t.Object)})
	}
	for in.round(false) || len(in.facts) < in.mostFacts && in.round(true) {
		continue
	}
	return in
}

// round applies either the rules that promise nodes or the others, and reports whether to go on.
func (in *Instance) round(promises bool) bool {
	start := in.changes
	for i := range in.prover.active {
		d, before := &in.prover.active[i], in.changes
		if in.Impossible || in.prover.Exhausted() {
			return false
		}
		if d.promises != promises {
			continue
		}
		for _, b := range in.triggers(d) {
			in.conclude(d.conclusion, b)
		}
		if in.changes > before {
			in.prover.fired[d.rule] = true
		}
	}
	return in.changes > start
}

func (in *Instance) triggers(d *dependency) (found []binding) {
	if d.test != nil && d.test.Property == logic.IsResource {
		seen := map[*Node]bool{}
		for _, f := range in.facts {
			for _, n := range f {
				if n.Kinds&Literal == 0 && !seen[n] {
					seen[n], found = true, append(found, binding{d.test.Term.Variable: n})
				}
			}
		}
		return found
	}
	b := binding{}
	in.match(d.triples, b, func() bool {
		if d.test == nil || in.resolve(d.test.Term, b).Datatype == d.test.Datatype {
			found = append(found, maps.Clone(b))
		}
		return in.prover.spend(8)
	})
	return found
}

func (in *Instance) conclude(conclusion logic.Formula, b binding) {
	switch f := conclusion.(type) {
	case logic.Triple:
		in.add(fact{in.resolve(f.Subject, b), in.resolve(f.Predicate, b), in.resolve(f.Object, b)})
	case logic.Equal:
		in.merge(in.resolve(f.Left, b), in.resolve(f.Right, b))
	case logic.Test:
		in.require(f, in.resolve(f.Term, b))
	case logic.Or:
		in.oneOf(f, b)
	case logic.AtMost:
		in.limit(f, b)
	case logic.Exists:
		in.promise(f, b)
	}
}

var testedKinds = map[logic.Property]Kinds{
	logic.IsIRI: IRI, logic.IsBNode: Blank, logic.IsResource: Resource, logic.IsLiteral: Literal,
	logic.HasDatatype: Literal, logic.IsWellFormed: Literal,
}

func (in *Instance) require(test logic.Test, n *Node) {
	if test.Property == logic.IsWellFormed && len(n.Options) == 1 && !xsd.Lookup(test.Datatype).Valid(n.Options[0].Value) {
		in.fail()
	}
	in.narrow(n, Node{Kinds: testedKinds[test.Property], Datatype: test.Datatype})
}

// oneOf takes what all alternatives have in common. They are equalities of one
// variable with constants, or types of one variable.
func (in *Instance) oneOf(alternatives logic.Or, b binding) {
	if len(alternatives) == 0 {
		in.fail()
		return
	}
	switch first := alternatives[0].(type) {
	case logic.Triple:
		in.narrow(in.resolve(first.Subject, b), Node{Kinds: Resource})
	case logic.Equal:
		options := make([]rdf.Term, len(alternatives))
		for i, alternative := range alternatives {
			options[i] = alternative.(logic.Equal).Right.Constant
		}
		in.narrow(in.resolve(first.Left, b), Node{Kinds: Resource | Literal, Options: options})
	}
}

// limit is called for each value of a subject.
func (in *Instance) limit(most logic.AtMost, b binding) {
	subject, property, value := in.resolve(most.Body.(logic.Triple).Subject, b), in.resolve(most.Body.(logic.Triple).Predicate, b), in.resolve(most.Variable, b)
	if known, bounded := in.most[[2]*Node{subject, property}]; !bounded || most.Count < known {
		in.most[[2]*Node{subject, property}] = most.Count
		in.changes++
	}
	constants := 0
	in.prover.spend(len(in.byPredicate[property]))
	for _, f := range in.byPredicate[property] {
		switch {
		case f[0] != subject:
		case most.Count == 1:
			in.merge(f[2], value)
		case len(f[2].Options) == 1:
			constants++
		}
	}
	if most.Count == 0 || constants > most.Count {
		in.fail()
	}
}

func (in *Instance) promise(exists logic.Exists, b binding) {
	depth, triples := 0, triplesIn(exists.Body)
	for _, n := range b {
		depth = max(depth, n.current().depth)
	}
	if depth >= deepest || len(in.facts) >= in.mostFacts || in.has(triples, b) {
		return
	}
	for _, variable := range exists.Variables {
		b[variable.Variable] = &Node{Kinds: Resource | Literal, depth: depth + 1}
	}
	for _, triple := range triples {
		in.conclude(triple, b)
	}
}
