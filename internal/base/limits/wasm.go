//go:build wasm

package limits

// WebAssembly has 4 GiB of memory in all.
const (
	DataBytes     = 1280 << 20
	Triples       = 20_000_000
	ExpandedBytes = 512 << 20
	QueryMemory   = 512 << 20
)
