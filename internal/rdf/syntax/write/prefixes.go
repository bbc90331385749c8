package write

import (
	"slices"
	"strings"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	// A namespace earns an invented prefix when it is used this often.
	oftenUsed    = 3
	mostInvented = 20
	longestName  = 12
)

// survey counts how often each IRI is spelled.
type survey struct {
	g    *graph.Graph
	uses []uint32
}

func (s *survey) note(id graph.ID) string {
	if datatype := s.g.Datatype(id); datatype != graph.None {
		if term := s.g.Term(id); term.Datatype != rdf.XSDString && !rdf.IsBare(term) {
			s.uses[datatype]++
		}
	} else if s.g.Kind(id) == rdf.IRI {
		s.uses[id]++
	}
	return ""
}

// choosePrefixes lists those that some IRI uses, in the order of their names.
func (s *survey) choosePrefixes(options Options) []rdf.Prefix {
	offered := slices.Concat(options.Prefixes, rdf.Predeclared)
	if options.Invent {
		offered = append(offered, rdf.WellKnown...)
	}
	offered = slices.DeleteFunc(offered, func(p rdf.Prefix) bool { return !declarable(p) })

	names, used := rdf.NewNames(offered), map[string]rdf.Prefix{}
	unnamed := map[string]int{}
	for id, count := range s.uses {
		if count == 0 {
			continue
		}
		iri := s.g.Value(graph.ID(id))
		if prefix, ok := names.PrefixOf(iri); ok {
			used[prefix.Name] = prefix
		} else if local := rdf.LocalName(iri); options.Invent && rdf.IsBlankLabel(local) {
			unnamed[iri[:len(iri)-len(local)]] += int(count)
		}
	}
	invent(unnamed, used, slices.Concat(options.Prefixes, rdf.Predeclared))

	var prefixes []rdf.Prefix
	for _, prefix := range used {
		prefixes = append(prefixes, prefix)
	}
	slices.SortFunc(prefixes, func(a, b rdf.Prefix) int { return strings.Compare(a.Name, b.Name) })
	return prefixes
}

func declarable(p rdf.Prefix) bool {
	return rdf.IsPrefixName(p.Name) && rdf.IsWritableIRI(p.IRI) && len(p.IRI) <= limits.NamespaceBytes
}

// invent names the most used namespaces. One whose name is taken goes without, since
// names such as book2: and book3: say less than the IRIs do.
func invent(counts map[string]int, used map[string]rdf.Prefix, reserved []rdf.Prefix) {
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
	taken := func(name string) bool {
		_, inUse := used[name]
		return inUse || slices.ContainsFunc(reserved, func(p rdf.Prefix) bool { return p.Name == name })
	}
	for _, namespace := range namespaces[:min(len(namespaces), mostInvented)] {
		if name := telling(namespace); !taken(name) {
			used[name] = rdf.Prefix{Name: name, IRI: namespace}
		}
	}
}

// telling is the last word of a namespace that says something about it.
func telling(namespace string) string {
	dull := []string{"http", "https", "file", "urn", "www", "com", "org", "net", "edu", "gov", "rdf", "owl", "ttl", "xml", "html"}
	words := strings.FieldsFunc(strings.ToLower(namespace), func(r rune) bool { return r < 'a' || r > 'z' })
	for _, word := range slices.Backward(words) {
		if len(word) > 2 && !slices.Contains(dull, word) {
			return word[:min(len(word), longestName)]
		}
	}
	return "ns"
}
