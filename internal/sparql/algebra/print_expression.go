package algebra

import (
	"strings"

	"rddplayground/internal/rdf"
)

const (
	orLevel = iota + 1
	andLevel
	comparisonLevel
	sumLevel
	productLevel
	unaryLevel
	primaryLevel
)

func precedence(e Expression) int {
	switch call, _ := e.(Call); call.Function {
	case "||":
		return orLevel
	case "&&":
		return andLevel
	case "=", "!=", "<", ">", "<=", ">=", "IN", "NOT IN":
		return comparisonLevel
	case "*", "/":
		return productLevel
	case "+", "-", "!":
		if len(call.Arguments) == 1 {
			return unaryLevel
		}
		return sumLevel
	}
	return primaryLevel
}

func (p *Printer) bracketed(e Expression) string {
	if c, _ := e.(Call); c.Function == "&&" && p.layout == Stepwise {
		return p.list(p.operands(c), " &&")
	}
	return "(" + p.Expression(e) + ")"
}

// list puts parts between brackets.
func (p *Printer) list(parts []string, separator string) string {
	if p.layout != Stepwise {
		return "(" + p.series(parts, separator) + ")"
	}
	text := fill(parts, separator, "\n  ", lineWidth+1)
	if strings.Contains(text, "\n") {
		text = "\n  " + text + "\n"
	}
	return "(" + text + ")"
}

func (p *Printer) series(parts []string, separator string) string {
	if p.layout == Stepwise {
		return strings.Join(parts, separator+" ")
	}
	return fill(parts, separator, "\n  ", lineWidth)
}

// Expression writes an expression with no more brackets than it needs.
func (p *Printer) Expression(e Expression) string {
	switch e := e.(type) {
	case Call:
		return p.call(e)
	case Cast:
		return p.iri(e.Datatype) + p.bracketed(e.Argument)
	case Aggregate:
		return p.aggregate(e)
	case Exists:
		keyword := "EXISTS"
		if e.Negated {
			keyword = "NOT EXISTS"
		}
		return keyword + " " + p.braces(len("FILTER ")+len(keyword), p.Contents(e.Pattern))
	}
	return p.Term(e.(Term))
}

func (p *Printer) call(c Call) string {
	p.resolves = p.resolves || c.Function == "IRI"
	operands := p.operands(c)
	switch level := precedence(c); {
	case level == primaryLevel:
		return c.Function + "(" + p.series(operands, ",") + ")"
	case level <= andLevel:
		return p.series(operands, " "+c.Function)
	case level == unaryLevel:
		return c.Function + operands[0]
	case strings.HasSuffix(c.Function, "IN"):
		return operands[0] + " " + c.Function + " " + p.list(operands[1:], ",")
	}
	return operands[0] + " " + c.Function + " " + operands[1]
}

// operands are the arguments of a call, each in brackets if it needs them.
func (p *Printer) operands(c Call) []string {
	level, texts := precedence(c), make([]string, len(c.Arguments))
	for i, e := range c.Arguments {
		term, isTerm := e.(Term)
		inList := level == primaryLevel || i > 0 && strings.HasSuffix(c.Function, "IN")
		associates := i == 0 && level > comparisonLevel && level < unaryLevel && precedence(e) == level
		switch constant := term.Constant; {
		case p.layout == Stepwise && c.Function == "sameTerm" && rdf.IsBare(constant) && constant.Value[0] == '-':
			// Some parsers read a sign as an operator, and then drop it from "-0".
			texts[i] = rdf.QuoteInQuery(constant.Value) + "^^" + p.iri(constant.Datatype)
		case level == unaryLevel && isTerm && term.Variable == "":
			// A sign before a number would become a part of it.
			texts[i] = p.bracketed(e)
		case inList || associates || precedence(e) > level:
			texts[i] = p.Expression(e)
		default:
			texts[i] = p.bracketed(e)
		}
	}
	return texts
}

func (p *Printer) aggregate(a Aggregate) string {
	inside := "*"
	if a.Argument != nil {
		inside = p.Expression(a.Argument)
	}
	if a.Distinct {
		inside = "DISTINCT " + inside
	}
	if a.Function == "GROUP_CONCAT" && a.Separator != " " {
		inside += "; SEPARATOR = " + rdf.QuoteInQuery(a.Separator)
	}
	return a.Function + "(" + inside + ")"
}
