// Package xsd knows the lexical spaces of the XSD 1.1 boolean, numeric, date,
// time, duration and binary types: https://www.w3.org/TR/xmlschema11-2/
//
// Each type is stated twice: as code for the checker, and as a pattern with
// bounds for SPARQL. A test holds the two against each other.
package xsd

import (
	"strconv"
	"strings"

	"rddplayground/internal/rdf"
)

// Type is the lexical space of one datatype.
type Type struct {
	// Valid reports whether a lexical form is well formed and in range.
	Valid func(lexical string) bool
	// Pattern is a regular expression for the whole form, without anchors.
	Pattern string
	// Min and Max are bounds that the pattern leaves unchecked, or empty.
	Min, Max string
	// Example is a valid form, and Expectation says what valid forms look like.
	Example, Expectation string
}

// Lookup finds a datatype by its IRI. It is nil for one whose forms are not checked.
func Lookup(datatype string) *Type {
	name, ok := strings.CutPrefix(datatype, rdf.XSD)
	if !ok {
		return nil
	}
	return types[name]
}

// Datatypes lists the IRIs that Lookup knows, in no order.
func Datatypes() (iris []string) {
	for name := range types {
		iris = append(iris, rdf.XSD+name)
	}
	return iris
}

const (
	decimalPattern = `[+-]?([0-9]+([.][0-9]*)?|[.][0-9]+)`
	yearPattern    = `-?([1-9][0-9]{3,}|0[0-9]{3})`
	monthPattern   = `(0[1-9]|1[0-2])`
	dayPattern     = `(0[1-9]|[12][0-9]|3[01])`
	// Every day of the year but 29 February.
	monthDayPattern = `(` + monthPattern + `-(0[1-9]|1[0-9]|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31)`
	leapYearPattern = `-?([1-9][0-9]*)?([0-9]{2}(0[48]|[2468][048]|[13579][26])|([02468][048]|[13579][26])00)`
	datePattern     = `(` + yearPattern + `-` + monthDayPattern + `|` + leapYearPattern + `-02-29)`
	timePattern     = `(([01][0-9]|2[0-3]):[0-5][0-9]:[0-5][0-9]([.][0-9]+)?|24:00:00([.]0+)?)`
	zonePattern     = `(Z|[+-]((0[0-9]|1[0-3]):[0-5][0-9]|14:00))`

	secondsPattern   = `[0-9]+([.][0-9]+)?S`
	clockPattern     = `T([0-9]+H([0-9]+M)?(` + secondsPattern + `)?|[0-9]+M(` + secondsPattern + `)?|` + secondsPattern + `)`
	dayTimePattern   = `([0-9]+D(` + clockPattern + `)?|` + clockPattern + `)`
	yearMonthPattern = `([0-9]+Y([0-9]+M)?|[0-9]+M)`

	base64Char    = `[A-Za-z0-9+/] ?`
	base64Pattern = `(((` + base64Char + `){4})*((` + base64Char + `){3}[A-Za-z0-9+/]|(` + base64Char +
		`){2}[AEIMQUYcgkosw048] ?=|` + base64Char + `[AQgw] ?= ?=))?`
)

var floating = &Type{
	Valid: isFloat, Pattern: `(` + decimalPattern + `([eE][+-]?[0-9]+)?|[+-]?INF|NaN)`,
	Example: "0.0", Expectation: "a number such as 1.5 or 2e10, or INF, -INF or NaN",
}

