package rdfc

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/constraint"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

type writer struct {
	triples []rdf.Triple
	blanks  int
	// least and most are the rules for at least and at most one value.
	least, most map[entry]*constraint.Rule
	// keys are by keyName.
	keys map[string]*writtenKey
	// datatypes are those of the whole graph's rules. properties are all that were mentioned.
	datatypes  map[string]bool
	properties []string
	// subproperties are the declarations for the whole graph.
	subproperties map[string][]string
	// reached keeps the last search among them.
	reached struct {
		from string
		all  map[string]bool
	}
}

type entry struct{ class, property string }

type writtenKey struct {
	node       rdf.Term
	properties []string
}

// Write states a description's rules inside RDF. Read gives back exactly those that are not omitted.
// Inherited rules are stated on each class, because rdfs:subClassOf would demand more than SUBCLASS does.
func Write(d *engine.Description) (string, []constraint.Omission) {
	w := &writer{
		least: map[entry]*constraint.Rule{}, most: map[entry]*constraint.Rule{}, keys: map[string]*writtenKey{},
		datatypes: map[string]bool{}, subproperties: map[string][]string{},
	}
	w.survey(d.Rules)
	var omitted []constraint.Omission
	for _, rule := range d.Rules {
		if reason := w.state(rule); reason != "" {
			omitted = append(omitted, constraint.Omission{Rule: rule, Reason: reason})
		}
	}
	for _, property := range w.properties {
		w.add(rdf.NewIRI(property), rdf.Type, rdf.NewIRI(rdf.NS+"Property"))
	}
	prefixes := append([]rdf.Prefix{{Name: "rdfc", IRI: Namespace}}, d.Prefixes()...)
	return write.Triples(w.triples, prefixes), omitted
}

func keyName(class string, properties []string) string {
	return class + " " + strings.Join(slices.Sorted(slices.Values(properties)), " ")
}

func (w *writer) survey(all []*constraint.Rule) {
	for _, rule := range all {
		switch at := (entry{rule.Class, rule.Property()}); {
		case rule.Kind == constraint.Min && rule.Count == 1:
			w.least[at] = rule
		case rule.Kind == constraint.Max && rule.Count == 1:
			w.most[at] = rule
		case rule.Class == "" && rule.Kind == constraint.Datatype && !isSpecial(rule.Datatype):
			w.datatypes[rule.Datatype] = true
		case rule.Class == "" && rule.Kind == constraint.Subproperty && isWritten(rule):
			w.subproperties[at.property] = append(w.subproperties[at.property], rule.Others[0])
		}
	}
	for _, rule := range all {
		isPartial := func(property string) bool { return !w.isTotal(entry{rule.Class, property}) }
		if rule.Kind == constraint.Key && rule.Class != "" && !slices.ContainsFunc(rule.Properties, isPartial) {
			w.keys[keyName(rule.Class, rule.Properties)] = &writtenKey{w.blank("key"), rule.Properties}
		}
	}
}

func (w *writer) isTotal(at entry) bool { return w.least[at] != nil && w.most[at] != nil }

// isWritten is false of a rule that only follows from a key, or from a chain of subproperties.
func isWritten(rule *constraint.Rule) bool {
	return slices.ContainsFunc(rule.Sources, func(s constraint.Source) bool { return s.ImpliedBy == "" })
}

// isSpecial is true of the names that mean something of their own as a domain or a range.
func isSpecial(iri string) bool { return isUniversal(iri) || iri == anyLiteral }

const noTerm = "Neither rdfc: nor RDFS has a term for it."

// state adds the triples of a rule, or says why there are none.
func (w *writer) state(rule *constraint.Rule) (reason string) {
	switch rule.Kind {
	case constraint.Min, constraint.Max, constraint.Key, constraint.ForeignKey:
		if rule.Class == "" {
			return "rdfc: states counts and keys for a class, not for the whole graph."
		}
		return w.stateRelational(rule)
	case constraint.Domain, constraint.Range, constraint.Subproperty, constraint.Datatype, constraint.Lexical, constraint.NodeKind:
		return w.stateSchema(rule)
	}
	return noTerm
}

