// Package chase proves things about rules by building the graph that they call for.
//
// It starts from an assumption and adds what the rules demand, with unknowns for the
// terms that must exist. Where a rule leaves a choice, it tries each way. If every
// branch ends in a clash, the assumption is refuted, and each fact remembers the rules
// that it came from. If a branch runs out of things to add, its graph is a model.
package chase

import (
	"cmp"
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// A step is about one look at a stored fact. To store one counts as several.
const stepsPerFact = 4

// Prover answers one question at a time about a list of rules.
type Prover struct {
	constants map[rdf.Term]node
	rdfType   node
	// clauses has nil for a rule that the chase leaves out.
	clauses             []*clause
	booleans            *clause
	onEdge              map[triggerKey][]trigger
	onType              map[node][]trigger
	onResource, atStart []*clause

	// The graph under construction. The trail undoes every change to it.
	nodes   []*vertex
	edges   []edge
	index   map[triple][]int32
	demands map[triple][]demand
	// resources are the nodes known to be IRIs or blank nodes of the graph.
	resources, kept []node
	whyKept         causes
	// The duties that need nothing but doing, those that need a choice, and those that need new nodes.
	certain, open, growth queue
	clashed               bool
	trail                 []func()

	// The question in hand.
	Effort
	steps  int
	uses   func(rule int) bool
	goal   func() (causes, bool)
	accept Judge
	clash  causes
	// guessed is set once the search has taken a step that does not follow from the rules.
	guessed  bool
	firstUse map[int32]int

	clock    int32
	counting []int32
}

// Effort bounds one search.
type Effort struct {
	Steps int
	// Unknowns bounds the nodes made up on one branch.
	Unknowns int
	// Keep, unless 0, makes the search look for a finite model: it lets no more unknowns
	// than this bring forth others, and folds the rest into them.
	Keep int
}

// Judge has the last word on a model, and says how many steps that took.
type Judge func(*Model) (accepted bool, steps int)

// Proof is what a refutation used.
type Proof struct {
	// Rules are indexes, in the order in which the rules came into play.
	Rules []int
	Laws  []Law
}

// Answer has a proof, or an accepted model, or neither.
type Answer struct {
	Proof    *Proof
	Accepted bool
	Steps    int
}

// New prepares the rules.
func New(all []*constraint.Rule) *Prover {
	p := &Prover{
		constants: map[rdf.Term]node{}, nodes: []*vertex{none: {}},
		onEdge: map[triggerKey][]trigger{}, onType: map[node][]trigger{},
		index: map[triple][]int32{}, demands: map[triple][]demand{},
	}
	p.rdfType = p.constant(rdf.NewIRI(rdf.Type))
	var booleans logic.Or
	for _, lexical := range Booleans {
		booleans = append(booleans, logic.Equal{Left: logic.Var("o"), Right: logic.Term{Constant: rdf.NewLiteral(lexical, rdf.XSDBoolean)}})
	}
	p.booleans = p.compile(0, booleans)

	for i, rule := range all {
		c := p.compile(i, rule.Formula())
		if p.clauses = append(p.clauses, c); c != nil {
			p.install(c)
		}
		if rule.Kind == constraint.In {
			// This follows, and spares trying every way to seat too many values.
			bound := constraint.Rule{Kind: constraint.Max, Class: rule.Class, Properties: rule.Properties, Count: len(rule.Terms)}
			p.install(p.compile(i, bound.Formula()))
		}
	}
	return p
}

// Booleans are the well-formed lexical forms of xsd:boolean.
var Booleans = []string{"true", "false", "1", "0"}

// Mentions reports whether a rule or an earlier question names a term.
func (p *Prover) Mentions(term rdf.Term) bool { return p.constants[term] != none }

// Populate asks whether a graph can have an instance of each class, under the
// rules that uses picks. Without a judge it looks for a proof only.
func (p *Prover) Populate(classes []string, uses func(rule int) bool, effort Effort, judge Judge) Answer {
	types := make([]node, len(classes))
	for i, class := range classes {
		types[i] = p.constant(rdf.NewIRI(class))
	}
	return p.run(uses, effort, judge, func(why causes) {
		for _, class := range types {
			p.addEdge(triple{p.unknown(none), p.rdfType, class}, why)
		}
	})
}

func (p *Prover) run(uses func(rule int) bool, effort Effort, judge Judge, assume func(why causes)) Answer {
	p.Effort, p.steps, p.uses, p.accept = effort, effort.Steps, uses, judge
	p.goal, p.guessed, p.firstUse, p.clock = nil, false, map[int32]int{}, 0
	defer p.backtrack(0)
	for _, c := range p.atStart {
		p.owe(c, make([]node, c.variables), nil)
	}
	assume(causes{int32(Assumption)})

	result := p.search(0)
	answer := Answer{Accepted: result == complete, Steps: effort.Steps - p.steps}
	if result == closed && !p.guessed {
		answer.Proof = p.proof()
	}
	return answer
}

func (p *Prover) proof() *Proof {
	proof := &Proof{}
	for _, cause := range p.clash {
		if cause < 0 {
			proof.Laws = append(proof.Laws, Law(cause))
		} else {
			proof.Rules = append(proof.Rules, int(cause))
		}
	}
	slices.SortFunc(proof.Rules, func(a, b int) int { return cmp.Compare(p.firstUse[int32(a)], p.firstUse[int32(b)]) })
	return proof
}
