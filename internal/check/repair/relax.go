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
	headings, statements := r.Syntax.ByStart()
	done := map[*rdd.Statement]bool{}
	for _, from := range r.Rule.Sources {
		heading, statement := headings[from.Statement.Start], statements[from.Statement.Start]
		if heading == nil && statement == nil {
			return // it is not written in RDD
		}
		if done[statement] {
			continue
		}
		what, more := r.relaxSource(from, heading, statement)
		if len(more) == 0 {
			return
		}
		if edits = append(edits, more...); title == "" {
			title = what
		}
		// The keywords of one list are rewritten together.
		done[statement] = from.Keyword != ""
	}
	r.offer(r.Description.File, title, edits)
}

// relaxSource gets the heading or the statement that holds the source.
func (r *repairer) relaxSource(from constraint.Source, heading *rdd.Heading, statement *rdd.Statement) (title string, edits []diag.Edit) {
	file := r.Description.File
	names := rdf.NewNames(r.Syntax.PrefixesAt(from.Span.Start))
	removal := func(span source.Span) []diag.Edit { return []diag.Edit{lineDeletion(file, span.Start, span.End)} }
	var weaker weakening
	switch form := r.rule.Form.(type) {
	case constraint.Query:
		return "Remove the " + form.Keyword(), removal(from.Statement)
	case constraint.NonEmpty, constraint.AtMostOne:
		return "Remove SINGLETON", removal(from.Span)
	case constraint.Closed:
		return r.addLines(heading, names, "Allow ", "", ";")
	case constraint.ClosedTypes:
		return r.addLines(heading, names, "Define ", "CLASS ", " { }")
	case constraint.ForeignKey, constraint.AntiKey:
		return "Remove the " + strings.ToUpper(file.Slice(from.Span)), removal(from.Statement)
	case constraint.NodeKind, constraint.Datatype, constraint.WellFormed:
		return r.relaxRangeType(from, statement)
	case constraint.Key:
		weaker = func(*rdd.Constraint) string { return "TOTAL" }
	case constraint.MinCount:
		weaker = r.lowerMinimum
	case constraint.MaxCount:
		weaker = r.higherMaximum
	case constraint.Domain:
		weaker = func(written *rdd.Constraint) string { return r.withClassesOf([]graph.ID{r.Focus}, written, names) }
	case constraint.HasType:
		weaker = func(written *rdd.Constraint) string { return r.withClassesOf(r.Terms, written, names) }
	case constraint.OneOf:
		weaker = func(written *rdd.Constraint) string { return r.withTerms(written, names) }
	case constraint.Inclusion:
		weaker = func(*rdd.Constraint) string { return "" }
	}
	switch first := statement.Constraints[0]; {
	case first.Keyword == rdd.Foreign:
		return "", nil
	case first.Keyword == rdd.Unique || first.Keyword == rdd.Key && len(statement.Constraints) == 1:
		return r.relaxKey(statement)
	}
	return r.relaxEntry(statement, weaker)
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

func (r *repairer) relaxRangeType(from constraint.Source, statement *rdd.Statement) (string, []diag.Edit) {
	written := r.Description.File.Slice(from.Span)
	has := func(kind rdf.Kind) bool {
		return slices.ContainsFunc(r.Terms, func(id graph.ID) bool { return r.g.Kind(id) == kind })
	}
	var wider rdd.Keyword
	switch kind, isKind := r.rule.Form.(constraint.NodeKind); {
	case !isKind && !has(rdf.IRI) && !has(rdf.Blank):
		wider = rdd.Literal
	case isKind && kind != constraint.Literal && !has(rdf.Literal):
		wider = rdd.Resource
	default:
		i := slices.IndexFunc(statement.Properties, func(t rdd.Typed) bool { return t.TypeSpan == from.Span })
		return "Remove the range type " + written, []diag.Edit{deletion(statement.Properties[i].Span.End, from.Span.End)}
	}
	return "Change " + written + " to " + string(wider), []diag.Edit{{Span: from.Span, Text: string(wider)}}
}

// relaxKey keeps the part of a key that is not violated: its uniqueness, or its TOTALs and range types.
func (r *repairer) relaxKey(statement *rdd.Statement) (string, []diag.Edit) {
	keyword := statement.Constraints[0]
	if _, isKey := r.rule.Form.(constraint.Key); !isKey {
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

func (r *repairer) relaxEntry(statement *rdd.Statement, weaken weakening) (title string, edits []diag.Edit) {
	file, property := r.Description.File, statement.Properties[0]
	var list []element
	for _, written := range statement.Constraints {
		isSource := slices.ContainsFunc(r.Rule.Sources, func(s constraint.Source) bool { return s.Span == written.Span })
		weaker := ""
		if isSource {
			weaker = weaken(&written)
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

// weakening gives a constraint that the focus node meets, or nothing if there is none short of removing it.
type weakening func(written *rdd.Constraint) string

func isTotal(written *rdd.Constraint) bool {
	return written.Keyword == rdd.Total || written.Keyword == rdd.Key
}

func (r *repairer) lowerMinimum(written *rdd.Constraint) string {
	switch {
	case isTotal(written):
		return "PARTIAL"
	case len(r.Terms) > 0:
		return "MIN(" + strconv.Itoa(len(r.Terms)) + ")"
	}
	return ""
}

func (r *repairer) higherMaximum(written *rdd.Constraint) string {
	maximum := "MAX(" + strconv.Itoa(len(r.Terms)) + ")"
	if isTotal(written) {
		return "MIN(1), " + maximum
	}
	return maximum
}

func (r *repairer) withTerms(written *rdd.Constraint, names *rdf.Names) string {
	var more []string
	for _, id := range r.Terms {
		if r.g.Kind(id) == rdf.Blank || len(more) == mostAdded {
			return ""
		}
		more = append(more, names.Term(r.g.Term(id)))
	}
	return r.extended(written, ", ", more)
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