func (w *writer) stateRelational(rule *constraint.Rule) (reason string) {
	class, at := rdf.NewIRI(rule.Class), entry{rule.Class, rule.Property()}
	switch rule.Kind {
	case constraint.Key:
		key := w.keys[keyName(rule.Class, rule.Properties)]
		if key == nil {
			return "An rdfc:Key makes its properties total, which UNIQUE does not."
		}
		w.sequence(class, keyTerm, key.node, key.properties)
	case constraint.ForeignKey:
		key := w.keys[keyName(rule.Classes[0], rule.Others)]
		if key == nil {
			return "An rdfc:FKey cannot refer to one property twice."
		}
		// Members are paired by position, so they follow the order in which the key is written.
		own := make([]string, len(key.properties))
		for i, property := range key.properties {
			own[i] = rule.Properties[slices.Index(rule.Others, property)]
		}
		node := w.blank("foreign")
		w.sequence(class, foreignKeyTerm, node, own)
		w.add(node, Namespace+refTerm, key.node)
	default:
		total := w.isTotal(at)
		switch {
		case rule.Count != 1 || rule.Kind == constraint.Min && !total:
			return "rdfc: counts only to at most one value (funct) and to exactly one (total)."
		case !isWritten(rule):
		case rule.Kind == constraint.Min:
			w.add(class, Namespace+totalTerm, w.property(at.property))
		case !total || !isWritten(w.least[at]):
			w.add(class, Namespace+functTerm, w.property(at.property))
		}
	}
	return ""
}

func (w *writer) stateSchema(rule *constraint.Rule) (reason string) {
	isNoClass := func(iri string) bool { return isSpecial(iri) || isBuiltInDatatype(iri) || w.datatypes[iri] }
	isSubclass := rule.Class != "" && rule.Kind == constraint.Domain && rule.Property() == rdf.Type
	switch {
	case rule.Kind == constraint.NodeKind && rule.NodeKind != rdd.Literal:
		return noTerm
	case rule.Class != "" && !isSubclass:
		return "RDFS would say it of the property everywhere, not only in this class."
	case slices.ContainsFunc(rule.Classes, isNoClass), isSpecial(rule.Datatype), len(rule.Classes) > longestUnion:
		return "RDFS would read these names in another way."
	case isSubclass:
		w.add(rdf.NewIRI(rule.Class), subClassOf, w.union(rule.Classes))
		return ""
	}
	property := w.property(rule.Property())
	switch rule.Kind {
	case constraint.Domain:
		w.add(property, domain, w.union(rule.Classes))
	case constraint.Range:
		w.add(property, rangeOf, w.union(rule.Classes))
	case constraint.NodeKind:
		w.add(property, rangeOf, rdf.NewIRI(anyLiteral))
	case constraint.Datatype:
		w.add(property, rangeOf, rdf.NewIRI(rule.Datatype))
		if !isBuiltInDatatype(rule.Datatype) {
			w.add(rdf.NewIRI(rule.Datatype), rdf.Type, rdf.NewIRI(datatypeClass))
		}
	case constraint.Subproperty:
		if isWritten(rule) || !w.reaches(rule.Property(), rule.Others[0]) {
			w.add(w.property(rule.Others[0]), subPropertyOf, property)
		}
	}
	return ""
}

// reaches reports whether the declarations for the whole graph make one property a subproperty of another.
func (w *writer) reaches(property, sub string) bool {
	if w.reached.from != property || w.reached.all == nil {
		w.reached.from, w.reached.all = property, map[string]bool{}
		for open := []string{property}; len(open) > 0; open = open[1:] {
			for _, next := range w.subproperties[open[0]] {
				if !w.reached.all[next] {
					w.reached.all[next], open = true, append(open, next)
				}
			}
		}
	}
	return w.reached.all[sub]
}

func (w *writer) add(subject rdf.Term, predicate string, object rdf.Term) {
	w.triples = append(w.triples, rdf.Triple{Subject: subject, Predicate: rdf.NewIRI(predicate), Object: object})
}

func (w *writer) blank(stem string) rdf.Term {
	w.blanks++
	return rdf.NewBlank(stem + strconv.Itoa(w.blanks))
}

func (w *writer) property(iri string) rdf.Term {
	w.properties = append(w.properties, iri)
	return rdf.NewIRI(iri)
}

func (w *writer) sequence(class rdf.Term, term string, node rdf.Term, properties []string) {
	w.add(class, Namespace+term, node)
	w.add(node, rdf.Type, rdf.NewIRI(Namespace+term))
	w.add(node, rdf.Type, rdf.NewIRI(rdf.NS+"Seq"))
	for i, property := range properties {
		w.add(node, member+strconv.Itoa(i+1), w.property(property))
	}
}

func (w *writer) union(classes []string) rdf.Term {
	if len(classes) == 1 {
		return rdf.NewIRI(classes[0])
	}
	union, rest := w.blank("union"), rdf.NewIRI(rdf.Nil)
	for _, class := range slices.Backward(classes) {
		item := w.blank("item")
		w.add(item, rdf.First, rdf.NewIRI(class))
		w.add(item, rdf.Rest, rest)
		rest = item
	}
	w.add(union, unionOf, rest)
	return union
}
