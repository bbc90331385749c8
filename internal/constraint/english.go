package constraint

import (
	"cmp"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
)

var nodeKindPhrases = map[NodeKind]string{IRI: "an IRI", BlankNode: "a blank node", Resource: "an IRI or a blank node", Literal: "a literal"}

// Phrase names the sort of term with its article.
func (k NodeKind) Phrase() string { return nodeKindPhrases[k] }

// A puts "a" or "an" before a class, going by its local name.
func A(class string) string {
	local := strings.ToLower(rdf.LocalName(strings.TrimSuffix(class, ">")))
	soundsLikeYou := strings.HasPrefix(local, "uni") || strings.HasPrefix(local, "use") || strings.HasPrefix(local, "eu")
	if local != "" && strings.IndexByte("aeiou", local[0]) >= 0 && !soundsLikeYou {
		return "an " + class
	}
	return "a " + class
}

// SharedValues says what two holders of a key have in common.
func SharedValues(properties []string, names *rdf.Names) string {
	if len(properties) == 1 {
		return "a value of " + names.IRI(properties[0])
	}
	return "a value in each of " + diag.Series(names.IRIs(properties), "and")
}

// English says the rule in one sentence.
func (r *Rule) English(names *rdf.Names) string {
	e := english{names}
	one, many := e.nodes(r.Target)
	switch q := r.Requirement.(type) {
	case Condition:
		return e.condition(r, q, one) + "."
	case Key:
		return "No two " + many + " share " + SharedValues(q.Properties, names) + "."
	case AntiKey:
		return "Some two " + many + " share " + SharedValues(q.Properties, names) + "."
	case ForeignKey:
		own, referenced := diag.Series(names.IRIs(q.Own()), "and"), diag.Series(names.IRIs(q.Referenced()), "and")
		if len(q.Pairs) > 1 {
			own = "combination of " + own
		}
		class, _ := e.nodes(q.References)
		return "Every " + own + " of " + A(one) + " is the " + referenced + " of some " + class + "."
	case NonEmpty:
		return "There is at least one " + one + "."
	case AtMostOne:
		return "There is at most one " + one + "."
	case Query:
		return q.english(r.Message)
	}
	panic("constraint: a rule has no requirement")
}

func (q Query) english(message string) string {
	const length = 200
	has := " has no solution"
	if q.Required {
		has = " has a solution"
	}
	if message = strings.Join(strings.Fields(message), " "); message != "" {
		return "The pattern" + has + ", or else “" + diag.Clip(strings.TrimSuffix(message, "."), length) + "”."
	}
	return "The pattern on line " + diag.Number(q.Pattern.Line()) + has + "."
}

type english struct{ *rdf.Names }

// nodes names one node of a target, and several.
func (e english) nodes(target Target) (one, many string) {
	var which string
	switch t := target.(type) {
	case Instances:
		class := e.IRI(t.Class)
		if t.Subclasses {
			class += " (or a subclass)"
		}
		return class, "instances of " + class
	case Resources:
	case SubjectsOf:
		which = " with " + A(e.IRI(t.Property))
	case ObjectsOf:
		return "value of " + e.IRI(t.Property), "values of " + e.IRI(t.Property)
	case Nodes:
		which = " among " + orNone(each(t.Terms, e.Term), "and")
	}
	return "node" + which, "nodes" + which
}

// condition starts the sentence with the values where that is plainer than starting with the node.
func (e english) condition(r *Rule, condition Condition, node string) string {
	_, anyNode := r.Target.(Resources)
	everyValue := func(path Path) string {
		if anyNode {
			return "Every " + e.along(path)
		}
		return "Every " + e.along(path) + " of " + A(node)
	}
	switch c := condition.(type) {
	case MinCount:
		if anyNode {
			node = "IRI and blank node in the graph"
		}
	case MaxCount:
		if c.Count == 0 {
			return "No " + node + " has any " + e.along(c.Path)
		}
	case Every:
		if lexical, is := c.Condition.(WellFormed); is {
			return everyValue(c.Path) + " that has the datatype " + e.IRI(lexical.Datatype) + " is well formed and in range"
		}
		return everyValue(c.Path) + " " + e.phrase(c.Condition)
	case Domain:
		return "Every " + node + " that has any " + e.along(c.Path) + " " + e.phrase(c.Type)
	case Inclusion:
		switch c.Direction {
		case Subset:
			return everyValue(c.Path) + " is also reached from the same node along " + e.along(c.Other)
		case Superset:
			return "Whatever " + A(node) + " reaches along " + e.along(c.Other) + " is also its " + e.along(c.Path)
		case Superproperty:
			return "Every " + e.along(c.Other) + " of " + A(node) + " is also its " + e.along(c.Path)
		}
	case ClosedTypes:
		if anyNode && len(c.Classes) == 0 {
			return "No node has a type"
		} else if anyNode {
			return "Every type in the graph is " + diag.Series(e.IRIs(c.Classes), "or")
		}
	case NodeKind, Datatype, WellFormed, OneOf, Bound, Matches, Length, Language, HasType,
		QualifiedCount, Disjoint, Compare, UniqueLanguage, Closed, And, Or, ExactlyOne, Not, Named:
	}
	return "Every " + node + " " + e.phrase(condition)
}

