// Package explain puts violations into words, in the user's prefixes.
package explain

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
)

const (
	namedValues   = 3
	literalLength = 60
	iriLength     = 300
)

// Explainer speaks of one graph and one description.
type Explainer struct {
	g     *graph.Graph
	names *rdf.Names
	// superclasses are the description's direct ones.
	superclasses map[string][]string
}

// New makes an explainer that spells terms with the given names.
func New(g *graph.Graph, superclasses map[string][]string, names *rdf.Names) *Explainer {
	return &Explainer{g: g, names: names, superclasses: superclasses}
}

// Name spells a term briefly. A blank node without a label goes by its line.
func (e *Explainer) Name(id graph.ID) string {
	if e.g.IsAnonymous(id) {
		ref, _ := e.g.FirstUse(id)
		file := e.g.File(ref)
		name := "[ ] on line " + diag.Number(file.Position(int(e.g.Statement(ref).At(id))).Line)
		if e.g.Files() > 1 {
			name += " of " + file.Name
		}
		return name
	}
	term := e.g.Term(id)
	if term.Kind == rdf.Literal {
		term.Value = diag.Clip(term.Value, literalLength)
	}
	return diag.Clip(e.names.Term(term), iriLength)
}

// Triple spells a statement.
func (e *Explainer) Triple(s *graph.Statement) string {
	predicate := "a"
	if s.Predicate != e.g.Type {
		predicate = e.Name(s.Predicate)
	}
	return e.Name(s.Subject) + " " + predicate + " " + e.Name(s.Object)
}

// list names the first few of some terms.
func (e *Explainer) list(ids []graph.ID) string {
	return brief(len(ids), namedValues, "and", func(i int) string { return e.Name(ids[i]) })
}

// alternatives names the first few of some classes.
func (e *Explainer) alternatives(iris []string) string {
	return brief(len(iris), 2*namedValues, "or", func(i int) string { return e.names.IRI(iris[i]) })
}

func brief(count, most int, conjunction string, name func(int) string) string {
	if count == most+1 {
		most++
	}
	var items []string
	for i := range min(count, most) {
		items = append(items, name(i))
	}
	if count > most {
		items = append(items, diag.Number(count-most)+" more")
	}
	return diag.Series(items, conjunction)
}

// pairs writes each property with its value.
func (e *Explainer) pairs(properties []string, values []graph.ID) string {
	pairs := make([]string, len(properties))
	for i, property := range properties {
		pairs[i] = e.names.IRI(property) + " " + e.Name(values[i])
	}
	return diag.Series(pairs, "and")
}

// sort says what a term is, with its article.
func (e *Explainer) sort(id graph.ID, withDatatype bool) string {
	switch kind := e.g.Kind(id); {
	case kind == rdf.IRI:
		return "an IRI"
	case kind == rdf.Blank:
		return "a blank node"
	case !withDatatype:
		return "a literal"
	case e.g.HasLanguage(id):
		return "a string with a language tag"
	}
	return "of datatype " + e.Name(e.g.Datatype(id))
}

// verb agrees with a number of terms.
func verb(terms []graph.ID, one, several string) string {
	if len(terms) == 1 {
		return one
	}
	return several
}
