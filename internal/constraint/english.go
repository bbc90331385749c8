package constraint

import (
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdd"
	"rddplayground/internal/rdf"
)

// NodeKindPhrase names a range type with its article.
func NodeKindPhrase(kind rdd.Keyword) string {
	switch kind {
	case rdd.IRI:
		return "an IRI"
	case rdd.BNode:
		return "a blank node"
	case rdd.Resource:
		return "an IRI or a blank node"
	}
	return "a literal"
}

// A puts "a" or "an" before a class, going by its local name.
func A(class string) string {
	local := strings.ToLower(rdf.LocalName(strings.TrimSuffix(class, ">")))
	soundsLikeYou := strings.HasPrefix(local, "uni") || strings.HasPrefix(local, "use") || strings.HasPrefix(local, "eu")
	if local != "" && strings.IndexByte("aeiou", local[0]) >= 0 && !soundsLikeYou {
		return "an " + class
	}
	return "a " + class
}

// English says the rule in one sentence.
func (r *Rule) English(names *rdf.Names) string {
	class, property := names.IRI(r.Class), names.IRI(r.Property())
	every, ofA := "Every "+class, " of "+A(class)
	if r.Class == "" {
		class, every, ofA = "node", "Every node", ""
	}
	everyValue := "Every " + property + ofA
	classes := diag.Series(names.IRIs(r.Classes), "or")
	path := strings.Join(names.IRIs(r.Others), "/")

	switch r.Kind {
	case User:
		return r.userEnglish()
	case Min:
		if r.Class == "" {
			every = "Every IRI and blank node in the graph"
		}
		return every + " has at least " + diag.Number(r.Count) + " " + property + "."
	case Max:
		if r.Count == 0 {
			return "No " + class + " has any " + property + "."
		}
		return every + " has at most " + diag.Number(r.Count) + " " + property + "."
	case NodeKind:
		return everyValue + " is " + NodeKindPhrase(r.NodeKind) + "."
	case Datatype:
		return everyValue + " is a literal of datatype " + names.IRI(r.Datatype) + "."
	case Lexical:
		return everyValue + " that has the datatype " + names.IRI(r.Datatype) + " is well formed and in range."
	case Domain:
		return every + " that has any " + property + " has the type " + classes + "."
	case Range:
		return everyValue + " has the type " + classes + "."
	case In:
		return everyValue + " is " + diag.Series(r.TermNames(names), "or") + "."
	case Path:
		return everyValue + " is also reached from the same node along " + path + "."
	case Chain:
		return "Whatever " + A(class) + " reaches along " + path + " is also its " + property + "."
	case Subproperty:
		return "Every " + path + " of " + A(class) + " is also its " + property + "."
	case Key:
		return "No two " + r.holders(names) + " share " + r.SharedValues(names) + "."
	case AntiKey:
		return "Some two " + r.holders(names) + " share " + r.SharedValues(names) + "."
	case ForeignKey:
		if len(r.Properties) == 1 {
			return everyValue + " is the " + path + " of some " + classes + "."
		}
		return "Every combination of " + diag.Series(names.IRIs(r.Properties), "and") + ofA + " is the " +
			diag.Series(names.IRIs(r.Others), "and") + " of some " + classes + "."
	case SingletonExists:
		return "There is at least one " + class + "."
	case SingletonUnique:
		return "There is at most one " + class + "."
	case ClosedClass, ClosedProperties:
		return every + " uses no property other than " + diag.Series(names.IRIs(r.Others), "and") + "."
	case ClosedClasses:
		if len(r.Classes) == 0 {
			return "No node has a type."
		}
		return "Every type in the graph is " + classes + "."
	}
	panic("rules: no sentence for " + r.Kind)
}

// TermNames spells the terms of an In rule.
func (r *Rule) TermNames(names *rdf.Names) []string {
	terms := make([]string, len(r.Terms))
	for i, term := range r.Terms {
		terms[i] = names.Term(term)
	}
	return terms
}

func (r *Rule) holders(names *rdf.Names) string {
	if r.Class == "" {
		return "nodes"
	}
	return "instances of " + names.IRI(r.Class)
}

// SharedValues says what two holders of a key have in common.
func (r *Rule) SharedValues(names *rdf.Names) string {
	if len(r.Properties) == 1 {
		return "a value of " + names.IRI(r.Property())
	}
	return "a value in each of " + diag.Series(names.IRIs(r.Properties), "and")
}

// Label is the rule alone, spelled as RDD would.
func (r *Rule) Label(names *rdf.Names) string {
	properties := strings.Join(names.IRIs(r.Properties), ", ")
	call := func(keyword rdd.Keyword, separator string, arguments ...string) string {
		return string(keyword) + "(" + strings.Join(arguments, separator) + ") " + properties
	}
	switch r.Kind {
	case User:
		return r.userLabel(names)
	case Min:
		return call(rdd.Min, "", strconv.Itoa(r.Count))
	case Max:
		return call(rdd.Max, "", strconv.Itoa(r.Count))
	case NodeKind:
		return properties + " : " + string(r.NodeKind)
	case Datatype, Lexical:
		return properties + " : LITERAL(" + names.IRI(r.Datatype) + ")"
	case Domain:
		return call(rdd.Domain, " | ", names.IRIs(r.Classes)...)
	case Range:
		return call(rdd.Range, " | ", names.IRIs(r.Classes)...)
	case In:
		return call(rdd.In, ", ", r.TermNames(names)...)
	case Path:
		return call(rdd.Path, "/", names.IRIs(r.Others)...)
	case Chain:
		return call(rdd.Chain, "/", names.IRIs(r.Others)...)
	case Subproperty:
		return call(rdd.Subproperty, "", names.IRIs(r.Others)...)
	case Key:
		if statement := r.Sources[0].Statement; statement.Constraints[0].Keyword == rdd.Unique {
			return "UNIQUE " + properties
		}
		return "KEY " + properties
	case AntiKey:
		return "ANTIKEY " + properties
	case ForeignKey:
		return "FOREIGN KEY " + properties + " REFERENCES " + names.IRI(r.Classes[0]) + "(" + strings.Join(names.IRIs(r.Others), ", ") + ")"
	case SingletonExists, SingletonUnique:
		return "SINGLETON CLASS " + names.IRI(r.Class)
	case ClosedClass:
		return "CWA CLASS " + names.IRI(r.Class)
	case ClosedClasses:
		return "CWA CLASSES"
	}
	return "CWA PROPERTIES"
}
