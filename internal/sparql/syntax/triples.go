package syntax

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

// triplesParser adds to a list of triple patterns, in the order in which they start in the text.
type triplesParser struct {
	*parser
	out   *[]algebra.Triple
	paths bool
}

// ConstructTemplate ::= '{' ( TriplesSameSubject ( '.' TriplesSameSubject )* '.'? )? '}'
func (p *parser) template() (triples []algebra.Triple) {
	opening := p.Start
	p.expect('{', "to start the template")
	p.triplesBlock(&triples, false)
	p.closeGroup(opening, `a triple or "}"`, nil)
	return triples
}

// TriplesBlock ::= TriplesSameSubjectPath ( '.' TriplesBlock? )?
func (p *parser) triplesBlock(out *[]algebra.Triple, paths bool) {
	t := triplesParser{p, out, paths}
	for p.atNode() {
		before := len(*out)
		subject := t.node()
		if describesItself := len(*out) > before; !describesItself || t.atVerb() {
			t.propertyList(subject)
		}
		if !p.Accept('.') && p.atNode() {
			p.WidenVariable()
			p.Expected(`"." or ";" between two triple patterns`).Insert(`Add "."`, p.PreviousEnd, " .")
			panic(giveUp{})
		}
	}
}

func (p *parser) atNode() bool {
	return p.atVariable() || p.IsIRI() || p.IsLiteral() || p.IsWord("true") || p.IsWord("false") ||
		p.Kind == lex.BlankLabel || p.Kind == '[' || p.Kind == '('
}

func (p *parser) atTypeShorthand() bool { return p.Kind == lex.Word && p.Raw() == "a" }

func (t triplesParser) atVerb() bool {
	return t.atVariable() || t.IsIRI() || t.atTypeShorthand() || t.paths && (t.Kind == '^' || t.Kind == '!' || t.Kind == '(')
}

// PropertyListNotEmpty ::= Verb ObjectList ( ';' ( Verb ObjectList )? )*
func (t triplesParser) propertyList(subject algebra.Term) {
	for more := true; more; {
		triple := t.verb()
		triple.Subject = subject
		for next := true; next; next = t.Accept(',') {
			t.addWithObject(triple)
		}
		for more = false; t.Accept(';'); {
			more = t.atVerb()
		}
	}
}

func (t triplesParser) verb() (triple algebra.Triple) {
	switch {
	case !t.atVerb():
		t.fail("a predicate: an IRI, a variable or \"a\"")
	case t.atVariable():
		triple.Predicate = t.variableTerm()
	case !t.paths:
		triple.Predicate = algebra.IRI(t.property())
	default:
		triple.Path = t.path()
		if link, ok := triple.Path.(algebra.Link); ok {
			return algebra.Triple{Predicate: algebra.IRI(link.IRI)}
		}
	}
	return triple
}

func (t triplesParser) addWithObject(triple algebra.Triple) {
	t.countPart()
	at := len(*t.out)
	*t.out = append(*t.out, triple)
	object := t.node()
	(*t.out)[at].Object = object
}

// GraphNode ::= Var | GraphTerm | '[' PropertyListNotEmpty ']' | '(' GraphNode+ ')'
func (t triplesParser) node() algebra.Term {
	defer t.restoreDepth(t.depth)
	t.deeper()
	switch {
	case t.atVariable():
		return t.variableTerm()
	case t.Kind == lex.BlankLabel:
		return t.labelledNode()
	case t.Accept('['):
		node := t.anonymousNode()
		if t.Kind != ']' {
			t.propertyList(node)
		}
		t.expect(']', "to close the blank node")
		return node
	case t.Accept('('):
		return t.collection()
	}
	constant, ok := t.constant()
	if !ok {
		t.failWithoutTerm("an object: a variable, an IRI or a literal")
	}
	return algebra.Term{Constant: constant}
}

// failWithoutTerm explains a bare word, which may be a name without its prefix or a variable without its "?".
func (p *parser) failWithoutTerm(expected string) {
	if d := p.Expected(expected); p.Kind == lex.Word && p.variables[p.Raw()] {
		d.Insert("Change to ?"+diag.Clip(p.Raw(), 40), p.Start, "?")
	} else if p.Kind == lex.Word {
		d.Note(`A variable starts with "?", a name has a prefix, and a string stands in quotes.`)
	}
	panic(giveUp{})
}

func (t triplesParser) collection() algebra.Term {
	nextCell := func() algebra.Term {
		if t.Accept(')') {
			return algebra.IRI(rdf.Nil)
		}
		return t.anonymousNode()
	}
	head := nextCell()
	for cell := head; cell.Constant.Kind == rdf.Blank; {
		t.addWithObject(algebra.Triple{Subject: cell, Predicate: algebra.IRI(rdf.First)})
		rest := nextCell()
		t.countPart()
		*t.out = append(*t.out, algebra.Triple{Subject: cell, Predicate: algebra.IRI(rdf.Rest), Object: rest})
		cell = rest
	}
	return head
}

func (p *parser) variableTerm() algebra.Term {
	name, _ := p.variable("")
	return algebra.Var(name)
}

func (p *parser) variableOrIRI(context string) {
	if p.atVariable() {
		p.variableTerm()
	} else {
		p.iri("a variable or an IRI " + context)
	}
}

func (p *parser) property() string {
	if p.atTypeShorthand() {
		p.Next()
		return rdf.Type
	}
	return p.iri("a property")
}
