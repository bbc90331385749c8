package constraint

import (
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
	"rddplayground/internal/sparql/algebra"
)

// Identity is the same for two rules exactly if they differ at most in severity, sources and the order of a Set.
// Reflection would cost the first download 45 kB, so the fields are listed here, and a test that
// does use reflection fails if any field of any form makes no difference.
func (r *Rule) Identity() string {
	if instances, is := r.Target.(Instances); is && instances == (Instances{Class: instances.Class}) {
		// Inheritance can ask for a million of these, so the usual target is not spelled out.
		return "<" + instances.Class + ">" + requirementKey(r.Requirement) + r.Message
	}
	return requirementKey(Membership(r.Target)) + requirementKey(r.Requirement) + r.Message
}

func requirementKey(requirement Requirement) string {
	quote, number := rdf.Quote, strconv.Itoa
	switch q := requirement.(type) {
	case NodeKind:
		return tuple("kind", number(int(q)))
	case Datatype:
		return tuple("datatype", iriKey(q.IRI))
	case WellFormed:
		return tuple("lexical", iriKey(q.Datatype))
	case OneOf:
		return tuple("in", unordered(q.Terms, rdf.Term.String))
	case Bound:
		return tuple("bound", string(q.Comparison), q.Limit.String())
	case Matches:
		return tuple("matches", quote(q.Regex), quote(q.Flags))
	case Length:
		return tuple("length", number(q.Min), number(q.Max))
	case Language:
		return tuple("lang", unordered(q.Ranges, quote))
	case HasType:
		return tuple("a", unordered(q.Classes, iriKey), strconv.FormatBool(q.Subclasses))
	case MinCount:
		return tuple("min", pathKey(q.Path), number(q.Count))
	case MaxCount:
		return tuple("max", pathKey(q.Path), number(q.Count))
	case QualifiedCount:
		return tuple("count", pathKey(q.Path), number(q.Min), number(q.Max), conditionKey(q.Where))
	case Every:
		return tuple("every", pathKey(q.Path), conditionKey(q.Condition))
	case Domain:
		return tuple("domain", pathKey(q.Path), conditionKey(q.Type))
	case Inclusion:
		return tuple("inclusion", pathKey(q.Path), number(int(q.Direction)), pathKey(q.Other))
	case Disjoint:
		return tuple("disjoint", pathKey(q.Path), pathKey(q.Other))
	case Compare:
		return tuple("compare", pathKey(q.Path), string(q.Comparison), pathKey(q.Other))
	case UniqueLanguage:
		return tuple("languages", pathKey(q.Path))
	case Closed:
		return tuple("closed", unordered(q.Properties, iriKey))
	case ClosedTypes:
		return tuple("types", unordered(q.Classes, iriKey))
	case And:
		return tuple("and", unordered(q, conditionKey))
	case Or:
		return tuple("or", unordered(q, conditionKey))
	case ExactlyOne:
		return tuple("one", unordered(q, conditionKey))
	case Not:
		return tuple("not", conditionKey(q.Condition))
	case Named:
		return tuple("shape", q.Shape.Name.String())
	case Key:
		return tuple("key", unordered(q.Properties, iriKey))
	case AntiKey:
		return tuple("antikey", unordered(q.Properties, iriKey))
	case ForeignKey:
		pairs := unordered(q.Pairs, func(p Pair) string { return iriKey(p.Own) + iriKey(p.Referenced) })
		return tuple("foreign", pairs, conditionKey(Membership(q.References)))
	case NonEmpty:
		return tuple("some")
	case AtMostOne:
		return tuple("single")
	case Query:
		tree, base := q.Pattern.Tree()
		return tuple(q.Keyword(), quote(base), quote(strings.Join(algebra.NewPrinter(fullIRIs).Contents(tree), "\n")))
	}
	panic("constraint: a rule has no requirement")
}

func conditionKey(c Condition) string { return requirementKey(c) }

func iriKey(iri string) string { return "<" + iri + ">" }

func pathKey(path Path) string {
	if property, is := path.(Property); is {
		return iriKey(string(property))
	}
	return PathText(path, fullIRIs)
}

var fullIRIs = rdf.NewNames()

// tuple allocates once.
func tuple(form string, fields ...string) string {
	var text strings.Builder
	size := len(form) + 2
	for _, field := range fields {
		size += len(field) + 1
	}
	text.Grow(size)
	text.WriteString(form)
	text.WriteByte('(')
	for _, field := range fields {
		text.WriteString(field)
		text.WriteByte(' ')
	}
	text.WriteByte(')')
	return text.String()
}

func unordered[T any](items []T, key func(T) string) string {
	if len(items) == 1 {
		return key(items[0])
	}
	keys := each(items, key)
	slices.Sort(keys)
	return tuple("", keys...)
}
