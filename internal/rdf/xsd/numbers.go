package xsd

import (
	"cmp"
	"slices"
	"strings"
)

// Booleans are the well-formed lexical forms of xsd:boolean.
var Booleans = [...]string{"true", "false", "1", "0"}

func isBoolean(s string) bool { return slices.Contains(Booleans[:], s) }

// leadingDigits splits s after its leading digits.
func leadingDigits(s string) (digits, rest string) {
	n := 0
	for n < len(s) && s[n] >= '0' && s[n] <= '9' {
		n++
	}
	return s[:n], s[n:]
}

func unsigned(s string) string {
	if s != "" && (s[0] == '+' || s[0] == '-') {
		return s[1:]
	}
	return s
}

func isInteger(s string) bool {
	digits, rest := leadingDigits(unsigned(s))
	return digits != "" && rest == ""
}

func isDecimal(s string) bool {
	whole, rest := leadingDigits(unsigned(s))
	fraction, rest := leadingDigits(strings.TrimPrefix(rest, "."))
	return rest == "" && (whole != "" || fraction != "")
}

func isFloat(s string) bool {
	if i := strings.IndexAny(s, "eE"); i >= 0 {
		return isDecimal(s[:i]) && isInteger(s[i+1:])
	}
	return isDecimal(s) || unsigned(s) == "INF" || s == "NaN"
}

// integerBetween takes "" for no bound.
func integerBetween(least, most string) func(string) bool {
	return func(s string) bool {
		return isInteger(s) && (least == "" || compareIntegers(s, least) >= 0) && (most == "" || compareIntegers(s, most) <= 0)
	}
}

// compareIntegers works on the digits, so that no number is too long.
func compareIntegers(a, b string) int {
	signA, a := signAndDigits(a)
	signB, b := signAndDigits(b)
	return cmp.Or(cmp.Compare(signA, signB), signA*cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b)))
}

func signAndDigits(s string) (sign int, digits string) {
	switch digits = strings.TrimLeft(unsigned(s), "0"); {
	case digits == "":
		return 0, ""
	case s[0] == '-':
		return -1, digits
	}
	return 1, digits
}

func isHexBinary(s string) bool {
	return len(s)%2 == 0 && strings.Trim(s, "0123456789abcdefABCDEF") == ""
}

// isBase64 allows single spaces between the characters, and wants unused bits to be zero.
func isBase64(s string) bool {
	const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"
	if strings.HasPrefix(s, " ") || strings.HasSuffix(s, " ") || strings.Contains(s, "  ") {
		return false
	}
	s = strings.ReplaceAll(s, " ", "")
	data := strings.TrimRight(s, "=")
	padding := len(s) - len(data)
	if len(s)%4 != 0 || padding > 2 || strings.Trim(data, alphabet) != "" {
		return false
	}
	return padding == 0 || strings.IndexByte(alphabet, data[len(data)-1])%(1<<(2*padding)) == 0
}
