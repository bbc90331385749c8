package syntax

import (
	"maps"
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

var functionNames = slices.Concat(slices.Sorted(maps.Keys(algebra.Functions)), algebra.Aggregates, []string{"EXISTS", "NOT"})

// byUpperCase finds the spelling of a function's name.
var byUpperCase = func() map[string]string {
	names := map[string]string{"URI": "IRI", "ISURI": "isIRI"}
	for _, name := range functionNames {
		names[strings.ToUpper(name)] = name
	}
	return names
}()

func (p *parser) function() string {
	if p.Kind != lex.Word {
		return ""
	}
	return byUpperCase[strings.ToUpper(p.Raw())]
}

func (p *parser) atFunction() bool { return p.function() != "" }

// BuiltInCall ::= Aggregate | 'NOT'? 'EXISTS' GroupGraphPattern | name ExpressionList
func (p *parser) builtIn() algebra.Expression {
	name, at := p.function(), p.Span()
	switch {
	case name == "" && p.Kind == lex.Word && p.Peek().Kind == '(':
		p.fail("a function of SPARQL 1.1", functionNames...)
	case name == "":
		p.failWithoutTerm("an expression")
	case name == "NOT" || name == "EXISTS":
		negated := p.acceptWord("NOT")
		p.expectWord("EXISTS", `after NOT (other conditions are negated with "!")`)
		p.countPart()
		return algebra.Exists{Negated: negated, Pattern: p.group()}
	case slices.Contains(algebra.Aggregates, name):
		return p.aggregate(name)
	}
	p.Next()
	if name == "BOUND" {
		p.expect('(', "after BOUND")
		variable, _ := p.variable("in BOUND")
		p.expect(')', "after the variable")
		return algebra.NewCall(name, algebra.Var(variable))
	}
	arguments := p.arguments("after " + name)
	p.checkArity(name, algebra.Functions[name], len(arguments), at)
	return algebra.NewCall(name, arguments...)
}

func (p *parser) checkArity(name string, arity algebra.Arity, given int, at source.Span) {
	if given >= arity.Least && (given <= arity.Most || arity.Most < 0) {
		return
	}
	wanted := diag.Plural(arity.Most, "argument")
	if arity.Least < arity.Most {
		wanted = diag.Number(arity.Least) + " or " + wanted
	}
	p.Error(diag.Syntax, at, name+" takes "+wanted+", but has "+diag.Number(given))
}

// Aggregate ::= name '(' 'DISTINCT'? ( '*' | Expression ) ( ';' 'SEPARATOR' '=' String )? ')'
func (p *parser) aggregate(name string) algebra.Expression {
	if !p.aggregates {
		p.Error(diag.Scope, p.Span(), name+" sums up a group, so it stands only in SELECT, HAVING and ORDER BY, outside other aggregates").
			Note("To filter by it, use GROUP BY and HAVING, in a subquery if need be.")
	}
	p.countPart()
	p.Next()
	p.expect('(', "after "+name)
	a := algebra.Aggregate{Function: name, Distinct: p.acceptWord("DISTINCT")}
	if name != "COUNT" || !p.Accept('*') {
		a.Argument = p.expressionWith(false)
	}
	if name == "GROUP_CONCAT" {
		a.Separator = p.separator()
	}
	p.expect(')', "to close "+name)
	return a
}

func (p *parser) separator() string {
	if !p.Accept(';') {
		return " "
	}
	p.expectWord("SEPARATOR", `after ";"`)
	if p.expect('=', "after SEPARATOR"); p.Kind != lex.String {
		p.fail("a string")
	}
	defer p.Next()
	return p.Value()
}

// functionByIRI refuses an unknown function. To make it an error at run time, as SPARQL
// allows, would let a filter drop every solution in silence.
//
//	FunctionCall ::= iri '(' 'DISTINCT'? ( Expression ( ',' Expression )* )? ')'
func (p *parser) functionByIRI() algebra.Expression {
	written, at := diag.Clip(p.Raw(), 100), p.Span()
	iri := p.iri("")
	p.Next()
	distinct := p.acceptWord("DISTINCT")
	arguments := p.restOfArguments()
	if local, ok := strings.CutPrefix(iri, rdf.XSD); !ok || distinct || !slices.Contains(algebra.CastTypes, local) {
		p.unsupported(at, "the function "+written+" is not supported").
			Note("Besides the built-in functions there are the casts xsd:" + strings.Join(algebra.CastTypes, ", xsd:") + ".")
	} else if p.checkArity(written, algebra.Arity{Least: 1, Most: 1}, len(arguments), at); len(arguments) == 1 {
		return algebra.Cast{Datatype: iri, Argument: arguments[0]}
	}
	return algebra.NewCall("COALESCE", arguments...)
}
