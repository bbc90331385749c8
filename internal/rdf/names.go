package rdf

import (
	"slices"
	"strings"

	"rddplayground/internal/base/order"
)

// Prefix binds a name, without its colon, to a namespace.
type Prefix struct{ Name, IRI string }

// Names spells terms with prefixes, in a way that Turtle, RDD and SPARQL 1.0 all read.
type Names struct {
	byNamespace map[string]string
	// lengths of the namespaces, longest first.
	lengths []int
	// used is nil unless the names are Recording.
	used UsedPrefixes
	// spelled, unless nil, has what IRI has answered.
	spelled map[string]string
}

// UsedPrefixes are those that a text has to declare.
type UsedPrefixes map[Prefix]bool

// Sorted lists them in the order of their names.
func (u UsedPrefixes) Sorted() []Prefix {
	prefixes := make([]Prefix, 0, len(u))
	for prefix := range u {
		prefixes = append(prefixes, prefix)
	}
	slices.SortFunc(prefixes, func(a, b Prefix) int { return strings.Compare(a.Name, b.Name) })
	return prefixes
}

// Recording spells as n does, and adds each prefix that it spells to used.
func (n *Names) Recording(used UsedPrefixes) *Names {
	return &Names{byNamespace: n.byNamespace, lengths: n.lengths, used: used}
}

// Remembering spells as n does, and each IRI only once. It is for one goroutine, and for few different IRIs.
func (n *Names) Remembering() *Names {
	return &Names{byNamespace: n.byNamespace, lengths: n.lengths, spelled: map[string]string{}}
}

// NewNames takes lists of prefixes, best first. A name keeps its first meaning,
// and a namespace its first name.
func NewNames(lists ...[]Prefix) *Names {
	n := &Names{byNamespace: map[string]string{}}
	taken := map[string]bool{}
	for _, prefix := range slices.Concat(lists...) {
		if _, named := n.byNamespace[prefix.IRI]; !named && !taken[prefix.Name] {
			n.byNamespace[prefix.IRI] = prefix.Name
			n.lengths = append(n.lengths, len(prefix.IRI))
		}
		taken[prefix.Name] = true
	}
	order.By(n.lengths, func(length int) int { return length })
	n.lengths = slices.Compact(n.lengths)
	slices.Reverse(n.lengths)
	return n
}

// PrefixOf finds the prefix that IRI uses.
func (n *Names) PrefixOf(iri string) (Prefix, bool) {
	for _, length := range n.lengths {
		if length > len(iri) {
			continue
		}
		if name, ok := n.byNamespace[iri[:length]]; ok && isPlainLocal(iri[length:]) {
			return Prefix{name, iri[:length]}, true
		}
	}
	return Prefix{}, false
}

// IRI is a prefixed name where there is one that needs no escapes, else <iri>.
func (n *Names) IRI(iri string) string {
	name, known := n.spelled[iri]
	if !known {
		if name = n.spell(iri); n.spelled != nil {
			n.spelled[iri] = name
		}
	}
	return name
}

func (n *Names) spell(iri string) string {
	if prefix, ok := n.PrefixOf(iri); ok {
		if n.used != nil {
			n.used[prefix] = true
		}
		return prefix.Name + ":" + iri[len(prefix.IRI):]
	}
	return "<" + iri + ">"
}

// IRIs spells each of a list.
func (n *Names) IRIs(iris []string) []string {
	names := make([]string, len(iris))
	for i, iri := range iris {
		names[i] = n.IRI(iri)
	}
	return names
}

// Term is the shortest usual spelling of a term.
func (n *Names) Term(t Term) string {
	switch {
	case t.Kind == IRI:
		return n.IRI(t.Value)
	case t.Kind == Blank, t.Language != "", t.Datatype == XSDString:
		return t.String()
	case IsBare(t):
		return t.Value
	}
	return Quote(t.Value) + "^^" + n.IRI(t.Datatype)
}

// IsBare reports whether a literal is written without quotes, as 7, 1.5 and true are.
func IsBare(t Term) bool {
	digits := func(s string) bool { return s != "" && strings.Trim(s, "0123456789") == "" }
	unsigned := strings.TrimPrefix(t.Value, "-")
	switch t.Datatype {
	case XSDBoolean:
		return t.Value == "true" || t.Value == "false"
	case XSDInteger:
		return digits(unsigned)
	case XSDDecimal:
		whole, fraction, _ := strings.Cut(unsigned, ".")
		return digits(whole) && digits(fraction)
	}
	return false
}

func isPlainLocal(local string) bool {
	for i, r := range local {
		inside := i > 0 && (IsNameChar(r) || r == '.' && i < len(local)-1)
		if !inside && !IsLocalStart(r) {
			return false
		}
	}
	return true
}

// IsNameStart is PN_CHARS_BASE: https://www.w3.org/TR/turtle/#grammar-production-PN_CHARS_BASE
func IsNameStart(r rune) bool {
	if r < 0x80 {
		return r|0x20 >= 'a' && r|0x20 <= 'z'
	}
	return r >= 0xC0 && r <= 0x2FF && r != 0xD7 && r != 0xF7 ||
		r >= 0x370 && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D ||
		r >= 0x2070 && r <= 0x218F ||
		r >= 0x2C00 && r <= 0x2FEF ||
		r >= 0x3001 && r <= 0xD7FF ||
		r >= 0xF900 && r <= 0xFDCF ||
		r >= 0xFDF0 && r <= 0xFFFD ||
		r >= 0x10000 && r <= 0xEFFFF
}

// IsLocalStart reports whether a local name or a blank node's label may start with r.
func IsLocalStart(r rune) bool { return IsNameStart(r) || r == '_' || r >= '0' && r <= '9' }

// IsNameChar is PN_CHARS.
func IsNameChar(r rune) bool {
	return IsLocalStart(r) || r == '-' || r == 0xB7 || r >= 0x300 && r <= 0x36F || r == 0x203F || r == 0x2040
}
