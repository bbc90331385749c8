package jsonld

import (
	"slices"
	"strings"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

// item is one value of a property. Its ID is None if RDF cannot hold it.
type item struct {
	sink.Node
	at *value
	// isNode is false for a literal and for a list.
	isNode bool
}

func newItem(id graph.ID, at *value, isNode bool) item {
	return item{sink.Node{ID: id, At: int(at.start)}, at, isNode}
}

// position is what an element is the value of.
type position struct {
	// term is the active property, and definition is what it meant where it was written.
	term       string
	definition *ld.TermDefinition
	// take is given each value before the triples inside it. It is nil at the top of a graph.
	take func(item)
	// inList makes an array a list of its own, and fromMap keeps the context of a type in force.
	inList, fromMap bool
	// identify gives the name that a map has for a node without one.
	identify func() graph.ID
	// inGraph puts each node into a graph, which is the value in its place.
	inGraph bool
}

var floating = position{definition: &undefined}

func (r *reader) element(s *scope, v *value, p position) {
	switch {
	case r.Stopped || v.kind == null:
	case v.kind == object:
		r.object(s, v, p)
	case v.kind == array && p.inList:
		r.emitValue(p, r.list(s, v, p))
	case v.kind == array:
		for i := range v.parts {
			r.element(s, &v.parts[i], p)
		}
	default:
		r.emitValue(p, r.scalar(r.scoped(s, p.definition, onProperty, v), p.term, v))
	}
}

// emitValue passes on a value that has no properties.
func (r *reader) emitValue(p position, it item) {
	if p.inGraph {
		p.take(r.graphAround(it.at, p))
	}
	if p.take == nil || p.inGraph {
		r.lose(it.at, "this was left out, since it is neither a node nor the value of a property", "")
		return
	}
	p.take(it)
}

func (r *reader) list(s *scope, v *value, p position) item {
	var nodes []sink.Node
	var marks []source.Span
	inside := position{term: p.term, definition: p.definition, inList: true, take: func(it item) {
		nodes, marks = append(nodes, it.Node), append(marks, it.at.mark())
	}}
	for items, i := v.items(), 0; i < len(items); i++ {
		r.element(s, &items[i], inside)
	}
	return item{Node: r.List(nodes, marks, int(v.start)), at: v}
}

// keywords are the members of an object whose keys stand for one.
type keywords map[string]*value

// only reports whether there are none but some.
func (k keywords) only(allowed ...string) bool {
	for keyword := range k {
		if keyword != "@index" && !slices.Contains(allowed, keyword) {
			return false
		}
	}
	return true
}

// repeatable may stand in an object more than once, under several names.
var repeatable = []string{"@type", "@nest", "@included"}

func (r *reader) keywordsOf(s *scope, v *value) (found keywords, properties int) {
	found = keywords{}
	for i := range v.parts {
		member := &v.parts[i]
		switch key := s.vocabulary(member.key); {
		case key == "@context":
		case !ld.IsKeyword(key):
			if strings.Contains(key, ":") {
				properties++
			}
		case found[key] != nil && !slices.Contains(repeatable, key):
			r.invalid(member, "this object has "+key+" twice")
		case member.kind != text && (key == "@id" || key == "@index" || key == "@language" || key == "@direction"):
			r.invalid(member, "the value of "+key+" must be a string")
		default:
			found[key] = member
		}
	}
	return found, properties
}

func (r *reader) object(outer *scope, v *value, p position) {
	forTypes, s := r.enter(outer, v, p)
	found, properties := r.keywordsOf(s, v)
	switch list, set := found["@list"], found["@set"]; {
	case found["@value"] != nil:
		if properties > 0 || !found.only("@value", "@type", "@language", "@direction") {
			r.invalid(v, "an object with @value can have only @type, @language, @direction and @index beside it")
		} else if id, present := r.literal(forTypes, found); present {
			r.emitValue(p, newItem(id, v, false))
		}
	case list != nil || set != nil:
		switch {
		case properties > 0 || !found.only("@list") && !found.only("@set"):
			r.invalid(v, "an object with @list or @set can have only @index beside it")
		case set != nil:
			r.element(s, set, p)
		case p.take == nil:
			r.emitValue(p, item{at: v})
		default:
			r.emitValue(p, r.list(s, list, p))
		}
	case found["@language"] != nil && properties == 0 && len(found) == 1:
	default:
		r.node(forTypes, s, v, p, found, properties)
		return
	}
	for i := range v.parts {
		if key := s.vocabulary(v.parts[i].key); !ld.IsKeyword(key) {
			r.predicate(s, &v.parts[i])
		}
	}
}

// enter is the context of an object, before and after those of its types.
func (r *reader) enter(s *scope, v *value, p position) (forTypes, inside *scope) {
	has := func(keyword string) bool {
		return slices.ContainsFunc(v.parts, func(member value) bool { return s.vocabulary(member.key) == keyword })
	}
	if s.previous != nil && !p.fromMap && !has("@value") && (len(v.parts) != 1 || !has("@id")) {
		s = s.previous
	}
	s = r.scoped(s, p.definition, onProperty, v)
	for i := range v.parts {
		if v.parts[i].key == "@context" {
			s = r.embed(s, &v.parts[i])
		}
	}
	var types []*value
	for i := range v.parts {
		if member := &v.parts[i]; s.vocabulary(member.key) == "@type" {
			for items, j := member.items(), 0; j < len(items); j++ {
				types = append(types, &items[j])
			}
		}
	}
	slices.SortFunc(types, func(a, b *value) int { return strings.Compare(a.text, b.text) })
	inside = s
	for _, class := range types {
		inside = r.scoped(inside, s.definition(class.text), onType, class)
	}
	return s, inside
}

func (r *reader) node(forTypes, s *scope, v *value, p position, found keywords, properties int) {
	isGraph := found["@graph"] != nil && properties == 0 && found.only("@graph", "@id")
	if p.inGraph && (!isGraph || !p.fromMap) {
		p.take(r.graphAround(v, p))
		p.take, p.identify = nil, nil
	}
	it := newItem(graph.None, v, true)
	switch id := r.idOf(s, v); {
	case id != nil:
		it.ID = r.identified(s, id.text, id)
	case p.identify != nil:
		it.ID = p.identify()
	case isGraph && v == r.root: // the default graph
		r.members(forTypes, s, v, it.Node)
		return
	default:
		it.ID = r.Anonymous()
	}
	if found["@graph"] != nil {
		r.nameGraph(it)
	}
	if p.take != nil {
		p.take(it)
	}
	r.members(forTypes, s, v, it.Node)
}

// idOf looks into the members that "@nest" groups, too.
func (r *reader) idOf(s *scope, v *value) *value {
	for i := range v.parts {
		switch member := &v.parts[i]; s.vocabulary(member.key) {
		case "@id":
			if member.kind == text {
				return member
			}
		case "@nest":
			for items, j := member.items(), 0; j < len(items); j++ {
				if id := r.idOf(s, &items[j]); id != nil {
					return id
				}
			}
		}
	}
	return nil
}

func (r *reader) graphAround(v *value, p position) item {
	it := newItem(graph.None, v, true)
	if p.identify != nil {
		it.ID = p.identify()
	} else {
		it.ID = r.Anonymous()
	}
	r.nameGraph(it)
	return it
}

func (r *reader) nameGraph(it item) { r.Graphs.Add(diag.Number(int(it.ID)), it.at.mark()) }
