package constraint

// outline is a requirement as reports and indexes see it.
type outline struct {
	kind string
	// path is the one whose values it is about, if any.
	path Path
	// classes and properties are those that it names outside its path and its parts.
	classes, properties []string
	parts               []Condition
}

func (NodeKind) outline() outline         { return outline{kind: "node-kind"} }
func (Datatype) outline() outline         { return outline{kind: "datatype"} }
func (WellFormed) outline() outline       { return outline{kind: "lexical"} }
func (OneOf) outline() outline            { return outline{kind: "in"} }
func (Bound) outline() outline            { return outline{kind: "bound"} }
func (Matches) outline() outline          { return outline{kind: "pattern"} }
func (Length) outline() outline           { return outline{kind: "length"} }
func (Language) outline() outline         { return outline{kind: "lang"} }
func (c HasType) outline() outline        { return outline{kind: "range", classes: c.Classes} }
func (c MinCount) outline() outline       { return outline{kind: "min", path: c.Path} }
func (c MaxCount) outline() outline       { return outline{kind: "max", path: c.Path} }
func (c UniqueLanguage) outline() outline { return outline{kind: "unique-lang", path: c.Path} }
func (c Closed) outline() outline         { return outline{kind: "closed-class", properties: c.Properties} }
func (c ClosedTypes) outline() outline    { return outline{kind: "closed-classes", classes: c.Classes} }
func (c And) outline() outline            { return outline{kind: "and", parts: c} }
func (c Or) outline() outline             { return outline{kind: "or", parts: c} }
func (c ExactlyOne) outline() outline     { return outline{kind: "exactly-one", parts: c} }
func (c Not) outline() outline            { return outline{kind: "not", parts: []Condition{c.Condition}} }
func (c Named) outline() outline {
	return outline{kind: "shape", parts: []Condition{c.Shape.Condition}}
}
func (NonEmpty) outline() outline  { return outline{kind: "singleton-exists"} }
func (AtMostOne) outline() outline { return outline{kind: "singleton-unique"} }
func (Query) outline() outline     { return outline{kind: "user"} }
func (k Key) outline() outline     { return keyOutline("key", k.Properties) }
func (k AntiKey) outline() outline { return keyOutline("anti-key", k.Properties) }

func (c QualifiedCount) outline() outline {
	return outline{kind: "qualified-count", path: c.Path, parts: []Condition{c.Where}}
}

func (c Every) outline() outline {
	return outline{kind: c.Condition.outline().kind, path: c.Path, parts: []Condition{c.Condition}}
}

func (c Domain) outline() outline {
	return outline{kind: "domain", path: c.Path, classes: c.Type.Classes}
}

var inclusionKinds = map[Direction]string{Subset: "path", Superset: "chain", Superproperty: "subproperty"}

func (c Inclusion) outline() outline {
	return outline{kind: inclusionKinds[c.Direction], path: c.Path, properties: Steps(c.Other)}
}

func (c Disjoint) outline() outline {
	return outline{kind: "disjoint", path: c.Path, properties: Steps(c.Other)}
}

func (c Compare) outline() outline {
	return outline{kind: "compare", path: c.Path, properties: Steps(c.Other)}
}

func (k ForeignKey) outline() outline {
	o := keyOutline("foreign-key", append(k.Own(), k.Referenced()...))
	o.classes = []string{k.References.Class}
	return o
}

// keyOutline has the first property stand for the key.
func keyOutline(kind string, properties []string) outline {
	if len(properties) == 0 {
		return outline{kind: kind}
	}
	return outline{kind: kind, path: Property(properties[0]), properties: properties[1:]}
}

// Kind is the public name of the rule's family. It is for reports: code goes by the requirement's form.
func (r *Rule) Kind() string {
	if _, closed := r.Requirement.(Closed); closed && r.Class() == "" {
		return "closed-properties"
	}
	return r.Requirement.outline().kind
}

// Property is the first of the path that the rule is about, or empty.
func (r *Rule) Property() string {
	path := r.Requirement.outline().path
	if property, is := path.(Property); is {
		return string(property) // without the list that Steps makes, since every message asks
	}
	if steps := Steps(path); len(steps) > 0 {
		return steps[0]
	}
	return ""
}

// HasFocus is false for a rule that the graph violates as a whole.
func (r *Rule) HasFocus() bool {
	switch q := r.Requirement.(type) {
	case Condition, Key, ForeignKey, AtMostOne:
		return true
	case Query:
		return q.Focus() != ""
	case AntiKey, NonEmpty:
	}
	return false
}

// Vocabulary lists the classes and properties that a requirement names, from left to right, but for those in a query.
func Vocabulary(requirement Requirement) (classes, properties []string) {
	seen := map[*Shape]bool{}
	var visit func(Requirement)
	visit = func(requirement Requirement) {
		if named, is := requirement.(Named); is {
			if seen[named.Shape] {
				return
			}
			seen[named.Shape] = true
		}
		o := requirement.outline()
		classes, properties = append(classes, o.classes...), append(append(properties, Steps(o.path)...), o.properties...)
		for _, part := range o.parts {
			visit(part)
		}
	}
	visit(requirement)
	return classes, properties
}
