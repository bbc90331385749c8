package fromsql

import (
	"encoding/hex"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/xsd"
)

const (
	xsdDate      = rdf.XSD + "date"
	xsdTime      = rdf.XSD + "time"
	xsdDateTime  = rdf.XSD + "dateTime"
	xsdHexBinary = rdf.XSD + "hexBinary"
)

// typeWords follow https://www.w3.org/TR/r2rml/#natural-mapping, with the names of other dialects.
var typeWords = []struct{ datatype, words string }{
	{rdf.XSDInteger, "INT INTEGER TINYINT SMALLINT MEDIUMINT BIGINT INT2 INT4 INT8 INT16 INT32 INT64 SERIAL SMALLSERIAL BIGSERIAL"},
	{rdf.XSDDecimal, "NUMERIC NUM NUMBER DECIMAL DEC MONEY"},
	{rdf.XSDDouble, "REAL FLOAT FLOAT4 FLOAT8 DOUBLE"},
	{rdf.XSDBoolean, "BOOLEAN BOOL"},
	{xsdDate, "DATE"},
	{xsdTime, "TIME TIMETZ"},
	{xsdDateTime, "DATETIME DATETIME2 TIMESTAMP TIMESTAMPTZ"},
	{xsdHexBinary, "BLOB TINYBLOB MEDIUMBLOB LONGBLOB BINARY VARBINARY BYTEA"},
	{rdf.XSDString, "STRING UUID JSON"},
}

// hasTextAffinity follows https://www.sqlite.org/datatype3.html#determination_of_column_affinity
func hasTextAffinity(declared string) bool {
	has := func(part string) bool { return strings.Contains(fold(declared), part) }
	return !has("INT") && (has("CHAR") || has("CLOB") || has("TEXT"))
}

// datatypeOf is empty for a type that is missing or unknown: SQLite takes any words as one.
func datatypeOf(declared string) string {
	if hasTextAffinity(declared) {
		return rdf.XSDString
	}
	for word := range tokens(declared) {
		for _, known := range typeWords {
			if slices.Contains(strings.Fields(known.words), fold(word.raw)) {
				return known.datatype
			}
		}
	}
	return ""
}

// isRespelled is true of the types whose values SQL spells in several ways, and XSD in another.
func (c *column) isRespelled() bool { return c.datatype == xsdTime || c.datatype == xsdDateTime }

// term is the literal for a value that is not NULL. One that does not fit
// the column's type, as SQLite allows, has the datatype of what is stored.
func (c *column) term(value Value) rdf.Term {
	if form, fits := lexical(value, c.datatype); fits {
		return rdf.NewLiteral(form, c.datatype)
	}
	datatype := xsdHexBinary
	switch v := value.(type) {
	case int64:
		datatype = rdf.XSDInteger
	case float64:
		datatype = rdf.XSDDouble
	case string:
		if utf8.ValidString(v) {
			return rdf.NewLiteral(v, rdf.XSDString)
		}
		value = []byte(v)
	}
	form, _ := lexical(value, datatype)
	return rdf.NewLiteral(form, datatype)
}

// lexical is the canonical form of a value in a datatype, if it has one.
func lexical(value Value, datatype string) (form string, fits bool) {
	switch v := value.(type) {
	case int64:
		switch datatype {
		case rdf.XSDInteger, rdf.XSDDecimal:
			return strconv.FormatInt(v, 10), true
		case rdf.XSDBoolean:
			return strconv.FormatBool(v == 1), v == 0 || v == 1
		case rdf.XSDDouble:
			return double(float64(v)), v > -1<<53 && v < 1<<53
		}
	case float64:
		if v == 0 {
			v = 0 // SQL has one zero
		}
		switch datatype {
		case rdf.XSDDouble:
			return double(v), true
		case rdf.XSDDecimal:
			return strconv.FormatFloat(v, 'f', -1, 64), !math.IsInf(v, 0)
		}
	case string:
		switch datatype {
		case rdf.XSDString:
			return v, utf8.ValidString(v)
		case xsdDate:
			form = v
		case xsdTime:
			form = xsdTimeOf(v)
		case xsdDateTime:
			if day := len("2000-01-01"); len(v) > day && (v[day] == ' ' || v[day] == 'T') {
				form = v[:day] + "T" + xsdTimeOf(v[day+1:])
			}
		}
		return form, form != "" && xsd.Lookup(datatype).Valid(form)
	case []byte:
		return strings.ToUpper(hex.EncodeToString(v)), datatype == xsdHexBinary
	}
	return "", false
}

func double(v float64) string {
	if math.IsInf(v, 0) {
		return strings.TrimPrefix(strings.ToUpper(strconv.FormatFloat(v, 'E', -1, 64)), "+")
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'E', -1, 64), "E")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	power, _ := strconv.Atoi(exponent)
	return mantissa + "E" + strconv.Itoa(power)
}

// xsdTimeOf respells a time of day as XSD does. Its zone stays as it is.
func xsdTimeOf(text string) string {
	time, zone := text, ""
	if at := strings.IndexAny(text, "Z+-"); at >= 0 {
		time, zone = strings.TrimSuffix(text[:at], " "), text[at:]
	}
	if len(zone) == len("+01") {
		zone += ":00"
	}
	if len(time) == len("12:00") {
		time += ":00"
	}
	if strings.Contains(time, ".") {
		time = strings.TrimSuffix(strings.TrimRight(time, "0"), ".")
	}
	return time + zone
}
