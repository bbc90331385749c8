// Package shacl writes a description as SHACL shapes, and knows the names that a
// validation report shares with them: https://www.w3.org/TR/shacl/
package shacl

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// NS is SHACL's namespace.
const NS = "http://www.w3.org/ns/shacl#"

// Vocabulary spells the nodes of shapes and reports. The prefixes sh: and shape: are
// always ours; the user's are declared as far as they are used.
type Vocabulary struct {
	write.Speller
	// Names are for queries, which declare their own prefixes.
	Names  *rdf.Names
	shapes rdf.Prefix
	used   rdf.UsedPrefixes
}

var shPrefix = rdf.Prefix{Name: "sh", IRI: NS}

// NewVocabulary names shapes after the description's file, so that the shapes of two files can share a graph.
func NewVocabulary(file string, prefixes ...[]rdf.Prefix) *Vocabulary {
	shapes, used := rdf.Prefix{Name: "shape", IRI: "urn:x-rdd:" + baseName(file) + "#"}, rdf.UsedPrefixes{}
	names := rdf.NewNames([]rdf.Prefix{shPrefix, shapes}, slices.Concat(prefixes...), rdf.Predeclared)
	return &Vocabulary{write.NewSpeller(names.Recording(used), write.Shapes), names, shapes, used}
}

// baseName is a file's name without its folder and extension, fit for an IRI.
func baseName(file string) string {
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

// SH is a name of SHACL.
func SH(local string) write.Node { return write.Name(shPrefix, local) }

// Shape is the name of a rule's shape.
func (v *Vocabulary) Shape(rule *constraint.Rule) write.Node { return write.Name(v.shapes, rule.ID) }

// Prefixes are those that were used so far, and then ours.
func (v *Vocabulary) Prefixes() []rdf.Prefix {
	isOurs := func(prefix rdf.Prefix) bool { return prefix == shPrefix || prefix == v.shapes }
	return append(slices.DeleteFunc(v.used.Sorted(), isOurs), shPrefix, v.shapes)
}

// sh is a property of SHACL with its value.
func sh(property string, value write.Node) write.Pair {
	return write.Pair{Predicate: SH(property), Object: value}
}

func ofType(class string) write.Pair { return write.Pair{Predicate: write.A(), Object: SH(class)} }

func count(property string, n int) write.Pair { return sh(property, write.Integer(n)) }

// query keeps the lines of one as they are: one may lie inside a literal.
func query(text string) write.Pair { return sh("select", write.LongString("\n"+text+"\n")) }
