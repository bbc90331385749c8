package limits

// Reasoning about a description is undecidable, so it stops at these. A step is about one look at a stored fact.
const (
	// SatisfiabilitySteps bounds the search for examples and conflicts, for all classes together.
	SatisfiabilitySteps = 20_000_000
	// ExplanationSteps bounds each of the later jobs: trimming the conflicts, the
	// example of all classes at once, and the search for implied constraints.
	ExplanationSteps = 4_000_000
	// ExampleNodes bounds the nodes that one example makes up.
	ExampleNodes = 2500

	// SpelledOutCount bounds a MIN or MAX that TPTP spells out, with a clause for each pair of values.
	SpelledOutCount = 50
	// ClosedWorldAxioms bounds the axioms that stand for all CWA keywords together in description logic.
	ClosedWorldAxioms = 100_000
)
