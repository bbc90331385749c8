package repair

import (
	"slices"
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/entail"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/turtle"
	"rddplayground/internal/rdf/xsd"
)

const (
	mostAdded        = 20
	mostAlternatives = 3
)

func (r *repairer) changeData() {
	switch form := r.rule.Form.(type) {
	case constraint.MinCount:
		r.addPlaceholders(form.Count - len(r.Terms))
	case constraint.MaxCount:
		r.offerRemoval(slices.Sorted(slices.Values(r.Evidence))[form.Count:])
	case constraint.Domain:
		r.addTypes([]graph.ID{r.Focus}, form.Type.Classes)
		r.offerRemoval(r.Evidence)
	case constraint.HasType:
		if r.rule.Property != rdf.Type {
			r.addTypes(r.Terms, form.Classes)
			r.offerRemoval(r.Evidence)
		}
	case constraint.Datatype:
		r.retype(form.IRI)
		r.offerRemoval(r.Evidence)
	case constraint.Inclusion:
		switch {
		case slices.Contains(constraint.Steps(form.Other), r.rule.Property):
			// Where a property is also a step of its own path, changing it changes what is required.
		case form.Direction == constraint.Subset:
			r.offerRemoval(r.Evidence)
		default:
			r.addValues()
		}
	case constraint.NonEmpty:
		class := r.rule.Class
		r.offer(r.data.File, "Add "+constraint.A(r.Names.IRI(class)), r.appendStatement("_:"+r.freshLabel("only"), rdf.Type, []rdf.Term{rdf.NewIRI(class)}))
	case constraint.NodeKind, constraint.WellFormed, constraint.OneOf, constraint.AtMostOne, constraint.Closed, constraint.ClosedTypes:
		r.offerRemoval(r.Evidence)
	case constraint.Key, constraint.AntiKey, constraint.ForeignKey, constraint.Query:
		// What a change to the data would do to these is not known.
	}
}

// mayReturn reports whether inference could bring back some of the evidence after it is deleted or changed.
func (r *repairer) mayReturn() bool {
	asked := map[graph.ID]bool{}
	return r.Data.Entailed && slices.ContainsFunc(r.Evidence, func(ref graph.Ref) bool {
		predicate := r.g.Statement(ref).Predicate
		first := !asked[predicate]
		asked[predicate] = true
		return first && entail.CanInfer(r.g, predicate)
	})
}

func (r *repairer) offerRemoval(triples []graph.Ref) {
	if r.mayReturn() {
		return
	}
	title := "Remove " + diag.Plural(len(triples), "triple")
	if len(triples) == 1 {
		title = "Remove " + r.Triple(r.g.Statement(triples[0]))
	}
	r.offer(r.data.File, title, r.removal(r.g.Places(triples)))
}

func (r *repairer) addTypes(nodes []graph.ID, classes []string) {
	if len(nodes) > mostAdded {
		return
	}
	who := diag.Plural(len(nodes), "value")
	if len(nodes) == 1 {
		who = r.Name(nodes[0])
	}
	for _, class := range classes[:min(len(classes), mostAlternatives)] {
		var edits []diag.Edit
		for _, node := range nodes {
			addition := r.addition(node, rdf.Type, []rdf.Term{rdf.NewIRI(class)})
			if addition == nil {
				return
			}
			edits = append(edits, addition...)
		}
		r.offer(r.data.File, "Give "+who+" the type "+r.Names.IRI(class), edits)
	}
}

func (r *repairer) addValues() {
	if len(r.Terms) > mostAdded || slices.ContainsFunc(r.Terms, r.g.IsAnonymous) {
		return
	}
	values := make([]rdf.Term, len(r.Terms))
	for i, id := range r.Terms {
		values[i] = r.g.Term(id)
	}
	r.offerValues(values)
}

func (r *repairer) offerValues(values []rdf.Term) {
	what := diag.Plural(len(values), "value") + " of " + r.Names.IRI(r.rule.Property)
	if len(values) == 1 {
		what = r.Names.IRI(r.rule.Property) + " " + diag.Clip(r.Names.Term(values[0]), 40)
	}
	r.offer(r.data.File, "Add "+what+" to "+r.Name(r.Focus), r.addition(r.Focus, r.rule.Property, values))
}

