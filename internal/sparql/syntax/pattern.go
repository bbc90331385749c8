package syntax

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

var elementKeywords = []string{"OPTIONAL", "FILTER", "MINUS", "BIND", "VALUES", "UNION", "SELECT"}

func (p *parser) group() algebra.Pattern { return algebra.NewFilter(p.groupAndFilters()) }

// groupAndFilters translates as https://www.w3.org/TR/sparql11-query/#sparqlTranslateGraphPatterns does.
//
//	GroupGraphPattern ::= '{' ( SubSelect | TriplesBlock? ( GraphPatternNotTriples '.'? TriplesBlock? )* ) '}'
func (p *parser) groupAndFilters() (pattern algebra.Pattern, filters []algebra.Expression) {
	defer p.restoreDepth(p.depth)
	p.deeper()
	opening := p.Start
	p.expect('{', "to start a pattern")
	if p.IsWord("SELECT") {
		p.countPart()
		pattern = p.selection(false)
		p.closeGroup(opening, `"}" after the subquery`, modifierKeywords)
		return pattern, nil
	}
	pattern = algebra.BGP{}
	var triples []algebra.Triple
	p.startBGP()
	for {
		p.triplesBlock(&triples, true)
		if p.acceptWord("FILTER") {
			bgp := p.bgp
			filters = append(filters, p.constraint("after FILTER", false))
			p.bgp = bgp
		} else {
			pattern, triples = algebra.NewJoin(pattern, algebra.BGP{Triples: triples}), nil
			longer := p.element(pattern)
			if longer == nil {
				p.closeGroup(opening, `a triple pattern, FILTER, OPTIONAL or "}"`, elementKeywords)
				return pattern, filters
			}
			pattern = longer
			p.countPart()
			p.startBGP()
		}
		p.Accept('.')
	}
}

func (p *parser) startBGP() {
	p.bgps++
	p.bgp = p.bgps
}

func (p *parser) closeGroup(opening int, expected string, keywords []string) {
	switch {
	case p.Accept('}'):
		return
	case p.Kind == lex.EOF:
		line := diag.Number(p.File.Position(opening).Line)
		p.Error(diag.Syntax, source.Span{Start: p.PreviousEnd, End: p.PreviousEnd}, `expected "}" to close the "{" on line `+line).
			Insert(`Add "}"`, p.PreviousEnd, p.File.Newline()+"}")
	case p.IsWord("SELECT"):
		p.Expected(expected).Note("A subquery stands in braces of its own.")
	case p.IsWord("UNION"):
		p.Expected(expected).Note("Both sides of UNION stand in braces.")
	default:
		p.fail(expected, keywords...)
	}
	panic(giveUp{})
}

// element is the pattern so far with one more element, or nil if none follows.
//
//	GraphPatternNotTriples ::= GroupOrUnion | Optional | Minus | Graph | Service | Filter | Bind | InlineData
func (p *parser) element(left algebra.Pattern) algebra.Pattern {
	switch {
	case p.Kind == '{':
		alternatives := []algebra.Pattern{p.group()}
		for p.acceptWord("UNION") {
			p.countPart()
			alternatives = append(alternatives, p.group())
		}
		if len(alternatives) == 1 {
			return algebra.NewJoin(left, alternatives[0])
		}
		return algebra.NewJoin(left, algebra.Union{Alternatives: alternatives})
	case p.acceptWord("OPTIONAL"):
		right, conditions := p.groupAndFilters()
		return algebra.LeftJoin{Left: left, Right: right, Conditions: conditions}
	case p.acceptWord("MINUS"):
		return algebra.Minus{Left: left, Right: p.group()}
	case p.acceptWord("BIND"):
		return p.bind(left)
	case p.acceptWord("VALUES"):
		return algebra.NewJoin(left, p.values())
	case p.IsWord("GRAPH"):
		p.unsupported(p.Span(), "GRAPH and named graphs are not supported").Note(oneGraphNote)
		return algebra.NewJoin(left, p.otherGraph())
	case p.IsWord("SERVICE"):
		p.unsupported(p.Span(), "SERVICE is not supported").Note(oneGraphNote)
		return algebra.NewJoin(left, p.otherGraph())
	}
	return nil
}

// otherGraph ::= ( 'GRAPH' | 'SERVICE' 'SILENT'? ) VarOrIri GroupGraphPattern
func (p *parser) otherGraph() algebra.Pattern {
	keyword := strings.ToUpper(p.Raw())
	if p.Next(); keyword == "SERVICE" {
		p.acceptWord("SILENT")
	}
	p.variableOrIRI("after " + keyword)
	return p.group()
}

// Bind ::= 'BIND' '(' Expression 'AS' Var ')'
func (p *parser) bind(input algebra.Pattern) algebra.Pattern {
	p.expect('(', "after BIND")
	expression := p.expressionWith(false)
	p.expectWord("AS", "and a variable to name the result")
	variable, at := p.variable("after AS")
	if slices.Contains(algebra.InScope(input), variable) {
		p.alreadyBound(variable, at)
	}
	p.expect(')', "after the variable")
	return algebra.Extend{Input: input, Variable: variable, Expression: expression}
}

// DataBlock ::= Var '{' DataBlockValue* '}' | '(' Var* ')' '{' ( '(' DataBlockValue* ')' )* '}'
func (p *parser) values() (v algebra.Values) {
	add := func(context string) {
		variable, at := p.variable(context)
		if slices.Contains(v.Variables, variable) {
			p.Error(diag.Scope, at, "?"+variable+" is listed twice")
		}
		v.Variables = append(v.Variables, variable)
	}
	bracketed := p.Accept('(')
	if !bracketed {
		add(`or "(" after VALUES`)
	}
	for bracketed && !p.Accept(')') {
		add(`or ")"`)
	}
	p.expect('{', "before the values")
	for !p.Accept('}') {
		if bracketed {
			v.Rows = append(v.Rows, p.valuesRow(len(v.Variables)))
		} else {
			v.Rows = append(v.Rows, []rdf.Term{p.cell("}")})
		}
	}
	return v
}

func (p *parser) valuesRow(width int) (row []rdf.Term) {
	start := p.Start
	p.expect('(', `to start a row, or "}"`)
	for !p.Accept(')') {
		row = append(row, p.cell(")"))
	}
	if len(row) != width {
		p.Error(diag.Syntax, p.since(start), "this row has "+diag.Plural(len(row), "value")+" for "+diag.Plural(width, "variable")).
			Note("UNDEF leaves a variable unbound.")
		panic(giveUp{})
	}
	return row
}

// DataBlockValue ::= iri | RDFLiteral | NumericLiteral | BooleanLiteral | 'UNDEF'
func (p *parser) cell(closing string) rdf.Term {
	term, ok := p.constant()
	if !ok && !p.acceptWord("UNDEF") {
		p.fail(`an IRI, a literal, UNDEF or "`+closing+`"`, "UNDEF")
	}
	return term
}