// phrase is what can be said of a node that meets a condition.
func (e english) phrase(condition Condition) string {
	switch c := condition.(type) {
	case NodeKind:
		return "is " + c.Phrase()
	case Datatype:
		return "is a literal of datatype " + e.IRI(c.IRI)
	case WellFormed:
		return "is no ill-formed " + e.IRI(c.Datatype)
	case OneOf:
		return "is " + orNone(each(c.Terms, e.Term), "or")
	case Bound:
		return "is " + string(c.Comparison) + " " + e.Term(c.Limit)
	case Matches:
		return "matches " + strings.TrimSuffix(rdf.Quote(c.Regex)+" with the flags "+c.Flags, " with the flags ")
	case Length:
		return "has " + between(c.Min, c.Max) + " characters"
	case Language:
		return "is in the language " + orNone(each(c.Ranges, rdf.Quote), "or")
	case HasType:
		if c.Subclasses {
			return "has the type " + orNone(e.IRIs(c.Classes), "or") + " (or a subclass)"
		}
		return "has the type " + orNone(e.IRIs(c.Classes), "or")
	case MinCount:
		return "has " + between(c.Count, Unbounded) + " " + e.along(c.Path)
	case MaxCount:
		return "has " + between(0, c.Count) + " " + e.along(c.Path)
	case QualifiedCount:
		return "has " + between(c.Min, c.Max) + " " + e.along(c.Path) + " of which each " + e.nested(c.Where)
	case Every:
		return "has only values of " + e.along(c.Path) + " of which each " + e.nested(c.Condition)
	case Domain:
		return e.phrase(c.Type) + " if it has any " + e.along(c.Path)
	case Inclusion:
		part, whole := c.Sides()
		return "has each of its " + e.along(part) + " as " + e.along(whole) + " too"
	case Disjoint:
		return "has no " + e.along(c.Path) + " that is also its " + e.along(c.Other)
	case Compare:
		return "has each " + e.along(c.Path) + " " + string(c.Comparison) + " each " + e.along(c.Other)
	case UniqueLanguage:
		return "has no two " + e.along(c.Path) + " in one language"
	case Closed:
		return "uses no property other than " + orNone(e.IRIs(c.Properties), "and")
	case ClosedTypes:
		return "has no type other than " + orNone(e.IRIs(c.Classes), "and")
	case And:
		return cmp.Or(diag.Series(each(c, e.nested), "and"), "is allowed")
	case Or:
		return cmp.Or(diag.Series(each(c, e.nested), "or"), "is ruled out")
	case ExactlyOne:
		return "fits exactly one of these: it " + strings.Join(each(c, e.nested), "; it ")
	case Not:
		return "is not one that " + e.nested(c.Condition)
	case Named:
		return "conforms to " + e.Term(c.Shape.Name)
	}
	panic("constraint: a condition is missing")
}

// nested puts a phrase that has parts of its own in brackets.
func (e english) nested(c Condition) string {
	if _, named := c.(Named); named || len(c.outline().parts) == 0 {
		return e.phrase(c)
	}
	return "(" + e.phrase(c) + ")"
}

func (e english) along(path Path) string { return PathText(path, e.Names) }

// orNone keeps a sentence whole where a list is empty.
func orNone(items []string, conjunction string) string {
	return cmp.Or(diag.Series(items, conjunction), "(none)")
}

func between(least, most int) string {
	switch {
	case most == Unbounded:
		return "at least " + diag.Number(least)
	case least == 0:
		return "at most " + diag.Number(most)
	}
	return "from " + diag.Number(least) + " to " + diag.Number(most)
}
