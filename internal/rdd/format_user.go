package rdd

import (
	"slices"
	"strings"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/lex"
	"rddplayground/internal/sparql/keywords"
)

// clause writes a POSC or a NEGC. SPARQL has no one best layout, so the author's line breaks stay;
// the indentation, the spaces and the case of keywords are made regular.
func (f *formatter) clause(span source.Span) {
	// indents has the depth of the line on which each open bracket stands.
	outer, indents := f.depth, []int{f.depth - 1}
	last, lineDepth := lex.EOF, f.depth
	for l := lex.At(f.file, span.Start); l.Kind != lex.EOF && l.Start < span.End; l.Next() {
		asSPARQL(&l)
		between, closes := f.file.Text[f.done:l.Start], strings.ContainsRune("})]", rune(l.Kind)) && len(indents) > 1
		f.depth = indents[len(indents)-1] + 1
		switch {
		case last == lex.EOF:
		case strings.Contains(between, "#") || len(indents) > 1 && strings.ContainsAny(between, "\r\n"):
			f.gap(l.Start, false, false, false)
			if closes {
				f.depth--
			} else if last == ';' || last == ',' && lineDepth != f.depth {
				f.depth++
			}
			f.newLine(false)
			lineDepth = f.depth
		case between != "" || last == '{' || l.Kind == '{' || l.Kind == '}' || len(indents) == 1:
			f.write(" ")
		}
		if closes {
			indents = indents[:len(indents)-1]
		} else if strings.ContainsRune("{([", rune(l.Kind)) {
			indents = append(indents, lineDepth)
		}
		if slices.ContainsFunc(keywords.InPatterns, l.IsWord) || isKeyword(&l, clauseKeywords) {
			f.write(strings.ToUpper(l.Raw()))
		} else {
			f.write(l.Raw())
		}
		last, f.done = l.Kind, l.End
	}
	f.depth = outer
}
