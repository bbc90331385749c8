package diag

// Code names a kind of diagnostic. Codes are public: programs match on them.
type Code string

// The codes, from reading bytes to checking rules.
const (
	Encoding         Code = "encoding"
	WrongFormat      Code = "wrong-format"
	SwappedFiles     Code = "swapped-files"
	Limit            Code = "limit"
	TooManyErrors    Code = "too-many-errors"
	Syntax           Code = "syntax"
	PastedCharacter  Code = "pasted-character"
	BadIRI           Code = "bad-iri"
	BadLiteral       Code = "bad-literal"
	UndeclaredPrefix Code = "undeclared-prefix"
	UnknownKeyword   Code = "unknown-keyword"
	RDF12            Code = "rdf-1.2"
	NotSupported     Code = "not-supported"
	Scope            Code = "variable-scope"
	KeyArity         Code = "key-arity"
	RemoteContext    Code = "remote-context"
	ExternalEntity   Code = "external-entity"
	Endpoint         Code = "endpoint"
	IncompleteAnswer Code = "incomplete-answer"
	StoreEquality    Code = "store-equality"
	SQL              Code = "sql"
	BadConstraint    Code = "bad-constraint"

	AmbiguousName     Code = "ambiguous-name"
	DuplicateClass    Code = "duplicate-class"
	NoRules           Code = "no-rules"
	NoTriples         Code = "no-triples"
	NamedGraphs       Code = "named-graphs"
	DroppedData       Code = "dropped-data"
	NamespaceMismatch Code = "namespace-mismatch"
	Incomparable      Code = "incomparable"
	TypeError         Code = "type-error"
	UnboundVariable   Code = "unbound-variable"
	QueryOmitted      Code = "query-omitted"
	NotExported       Code = "not-exported"
	NotImported       Code = "not-imported"
)
