package syntax

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

var (
	formKeywords     = []string{"SELECT", "ASK", "CONSTRUCT", "CHECK", "PREFIX", "BASE"}
	updateKeywords   = []string{"INSERT", "DELETE", "LOAD", "CLEAR", "CREATE", "DROP", "COPY", "MOVE", "ADD", "WITH"}
	modifierKeywords = []string{"GROUP", "HAVING", "ORDER", "LIMIT", "OFFSET", "VALUES"}
)

const oneGraphNote = "A query runs on the one graph of the data."

// Query ::= Prologue ( SelectQuery | ConstructQuery | DescribeQuery | AskQuery | CheckQuery ) ValuesClause
func (p *parser) query() *algebra.Query {
	for p.IsDirective() {
		if !p.Directive() {
			panic(giveUp{})
		}
	}
	q := &algebra.Query{
		Form: algebra.Form(strings.ToUpper(p.Raw())), Prefixes: lex.InForce(p.Declarations, p.Start), Base: p.Base(),
	}
	switch {
	case p.IsWord("SELECT"):
		q.Select = p.selection(true)
	case p.acceptWord("ASK"):
		p.datasets()
		p.whereAndModifiers(&q.Select)
	case p.acceptWord("CONSTRUCT"):
		p.construct(q)
	case p.acceptWord("CHECK"):
		q.Clauses = p.clauses()
	case p.IsWord("DESCRIBE"):
		p.describe()
	case slices.ContainsFunc(updateKeywords, p.IsWord):
		p.unsupported(p.Span(), string(q.Form)+" starts an update, and updates are not supported").
			Note("A query reads the data and never changes it. CONSTRUCT makes new triples.")
		return nil
	default:
		p.fail("SELECT, ASK, CONSTRUCT or CHECK", formKeywords...)
	}
	if p.Kind != lex.EOF {
		p.fail("the end of the query", modifierKeywords...)
	}
	return q
}

// SelectClause ::= 'SELECT' ( 'DISTINCT' | 'REDUCED' )? ( ( Var | '(' Expression 'AS' Var ')' )+ | '*' )
func (p *parser) selection(outermost bool) (s algebra.Select) {
	p.Next()
	s.Distinct = p.acceptWord("DISTINCT")
	s.Reduced = !s.Distinct && p.acceptWord("REDUCED")
	star := p.Span()
	var places []source.Span
	if !p.Accept('*') {
		for s.Items == nil || p.atVariable() || p.Kind == '(' {
			start := p.Start
			s.Items, places = append(s.Items, p.selectItem()), append(places, p.since(start))
		}
		p.afterItems()
	}
	if outermost {
		p.datasets()
	}
	p.whereAndModifiers(&s)
	if s.Items == nil && s.Grouped() {
		p.Error(diag.Scope, star, "a query that groups cannot SELECT *").Note("List the variables of GROUP BY, and aggregates of the others.")
	}
	p.checkItems(s, places)
	return s
}

func (p *parser) selectItem() (item algebra.Item) {
	if p.atVariable() {
		item.Variable, _ = p.variable("")
		return item
	}
	if !p.Accept('(') {
		p.afterItems()
		p.fail(`variables, such as ?s, or "*" after SELECT`, "DISTINCT", "REDUCED")
	}
	p.countPart()
	item.Expression = p.expressionWith(true)
	p.expectWord("AS", "and a variable to name the result")
	item.Variable, _ = p.variable("after AS")
	p.expect(')', "after the variable")
	return item
}

// afterItems catches two habits from SQL.
func (p *parser) afterItems() {
	switch {
	case p.Kind == ',':
		p.Error(diag.Syntax, p.Span(), "no comma stands between the variables of SELECT").Replace(`Remove ","`, p.Span(), " ")
		panic(giveUp{})
	case p.atFunction():
		p.Error(diag.Syntax, p.Span(), "an expression in SELECT needs brackets and a name, as in ("+p.Raw()+"(…) AS ?result)")
		panic(giveUp{})
	}
}

// checkItems holds a SELECT clause to https://www.w3.org/TR/sparql11-query/#aggregateRestrictions
func (p *parser) checkItems(s algebra.Select, places []source.Span) {
	taken, grouped := algebra.InScope(s.Where), s.Grouped()
	visible := algebra.InScope(algebra.Select{Where: algebra.BGP{}, GroupBy: s.GroupBy, Values: s.Values})
	taken = append(taken, visible...)
	for i, item := range s.Items {
		read := []string{item.Variable}
		if item.Expression != nil {
			read = algebra.Unaggregated(item.Expression)
			if slices.Contains(taken, item.Variable) {
				p.alreadyBound(item.Variable, places[i])
			}
		}
		for _, variable := range read {
			if grouped && !slices.Contains(visible, variable) {
				p.Error(diag.Scope, places[i], "?"+variable+" can differ within a group, so it cannot be selected as it is").
					Note("Add it to GROUP BY, or use an aggregate such as SAMPLE(?" + variable + ").")
			}
		}
		if !slices.Contains(visible, item.Variable) {
			taken, visible = append(taken, item.Variable), append(visible, item.Variable)
		}
	}
}

func (p *parser) alreadyBound(variable string, at source.Span) {
	p.Error(diag.Scope, at, "AS needs a new variable, but ?"+variable+" is already in use")
}

// DatasetClause ::= 'FROM' 'NAMED'? iri
func (p *parser) datasets() {
	for start := p.Start; p.acceptWord("FROM"); start = p.Start {
		p.acceptWord("NAMED")
		p.iri("the IRI of a graph")
		p.unsupported(p.since(start), "FROM and named graphs are not supported").Note(oneGraphNote)
	}
}

