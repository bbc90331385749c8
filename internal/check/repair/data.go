package repair

import (
	"slices"
	"strconv"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdd"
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
	rule := r.Rule
	// Where a property is also a step of its own path, changing it changes what is required.
	feedsItself := slices.Contains(rule.Others, rule.Property())
	switch rule.Kind {
	case constraint.Min:
		r.addStubs()
	case constraint.Max:
		r.offerRemoval(slices.Sorted(slices.Values(r.Evidence))[rule.Count:])
	case constraint.Domain:
		r.addTypes([]graph.ID{r.Focus})
		r.offerRemoval(r.Evidence)
	case constraint.Range:
		if rule.Property() != rdf.Type {
			r.addTypes(r.Terms)
			r.offerRemoval(r.Evidence)
		}
	case constraint.Datatype:
		r.retype()
		r.offerRemoval(r.Evidence)
	case constraint.Path:
		if !feedsItself {
			r.offerRemoval(r.Evidence)
		}
	case constraint.Chain, constraint.Subproperty:
		if !feedsItself {
			r.addValues()
		}
	case constraint.SingletonExists:
		r.offer(r.data.File, "Add "+constraint.A(r.Names.IRI(rule.Class)), r.appendStatement("_:"+r.freshLabel("only"), rdf.Type, []rdf.Term{rdf.NewIRI(rule.Class)}))
	case constraint.NodeKind, constraint.Lexical, constraint.In, constraint.SingletonUnique, constraint.ClosedClass, constraint.ClosedClasses, constraint.ClosedProperties:
		r.offerRemoval(r.Evidence)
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
	r.offer(r.data.File, title, r.removal(r.Places(&check.Finding{Evidence: triples})))
}

func (r *repairer) addTypes(nodes []graph.ID) {
	if len(nodes) > mostAdded {
		return
	}
	who := diag.Plural(len(nodes), "value")
	if len(nodes) == 1 {
		who = r.Name(nodes[0])
	}
	for _, class := range r.Rule.Classes[:min(len(r.Rule.Classes), mostAlternatives)] {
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
	what := diag.Plural(len(values), "value") + " of " + r.Names.IRI(r.Rule.Property())
	if len(values) == 1 {
		what = r.Names.IRI(r.Rule.Property()) + " " + diag.Clip(r.Names.Term(values[0]), 40)
	}
	r.offer(r.data.File, "Add "+what+" to "+r.Name(r.Focus), r.addition(r.Focus, r.Rule.Property(), values))
}

// retype gives literals the datatype that is asked for, if their text suits it.
func (r *repairer) retype() {
	if r.mayReturn() {
		return
	}
	datatype, lexical := r.Rule.Datatype, xsd.Lookup(r.Rule.Datatype)
	var edits []diag.Edit
	for _, ref := range r.Places(r.Finding) {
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

// addStubs adds placeholder values that suit the other rules on the property where they can.
func (r *repairer) addStubs() {
	wanted := r.Rule.Count - len(r.Terms)
	if wanted > mostAdded {
		return
	}
	candidate, property := r.stubs(), r.g.LookupIRI(r.Rule.Property())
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

// stubs numbers distinct values.
func (r *repairer) stubs() func(i int) (rdf.Term, bool) {
	todo := func(i int) string {
		if i == 0 {
			return "TODO"
		}
		return "TODO" + strconv.Itoa(i+1)
	}
	stub := func(i int) (rdf.Term, bool) { return rdf.NewLiteral(todo(i), rdf.XSDString), true }
	for _, rule := range r.Description.Rules {
		if rule.Property() != r.Rule.Property() || rule.Class != r.Rule.Class && rule.Class != "" {
			continue
		}
		switch {
		case rule.Kind == constraint.In:
			return func(i int) (rdf.Term, bool) { return rule.Terms[min(i, len(rule.Terms)-1)], i < len(rule.Terms) }
		case rule.Kind == constraint.Datatype:
			return func(i int) (rdf.Term, bool) { return literalStub(rule.Datatype, todo(i), i) }
		case rule.NodeKind == rdd.BNode:
			return func(i int) (rdf.Term, bool) {
				return rdf.Term{Kind: rdf.Blank, Value: r.freshLabel(todo(i))}, true
			}
		case rule.Kind == constraint.Range || rule.NodeKind == rdd.IRI || rule.NodeKind == rdd.Resource:
			stub = func(i int) (rdf.Term, bool) { return rdf.NewIRI(r.focusNamespace() + todo(i)), true }
		}
	}
	return stub
}

func literalStub(datatype, text string, i int) (rdf.Term, bool) {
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
	iri := r.Rule.Property()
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
