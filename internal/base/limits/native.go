//go:build !wasm

package limits

const (
	// DataBytes bounds one data file. Offsets have 32 bits.
	DataBytes = 2<<30 - 1
	// Triples bounds the written triples of all files.
	Triples = 200_000_000
	// ExpandedBytes bounds the terms that are not in a file letter for letter.
	ExpandedBytes = 8 << 30
	// QueryMemory bounds the rows and terms that a query keeps for joining, grouping and sorting.
	QueryMemory = 4 << 30
)
