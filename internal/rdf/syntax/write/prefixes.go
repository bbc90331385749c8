package write

import (
	"slices"
	"strings"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	// A namespace gets an invented prefix when it is used this often.
	oftenUsed    = 3
	mostInvented = 20
	longestName  = 12
)

// PrefixesFor chooses prefixes as Turtle does, for another text that spells some IRIs of a graph.
// An IRI is listed once for each time that it is spelled.
func PrefixesFor(g *graph.Graph, iris []graph.ID, options Options) []rdf.Prefix {
	counts := newIRICounts(g)
	for _, id := range iris {
		counts.add(id)
	}
	return counts.choosePrefixes(options)
}

// iriCounts says how often each IRI is spelled.
type iriCounts struct {
	g    *graph.Graph
	uses []uint32
}

func newIRICounts(g *graph.Graph) *iriCounts { return &iriCounts{g, make([]uint32, g.Len())} }

// add counts the IRI that spelling a term would need, and spells nothing.
func (c *iriCounts) add(id graph.ID) Node {
	if datatype := c.g.Datatype(id); datatype != graph.None {
		if term := c.g.Term(id); term.Datatype != rdf.XSDString && !rdf.IsBare(term) {
			c.uses[datatype]++
		}
	} else if c.g.Kind(id) == rdf.IRI {
		c.uses[id]++
	}
	return Node{}
}

// choosePrefixes lists those that some IRI uses, in the order of their names.
func (c *iriCounts) choosePrefixes(options Options) []rdf.Prefix {
	offered := slices.Concat(options.Prefixes, rdf.Predeclared)
	if options.Invent {
		offered = append(offered, rdf.WellKnown...)
	}
	offered = slices.DeleteFunc(offered, func(p rdf.Prefix) bool { return !declarable(p) })

	names, used := rdf.NewNames(offered), rdf.UsedPrefixes{}
	unnamed := map[string]int{}
	for id, count := range c.uses {
		if count == 0 {
			continue
		}
		iri := c.g.Value(graph.ID(id))
		if prefix, ok := names.PrefixOf(iri); ok {
			used[prefix] = true
		} else if local := rdf.LocalName(iri); options.Invent && rdf.IsBlankLabel(local) {
			unnamed[iri[:len(iri)-len(local)]] += int(count)
		}
	}
	invent(unnamed, used, slices.Concat(options.Prefixes, rdf.Predeclared))
	return used.Sorted()
}

func declarable(p rdf.Prefix) bool {
	return rdf.IsPrefixName(p.Name) && rdf.IsWritableIRI(p.IRI) && len(p.IRI) <= limits.NamespaceBytes
}

// invent names the most used namespaces. One whose name is taken goes without, since
// names such as book2: and book3: say less than the IRIs do.
func invent(counts map[string]int, used rdf.UsedPrefixes, reserved []rdf.Prefix) {
	var namespaces []string
	for namespace, count := range counts {
		if count >= oftenUsed && !strings.HasSuffix(namespace, "//") && declarable(rdf.Prefix{IRI: namespace}) {
			namespaces = append(namespaces, namespace)
		}
	}
	slices.SortFunc(namespaces, func(a, b string) int {
		if counts[a] != counts[b] {
			return counts[b] - counts[a]
		}
		return strings.Compare(a, b)
	})
	taken := map[string]bool{}
	for _, prefix := range slices.Concat(used.Sorted(), reserved) {
		taken[prefix.Name] = true
	}
	for _, namespace := range namespaces[:min(len(namespaces), mostInvented)] {
		if name := nameFor(namespace); !taken[name] {
			taken[name], used[rdf.Prefix{Name: name, IRI: namespace}] = true, true
		}
	}
}

// nameFor is the last word of a namespace that says something about it.
func nameFor(namespace string) string {
	generic := []string{"http", "https", "file", "urn", "www", "com", "org", "net", "edu", "gov", "rdf", "owl", "ttl", "xml", "html"}
	words := strings.FieldsFunc(strings.ToLower(namespace), func(r rune) bool { return r < 'a' || r > 'z' })
	for _, word := range slices.Backward(words) {
		if len(word) > 2 && !slices.Contains(generic, word) {
			return word[:min(len(word), longestName)]
		}
	}
	return "ns"
}
