package fromrdf

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// description collects statements by class, and lays them out.
type description struct {
	names    *rdf.Names
	prefixes map[rdf.Prefix]bool
	// classes are in the order of their first statements. The body of "" is that of PROPERTIES.
	classes       []string
	bodies        map[string][]string
	stated        map[[2]string]bool
	hasSubclasses bool
}

func (d *description) start(prefixes []rdf.Prefix) {
	prefixes = slices.DeleteFunc(slices.Clone(prefixes), func(p rdf.Prefix) bool { return !rdf.IsPrefixName(p.Name) || !rdf.IsWritableIRI(p.IRI) })
	d.names = rdf.NewNames(prefixes, rdf.Predeclared, rdf.WellKnown)
	d.prefixes, d.bodies, d.stated = map[rdf.Prefix]bool{}, map[string][]string{}, map[[2]string]bool{}
}

func (d *description) isEmpty() bool { return len(d.bodies) == 0 }

// use spells an IRI, and has its prefix declared.
func (d *description) use(iri string) string {
	if prefix, ok := d.names.PrefixOf(iri); ok && !slices.Contains(rdf.Predeclared, prefix) {
		d.prefixes[prefix] = true
	}
	return d.names.IRI(iri)
}

func (d *description) add(class, statement string) {
	if d.stated[[2]string{class, statement}] {
		return
	}
	if d.bodies[class] == nil && class != "" {
		d.classes = append(d.classes, class)
	}
	d.stated[[2]string{class, statement}], d.bodies[class] = true, append(d.bodies[class], statement)
}

func (d *description) text(omitted diag.List) string {
	var header strings.Builder
	header.WriteString(rdd.Comment("The constraints that the data states about itself."))
	if d.hasSubclasses {
		header.WriteString(rdd.Comment("DOMAIN(…) rdf:type demands the type that rdfs:subClassOf implies."))
	}
	for _, warning := range omitted {
		header.WriteString(rdd.Comment("Note on line " + diag.Number(warning.File.Position(warning.Span.Start).Line) + " of the data: " + warning.Message))
	}
	var blocks, declarations []string
	block := func(heading, class string) {
		blocks = append(blocks, heading+" {\n  "+strings.Join(d.bodies[class], ";\n  ")+";\n}\n")
	}
	for _, class := range d.classes {
		block("CLASS "+d.use(class), class)
	}
	if d.bodies[""] != nil {
		block("PROPERTIES", "")
	}
	for prefix := range d.prefixes {
		declarations = append(declarations, "PREFIX "+prefix.Name+": <"+prefix.IRI+">\n")
	}
	slices.Sort(declarations)
	return header.String() + strings.Join(declarations, "") + "\n" + strings.Join(blocks, "\n")
}
