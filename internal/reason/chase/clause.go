package chase

import "slices"

// slot is a place in a clause: a constant's node, or -1-i for the variable i.
type slot int32

const firstVariable slot = -1

func (s slot) variable() (index int, is bool) { return int(firstVariable - s), s < 0 }

// atom is a subject, a predicate and an object.
type atom [3]slot

// form is the shape of a conclusion.
type form uint8

const (
	// oneOf holds if one of the options does. Without options it is false.
	oneOf form = iota
	// exists holds if the pattern has a match.
	exists
	// satisfies holds if a term meets a constraint.
	satisfies
	atLeast
	atMost
)

// option is a triple or, if equal is set, says that its subject is its object.
type option struct {
	atom
	equal bool
}

// clause is a formula in the shape that the chase runs: every match of the premise must meet the conclusion.
type clause struct {
	rule      int32
	variables int
	premise   []atom
	// everyResource stands for the premise "the first variable is an IRI or a blank node of the graph".
	everyResource bool
	// redundant is set if the clause follows from another of the same rule, and only shortens a search.
	redundant bool

	form    form
	options []option
	// pattern is what exists and atLeast need a match of, and different has those of its slots that must differ.
	pattern   []atom
	different []slot
	// counted is the triple whose objects atLeast and atMost count, or whose object has the constraint.
	counted    atom
	count      int
	constraint termConstraint
}

// generates reports whether the conclusion may need new nodes.
func (c *clause) generates() bool { return c.form == exists || c.form == atLeast }

// concludesAnyType reports whether a clause adds or counts types that it does not name.
func (p *Prover) concludesAnyType(c *clause) bool {
	anyType := func(a atom) bool { return node(a[1]) == p.rdfType && a[2] < 0 }
	return c != nil && (anyType(c.counted) || slices.ContainsFunc(c.pattern, anyType) ||
		slices.ContainsFunc(c.options, func(o option) bool { return anyType(o.atom) }))
}

// trigger is an atom of a premise that a new edge may match.
type trigger struct {
	*clause
	at int
}

// triggerKey has the class that the premise wants of the atom's subject, and the atom's predicate. Either may be none.
type triggerKey struct{ class, predicate node }

// install makes the edges that can match a clause's premise find it.
func (p *Prover) install(c *clause) {
	switch {
	case c.everyResource:
		p.onResource = append(p.onResource, c)
	case len(c.premise) == 0:
		p.atStart = append(p.atStart, c)
	}
	classes := map[slot]node{}
	for _, a := range c.premise {
		if node(a[1]) == p.rdfType && a[2] >= 0 {
			classes[a[0]] = node(a[2])
		}
	}
	for i, a := range c.premise {
		if node(a[1]) == p.rdfType && a[2] >= 0 {
			p.onType[node(a[2])] = append(p.onType[node(a[2])], trigger{c, i})
			continue
		}
		key := triggerKey{classes[a[0]], node(max(a[1], slot(none)))}
		p.onEdge[key] = append(p.onEdge[key], trigger{c, i})
	}
}
