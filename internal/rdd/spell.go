package rdd

import (
	"strconv"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/lex"
)

// speller turns statements and headings into tokens. It is the inverse of the parser.
type speller struct {
	layout
	term func(rdf.Term) string
}

// Spell is the statement as RDD, without its ";".
func (s *Statement) Spell(names *rdf.Names) string {
	out := speller{term: names.Term}
	out.statement(s)
	return out.out.String()
}

func (s *speller) word(text string) { s.token(lex.Word, text) }

func (s *speller) iri(iri string) { s.word(s.term(rdf.NewIRI(iri))) }

func (s *speller) iris(names []Name, separator string) {
	for i, name := range names {
		s.separate(i, separator)
		s.iri(name.IRI)
	}
}

func (s *speller) separate(index int, separator string) {
	if index > 0 {
		s.mark(separator)
	}
}

func (s *speller) heading(b *Block) {
	if b.Closed {
		s.word("CWA")
	}
	if b.Singleton {
		s.word("SINGLETON")
	}
	if s.word(string(b.Keyword)); b.Keyword == "CLASS" {
		s.iri(b.Class)
	}
	if len(b.Subclasses) > 0 {
		s.word("SUBCLASS")
		s.iris(b.Subclasses, ",")
	}
}

// statement leaves out the ";".
func (s *speller) statement(statement *Statement) {
	constraints := statement.Constraints
	for i := range constraints {
		s.separate(i, ",")
		s.constraint(&constraints[i])
	}
	for i := range statement.Properties {
		s.separate(i, ",")
		s.typed(&statement.Properties[i])
	}
	if len(constraints) > 0 && constraints[0].Keyword == Foreign {
		s.word("REFERENCES")
		s.iri(constraints[0].Target.IRI)
		s.arguments(constraints[0].Names, ",")
	}
}

func (s *speller) constraint(c *Constraint) {
	switch s.word(string(c.Keyword)); c.Keyword {
	case Foreign:
		s.word(string(Key))
	case Min, Max:
		s.write("(" + strconv.Itoa(c.Count) + ")")
	case In:
		s.mark("(")
		for i, term := range c.Terms {
			s.separate(i, ",")
			s.word(s.term(term))
		}
		s.mark(")")
	case Domain, Range:
		s.arguments(c.Names, "|")
	case Path, Chain:
		s.arguments(c.Names, "/")
	case Subproperty:
		s.arguments(c.Names, ",")
	case Total, Partial, Functional, Key, Unique, AntiKey, IRI, BNode, Resource, Literal:
	}
}

func (s *speller) arguments(names []Name, separator string) {
	s.mark("(")
	s.iris(names, separator)
	s.mark(")")
}

func (s *speller) typed(t *Typed) {
	if s.iri(t.IRI); t.Type != "" {
		s.mark(":")
		s.word(string(t.Type))
	}
	if t.Datatype.IRI != "" {
		s.arguments([]Name{t.Datatype}, ",")
	}
}
