package limits

// The bounds on gzip, XML, JSON-LD and inference.
const (
	// UnpackedBytes bounds what a gzip file holds.
	UnpackedBytes = 64 << 20
	// UnpackedPerByte is added for each of its bytes. RDF packs about 10 to 50 times, and a bomb about 1,000 times.
	UnpackedPerByte = 200

	// EntityBytes and EntityBytesPerByte bound in the same way what the entities of an XML file expand to.
	EntityBytes        = 16 << 20
	EntityBytesPerByte = 10
	// EntityNesting bounds entities that refer to each other.
	EntityNesting = 32

	// ContextBytes bounds a JSON-LD context, and ContextDocuments the remote ones that a file can draw in.
	ContextBytes     = 8 << 20
	ContextDocuments = 64
	// ContextTerms bounds the definitions in one context.
	ContextTerms = 50_000
	// ContextNesting bounds remote contexts that name each other, and terms that are defined through each other.
	ContextNesting = 16
	// ContextSteps and ContextStepsPerByte bound the work on a file's contexts. A step is about one term copied.
	ContextSteps        = 5_000_000
	ContextStepsPerByte = 2

	// Inferred and InferredPerTriple bound the triples that RDFS adds.
	Inferred          = 2_000_000
	InferredPerTriple = 20
	// InferenceSteps and InferenceStepsPerTriple bound its work. A step is one conclusion, new or not.
	InferenceSteps          = 50_000_000
	InferenceStepsPerTriple = 200
)
