package shacl

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
)

const messageLength = 300

// group is the shapes that have one target.
type group struct {
	target write.Pair
	// subject is the class or the property that the target names.
	subject string
	shapes  []*shape
}

// Shapes writes one node shape for each class and one named shape for each rule.
// With core set it leaves out what needs SPARQL.
func Shapes(d *constraint.Description, core bool) (string, []constraint.Omission) {
	all, omitted := d.Binding()
	var text strings.Builder
	w := &writer{NewVocabulary(d.File.Name, d.Prefixes()), d.Names, write.NewWriter(&text, write.Shapes), map[string]int{}}
	var groups []*group
	byTarget := map[write.Pair]*group{}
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
	w.out.Comment("SHACL shapes of an RDF Data Description: shape:r1 is its rule r1, and so on.",
		"Unlike RDD, sh:targetClass and sh:class follow rdfs:subClassOf in the data.")
	for _, omission := range omitted {
		w.out.BlankLine()
		w.out.Comment("Left out: "+omission.Rule.ID+". "+w.sentence(omission.Rule), omission.Reason)
	}
	w.out.BlankLine()
	w.out.Prefixes(w.Prefixes()...) // making the shapes has spelled every IRI
	for _, g := range groups {
		w.out.BlankLine()
		w.group(g)
	}
	return text.String(), omitted
}

type writer struct {
	*Vocabulary
	// written spells messages with the description's own prefixes.
	written *rdf.Names
	out     *write.Writer
	// taken counts the uses of each name for a node shape.
	taken map[string]int
}

func (w *writer) group(g *group) {
	first := g.shapes[0]
	if first.selectsTargets || !first.rule.HasFocus() {
		if first.selectsTargets {
			w.out.Comment("sh:target is one of SHACL's Advanced Features. Switch them on in your",
				"validator: without them it checks nothing here, and may not say so.")
		}
		w.shape(first, g.target)
		return
	}
	var properties, nodes []*shape
	for _, s := range g.shapes {
		if s.path == none {
			nodes = append(nodes, s)
		} else {
			properties = append(properties, s)
		}
	}
	w.out.Comment(w.written.IRI(g.subject))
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
	names := make([]write.Node, len(properties))
	for i, s := range properties {
		names[i] = w.Shape(s.rule)
	}
	holds := sh("property", write.Objects(names...))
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
	w.statement(w.nameFor(g.subject), ofType("NodeShape"), g.target, holds)
	return nodes
}

// ignoredBeside is the allowed properties that have no property shape. A closed shape allows
// those that have one, so it fails if a rule from elsewhere speaks of a property that is not allowed.
func (w *writer) ignoredBeside(allowed []string, properties []*shape) (ignored []write.Node, ok bool) {
	isAllowed, paths := map[string]bool{}, map[write.Node]bool{}
	for _, property := range allowed {
		isAllowed[property] = true
	}
	for _, s := range properties {
		if property := s.Property; property != "" && !isAllowed[property] {
			return nil, false
		}
		paths[s.path] = true
	}
	return slices.DeleteFunc(w.IRIs(allowed), func(name write.Node) bool { return paths[name] }), true
}

func (w *writer) nameFor(subject string) write.Node {
	name := strings.Map(func(r rune) rune {
		if rdf.IsLocalStart(r) {
			return r
		}
		return -1
	}, rdf.LocalName(subject)) + "Shape"
	if w.taken[name]++; w.taken[name] > 1 {
		name += strconv.Itoa(w.taken[name])
	}
	return write.Name(w.shapes, name)
}

func (w *writer) shape(s *shape, first ...write.Pair) {
	pairs := append([]write.Pair{ofType("NodeShape")}, first...)
	if s.path != none {
		pairs[0] = ofType("PropertyShape")
		pairs = append(pairs, sh("path", s.path))
	}
	pairs = append(append(pairs, s.constraints...), sh("message", write.String(w.sentence(s.rule))))
	w.statement(w.Shape(s.rule), pairs...)
}

func (w *writer) statement(subject write.Node, pairs ...write.Pair) {
	w.out.Statement(subject, func() {
		for _, pair := range pairs {
			w.out.Add(pair.Predicate, pair.Object)
		}
	})
}

func (w *writer) sentence(rule *constraint.Rule) string {
	return diag.Clip(rule.English(w.written), messageLength)
}
