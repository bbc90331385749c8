package reason

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/alchiq"
)

// Fragment places a description among the fragments of Lausen, Meier and Schmidt,
// "SPARQLing Constraints for RDF", section 4.
type Fragment struct {
	// Name is public.
	Name string
	// Title and Meaning are for people.
	Title, Meaning string
	// OutsideLemma has the rules that keep it from being always satisfiable.
	OutsideLemma []constraint.Omission
	// Translation lists the rules that keep it from being decidable through ALCHIQ.
	Translation *alchiq.TBox
}

// Group is the rules that fall outside a fragment for one reason.
type Group struct {
	Reason string
	Rules  []*constraint.Rule
}

// ByReason keeps the order in which the reasons first appear.
func ByReason(omitted []constraint.Omission) (groups []Group) {
	for _, omission := range omitted {
		i := slices.IndexFunc(groups, func(g Group) bool { return g.Reason == omission.Reason })
		if i < 0 {
			i, groups = len(groups), append(groups, Group{Reason: omission.Reason})
		}
		groups[i].Rules = append(groups[i].Rules, omission.Rule)
	}
	return groups
}

func fragmentOf(description *constraint.Description) Fragment {
	f := Fragment{Translation: alchiq.Translate(description)}
	for _, rule := range description.Rules {
		if reason := outsideLemma(rule); reason != "" {
			f.OutsideLemma = append(f.OutsideLemma, constraint.Omission{Rule: rule, Reason: reason})
		}
	}
	switch {
	case f.OutsideLemma == nil:
		f.Name, f.Title = "always-satisfiable", "always satisfiable"
		f.Meaning = "One node that has every type, and itself as the value of every property, satisfies any rules of these kinds."
	case f.Translation.Outside == nil:
		f.Name, f.Title = "alchiq", "decidable through ALCHIQ"
		f.Meaning = "Rules of these kinds can clash, but they all translate to the description logic ALCHIQ, where satisfiability is decidable."
	default:
		f.Name, f.Title = "undecidable", "undecidable in general"
		f.Meaning = "Rules of these kinds can clash, and some do not translate to the description logic ALCHIQ. " +
			"No method can decide every description, but each answer that is given is proved."
	}
	return f
}

// outsideLemma says why the lemma's model, one IRI with every type and every loop, may break a rule.
func outsideLemma(rule *constraint.Rule) string {
	simple, isSimple := rule.Simple()
	if !isSimple {
		return constraint.NotSimple
	}
	switch form := simple.Form.(type) {
	case constraint.Closed, constraint.ClosedTypes:
		return "A closed world forbids types or properties that other rules may demand."
	case constraint.MinCount:
		if simple.Class == "" {
			return "A minimum in PROPERTIES binds classes and properties too."
		} else if form.Count > 1 {
			return "A minimum above 1 needs different values."
		}
	case constraint.MaxCount:
		if form.Count == 0 {
			return "MAX(0) forbids values that other rules may demand."
		}
	case constraint.NodeKind:
		if form != constraint.IRI && form != constraint.Resource {
			return otherKindOfTerm
		}
	case constraint.Datatype, constraint.WellFormed:
		return otherKindOfTerm
	case constraint.OneOf:
		return "IN fixes the values."
	case constraint.AntiKey:
		return "An anti-key needs two instances."
	case constraint.Query:
		return "A USER rule can say anything."
	case constraint.Domain, constraint.HasType, constraint.Inclusion, constraint.Key, constraint.ForeignKey, constraint.NonEmpty, constraint.AtMostOne:
	}
	if _, properties := constraint.Vocabulary(rule.Requirement); slices.Contains(properties, rdf.Type) {
		return "The rule uses rdf:type as an ordinary property."
	}
	return ""
}

const otherKindOfTerm = "A literal or a blank node is demanded, where other rules may demand another kind of term."
