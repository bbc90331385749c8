package rdfxml

import (
	"encoding/xml"
	"regexp"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

const quoted = `"[^"]*"?|'[^']*'?`

var (
	// declaration matches the parts of a DOCTYPE. Comments and quoted text are among them, so that what they hold is passed over.
	// One that is not closed runs to the end, so that no text is searched twice.
	declaration = regexp.MustCompile(`(?s)<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|<!(?:ENTITY|ATTLIST)\s(?:[^"'>]|` + quoted + `)*>?|` + quoted + `|%[^\s;"'<%]+;`)
	entityParts = regexp.MustCompile(`^<!ENTITY\s+(%\s+)?([^\s"']+)\s+("[^"]*"|'[^']*'|SYSTEM|PUBLIC)`)
	reference   = regexp.MustCompile(`&[^\s&;<>"']+;`)
	predefined  = map[string]bool{"lt": true, "gt": true, "amp": true, "apos": true, "quot": true}
)

type entity struct {
	// written is the text between the quotes. An external entity has none.
	written  string
	external bool
	span     source.Span

	expanding, expanded bool
	value               string
}

// entities expands those that a file declares in its own DOCTYPE. Nothing outside the file is ever read.
type entities struct {
	*tokens
	declared map[string]*entity
}

// doctype gives the decoder the entities that the rest of the file uses, if together they stay within the limit.
func (t *tokens) doctype(span source.Span) {
	if t.sawRoot || t.decoder.Entity != nil || !strings.HasPrefix(t.File.Slice(span), "<!DOCTYPE") {
		t.Stop(diag.Syntax, span, "a declaration can stand only in the one DOCTYPE before the first element")
		return
	}
	e := &entities{t, map[string]*entity{}}
	for _, match := range declaration.FindAllStringIndex(t.File.Slice(span), -1) {
		e.declare(source.Span{Start: span.Start + match[0], End: span.Start + match[1]})
	}
	t.decoder.Entity = map[string]string{}
	for at := span.End; len(e.declared) > 0 && !t.Stopped; {
		use, found := nextReference(t.File.Text, at)
		if at = use.End; !found {
			break
		}
		if name := t.File.Text[use.Start+1 : use.End-1]; e.declared[name] != nil {
			t.decoder.Entity[name] = e.use(name, use, 0)
		}
	}
}

// nextReference finds the next "&name;" outside comments and CDATA sections.
func nextReference(text string, from int) (use source.Span, found bool) {
	for at := from; at < len(text); at++ {
		switch rest := text[at:]; {
		case rest[0] == '&':
			if n := strings.IndexAny(rest[1:], "&;<"+space); n > 0 && rest[n+1] == ';' {
				return source.Span{Start: at, End: at + n + 2}, true
			}
		case rest[0] != '<':
		case strings.HasPrefix(rest, "<!--"):
			at += through(rest, 4, "-->") - 1
		case strings.HasPrefix(rest, "<![CDATA["):
			at += through(rest, 9, "]]>") - 1
		case strings.HasPrefix(rest, "<?"):
			at += through(rest, 2, "?>") - 1
		}
	}
	return use, false
}

// through is the length of text up to the end of the first closer after its opening.
func through(text string, opening int, closer string) int {
	if i := strings.Index(text[opening:], closer); i >= 0 {
		return opening + i + len(closer)
	}
	return len(text)
}

func (e *entities) declare(span source.Span) {
	text := e.File.Slice(span)
	switch parts := entityParts.FindStringSubmatch(text); {
	case text[0] == '%':
		e.Stop(diag.ExternalEntity, span, "parameter entities are not expanded, so what this one declares is unknown").
			Note("Write its declarations into the DOCTYPE itself.")
	case strings.HasPrefix(text, "<!ATTLIST") && strings.ContainsAny(text, `"'`):
		e.Stop(diag.NotSupported, span, "default values of attributes are not supported, and the data would be incomplete without them").
			Note("Write the attributes out on their elements.")
	case parts == nil && strings.HasPrefix(text, "<!ENTITY"):
		e.Stop(diag.Syntax, span, `expected a name and its "text" after ENTITY`)
	case parts != nil && parts[1] == "" && e.declared[parts[2]] == nil && !predefined[parts[2]]:
		value := parts[3]
		e.declared[parts[2]] = &entity{written: value[1 : len(value)-1], external: value == "SYSTEM" || value == "PUBLIC", span: span}
	}
}

// use is the text that a reference stands for, charged to the budget.
func (e *entities) use(name string, at source.Span, depth int) string {
	declared := e.declared[name]
	switch {
	case e.Stopped, declared.expanded:
	case declared.external:
		e.Stop(diag.ExternalEntity, at, "the entity &"+diag.Clip(name, 40)+"; is external, and external entities are never read").
			Note("Put its text into the file itself.")
	case declared.expanding:
		e.Stop(diag.Syntax, declared.span, "the entity &"+diag.Clip(name, 40)+"; refers to itself")
	case depth > limits.EntityNesting:
		e.Stop(diag.Limit, at, "entities refer to each other deeper than the limit of "+diag.Number(limits.EntityNesting))
	default:
		declared.expanding = true
		declared.value = e.expand(declared, at, depth)
		declared.expanded = true
	}
	if !e.spendBytes(len(declared.value), at, "the entities") {
		return ""
	}
	return declared.value
}

// expand follows https://www.w3.org/TR/xml/#intern-replacement: character references are
// replaced where an entity is declared, and the result is read as XML where it is used.
func (e *entities) expand(declared *entity, at source.Span, depth int) string {
	replacement := reference.ReplaceAllStringFunc(declared.written, character)
	if strings.Contains(replacement, "<") {
		e.Stop(diag.NotSupported, declared.span, "an entity that holds markup is not supported").Note("Write the elements out where it is used.")
	}
	inner := map[string]string{}
	for _, use := range reference.FindAllString(replacement, -1) {
		if name := use[1 : len(use)-1]; e.declared[name] != nil {
			inner[name] = e.use(name, at, depth+1)
		}
	}
	if e.Stopped || replacement == "" {
		return ""
	}
	decoder := xml.NewDecoder(strings.NewReader(replacement))
	decoder.Entity = inner
	raw, err := decoder.RawToken()
	if err != nil {
		e.Stop(diag.Syntax, declared.span, `this entity has a stray "&", or refers to an entity that the file does not declare`)
		return ""
	}
	return string(raw.(xml.CharData))
}

// character is what "&#…;" stands for. Any other reference stays.
func character(reference string) string {
	digits, isNumber := strings.CutPrefix(reference[1:len(reference)-1], "#")
	base := 10
	if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
		digits, base = hex, 16
	}
	if code, err := strconv.ParseUint(digits, base, 21); isNumber && err == nil {
		return string(rune(code))
	}
	return reference
}
