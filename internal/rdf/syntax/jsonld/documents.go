package jsonld

import (
	"maps"
	"strconv"

	"github.com/piprate/json-gold/ld"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/sink"
)

// plain is a context as json-gold takes it. The contexts that it names get absolute addresses.
func (r *reader) plain(context *value, base string) any {
	if r.at = context; context.end-context.start > limits.ContextBytes {
		r.contextTooLarge()
		return nil
	}
	return r.convert(context, base, true)
}

func (r *reader) contextTooLarge() {
	r.Stop(diag.Limit, r.at.mark(), "this context is larger than the limit of "+diag.Number(limits.ContextBytes>>20)+" MiB")
}

func (r *reader) convert(v *value, base string, isAddress bool) any {
	if len(v.text) > limits.NamespaceBytes {
		r.Stop(diag.Limit, r.at.mark(), tooLong(contextIRI))
	}
	switch v.kind {
	case boolean:
		return v.text == "true"
	case number:
		n, _ := strconv.ParseFloat(v.text, 64) // infinite if out of range
		return n
	case text:
		if isAddress {
			return rdf.Resolve(base, v.text)
		}
		return v.text
	case array:
		items := make([]any, len(v.parts))
		for i := range v.parts {
			items[i] = r.convert(&v.parts[i], base, isAddress)
		}
		return items
	case object:
		members := make(map[string]any, len(v.parts))
		for i := range v.parts {
			member := &v.parts[i]
			members[member.key] = r.convert(member, base, member.key == "@context" || member.key == "@import")
		}
		return members
	}
	return nil
}

// flatten lists the parts of a context, with remote ones in the place of their addresses.
func (r *reader) flatten(local any, depth int) (parts []any) {
	items, isArray := local.([]any)
	if !isArray {
		items = []any{local}
	}
	for _, item := range items {
		address, isRemote := item.(string)
		switch r.spend(definitionSteps); {
		case r.Stopped:
			return nil
		case !isRemote:
			parts = append(parts, item)
		case depth == limits.ContextNesting:
			r.Stop(diag.Limit, r.at.mark(), "remote contexts name each other in a circle, or deeper than the limit of "+diag.Number(limits.ContextNesting))
		default:
			parts = append(parts, r.flatten(r.remote(address), depth+1)...)
		}
	}
	return parts
}

// withImport is a copy of some definitions, on top of those that they import.
func (r *reader) withImport(definitions map[string]any) map[string]any {
	address, imports := definitions["@import"].(string)
	if !imports {
		return maps.Clone(definitions)
	}
	imported, isMap := r.remote(address).(map[string]any)
	if !isMap || imported["@import"] != nil {
		r.Stop(diag.Syntax, r.at.mark(), "an imported context must be one object without an @import of its own")
		return nil
	}
	merged := maps.Clone(imported)
	maps.Copy(merged, definitions)
	delete(merged, "@import")
	return merged
}

// remote is the "@context" of the document at an address.
func (r *reader) remote(address string) any {
	if context, known := r.remotes[address]; known {
		return context
	}
	if len(r.remotes) == limits.ContextDocuments {
		r.Stop(diag.Limit, r.at.mark(), "this file names more remote contexts than the limit of "+diag.Number(limits.ContextDocuments))
	}
	if fault := sink.IRIFault(address); fault != "" {
		r.Stop(diag.BadIRI, r.at.mark(), "the context's address "+fault)
	}
	document := r.load(address)
	if document == nil {
		return nil
	}
	context := r.convert(document, address, true)
	for _, part := range ld.Arrayify(context) {
		if definitions, isMap := part.(map[string]any); isMap {
			delete(definitions, "@base") // only the data's own contexts can set it
		}
	}
	r.remotes[address] = context
	return context
}

func (r *reader) load(address string) *value {
	if r.Stopped {
		return nil
	}
	refuse := func(why string) *diag.Diagnostic {
		return r.Stop(diag.RemoteContext, r.at.mark(), "the context <"+diag.Clip(address, 300)+"> "+why)
	}
	content, refusal := []byte(nil), "Remote contexts cannot be used here. Put its definitions into the file."
	if r.Contexts != nil {
		content, refusal = r.Contexts(address)
	}
	if refusal != "" {
		refuse("is not in this file, and was not loaded").Note(refusal).Address = address
		return nil
	}
	if len(content) > limits.ContextBytes {
		r.contextTooLarge()
		return nil
	}
	file, undecodable := input.Decode(address, content)
	if undecodable != nil {
		refuse("cannot be read: " + undecodable.Message)
		return nil
	}
	document, fault := parseJSON(file.Text)
	if fault != nil {
		refuse("cannot be read: " + fault.message)
		return nil
	}
	context := document.member("@context")
	if context == nil {
		refuse(`is JSON without a "@context"`)
	}
	return context
}
