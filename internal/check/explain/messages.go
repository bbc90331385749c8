package explain

import (
	"cmp"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/xsd"
)

// Message says which node, what was expected and what was found.
func (e *Explainer) Message(f *check.Finding) string {
	rule, _ := f.Rule.Simple()
	if _, isQuery := rule.Form.(constraint.Query); isQuery || f.Rule.Message == "" {
		return e.ownMessage(f, rule)
	}
	return authorsMessage(f.Rule) + " " + e.ownMessage(f, rule)
}

func (e *Explainer) ownMessage(f *check.Finding, rule constraint.Simple) string {
	class, property, node := e.names.IRI(rule.Class), e.names.IRI(rule.Property), "The graph"
	if f.Focus != graph.None {
		node = e.Name(f.Focus)
	}
	// With a class: ":b1 is a :Book and needs…", ":b1 is a :Book, so each…".
	who, eachMust := node+" ", "Each "+property+" of "+node+" must "
	if rule.Class != "" {
		who, eachMust = node+" is "+constraint.A(class)+" and ", node+" is "+constraint.A(class)+", so each "+property+" must "
	}
	switch form := rule.Form.(type) {
	case constraint.MinCount:
		if rule.Class == "" {
			who = node + " occurs in the graph" + e.role(f) + ", so under PROPERTIES it "
		}
		return who + "needs at least " + diag.Number(form.Count) + " " + property + ", but has " + e.found(f.Terms, "only ") + "."
	case constraint.MaxCount:
		allowed := "at most " + diag.Number(form.Count)
		if form.Count == 0 {
			allowed = "no"
		}
		return who + "may have " + allowed + " " + property + ", but has " + e.found(f.Terms, "") + "."
	case constraint.NodeKind:
		return eachMust + "be " + form.Phrase() + e.instead(f.Terms, false)
	case constraint.Datatype:
		return eachMust + "be a literal of datatype " + e.names.IRI(form.IRI) + e.instead(f.Terms, true)
	case constraint.WellFormed:
		return eachMust + "be a valid " + e.names.IRI(form.Datatype) + " (" + xsd.Lookup(form.Datatype).Expectation + "), but " + e.are(f.Terms) + " not."
	case constraint.OneOf:
		listed := brief(len(form.Terms), 2*namedValues, "or", func(i int) string { return diag.Clip(e.names.Term(form.Terms[i]), iriLength) })
		return eachMust + "be " + listed + ", but it has " + e.list(f.Terms) + "."
	case constraint.HasType:
		found := e.list(f.Terms) + " do not"
		if len(f.Terms) == 1 {
			found = e.typesOf(f.Terms[0], e.Name(f.Terms[0]))
		}
		return eachMust + "have the type " + e.alternatives(form.Classes) + ", but " + found + "." + e.notInferred(f.Terms[0], form.Classes)
	case constraint.Domain:
		return who + "has " + constraint.A(property) + ", so it needs the type " + e.alternatives(form.Type.Classes) + ", but " +
			e.typesOf(f.Focus, "it") + "." + e.notInferred(f.Focus, form.Type.Classes)
	case constraint.Inclusion:
		switch other, them := constraint.PathText(form.Other, e.names), verb(f.Terms, "it", "them"); form.Direction {
		case constraint.Subset:
			return eachMust + "also be reached along " + other + ", but " + e.are(f.Terms) + " not."
		case constraint.Superset:
			return who + "reaches " + e.list(f.Terms) + " along " + other + ", but does not have " + them + " as " + property + "."
		case constraint.Superproperty:
			return who + "has " + e.list(f.Terms) + " as " + other + ", so it needs " + them + " as " + property + " too."
		}
	case constraint.Closed:
		if rule.Class == "" {
			return who + "uses " + e.list(f.Terms) + ", which CWA PROPERTIES does not name."
		}
		return who + "uses " + e.list(f.Terms) + ", which that closed class does not name."
	case constraint.ClosedTypes:
		return who + "has the " + verb(f.Terms, "type ", "types ") + e.list(f.Terms) + ", but CWA CLASSES allows only types with a CLASS definition."
	case constraint.Key:
		return who + "must be the only one with " + e.pairs(form.Properties, f.Terms) + ", but " + e.Name(f.Other) + " has the same."
	case constraint.AntiKey:
		return "Two instances of " + class + " must share " + constraint.SharedValues(form.Properties, e.names) + ", but " + noTwo(f.Checked) + "."
	case constraint.ForeignKey:
		return who + "has " + e.pairs(form.Own(), f.Terms) + ", but no " + e.names.IRI(form.References.Class) + " has " + e.pairs(form.Referenced(), f.Terms) + "."
	case constraint.NonEmpty:
		return class + " is a SINGLETON and needs exactly 1 instance, but has none."
	case constraint.AtMostOne:
		others := e.Name(f.Other) + " is one too"
		if f.Checked > 2 {
			others = "so are " + e.Name(f.Other) + " and " + diag.Number(f.Checked-2) + " more"
		}
		return who + "must be the only one, but " + others + "."
	case constraint.Query:
		return e.queryMessage(f, form)
	}
	// A rule that is not simple has no wording of its own.
	if len(f.Terms) > 0 {
		node += ", with " + e.list(f.Terms) + ","
	}
	return node + " breaks this rule: " + f.Rule.English(e.names)
}

