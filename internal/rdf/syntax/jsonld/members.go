package jsonld

import (
	"cmp"
	"slices"
	"strings"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

// members adds the triples of a node object.
func (r *reader) members(forTypes, s *scope, v *value, subject sink.Node) {
	for i := range v.parts {
		switch member := &v.parts[i]; s.vocabulary(member.key) {
		case "@context", "@id", "@index":
		case "@type":
			r.types(forTypes, member, subject)
		case "@graph":
			r.element(s, member, floating)
		case "@included":
			r.element(s, member, position{definition: &undefined, take: func(it item) {
				if !it.isNode {
					r.invalid(it.at, "@included can hold only nodes")
				}
			}})
		case "@nest":
			r.nested(forTypes, r.scoped(s, s.definition(member.key), onProperty, member), member, subject)
		case "@reverse":
			r.reversed(s, member, subject)
		default:
			r.property(s, member, subject, false)
		}
	}
}

func (r *reader) types(s *scope, member *value, subject sink.Node) {
	for items, i := member.items(), 0; i < len(items); i++ {
		if class := &items[i]; class.kind == text {
			r.Triple(subject, r.IRI(rdf.Type), newItem(r.named(s, class.text, class), class, true).Node, class.mark())
		} else {
			r.invalid(class, "the value of @type must be a string or an array of strings")
		}
	}
}

func (r *reader) nested(forTypes, s *scope, member *value, subject sink.Node) {
	for items, i := member.items(), 0; i < len(items); i++ {
		if found, _ := r.keywordsOf(s, &items[i]); items[i].kind != object || found["@value"] != nil {
			r.invalid(&items[i], "@nest can hold only objects with properties")
		} else {
			r.members(forTypes, s, &items[i], subject)
		}
	}
}

func (r *reader) reversed(outer *scope, member *value, subject sink.Node) {
	if member.kind != object {
		r.invalid(member, "the value of @reverse must be an object")
		return
	}
	_, s := r.enter(outer, member, floating)
	for i := range member.parts {
		switch property := &member.parts[i]; {
		case property.key == "@context":
		case ld.IsKeyword(s.vocabulary(property.key)):
			r.invalid(property, "@reverse can hold only properties, not a keyword")
		default:
			r.property(s, property, subject, true)
		}
	}
}

// predicate is what a key stands for. It is None, with a warning, if that is no IRI.
// The values are still read if the key is defined, for the nodes among them.
func (r *reader) predicate(s *scope, member *value) (id graph.ID, defined bool) {
	leftOut := func(why, advice string) {
		if member.kind != null {
			r.lose(member, "the key "+sink.Quote(member.key)+" was left out with all it holds, since "+why, advice)
		}
	}
	switch iri := s.vocabulary(member.key); {
	case strings.HasPrefix(iri, "_:"):
		r.loseTriples(member, "the triples of the key "+sink.Quote(member.key)+" were left out, since a blank node cannot be a predicate")
		return graph.None, true
	case strings.Contains(iri, ":"):
		return r.resource(iri, member), true
	case strings.HasPrefix(member.key, "@") || ld.IsKeyword(iri):
		leftOut("it is no keyword that can stand here", "")
	case iri == "":
		leftOut("the context maps it to null", "")
	default:
		leftOut("the context does not define it", defineIt)
		r.noteUndefined(member)
	}
	return graph.None, false
}

func (r *reader) property(s *scope, member *value, subject sink.Node, reverse bool) {
	predicate, defined := r.predicate(s, member)
	if !defined {
		return
	}
	definition := s.definition(member.key)
	contains := func(keyword string) bool { return slices.Contains(definition.Container, keyword) }
	p := position{term: member.key, definition: definition, inGraph: contains("@graph"), take: func(it item) {
		switch {
		case reverse == definition.Reverse:
			r.Triple(subject, predicate, it.Node, it.at.mark())
		case it.isNode:
			r.Triple(it.Node, predicate, subject, it.at.mark())
		default:
			r.invalid(it.at, "the value of a reverse property must be a node")
		}
	}}
	switch isMap := member.kind == object; {
	case definition.Type == "@json":
		p.take(newItem(r.jsonLiteral(member), member, false))
	case isMap && contains("@language"):
		r.languageMap(s, member, p)
	case isMap && (contains("@index") || contains("@type") || contains("@id")):
		for i := range member.parts {
			r.indexed(s, &member.parts[i], p)
		}
	case contains("@list") && member.kind != null && !isListObject(s, member):
		p.take(r.list(s, member, p))
	default:
		r.element(s, member, p)
	}
}

func isListObject(s *scope, v *value) bool {
	return v.kind == object && slices.ContainsFunc(v.parts, func(member value) bool {
		return s.vocabulary(member.key) == "@list" || s.vocabulary(member.key) == "@set"
	})
}

func (r *reader) languageMap(s *scope, languages *value, p position) {
	for i := range languages.parts {
		language := languages.parts[i].key
		if s.vocabulary(language) == "@none" {
			language = ""
		}
		for items, j := languages.parts[i].items(), 0; j < len(items); j++ {
			if v := &items[j]; v.kind == text {
				r.noteDirection(s, p.definition, v)
				p.take(newItem(r.tagged(v, language), v, false))
			} else if v.kind != null {
				r.invalid(v, "a language map can hold only strings")
			}
		}
	}
}

// indexed reads one entry of a map whose keys are identifiers, types, values of a property, or mere labels.
func (r *reader) indexed(s *scope, entry *value, p position) {
	container, inside, take := p.definition.Container, s, p.take
	state := func(it item, predicate, object graph.ID) {
		if !it.isNode {
			r.invalid(it.at, "the values of this map must be nodes")
		}
		r.Triple(it.Node, predicate, sink.Node{ID: object, At: int(entry.from)}, entry.mark())
	}
	if !slices.Contains(container, "@index") {
		inside = s.reverted()
	}
	switch index := cmp.Or(p.definition.Index, "@index"); {
	case s.vocabulary(entry.key) == "@none":
	case slices.Contains(container, "@id"):
		p.identify = func() graph.ID { return r.identified(s, entry.key, entry) }
	case slices.Contains(container, "@type"):
		inside = r.scoped(inside, inside.definition(entry.key), onType, entry)
		p.take = func(it item) {
			take(it)
			state(it, r.IRI(rdf.Type), r.named(s, entry.key, entry))
		}
	case index != "@index":
		key := *entry
		key.kind, key.text, key.end = text, entry.key, entry.start
		p.take = func(it item) {
			take(it)
			state(it, r.named(s, index, entry), r.scalar(s, index, &key).ID)
		}
	}
	p.fromMap = true
	r.element(inside, entry, p)
}
