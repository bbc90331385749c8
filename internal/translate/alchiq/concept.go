package alchiq

import (
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
)

// operator is how a concept is made. Its value is the symbol.
type operator string

const (
	top     operator = "⊤"
	bottom  operator = "⊥"
	not     operator = "¬"
	and     operator = "⊓"
	or      operator = "⊔"
	some    operator = "∃"
	only    operator = "∀"
	atLeast operator = "≥"
	atMost  operator = "≤"
	// A class of the description, the well-formed literals of a datatype, and a kind of term.
	class    operator = "class"
	datatype operator = "datatype"
	termKind operator = "kind"
)

// concept is a set of nodes.
type concept struct {
	operator
	// name is that of the concept itself, or of the role of a restriction.
	name    string
	inverse bool
	count   int
	parts   []concept
}

var (
	anything = concept{operator: top}
	nothing  = concept{operator: bottom}
	iri      = concept{operator: termKind, name: "IRI"}
	blank    = concept{operator: termKind, name: "BNode"}
	literal  = concept{operator: termKind, name: "Literal"}
)

// instances is everything for the empty class of a rule about the whole graph.
func instances(name string) concept {
	if name == "" {
		return anything
	}
	return concept{operator: class, name: name}
}

func anyOf(classes []string) concept {
	if len(classes) == 1 {
		return instances(classes[0])
	}
	union := concept{operator: or}
	for _, name := range classes {
		union.parts = append(union.parts, instances(name))
	}
	return union
}

func negation(c concept) concept { return concept{operator: not, parts: []concept{c}} }

func both(a, b concept) concept {
	if a.operator == top {
		return b
	}
	return concept{operator: and, parts: []concept{a, b}}
}

func restriction(o operator, count int, property string, filler concept) concept {
	return concept{operator: o, count: count, name: property, parts: []concept{filler}}
}

func (c concept) inverted() concept {
	c.inverse = true
	return c
}

func (c concept) notation(names *rdf.Names) string {
	switch c.operator {
	case top, bottom:
		return string(c.operator)
	case termKind:
		return c.name
	case class, datatype:
		return names.IRI(c.name)
	case not:
		return "¬" + c.parts[0].operand(names)
	case and, or:
		parts := make([]string, len(c.parts))
		for i, part := range c.parts {
			parts[i] = part.operand(names)
		}
		return strings.Join(parts, " "+string(c.operator)+" ")
	}
	text := string(c.operator)
	if c.operator == atLeast || c.operator == atMost {
		text += strconv.Itoa(c.count) + " "
	}
	if text += names.IRI(c.name); c.inverse {
		text += "⁻"
	}
	return text + "." + c.parts[0].operand(names)
}

func (c concept) operand(names *rdf.Names) string {
	if c.operator == and || c.operator == or {
		return "(" + c.notation(names) + ")"
	}
	return c.notation(names)
}
