package rdfxml

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/sink"
)

const (
	xmlNamespace = "http://www.w3.org/XML/1998/namespace"
	space        = " \t\r\n"
)

// name is that of an element or an attribute.
type name struct{ prefix, local, namespace string }

func (n name) iri() string { return n.namespace + n.local }

func (n name) String() string {
	if n.prefix == "" {
		return n.local
	}
	return n.prefix + ":" + n.local
}

type attribute struct {
	name
	value string
	span  source.Span
}

// element is a start tag. Its attributes leave out the declarations of namespaces.
type element struct {
	name
	attributes []attribute
	tag        source.Span
	// outer are the bindings that its declarations hide.
	outer []rdf.Prefix
}

type tokenKind uint8

const (
	// end is an end tag, the end of the file, and all that comes after an error that stops reading.
	end tokenKind = iota
	start
	characters
	// remark is a comment or a processing instruction, which counts only in an XML literal.
	remark
)

type token struct {
	kind    tokenKind
	span    source.Span
	element *element
	text    string
}

func (t *token) isBlank() bool {
	return t.kind == remark || t.kind == characters && strings.Trim(t.text, space) == ""
}

// tokens adds to encoding/xml what RDF needs of it: places, namespaces with their prefixes, and entities.
type tokens struct {
	*sink.Sink
	decoder *xml.Decoder
	// skipped is the length of the XML declaration, which the decoder does not see.
	skipped    int
	open       []*element
	namespaces map[string]string
	sawRoot    bool
	// expanded counts the bytes that entities, and the namespaces in XML literals, have added to the text.
	expanded int64
}

func newTokens(s *sink.Sink) *tokens {
	t := &tokens{Sink: s, namespaces: map[string]string{"xml": xmlNamespace}}
	// The text is decoded already, so the encoding that the declaration names no longer holds.
	if text := s.File.Text; strings.HasPrefix(text, "<?xml ") && strings.Contains(text, "?>") {
		t.skipped = strings.Index(text, "?>") + 2
	}
	t.decoder = xml.NewDecoder(strings.NewReader(s.File.Text[t.skipped:]))
	t.decoder.CharsetReader = func(_ string, in io.Reader) (io.Reader, error) { return in, nil }
	return t
}

func (t *tokens) offset() int { return t.skipped + int(t.decoder.InputOffset()) }

// spendBytes counts added bytes, and stops if they pass the limit.
func (t *tokens) spendBytes(bytes int, at source.Span, what string) bool {
	if t.expanded += int64(bytes); t.expanded > limits.EntityBytes+limits.EntityBytesPerByte*int64(len(t.File.Text)) {
		t.Stop(diag.Limit, at, what+" expand to more than the limit of "+diag.Number(limits.EntityBytes>>20)+" MiB plus "+
			diag.Number(limits.EntityBytesPerByte)+" times the size of the file")
	}
	return !t.Stopped
}

func (t *tokens) next() token {
	for !t.Stopped {
		from := t.offset()
		raw, err := t.decoder.RawToken()
		span := source.Span{Start: from, End: t.offset()}
		switch raw := raw.(type) {
		case nil:
			t.fail(err, span)
			return token{span: span}
		case xml.StartElement:
			if e := t.enter(raw, span); !t.Stopped {
				return token{kind: start, span: span, element: e}
			}
		case xml.EndElement:
			t.leave(raw, span)
			return token{span: span}
		case xml.CharData:
			return token{kind: characters, span: span, text: string(raw)}
		case xml.Comment:
			return token{kind: remark, span: span, text: "<!--" + string(raw) + "-->"}
		case xml.ProcInst:
			return token{kind: remark, span: span, text: "<?" + strings.TrimSuffix(raw.Target+" "+string(raw.Inst), " ") + "?>"}
		case xml.Directive:
			t.doctype(span)
		}
	}
	return token{}
}

func (t *tokens) fail(err error, read source.Span) {
	text := t.File.Text
	at := source.Span{Start: max(read.End-1, read.Start), End: read.End}
	for at.Start > read.Start && text[at.Start]&0xC0 == 0x80 {
		at.Start--
	}
	for at.End < len(text) && text[at.End]&0xC0 == 0x80 {
		at.End++
	}
	syntax, isSyntax := errors.AsType[*xml.SyntaxError](err)
	switch ampersand := strings.LastIndexByte(t.File.Slice(read), '&'); {
	case errors.Is(err, io.EOF) && len(t.open) > 0:
		e := t.open[len(t.open)-1]
		t.Stop(diag.Syntax, e.tag, "the file ends before this element is closed by </"+e.String()+">")
	case errors.Is(err, io.EOF):
	case !isSyntax:
		t.Stop(diag.Syntax, at, "this is not well-formed XML: "+diag.Clip(strings.TrimPrefix(err.Error(), "xml: "), 200))
	case strings.HasPrefix(syntax.Msg, "invalid character entity") && ampersand >= 0:
		at.Start = read.Start + ampersand
		t.Stop(diag.Syntax, at, sink.Quote(t.File.Slice(at))+" is not an entity that this file declares").
			Note(`A plain "&" is written &amp;. Entities are declared in the file's own DOCTYPE; an external DTD is never read.`)
	default:
		t.Stop(diag.Syntax, at, "this is not well-formed XML: "+diag.Clip(syntax.Msg, 200))
	}
}

