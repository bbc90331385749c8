package limits

// An inferred description stays within what can be checked and edited.
const (
	// InferredClasses bounds its classes. Those with the most instances are kept.
	InferredClasses = 1000
	// InferredProperties bounds the properties of one class. The most used are kept.
	InferredProperties = 200
	// InferredEntries bounds those of all classes together.
	InferredEntries = 10_000
	// InferredBytes bounds the names in it, written out in full.
	InferredBytes = 2 << 20
)
