package jsonld

import (
	"encoding/json"
	"errors"
	"strings"
	"unicode/utf8"
	"unsafe"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// kind is the sort of a JSON value.
type kind uint8

const (
	null kind = iota
	boolean
	number
	text
	array
	object
)

// value is JSON with its places and its order, both of which encoding/json forgets.
type value struct {
	kind kind
	// from is where the key starts for a member of an object, and else the same as start.
	from, start, end uint32
	key              string
	// text is a string, or else a number or a boolean as written.
	text string
	// parts are the items of an array or the members of an object.
	parts []value
}

// mark is what to underline: the key with a plain value, or with the bracket that opens any other.
func (v *value) mark() source.Span {
	if v.kind >= array {
		return source.Span{Start: int(v.from), End: int(v.start) + 1}
	}
	return source.Span{Start: int(v.from), End: int(v.end)}
}

// items are those of an array, or else the value alone.
func (v *value) items() []value {
	if v.kind == array {
		return v.parts
	}
	return []value{*v}
}

func (v *value) member(key string) *value {
	for i := range v.parts {
		if v.kind == object && v.parts[i].key == key {
			return &v.parts[i]
		}
	}
	return nil
}

// fault is an error that has no file yet.
type fault struct {
	code    diag.Code
	message string
	at      source.Span
}

// scanner reads JSON that is known to be valid.
type scanner struct {
	text string
	at   int
	// open holds the parts of the arrays and objects being read, so that each gets a slice of just its size.
	open  []value
	fault *fault
}

func parseJSON(content string) (*value, *fault) {
	bytes := unsafe.Slice(unsafe.StringData(content), len(content))
	if json.Valid(bytes) {
		s := &scanner{text: content}
		root := s.value(0)
		return &root, s.fault
	}
	f := &fault{code: diag.Syntax, message: "this is not JSON"}
	if syntax, ok := errors.AsType[*json.SyntaxError](json.Unmarshal(bytes, new(json.RawMessage))); ok {
		start := max(int(syntax.Offset)-1, 0)
		for start > 0 && !utf8.RuneStart(content[start]) {
			start--
		}
		_, size := utf8.DecodeRuneInString(content[start:])
		if f.at = (source.Span{Start: start, End: start + size}); strings.Contains(syntax.Error(), "max depth") {
			return nil, tooDeep(f.at)
		}
		f.message += ": " + syntax.Error()
	}
	return nil, f
}

func tooDeep(at source.Span) *fault {
	return &fault{code: diag.Limit, at: at, message: "{ } and [ ] are nested deeper than the limit of " + diag.Number(limits.Nesting)}
}

func tooLong(what string) string {
	return what + " can be at most " + diag.Number(limits.NamespaceBytes) + " bytes long"
}

// peek skips white space and the separators, which valid JSON has only where they belong.
func (s *scanner) peek() byte {
	for c := s.text[s.at]; c <= ' ' || c == ',' || c == ':'; c = s.text[s.at] {
		s.at++
	}
	return s.text[s.at]
}

func (s *scanner) value(depth int) (v value) {
	first := s.peek()
	v.from, v.start = uint32(s.at), uint32(s.at)
	switch first {
	case '"':
		v.kind, v.text = text, s.string()
	case '[':
		v.kind, v.parts = array, s.parts(false, depth+1)
	case '{':
		v.kind, v.parts = object, s.parts(true, depth+1)
	default:
		for s.at < len(s.text) && s.text[s.at] > ' ' && !strings.ContainsRune(",]}", rune(s.text[s.at])) {
			s.at++
		}
		if v.text = s.text[v.start:s.at]; first == 't' || first == 'f' {
			v.kind = boolean
		} else if first != 'n' {
			v.kind = number
		}
	}
	v.end = uint32(s.at)
	return v
}

func (s *scanner) parts(withKeys bool, depth int) []value {
	if depth > limits.Nesting {
		s.fault = tooDeep(source.Span{Start: s.at, End: s.at + 1})
	}
	first := len(s.open)
	for s.at++; s.fault == nil && s.peek() != ']' && s.peek() != '}'; {
		from, key := s.at, ""
		if withKeys {
			key = s.string()
		}
		if len(key) > limits.NamespaceBytes {
			s.fault = &fault{diag.Limit, tooLong("a key"), source.Span{Start: from, End: s.at}}
		}
		part := s.value(depth)
		part.from, part.key = uint32(from), key
		s.open = append(s.open, part)
	}
	s.at++
	parts := append([]value(nil), s.open[first:]...)
	s.open = s.open[:first]
	return parts
}

func (s *scanner) string() (unquoted string) {
	start, escaped := s.at, false
	for s.at++; s.text[s.at] != '"'; s.at++ {
		if s.text[s.at] == '\\' {
			s.at, escaped = s.at+1, true
		}
	}
	if s.at++; !escaped {
		return s.text[start+1 : s.at-1]
	}
	_ = json.Unmarshal([]byte(s.text[start:s.at]), &unquoted) // it is valid
	return unquoted
}
