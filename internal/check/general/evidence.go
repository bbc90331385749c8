package general

import (
	"slices"

	"rddplayground/internal/constraint"
	"rddplayground/internal/rdf/graph"
)

// mostQuestions bounds how far Explain follows a failure, which recursive shapes can carry through a whole graph.
const mostQuestions = 100

// Explain tells why the condition fails for a node. Its own values that are wrong, too many or too few are the terms.
// The evidence has one walk to each of those, and then what is wrong with them in turn.
func (e *evaluator) Explain(node graph.ID) (terms []graph.ID, evidence []graph.Ref) {
	failures := []question{{e.checked, node}}
	asked := map[question]bool{failures[0]: true}
	// Walks share their beginnings, which are shown once.
	shown := map[*value]bool{}
	for i := 0; i < len(failures) && i < mostQuestions; i++ {
		failure := failures[i]
		show := func(v value) {
			if failure.node == node {
				terms = append(terms, v.node)
			}
			first := len(evidence)
			for step := &v; step != nil && !shown[step]; step = step.before {
				shown[step] = true
				if t := step.last; t.subject != graph.None {
					evidence = append(evidence, e.g.Find(t.subject, t.predicate, t.object).Ref)
				}
			}
			slices.Reverse(evidence[first:])
		}
		if failure.faults != nil {
			for _, v := range failure.faults(failure.node) {
				show(v)
			}
		}
		e.eachInput(failure.predicate, failure.node, func(operand *predicate, at value) bool {
			holds, lacksValues := e.holds(operand, at.node), failure.path != nil && !failure.atMostFail
			if failure.path != nil && holds == lacksValues {
				show(at)
			}
			if next := (question{operand, at.node}); !holds && !lacksValues && !asked[next] {
				asked[next], failures = true, append(failures, next)
			}
			return true
		})
	}
	return constraint.Distinct(terms), constraint.Distinct(evidence)
}
