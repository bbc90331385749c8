package engine

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/lex"
)

// notADescription recognises a file that failed to parse because it is something else.
func notADescription(doc *rdd.Document) *diag.Diagnostic {
	if other := input.OtherFormat(doc.File, "an RDD description"); other != nil {
		return other
	}
	if first := afterPrologue(doc.File); len(doc.Classes)+len(doc.Properties) == 0 && startsTriple(first) {
		return diag.New(diag.WrongFormat, doc.File, first.Span(), "this looks like Turtle, but an RDD description was expected")
	}
	return nil
}

// notData does the same for data.
func notData(file *source.File) *diag.Diagnostic {
	if other := input.OtherFormat(file, "Turtle"); other != nil {
		return other
	}
	if first := afterPrologue(file); rdd.StartsBlock(first) {
		return diag.New(diag.WrongFormat, file, first.Span(), "this looks like an RDD description, but Turtle was expected")
	}
	return nil
}

// swapped recognises a description and data in each other's place.
func swapped(description *Description, data *dataset.Data) *diag.Diagnostic {
	if description.Parsed {
		return nil
	}
	for _, file := range data.Files {
		if first := afterPrologue(file.File); rdd.StartsBlock(first) && !rdd.StartsBlock(afterPrologue(description.File)) {
			return diag.New(diag.SwappedFiles, file.File, first.Span(), "the description and the data are in the wrong order: "+
				file.Name+" holds an RDD description, and "+description.File.Name+" does not").
				Note("The description comes first, then the data.")
		}
	}
	return nil
}

func afterPrologue(file *source.File) *lex.Lexer {
	r := lex.NewReader(file, input.DefaultBase, nil)
	for r.IsDirective() && r.Directive() {
		continue
	}
	return &r.Lexer
}

func startsTriple(l *lex.Lexer) bool {
	if l.Kind == lex.BlankLabel || l.Kind == '[' || l.Kind == '(' {
		return true
	}
	verb := l.Peek()
	return l.IsIRI() && (verb.Raw() == "a" || verb.IsIRI() && verb.Raw() != ":")
}