// retype gives literals the datatype that is asked for, if their text suits it.
func (r *repairer) retype(datatype string) {
	if r.mayReturn() {
		return
	}
	lexical := xsd.Lookup(datatype)
	var edits []diag.Edit
	for _, ref := range r.g.Places(r.Evidence) {
		s := r.g.Statement(ref)
		text := r.g.Value(s.Object)
		if r.g.Kind(s.Object) != rdf.Literal || datatype == rdf.LangString || lexical != nil && !lexical.Valid(text) || len(edits) > mostAdded {
			return
		}
		span := turtle.TermSpan(r.data.File, s.ObjectAt)
		edits = append(edits, diag.Edit{Span: span, Text: r.spell(r.namesAt(span.Start), rdf.NewLiteral(text, datatype))})
	}
	r.offer(r.data.File, "Change the datatype to "+r.Names.IRI(datatype), edits)
}

// addPlaceholders adds placeholder values that suit the other rules on the property where they can.
func (r *repairer) addPlaceholders(wanted int) {
	if wanted > mostAdded {
		return
	}
	candidate, property := r.placeholders(), r.g.LookupIRI(r.rule.Property)
	var values []rdf.Term
	for i := 0; len(values) < wanted; i++ {
		value, ok := candidate(i)
		if !ok {
			return
		}
		if value.Kind == rdf.Blank || !r.g.Has(r.Focus, property, r.g.Lookup(value)) {
			values = append(values, value)
		}
	}
	r.offerValues(values)
}

// placeholders numbers distinct values.
func (r *repairer) placeholders() func(i int) (rdf.Term, bool) {
	todo := func(i int) string {
		if i == 0 {
			return "TODO"
		}
		return "TODO" + strconv.Itoa(i+1)
	}
	placeholder := func(i int) (rdf.Term, bool) { return rdf.NewLiteral(todo(i), rdf.XSDString), true }
	for _, other := range r.Description.Rules {
		rule, _ := other.Simple()
		if rule.Property != r.rule.Property || rule.Class != r.rule.Class && rule.Class != "" {
			continue
		}
		list, isList := rule.Form.(constraint.OneOf)
		datatype, isDatatype := rule.Form.(constraint.Datatype)
		kind, _ := rule.Form.(constraint.NodeKind)
		switch _, isRange := rule.Form.(constraint.HasType); {
		case isList:
			return func(i int) (rdf.Term, bool) { return list.Terms[min(i, len(list.Terms)-1)], i < len(list.Terms) }
		case isDatatype:
			return func(i int) (rdf.Term, bool) { return literalPlaceholder(datatype.IRI, todo(i), i) }
		case kind == constraint.BlankNode:
			return func(i int) (rdf.Term, bool) {
				return rdf.Term{Kind: rdf.Blank, Value: r.freshLabel(todo(i))}, true
			}
		case isRange || kind == constraint.IRI || kind == constraint.Resource:
			placeholder = func(i int) (rdf.Term, bool) { return rdf.NewIRI(r.focusNamespace() + todo(i)), true }
		}
	}
	return placeholder
}

func literalPlaceholder(datatype, text string, i int) (rdf.Term, bool) {
	lexical := xsd.Lookup(datatype)
	switch {
	case datatype == rdf.LangString:
		return rdf.Term{Kind: rdf.Literal, Value: text, Datatype: datatype, Language: "en"}, true
	case lexical == nil:
		return rdf.NewLiteral(text, datatype), true
	case i == 0:
		return rdf.NewLiteral(lexical.Example, datatype), true
	}
	text = strconv.Itoa(i + 1)
	return rdf.NewLiteral(text, datatype), lexical.Valid(text)
}

func (r *repairer) focusNamespace() string {
	iri := r.rule.Property
	if r.g.Kind(r.Focus) == rdf.IRI {
		iri = r.g.Value(r.Focus)
	}
	return iri[:len(iri)-len(rdf.LocalName(iri))]
}

func (r *repairer) freshLabel(label string) string {
	for r.g.HasLabel(label) {
		label += "_"
	}
	return label
}
