// Package swar looks at text eight bytes at a time. Go has no SIMD on
// WebAssembly, and its own routines go byte by byte there.
package swar

import "math/bits"

const (
	ones  = 0x0101010101010101
	highs = 0x8080808080808080
)

// Load reads s[i:i+8] as one little-endian word.
func Load(s string, i int) uint64 {
	s = s[i : i+8]
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// Below flags the bytes less than c, which is at most 128. Like all masks
// here, it is exact up to its first flag and may flag too much after it.
func Below(word uint64, c byte) uint64 { return (word - ones*uint64(c)) &^ word & highs }

// Above flags the bytes greater than c, which is at most 127.
func Above(word uint64, c byte) uint64 { return ((word + ones*uint64(127-c)) | word) & highs }

// Is flags the bytes equal to c.
func Is(word uint64, c byte) uint64 { return Below(word^(ones*uint64(c)), 1) }

// Between flags exactly the bytes from low to high, which are ASCII.
func Between(word uint64, low, high byte) uint64 {
	ascii := word &^ highs
	return (ascii + ones*uint64(128-low)) &^ (ascii + ones*uint64(127-high)) &^ word & highs
}

// Others flags the bytes that an exact mask does not.
func Others(mask uint64) uint64 { return mask ^ highs }

// Set turns on the given bits in every byte.
func Set(word uint64, c byte) uint64 { return word | ones*uint64(c) }

// First is the index of the first flagged byte.
func First(mask uint64) int { return bits.TrailingZeros64(mask) >> 3 }

// Equal reports whether a == b.
func Equal(a, b string) bool {
	n := len(a)
	if n != len(b) {
		return false
	}
	if n < 8 {
		return a == b
	}
	for i := 0; i < n-8; i += 8 {
		if Load(a, i) != Load(b, i) {
			return false
		}
	}
	return Load(a, n-8) == Load(b, n-8)
}

// Mix folds one word into a hash.
func Mix(hash, word uint64) uint64 {
	hash = (hash ^ word) * 0x9E3779B97F4A7C15
	return hash ^ hash>>29
}

// Hash is a fast hash of s, well spread in its upper half.
func Hash(s string, seed uint64) uint64 {
	n := len(s)
	hash := Mix(seed, uint64(n))
	var last uint64
	if n < 8 {
		for i := range n {
			last = last<<8 | uint64(s[i])
		}
	} else {
		for i := 0; i < n-8; i += 8 {
			hash = Mix(hash, Load(s, i))
		}
		last = Load(s, n-8)
	}
	return Mix(hash, last) * 0xD6E8FEB86659FD93
}
