package fromrdf

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// description collects statements by class.
type description struct {
	// classes are in the order of their first statements. The body of "" is that of PROPERTIES.
	classes []string
	bodies  map[string][]rdd.Item
	// stated has each class with the spelling of each of its statements.
	stated        map[[2]string]bool
	hasSubclasses bool
}

func (d *description) add(class string, statement rdd.Statement) {
	key := [2]string{class, statement.Spell(rdf.NewNames())}
	if d.stated[key] {
		return
	}
	if d.bodies[class] == nil && class != "" {
		d.classes = append(d.classes, class)
	}
	d.stated[key], d.bodies[class] = true, append(d.bodies[class], rdd.Line{Statement: statement})
}

func (d *description) items(omitted diag.List) []rdd.Item {
	items := rdd.Paragraph("The constraints that the data states about itself.")
	if d.hasSubclasses {
		items = append(items, rdd.Paragraph("DOMAIN(…) rdf:type demands the type that rdfs:subClassOf implies.")...)
	}
	for _, warning := range omitted {
		items = append(items, rdd.Paragraph("Note on line "+diag.Number(warning.File.Position(warning.Span.Start).Line)+" of the data: "+warning.Message)...)
	}
	items = append(items, rdd.Prologue{}, rdd.BlankLine{})
	for _, class := range d.classes {
		items = append(items, rdd.Block{Keyword: "CLASS", Class: class, Body: d.bodies[class]})
	}
	if d.bodies[""] != nil {
		items = append(items, rdd.Block{Keyword: "PROPERTIES", Body: d.bodies[""]})
	}
	return items
}
