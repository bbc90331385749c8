package rdfxml

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

var (
	// syntaxAttributes steer the parser. With the other reserved names, they are in no triple.
	syntaxAttributes = []string{"ID", "about", "parseType", "resource", "nodeID", "datatype"}
	otherReserved    = []string{"RDF", "aboutEach", "aboutEachPrefix", "bagID"}
	// unqualified are read as RDF's own without a prefix, for the sake of old files.
	unqualified = []string{"ID", "about", "parseType", "resource", "type"}
)

// scope is what an element inherits.
type scope struct{ base, language string }

// sorted is an element with its attributes told apart.
type sorted struct {
	*element
	scope
	// syntax has RDF's own attributes by their local names. Those that are used are taken out.
	syntax     map[string]*attribute
	properties []*attribute
}

func (p *parser) sortAttributes(e *element, outer scope) *sorted {
	s := &sorted{element: e, scope: outer, syntax: map[string]*attribute{}}
	for i := range e.attributes {
		a := &e.attributes[i]
		if a.prefix == "" && slices.Contains(unqualified, a.local) {
			a.namespace = rdf.NS
		}
		switch {
		case a.name == name{"xml", "base", xmlNamespace}:
			if s.base = rdf.Resolve(outer.base, a.value); len(s.base) > limits.NamespaceBytes {
				p.Stop(diag.Limit, a.span, "a base can be at most "+diag.Number(limits.NamespaceBytes)+" bytes long")
			}
		case a.name == name{"xml", "lang", xmlNamespace}:
			if s.language = strings.ToLower(a.value); a.value != "" && (len(a.value) > limits.NamespaceBytes || !rdf.IsLanguageTag(a.value)) {
				s.language = ""
				p.Error(diag.BadLiteral, a.span, sink.Quote(a.value)+" is not a language tag, such as en or de-CH")
			}
		case strings.HasPrefix(strings.ToLower(a.String()), "xml"):
		case a.namespace == rdf.NS && slices.Contains(syntaxAttributes, a.local) && s.syntax[a.local] == nil:
			s.syntax[a.local] = a
		default:
			s.properties = append(s.properties, a)
		}
	}
	return s
}

func (s *sorted) take(local string) *attribute {
	a := s.syntax[local]
	delete(s.syntax, local)
	return a
}

// refuseRest reports the attributes of the syntax that nothing took.
func (p *parser) refuseRest(s *sorted, where string) {
	for _, local := range syntaxAttributes {
		if a := s.take(local); a != nil {
			p.Error(diag.Syntax, a.span, a.String()+" cannot stand "+where)
		}
	}
}

// named is the IRI that an element or an attribute names. It is None for a reserved name, and for those given.
func (p *parser) named(n name, at source.Span, role string, notHere ...string) graph.ID {
	switch local, isRDF := strings.CutPrefix(n.iri(), rdf.NS); {
	case n.namespace == "":
		d := p.Error(diag.Syntax, at, sink.Quote(n.local)+" is in no namespace, so it cannot be "+role)
		if n.local == "ontologyIRI" || n.local == "IRI" {
			d.Note("This looks like OWL/XML, which is not RDF. Save the ontology as RDF/XML or as Turtle.")
		}
	case isRDF && slices.Contains(slices.Concat(syntaxAttributes, otherReserved, notHere), local):
		p.Error(diag.Syntax, at, n.String()+" cannot be "+role)
	default:
		return p.iri(n.iri(), at)
	}
	return graph.None
}

func (p *parser) iri(iri string, at source.Span) graph.ID {
	if fault := sink.IRIFault(iri); fault != "" {
		p.Error(diag.BadIRI, at, fault)
		return graph.None
	}
	return p.Resource(iri, at)
}

// reference is the node that rdf:about, rdf:resource, rdf:nodeID or rdf:ID stands for.
func (p *parser) reference(a *attribute, in scope) sink.Node {
	node := sink.Node{At: a.span.Start}
	switch {
	case a.local != "ID" && a.local != "nodeID":
		node.ID = p.iri(rdf.Resolve(in.base, a.value), a.span)
	case !isNCName(a.value):
		p.Error(diag.Syntax, a.span, "the value of "+a.String()+" must be an XML name without a colon, and "+sink.Quote(a.value)+" is not")
	case a.local == "nodeID":
		node.ID = p.Term(rdf.NewBlank(a.value))
	default:
		if node.ID = p.iri(rdf.Resolve(in.base, "#"+a.value), a.span); p.identified[node.ID] && node.ID != graph.None {
			p.Error(diag.Syntax, a.span, "the rdf:ID "+sink.Quote(a.value)+" is used twice").Note(`To say more about the same node, use rdf:about="#…".`)
		}
		p.identified[node.ID] = true
	}
	return node
}

func isNCName(text string) bool {
	for i, r := range text {
		if !rdf.IsNameStart(r) && r != '_' && (i == 0 || !rdf.IsNameChar(r) && r != '.') {
			return false
		}
	}
	return text != ""
}

// propertyAttributes adds a triple for each.
func (p *parser) propertyAttributes(subject sink.Node, s *sorted) {
	for _, a := range s.properties {
		predicate := p.named(a.name, a.span, "a property in an attribute", "Description", "li")
		if a.iri() == rdf.Type {
			p.Triple(subject, predicate, p.reference(a, s.scope), a.span)
		} else {
			p.Triple(subject, predicate, sink.Node{ID: p.plainLiteral(a.value, s.scope), At: a.span.Start}, a.span)
		}
	}
}

func (p *parser) plainLiteral(text string, in scope) graph.ID {
	return p.Term(rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.XSDString, Language: in.language})
}
