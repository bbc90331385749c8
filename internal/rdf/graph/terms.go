package graph

import (
	"math/rand/v2"
	"strconv"
	"unsafe"

	"rddplayground/internal/base/swar"
	"rddplayground/internal/rdf"
)

// ID stands for a term. IDs count up from 1 in the order in which terms first appear.
type ID uint32

// None is no term, and in particular one that the graph does not have.
const None ID = 0

// languageTag is the kind of the entries that hold tags. They are in no triple.
const languageTag = rdf.Literal + 1

// entry is a term without pointers: its text is a piece of a file or of a block of copies.
type entry struct {
	offset, length uint32
	// detail is a literal's datatype or language tag, or a blank node's file.
	detail ID
	chunk  uint32
}

const kindBits = 3

func (e *entry) kind() rdf.Kind { return rdf.Kind(e.chunk & (1<<kindBits - 1)) }

// Terms is the dictionary of a graph.
type Terms struct {
	entries paged[entry]
	// slots is an open hash table. Each holds the upper half of a hash and an ID.
	slots  []uint64
	seed   uint64
	chunks []string
	// file is the chunk being parsed, and block the one that takes copies.
	file, blockChunk uint32
	block            []byte
	copied           int
	files, anonymous int
	// firstFile has the first file that uses each label. It is nil where asking file by file is quick.
	firstFile map[string]int
}

func newTerms() Terms {
	// The seed keeps crafted input from colliding. No result depends on it.
	t := Terms{slots: make([]uint64, 256), seed: rand.Uint64(), chunks: []string{""}}
	t.entries.extend()
	return t
}

// Len is one more than the highest ID.
func (t *Terms) Len() int { return t.entries.length }

// Kind is the sort of a term.
func (t *Terms) Kind(id ID) rdf.Kind { return t.entries.at(uint32(id)).kind() }

// Value is an IRI, a lexical form, or a written label.
func (t *Terms) Value(id ID) string { return t.text(t.entries.at(uint32(id))) }

func (t *Terms) text(e *entry) string { return t.chunks[e.chunk>>kindBits][e.offset:][:e.length] }

// Datatype is None for anything but a literal without a language tag.
func (t *Terms) Datatype(id ID) ID {
	if e := t.entries.at(uint32(id)); e.kind() == rdf.Literal && t.Kind(e.detail) == rdf.IRI {
		return e.detail
	}
	return None
}

// HasLanguage reports whether a term is a literal with a language tag.
func (t *Terms) HasLanguage(id ID) bool { return t.Kind(id) == rdf.Literal && t.Datatype(id) == None }

// IsAnonymous reports whether a term is a blank node that was written without a label.
func (t *Terms) IsAnonymous(id ID) bool { return t.Kind(id) == rdf.Blank && t.Value(id) == "" }

// Term spells out an ID.
func (t *Terms) Term(id ID) rdf.Term {
	e := t.entries.at(uint32(id))
	term := rdf.Term{Kind: e.kind(), Value: t.text(e)}
	switch {
	case term.Kind == rdf.Blank:
		term.Value = t.label(id)
	case t.HasLanguage(id):
		term.Datatype, term.Language = rdf.LangString, t.Value(e.detail)
	case term.Kind == rdf.Literal:
		term.Datatype = t.Value(e.detail)
	}
	return term
}

// label is the written label, unless there is none or an earlier file has it too.
// Then it is one that no other node has.
func (t *Terms) label(id ID) string {
	e := t.entries.at(uint32(id))
	label := t.text(e)
	switch {
	case label == "":
		label = "anon" + strconv.Itoa(int(e.detail))
	case t.isWritten(label, int(e.detail)):
		label += "_file" + strconv.Itoa(int(e.detail)+1)
	default:
		return label
	}
	for t.HasLabel(label) {
		label += "_"
	}
	return label
}

// HasLabel reports whether any file has a blank node with a label.
func (t *Terms) HasLabel(label string) bool { return t.isWritten(label, t.files) }

