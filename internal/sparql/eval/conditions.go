package eval

import (
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/value"
)

// test is the effective boolean value of an expression on the row.
type test func() value.Truth

func (c *compiler) test(e algebra.Expression, at place) test {
	if logical := c.logical(e, at); logical != nil {
		return logical
	}
	compute := c.expression(e, at)
	return func() value.Truth {
		c.spend(1)
		term := compute()
		truth := value.Effective(term)
		if truth == value.Unknown && term.Kind != 0 {
			c.fail(TypeError{}, term)
		}
		return truth
	}
}

// logical compiles the expressions that yield a truth value without making a term. It is nil for others.
func (c *compiler) logical(e algebra.Expression, at place) test {
	if exists, ok := e.(algebra.Exists); ok {
		return negatedIf(exists.Negated, c.exists(exists.Pattern, at))
	}
	call, _ := e.(algebra.Call)
	switch name, arguments := call.Function, call.Arguments; name {
	case "&&", "||":
		tests := make([]test, len(arguments))
		for i, argument := range arguments {
			tests[i] = c.test(argument, at)
		}
		return connective(value.TruthOf(name == "||"), tests)
	case "!":
		return negatedIf(true, c.test(arguments[0], at))
	case "BOUND":
		s, _ := c.stored(arguments[0])
		return func() value.Truth {
			c.spend(1)
			return value.TruthOf(c.row[s] != graph.None)
		}
	case "sameTerm":
		return c.sameTerm(arguments[0], arguments[1], at)
	case "IN", "NOT IN":
		return negatedIf(name == "NOT IN", c.membership(arguments[0], arguments[1:], at))
	case "=", "!=", "<", "<=", ">", ">=":
		return c.comparison(name, c.parsed(arguments[0], at), c.parsed(arguments[1], at))
	}
	return nil
}

func negatedIf(negated bool, t test) test {
	if negated {
		return func() value.Truth { return t().Not() }
	}
	return t
}

// connective is "||" if True decides it, and "&&" if False does. That outweighs an error.
func connective(deciding value.Truth, tests []test) test {
	return func() value.Truth {
		result := deciding.Not()
		for _, t := range tests {
			switch t() {
			case deciding:
				return deciding
			case value.Unknown:
				result = value.Unknown
			}
		}
		return result
	}
}

func (c *compiler) sameTerm(a, b algebra.Expression, at place) test {
	left, right := c.id(a, at), c.id(b, at)
	return func() value.Truth {
		c.spend(1)
		x, y := left(), right()
		if x == graph.None || y == graph.None {
			return value.Unknown
		}
		return value.TruthOf(x == y)
	}
}

// parsed compiles an operand of a comparison. A stored one is parsed again only when it changes.
func (c *compiler) parsed(e algebra.Expression, at place) func() *value.Parsed {
	var parsed value.Parsed
	parse := func(term rdf.Term) {
		c.spend(1 + len(term.Value)/16)
		parsed = value.Parse(term)
	}
	if s, ok := c.stored(e); ok {
		last := graph.None
		return func() *value.Parsed {
			if c.row[s] != last {
				last = c.row[s]
				parse(c.operand(last))
			}
			return &parsed
		}
	}
	compute := c.expression(e, at)
	return func() *value.Parsed {
		parse(compute())
		return &parsed
	}
}

func (c *compiler) comparison(operator string, left, right func() *value.Parsed) test {
	orEqual := len(operator) == 2
	return func() (truth value.Truth) {
		c.spend(1)
		a, b := left(), right()
		switch operator[0] {
		case '=':
			truth = value.Equal(a, b)
		case '!':
			truth = value.Equal(a, b).Not()
		case '<':
			truth = value.Less(a, b, orEqual)
		default:
			truth = value.Less(b, a, orEqual)
		}
		if truth == value.Unknown && c.Incomparable == nil && a.Term().Kind != 0 && b.Term().Kind != 0 {
			c.Incomparable = []rdf.Term{c.withLabel(a.Term()), c.withLabel(b.Term())}
		}
		return truth
	}
}

// shown gives an operand that is a blank node its label back.
func (c *compiler) withLabel(operand rdf.Term) rdf.Term {
	if operand.Kind == rdf.Blank {
		return c.Term(c.intern(operand))
	}
	return operand
}

// membership is IN, which is "=" with each option, joined by "||".
func (c *compiler) membership(tested algebra.Expression, options []algebra.Expression, at place) test {
	var current *value.Parsed
	compute, tests := c.parsed(tested, at), make([]test, len(options))
	for i, option := range options {
		tests[i] = c.comparison("=", func() *value.Parsed { return current }, c.parsed(option, at))
	}
	anyEqual := connective(value.True, tests)
	return func() value.Truth {
		current = compute()
		return anyEqual()
	}
}

// exists puts the row's values in place of the pattern's variables. The triples of a match stay among the matched ones.
func (c *compiler) exists(p algebra.Pattern, at place) test {
	var mark int
	var found []triple
	slots := c.slotsOf(algebra.Mentioned(p))
	unmatched := c.pattern(p, nil, place{at.bound, true, true}, func() bool {
		found = append(found[:0], c.matched[mark:]...)
		return false
	})
	pin := func(by int32) {
		for _, s := range slots {
			if c.row[s] != graph.None {
				c.substitutions[s] += by
			}
		}
	}
	return func() value.Truth {
		c.spend(1 + len(slots)/8)
		mark = len(c.matched)
		pin(1)
		matched := !unmatched()
		if pin(-1); matched {
			c.matched = append(c.matched, found...)
		}
		return value.TruthOf(matched)
	}
}
