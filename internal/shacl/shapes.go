package shacl

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
)

const preamble = `# SHACL shapes of an RDF Data Description: shape:r1 is its rule r1, and so on.
# Unlike RDD, sh:targetClass and sh:class follow rdfs:subClassOf in the data.
`

const aboutSelectedTargets = `# sh:target is one of SHACL's Advanced Features. Switch them on in your
# validator: without them it checks nothing here, and may not say so.
`

const messageLength = 300

// group is the shapes that have one target.
type group struct {
	target string
	// subject is the class or the property that the target names.
	subject string
	shapes  []*shape
}

// Shapes writes one node shape for each class and one named shape for each rule.
// With core set it leaves out what needs SPARQL.
func Shapes(d *constraint.Description, core bool) (string, []constraint.Omission) {
	all, omitted := d.Binding()
	w := &writer{Vocabulary: NewVocabulary(d.File.Name, d.Prefixes()), written: d.Names, taken: map[string]int{}}
	var groups []*group
	byTarget := map[string]*group{}
	for _, rule := range all {
		s := w.shapeOf(rule)
		if s == nil {
			omitted = append(omitted, constraint.Omission{Rule: rule, Reason: constraint.NotSimple})
			continue
		}
		if s.omitted != "" || core && s.beyondCore != "" {
			omitted = append(omitted, constraint.Omission{Rule: rule, Reason: cmp.Or(s.omitted, s.beyondCore)})
			continue
		}
		g := byTarget[s.target]
		if g == nil || s.selectsTargets || !rule.HasFocus() {
			g = &group{target: s.target, subject: cmp.Or(s.Class, s.Trigger())}
			groups, byTarget[s.target] = append(groups, g), g
		}
		g.shapes = append(g.shapes, s)
	}
	for _, g := range groups {
		w.group(g)
	}
	var gaps strings.Builder
	for _, omission := range omitted {
		gaps.WriteString("\n" + Comment("Left out: "+omission.Rule.ID+". "+w.sentence(omission.Rule)) + Comment(omission.Reason))
	}
	return preamble + gaps.String() + "\n" + w.Prologue() + w.body.String(), omitted
}

type writer struct {
	*Vocabulary
	// written spells messages with the description's own prefixes.
	written *rdf.Names
	body    strings.Builder
	// taken counts the uses of each name for a node shape.
	taken map[string]int
}

func (w *writer) group(g *group) {
	first := g.shapes[0]
	if first.selectsTargets || !first.rule.HasFocus() {
		w.body.WriteString("\n")
		if first.selectsTargets {
			w.body.WriteString(aboutSelectedTargets)
		}
		w.shape(first, g.target)
		return
	}
	var properties, nodes []*shape
	for _, s := range g.shapes {
		if s.path == "" {
			nodes = append(nodes, s)
		} else {
			properties = append(properties, s)
		}
	}
	w.body.WriteString("\n" + Comment(w.written.IRI(g.subject)))
	if len(properties) > 0 {
		nodes = w.nodeShape(g, properties, nodes)
	}
	for _, s := range properties {
		w.shape(s)
	}
	for _, s := range nodes {
		w.shape(s, g.target)
	}
}

// nodeShape holds a target's property shapes. That of a closed class is the shape of
// that rule. It returns the node shapes that are still to be written.
func (w *writer) nodeShape(g *group, properties, nodes []*shape) []*shape {
	names := make([]string, len(properties))
	for i, s := range properties {
		names[i] = Shape(s.rule)
	}
	holds := "sh:property " + fill(names, ",")
	for i, s := range nodes {
		closed, isClosed := s.Form.(constraint.Closed)
		if !isClosed {
			continue
		}
		if ignored, ok := w.ignoredBeside(closed.Properties, properties); ok {
			nodes[i].close(ignored)
			w.shape(nodes[i], g.target, holds)
			return slices.Delete(nodes, i, i+1)
		}
	}
	w.body.WriteString(Statement(w.nameFor(g.subject), "a sh:NodeShape", g.target, holds))
	return nodes
}

// ignoredBeside is the allowed properties that have no property shape. A closed shape allows
// those that have one, so it fails if a rule from elsewhere speaks of a property that is not allowed.
func (w *writer) ignoredBeside(allowed []string, properties []*shape) (ignored []string, ok bool) {
	isAllowed, paths := map[string]bool{}, map[string]bool{}
	for _, property := range allowed {
		isAllowed[property] = true
	}
	for _, s := range properties {
		if property := s.Property; property != "" && !isAllowed[property] {
			return nil, false
		}
		paths[s.path] = true
	}
	return slices.DeleteFunc(w.IRIs(allowed), func(name string) bool { return paths[name] }), true
}

func (w *writer) nameFor(subject string) string {
	name := strings.Map(func(r rune) rune {
		if rdf.IsLocalStart(r) {
			return r
		}
		return -1
	}, rdf.LocalName(subject)) + "Shape"
	if w.taken[name]++; w.taken[name] > 1 {
		name += strconv.Itoa(w.taken[name])
	}
	return "shape:" + name
}

func (w *writer) shape(s *shape, first ...string) {
	pairs := append([]string{"a sh:NodeShape"}, first...)
	if s.path != "" {
		pairs[0] = "a sh:PropertyShape"
		pairs = append(pairs, "sh:path "+s.path)
	}
	pairs = append(append(pairs, s.constraints...), "sh:message "+rdf.Quote(w.sentence(s.rule)))
	w.body.WriteString(Statement(Shape(s.rule), pairs...))
}

func (w *writer) sentence(rule *constraint.Rule) string {
	return diag.Clip(rule.English(w.written), messageLength)
}
