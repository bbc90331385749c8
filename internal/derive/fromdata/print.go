package fromdata

import (
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/write"
)

const namedRareProperties = 5

// builder makes the syntax tree of a description.
type builder struct {
	g     *graph.Graph
	names *rdf.Names
}

func (in *inference) print(d *description, offered []rdf.Prefix) string {
	prefixes := write.PrefixesFor(in.g, in.spelled, write.Options{Prefixes: offered, Invent: true})
	b := builder{in.g, rdf.NewNames(prefixes, rdf.Predeclared)}
	items := []rdd.Item{rdd.Comment("Inferred from " + diag.Plural(in.g.Triples(), "triple") + ". Comments give the support.")}
	if in.g.Inferred() > 0 {
		items = append(items, rdd.Comment("They include what RDFS entails, so check with that switched on."))
	}
	if in.Tolerance > 0 {
		items = append(items, rdd.Comment("Up to "+strconv.FormatFloat(in.Tolerance*100, 'g', 10, 64)+" % of the nodes that a rule applies to may break it."))
	}
	items = append(append(items, rdd.Prologue(prefixes)), b.classes(d, in.Closed)...)
	if len(d.general)+d.omittedGeneral > 0 {
		var body []rdd.Item
		for _, e := range d.general {
			body = append(body, b.entry(e, diag.Plural(len(e.holders), "node"))...)
		}
		items = append(items, rdd.BlankLine{}, rdd.Block{Keyword: "PROPERTIES", Body: append(body, noRoom(d.omittedGeneral)...)})
	}
	return rdd.Print(items, b.names)
}

func (b builder) iris(ids ...graph.ID) []string {
	iris := make([]string, len(ids))
	for i, id := range ids {
		iris[i] = b.g.Value(id)
	}
	return iris
}

func (b builder) classes(d *description, closed bool) (items []rdd.Item) {
	for _, c := range d.classes {
		items = append(items, rdd.BlankLine{}, b.class(c))
	}
	switch {
	case d.omittedClasses > 0:
		return append(items, rdd.BlankLine{}, rdd.Comment("Not described: "+diag.Plural(d.omittedClasses, "more type")+", for lack of room or of an IRI."))
	case closed && items != nil:
		return []rdd.Item{rdd.BlankLine{}, rdd.Block{Keyword: "CLASSES", Closed: true, Body: items[1:]}}
	}
	return items
}

func (b builder) class(c *class) rdd.Block {
	var body []rdd.Item
	if c.pair != nil {
		body = append(body, rdd.Line{
			Statement: rdd.NewStatement(rdd.Constraint{Keyword: rdd.Key}, b.iris(c.pair.first, c.pair.second)...),
			Comment:   "different together, though neither is alone" + exceptionNote(exception{c.pair.sharing, "sharing both values"}),
		})
	}
	for _, e := range c.entries {
		body = append(body, b.entry(e, diag.Number(len(e.holders))+" of "+diag.Number(c.instances))...)
	}
	if len(c.rare) > 0 {
		rare := strings.Join(b.names.IRIs(b.iris(c.rare[:min(len(c.rare), namedRareProperties)]...)), ", ")
		if more := len(c.rare) - namedRareProperties; more > 0 {
			rare += " or " + diag.Number(more) + " more"
		}
		body = append(body, rdd.Comment("Left out as rare: "+diag.Number(c.rareHolders)+" with "+rare))
	}
	if c.hasMembers {
		body = append(body, rdd.Comment("Open, for its members: rdf:_1, rdf:_2 and so on."))
	}
	body = append(body, noRoom(c.omitted)...)
	return rdd.Block{Keyword: "CLASS", Closed: c.closed, Class: b.g.Value(c.id), Comment: diag.Plural(c.instances, "instance"), Body: body}
}

func noRoom(properties int) []rdd.Item {
	if properties == 0 {
		return nil
	}
	return []rdd.Item{rdd.Comment("Not described, for lack of room: " + diag.Number(properties) + " more.")}
}

func (b builder) entry(e *entry, support string) []rdd.Item {
	constraints := counts(e)
	if e.domain != graph.None {
		constraints = append(constraints, rdd.Constraint{Keyword: rdd.Domain, Names: rdd.NamesOf(b.g.Value(e.domain))})
	}
	if len(e.ranges) > 0 {
		constraints = append(constraints, rdd.Constraint{Keyword: rdd.Range, Names: rdd.NamesOf(b.iris(e.ranges...)...)})
	}
	typed := rdd.Typed{Name: rdd.Name{IRI: b.g.Value(e.property)}, Type: e.rangeType}
	if e.tagged {
		typed.Datatype.IRI = rdf.LangString
	} else if e.datatype != graph.None {
		typed.Datatype.IRI = b.g.Value(e.datatype)
	}
	lines := []rdd.Item{rdd.Line{Statement: rdd.Statement{Constraints: constraints, Properties: []rdd.Typed{typed}}, Comment: support + remarks(e)}}
	if e.unique == unique {
		lines = append(lines, rdd.Line{Statement: rdd.NewStatement(rdd.Constraint{Keyword: rdd.Unique}, typed.IRI)})
	}
	return lines
}

func counts(e *entry) (constraints []rdd.Constraint) {
	switch {
	case e.unique == key:
		return []rdd.Constraint{{Keyword: rdd.Key}}
	case e.isTotal():
		return []rdd.Constraint{{Keyword: rdd.Total}}
	case e.most == 1:
		return []rdd.Constraint{{Keyword: rdd.Partial}}
	}
	if e.least > 0 {
		constraints = append(constraints, rdd.Constraint{Keyword: rdd.Min, Count: e.least})
	}
	if e.most > 0 {
		constraints = append(constraints, rdd.Constraint{Keyword: rdd.Max, Count: e.most})
	}
	return constraints
}

func remarks(e *entry) (text string) {
	switch {
	case e.most == 1 || e.greatest == 0:
	case e.fewest == e.greatest:
		text = ", " + diag.Number(e.fewest) + " each"
	default:
		text = ", " + diag.Number(e.fewest) + " to " + diag.Number(e.greatest) + " each"
	}
	switch {
	case e.unique == tooFewToTell:
		text += ", all different, but too few for a key"
	case e.unique != notUnique && e.sharing == 0:
		text += ", all different"
	}
	if e.illFormed > 0 {
		text += ", " + diag.Number(e.illFormed) + " with an ill-formed value"
	}
	return text + exceptionNote(
		exception{e.lacking, "without it"}, exception{e.withSeveral, "with several"}, exception{e.sharing, "sharing a value"},
		exception{e.otherKind, "with another sort of value"}, exception{e.outOfRange, "outside the range"},
		exception{e.outOfDomain, "outside the domain"})
}

type exception struct {
	count int
	what  string
}

func exceptionNote(all ...exception) string {
	var notes []string
	for _, e := range all {
		if e.count > 0 {
			notes = append(notes, diag.Number(e.count)+" "+e.what)
		}
	}
	if len(notes) == 0 {
		return ""
	}
	return "; exceptions: " + strings.Join(notes, ", ")
}
