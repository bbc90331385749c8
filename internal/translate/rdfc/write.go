package rdfc

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/constraint"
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

// Write states a description's rules inside RDF. fromrdf.Read gives back exactly those that are not omitted.
// Inherited rules are stated on each class, because rdfs:subClassOf would demand more than SUBCLASS does.
func Write(d *constraint.Description) (string, []constraint.Omission) {
	w := &writer{
		least: map[entry]*constraint.Rule{}, most: map[entry]*constraint.Rule{}, keys: map[string]*writtenKey{},
		datatypes: map[string]bool{}, subproperties: map[string][]string{},
	}
	all, omitted := d.Binding()
	w.index(all)
	for _, rule := range all {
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

// index collects what the triples of one rule depend on in the others.
func (w *writer) index(all []*constraint.Rule) {
	for _, rule := range all {
		simple, _ := rule.Simple()
		at := entry{simple.Class, simple.Property}
		if least, _ := simple.Form.(constraint.MinCount); least.Count == 1 {
			w.least[at] = rule
		}
		if most, _ := simple.Form.(constraint.MaxCount); most.Count == 1 {
			w.most[at] = rule
		}
		if datatype, is := simple.Form.(constraint.Datatype); is && at.class == "" && !isSpecial(datatype.IRI) {
			w.datatypes[datatype.IRI] = true
		}
		if form, _ := simple.Form.(constraint.Inclusion); form.Direction == constraint.Superproperty && at.class == "" && isWritten(rule) {
			w.subproperties[at.property] = append(w.subproperties[at.property], simple.Trigger())
		}
	}
	for _, rule := range all {
		simple, _ := rule.Simple()
		isPartial := func(property string) bool { return !w.isTotal(entry{simple.Class, property}) }
		if key, is := simple.Form.(constraint.Key); is && simple.Class != "" && !slices.ContainsFunc(key.Properties, isPartial) {
			w.keys[keyName(simple.Class, key.Properties)] = &writtenKey{w.blank("key"), key.Properties}
		}
	}
}

func (w *writer) isTotal(at entry) bool { return w.least[at] != nil && w.most[at] != nil }

// isWritten is false of a rule that only follows from a key, or from a chain of subproperties.
func isWritten(rule *constraint.Rule) bool {
	return slices.ContainsFunc(rule.Sources, func(s constraint.Source) bool { return s.ImpliedBy == "" })
}

// isSpecial is true of the names that mean something of their own as a domain or a range.
func isSpecial(iri string) bool { return IsUniversal(iri) || iri == AnyLiteral }

const (
	noTerm       = "Neither rdfc: nor RDFS has a term for it."
	onlyInClass  = "rdfc: states counts and keys for a class, not for the whole graph."
	onlyGlobal   = "RDFS would say it of the property everywhere, not only in this class."
	specialNames = "RDFS would read these names in another way."
)

// state adds the triples of a rule, or says why there are none.
func (w *writer) state(rule *constraint.Rule) (reason string) {
	simple, _ := rule.Simple()
	at := entry{simple.Class, simple.Property}
	switch form := simple.Form.(type) {
	case constraint.MinCount:
		return w.stateCount(rule, at, form.Count == 1 && w.isTotal(at))
	case constraint.MaxCount:
		return w.stateCount(rule, at, form.Count == 1)
	case constraint.Key:
		return w.stateKey(at.class, form)
	case constraint.ForeignKey:
		return w.stateForeignKey(at.class, form)
	case constraint.Domain:
		return w.stateClasses(at, Domain, form.Type.Classes)
	case constraint.HasType:
		return w.stateClasses(at, Range, form.Classes)
	case constraint.NodeKind:
		if form == constraint.Literal {
			return global(at, "", func() { w.add(w.property(at.property), Range, rdf.NewIRI(AnyLiteral)) })
		}
	case constraint.Datatype:
		return global(at, form.IRI, func() {
			if w.add(w.property(at.property), Range, rdf.NewIRI(form.IRI)); !IsBuiltInDatatype(form.IRI) {
				w.add(rdf.NewIRI(form.IRI), rdf.Type, rdf.NewIRI(DatatypeClass))
			}
		})
	case constraint.WellFormed:
		// The range that is stated for its datatype says this too.
		return global(at, form.Datatype, func() { w.property(at.property) })
	case constraint.Inclusion:
		if form.Direction == constraint.Superproperty {
			return global(at, "", func() {
				if property, sub := w.property(at.property), simple.Trigger(); isWritten(rule) || !w.reaches(at.property, sub) {
					w.add(w.property(sub), SubPropertyOf, property)
				}
			})
		}
	case constraint.OneOf, constraint.Closed, constraint.ClosedTypes, constraint.AntiKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	}
	return noTerm
}

// global states what RDFS says of a property everywhere, unless the rule is that of a class or names something special.
func global(at entry, name string, state func()) (reason string) {
	switch {
	case at.class != "":
		return onlyGlobal
	case isSpecial(name):
		return specialNames
	}
	state()
	return ""
}

func (w *writer) stateCount(rule *constraint.Rule, at entry, hasTerm bool) (reason string) {
	switch {
	case at.class == "":
		return onlyInClass
	case !hasTerm:
		return "rdfc: counts only to at most one value (funct) and to exactly one (total)."
	case !isWritten(rule):
	case rule == w.least[at]:
		w.add(rdf.NewIRI(at.class), Namespace+Total, w.property(at.property))
	case !w.isTotal(at) || !isWritten(w.least[at]):
		w.add(rdf.NewIRI(at.class), Namespace+Funct, w.property(at.property))
	}
	return ""
}

func (w *writer) stateKey(class string, form constraint.Key) (reason string) {
	switch key := w.keys[keyName(class, form.Properties)]; {
	case class == "":
		return onlyInClass
	case key == nil:
		return "An rdfc:Key makes its properties total, which UNIQUE does not."
	default:
		w.sequence(rdf.NewIRI(class), Key, key.node, key.properties)
		return ""
	}
}

func (w *writer) stateForeignKey(class string, form constraint.ForeignKey) (reason string) {
	referenced := form.Referenced()
	key := w.keys[keyName(form.References.Class, referenced)]
	if key == nil {
		return "An rdfc:FKey cannot refer to one property twice."
	}
	// Members are paired by position, so they follow the order in which the key is written.
	own := make([]string, len(key.properties))
	for i, property := range key.properties {
		own[i] = form.Pairs[slices.Index(referenced, property)].Own
	}
	node := w.blank("foreign")
	w.sequence(rdf.NewIRI(class), ForeignKey, node, own)
	w.add(node, Namespace+Ref, key.node)
	return ""
}

// stateClasses states a domain or a range. In a class, the domain of rdf:type is a superclass.
func (w *writer) stateClasses(at entry, predicate string, classes []string) (reason string) {
	isNoClass := func(iri string) bool { return isSpecial(iri) || IsBuiltInDatatype(iri) || w.datatypes[iri] }
	switch isSubclass := at.class != "" && predicate == Domain && at.property == rdf.Type; {
	case at.class != "" && !isSubclass:
		return onlyGlobal
	case slices.ContainsFunc(classes, isNoClass), len(classes) > LongestUnion:
		return specialNames
	case isSubclass:
		w.add(rdf.NewIRI(at.class), SubClassOf, w.union(classes))
	default:
		w.add(w.property(at.property), predicate, w.union(classes))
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
		w.add(node, Member+strconv.Itoa(i+1), w.property(property))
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
	w.add(union, UnionOf, rest)
	return union
}
