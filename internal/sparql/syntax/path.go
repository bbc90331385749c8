package syntax

import (
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/algebra"
)

// Path ::= PathSequence ( '|' PathSequence )*
func (p *parser) path() algebra.Path {
	defer p.restoreDepth(p.depth)
	p.deeper()
	options := p.pathsJoinedBy('|', p.pathSequence)
	if len(options) == 1 {
		return options[0]
	}
	return algebra.Alternative{Options: options}
}

// PathSequence ::= PathEltOrInverse ( '/' PathEltOrInverse )*
func (p *parser) pathSequence() algebra.Path {
	steps := p.pathsJoinedBy('/', func() algebra.Path {
		if p.Accept('^') {
			return algebra.Inverse{Path: p.pathElement()}
		}
		return p.pathElement()
	})
	if len(steps) == 1 {
		return steps[0]
	}
	return algebra.Sequence{Steps: steps}
}

func (p *parser) pathsJoinedBy(separator lex.Kind, read func() algebra.Path) []algebra.Path {
	paths := []algebra.Path{read()}
	for p.Accept(separator) {
		p.countPart()
		paths = append(paths, read())
	}
	return paths
}

// PathElt ::= ( iri | 'a' | '!' PathNegatedPropertySet | '(' Path ')' ) ( '?' | '*' | '+' )?
func (p *parser) pathElement() (path algebra.Path) {
	switch {
	case p.Accept('!'):
		path = p.negatedSet()
	case p.Accept('('):
		path = p.path()
		p.expect(')', "to close the path")
	default:
		path = algebra.Link{IRI: p.property()}
	}
	if mark := p.Kind; mark == '*' || mark == '+' || mark == '?' && !p.atVariable() {
		p.Next()
		p.countPart()
		return algebra.Repeat{Path: path, Zero: mark != '+', Many: mark != '?'}
	}
	return path
}

// PathNegatedPropertySet ::= PathOneInPropertySet | '(' ( PathOneInPropertySet ( '|' PathOneInPropertySet )* )? ')'
func (p *parser) negatedSet() (set algebra.Negated) {
	bracketed := p.Accept('(')
	for more := !bracketed || p.Kind != ')'; more; more = bracketed && p.Accept('|') {
		p.countPart()
		if p.Accept('^') {
			set.Backward = append(set.Backward, p.property())
		} else {
			set.Forward = append(set.Forward, p.property())
		}
	}
	if bracketed {
		p.expect(')', "after the properties")
	}
	return set
}
