package write

import (
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
)

// Node is a subject, a predicate or an object, spelled. Only this package makes one, so no text
// can become syntax. A node that is written often is spelled once. The zero Node stands for none.
type Node struct{ text string }

// Pair is a predicate with its object.
type Pair struct{ Predicate, Object Node }

// A is rdf:type as a predicate.
func A() Node { return Node{"a"} }

// Speller makes nodes of terms.
type Speller struct {
	names *rdf.Names
	style Style
}

// NewSpeller takes the names whose prefixes the document declares.
func NewSpeller(names *rdf.Names, style Style) Speller { return Speller{names, style} }

// IRI is a prefixed name where there is one.
func (s Speller) IRI(iri string) Node { return s.Term(rdf.NewIRI(iri)) }

// IRIs spells each of a list.
func (s Speller) IRIs(iris []string) []Node {
	nodes := make([]Node, len(iris))
	for i, iri := range iris {
		nodes[i] = s.IRI(iri)
	}
	return nodes
}

// Term spells a term whose label or language tag is well formed, as those of a graph are.
func (s Speller) Term(t rdf.Term) Node {
	switch {
	case s.style == Tidy && t.Kind == rdf.Literal && strings.Contains(t.Value, "\n"):
		long := LongString(t.Value)
		t.Value = ""
		return Node{long.text + strings.TrimPrefix(s.names.Confined(t), `""`)}
	case s.style == Rows && t.Datatype == rdf.XSDDouble && isBareDouble(t.Value):
		return Node{t.Value}
	}
	return Node{s.names.Confined(t)}
}

func isBareDouble(lexical string) bool {
	mantissa, exponent, _ := strings.Cut(lexical, "E")
	return rdf.IsBare(rdf.NewLiteral(mantissa, rdf.XSDDecimal)) && rdf.IsBare(rdf.NewLiteral(exponent, rdf.XSDInteger))
}

// Name is an IRI with the given prefix, even if another would make it shorter.
func Name(prefix rdf.Prefix, local string) Node {
	if !rdf.IsBlankLabel(local) {
		return Reference(prefix.IRI + local)
	}
	return Node{prefix.Name + ":" + local}
}

// Reference is an IRI between angle brackets. It may be relative to the base.
func Reference(iri string) Node { return Node{"<" + rdf.ConfineIRI(iri) + ">"} }

// Labelled is the blank node with a label for which rdf.IsBlankLabel holds.
func Labelled(label string) Node { return Node{rdf.NewBlank(label).String()} }

// String is a plain literal on one line.
func String(text string) Node { return Node{rdf.Quote(text)} }

// Integer is an xsd:integer.
func Integer(n int) Node { return Node{strconv.Itoa(n)} }

// Boolean is an xsd:boolean.
func Boolean(b bool) Node { return Node{strconv.FormatBool(b)} }

// LongString is a plain literal that keeps its lines.
func LongString(text string) Node {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		quoted := rdf.Quote(line)
		lines[i] = quoted[1 : len(quoted)-1]
	}
	return Node{`"""` + strings.Join(lines, "\n") + `"""`}
}

// Blank is a new blank node, on one line.
func Blank(pairs ...Pair) Node {
	if len(pairs) == 0 {
		return Node{"[]"}
	}
	texts := make([]string, len(pairs))
	for i, pair := range pairs {
		texts[i] = pair.Predicate.text + " " + pair.Object.text
	}
	return Node{"[ " + strings.Join(texts, " ; ") + " ]"}
}

// List is a collection, wrapped as Shapes are.
func List(items ...Node) Node {
	if len(items) == 0 {
		return Node{"()"}
	}
	return Node{"( " + wrap(items, "") + " )"}
}

// ListOfTwo is a collection that is never wrapped.
func ListOfTwo(first, second Node) Node { return Node{"( " + first.text + " " + second.text + " )"} }

// Objects are one or more of the same predicate, wrapped as Shapes are.
func Objects(objects ...Node) Node { return Node{wrap(objects, ",")} }

// wrap assumes a first column, since a node does not know where it will stand.
func wrap(items []Node, separator string) string {
	const indent, firstColumn, width = "        ", 28, 80
	var out strings.Builder
	column := firstColumn
	for i, item := range items {
		switch {
		case i == 0:
		case column+len(item.text) > width:
			out.WriteString(separator + "\n" + indent)
			column = len(indent)
		default:
			out.WriteString(separator + " ")
		}
		out.WriteString(item.text)
		column += len(item.text) + len(separator) + 1
	}
	return out.String()
}
