package blocks

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"rddplayground/internal/engine"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
)

// Texts are a description and its data.
type Texts struct {
	Description string `json:"description"`
	Data        string `json:"data"`
	// Entail is "rdfs" or empty.
	Entail string `json:"entail,omitempty"`
}

// Check runs the engine.
func (t Texts) Check() *engine.Result {
	description := complete.Engine().LoadDescription(input.Source{Name: "description.rdd", Content: []byte(t.Description)})
	data := complete.Engine().LoadData([]input.Source{{Name: "data.ttl", Content: []byte(t.Data)}}, dataset.Options{Elsewhere: description.Prefixes(), EntailRDFS: t.Entail != ""})
	return engine.Check(description, data)
}

// Texts reads the block's two texts from its sections, or from the folder that the option "from" names.
func (b *Block) Texts() Texts {
	folder, entail := b.Option("from"), b.Option("entail", "rdfs")
	if folder == "" {
		return Texts{b.Description(b.Required("description").Text()), b.Data(b.Required("data").Text()), entail}
	}
	read := func(name string) string {
		content, err := os.ReadFile(filepath.Join(b.page.Folder, folder, name))
		if err != nil {
			b.Failf(b.Line, "%v", err)
		}
		return strings.TrimRight(string(content), "\n")
	}
	return Texts{read("description.rdd"), read("data.ttl"), entail}
}

var exampleNamespace = rdf.Prefix{IRI: "http://example.org/"}

// Description declares ":" where a text uses it undeclared, so that authors need not.
func (b *Block) Description(text string) string {
	return declared(text, text, []rdf.Prefix{exampleNamespace})
}

// Data also declares those of rdf:, rdfs:, xsd: and owl: that the text or its edits use.
func (b *Block) Data(text string) string {
	uses := text
	for _, section := range b.sections {
		if strings.HasSuffix(section.Name, " data") {
			uses += "\n" + section.Text()
		}
	}
	return declared(text, uses, append([]rdf.Prefix{exampleNamespace}, rdf.Predeclared...))
}

func declared(text, uses string, prefixes []rdf.Prefix) string {
	prologue := ""
	for _, prefix := range prefixes {
		use := regexp.MustCompile(`(^|[\s(^])` + prefix.Name + `:\pL`)
		declaration := regexp.MustCompile(`(?i)prefix\s+` + prefix.Name + `:`)
		if use.MatchString(uses) && !declaration.MatchString(text) {
			prologue += "PREFIX " + prefix.Name + ": <" + prefix.IRI + ">\n"
		}
	}
	if prologue == "" || strings.HasPrefix(text, "PREFIX") {
		return prologue + text
	}
	return prologue + "\n" + text
}

var editNames = []string{"edit description", "edit data", "add description", "add data"}

// edited applies "-- edit data -- OLD => NEW" or "-- add data -- MORE", and likewise for the description.
func (b *Block) edited(texts Texts, edit *Section) Texts {
	verb, side, _ := strings.Cut(edit.Name, " ")
	text := &texts.Data
	if side == "description" {
		text = &texts.Description
	}
	if verb == "add" {
		*text += "\n" + edit.Text()
		return texts
	}
	old, replacement, found := strings.Cut(edit.Text(), " =>")
	if count := strings.Count(*text, old); !found {
		b.Failf(edit.Line, "write an edit as OLD => NEW")
	} else if count != 1 {
		b.Failf(edit.Line, "%q must occur once in the %s, but occurs %d times", old, side, count)
	}
	before, after, _ := strings.Cut(*text, old)
	replacement = strings.TrimPrefix(replacement, " ")
	if indented := strings.TrimRight(before, " "); replacement == "" && strings.HasSuffix(indented, "\n") && (after == "" || after[0] == '\n') {
		before = strings.TrimSuffix(indented, "\n") // a line that is emptied goes
	}
	*text = before + replacement + after
	return texts
}
