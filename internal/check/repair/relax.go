package repair

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

// relax weakens every constraint that the rule came from, just enough for this violation.
func (r *repairer) relax() {
	var title string
	var edits []diag.Edit
	done := map[*rdd.Statement]bool{}
	for _, from := range r.Rule.Sources {
		if done[from.Statement] {
			continue
		}
		what, more := r.relaxSource(from)
		if len(more) == 0 {
			return
		}
		if edits = append(edits, more...); title == "" {
			title = what
		}
		// The constraints of one list are rewritten together.
		if kind := r.Rule.Kind; from.Statement != nil && kind != constraint.NodeKind && kind != constraint.Datatype && kind != constraint.Lexical {
			done[from.Statement] = true
		}
	}
	r.offer(r.Description.File, title, edits)
}

func (r *repairer) relaxSource(from constraint.Source) (title string, edits []diag.Edit) {
	file := r.Description.File
	names := rdf.NewNames(r.Description.PrefixesAt(from.Span.Start))
	switch r.Rule.Kind {
	case constraint.User:
		return r.dropClause(from)
	case constraint.SingletonExists, constraint.SingletonUnique:
		return "Remove SINGLETON", []diag.Edit{lineDeletion(file, from.Span.Start, from.Span.End)}
	case constraint.ClosedClass, constraint.ClosedProperties:
		return r.addLines(from.Heading, names, "Allow ", "", ";")
	case constraint.ClosedClasses:
		return r.addLines(from.Heading, names, "Define ", "CLASS ", " { }")
	case constraint.ForeignKey, constraint.AntiKey:
		return "Remove the " + strings.ToUpper(file.Slice(from.Span)), []diag.Edit{lineDeletion(file, from.Statement.Span.Start, from.Statement.Span.End)}
	case constraint.NodeKind, constraint.Datatype, constraint.Lexical:
		return r.relaxRangeType(from)
	}
	switch first := from.Statement.Constraints[0]; {
	case first.Keyword == rdd.Foreign:
		return "", nil
	case first.Keyword == rdd.Unique || first.Keyword == rdd.Key && len(from.Statement.Constraints) == 1:
		return r.relaxKey(from.Statement)
	}
	return r.relaxEntry(from.Statement, names)
}

// addLines adds a line for each term before a block's "}".
func (r *repairer) addLines(block *rdd.Heading, names *rdf.Names, verb, before, after string) (string, []diag.Edit) {
	file := r.Description.File
	iris, ok := r.iris(r.Terms)
	if !ok {
		return "", nil
	}
	indent, ownLine := file.Indent(block.Closing)
	text := ""
	if indent == "" && !ownLine {
		text = " "
	}
	// Without a ";" before it, a property named :iri would be read as a range type.
	if last := strings.TrimRight(file.Text[:block.Closing], " \t\r\n"); after == ";" && !strings.HasSuffix(last, ";") && !strings.HasSuffix(last, "{") {
		names = withoutTypeLookalikes(names, iris)
	}
	for _, name := range names.IRIs(iris) {
		if ownLine {
			text += "  " + before + name + after + file.Newline() + indent
		} else {
			text += before + name + after + " "
		}
	}
	return verb + diag.Series(r.Names.IRIs(iris), "and"), []diag.Edit{insertion(block.Closing, text)}
}

func withoutTypeLookalikes(names *rdf.Names, iris []string) *rdf.Names {
	if name := names.IRI(iris[0]); name[0] == ':' && (name == ":" || rdd.IsRangeType(name[1:])) {
		return rdf.NewNames()
	}
	return names
}

func (r *repairer) iris(ids []graph.ID) (iris []string, ok bool) {
	for _, id := range ids {
		if r.g.Kind(id) != rdf.IRI || len(ids) > mostAdded {
			return nil, false
		}
		iris = append(iris, r.g.Value(id))
	}
	return iris, true
}

func (r *repairer) relaxRangeType(from constraint.Source) (string, []diag.Edit) {
	written := r.Description.File.Slice(from.Span)
	has := func(kind rdf.Kind) bool {
		return slices.ContainsFunc(r.Terms, func(id graph.ID) bool { return r.g.Kind(id) == kind })
	}
	var wider rdd.Keyword
	switch {
	case r.Rule.Kind != constraint.NodeKind && !has(rdf.IRI) && !has(rdf.Blank):
		wider = rdd.Literal
	case r.Rule.Kind == constraint.NodeKind && r.Rule.NodeKind != rdd.Literal && !has(rdf.Literal):
		wider = rdd.Resource
	default:
		i := slices.IndexFunc(from.Statement.Properties, func(t rdd.Typed) bool { return t.TypeSpan == from.Span })
		return "Remove the range type " + written, []diag.Edit{deletion(from.Statement.Properties[i].Span.End, from.Span.End)}
	}
	return "Change " + written + " to " + string(wider), []diag.Edit{{Span: from.Span, Text: string(wider)}}
}

