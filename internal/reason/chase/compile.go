package chase

import (
	"math"
	"slices"

	"rddplayground/internal/constraint/logic"
)

// compiler turns one formula into a clause.
type compiler struct {
	*Prover
	clause
	// scope has the variables of the quantifiers entered so far, and slots those that have been used.
	scope []logic.Term
	slots map[string]slot
}

// compile is nil for a formula that has no such shape, in whole or in any part.
// To leave out a rule is sound: it only proves less.
func (p *Prover) compile(rule int, formula logic.Formula) *clause {
	if formula == nil {
		return nil
	}
	c := &compiler{Prover: p, clause: clause{rule: int32(rule)}, slots: map[string]slot{}}
	all := asImplication(formula)
	if !c.declare(all.Variables...) {
		return nil
	}
	var guards []logic.Test
	for _, part := range all.Premise {
		if triple, is := part.(logic.Triple); is {
			c.premise = append(c.premise, c.atom(triple))
		} else if test, is := part.(logic.Test); is {
			guards = append(guards, test)
		} else {
			return nil
		}
	}
	if !c.conclusion(all.Conclusion) || !c.absorb(guards) || !c.isSafe(all.Variables) {
		return nil
	}
	c.variables = len(c.slots)
	return &c.clause
}

// asImplication turns "no match of these triples lacks that" into "every match has it".
// A formula that is no implication gets an empty premise.
func asImplication(formula logic.Formula) logic.ForAll {
	if not, is := formula.(logic.Not); is {
		if ground, is := not.Formula.(logic.And); is {
			return logic.ForAll{Premise: ground, Conclusion: logic.Or{}}
		}
	}
	all, is := formula.(logic.ForAll)
	if !is {
		return logic.ForAll{Conclusion: formula}
	}
	if alternatives, is := all.Conclusion.(logic.Or); !is || len(alternatives) > 0 {
		return all
	}
	for i, part := range all.Premise {
		if not, is := part.(logic.Not); is {
			all.Conclusion = not.Formula
		} else if pair, is := part.(logic.Distinct); is {
			all.Conclusion = logic.Equal(pair)
		} else {
			continue
		}
		all.Premise = slices.Concat(all.Premise[:i], all.Premise[i+1:])
		break
	}
	return all
}

// declare refuses a variable that shadows another, or that has been used free.
func (c *compiler) declare(variables ...logic.Term) bool {
	for _, v := range variables {
		if _, used := c.slots[v.Variable]; used || v.Variable == "" || slices.Contains(c.scope, v) {
			return false
		}
		c.scope = append(c.scope, v)
	}
	return true
}

// isSafe reports whether no variable is free, and a match gives a value to each:
// one of the premise to the universal ones, and one of the pattern to the others.
func (c *compiler) isSafe(universal []logic.Term) bool {
	for _, v := range c.scope {
		atoms := c.pattern
		if c.form == atMost || slices.Contains(universal, v) {
			atoms = c.premise
		}
		s, used := c.slots[v.Variable]
		matched := slices.ContainsFunc(atoms, func(a atom) bool { return slices.Contains(a[:], s) })
		if !used || !matched && (!c.everyResource || s != firstVariable) {
			return false
		}
	}
	return len(c.slots) == len(c.scope)
}

func (c *compiler) slot(term logic.Term) slot {
	if term.Variable == "" {
		return slot(c.constant(term.Constant))
	}
	if _, known := c.slots[term.Variable]; !known {
		c.slots[term.Variable] = firstVariable - slot(len(c.slots))
	}
	return c.slots[term.Variable]
}

func (c *compiler) atom(t logic.Triple) atom {
	return atom{c.slot(t.Subject), c.slot(t.Predicate), c.slot(t.Object)}
}

