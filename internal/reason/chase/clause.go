package chase

import (
	"slices"

	"rddplayground/internal/constraint/logic"
)

// slot is a place in a clause: a constant's node, or -1-i for the variable i.
type slot int32

func (s slot) variable() (index int, is bool) { return int(-1 - s), s < 0 }

// atom is a subject, a predicate and an object.
type atom [3]slot

// form is the shape of a conclusion.
type form uint8

const (
	// oneOf holds if one of the options does. Without options it is false.
	oneOf form = iota
	// exists holds if the pattern has a match.
	exists
	hasTrait
	atLeast
	atMost
)

// option is a triple or, if equal is set, says that its subject is its object.
type option struct {
	atom
	equal bool
}

// clause is a formula in the shape that the chase runs: every match of the premise owes the conclusion.
type clause struct {
	rule      int32
	variables int
	premise   []atom
	// everyResource stands for the premise "the first variable is an IRI or a blank node of the graph".
	everyResource bool

	form    form
	options []option
	// pattern belongs to exists, and different has those of its slots that must differ.
	pattern   []atom
	different []slot
	// counted is the triple whose objects atLeast and atMost count, or whose object has the trait.
	counted atom
	count   int
	trait   trait
}

type compiler struct {
	*Prover
	clause
	slots map[string]slot
}

// compile is nil for a formula that has no such shape. To leave out a rule is sound: it only proves less.
func (p *Prover) compile(rule int, formula logic.Formula) *clause {
	c := &compiler{Prover: p, clause: clause{rule: int32(rule)}, slots: map[string]slot{}}
	var guards []logic.Test
	if all, is := asImplication(formula); is {
		for _, part := range all.Premise {
			switch part := part.(type) {
			case logic.Triple:
				c.premise = append(c.premise, c.atom(part))
			case logic.Test:
				guards = append(guards, part)
			default:
				return nil
			}
		}
		formula = all.Conclusion
	}
	if !c.conclusion(formula) || !c.absorb(guards) {
		return nil
	}
	c.variables = len(c.slots)
	return &c.clause
}

// asImplication turns a POSC with one condition, "no match of these triples lacks that",
// into "every match has it". It takes any other implication as it is.
func asImplication(formula logic.Formula) (all logic.ForAll, is bool) {
	if not, is := formula.(logic.Not); is {
		ground, is := not.Formula.(logic.And)
		return logic.ForAll{Premise: ground, Conclusion: logic.Or{}}, is
	}
	all, is = formula.(logic.ForAll)
	if alternatives, isOr := all.Conclusion.(logic.Or); !isOr || len(alternatives) > 0 {
		return all, is
	}
	for i, part := range all.Premise {
		switch part := part.(type) {
		case logic.Not:
			all.Conclusion = part.Formula
		case logic.Distinct:
			all.Conclusion = logic.Equal(part)
		default:
			continue
		}
		all.Premise = slices.Concat(all.Premise[:i], all.Premise[i+1:])
		break
	}
	return all, true
}

func (c *compiler) slot(term logic.Term) slot {
	if term.Variable == "" {
		return slot(c.constant(term.Constant))
	}
	if _, known := c.slots[term.Variable]; !known {
		c.slots[term.Variable] = slot(-1 - len(c.slots))
	}
	return c.slots[term.Variable]
}

func (c *compiler) atom(t logic.Triple) atom {
	return atom{c.slot(t.Subject), c.slot(t.Predicate), c.slot(t.Object)}
}

func (c *compiler) conclusion(formula logic.Formula) bool {
	switch f := formula.(type) {
	case logic.AtLeast:
		c.form, c.counted, c.count = atLeast, c.atom(f.Body.(logic.Triple)), f.Count
	case logic.AtMost:
		c.form, c.counted, c.count = atMost, c.atom(f.Body.(logic.Triple)), f.Count
		c.premise = append(c.premise, c.counted)
	case logic.Test:
		c.form, c.counted[2], c.trait = hasTrait, c.slot(f.Term), traitOf(f)
		return f.Term.Variable != "" // only a term of the graph has traits
	case logic.Exists:
		shadows := func(variable logic.Term) bool { return c.slots[variable.Variable] != 0 }
		return !slices.ContainsFunc(f.Variables, shadows) && c.existence(f.Body)
	case logic.Or:
		return !slices.ContainsFunc(f, func(part logic.Formula) bool { return !c.option(part) })
	default:
		return c.option(f)
	}
	return true
}

func (c *compiler) option(formula logic.Formula) bool {
	switch f := formula.(type) {
	case logic.Triple:
		c.options = append(c.options, option{atom: c.atom(f)})
	case logic.Equal:
		c.options = append(c.options, option{atom{c.slot(f.Left), 0, c.slot(f.Right)}, true})
	default:
		return false
	}
	return true
}

func (c *compiler) existence(body logic.And) bool {
	c.form = exists
	for _, part := range body {
		// Predicates are always constants in the graph under construction.
		if triple, is := part.(logic.Triple); is && triple.Predicate.Variable == "" {
			c.pattern = append(c.pattern, c.atom(triple))
		} else if pair, is := part.(logic.Distinct); is && c.different == nil {
			c.different = []slot{c.slot(pair.Left), c.slot(pair.Right)}
		} else {
			return false
		}
	}
	return true
}

// absorb takes the two tests that rules have in their premises.
func (c *compiler) absorb(guards []logic.Test) bool {
	if len(guards) != 1 {
		return len(guards) == 0
	}
	guard := guards[0]
	if guard.Property == logic.IsResource && len(c.premise) == 0 {
		c.everyResource = true
		return true
	}
	// The trait says no more than "well formed, if of this datatype".
	return guard.Property == logic.HasDatatype && c.form == hasTrait && c.trait.wellFormed == guard.Datatype && c.counted[2] == c.slot(guard.Term)
}

// trigger is an atom of a premise that a new edge may match.
type trigger struct {
	*clause
	at int
}

// triggerKey has the class that the premise wants of the atom's subject, and the atom's predicate. Either may be none.
type triggerKey struct{ class, predicate node }

// install makes the edges that can match a clause's premise find it.
func (p *Prover) install(c *clause) {
	switch {
	case c.everyResource:
		p.onResource = append(p.onResource, c)
	case len(c.premise) == 0:
		p.atStart = append(p.atStart, c)
	}
	classes := map[slot]node{}
	for _, a := range c.premise {
		if node(a[1]) == p.rdfType && a[2] >= 0 {
			classes[a[0]] = node(a[2])
		}
	}
	for i, a := range c.premise {
		if node(a[1]) == p.rdfType && a[2] >= 0 {
			p.onType[node(a[2])] = append(p.onType[node(a[2])], trigger{c, i})
			continue
		}
		key := triggerKey{classes[a[0]], node(max(a[1], slot(none)))}
		p.onEdge[key] = append(p.onEdge[key], trigger{c, i})
	}
}
