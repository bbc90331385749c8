package syntax

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

func (p *parser) atConstraint() bool { return p.Kind == '(' || p.IsIRI() || p.atFunction() }

// Constraint ::= BrackettedExpression | BuiltInCall | FunctionCall
func (p *parser) constraint(context string, aggregates bool) algebra.Expression {
	if !p.atConstraint() && (p.Kind != lex.Word || p.Peek().Kind != '(') || p.IsIRI() && p.Peek().Kind != '(' {
		p.fail("an expression in brackets "+context, "EXISTS")
	}
	p.countPart()
	return p.allowing(aggregates, p.primary)
}

func (p *parser) expressionWith(aggregates bool) algebra.Expression {
	return p.allowing(aggregates, p.expression)
}

func (p *parser) allowing(aggregates bool, read func() algebra.Expression) algebra.Expression {
	defer func(outside bool) { p.aggregates = outside }(p.aggregates)
	p.aggregates = aggregates
	return read()
}

// acceptOperator moves past the first of some operators that is there. The lexer yields their
// characters one by one, and takes a "<" that starts no IRI for a broken one.
func (p *parser) acceptOperator(operators ...string) (operator string, ok bool) {
	if p.Kind == lex.IRIRef || p.atSignedNumber() {
		return "", false
	}
	for _, operator := range operators {
		if strings.HasPrefix(p.Rest(), operator) {
			p.Seek(p.Start + len(operator))
			return operator, true
		}
	}
	return "", false
}

func (p *parser) atSignedNumber() bool {
	return (p.Kind == lex.Integer || p.Kind == lex.Decimal || p.Kind == lex.Double) && strings.IndexAny(p.Raw(), "+-") == 0
}

// Expression ::= ConditionalAndExpression ( '||' ConditionalAndExpression )*
// ConditionalAndExpression ::= RelationalExpression ( '&&' RelationalExpression )*
func (p *parser) expression() algebra.Expression {
	defer p.restoreDepth(p.depth)
	p.deeper()
	return p.connected("||", "OR", func() algebra.Expression { return p.connected("&&", "AND", p.comparison) })
}

func (p *parser) connected(operator, inSQL string, read func() algebra.Expression) algebra.Expression {
	var operands []algebra.Expression
	for more := true; more; {
		operands = append(operands, read())
		if _, more = p.acceptOperator(operator); !more && p.IsWord(inSQL) {
			p.Error(diag.Syntax, p.Span(), "SPARQL writes "+inSQL+" as "+operator).Replace("Change to "+operator, p.Span(), operator)
			more = p.Accept(lex.Word)
		}
	}
	if len(operands) == 1 {
		return operands[0]
	}
	return algebra.NewCall(operator, operands...)
}

// RelationalExpression ::= Sum ( ( '=' | '!=' | '<' | '>' | '<=' | '>=' ) Sum | 'NOT'? 'IN' ExpressionList )?
func (p *parser) comparison() algebra.Expression {
	left := p.sum()
	start := p.Start
	operator, ok := p.acceptOperator("==", "=", "!=", "<=", ">=", "<", ">")
	switch {
	case operator == "==":
		at := source.Span{Start: start, End: start + 2}
		p.Error(diag.Syntax, at, "SPARQL compares with one =").Replace("Change to =", at, "=")
		return algebra.NewCall("=", left, p.sum())
	case ok:
		return algebra.NewCall(operator, left, p.sum())
	case p.Kind == lex.IRIRef && p.Raw() == "<>":
		p.Error(diag.Syntax, p.Span(), "SPARQL writes <> as !=").Replace("Change to !=", p.Span(), "!=")
		panic(giveUp{})
	case p.Kind == lex.IRIRef:
		p.Expected("an operator").Note(`Text between < and > without a space is an IRI. To compare, put spaces around "<".`)
		panic(giveUp{})
	case p.acceptWord("NOT"):
		p.expectWord("IN", "after NOT")
		operator = "NOT IN"
	case p.acceptWord("IN"):
		operator = "IN"
	default:
		return left
	}
	return algebra.NewCall(operator, append([]algebra.Expression{left}, p.arguments("after IN")...)...)
}

// Sum ::= Product ( ( '+' | '-' ) Product | SignedNumber ( ( '*' | '/' ) Unary )* )*
func (p *parser) sum() algebra.Expression {
	defer p.restoreDepth(p.depth)
	left := p.product()
	for {
		operator, ok := p.acceptOperator("+", "-")
		if !ok && !p.atSignedNumber() {
			return left
		}
		if !ok {
			operator = "+"
		}
		p.deeper()
		left = algebra.NewCall(operator, left, p.product())
	}
}

// Product ::= Unary ( ( '*' | '/' ) Unary )*
func (p *parser) product() algebra.Expression {
	defer p.restoreDepth(p.depth)
	left := p.unary()
	for {
		operator, ok := p.acceptOperator("*", "/")
		if !ok {
			return left
		}
		p.deeper()
		left = algebra.NewCall(operator, left, p.unary())
	}
}

// Unary ::= ( '!' | '+' | '-' )? PrimaryExpression
func (p *parser) unary() algebra.Expression {
	if operator, ok := p.acceptOperator("!", "+", "-"); ok {
		return algebra.NewCall(operator, p.primary())
	}
	return p.primary()
}

// PrimaryExpression ::= '(' Expression ')' | BuiltInCall | iri ArgList? | RDFLiteral | NumericLiteral | BooleanLiteral | Var
func (p *parser) primary() algebra.Expression {
	switch {
	case p.atVariable():
		return p.variableTerm()
	case p.Accept('('):
		inner := p.expression()
		p.expect(')', "after the expression")
		return inner
	case p.IsIRI() && p.Peek().Kind == '(':
		return p.functionByIRI()
	}
	if constant, ok := p.constant(); ok {
		return algebra.Term{Constant: constant}
	}
	return p.builtIn()
}

// ExpressionList ::= '(' ( Expression ( ',' Expression )* )? ')'
func (p *parser) arguments(context string) []algebra.Expression {
	p.expect('(', context)
	return p.restOfArguments()
}

func (p *parser) restOfArguments() (arguments []algebra.Expression) {
	for more := p.Kind != ')'; more; more = p.Accept(',') {
		arguments = append(arguments, p.expression())
	}
	p.expect(')', `or "," after the expression`)
	return arguments
}