var types = map[string]*Type{
	"boolean": {Valid: isBoolean, Pattern: `(true|false|1|0)`, Example: "false", Expectation: "true, false, 1 or 0"},
	"decimal": {Valid: isDecimal, Pattern: decimalPattern, Example: "0.0", Expectation: "digits with at most one point, such as 12.50"},
	"float":   floating,
	"double":  floating,

	"integer":            unbounded("", "", `[+-]?[0-9]+`, "0", "a whole number"),
	"nonNegativeInteger": unbounded("0", "", `([+]?[0-9]+|-0+)`, "0", "a whole number from 0 up"),
	"positiveInteger":    unbounded("1", "", `[+]?0*[1-9][0-9]*`, "1", "a whole number from 1 up"),
	"nonPositiveInteger": unbounded("", "0", `(-[0-9]+|[+]?0+)`, "0", "a whole number from 0 down"),
	"negativeInteger":    unbounded("", "-1", `-0*[1-9][0-9]*`, "-1", "a whole number from -1 down"),
	"long":               bounded("-9223372036854775808", "9223372036854775807"),
	"int":                bounded("-2147483648", "2147483647"),
	"short":              bounded("-32768", "32767"),
	"byte":               bounded("-128", "127"),
	"unsignedLong":       bounded("0", "18446744073709551615"),
	"unsignedInt":        bounded("0", "4294967295"),
	"unsignedShort":      bounded("0", "65535"),
	"unsignedByte":       bounded("0", "255"),

	"date":          calendar("Y-M-Dz", datePattern, "2000-01-01", "a day that exists"),
	"dateTime":      calendar("Y-M-DTtz", datePattern+"T"+timePattern, "2000-01-01T00:00:00", "a day that exists and a time"),
	"dateTimeStamp": calendar("Y-M-DTtZ", datePattern+"T"+timePattern, "2000-01-01T00:00:00Z", "a day that exists, a time and a time zone"),
	"time":          calendar("tz", timePattern, "00:00:00", "a time"),
	"gYear":         calendar("Yz", yearPattern, "2000", "a year"),
	"gYearMonth":    calendar("Y-Mz", yearPattern+"-"+monthPattern, "2000-01", "a year and a month"),
	"gMonth":        calendar("--Mz", "--"+monthPattern, "--01", "a month"),
	"gMonthDay":     calendar("--M-Dz", "--("+monthDayPattern+"|02-29)", "--01-01", "a day of the year"),
	"gDay":          calendar("---Dz", "---"+dayPattern, "---01", "a day of the month"),

	"duration":          duration("YMD", "HMS", "("+yearMonthPattern+dayTimePattern+"?|"+dayTimePattern+")", "P1Y2M3DT4H"),
	"yearMonthDuration": duration("YM", "", yearMonthPattern, "P1Y2M"),
	"dayTimeDuration":   duration("D", "HMS", dayTimePattern, "P3DT4H"),

	"hexBinary":    {Valid: isHexBinary, Pattern: `([0-9a-fA-F]{2})*`, Example: "00", Expectation: "pairs of hexadecimal digits"},
	"base64Binary": {Valid: isBase64, Pattern: base64Pattern, Example: "AA==", Expectation: "Base64 with its padding"},
}

func unbounded(least, most, pattern, example, expectation string) *Type {
	return &Type{Valid: integerBetween(least, most), Pattern: pattern, Example: example, Expectation: expectation}
}

// bounded limits the digits in the pattern, so that no store overflows when it compares.
func bounded(least, most string) *Type {
	return &Type{
		Valid: integerBetween(least, most), Pattern: `[+-]?0*[0-9]{1,` + strconv.Itoa(len(most)) + `}`, Min: least, Max: most,
		Example: "0", Expectation: "a whole number from " + least + " to " + most,
	}
}

func calendar(layout, pattern, example, what string) *Type {
	pattern += zonePattern
	if strings.HasSuffix(layout, "z") {
		pattern += "?"
	}
	return &Type{
		Valid:   func(lexical string) bool { return matchesLayout(lexical, layout) },
		Pattern: pattern, Example: example, Expectation: what + ", written like " + example,
	}
}

func duration(dateUnits, timeUnits, pattern, example string) *Type {
	return &Type{
		Valid:   func(lexical string) bool { return isDuration(lexical, dateUnits, timeUnits) },
		Pattern: "-?P" + pattern, Example: example, Expectation: "a duration written like " + example,
	}
}
