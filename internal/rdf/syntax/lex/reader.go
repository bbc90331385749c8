package lex

import (
	"maps"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// Reader is what the parsers build on: a lexer, the prefixes and base in force,
// and the diagnostics so far. A method that returns false has reported why.
type Reader struct {
	Lexer
	Diagnostics diag.List
	// Declarations are the prefix declarations, in the order written.
	Declarations []Declaration
	// Elsewhere are prefixes of a related file, which a fix may copy.
	Elsewhere []rdf.Prefix

	base          string
	namespaces    map[string]string
	undeclared    map[string]bool
	errors        int
	skippedFaults int
	stopped       bool
}

// Declaration is a prefix and the directive that declares it.
type Declaration struct {
	rdf.Prefix
	Span source.Span
}

// NewReader starts at the first token of a file.
func NewReader(file *source.File, base string, predeclared []rdf.Prefix) Reader {
	r := Reader{Lexer: At(file, 0), base: base, namespaces: map[string]string{}, undeclared: map[string]bool{}}
	for _, prefix := range predeclared {
		r.namespaces[prefix.Name] = prefix.IRI
	}
	return r
}

// Fork is a reader of its own at a later offset, with the prefixes and base that are in force here.
func (r *Reader) Fork(offset int) Reader {
	return Reader{Lexer: At(r.File, offset), base: r.base, namespaces: maps.Clone(r.namespaces), undeclared: map[string]bool{}}
}

// Report records a diagnostic. An error where the last one stands is its echo, and is dropped.
func (r *Reader) Report(d *diag.Diagnostic) *diag.Diagnostic {
	last := len(r.Diagnostics) - 1
	switch {
	case r.stopped:
	case d.Severity == diag.Warning:
		if last-r.errors < limits.Errors {
			r.Diagnostics = append(r.Diagnostics, d)
		}
	case last >= 0 && r.Diagnostics[last].Severity == diag.Error && r.Diagnostics[last].Span.Start == d.Span.Start:
	case r.errors == limits.Errors:
		r.Stop(diag.TooManyErrors, "stopped reading here, after "+diag.Plural(limits.Errors, "error"))
	default:
		r.errors++
		r.Diagnostics = append(r.Diagnostics, d)
	}
	return d
}

// Error reports an error at a span.
func (r *Reader) Error(code diag.Code, at source.Span, message string) *diag.Diagnostic {
	return r.Report(diag.New(code, r.File, at, message))
}

// Stop reports a last error, and makes the token at hand the last of the file.
func (r *Reader) Stop(code diag.Code, message string) {
	if !r.stopped {
		r.Diagnostics = append(r.Diagnostics, diag.New(code, r.File, r.Span(), message))
	}
	r.stopped, r.text = true, r.text[:r.End]
}

// Seek moves to the first token at or after an offset.
func (r *Reader) Seek(offset int) {
	r.End = offset
	r.Next()
}

// Skip moves past a token in recovery from an error. It gives up on a file that is mostly noise.
func (r *Reader) Skip() {
	if r.Kind == Invalid {
		if r.skippedFaults++; r.skippedFaults > 100*limits.Errors {
			r.Stop(diag.TooManyErrors, "stopped reading here, after too many errors")
		}
	}
	r.Next()
}

// Expected reports that the token is not what the grammar wants. An Invalid token
// reports its own fault instead, and what the caller adds to the result is dropped.
func (r *Reader) Expected(what string) *diag.Diagnostic {
	at, found := r.Span(), `"`+diag.Clip(r.Raw(), 40)+`"`
	switch r.Kind {
	case Invalid:
		r.Report(r.Fault)
		return &diag.Diagnostic{}
	case EOF:
		at, found = span(r.PreviousEnd, r.PreviousEnd), "the end of the file"
	case String:
		found = "the string " + rdf.Quote(diag.Clip(r.Value(), 30))
	}
	d := r.Error(diag.Syntax, at, "expected "+what+", but found "+found)
	if rest := r.text[r.Start:]; strings.HasPrefix(rest, "//") || strings.HasPrefix(rest, "/*") {
		d.Note(`A comment starts with "#" and runs to the end of the line.`)
	}
	return d
}

// Accept moves past the token if it is of the given kind.
func (r *Reader) Accept(kind Kind) bool {
	if r.Kind != kind {
		return false
	}
	r.Next()
	return true
}

// Expect moves past a punctuation mark, or reports that it is missing.
func (r *Reader) Expect(mark Kind, context string) bool {
	if r.Accept(mark) {
		return true
	}
	r.Expected(`"` + string(rune(mark)) + `" ` + context)
	return false
}

// IRI is what the token, for which IsIRI holds, stands for. It does not move on.
func (r *Reader) IRI() string {
	if r.Kind == IRIRef {
		return rdf.Resolve(r.base, r.Value())
	}
	return r.Namespace() + r.Value()
}

// IsLiteral reports whether the token starts a literal.
func (r *Reader) IsLiteral() bool {
	return r.Kind == String || r.Kind == Integer || r.Kind == Decimal || r.Kind == Double ||
		r.Kind == Word && isBoolean(r.Raw())
}

// Literal reads a literal into term. The datatype function resolves the token after "^^".
//
//	literal ::= String (LANGTAG | '^^' iri)? | INTEGER | DECIMAL | DOUBLE | 'true' | 'false'
func (r *Reader) Literal(term *rdf.Term, datatype func() string) bool {
	term.Kind, term.Language = rdf.Literal, ""
	if r.Kind != String {
		term.Value, term.Datatype = r.Raw(), bareDatatype(r.Kind)
		r.Next()
		return true
	}
	term.Value, term.Datatype = r.Value(), rdf.XSDString
	r.Next()
	switch r.Kind {
	case AtWord:
		term.Datatype, term.Language = rdf.LangString, strings.ToLower(r.Raw()[1:])
		r.Next()
	case Carets:
		r.Next()
		if !r.IsIRI() {
			r.Expected(`a datatype IRI after "^^"`)
			return false
		}
		if term.Datatype = datatype(); term.Datatype == rdf.LangString {
			r.Error(diag.BadLiteral, r.Span(), `a literal of datatype rdf:langString is written with its language tag, as in "text"@en`)
		}
		r.Next()
	}
	return true
}

func bareDatatype(kind Kind) string {
	switch kind {
	case Integer:
		return rdf.XSDInteger
	case Decimal:
		return rdf.XSDDecimal
	case Double:
		return rdf.XSDDouble
	}
	return rdf.XSDBoolean
}
