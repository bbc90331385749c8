package algebra

import (
	"strings"

	"rddplayground/internal/rdf"
)

// Group writes a pattern between braces.
func (p *Printer) Group(pattern Pattern) string {
	if p.layout == Stepwise {
		return p.block(p.Contents(pattern))
	}
	return p.braces(0, p.Contents(pattern))
}

// braces is a block, or one line if that is short. The keywords before it have the given width.
func (p *Printer) braces(keywords int, elements []string) string {
	if p.layout != Stepwise {
		keywords = 12
	}
	if len(elements) == 1 && keywords+len(elements[0]) < lineWidth && !strings.Contains(elements[0], "\n") {
		return "{ " + strings.TrimSuffix(elements[0], " .") + " }"
	}
	return p.block(elements)
}

// Contents are the elements that stand between a pair of braces.
func (p *Printer) Contents(pattern Pattern) []string {
	switch pattern := pattern.(type) {
	case Select:
		return []string{p.selection(pattern)}
	case Filter:
		return p.filtered(pattern.Input, pattern.Conditions)
	case Embedded:
		layout, swapped := p.layout, p.swapped
		p.layout, p.swapped = Standard, pattern.Swapped
		elements := p.Contents(pattern.Pattern)
		p.layout, p.swapped = layout, swapped
		return elements
	}
	return p.leading(pattern)
}

// filtered may put the filters anywhere, since a filter applies to the whole of its group.
func (p *Printer) filtered(input Pattern, conditions []Expression) (elements []string) {
	if join, is := input.(LeftJoin); is && p.layout == Stepwise {
		before := len(conditions)
		if before > 0 && startsWithBound(conditions[before-1]) {
			before--
		}
		elements, conditions = append(p.filtered(join.Left, conditions[:before]), p.optional(join)), conditions[before:]
	} else {
		elements = p.leading(input)
	}
	return append(elements, printEach(conditions, p.filter)...)
}

func startsWithBound(e Expression) bool {
	call, _ := e.(Call)
	return call.Function == "BOUND" || len(call.Arguments) > 0 && startsWithBound(call.Arguments[0])
}

func (p *Printer) optional(join LeftJoin) string {
	const keyword = "OPTIONAL"
	if _, is := join.Right.(Embedded); is && len(join.Conditions) == 0 {
		return keyword + " " + p.braces(len(keyword), p.Contents(join.Right))
	}
	return keyword + " " + p.braces(len(keyword), p.filtered(join.Right, join.Conditions))
}

func (p *Printer) filter(condition Expression) string {
	if _, ok := condition.(Exists); ok {
		return "FILTER " + p.Expression(condition)
	}
	return "FILTER " + p.bracketed(condition)
}

// leading is the elements of a pattern that more may follow in the same braces.
func (p *Printer) leading(pattern Pattern) []string {
	switch pattern := pattern.(type) {
	case BGP:
		return p.triples(pattern.Triples)
	case Join:
		return append(p.leading(pattern.Left), p.joined(pattern)...)
	case LeftJoin:
		return append(p.leading(pattern.Left), p.optional(pattern))
	case Minus:
		return append(p.leading(pattern.Left), "MINUS "+p.Group(pattern.Right))
	case Extend:
		return append(p.leading(pattern.Input), "BIND "+p.item(Item{pattern.Variable, pattern.Expression}))
	case Union:
		alternatives := make([]string, len(pattern.Alternatives))
		for i, alternative := range pattern.Alternatives {
			alternatives[i] = p.braces(0, p.Contents(alternative))
		}
		if line := strings.Join(alternatives, " UNION "); len(line) < lineWidth && !strings.Contains(line, "\n") {
			return []string{line}
		}
		return []string{strings.Join(alternatives, "\nUNION\n")}
	case Values:
		return []string{p.values(pattern)}
	}
	return []string{p.Group(pattern)}
}

// joined is the right side of a join, in braces wherever it would otherwise reach into the left.
func (p *Printer) joined(join Join) []string {
	switch join.Right.(type) {
	case Union, Values:
		return p.leading(join.Right)
	case BGP:
		last := join.Left
		if left, ok := last.(Join); ok {
			last = left.Right
		}
		if _, afterTriples := last.(BGP); !afterTriples {
			return p.leading(join.Right)
		}
	}
	return []string{p.Group(join.Right)}
}

// triples gives a run of patterns with one subject as one element.
func (p *Printer) triples(triples []Triple) (elements []string) {
	for len(triples) > 0 {
		subject, parts := triples[0].Subject, []string{p.Triple(triples[0])}
		for triples = triples[1:]; p.layout != Stepwise && len(triples) > 0 && triples[0].Subject == subject; triples = triples[1:] {
			parts = append(parts, p.verbAndObject(triples[0]))
		}
		elements = append(elements, strings.Join(parts, " ;\n  ")+" .")
	}
	return elements
}

// Triple writes one triple pattern, without a dot.
func (p *Printer) Triple(t Triple) string { return p.Term(t.Subject) + " " + p.verbAndObject(t) }

func (p *Printer) verbAndObject(t Triple) string {
	switch {
	case t.Path != nil:
		return p.Path(t.Path) + " " + p.Term(t.Object)
	case t.Predicate == IRI(rdf.Type):
		return "a " + p.Term(t.Object)
	}
	return p.Term(t.Predicate) + " " + p.Term(t.Object)
}

func (p *Printer) values(v Values) string {
	cell := func(term rdf.Term) string {
		if term.Kind == 0 {
			return "UNDEF"
		}
		return p.Term(Term{Constant: term})
	}
	if len(v.Variables) == 1 && len(v.Rows) > 0 {
		cells := printEach(v.Rows, func(row []rdf.Term) string { return cell(row[0]) })
		return "VALUES " + p.variable(v.Variables[0]) + " " + p.braces(0, []string{fill(cells, "", "\n", lineWidth)})
	}
	head := printEach(v.Variables, p.variable)
	rows := printEach(v.Rows, func(row []rdf.Term) string { return "(" + strings.Join(printEach(row, cell), " ") + ")" })
	return "VALUES (" + strings.Join(head, " ") + ") " + p.braces(0, rows)
}

// Path writes a property path.
func (p *Printer) Path(path Path) string {
	tighter := func(inner Path) string {
		if pathPrecedence(inner) <= pathPrecedence(path) {
			return "(" + p.Path(inner) + ")"
		}
		return p.Path(inner)
	}
	switch path := path.(type) {
	case Alternative:
		return strings.Join(printEach(path.Options, tighter), "|")
	case Sequence:
		return strings.Join(printEach(path.Steps, tighter), "/")
	case Inverse:
		return "^" + tighter(path.Path)
	case Repeat:
		return tighter(path.Path) + path.modifier()
	case Negated:
		backward := printEach(path.Backward, func(iri string) string { return "^" + p.link(iri) })
		return "!(" + strings.Join(append(printEach(path.Forward, p.link), backward...), "|") + ")"
	}
	return p.link(path.(Link).IRI)
}

func (p *Printer) link(iri string) string {
	if iri == rdf.Type {
		return "a"
	}
	return p.iri(iri)
}

func (r Repeat) modifier() string {
	switch {
	case !r.Many:
		return "?"
	case r.Zero:
		return "*"
	}
	return "+"
}

func pathPrecedence(path Path) int {
	switch path.(type) {
	case Alternative:
		return 1
	case Sequence:
		return 2
	case Inverse:
		return 3
	case Repeat:
		return 4
	}
	return 5
}