func (t *Terms) isWritten(label string, files int) bool {
	if t.firstFile != nil {
		first, written := t.firstFile[label]
		return written && first < files
	}
	for file := range files {
		if t.find(rdf.Blank, label, ID(file)) != None {
			return true
		}
	}
	return false
}

func (t *Terms) indexLabels() {
	const fewFiles = 8
	if t.files <= fewFiles {
		return
	}
	t.firstFile = map[string]int{}
	for id := t.Len() - 1; id > 0; id-- {
		if e := t.entries.at(uint32(id)); e.kind() == rdf.Blank && e.length > 0 {
			t.firstFile[t.text(e)] = int(e.detail)
		}
	}
}

// LookupIRI is the ID of an IRI, or None.
func (t *Terms) LookupIRI(iri string) ID { return t.find(rdf.IRI, iri, None) }

// Lookup is the ID of an IRI or a literal, or None.
func (t *Terms) Lookup(term rdf.Term) ID {
	switch {
	case term.Kind == rdf.IRI:
		return t.LookupIRI(term.Value)
	case term.Language != "":
		return t.find(rdf.Literal, term.Value, t.find(languageTag, term.Language, None))
	}
	return t.find(rdf.Literal, term.Value, t.LookupIRI(term.Datatype))
}

func (t *Terms) find(kind rdf.Kind, text string, detail ID) ID {
	slot, _ := t.probe(kind, text, detail)
	return ID(*slot)
}

// probe finds the slot that holds a term, or the empty one that it belongs in.
func (t *Terms) probe(kind rdf.Kind, text string, detail ID) (slot *uint64, hash uint64) {
	hash = swar.Hash(text, t.seed+uint64(detail)<<32+uint64(kind)<<24) >> 32
	mask := uint64(len(t.slots) - 1)
	for i := hash & mask; ; i = (i + 1) & mask {
		slot = &t.slots[i]
		if *slot == 0 {
			return slot, hash
		}
		if *slot>>32 == hash {
			if e := t.entries.at(uint32(*slot)); e.kind() == kind && e.detail == detail && swar.Equal(t.text(e), text) {
				return slot, hash
			}
		}
	}
}

func (t *Terms) intern(kind rdf.Kind, text string, detail ID) ID {
	slot, hash := t.probe(kind, text, detail)
	if *slot != 0 {
		return ID(*slot)
	}
	id := ID(t.entries.length)
	chunk, offset := t.store(text)
	*t.entries.extend() = entry{offset, uint32(len(text)), detail, chunk<<kindBits | uint32(kind)}
	*slot = hash<<32 | uint64(id)
	if t.entries.length*10 > len(t.slots)*7 {
		t.rehash(len(t.slots) * 2)
	}
	return id
}

// store points into the file where text is a piece of it, and copies it otherwise.
func (t *Terms) store(text string) (chunk, offset uint32) {
	file := t.chunks[t.file]
	at := uintptr(unsafe.Pointer(unsafe.StringData(text))) - uintptr(unsafe.Pointer(unsafe.StringData(file)))
	if at < uintptr(len(file)) {
		return t.file, uint32(at)
	}
	if len(text) > cap(t.block)-len(t.block) {
		t.block = make([]byte, 0, max(len(text), min(max(t.copied, 1<<10), 1<<20)))
		t.blockChunk = uint32(len(t.chunks))
		t.chunks = append(t.chunks, unsafe.String(unsafe.SliceData(t.block), cap(t.block)))
	}
	offset = uint32(len(t.block))
	t.block = append(t.block, text...)
	t.copied += len(text)
	return t.blockChunk, offset
}

func (t *Terms) rehash(size int) {
	slots, mask := make([]uint64, size), uint64(size-1)
	for _, slot := range t.slots {
		if slot == 0 {
			continue
		}
		i := slot >> 32 & mask
		for slots[i] != 0 {
			i = (i + 1) & mask
		}
		slots[i] = slot
	}
	t.slots = slots
}
