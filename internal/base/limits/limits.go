// Package limits holds the bounds past which input is refused. They lie far
// above real use, and keep hostile input from exhausting time, memory or stack.
package limits

const (
	// Nesting bounds [ ] and ( ) inside each other in Turtle.
	Nesting = 1000
	// NamespaceBytes bounds a prefix's IRI and the base, which every short name repeats.
	NamespaceBytes = 4096
	// Errors is how many errors one file reports before its parser stops.
	Errors = 100

	// DescriptionBytes bounds an RDD file.
	DescriptionBytes = 8 << 20
	// DescriptionNameBytes bounds its names together, written out in full.
	DescriptionNameBytes = 64 << 20
	// Rules bounds the rules of a description, inherited ones included.
	Rules = 100_000
	// RuleParts bounds the terms, sources and inheritance steps of all rules together.
	RuleParts = 2_000_000
	// Count bounds the number in MIN and MAX.
	Count = 1_000_000_000
	// KeyProperties bounds the properties of one key.
	KeyProperties = 64
	// PathSteps bounds the steps of one PATH or CHAIN.
	PathSteps = 256

	// SearchSteps bounds the search that paths and keys over many-valued
	// properties need. All other rules take linear time.
	SearchSteps = 500_000_000
	// SearchStepsPerTriple is added to that for each triple.
	SearchStepsPerTriple = 200
)