// ConstructQuery ::= 'CONSTRUCT' ( Template DatasetClause* WhereClause | DatasetClause* 'WHERE' Template ) SolutionModifier
func (p *parser) construct(q *algebra.Query) {
	if p.Kind == '{' {
		q.Template = p.template()
		p.labels = map[string]labelled{}
		p.datasets()
		p.whereAndModifiers(&q.Select)
		return
	}
	p.datasets()
	p.expectWord("WHERE", `or "{" after CONSTRUCT`)
	q.Template = p.template()
	q.Select.Where = algebra.BGP{Triples: q.Template}
	p.modifiers(&q.Select)
}

// DescribeQuery ::= 'DESCRIBE' ( VarOrIri+ | '*' ) DatasetClause* WhereClause? SolutionModifier
func (p *parser) describe() {
	p.unsupported(p.Span(), "DESCRIBE is not supported").Note("CONSTRUCT WHERE { :node ?p ?o } gives the triples of a node.")
	p.Next()
	for more := !p.Accept('*'); more; more = p.atVariable() || p.IsIRI() {
		p.variableOrIRI("after DESCRIBE")
	}
	p.datasets()
	if s := new(algebra.Select); p.Kind == '{' || p.IsWord("WHERE") {
		p.whereAndModifiers(s)
	} else {
		p.modifiers(s)
	}
}

// CheckQuery ::= 'CHECK' '{' ( ( 'POSC' | 'NEGC' ) String? GroupGraphPattern )* '}'
func (p *parser) clauses() (clauses []algebra.Clause) {
	p.expect('{', "after CHECK")
	atClause := func() bool { return p.IsWord("POSC") || p.IsWord("NEGC") }
	for !p.Accept('}') {
		clause := algebra.Clause{Negative: p.IsWord("NEGC")}
		if !atClause() {
			p.fail(`POSC, NEGC or "}"`, "POSC", "NEGC")
		}
		if p.Next(); p.Kind == lex.String {
			clause.Message = p.Value()
			p.Next()
		}
		p.startUnit()
		for ok := p.attempt(func() { clause.Pattern = p.group() }); !ok && !atClause(); p.Skip() {
			if p.Kind == lex.EOF {
				return nil
			}
		}
		clauses = append(clauses, clause)
	}
	return clauses
}

// WhereClause ::= 'WHERE'? GroupGraphPattern
func (p *parser) whereAndModifiers(s *algebra.Select) {
	if !p.acceptWord("WHERE") && p.Kind != '{' {
		p.fail(`WHERE or "{"`, "WHERE")
	}
	s.Where = p.group()
	p.modifiers(s)
}

// SolutionModifier ::= GroupClause? HavingClause? OrderClause? LimitOffsetClauses?
func (p *parser) modifiers(s *algebra.Select) {
	if p.acceptWord("GROUP") {
		p.expectWord("BY", "after GROUP")
		for s.GroupBy == nil || p.atVariable() || p.atConstraint() {
			s.GroupBy = append(s.GroupBy, p.groupKey())
		}
	}
	if p.acceptWord("HAVING") {
		for s.Having == nil || p.atConstraint() {
			s.Having = append(s.Having, p.constraint("after HAVING", true))
		}
	}
	if p.acceptWord("ORDER") {
		p.expectWord("BY", "after ORDER")
		for s.OrderBy == nil || p.atVariable() || p.atConstraint() || p.IsWord("ASC") || p.IsWord("DESC") {
			s.OrderBy = append(s.OrderBy, p.ordering())
		}
	}
	offsetFirst := p.count("OFFSET", &s.Offset)
	if s.Limited = p.count("LIMIT", &s.Limit); !offsetFirst {
		p.count("OFFSET", &s.Offset)
	}
	if p.acceptWord("VALUES") {
		s.Values = new(p.values())
	}
}

// GroupCondition ::= BuiltInCall | FunctionCall | '(' Expression ( 'AS' Var )? ')' | Var
func (p *parser) groupKey() (key algebra.Item) {
	p.countPart()
	switch {
	case p.atVariable():
		key.Variable, _ = p.variable("")
	case p.Accept('('):
		key.Expression = p.expressionWith(false)
		if p.acceptWord("AS") {
			key.Variable, _ = p.variable("after AS")
		}
		p.expect(')', "after the expression")
	default:
		key.Expression = p.constraint("or a variable after GROUP BY", false)
	}
	if term, ok := key.Expression.(algebra.Term); ok && key.Variable == "" && term.Variable != "" {
		return algebra.Item{Variable: term.Variable}
	}
	return key
}

// OrderCondition ::= ( 'ASC' | 'DESC' ) BrackettedExpression | Constraint | Var
func (p *parser) ordering() algebra.Ordering {
	if p.atVariable() {
		p.countPart()
		return algebra.Ordering{Expression: p.variableTerm()}
	}
	descending := p.IsWord("DESC")
	if (p.acceptWord("ASC") || p.acceptWord("DESC")) && p.Kind != '(' {
		p.fail(`"(": the direction comes first, as in DESC(?x)`)
	}
	return algebra.Ordering{Expression: p.constraint("or a variable after ORDER BY", true), Descending: descending}
}

// count reads LIMIT n or OFFSET n. No query has more solutions than the largest int.
func (p *parser) count(keyword string, n *int) bool {
	if !p.acceptWord(keyword) {
		return false
	}
	if p.Kind != lex.Integer || p.atSignedNumber() {
		p.fail("a whole number after " + keyword)
	}
	var err error
	if *n, err = strconv.Atoi(p.Raw()); err != nil {
		*n = math.MaxInt
	}
	p.Next()
	return true
}
