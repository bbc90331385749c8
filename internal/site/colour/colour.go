// Package colour marks up code with the classes that the playground's editors use.
package colour

import (
	"html/template"
	"regexp"
	"strings"

	"rddplayground/internal/base/source"
)

// token is a pattern and its class. If the pattern has a group, the token ends with that group.
type token struct {
	pattern *regexp.Regexp
	class   string
}

func tokens(classesAndPatterns ...string) (list []token) {
	for i := 0; i < len(classesAndPatterns); i += 2 {
		list = append(list, token{regexp.MustCompile(`^(?:` + classesAndPatterns[i+1] + `)`), classesAndPatterns[i]})
	}
	return list
}

// Knows reports whether a language can be coloured.
func Knows(language string) bool {
	_, ok := languages[language]
	return ok
}

// Code colours a text, and wraps the marked spans in <mark>.
func Code(language, text string, marked ...source.Span) template.HTML {
	type style struct {
		class  string
		marked bool
	}
	styles := make([]style, len(text))
	for at := 0; at < len(text); {
		length, class := next(languages[language], text[at:])
		for end := at + length; at < end; at++ {
			styles[at].class = class
		}
	}
	for _, span := range marked {
		for at := span.Start; at < min(span.End, len(text)); at++ {
			styles[at].marked = true
		}
	}

	var out strings.Builder
	for start, end := 0, 0; start < len(text); start = end {
		for end < len(text) && styles[end] == styles[start] {
			end++
		}
		run := template.HTMLEscapeString(text[start:end])
		if class := styles[start].class; class != "" {
			run = `<span class="syntax-` + class + `">` + run + `</span>`
		}
		if styles[start].marked {
			run = "<mark>" + run + "</mark>"
		}
		out.WriteString(run)
	}
	return template.HTML(out.String())
}

func next(language []token, text string) (length int, class string) {
	for _, t := range language {
		if match := t.pattern.FindStringSubmatchIndex(text); match != nil {
			return match[len(match)-1], t.class
		}
	}
	return 1, ""
}
