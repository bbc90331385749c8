package algebra

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
)

const lineWidth = 72

// Layout is a way to lay out a query. All are read back as the same tree.
type Layout uint8

const (
	// Standard joins the triples of one subject by ";", and fills lines.
	Standard Layout = iota
	// Compact is Standard, but a short WHERE clause stays on one line.
	Compact
	// Stepwise is for generated queries, which are read beside a formula. Each triple has a line,
	// a filter stands before each OPTIONAL that it does not test, and a long list is indented like a block.
	Stepwise
)

// Printer writes parts of a query with some prefixes.
type Printer struct {
	names  *rdf.Names
	layout Layout
	// swapped is that of the Embedded pattern that is being printed.
	swapped [2]string
	// used has the IRI of each prefix that has been printed.
	used map[string]string
	// resolves is set once IRI() has been printed, whose meaning depends on the base.
	resolves bool
}

// NewPrinter makes a printer with the Standard layout.
func NewPrinter(names *rdf.Names) *Printer {
	return &Printer{names: names, used: map[string]string{}}
}

// String is the query as SPARQL, declaring the prefixes that it uses. It has the same answers
// as the tree, and a tree that came from the parser is read back as the same tree,
// but for the numbers of its blank nodes.
func (q *Query) String() string { return q.Text(rdf.NewNames(q.Prefixes), Standard) + "\n" }

// Text is String with other prefixes and another layout, and without the last line break.
// If the query has no Prefixes to give their order, they are declared by name.
func (q *Query) Text(names *rdf.Names, layout Layout) string {
	p := NewPrinter(names)
	p.layout = layout
	body := p.form(q)
	var lines, order []string
	if p.resolves && q.Base != "" {
		lines = append(lines, "BASE <"+q.Base+">")
	}
	for _, prefix := range q.Prefixes {
		order = append(order, prefix.Name)
	}
	if order == nil {
		for name := range p.used {
			order = append(order, name)
		}
		slices.Sort(order)
	}
	for _, name := range order {
		if iri, used := p.used[name]; used {
			lines = append(lines, "PREFIX "+name+": <"+iri+">")
		}
	}
	return strings.Join(append(lines, body), "\n")
}

// OneLine joins what a printer wrote into one line.
func OneLine(texts ...string) string {
	lines := strings.Split(strings.Join(texts, "\n"), "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	return strings.Join(lines, " ")
}

func (p *Printer) form(q *Query) string {
	switch q.Form {
	case AskForm:
		return "ASK " + p.whereAndModifiers(q.Select)
	case ConstructForm:
		return "CONSTRUCT " + p.block(p.triples(q.Template)) + "\nWHERE " + p.whereAndModifiers(q.Select)
	case CheckForm:
		clauses := make([]string, len(q.Clauses))
		for i, clause := range q.Clauses {
			clauses[i] = clause.Keyword() + " "
			if clause.Message != "" {
				clauses[i] += rdf.QuoteInQuery(clause.Message) + " "
			}
			clauses[i] += p.Group(clause.Pattern)
		}
		return "CHECK " + p.block(clauses)
	}
	return p.selection(q.Select)
}

func (p *Printer) selection(s Select) string {
	head := "SELECT "
	if s.Distinct {
		head += "DISTINCT "
	} else if s.Reduced {
		head += "REDUCED "
	}
	if s.Items == nil {
		head += "*"
	}
	head += fill(printEach(s.Items, p.item), "", "\n  ", lineWidth)
	if len(head) > lineWidth-len(" WHERE {") {
		return head + "\nWHERE " + p.whereAndModifiers(s)
	}
	return head + " WHERE " + p.whereAndModifiers(s)
}

func (p *Printer) whereAndModifiers(s Select) string {
	var lines []string
	if p.layout == Compact {
		lines = []string{p.Group(s.Where)}
	} else {
		lines = []string{p.block(p.Contents(s.Where))}
	}
	add := func(keyword string, parts []string) {
		if len(parts) > 0 {
			lines = append(lines, keyword+" "+fill(parts, "", "\n  ", lineWidth))
		}
	}
	add("GROUP BY", printEach(s.GroupBy, p.item))
	add("HAVING", printEach(s.Having, p.bracketed))
	add("ORDER BY", printEach(s.OrderBy, p.ordering))
	if s.Limited {
		lines = append(lines, "LIMIT "+strconv.Itoa(s.Limit))
	}
	if s.Offset > 0 {
		lines = append(lines, "OFFSET "+strconv.Itoa(s.Offset))
	}
	if s.Values != nil {
		lines = append(lines, p.values(*s.Values))
	}
	return strings.Join(lines, "\n")
}

func (p *Printer) item(item Item) string {
	switch {
	case item.Expression == nil:
		return p.variable(item.Variable)
	case item.Variable == "":
		return p.bracketed(item.Expression)
	}
	return "(" + p.Expression(item.Expression) + " AS " + p.variable(item.Variable) + ")"
}

func (p *Printer) ordering(key Ordering) string {
	if key.Descending {
		return "DESC" + p.bracketed(key.Expression)
	}
	if term, ok := key.Expression.(Term); ok && term.Variable != "" {
		return p.Term(term)
	}
	return "ASC" + p.bracketed(key.Expression)
}

// Term writes a variable or a constant.
func (p *Printer) Term(t Term) string {
	if t.Variable != "" {
		return p.variable(t.Variable)
	}
	return t.Constant.InQuery(p.iri)
}

func (p *Printer) variable(name string) string {
	switch name {
	case p.swapped[0]:
		return "?" + p.swapped[1]
	case p.swapped[1]:
		return "?" + p.swapped[0]
	}
	return "?" + name
}

func (p *Printer) iri(iri string) string {
	if prefix, ok := p.names.PrefixOf(iri); ok {
		p.used[prefix.Name] = prefix.IRI
	}
	return p.names.IRI(iri)
}

func printEach[T any](items []T, one func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = one(item)
	}
	return texts
}

// fill joins parts by a separator and a space, or by the separator and a line break where a line is full.
func fill(parts []string, separator, lineBreak string, room int) string {
	var out strings.Builder
	width := 0
	for i, part := range parts {
		switch {
		case i == 0:
		case width+len(part) < room:
			out.WriteString(separator + " ")
		default:
			out.WriteString(separator + lineBreak)
			width = 0
		}
		out.WriteString(part)
		width += len(part) + len(separator) + 1
	}
	return out.String()
}

// block puts elements between braces, each on lines of its own. No literal holds a line break.
func (p *Printer) block(elements []string) string {
	switch {
	case len(elements) == 0 && p.layout == Stepwise:
		return "{\n}"
	case len(elements) == 0:
		return "{ }"
	}
	return "{\n  " + strings.ReplaceAll(strings.Join(elements, "\n"), "\n", "\n  ") + "\n}"
}
