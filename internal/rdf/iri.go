package rdf

import "strings"

// IsAbsolute reports whether an IRI reference starts with a scheme.
func IsAbsolute(iri string) bool { return schemeLength(iri) > 0 }

// schemeLength includes the colon.
func schemeLength(iri string) int {
	for i := range len(iri) {
		switch c := iri[i]; {
		case c|0x20 >= 'a' && c|0x20 <= 'z':
		case i > 0 && c == ':':
			return i + 1
		case i > 0 && (c >= '0' && c <= '9' || c == '+' || c == '-' || c == '.'):
		default:
			return 0
		}
	}
	return 0
}

// ForbiddenInIRI reports whether Turtle and SPARQL keep r out of < >.
func ForbiddenInIRI(r rune) bool {
	switch r {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\':
		return true
	}
	return r <= ' '
}

// reference is the five parts of RFC 3986, each with its delimiter.
type reference struct{ scheme, authority, path, query, fragment string }

func split(iri string) (r reference) {
	if i := strings.IndexByte(iri, '#'); i >= 0 {
		iri, r.fragment = iri[:i], iri[i:]
	}
	if i := strings.IndexByte(iri, '?'); i >= 0 {
		iri, r.query = iri[:i], iri[i:]
	}
	n := schemeLength(iri)
	r.scheme, r.path = iri[:n], iri[n:]
	if strings.HasPrefix(r.path, "//") {
		end := len(r.path)
		if i := strings.IndexByte(r.path[2:], '/'); i >= 0 {
			end = i + 2
		}
		r.authority, r.path = r.path[:end], r.path[end:]
	}
	return r
}

// Resolve makes a reference absolute: https://www.rfc-editor.org/rfc/rfc3986#section-5.2
// An absolute IRI stays as it was written, since RDF compares IRIs letter by letter.
func Resolve(base, iri string) string {
	if IsAbsolute(iri) {
		return iri
	}
	b, r := split(base), split(iri)
	switch {
	case r.authority != "":
		b.authority, b.path = r.authority, removeDots(r.path)
	case r.path == "":
		if r.query == "" {
			r.query = b.query
		}
	case r.path[0] == '/':
		b.path = removeDots(r.path)
	case b.authority != "" && b.path == "":
		b.path = removeDots("/" + r.path)
	default:
		b.path = removeDots(b.path[:strings.LastIndexByte(b.path, '/')+1] + r.path)
	}
	return b.scheme + b.authority + b.path + r.query + r.fragment
}

func removeDots(path string) string {
	if !strings.Contains(path, ".") {
		return path
	}
	rest, rooted := strings.CutPrefix(path, "/")
	segments := strings.Split(rest, "/")
	var kept []string
	for i, segment := range segments {
		if segment != "." && segment != ".." {
			kept = append(kept, segment)
			continue
		}
		if segment == ".." && len(kept) > 0 {
			kept = kept[:len(kept)-1]
		}
		if i == len(segments)-1 {
			kept = append(kept, "")
		}
	}
	if rooted {
		return "/" + strings.Join(kept, "/")
	}
	return strings.Join(kept, "/")
}

// LocalName is what follows the last "#", "/" or ":".
func LocalName(iri string) string { return iri[strings.LastIndexAny(iri, "#/:")+1:] }
