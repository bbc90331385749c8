package reason

import (
	"slices"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf"
	"rddplayground/internal/reason/chase"
)

// maxClauses is the most rules that one sentence tells.
const maxClauses = 7

func (a *analyzer) explainUnknown() string {
	text := "Neither an example nor a conflict was found within the budget. An example may need more nodes than were tried, or infinitely many"
	if slices.ContainsFunc(a.Description.Rules, func(rule *constraint.Rule) bool {
		_, is := rule.Requirement.(constraint.Query)
		return is
	}) {
		text += ", or values chosen to suit a USER rule"
	}
	return text + "."
}

func (a *analyzer) explainClasses() {
	unsatisfiable := map[string]*Class{}
	for _, class := range a.Classes {
		if class.Status != Unsatisfiable {
			continue
		}
		unsatisfiable[class.IRI] = class
		var assumed []string
		if slices.Contains(class.laws, chase.Assumption) {
			assumed = []string{class.IRI}
		}
		proof := a.trim(&chase.Proof{Rules: class.Conflict, Laws: class.laws}, func(uses func(int) bool, effort chase.Effort) chase.Answer {
			return a.prover.Populate(assumed, uses, effort, nil)
		})
		class.Conflict, class.laws = a.closedWorldsLast(proof.Rules), proof.Laws
	}
	unknown := a.explainUnknown()
	for _, class := range a.Classes {
		switch class.Status {
		case Unknown:
			class.Explanation = unknown
		case Unsatisfiable:
			class.Explanation = a.explain(class, unsatisfiable)
		}
	}
}

// closedWorldsLast orders a conflict for reading: such a rule applies from the first triple on, but clashes at the end.
func (a *analyzer) closedWorldsLast(conflict []int) []int {
	var first, last []int
	for _, index := range conflict {
		requirement := a.Description.Rules[index].Requirement
		_, closesTypes := requirement.(constraint.ClosedTypes)
		if _, closed := requirement.(constraint.Closed); closed || closesTypes {
			last = append(last, index)
		} else {
			first = append(first, index)
		}
	}
	return append(first, last...)
}

func (a *analyzer) explain(class *Class, unsatisfiable map[string]*Class) string {
	names := a.Description.Names
	opening := "No " + names.IRI(class.IRI) + " can exist: "
	if !slices.Contains(class.laws, chase.Assumption) {
		opening = "No graph at all is consistent: "
	} else if own, needed := a.dependsOn(class, unsatisfiable); needed != "" {
		return opening + butLast(append(a.clauses(own), "no "+names.IRI(needed)+" can exist")) + "."
	}
	sentence := opening + butLast(a.clauses(class.Conflict))
	for _, law := range class.laws {
		sentence += lawClauses[law]
	}
	return sentence + "."
}

var lawClauses = map[chase.Law]string{
	chase.SubjectsAreResources: "; a literal cannot have a type or any other property",
	chase.VocabularyCounts:     "; the classes and properties that a graph uses are IRIs in it too",
	chase.FourBooleans:         "; xsd:boolean has only the literals true, false, 1 and 0",
}

// dependsOn finds an unsatisfiable class whose conflict is a part of this one, and
// proves that the rest of the rules demand an instance of it.
func (a *analyzer) dependsOn(class *Class, unsatisfiable map[string]*Class) (own []int, needed string) {
	all := a.Description.Rules
	for _, index := range class.Conflict {
		classes, _ := constraint.Vocabulary(all[index].Requirement)
		for _, iri := range classes {
			other := unsatisfiable[iri]
			if a.budget--; a.budget <= 0 || other == nil || len(other.Conflict) >= len(class.Conflict) {
				continue
			}
			a.budget -= len(class.Conflict) * len(other.Conflict) / 16
			own = slices.DeleteFunc(slices.Clone(class.Conflict), func(rule int) bool { return slices.Contains(other.Conflict, rule) })
			if len(own)+len(other.Conflict) != len(class.Conflict) {
				continue
			}
			// Every instance has a type, so this rule says that there is none.
			rest := []*constraint.Rule{{Target: constraint.Instances{Class: iri}, Requirement: constraint.MaxCount{Path: constraint.Property(rdf.Type)}}}
			for _, rule := range own {
				rest = append(rest, all[rule])
			}
			answer := chase.New((&constraint.Description{Rules: rest}).Axioms()).Populate([]string{class.IRI}, everyRule, a.within(quickSearches[1]), nil)
			if a.budget -= answer.Steps + 100*len(rest); answer.Proof != nil {
				return own, iri
			}
		}
	}
	return nil, ""
}

func (a *analyzer) clauses(conflict []int) (clauses []string) {
	for i, index := range conflict {
		if skipped := len(conflict) - maxClauses + 1; skipped < 2 || i < maxClauses-2 || i == len(conflict)-1 {
			clauses = append(clauses, clause(a.Description.Rules[index], a.Description.Names))
		} else if i == maxClauses-2 {
			clauses = append(clauses, diag.Number(skipped)+" more rules carry this on")
		}
	}
	return clauses
}

// clause is a rule's English for the middle of a sentence.
func clause(rule *constraint.Rule, names *rdf.Names) string {
	simple, _ := rule.Simple()
	if _, is := simple.Form.(constraint.ClosedTypes); is {
		return "CWA CLASSES forbids every type that has no CLASS definition"
	}
	if _, is := simple.Form.(constraint.Closed); is && simple.Class == "" {
		return "CWA PROPERTIES forbids every property that it does not name"
	}
	text := diag.Clip(strings.TrimSuffix(rule.English(names), "."), 200)
	text = strings.ToLower(text[:1]) + text[1:]
	if from := rule.Sources[0]; from.InheritedFrom != "" || from.ImpliedBy != "" {
		text += " (" + from.How(names) + ")"
	}
	return text
}

// butLast writes "a, but b" and "a, b, and c, but d".
func butLast(clauses []string) string {
	last := len(clauses) - 1
	switch last {
	case 0:
		return clauses[0]
	case 1:
		return clauses[0] + ", but " + clauses[1]
	}
	return strings.Join(clauses[:last-1], ", ") + ", and " + clauses[last-1] + ", but " + clauses[last]
}
