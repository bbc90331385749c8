package value

import (
	"math"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
)

// like is a string with the language tag of another, which must be a string too.
func like(model rdf.Term, text string) rdf.Term {
	model.Value = text
	return provided(isText(model), model)
}

// compatible is https://www.w3.org/TR/sparql11-query/#func-arg-compatibility
func compatible(a, b rdf.Term) bool {
	return isText(a) && (isSimple(b) || b.Language != "" && a.Language == b.Language)
}

func textTest(test func(text, part string) bool) Function {
	return func(a []rdf.Term) rdf.Term {
		return provided(compatible(a[0], a[1]), Boolean(test(a[0].Value, a[1].Value)))
	}
}

func cut(side func(before, after string) string) Function {
	return func(a []rdf.Term) rdf.Term {
		result := String("")
		if before, after, found := strings.Cut(a[0].Value, a[1].Value); found {
			result = like(a[0], side(before, after))
		}
		return provided(compatible(a[0], a[1]), result)
	}
}

// upperCase also maps the one common letter whose capital is two letters.
func upperCase(text string) string { return strings.ReplaceAll(strings.ToUpper(text), "ß", "SS") }

// substring counts characters from 1: https://www.w3.org/TR/xpath-functions/#func-substring
func substring(a []rdf.Term) rdf.Term {
	bounds := [2]float64{0, math.Inf(1)}
	for i, argument := range a[1:] {
		n, ok := NumberOf(argument)
		if !ok {
			return Error
		}
		bounds[i] = n.round().as(double)
	}
	text, position := a[0].Value, 0.0
	from, to := len(text), len(text)
	for i := range text {
		if position++; position >= bounds[0]+bounds[1] {
			to = i
			break
		} else if position >= bounds[0] {
			from = min(from, i)
		}
	}
	return like(a[0], text[min(from, to):to])
}

func concatenate(a []rdf.Term) rdf.Term {
	var text strings.Builder
	model := String("")
	for i, part := range a {
		if !isText(part) {
			return Error
		}
		if i == 0 {
			model = part
		} else if part.Language != model.Language {
			model = String("")
		}
		Append(&text, part.Value)
	}
	return like(model, text.String())
}

// Append adds to a string that must stay within the limit.
func Append(text *strings.Builder, more string) {
	checkLength(text.Len() + len(more))
	text.WriteString(more)
}

func isAlphanumeric(r rune) bool { return r|0x20 >= 'a' && r|0x20 <= 'z' || r >= '0' && r <= '9' }

func percentEncoded(text string) string {
	var out strings.Builder
	for i := range len(text) {
		if c := text[i]; isAlphanumeric(rune(c)) || strings.IndexByte("-_.~", c) >= 0 {
			Append(&out, text[i:i+1])
		} else {
			Append(&out, "%"+diag.Hex(int(c), 2))
		}
	}
	return out.String()
}

func withLanguage(a []rdf.Term) rdf.Term {
	tag := strings.ToLower(a[1].Value)
	valid := isSimple(a[0]) && isSimple(a[1]) && tag >= "a"
	for part := range strings.SplitSeq(tag, "-") {
		valid = valid && part != "" && strings.TrimFunc(part, isAlphanumeric) == ""
	}
	return provided(valid, rdf.Term{Kind: rdf.Literal, Value: a[0].Value, Datatype: rdf.LangString, Language: tag})
}

func languageMatches(a []rdf.Term) rdf.Term {
	return provided(isSimple(a[0]) && isSimple(a[1]), Boolean(rdf.LanguageMatches(a[0].Value, a[1].Value)))
}
