package rdd

import (
	"slices"
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// statement reads a Key, ForeignKey, AntiKey or Entry, up to its optional ";".
func (p *parser) statement(s *Statement, inClass bool) bool {
	if p.Kind == lex.Word && p.keyword(constraintKeywords) == "" {
		p.badName("a constraint, such as TOTAL, or a property")
		return false
	}
	word := p.keyword(constraintKeywords)
	if word != Unique && word != Foreign && word != AntiKey && (word != Key || p.Peek().Kind == ',') {
		return p.entry(s)
	}
	s.Constraints = []Constraint{{Keyword: word, Span: p.Span()}}
	if !p.key(s, &s.Constraints[0]) {
		return false
	}
	c := s.Constraints[0]
	switch {
	case len(s.Properties) > limits.KeyProperties:
		p.Error(diag.Limit, c.Span, "a key can have at most "+diag.Number(limits.KeyProperties)+" properties")
	case !inClass && (c.Keyword == Foreign || c.Keyword == AntiKey):
		p.Error(diag.Syntax, c.Span, "a foreign key or an anti-key belongs in a CLASS, not in PROPERTIES")
	}
	return true
}

// Key        = ( "KEY" | "UNIQUE" ) Typed ( "," Typed )*
// ForeignKey = "FOREIGN" "KEY" iris "REFERENCES" iri "(" iris ")"
// AntiKey    = "ANTIKEY" iris
func (p *parser) key(s *Statement, c *Constraint) bool {
	p.Next()
	if c.Keyword == Foreign {
		if p.keyword([]Keyword{Key}) == "" {
			p.Expected("KEY after FOREIGN")
			return false
		}
		c.Span.End = p.End
		p.Next()
	}
	if c.Keyword == Foreign || c.Keyword == AntiKey {
		names, ok := p.names(',', "a property")
		for _, name := range names {
			s.Properties = append(s.Properties, Typed{Name: name})
		}
		return ok && (c.Keyword == AntiKey || p.references(c, len(names)))
	}
	for more := true; more; more = p.Accept(',') {
		if !p.typed(s) {
			return false
		}
	}
	return c.Keyword == Unique || len(s.Properties) > 1 || p.trailingSubproperties(s)
}

func (p *parser) references(c *Constraint, arity int) (ok bool) {
	if p.keyword([]Keyword{"REFERENCES"}) == "" {
		p.Expected(`"," or REFERENCES`)
		return false
	}
	p.Next()
	if c.Target, ok = p.name("the class that is referred to"); !ok {
		return false
	}
	start := p.Start
	if !p.Expect('(', "and the properties that are referred to") {
		return false
	}
	if c.Names, ok = p.names(',', "a property"); !ok || !p.endArguments(',') {
		return false
	}
	if len(c.Names) != arity {
		p.Error(diag.KeyArity, p.since(start), "the two sides of a foreign key need the same number of properties, but have "+
			diag.Number(arity)+" and "+diag.Number(len(c.Names)))
		return false
	}
	return true
}

// Entry = ( Constraint ( "," Constraint )* )? Typed ( "SUBPROPERTY" iris )?
func (p *parser) entry(s *Statement) bool {
	for p.Kind == lex.Word {
		c, ok := p.constraint()
		if !ok {
			return false
		}
		s.Constraints = append(s.Constraints, c)
		comma := p.Span()
		switch {
		case p.Accept(','):
			if p.IsIRI() {
				p.Error(diag.Syntax, comma, `no "," stands between the last constraint and the property`).Replace(`Remove ","`, comma, "")
			}
		case p.startsConstraint():
			p.Expected(`"," or a property`).Insert(`Add ","`, p.PreviousEnd, ",")
		default:
			return p.entryProperty(s)
		}
	}
	return p.entryProperty(s)
}

func (p *parser) entryProperty(s *Statement) bool {
	if len(s.Constraints) == 0 && !p.IsIRI() {
		p.badStatement()
		return false
	}
	return p.typed(s) && p.trailingSubproperties(s)
}

// trailingSubproperties leaves SUBPROPERTY( alone: that starts the next entry.
func (p *parser) trailingSubproperties(s *Statement) (ok bool) {
	if !p.IsWord(string(Subproperty)) || p.Peek().Kind == '(' {
		return true
	}
	c, start := Constraint{Keyword: Subproperty}, p.Start
	p.Next()
	c.Names, ok = p.names(',', "a subproperty")
	c.Span = p.since(start)
	s.Constraints = append(s.Constraints, c)
	return ok
}

// constraint reads one of:
//
//	"TOTAL" | "PARTIAL" | "FUNCTIONAL" | "KEY"
//	( "MIN" | "MAX" ) "(" integer ")"
//	( "DOMAIN" | "RANGE" ) "(" iri ( "|" iri )* ")"
//	( "PATH" | "CHAIN" ) "(" iri ( "/" iri )* ")"
//	"SUBPROPERTY" "(" iris ")"
//	"IN" "(" term ( "," term )* ")"
func (p *parser) constraint() (c Constraint, ok bool) {
	start := p.Start
	c.Keyword = p.keyword(constraintKeywords)
	switch c.Keyword {
	case "":
		p.badName("a constraint, such as TOTAL")
		return c, false
	case Unique, Foreign, AntiKey:
		p.Error(diag.Syntax, p.Span(), string(c.Keyword)+" cannot join a list of constraints; give it a statement of its own")
		return c, false
	}
	p.Next()
	ok = slices.Contains([]Keyword{Total, Partial, Functional, Key}, c.Keyword) || p.arguments(&c)
	c.Span = p.since(start)
	if (c.Keyword == Path || c.Keyword == Chain) && len(c.Names) > limits.PathSteps {
		p.Error(diag.Limit, c.Span, "a path can have at most "+diag.Number(limits.PathSteps)+" steps")
	}
	return c, ok
}

func (p *parser) arguments(c *Constraint) (ok bool) {
	if p.Kind != '(' {
		d := p.Expected(`"(" after ` + string(c.Keyword))
		if p.Kind == lex.Integer {
			d.Replace("Add parentheses", source.Span{Start: p.PreviousEnd, End: p.End}, "("+p.Raw()+")")
		}
		return false
	}
	p.Next()
	separator, what := lex.Kind(','), "a property"
	switch c.Keyword {
	case Min, Max:
		return p.count(c) && p.Expect(')', "after the number")
	case In:
		return p.terms(c) && p.endArguments(separator)
	case Domain, Range:
		separator, what = '|', "a class"
	case Path, Chain:
		separator = '/'
	}
	c.Names, ok = p.names(separator, what)
	return ok && p.endArguments(separator)
}

func (p *parser) endArguments(separator lex.Kind) bool {
	if p.Accept(')') {
		return true
	}
	mark := string(rune(separator))
	d := p.Expected(`"` + mark + `" or ")"`)
	if p.Kind == ',' || p.Kind == '|' || p.Kind == '/' {
		d.Replace(`Use "`+mark+`"`, p.Span(), mark)
	}
	return false
}

func (p *parser) count(c *Constraint) bool {
	if p.Kind != lex.Integer || p.Raw()[0] == '-' || p.Raw()[0] == '+' {
		p.Expected("a whole number without a sign")
		return false
	}
	n, err := strconv.Atoi(p.Raw())
	if err != nil || n > limits.Count {
		p.Error(diag.Limit, p.Span(), "a count can be at most "+diag.Number(limits.Count))
		return false
	}
	c.Count = n
	p.Next()
	return true
}

func (p *parser) terms(c *Constraint) bool {
	for more := true; more; more = p.Accept(',') {
		var term rdf.Term
		switch {
		case p.IsWord("true"), p.IsWord("false"): // keywords, so in any case
			term = rdf.NewLiteral(strconv.FormatBool(p.IsWord("true")), rdf.XSDBoolean)
			p.Next()
		case p.IsLiteral():
			if !p.Literal(&term, p.IRI) {
				return false
			}
			p.nameBytes += len(term.Datatype)
		case p.Kind == lex.BlankLabel || p.Kind == '[':
			p.Error(diag.Syntax, p.Span(), "a description cannot name a blank node: a label means something only inside its own file")
			return false
		default:
			name, ok := p.name("an IRI or a literal")
			if !ok {
				return false
			}
			term = rdf.NewIRI(name.IRI)
		}
		c.Terms = append(c.Terms, term)
	}
	return true
}