func (e *Explainer) are(terms []graph.ID) string { return e.list(terms) + verb(terms, " is", " are") }

func (e *Explainer) instead(terms []graph.ID, withDatatype bool) string {
	return ", but " + e.are(terms) + verb(terms, " "+e.sort(terms[0], withDatatype), " not") + "."
}

func (e *Explainer) found(values []graph.ID, only string) string {
	if len(values) == 0 {
		return "none"
	}
	return only + diag.Number(len(values)) + ": " + e.list(values)
}

func (e *Explainer) role(f *check.Finding) string {
	if len(f.Evidence) == 0 { // a store is not asked where a node occurs
		return ""
	}
	switch s := e.g.Statement(f.Evidence[0]); f.Focus {
	case s.Subject:
		return " as a subject"
	case s.Predicate:
		return " as a predicate"
	}
	return " as an object"
}

func noTwo(instances int) string {
	switch instances {
	case 0:
		return "it has no instance"
	case 1:
		return "it has only one instance"
	}
	return "no two of its " + diag.Number(instances) + " instances do"
}

func (e *Explainer) typesOf(node graph.ID, name string) string {
	types := e.g.Values(node, e.g.Type)
	switch {
	case e.g.Kind(node) == rdf.Literal:
		return name + " is a literal, which can have no type"
	case len(types) == 0:
		return name + " has no type"
	}
	return name + " has only " + brief(len(types), namedValues, "and", func(i int) string { return e.Name(types[i].Object) })
}

// notInferred adds a sentence where a node has a type that is declared a subclass of a wanted one.
func (e *Explainer) notInferred(node graph.ID, wanted []string) string {
	types := e.g.Values(node, e.g.Type)
	for _, edge := range types[:min(len(types), namedValues)] {
		if class, how := e.ancestorAmong(edge.Object, wanted); class != "" {
			return " " + how + " does not make " + constraint.A(e.Name(edge.Object)) + " " + constraint.A(e.names.IRI(class)) +
				": the type triple must be in the data."
		}
	}
	return ""
}

// rdfsWouldType reports whether rdfs:subClassOf alone leads from a type of a node to a wanted one.
func (e *Explainer) rdfsWouldType(node graph.ID, wanted []string) bool {
	return strings.HasPrefix(e.notInferred(node, wanted), " rdfs:subClassOf")
}

// ancestorAmong looks a short way up SUBCLASS and rdfs:subClassOf.
func (e *Explainer) ancestorAmong(class graph.ID, wanted []string) (ancestor, how string) {
	type step struct{ class, how string }
	const reach = 32
	subClassOf := e.g.LookupIRI(rdf.RDFS + "subClassOf")
	queue := []step{{class: e.g.Value(class)}}
	for i := 0; i < len(queue) && i < reach; i++ {
		at := queue[i]
		for _, class := range wanted[:min(len(wanted), reach)] {
			if i > 0 && class == at.class {
				return class, at.how
			}
		}
		declared, stated := e.superclasses[at.class], e.g.Values(e.g.LookupIRI(at.class), subClassOf)
		for _, parent := range declared[:min(len(declared), reach)] {
			queue = append(queue, step{parent, "SUBCLASS"})
		}
		for _, edge := range stated[:min(len(stated), reach)] {
			queue = append(queue, step{e.g.Value(edge.Object), cmp.Or(at.how, "rdfs:subClassOf")})
		}
	}
	return "", ""
}

// Hint is advice that goes beyond the facts, or empty.
func (e *Explainer) Hint(f *check.Finding) string {
	const applyRDFS = "To check what the data's rdfs:subClassOf implies too, switch on Apply RDFS in the playground, or pass --entail rdfs."
	switch rule, _ := f.Rule.Simple(); form := rule.Form.(type) {
	case constraint.MinCount:
		if rule.Class == "" {
			return "In PROPERTIES this holds for every IRI and blank node, classes and properties too. " +
				"If you mean the instances of one class, move the constraint into that CLASS."
		}
	case constraint.Domain:
		if e.rdfsWouldType(f.Focus, form.Type.Classes) {
			return applyRDFS
		}
	case constraint.HasType:
		if e.rdfsWouldType(f.Terms[0], form.Classes) {
			return applyRDFS
		}
	case constraint.Datatype:
		return e.datatypeHint(f.Terms[0], form.IRI)
	case constraint.MaxCount, constraint.NodeKind, constraint.WellFormed, constraint.OneOf, constraint.Inclusion, constraint.Closed, constraint.ClosedTypes,
		constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne, constraint.Query:
	}
	return ""
}

func (e *Explainer) datatypeHint(value graph.ID, datatype string) string {
	switch lexical := xsd.Lookup(datatype); {
	case datatype == rdf.XSDString && e.g.HasLanguage(value):
		return "A string with a language tag has the datatype rdf:langString. Plain LITERAL allows both."
	case lexical != nil && e.g.Datatype(value) != graph.None && lexical.Valid(e.g.Value(value)):
		return "Datatypes must match exactly: write " + e.names.Term(rdf.NewLiteral(diag.Clip(e.g.Value(value), literalLength), datatype)) + "."
	}
	return ""
}
