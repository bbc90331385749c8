package jsonld

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/rdf/syntax/sink"
)

// scalar is https://www.w3.org/TR/json-ld11-api/#value-expansion
func (r *reader) scalar(s *scope, term string, v *value) item {
	definition := s.definition(term)
	switch datatype := definition.Type; {
	case v.kind == text && datatype == "@id":
		return newItem(r.identified(s, v.text, v), v, true)
	case v.kind == text && datatype == "@vocab":
		return newItem(r.named(s, v.text, v), v, true)
	case datatype != "" && !ld.IsKeyword(datatype):
		return newItem(r.typed(v, datatype), v, false)
	case v.kind != text:
		return newItem(r.typed(v, ""), v, false)
	}
	language := s.Values.Language
	if definition.HasLanguage {
		language = *cmp.Or(definition.Language, new(string))
	}
	r.noteDirection(s, definition, v)
	return newItem(r.tagged(v, language), v, false)
}

func (r *reader) noteDirection(s *scope, term *ld.TermDefinition, at *value) {
	if term.HasDirection && term.Direction != nil || !term.HasDirection && s.Values.Direction != "" {
		r.loseDirection(at)
	}
}

func (r *reader) loseDirection(at *value) {
	r.lose(at, "this text was read without its @direction, which RDF 1.1 cannot hold", "")
}

// literal reads an object with "@value". It is not present if that is null.
func (r *reader) literal(s *scope, found keywords) (id graph.ID, present bool) {
	v, datatype, language, direction := found["@value"], found["@type"], found["@language"], found["@direction"]
	switch {
	case datatype != nil && (datatype.kind != text || language != nil || direction != nil):
		r.invalid(datatype, "the @type of a value must be one string, without @language or @direction beside it")
	case datatype != nil && s.vocabulary(datatype.text) == "@json":
		return r.jsonLiteral(v), true
	case v.kind == null:
	case v.kind >= array:
		r.invalid(v, "@value must be a string, a number, true, false or null")
	case language != nil && v.kind != text:
		r.invalid(v, "only a string can have a @language")
	case datatype != nil:
		return r.typed(v, r.termIRI(s, datatype.text, datatype)), true
	default:
		if direction != nil {
			r.loseDirection(direction)
		}
		if language != nil {
			return r.tagged(v, language.text), true
		}
		return r.typed(v, ""), true
	}
	return graph.None, false
}

// tagged is a plain string if the language is empty.
func (r *reader) tagged(v *value, language string) graph.ID {
	if language != "" && !rdf.IsLanguageTag(language) {
		r.loseTriples(v, "this text was left out, since "+sink.Quote(language)+" is not a language tag, such as en or de-CH")
		return graph.None
	}
	return r.Term(rdf.Term{Kind: rdf.Literal, Value: v.text, Datatype: rdf.XSDString, Language: strings.ToLower(language)})
}

// typed is https://www.w3.org/TR/json-ld11-api/#object-to-rdf-conversion. Without a datatype, that of the JSON value is taken.
func (r *reader) typed(v *value, datatype string) graph.ID {
	lexical, natural := v.text, rdf.XSDString
	switch v.kind {
	case boolean:
		natural = rdf.XSDBoolean
	case number:
		lexical, natural = canonicalNumber(v.text, datatype == rdf.XSDDouble)
	}
	datatype = cmp.Or(datatype, natural)
	if fault := sink.IRIFault(datatype); fault != "" {
		r.Error(diag.BadLiteral, v.mark(), "the datatype "+fault)
		return graph.None
	}
	if datatype == rdf.LangString {
		r.Error(diag.BadLiteral, v.mark(), "a literal of datatype rdf:langString is written with @language, not with @type")
	}
	return r.Term(rdf.NewLiteral(lexical, datatype))
}

// canonicalNumber keeps all digits of a whole number, even where a double would round them.
func canonicalNumber(written string, asDouble bool) (lexical, datatype string) {
	n, _ := strconv.ParseFloat(written, 64) // infinite if out of range
	switch {
	case math.IsInf(n, 0):
		return strings.Replace(strings.TrimPrefix(fmt.Sprint(n), "+"), "Inf", "INF", 1), rdf.XSDDouble
	case asDouble || n != math.Trunc(n) || math.Abs(n) >= 1e21:
		mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(n, 'E', -1, 64), "E")
		if !strings.Contains(mantissa, ".") {
			mantissa += ".0"
		}
		power, _ := strconv.Atoi(exponent)
		return mantissa + "E" + strconv.Itoa(power), rdf.XSDDouble
	case n == 0:
		return "0", rdf.XSDInteger
	case strings.ContainsAny(written, ".eE"):
		return strconv.FormatFloat(n, 'f', 0, 64), rdf.XSDInteger
	}
	return written, rdf.XSDInteger
}

func (r *reader) jsonLiteral(v *value) graph.ID {
	var out strings.Builder
	writeCanonical(&out, v)
	return r.Term(rdf.NewLiteral(out.String(), rdf.NS+"JSON"))
}

// writeCanonical is https://www.rfc-editor.org/rfc/rfc8785
func writeCanonical(out *strings.Builder, v *value) {
	switch v.kind {
	case text:
		writeQuoted(out, v.text)
	case number:
		n, _ := strconv.ParseFloat(v.text, 64)
		shortest, _ := json.Marshal(cmp.Or(n, 0)) // -0 becomes 0; what is out of range stays as written
		out.WriteString(cmp.Or(string(shortest), v.text))
	case array, object:
		brackets, parts := "[]", slices.Clone(v.parts)
		if v.kind == object {
			brackets = "{}"
			slices.SortStableFunc(parts, func(a, b value) int {
				return slices.Compare(utf16.Encode([]rune(a.key)), utf16.Encode([]rune(b.key)))
			})
		}
		out.WriteByte(brackets[0])
		for i := range parts {
			if i > 0 {
				out.WriteByte(',')
			}
			if v.kind == object {
				writeQuoted(out, parts[i].key)
				out.WriteByte(':')
			}
			writeCanonical(out, &parts[i])
		}
		out.WriteByte(brackets[1])
	default:
		out.WriteString(v.text)
	}
}

func writeQuoted(out *strings.Builder, text string) {
	out.WriteByte('"')
	for _, c := range text {
		if short := strings.IndexRune("\"\\\n\r\t\b\f", c); short >= 0 {
			out.WriteString(`\` + `"\nrtbf`[short:short+1])
		} else if c < ' ' {
			fmt.Fprintf(out, `\u%04x`, c)
		} else {
			out.WriteRune(c)
		}
	}
	out.WriteByte('"')
}