// relaxKey keeps the part of a key that is not violated: its uniqueness, or its TOTALs and range types.
func (r *repairer) relaxKey(statement *rdd.Statement) (string, []diag.Edit) {
	keyword := statement.Constraints[0]
	if r.Rule.Kind != constraint.Key {
		return "Change KEY to UNIQUE", []diag.Edit{{Span: keyword.Span, Text: "UNIQUE"}}
	}
	title, each := "Change KEY to TOTAL", "TOTAL "
	if keyword.Keyword == rdd.Unique {
		title, each = "Remove UNIQUE", ""
	}
	edits := []diag.Edit{replacement(keyword.Span.Start, statement.Properties[0].Span.Start, each)}
	for i, typed := range statement.Properties[1:] {
		previous := statement.Properties[i]
		edits = append(edits, replacement(max(previous.Span.End, previous.TypeSpan.End), typed.Span.Start, "; "+each))
	}
	return title, edits
}

func (r *repairer) relaxEntry(statement *rdd.Statement, names *rdf.Names) (title string, edits []diag.Edit) {
	file, property := r.Description.File, statement.Properties[0]
	var list []element
	for _, written := range statement.Constraints {
		isSource := slices.ContainsFunc(r.Rule.Sources, func(s constraint.Source) bool { return s.Span == written.Span })
		weaker := ""
		if isSource {
			weaker = r.weaker(&written, names)
			if title = "Remove " + file.Slice(written.Span); weaker != "" {
				title = "Change " + file.Slice(written.Span) + " to " + weaker
				edits = append(edits, diag.Edit{Span: written.Span, Text: weaker})
			}
		}
		if written.Span.Start < property.Span.Start {
			list = append(list, element{written.Span, isSource && weaker == ""})
		} else if isSource {
			edits = append(edits, deletion(max(property.Span.End, property.TypeSpan.End), written.Span.End))
		}
	}
	return title, append(edits, removeConstraints(file, list, property.Span.Start)...)
}

func removeConstraints(file *source.File, list []element, end int) []diag.Edit {
	switch {
	case len(list) == 0:
		return nil
	case slices.ContainsFunc(list, func(e element) bool { return !e.removed }):
		return removeElements(file, list)
	}
	return []diag.Edit{deletion(list[0].span.Start, end)}
}

// weaker is a constraint that the focus node meets, or empty if there is none short of removing it.
func (r *repairer) weaker(written *rdd.Constraint, names *rdf.Names) string {
	count := "(" + strconv.Itoa(len(r.Terms)) + ")"
	isTotal := written.Keyword == rdd.Total || written.Keyword == rdd.Key
	switch r.Rule.Kind {
	case constraint.Key:
		return "TOTAL"
	case constraint.Min:
		if isTotal {
			return "PARTIAL"
		}
		if len(r.Terms) > 0 {
			return "MIN" + count
		}
	case constraint.Max:
		if isTotal {
			return "MIN(1), MAX" + count
		}
		return "MAX" + count
	case constraint.Domain:
		return r.withClassesOf([]graph.ID{r.Focus}, written, names)
	case constraint.Range:
		return r.withClassesOf(r.Terms, written, names)
	case constraint.In:
		var more []string
		for _, id := range r.Terms {
			if r.g.Kind(id) == rdf.Blank || len(more) == mostAdded {
				return ""
			}
			more = append(more, names.Term(r.g.Term(id)))
		}
		return r.extended(written, ", ", more)
	}
	return ""
}

// withClassesOf adds a type of each node as an alternative.
func (r *repairer) withClassesOf(nodes []graph.ID, written *rdd.Constraint, names *rdf.Names) string {
	var more []string
	for _, node := range nodes {
		types := r.g.Values(node, r.g.Type)
		if len(types) == 0 || r.g.Kind(types[0].Object) != rdf.IRI || len(more) == mostAdded {
			return ""
		}
		if name := names.IRI(r.g.Value(types[0].Object)); !slices.Contains(more, name) {
			more = append(more, name)
		}
	}
	return r.extended(written, " | ", more)
}

func (r *repairer) extended(written *rdd.Constraint, separator string, more []string) string {
	return strings.TrimSuffix(r.Description.File.Slice(written.Span), ")") + separator + strings.Join(more, separator) + ")"
}
