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
	r := f.Rule
	class, property := e.names.IRI(r.Class), e.names.IRI(r.Property())
	switch r.Kind {
	case constraint.User:
		return e.userMessage(f)
	case constraint.SingletonExists:
		return class + " is a SINGLETON and needs exactly 1 instance, but has none."
	case constraint.AntiKey:
		return "Two instances of " + class + " must share " + r.SharedValues(e.names) + ", but " + noTwo(f.Checked) + "."
	}

	node := e.Name(f.Focus)
	// With a class: ":b1 is a :Book and needs…", ":b1 is a :Book, so each…".
	who, each := node+" ", "Each "+property+" of "+node
	if r.Class != "" {
		who, each = node+" is "+constraint.A(class)+" and ", node+" is "+constraint.A(class)+", so each "+property
	}
	switch r.Kind {
	case constraint.Min:
		if r.Class == "" {
			who = node + " occurs in the graph" + e.role(f) + ", so under PROPERTIES it "
		}
		return who + "needs at least " + diag.Number(r.Count) + " " + property + ", but has " + e.found(f.Terms, "only ") + "."
	case constraint.Max:
		allowed := "at most " + diag.Number(r.Count)
		if r.Count == 0 {
			allowed = "no"
		}
		return who + "may have " + allowed + " " + property + ", but has " + e.found(f.Terms, "") + "."
	case constraint.Domain:
		return who + "has " + constraint.A(property) + ", so it needs the type " + e.alternatives(r.Classes) + ", but " +
			e.typesOf(f.Focus, "it") + "." + e.notInferred(f.Focus, r.Classes)
	case constraint.Chain:
		return who + "reaches " + e.list(f.Terms) + " along " + e.path(r.Others) + ", but does not have " +
			verb(f.Terms, "it", "them") + " as " + property + "."
	case constraint.Subproperty:
		return who + "has " + e.list(f.Terms) + " as " + e.path(r.Others) + ", so it needs " +
			verb(f.Terms, "it", "them") + " as " + property + " too."
	case constraint.Key:
		return who + "must be the only one with " + e.pairs(r.Properties, f.Terms) + ", but " + e.Name(f.Other) + " has the same."
	case constraint.ForeignKey:
		return who + "has " + e.pairs(r.Properties, f.Terms) + ", but no " + e.names.IRI(r.Classes[0]) + " has " + e.pairs(r.Others, f.Terms) + "."
	case constraint.SingletonUnique:
		others := e.Name(f.Other) + " is one too"
		if f.Checked > 2 {
			others = "so are " + e.Name(f.Other) + " and " + diag.Number(f.Checked-2) + " more"
		}
		return who + "must be the only one, but " + others + "."
	case constraint.ClosedClass:
		return who + "uses " + e.list(f.Terms) + ", which that closed class does not name."
	case constraint.ClosedProperties:
		return who + "uses " + e.list(f.Terms) + ", which CWA PROPERTIES does not name."
	case constraint.ClosedClasses:
		return who + "has the " + verb(f.Terms, "type ", "types ") + e.list(f.Terms) + ", but CWA CLASSES allows only types with a CLASS definition."
	}
	return each + " must " + e.aboutValues(f)
}

func (e *Explainer) aboutValues(f *check.Finding) string {
	r, first := f.Rule, f.Terms[0]
	are := e.list(f.Terms) + verb(f.Terms, " is", " are")
	instead := func(withDatatype bool) string {
		return ", but " + are + verb(f.Terms, " "+e.sort(first, withDatatype), " not") + "."
	}
	switch r.Kind {
	case constraint.NodeKind:
		return "be " + constraint.NodeKindPhrase(r.NodeKind) + instead(false)
	case constraint.Datatype:
		return "be a literal of datatype " + e.names.IRI(r.Datatype) + instead(true)
	case constraint.Lexical:
		return "be a valid " + e.names.IRI(r.Datatype) + " (" + xsd.Lookup(r.Datatype).Expectation + "), but " + are + " not."
	case constraint.In:
		listed := brief(len(r.Terms), 2*namedValues, "or", func(i int) string { return diag.Clip(e.names.Term(r.Terms[i]), iriLength) })
		return "be " + listed + ", but it has " + e.list(f.Terms) + "."
	case constraint.Path:
		return "also be reached along " + e.path(r.Others) + ", but " + are + " not."
	}
	found := e.list(f.Terms) + " do not"
	if len(f.Terms) == 1 {
		found = e.typesOf(first, e.Name(first))
	}
	return "have the type " + e.alternatives(r.Classes) + ", but " + found + "." + e.notInferred(first, r.Classes)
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

// notInferred speaks up where a node has a type that is declared a subclass of a wanted one.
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
	switch r := f.Rule; {
	case r.Kind == constraint.Min && r.Class == "":
		return "In PROPERTIES this holds for every IRI and blank node, classes and properties too. " +
			"If you mean the instances of one class, move the constraint into that CLASS."
	case r.Kind == constraint.Domain && e.rdfsWouldType(f.Focus, r.Classes), r.Kind == constraint.Range && e.rdfsWouldType(f.Terms[0], r.Classes):
		return "To check what the data's rdfs:subClassOf implies too, switch on Apply RDFS in the playground, or pass --entail rdfs."
	case r.Kind == constraint.Datatype && r.Datatype == rdf.XSDString && e.g.HasLanguage(f.Terms[0]):
		return "A string with a language tag has the datatype rdf:langString. Plain LITERAL allows both."
	case r.Kind == constraint.Datatype && xsd.Lookup(r.Datatype) != nil && e.g.Datatype(f.Terms[0]) != graph.None &&
		xsd.Lookup(r.Datatype).Valid(e.g.Value(f.Terms[0])):
		return "Datatypes must match exactly: write " + e.names.Term(rdf.NewLiteral(diag.Clip(e.g.Value(f.Terms[0]), literalLength), r.Datatype)) + "."
	}
	return ""
}
