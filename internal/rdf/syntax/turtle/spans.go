package turtle

import (
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/lex"
)

// TermSpan is the whole term that starts at an offset: a literal with its tag or
// datatype, or brackets with all they hold. A graph keeps only where terms start.
func TermSpan(file *source.File, start uint32) source.Span {
	span, _ := termSpan(file, int(start), len(file.Text))
	return span
}

// termSpan gives up on brackets that reach past limit.
func termSpan(file *source.File, start, limit int) (span source.Span, whole bool) {
	l := lex.At(file, start)
	switch l.Kind {
	case lex.String:
		ahead := l
		if ahead.Next(); ahead.Kind == lex.Carets {
			ahead.Next()
			l = ahead
		} else if ahead.Kind == lex.AtWord {
			l = ahead
		}
	case '[', '(':
		for depth := 1; depth > 0 && l.Kind != lex.EOF; {
			switch l.Next(); {
			case l.End > limit:
				return source.Span{Start: start, End: start + 1}, false
			case l.Kind == '[' || l.Kind == '(':
				depth++
			case l.Kind == ']' || l.Kind == ')':
				depth--
			}
		}
	}
	return source.Span{Start: start, End: l.End}, true
}

const longestMarkedBrackets = 200

// TermMark is what to underline for a term. Brackets that are long or hold
// several lines are marked at their opening, since their triples have marks of their own.
func TermMark(file *source.File, start uint32) source.Span {
	span, whole := termSpan(file, int(start), int(start)+longestMarkedBrackets)
	if c := file.Text[start]; whole && (c == '[' || c == '(') && strings.ContainsAny(file.Slice(span), "\r\n") {
		span.End = span.Start + 1
	}
	return span
}

// Mark is what to underline for a statement: its object, and its predicate too
// where that stands right before it.
func Mark(file *source.File, s *graph.Statement) source.Span {
	span := TermMark(file, s.ObjectAt)
	if s.PredicateAt == s.ObjectAt {
		return span
	}
	l := lex.At(file, int(s.PredicateAt))
	if strings.TrimLeft(file.Text[l.End:span.Start], " \t") == "" {
		span.Start = l.Start
	}
	return span
}
