package rdfxml

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

var (
	inText      = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#xD;")
	inAttribute = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\t", "&#x9;", "\n", "&#xA;", "\r", "&#xD;")
)

// literal reads the rest of an element as exclusive canonical XML with comments: https://www.w3.org/TR/xml-exc-c14n/
func (t *tokens) literal() string {
	var out strings.Builder
	t.writeContent(&out, map[string]string{"xml": xmlNamespace})
	return out.String()
}

// writeContent is given the namespaces that the elements around it have written.
func (t *tokens) writeContent(out *strings.Builder, written map[string]string) {
	for next := t.next(); next.kind != end; next = t.next() {
		switch next.kind {
		case characters:
			out.WriteString(inText.Replace(next.text))
		case remark:
			out.WriteString(next.text)
		default:
			t.writeElement(out, next.element, written)
		}
	}
}

func (t *tokens) writeElement(out *strings.Builder, e *element, written map[string]string) {
	needed := map[string]string{e.prefix: e.namespace}
	for _, a := range e.attributes {
		if a.prefix != "" {
			needed[a.prefix] = a.namespace
		}
	}
	out.WriteString("<" + e.String())
	for _, prefix := range slices.Sorted(maps.Keys(needed)) {
		if outer := written[prefix]; outer != needed[prefix] {
			out.WriteString(strings.TrimSuffix(" xmlns:"+prefix, ":") + `="` + inAttribute.Replace(needed[prefix]) + `"`)
			t.spendBytes(len(needed[prefix]), e.tag, "the namespaces in XML literals")
			written[prefix] = needed[prefix]
			defer func() { written[prefix] = outer }()
		}
	}
	slices.SortFunc(e.attributes, func(a, b attribute) int {
		return cmp.Or(strings.Compare(a.namespace, b.namespace), strings.Compare(a.local, b.local))
	})
	for _, a := range e.attributes {
		out.WriteString(" " + a.String() + `="` + inAttribute.Replace(a.value) + `"`)
	}
	out.WriteString(">")
	t.writeContent(out, written)
	out.WriteString("</" + e.String() + ">")
}
