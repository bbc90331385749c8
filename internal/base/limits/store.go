package limits

const (
	// AnswerBytes bounds one answer of a SPARQL store.
	AnswerBytes = 64 << 20
	// EvidenceRows bounds the rows that are read to list the violations of one rule in a store.
	EvidenceRows = 1_000_000
)