func (c *compiler) conclusion(formula logic.Formula) (supported bool) {
	switch f := formula.(type) {
	case logic.AtLeast:
		supported = c.counting(f) && f.Count > 0
		c.form, c.pattern = atLeast, []atom{c.counted}
	case logic.AtMost:
		supported = c.counting(logic.AtLeast(f)) && f.Count >= 0 && f.Count < math.MaxInt
		c.form, c.premise = atMost, append(c.premise, c.counted)
	case logic.Test:
		c.form, c.counted[2] = satisfies, c.slot(f.Term)
		c.constraint, supported = constraintOf(f)
		supported = supported && f.Term.Variable != "" // only a term of the graph has constraints
	case logic.Exists:
		supported = c.declare(f.Variables...) && c.existence(f.Body)
	case logic.Or:
		supported = !slices.ContainsFunc(f, func(part logic.Formula) bool { return !c.option(part) })
	case logic.Triple, logic.Equal:
		supported = c.option(f)
	case logic.And, logic.Not, logic.ForAll, logic.Distinct, logic.Reaches, logic.Atom, logic.Quoted:
		// No clause has such a conclusion.
	}
	return supported
}

// counting takes a count of the objects of one subject and predicate, and no other count.
func (c *compiler) counting(f logic.AtLeast) bool {
	t, is := f.Body.(logic.Triple)
	if !is || t.Object != f.Variable || t.Subject == f.Variable || t.Predicate == f.Variable || !c.declare(f.Variable) {
		return false
	}
	c.counted, c.count = c.atom(t), f.Count
	return true
}

func (c *compiler) option(formula logic.Formula) bool {
	if triple, is := formula.(logic.Triple); is {
		c.options = append(c.options, option{atom: c.atom(triple)})
	} else if pair, is := formula.(logic.Equal); is {
		c.options = append(c.options, option{atom{c.slot(pair.Left), 0, c.slot(pair.Right)}, true})
	} else {
		return false
	}
	return true
}

func (c *compiler) existence(body logic.And) bool {
	c.form = exists
	for _, part := range body {
		// The search for a model makes up no predicates.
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

// absorb takes the two tests that a premise may have.
func (c *compiler) absorb(guards []logic.Test) bool {
	if datatype := c.constraint.wellFormed; datatype != "" {
		// The constraint says "well formed, if of this datatype", so it needs just that condition.
		return len(guards) == 1 && guards[0].Property == logic.HasDatatype && guards[0].Datatype == datatype && c.slot(guards[0].Term) == c.counted[2]
	}
	c.everyResource = len(guards) == 1 && guards[0].Property == logic.IsResource && len(c.premise) == 0 &&
		slices.Contains(c.scope[:min(len(c.scope), 1)], guards[0].Term) && c.slot(guards[0].Term) == firstVariable
	return c.everyResource || len(guards) == 0
}

// valueBound turns "every value is one of n constants" into "there are at most n values", which
// spares trying every way to assign too many values to the constants. It is nil for any other formula.
func valueBound(formula logic.Formula) logic.Formula {
	all, is := formula.(logic.ForAll)
	if !is || len(all.Premise) == 0 || len(all.Variables) == 0 {
		return nil
	}
	alternatives, is := all.Conclusion.(logic.Or)
	if !is {
		alternatives = logic.Or{all.Conclusion}
	}
	lastPart, lastVariable := len(all.Premise)-1, len(all.Variables)-1
	value := all.Variables[lastVariable]
	if len(alternatives) == 0 || slices.ContainsFunc(alternatives, func(alternative logic.Formula) bool {
		pair, is := alternative.(logic.Equal)
		return !is || pair.Left != value || pair.Right.Variable != ""
	}) {
		return nil
	}
	// The compiler refuses this unless the value is the object of the last part, and occurs in no other.
	return logic.ForAll{
		Variables: all.Variables[:lastVariable], Premise: all.Premise[:lastPart],
		Conclusion: logic.AtMost{Count: len(alternatives), Variable: value, Body: all.Premise[lastPart]},
	}
}
