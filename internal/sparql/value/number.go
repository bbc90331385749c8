package value

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

// numberKind is in the order of promotion.
type numberKind uint8

const (
	notNumeric numberKind = iota
	integer
	decimal
	float
	double
)

const xsdFloat = rdf.XSD + "float"

var datatypeOf = [...]string{integer: rdf.XSDInteger, decimal: rdf.XSDDecimal, float: xsdFloat, double: rdf.XSDDouble}

func numericKind(datatype string) numberKind {
	local, isXSD := strings.CutPrefix(datatype, rdf.XSD)
	if !isXSD {
		return notNumeric
	}
	switch local {
	case "integer", "long", "int", "short", "byte", "unsignedLong", "unsignedInt", "unsignedShort", "unsignedByte",
		"nonNegativeInteger", "positiveInteger", "nonPositiveInteger", "negativeInteger":
		return integer
	case "decimal":
		return decimal
	case "float":
		return float
	case "double":
		return double
	}
	return notNumeric
}

// Number is an exact integer or decimal of any size, or a floating-point number.
type Number struct {
	kind numberKind
	// An exact number is small, unless it has a fraction or is too large for that.
	small    int64
	large    *big.Rat
	floating float64
}

// smallDigits keeps the sum of two small numbers within an int64.
const (
	smallDigits = 18
	smallBound  = 1e18
)

// Integer makes an xsd:integer.
func Integer(n int) Number { return Number{kind: integer, small: int64(n)} }

// Double makes an xsd:double.
func Double(f float64) Number { return Number{kind: double, floating: f} }

func floatingPoint(kind numberKind, f float64) Number {
	if kind == float {
		f = float64(float32(f))
	}
	return Number{kind: kind, floating: f}
}

// NumberOf reads a well-formed literal of a numeric datatype.
func NumberOf(t rdf.Term) (n Number, ok bool) {
	if n.kind = numericKind(t.Datatype); n.kind == notNumeric {
		return n, false
	}
	if n.kind <= decimal && len(t.Value) <= smallDigits {
		if small, isWhole := wholeNumber(t.Value); isWhole {
			n.small = small
			return n, t.Datatype == datatypeOf[n.kind] || xsd.Lookup(t.Datatype).Valid(t.Value)
		}
	}
	switch {
	case !xsd.Lookup(t.Datatype).Valid(t.Value):
		return n, false
	case n.kind >= float:
		// Out of range, ParseFloat gives the infinity that XSD asks for.
		n.floating, _ = strconv.ParseFloat(t.Value, n.bits())
		return n, true
	}
	checkDigits(len(t.Value))
	n.large, ok = new(big.Rat).SetString(t.Value)
	return n, ok
}

// wholeNumber spares the error that strconv.ParseInt would allocate for each decimal.
func wholeNumber(text string) (n int64, ok bool) {
	digits, negative := strings.CutPrefix(text, "-")
	for i := range len(digits) {
		if digits[i] < '0' || digits[i] > '9' {
			return 0, false
		}
		n = n*10 + int64(digits[i]-'0')
	}
	if negative {
		n = -n
	}
	return n, digits != ""
}

func checkDigits(digits int) {
	if digits > limits.QueryDigits {
		panic(&Refusal{diag.Limit, "the query calculates with a number of more digits than the limit of " + diag.Number(limits.QueryDigits)})
	}
}

func (n Number) bits() int {
	if n.kind == float {
		return 32
	}
	return 64
}

func (n Number) rational() *big.Rat {
	switch {
	case n.kind >= float:
		return new(big.Rat).SetFloat64(n.floating)
	case n.large != nil:
		return n.large
	}
	return new(big.Rat).SetInt64(n.small)
}

// as promotes a number to float or double.
func (n Number) as(kind numberKind) float64 {
	switch {
	case n.kind >= float:
		return floatingPoint(kind, n.floating).floating
	case n.large == nil && kind == float:
		return float64(float32(n.small))
	case n.large == nil:
		return float64(n.small)
	case kind == float:
		f, _ := n.large.Float32()
		return float64(f)
	}
	f, _ := n.large.Float64()
	return f
}

func (n Number) isNaN() bool    { return math.IsNaN(n.floating) }
func (n Number) isFinite() bool { return !n.isNaN() && !math.IsInf(n.floating, 0) }
func (n Number) isTrue() bool   { return !n.isNaN() && n.compare(Integer(0)) != 0 }

// compare promotes both to one type, and puts NaN first.
func (n Number) compare(m Number) int {
	switch kind := max(n.kind, m.kind); {
	case kind >= float:
		return cmp.Compare(n.as(kind), m.as(kind))
	case n.large == nil && m.large == nil:
		return cmp.Compare(n.small, m.small)
	}
	return n.rational().Cmp(m.rational())
}

// Term spells the number in its canonical form.
func (n Number) Term() rdf.Term {
	text := n.plain()
	if n.kind >= float && n.isFinite() {
		text = n.scientific()
	} else if n.kind == decimal && !strings.Contains(text, ".") {
		text += ".0"
	}
	return rdf.NewLiteral(text, datatypeOf[n.kind])
}

// plain has no exponent, and no point unless there is a fraction.
func (n Number) plain() string {
	switch {
	case n.isNaN():
		return "NaN"
	case math.IsInf(n.floating, 1):
		return "INF"
	case math.IsInf(n.floating, -1):
		return "-INF"
	case n.kind >= float:
		return strconv.FormatFloat(n.floating, 'f', -1, n.bits())
	case n.large == nil:
		return strconv.FormatInt(n.small, 10)
	}
	digits, _ := n.large.FloatPrec()
	return n.large.FloatString(digits)
}

func (n Number) scientific() string {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(n.floating, 'E', -1, n.bits()), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	power, _ := strconv.Atoi(exponent)
	return mantissa + "E" + strconv.Itoa(power)
}
