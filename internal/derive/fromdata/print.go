package fromdata

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/write"
)

const namedRareProperties = 5

type printer struct {
	g     *graph.Graph
	names *rdf.Names
	out   strings.Builder
	depth int
}

func (in *inference) print(d *description, offered []rdf.Prefix) string {
	prefixes := write.PrefixesFor(in.g, in.spelled, write.Options{Prefixes: offered, Invent: true})
	p := &printer{g: in.g, names: rdf.NewNames(prefixes, rdf.Predeclared)}
	p.line("", "Inferred from "+diag.Plural(in.g.Triples(), "triple")+". Comments give the support.")
	if in.g.Inferred() > 0 {
		p.line("", "They include what RDFS entails, so check with that switched on.")
	}
	if in.Tolerance > 0 {
		p.line("", "Up to "+strconv.FormatFloat(in.Tolerance*100, 'g', 10, 64)+" % of the nodes that a rule applies to may break it.")
	}
	for _, prefix := range prefixes {
		if !slices.Contains(rdf.Predeclared, prefix) {
			p.line("PREFIX "+prefix.Name+": <"+prefix.IRI+">", "")
		}
	}
	p.classes(d, in.Closed && d.omittedClasses == 0 && len(d.classes) > 0)
	if len(d.general)+d.omittedGeneral > 0 {
		p.out.WriteString("\n")
		p.block("PROPERTIES", "", func() {
			for _, e := range d.general {
				p.entry(e, diag.Plural(len(e.holders), "node"))
			}
			p.noRoom(d.omittedGeneral)
		})
	}
	return p.out.String()
}

func (p *printer) line(text, comment string) {
	if comment != "" {
		text = strings.TrimSpace(text + " # " + comment)
	}
	p.out.WriteString(strings.Repeat("  ", p.depth) + text + "\n")
}

func (p *printer) block(heading, comment string, body func()) {
	p.line(heading+" {", comment)
	p.depth++
	body()
	p.depth--
	p.line("}", "")
}

func (p *printer) name(id graph.ID) string { return p.names.IRI(p.g.Value(id)) }

func (p *printer) join(ids []graph.ID, separator string) string {
	names := make([]string, len(ids))
	for i, id := range ids {
		names[i] = p.name(id)
	}
	return strings.Join(names, separator)
}

func (p *printer) classes(d *description, closed bool) {
	each := func() {
		for i, c := range d.classes {
			if i > 0 || !closed {
				p.out.WriteString("\n")
			}
			p.class(c)
		}
	}
	if closed {
		p.out.WriteString("\n")
		p.block("CWA CLASSES", "", each)
	} else {
		each()
	}
	if d.omittedClasses > 0 {
		p.out.WriteString("\n")
		p.line("", "Not described: "+diag.Plural(d.omittedClasses, "more type")+", for lack of room or of an IRI.")
	}
}

func (p *printer) class(c *class) {
	heading := "CLASS " + p.name(c.id)
	if c.closed {
		heading = "CWA " + heading
	}
	p.block(heading, diag.Plural(c.instances, "instance"), func() {
		if c.pair != nil {
			p.line("KEY "+p.name(c.pair.first)+", "+p.name(c.pair.second)+";",
				"different together, though neither is alone"+exceptionNote(exception{c.pair.sharing, "sharing both values"}))
		}
		for _, e := range c.entries {
			p.entry(e, diag.Number(len(e.holders))+" of "+diag.Number(c.instances))
		}
		if len(c.rare) > 0 {
			rare := p.join(c.rare[:min(len(c.rare), namedRareProperties)], ", ")
			if more := len(c.rare) - namedRareProperties; more > 0 {
				rare += " or " + diag.Number(more) + " more"
			}
			p.line("", "Left out as rare: "+diag.Number(c.strays)+" with "+rare)
		}
		if c.hasMembers {
			p.line("", "Open, for its members: rdf:_1, rdf:_2 and so on.")
		}
		p.noRoom(c.omitted)
	})
}

func (p *printer) noRoom(properties int) {
	if properties > 0 {
		p.line("", "Not described, for lack of room: "+diag.Number(properties)+" more.")
	}
}

func (p *printer) entry(e *entry, support string) {
	constraints := counts(e)
	if e.domain != graph.None {
		constraints = append(constraints, "DOMAIN("+p.name(e.domain)+")")
	}
	if len(e.ranges) > 0 {
		constraints = append(constraints, "RANGE("+p.join(e.ranges, " | ")+")")
	}
	text := strings.TrimSpace(strings.Join(constraints, ", ") + " " + p.name(e.property))
	if e.rangeType != "" {
		text += " : " + string(e.rangeType)
	}
	if e.tagged {
		text += "(" + p.names.IRI(rdf.LangString) + ")"
	} else if e.datatype != graph.None {
		text += "(" + p.name(e.datatype) + ")"
	}
	p.line(text+";", support+remarks(e))
	if e.unique == unique {
		p.line("UNIQUE "+p.name(e.property)+";", "")
	}
}

func counts(e *entry) (constraints []string) {
	switch {
	case e.unique == key:
		return []string{"KEY"}
	case e.isTotal():
		return []string{"TOTAL"}
	case e.most == 1:
		return []string{"PARTIAL"}
	}
	if e.least > 0 {
		constraints = append(constraints, "MIN("+strconv.Itoa(e.least)+")")
	}
	if e.most > 0 {
		constraints = append(constraints, "MAX("+strconv.Itoa(e.most)+")")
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
		exception{e.lacking, "without it"}, exception{e.surplus, "with several"}, exception{e.sharing, "sharing a value"},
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
