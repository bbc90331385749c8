package lex

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
)

// IsDirective reports whether the token starts a prefix or base declaration.
func (l *Lexer) IsDirective() bool {
	return l.Kind == AtWord && (l.Raw() == "@prefix" || l.Raw() == "@base") || l.IsWord("PREFIX") || l.IsWord("BASE")
}

// Directive reads the declaration for which IsDirective holds.
//
//	directive ::= '@prefix' PNAME_NS IRIREF '.' | '@base' IRIREF '.' | "PREFIX" PNAME_NS IRIREF | "BASE" IRIREF
func (r *Reader) Directive() bool {
	start, keyword := r.Start, r.Raw()
	isPrefix := strings.HasSuffix(strings.ToLower(keyword), "prefix")
	r.Next()
	var name string
	if isPrefix {
		if r.Kind != PrefixedName || r.Colon+1 != r.End {
			d := r.Expected("a prefix that ends in a colon, such as ex:")
			if r.Kind == Word {
				d.Insert(`Add ":"`, r.End, ":")
				r.undeclared[r.Raw()] = true
			}
			return false
		}
		name = r.text[r.Start:r.Colon]
		// Should the rest be wrong, each use of the prefix is no further error.
		r.undeclared[name] = true
		r.Next()
	}
	if r.Kind != IRIRef {
		r.Expected("an IRI between < and >")
		return false
	}
	iri := r.IRI()
	if len(iri) > limits.NamespaceBytes {
		r.Stop(diag.Limit, "a namespace or base can be at most "+diag.Number(limits.NamespaceBytes)+" bytes long")
		return false
	}
	r.Next()
	r.endDirective(keyword)
	if isPrefix {
		r.namespaces[name] = iri
		r.Declarations = append(r.Declarations, Declaration{rdf.Prefix{Name: name, IRI: iri}, span(start, r.PreviousEnd)})
	} else {
		r.base = iri
	}
	return true
}

func (r *Reader) endDirective(keyword string) {
	switch wantsDot := keyword[0] == '@'; {
	case wantsDot && r.Kind == Invalid:
		r.Report(r.Fault)
	case wantsDot && r.Kind != '.':
		r.Error(diag.Syntax, span(r.PreviousEnd, r.PreviousEnd), `expected "." at the end of `+keyword).
			Insert(`Add "."`, r.PreviousEnd, " .")
	case !wantsDot && r.Kind == '.':
		r.Error(diag.Syntax, r.Span(), keyword+` takes no "." at its end; only @`+strings.ToLower(keyword)+" does").
			Replace(`Remove "."`, r.Span(), "")
	}
	r.Accept('.')
}

// Declares reports whether a prefix is in force.
func (r *Reader) Declares(name string) bool {
	_, ok := r.namespaces[name]
	return ok
}

// Namespace is that of the prefixed name at hand. An undeclared prefix is reported once.
func (r *Reader) Namespace() string {
	name := r.text[r.Start:r.Colon]
	namespace, ok := r.namespaces[name]
	if !ok && !r.undeclared[name] {
		r.undeclared[name] = true
		r.suggestPrefix(name, r.Error(diag.UndeclaredPrefix, span(r.Start, r.Colon+1),
			"the prefix "+diag.Clip(name, 40)+": is not declared"))
	}
	return namespace
}

func (r *Reader) suggestPrefix(name string, d *diag.Diagnostic) {
	if r.stopped {
		return
	}
	if strings.HasPrefix(r.text[r.Colon:], "://") {
		end := r.Start
		for end < len(r.text) && !rdf.ForbiddenInIRI(rune(r.text[end])) && r.text[end] != ';' && r.text[end] != ')' {
			end++
		}
		end = r.Start + len(strings.TrimRight(r.text[r.Start:end], ".,"))
		d.Message, d.Span = "a full IRI stands between < and >", span(r.Start, end)
		d.Replace("Add < and >", d.Span, "<"+r.text[r.Start:end]+">")
		r.End = end
		return
	}
	known := slices.Concat(r.Elsewhere, rdf.WellKnown, []rdf.Prefix{{Name: "", IRI: "http://example.org/"}})
	if i := slices.IndexFunc(known, func(p rdf.Prefix) bool { return p.Name == name }); i >= 0 {
		r.offerDeclaration(known[i], d)
		return
	}
	var declared []string
	for _, declaration := range r.Declarations {
		declared = append(declared, declaration.Name)
	}
	if near, ok := diag.Closest(name, declared); ok {
		d.Message += "; did you mean " + near + ":?"
		d.Replace("Change to "+near+":", d.Span, near+":")
	} else {
		d.Note("Declare it before its first use: PREFIX " + diag.Clip(name, 40) + ": <…>")
	}
}

// offerDeclaration puts the new line above the first declaration, in its style.
func (r *Reader) offerDeclaration(prefix rdf.Prefix, d *diag.Diagnostic) {
	first := At(r.File, 0)
	line := "PREFIX " + prefix.Name + ": <" + prefix.IRI + ">"
	if first.Kind == AtWord {
		line = "@prefix " + prefix.Name + ": <" + prefix.IRI + "> ."
	}
	at := 0
	if first.IsDirective() {
		at = first.Start
	}
	d.Insert("Declare "+prefix.Name+": as <"+prefix.IRI+">", at, line+r.File.Newline())
}

// InForce is the prefixes after the declarations that start before an offset, in the order written.
func InForce(declarations []Declaration, offset int) []rdf.Prefix {
	var prefixes []rdf.Prefix
	index := map[string]int{}
	for _, d := range declarations {
		if d.Span.Start >= offset {
			break
		}
		if i, again := index[d.Name]; again {
			prefixes[i] = d.Prefix
		} else {
			index[d.Name] = len(prefixes)
			prefixes = append(prefixes, d.Prefix)
		}
	}
	return prefixes
}
