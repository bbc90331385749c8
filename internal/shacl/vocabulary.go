// Package shacl writes a description as SHACL shapes, and knows the names that a
// validation report shares with them: https://www.w3.org/TR/shacl/
package shacl

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
)

// NS is SHACL's namespace.
const NS = "http://www.w3.org/ns/shacl#"

// Vocabulary spells the Turtle of shapes and reports. The prefixes sh: and shape: are
// always ours; the user's are declared as far as they are used.
type Vocabulary struct {
	*rdf.Names
	own, used []rdf.Prefix
	declared  map[rdf.Prefix]bool
}

// NewVocabulary names shapes after the description's file, so that the shapes of two files can share a graph.
func NewVocabulary(file string, prefixes ...[]rdf.Prefix) *Vocabulary {
	own := []rdf.Prefix{{Name: "sh", IRI: NS}, {Name: "shape", IRI: "urn:x-rdd:" + stem(file) + "#"}}
	return &Vocabulary{
		Names: rdf.NewNames(own, slices.Concat(prefixes...), rdf.Predeclared),
		own:   own, declared: map[rdf.Prefix]bool{own[0]: true, own[1]: true},
	}
}

// stem is a file's name without its folder and extension, fit for an IRI.
func stem(file string) string {
	name := strings.TrimSuffix(file[strings.LastIndexAny(file, `/\`)+1:], ".rdd")
	if name == "" || name == "<stdin>" {
		return "description"
	}
	var out strings.Builder
	for _, c := range []byte(name) {
		if c < 0x80 && (rdf.IsNameChar(rune(c)) || c == '.') {
			out.WriteByte(c)
		} else {
			out.WriteString("%" + diag.Hex(int(c), 2))
		}
	}
	return out.String()
}

// Shape is the name of a rule's shape.
func Shape(rule *constraint.Rule) string { return "shape:" + rule.ID }

// IRI spells an IRI, and remembers its prefix.
func (v *Vocabulary) IRI(iri string) string {
	if prefix, ok := v.PrefixOf(iri); ok && !v.declared[prefix] {
		v.declared[prefix] = true
		v.used = append(v.used, prefix)
	}
	return v.Names.IRI(iri)
}

// IRIs spells each of a list.
func (v *Vocabulary) IRIs(iris []string) []string {
	names := make([]string, len(iris))
	for i, iri := range iris {
		names[i] = v.IRI(iri)
	}
	return names
}

// Term spells a term, and remembers its prefix.
func (v *Vocabulary) Term(t rdf.Term) string {
	switch {
	case t.Kind == rdf.IRI:
		v.IRI(t.Value)
	case t.Kind == rdf.Literal && t.Language == "" && t.Datatype != rdf.XSDString && !rdf.IsBare(t):
		v.IRI(t.Datatype)
	}
	return v.Names.Term(t)
}

// Prologue declares the prefixes that were used so far.
func (v *Vocabulary) Prologue() string {
	var out strings.Builder
	slices.SortFunc(v.used, func(a, b rdf.Prefix) int { return strings.Compare(a.Name, b.Name) })
	for _, prefix := range slices.Concat(v.used, v.own) {
		out.WriteString("@prefix " + prefix.Name + ": <" + prefix.IRI + "> .\n")
	}
	return out.String()
}

func count(property string, n int) string { return property + " " + strconv.Itoa(n) }
