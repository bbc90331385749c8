package fromrdf

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/translate/rdfc"
)

// key is a node that rdfc:Key or rdfc:FKey leads to.
type key struct {
	classes []graph.ID
	// properties is nil if they have a fault, which has been reported.
	properties []graph.ID
}

func (r *reader) readKeys() {
	keys, foreignKeys := r.attached(rdfc.Key), r.attached(rdfc.ForeignKey)
	for _, ref := range r.links[rdfc.Key] {
		if s := r.g.Statement(ref); r.isIRI(s.Subject) {
			r.description.add(r.g.Value(s.Subject), rdd.NewStatement(rdd.Constraint{Keyword: rdd.Key}, r.iris(keys[s.Object].properties)...))
		}
	}
	targets := map[graph.ID][]graph.Ref{}
	for _, ref := range r.links[rdfc.Ref] {
		targets[r.g.Statement(ref).Subject] = append(targets[r.g.Statement(ref).Subject], ref)
	}
	for _, ref := range r.links[rdfc.ForeignKey] {
		s := r.g.Statement(ref)
		if own := foreignKeys[s.Object].properties; len(targets[s.Object]) != 1 {
			r.fail(ref, "the foreign key "+r.name(s.Object)+" needs one rdfc:ref, but has "+diag.Number(len(targets[s.Object])))
		} else if own != nil && r.isIRI(s.Subject) {
			r.readForeignKey(s.Subject, own, targets[s.Object][0], keys)
		}
	}

	warned := map[graph.ID]bool{}
	for _, ref := range slices.Concat(r.links[rdf.Type], r.links[rdfc.Ref]) {
		s := r.g.Statement(ref)
		if s.Predicate == r.g.Type {
			if name, _ := r.local(r.g.Value(s.Object)); name != rdfc.Key && name != rdfc.ForeignKey {
				continue
			}
		}
		if keys[s.Subject] == nil && foreignKeys[s.Subject] == nil && !warned[s.Subject] {
			warned[s.Subject] = true
			r.omit(ref, "the key "+r.name(s.Subject)+" is left out, because no class points to it with rdfc:Key or rdfc:FKey")
		}
	}
}

func (r *reader) readForeignKey(class graph.ID, own []graph.ID, link graph.Ref, keys map[graph.ID]*key) {
	node := r.g.Statement(link).Object
	switch target := keys[node]; {
	case target == nil:
		r.fail(link, "rdfc:ref must lead to a key, but no class has "+r.name(node)+" as its rdfc:Key")
	case target.properties == nil:
	case len(target.classes) > 1:
		r.fail(link, r.name(node)+" is a key of both "+r.name(target.classes[0])+" and "+r.name(target.classes[1])+
			", so it is not clear which class is referred to")
	case len(target.properties) != len(own):
		r.fail(link, "the foreign key has "+diag.Plural(len(own), "member")+", but the key "+r.name(node)+" has "+diag.Number(len(target.properties)))
	default:
		foreign := rdd.Constraint{Keyword: rdd.Foreign, Target: rdd.Name{IRI: r.g.Value(target.classes[0])}, Names: rdd.NamesOf(r.iris(target.properties)...)}
		r.description.add(r.g.Value(class), rdd.NewStatement(foreign, r.iris(own)...))
	}
}

func (r *reader) attached(term string) map[graph.ID]*key {
	keys := map[graph.ID]*key{}
	for _, ref := range r.links[term] {
		s := r.g.Statement(ref)
		if !r.isIRI(s.Subject) {
			r.fail(ref, "rdfc:"+term+" must lead from the IRI of a class")
		}
		if keys[s.Object] == nil {
			keys[s.Object] = &key{properties: r.members(ref)}
		}
		if k := keys[s.Object]; len(k.classes) < 2 && !slices.Contains(k.classes, s.Subject) {
			k.classes = append(k.classes, s.Subject)
		}
	}
	return keys
}

// members are the properties of the key that a triple leads to: an rdf:Seq, as in the paper, or a collection.
func (r *reader) members(link graph.Ref) (properties []graph.ID) {
	node, numbered := r.g.Statement(link).Object, map[int]graph.ID{}
	for _, edge := range r.g.Edges(node) {
		digits, isMember := strings.CutPrefix(r.g.Value(edge.Predicate), rdfc.Member)
		if n, err := strconv.Atoi(digits); isMember && err == nil {
			if _, taken := numbered[n]; taken {
				r.fail(edge.Ref, "the key "+r.name(node)+" has two values of rdf:_"+digits)
				return nil
			}
			numbered[n] = edge.Object
		}
	}
	for _, n := range slices.Sorted(maps.Keys(numbered)) {
		properties = append(properties, numbered[n])
	}
	if properties == nil {
		properties = r.list(node, limits.KeyProperties+1)
	}
	switch wrong := slices.IndexFunc(properties, func(id graph.ID) bool { return !r.isIRI(id) }); {
	case properties == nil:
		r.fail(link, "the key "+r.name(node)+" has no properties; list them with rdf:_1, rdf:_2 and so on")
	case wrong >= 0:
		r.fail(link, "the key "+r.name(node)+" has the member "+r.name(properties[wrong])+", which is not the IRI of a property")
	case len(properties) > limits.KeyProperties:
		r.fail(link, "the key "+r.name(node)+" has more properties than the limit of "+diag.Number(limits.KeyProperties))
	default:
		return properties
	}
	return nil
}
