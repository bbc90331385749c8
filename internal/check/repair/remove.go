package repair

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/rdf/syntax/turtle"
)

// item is one object of a predicate-object list.
type item struct {
	predicateAt int
	object      source.Span
	removed     bool
}

// writtenSubject is one place where a subject is written, with its triples inside
// its brackets and after them.
type writtenSubject struct {
	span           source.Span
	inside, behind []item
	nested         bool
}

// removal deletes statements with their punctuation. Brackets go with all they hold.
// It is nil if one of them is implied by a collection.
func (r *repairer) removal(places []graph.Ref) (edits []diag.Edit) {
	file := r.data.File
	removed, subjects := map[graph.Ref]bool{}, map[uint32]*writtenSubject{}
	for _, ref := range places {
		s := r.g.Statement(ref)
		if s.PredicateAt == s.ObjectAt {
			return nil
		}
		if removed[ref] = true; subjects[s.SubjectAt] == nil {
			subjects[s.SubjectAt] = &writtenSubject{span: turtle.TermSpan(file, s.SubjectAt)}
		}
	}
	for ref := range graph.Ref(r.g.Written()) {
		s := r.g.Statement(ref)
		if nested := subjects[s.ObjectAt]; nested != nil {
			nested.nested = true
		}
		subject := subjects[s.SubjectAt]
		if subject == nil || s.PredicateAt == s.ObjectAt {
			continue
		}
		it := item{int(s.PredicateAt), turtle.TermSpan(file, s.ObjectAt), removed[ref]}
		if it.predicateAt < subject.span.End {
			subject.inside = append(subject.inside, it)
		} else {
			subject.behind = append(subject.behind, it)
		}
	}
	for _, subject := range subjects {
		edits = append(edits, subject.removal(file)...)
	}
	return edits
}

func keepsAny(items []item) bool {
	return slices.ContainsFunc(items, func(it item) bool { return !it.removed })
}

func (s *writtenSubject) removal(file *source.File) (edits []diag.Edit) {
	if !s.nested && !keepsAny(s.inside) && !keepsAny(s.behind) {
		end := s.span.End
		if len(s.behind) > 0 {
			end = s.behind[len(s.behind)-1].object.End
		}
		return []diag.Edit{lineDeletion(file, s.span.Start, closer(file, end).End)}
	}
	switch {
	case keepsAny(s.inside):
		edits = removeItems(file, s.inside)
	case len(s.inside) > 0:
		edits = []diag.Edit{deletion(s.span.Start+1, s.span.End-1)}
	}
	switch {
	case keepsAny(s.behind):
		edits = append(edits, removeItems(file, s.behind)...)
	case len(s.behind) > 0:
		edits = append(edits, replacement(s.span.End, closer(file, s.behind[len(s.behind)-1].object.End).Start, " "))
	}
	return edits
}

// closer is the "." or "]" that ends a list, past any spare ";".
func closer(file *source.File, offset int) source.Span {
	l := lex.At(file, offset)
	for l.Kind == ';' {
		l.Next()
	}
	return l.Span()
}

// removeItems handles a list in which something stays.
func removeItems(file *source.File, items []item) (edits []diag.Edit) {
	var groups [][]item
	for start, i := 0, 1; i <= len(items); i++ {
		if i == len(items) || items[i].predicateAt != items[start].predicateAt {
			groups, start = append(groups, items[start:i]), i
		}
	}
	predicates := make([]element, len(groups))
	for i, group := range groups {
		predicates[i] = element{source.Span{Start: group[0].predicateAt, End: group[len(group)-1].object.End}, !keepsAny(group)}
		if keepsAny(group) {
			objects := make([]element, len(group))
			for j, it := range group {
				objects[j] = element{it.object, it.removed}
			}
			edits = append(edits, removeElements(file, objects)...)
		}
	}
	return append(edits, removeElements(file, predicates)...)
}

// element is one of a list that "," or ";" separates.
type element struct {
	span    source.Span
	removed bool
}

// removeElements takes each with the separator after it or, at the end of the list, the one before.
func removeElements(file *source.File, list []element) (edits []diag.Edit) {
	lastKept := len(list) - 1
	for list[lastKept].removed {
		lastKept--
	}
	for i, e := range list[:lastKept] {
		if e.removed {
			edits = append(edits, deleteUpTo(file, e.span, list[i+1].span.Start))
		}
	}
	if lastKept == len(list)-1 {
		return edits
	}
	from, next, to := list[lastKept].span.End, list[lastKept+1].span.Start, list[len(list)-1].span.End
	if !strings.Contains(file.Text[from:next], "#") {
		return append(edits, deletion(from, to))
	}
	// The comment is about what stays.
	separator := lex.At(file, from)
	return append(edits, deletion(separator.Start, separator.End), deletion(next, to))
}

// deleteUpTo deletes an element and its separator, but no comment before the next element.
func deleteUpTo(file *source.File, span source.Span, next int) diag.Edit {
	between := lex.At(file, span.End)
	for between.Start < next {
		between.Next()
	}
	if comment := strings.IndexByte(file.Text[between.PreviousEnd:next], '#'); comment >= 0 {
		next = between.PreviousEnd + comment
	}
	return deletion(span.Start, next)
}
