package rdd

import "slices"

// Keyword is a keyword in upper case.
type Keyword string

// The keywords that start a constraint.
const (
	Total       Keyword = "TOTAL"
	Partial     Keyword = "PARTIAL"
	Functional  Keyword = "FUNCTIONAL"
	Min         Keyword = "MIN"
	Max         Keyword = "MAX"
	Domain      Keyword = "DOMAIN"
	Range       Keyword = "RANGE"
	Path        Keyword = "PATH"
	Chain       Keyword = "CHAIN"
	Subproperty Keyword = "SUBPROPERTY"
	In          Keyword = "IN"
	Key         Keyword = "KEY"
	Unique      Keyword = "UNIQUE"
	Foreign     Keyword = "FOREIGN"
	AntiKey     Keyword = "ANTIKEY"
)

// The range types.
const (
	IRI      Keyword = "IRI"
	BNode    Keyword = "BNODE"
	Resource Keyword = "RESOURCE"
	Literal  Keyword = "LITERAL"
)

var (
	blockKeywords      = []Keyword{"CLASS", "CLASSES", "PROPERTIES", "OWA", "CWA", "SINGLETON", "USER"}
	constraintKeywords = []Keyword{
		Total, Partial, Functional, Min, Max, Domain, Range, Path, Chain, Subproperty, In, Key, Unique, Foreign, AntiKey,
	}
	rangeTypes     = []Keyword{IRI, BNode, Resource, Literal}
	clauseKeywords = []Keyword{"POSC", "NEGC"}
)

// Keywords are all those of RDD. The editor's list is generated from them.
func Keywords() []Keyword {
	others := []Keyword{"PREFIX", "BASE", "SUBCLASS", "REFERENCES"}
	return slices.Concat(blockKeywords, constraintKeywords, rangeTypes, clauseKeywords, others)
}
