package diag

import (
	"strconv"
	"strings"
)

// Closest finds the candidate that word is most likely a slip for, whatever the case.
func Closest(word string, candidates []string) (best string, found bool) {
	if len(word) > 40 {
		return "", false
	}
	least := min(len(word)/3, 2) + 1
	word = strings.ToLower(word)
	for _, candidate := range candidates {
		if max(len(candidate)-len(word), len(word)-len(candidate)) >= least {
			continue
		}
		if d := distance(word, strings.ToLower(candidate)); d < least {
			best, least, found = candidate, d, true
		}
	}
	return best, found
}

// distance counts insertions, deletions, replacements and swaps of neighbours.
func distance(a, b string) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := 1; i <= len(a); i++ {
		older, above, row = above, row, older
		row[0] = i
		for j := 1; j <= len(b); j++ {
			replace := above[j-1]
			if a[i-1] != b[j-1] {
				replace++
			}
			row[j] = min(replace, above[j]+1, row[j-1]+1)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				row[j] = min(row[j], older[j-2]+1)
			}
		}
	}
	return row[len(b)]
}

// Number writes a count with thousands separators.
func Number(n int) string {
	digits := strconv.Itoa(n)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Plural writes "1 rule" or "2 rules".
func Plural(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return Number(n) + " " + noun
}

// Series writes "a", "a or b", "a, b or c".
func Series(items []string, conjunction string) string {
	last := len(items) - 1
	if last < 1 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:last], ", ") + " " + conjunction + " " + items[last]
}

// Clip shortens text to about the given number of characters.
func Clip(text string, characters int) string {
	for i := range text {
		if characters--; characters < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// Brief puts a piece of source on one short line, to be quoted in a sentence.
func Brief(text string) string { return Clip(strings.Join(strings.Fields(text), " "), 100) }

// Hex writes n in upper-case hexadecimal with at least the given number of digits.
func Hex(n, digits int) string {
	hex := strings.ToUpper(strconv.FormatInt(int64(n), 16))
	return strings.Repeat("0", max(digits-len(hex), 0)) + hex
}
