package check

import (
	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// StoreReport is what a store said of a description's rules.
type StoreReport struct {
	// Store stands where a file would. It is Placeless.
	Store *source.File
	// Triples is negative if the store did not count them.
	Triples int
	// Rules has an answer for each rule.
	Rules []StoreAnswer
	// Classes and Properties are those that the store uses, as far as they are known.
	Classes, Properties []rdf.Term
	Diagnostics         diag.List
}

// StoreAnswer is a rule's counts, and the first few of its violations.
type StoreAnswer struct {
	Outcome
	Witnesses []Witness
	// Context is triples that messages draw on, such as the types that a node has.
	Context []rdf.Triple
}

// Witness is a Finding in terms. The zero term is none.
type Witness struct {
	Focus, Other rdf.Term
	Terms        []rdf.Term
	Evidence     []rdf.Triple
	// Variables are those of a query, and Terms are then their values.
	Variables []string
}
