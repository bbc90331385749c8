package fromsql

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

// DefaultBase starts every IRI, unless the user chooses another.
const DefaultBase = "http://example.org/"

// namespaceOf is the base, ended so that names can be appended.
func namespaceOf(base string) (string, error) {
	switch {
	case base == "":
		return DefaultBase, nil
	case strings.ContainsAny(base, "#?"):
		return "", errors.New("the base " + base + " cannot have a # or a ?, because columns are named Table#column after it")
	case strings.HasSuffix(base, "/"), strings.HasSuffix(base, ":"):
		return base, nil
	}
	return base + "/", nil
}

// escape is the IRI-safe form: https://www.w3.org/TR/r2rml/#dfn-iri-safe
func escape(text string) string {
	var out strings.Builder
	for i, r := range text {
		if isUnreserved(r) {
			out.WriteRune(r)
			continue
		}
		encoded := string(r)
		if !strings.HasPrefix(text[i:], encoded) {
			encoded = text[i : i+1] // not UTF-8
		}
		for _, b := range []byte(encoded) {
			out.WriteString("%" + diag.Hex(int(b), 2))
		}
	}
	return out.String()
}

// isUnreserved is iunreserved of RFC 3987.
func isUnreserved(r rune) bool {
	if r < 0x80 {
		return r != '$' && isWordByte(byte(r)) || r == '-' || r == '.' || r == '~'
	}
	return r >= 0xA0 && r <= 0xD7FF || r >= 0xF900 && r <= 0xFDCF || r >= 0xFDF0 && r <= 0xFFEF ||
		r&0xFFFF <= 0xFFFD && (r >= 0x10000 && r < 0xE0000 || r >= 0xE1000 && r < 0xF0000)
}

// assignNames gives each table, column and foreign key its IRI.
func (m *mapping) assignNames() {
	taken := map[string]bool{}
	for _, prefix := range rdf.Predeclared {
		taken[prefix.Name] = true
	}
	m.prefixes = []rdf.Prefix{{Name: "", IRI: m.base}}
	for _, t := range m.tables {
		if t.path = escape(t.name); t.path == "." || t.path == ".." {
			t.path = strings.ReplaceAll(t.path, ".", "%2E")
		}
		wanted := prefixFor(t.name)
		t.prefix = wanted
		for n := 2; taken[t.prefix]; n++ {
			t.prefix = wanted + strconv.Itoa(n)
		}
		taken[t.prefix] = true
		namespace := m.base + t.path + "#"
		m.prefixes = append(m.prefixes, rdf.Prefix{Name: t.prefix, IRI: namespace})

		links := map[string]bool{}
		for _, r := range t.references {
			names := make([]string, len(r.columns))
			for i, c := range r.columns {
				names[i] = escape(c.name)
			}
			r.property = namespace + "ref-" + strings.Join(names, ";")
			links[r.property] = true
		}
		for _, c := range t.columns {
			// The Direct Mapping would give a column "ref-x" and the foreign key on x one name.
			if c.property = namespace + escape(c.name); links[c.property] {
				c.property = namespace + strings.Replace(escape(c.name), "-", "%2D", 1)
			}
		}
	}
	m.prefixes = slices.DeleteFunc(m.prefixes, func(p rdf.Prefix) bool { return len(p.IRI) > limits.NamespaceBytes })
	m.names = rdf.NewNames(m.prefixes, rdf.Predeclared)
}

func prefixFor(name string) string {
	prefix := strings.Map(func(r rune) rune {
		if rdf.IsNameChar(r) && isUnreserved(r) && r != '\uFEFF' {
			return r
		}
		return '_'
	}, name)
	if prefix == "" || !rdf.IsPrefixName(prefix) {
		return "t" + prefix
	}
	return prefix
}

func (m *mapping) class(t *table) string { return m.base + t.path }

// rowNamer spells the nodes of a table's rows, which it must be given in the order of a scan.
type rowNamer struct {
	table *table
	start string
	rows  int
	// seen is kept where two keys could be spelled alike, as 1 and '1' are. clashes counts them.
	seen    map[write.Node]bool
	clashes int
}

func (m *mapping) rowNamer(t *table) *rowNamer {
	n := &rowNamer{table: t, start: t.path + "/"}
	if rdf.Resolve(m.base, n.start) != m.base+n.start || t.path == "" || strings.HasSuffix(m.base, ":") {
		n.start = m.base + n.start
	}
	if slices.ContainsFunc(t.primary, func(c *column) bool { return !c.isTyped() }) {
		n.seen = map[write.Node]bool{}
	}
	return n
}

// next takes the values of the primary key. A row that they do not identify is a blank node.
func (n *rowNamer) next(key []Value) write.Node {
	n.rows++
	if identity(key) != "" {
		parts := make([]string, len(key))
		for i, c := range n.table.primary {
			parts[i] = escape(c.name) + "=" + escape(c.term(key[i]).Value)
		}
		iri := write.Reference(n.start + strings.Join(parts, ";"))
		if !n.seen[iri] {
			if n.seen != nil {
				n.seen[iri] = true
			}
			return iri
		}
		n.clashes++
	}
	return write.Labelled(n.table.prefix + "-" + strconv.Itoa(n.rows))
}