func (t *tokens) enter(raw xml.StartElement, tag source.Span) *element {
	e := &element{tag: tag}
	if t.open, t.sawRoot = append(t.open, e), true; len(t.open) > limits.Nesting {
		t.TooDeep(tag, "elements")
	}
	from := tag.Start
	for _, a := range raw.Attr {
		span, quoted := t.attributeAfter(from)
		if from = span.End; strings.ContainsAny(quoted, "\t\r\n") {
			a.Value = t.normalised(quoted)
		}
		switch {
		case a.Name.Space == "xmlns":
			t.bind(e, a.Name.Local, a.Value, span)
		case a.Name == xml.Name{Local: "xmlns"}:
			t.bind(e, "", a.Value, span)
		default:
			e.attributes = append(e.attributes, attribute{name{prefix: a.Name.Space, local: a.Name.Local}, a.Value, span})
		}
	}
	e.name = t.resolve(name{prefix: raw.Name.Space, local: raw.Name.Local}, tag)
	seen := map[xml.Name]bool{}
	for i := range e.attributes {
		a := &e.attributes[i]
		if a.prefix != "" {
			a.name = t.resolve(a.name, a.span)
		}
		key := xml.Name{Space: a.namespace, Local: a.local}
		if seen[key] {
			t.Stop(diag.Syntax, a.span, "this element has the attribute "+a.String()+" twice")
		}
		seen[key] = true
	}
	return e
}

// attributeAfter finds the next attribute of a tag that the decoder has accepted.
func (t *tokens) attributeAfter(offset int) (span source.Span, quoted string) {
	text := t.File.Text
	equals := offset + strings.IndexByte(text[offset:], '=')
	opening := equals + strings.IndexAny(text[equals:], `"'`)
	span.End = opening + strings.IndexByte(text[opening+1:], text[opening]) + 2
	span.Start = offset + strings.LastIndexAny(strings.TrimRight(text[offset:equals], space), space) + 1
	return span, text[opening:span.End]
}

var toSpaces = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ")

// normalised reads a value again with spaces for its line breaks and tabs, which encoding/xml
// leaves in: https://www.w3.org/TR/xml/#AVNormalize
func (t *tokens) normalised(quoted string) string {
	decoder := xml.NewDecoder(strings.NewReader("<a b=" + toSpaces.Replace(quoted) + ">"))
	decoder.Entity = t.decoder.Entity
	if raw, err := decoder.RawToken(); err == nil {
		return raw.(xml.StartElement).Attr[0].Value
	}
	return ""
}

func (t *tokens) bind(e *element, prefix, namespace string, at source.Span) {
	if len(namespace) > limits.NamespaceBytes {
		t.Stop(diag.Limit, at, "a namespace can be at most "+diag.Number(limits.NamespaceBytes)+" bytes long")
	}
	e.outer = append(e.outer, rdf.Prefix{Name: prefix, IRI: t.namespaces[prefix]})
	if _, known := t.namespaces[prefix]; !known && rdf.IsPrefixName(prefix) && rdf.IsWritableIRI(namespace) {
		t.Prefixes = append(t.Prefixes, rdf.Prefix{Name: prefix, IRI: namespace})
	}
	t.namespaces[prefix] = namespace
}

func (t *tokens) resolve(n name, at source.Span) name {
	if n.namespace = t.namespaces[n.prefix]; n.namespace == "" && n.prefix != "" {
		t.Stop(diag.UndeclaredPrefix, at, "the prefix "+diag.Clip(n.prefix, 40)+": is not declared").
			Note("Declare it on this element or on one around it: xmlns:" + diag.Clip(n.prefix, 40) + `="…"`)
	}
	return n
}

func (t *tokens) leave(raw xml.EndElement, tag source.Span) {
	if len(t.open) == 0 {
		t.Stop(diag.Syntax, tag, "this end tag closes no element")
		return
	}
	e := t.open[len(t.open)-1]
	if t.open = t.open[:len(t.open)-1]; raw.Name != (xml.Name{Space: e.prefix, Local: e.local}) {
		t.Stop(diag.Syntax, tag, "expected </"+e.String()+">, to close the element on line "+diag.Number(t.File.Position(e.tag.Start).Line))
	}
	for _, binding := range e.outer {
		t.namespaces[binding.Name] = binding.IRI
	}
}

// skipTo moves on until no more than depth elements are open.
func (t *tokens) skipTo(depth int) {
	for len(t.open) > depth && !t.Stopped {
		t.next()
	}
}
