// Package chase proves things about rules by building the graph that they call for.
//
// It starts from an assumption and adds what the rules require, with unknowns for the
// terms that must exist. Where a rule leaves a choice, a search tries each alternative. If
// every branch ends in a clash, the assumption is refuted, and each fact remembers the rules
// that it came from. If a branch runs out of things to add, its graph is a model.
// A saturation makes no choice, so all that it adds follows from the assumption.
package chase

import (
	"cmp"
	"slices"

	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// A step is about one look at a stored fact. To store one counts as several.
const stepsPerFact = 4

// program is the compiled rules.
type program struct {
	constants map[rdf.Term]node
	// terms has the constants by their nodes.
	terms   []rdf.Term
	rdfType node
	// clauses has nil for a rule that the chase leaves out.
	clauses             []*clause
	booleans            *clause
	onEdge              map[triggerKey][]trigger
	onType              map[node][]trigger
	onResource, atStart []*clause
}

// Prover answers one question at a time about a list of rules.
type Prover struct {
	*program

	// The graph under construction. The trail undoes every change to it.
	nodes       []*vertex
	edges       []edge
	index       map[triple][]int32
	lowerBounds map[triple][]lowerBound
	// resources are the nodes known to be IRIs or blank nodes of the graph.
	resources, kept []node
	whyKept         causes
	// The pending conclusions that need nothing but adding, those that need a choice, and those that need new nodes.
	deterministic, disjunctive, generating queue
	clashed                                bool
	trail                                  []func()

	// The question in hand.
	Effort
	steps  int
	uses   func(rule int) bool
	goal   func() (causes, bool)
	accept ModelCheck
	clash  causes
	// saturating is set where no choice is made, so that neither the trail nor causes are needed.
	saturating bool
	// guessed is set once the search has taken a step that does not follow from the rules.
	guessed  bool
	firstUse map[int32]int

	// changes counts the facts that were news.
	changes int
	clock   int32
	edgeIDs []int32
}

// Effort bounds one search.
type Effort struct {
	Steps int
	// Unknowns bounds the nodes made up on one branch.
	Unknowns int
	// Keep, unless 0, makes the search look for a finite model: it makes witnesses for no
	// more unknowns than this, and merges the rest with them.
	Keep int
}

// ModelCheck accepts or refuses a model, and says how many steps that took.
type ModelCheck func(*Model) (accepted bool, steps int)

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

// New takes the formula of each rule. A rule whose formula is nil, or has a part
// that the chase does not support, is never assumed and never proved.
func New(formulas []logic.Formula) *Prover {
	p := &Prover{
		program: &program{constants: map[rdf.Term]node{}, terms: []rdf.Term{none: {}}, onEdge: map[triggerKey][]trigger{}, onType: map[node][]trigger{}},
		nodes:   []*vertex{none: {}}, index: map[triple][]int32{}, lowerBounds: map[triple][]lowerBound{},
	}
	p.rdfType = p.constant(rdf.NewIRI(rdf.Type))
	p.booleans = &clause{rule: int32(FourBooleans), variables: 1}
	for _, lexical := range xsd.Booleans {
		boolean := p.constant(rdf.NewLiteral(lexical, rdf.XSDBoolean))
		p.booleans.options = append(p.booleans.options, option{atom{firstVariable, 0, slot(boolean)}, true})
	}
	for i, formula := range formulas {
		p.clauses = append(p.clauses, p.compile(i, formula))
	}
	typesVary := slices.ContainsFunc(p.clauses, p.concludesAnyType)
	for i, c := range p.clauses {
		if c == nil {
			continue
		}
		p.install(c)
		// A closed list of classes decides each type by itself, as long as all types are constants.
		if !typesVary && len(c.premise) == 1 && node(c.premise[0][1]) == p.rdfType {
			continue
		}
		if bound := p.compile(i, valueBound(formulas[i])); bound != nil {
			bound.redundant = true
			p.install(bound)
		}
	}
	return p
}

// Mentions reports whether a rule or an earlier question names a term.
func (p *Prover) Mentions(term rdf.Term) bool { return p.constants[term] != none }

// Populate asks whether a graph can have an instance of each class, under the
// rules that uses picks. Without a check of models it looks for a proof only.
func (p *Prover) Populate(classes []string, uses func(rule int) bool, effort Effort, accept ModelCheck) Answer {
	types := make([]node, len(classes))
	for i, class := range classes {
		types[i] = p.constant(rdf.NewIRI(class))
	}
	return p.run(uses, effort, accept, func(why causes) {
		for _, class := range types {
			p.addEdge(triple{p.unknown(none), p.rdfType, class}, why)
		}
	})
}

func (p *Prover) run(uses func(rule int) bool, effort Effort, accept ModelCheck, assume func(why causes)) Answer {
	p.Effort, p.steps, p.uses, p.accept = effort, effort.Steps, uses, accept
	p.goal, p.guessed, p.firstUse, p.clock = nil, false, map[int32]int{}, 0
	defer p.backtrack(0)
	p.scheduleUnconditional()
	assume(causes{int32(Assumption)})

	result := p.search(0)
	answer := Answer{Accepted: result == complete, Steps: effort.Steps - p.steps}
	if result == closed && !p.guessed {
		answer.Proof = p.proof()
	}
	return answer
}

func (p *Prover) scheduleUnconditional() {
	for _, c := range p.atStart {
		p.schedule(c, make([]node, c.variables), nil)
	}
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
