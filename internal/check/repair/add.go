package repair

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/rdf/syntax/turtle"
)

func (r *repairer) namesAt(offset int) *rdf.Names {
	return rdf.NewNames(lex.InForce(r.data.Declarations, offset))
}

func (r *repairer) spell(names *rdf.Names, term rdf.Term) string {
	if r.data.Format == input.NTriples {
		return term.String()
	}
	return names.Term(term)
}

// predicateObjects spells "p o1, o2" with the prefixes in force at an offset.
func (r *repairer) predicateObjects(offset int, property string, values []rdf.Term) string {
	names := r.namesAt(offset)
	predicate := "a"
	if property != rdf.Type || r.data.Format == input.NTriples {
		predicate = names.IRI(property)
	}
	objects := make([]string, len(values))
	for i, value := range values {
		objects[i] = r.spell(names, value)
	}
	return predicate + " " + strings.Join(objects, ", ")
}

// addition adds values to a node: where it is described, or else in a new statement.
// It is nil for a literal and for a cell of a collection, which cannot be given more.
func (r *repairer) addition(node graph.ID, property string, values []rdf.Term) []diag.Edit {
	file := r.data.File
	if r.g.Kind(node) == rdf.Literal {
		return nil
	}
	var last *graph.Statement
	if r.data.Format != input.NTriples {
		last = r.endOfFirstDescription(node)
	}
	switch {
	case last != nil:
		end := turtle.TermSpan(file, last.ObjectAt).End
		return []diag.Edit{insertion(end, " ;"+r.predicateGap(last)+r.predicateObjects(end, property, values))}
	case !r.g.IsAnonymous(node):
		return r.appendStatement(r.spell(r.namesAt(len(file.Text)), r.g.Term(node)), property, values)
	case slices.ContainsFunc(r.g.Edges(node), func(e graph.Edge) bool { return r.g.Derivation(e.Ref) == nil }):
		return nil
	}
	ref, _ := r.g.FirstUse(node)
	inside := int(r.g.Statement(ref).At(node)) + 1
	text := " " + r.predicateObjects(inside, property, values)
	if file.Text[inside] != ' ' {
		text += " "
	}
	return []diag.Edit{insertion(inside, text)}
}

// endOfFirstDescription is the last triple at the first place where a node is a written subject.
func (r *repairer) endOfFirstDescription(node graph.ID) (last *graph.Statement) {
	for ref := range graph.Ref(r.g.Written()) {
		s := r.g.Statement(ref)
		if s.Subject == node && s.PredicateAt != s.ObjectAt && (last == nil || s.SubjectAt == last.SubjectAt) {
			last = s
		}
	}
	return last
}

// predicateGap continues a description as it is laid out: one predicate a line, or all on one.
func (r *repairer) predicateGap(last *graph.Statement) string {
	if indent, ownLine := r.data.Indent(int(last.PredicateAt)); ownLine {
		return r.data.Newline() + indent
	}
	return " "
}

// appendStatement adds lines at the end of the file.
func (r *repairer) appendStatement(subject, property string, values []rdf.Term) []diag.Edit {
	end, newline := len(r.data.Text), r.data.Newline()
	text := ""
	if end > 0 && !source.IsLineBreak(r.data.Text[end-1]) {
		text = newline
	}
	for i := range values {
		text += subject + " " + r.predicateObjects(end, property, values[i:i+1]) + " ." + newline
	}
	return []diag.Edit{insertion(end, text)}
}
