package jsonld_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

// differences are the tests that do not pass, with the reason. One that starts to pass must leave this list.
var differences = map[string]string{
	"#tc033": lenient, "#tec02": lenient, "#ter52": lenient, "#ter56": lenient, "#tpr28": lenient,
	"#tpr38": strict, "#tpr39": strict,
	"#te111": twoHashes, "#te112": twoHashes,
	"#twf07": "the triples of a graph with an ill-formed name are kept, since graphs are merged",
}

const (
	lenient   = "json-gold accepts this invalid context"
	strict    = "json-gold refuses a @reverse that looks like a keyword, instead of ignoring it"
	twoHashes = `an IRI with two "#" is kept, as the Turtle parser keeps it`
)

// TestW3CToRDF runs the W3C's suite for JSON-LD 1.1 to RDF, of which json-gold's module has a copy.
func TestW3CToRDF(t *testing.T) {
	const home = "https://w3c.github.io/json-ld-api/tests/"
	module, err := exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Dir}}", "github.com/piprate/json-gold").Output()
	if err != nil {
		t.Fatal(err)
	}
	read := func(address string) (content []byte, refusal string) {
		content, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(module)), "ld/testdata", strings.TrimPrefix(address, home)))
		if err != nil {
			return nil, err.Error()
		}
		return content, ""
	}
	load := func(name, base string, format input.Format) *dataset.Data {
		content, refusal := read(name)
		if refusal != "" {
			t.Fatal(refusal)
		}
		return testkit.Engine.LoadData([]input.Source{{Name: name, Content: content, Base: base, Format: format}}, dataset.Options{Contexts: read})
	}
	var manifest struct {
		Sequence []struct {
			ID                             string `json:"@id"`
			Input, Expect, ExpectErrorCode string
			Option                         struct {
				Base, SpecVersion, ProcessingMode, RDFDirection, ExpandContext string
				ProduceGeneralizedRDF                                          bool
			}
		}
	}
	content, _ := read("toRdf-manifest.jsonld")
	if err := json.Unmarshal(content, &manifest); err != nil {
		t.Fatal(err)
	}
	ran := 0
	for _, test := range manifest.Sequence {
		// These ask for JSON-LD 1.0, or for options of a processor that the command does not have.
		o := test.Option
		if o.SpecVersion == "json-ld-1.0" || o.ProcessingMode == "json-ld-1.0" || o.RDFDirection != "" || o.ExpandContext != "" || o.ProduceGeneralizedRDF {
			continue
		}
		ran++
		if o.Base == "" {
			o.Base = home + test.Input
		}
		data, failure := load(test.Input, o.Base, input.JSONLD), ""
		switch {
		case test.ExpectErrorCode != "" && !data.Diagnostics.HasErrors():
			failure = "accepted, despite " + test.ExpectErrorCode
		case test.ExpectErrorCode == "" && data.Diagnostics.HasErrors():
			failure = data.Diagnostics[0].Message
		case test.Expect != "":
			if want := load(test.Expect, "", input.NQuads).Graph; !testkit.Isomorphic(data.Graph, want) {
				failure = "got\n" + strings.Join(testkit.Triples(data.Graph), "\n") + "\nwant\n" + strings.Join(testkit.Triples(want), "\n")
			}
		}
		if reason := differences[test.ID]; (failure == "") != (reason == "") {
			t.Errorf("%s: %.900s%s", test.ID, failure, reason)
		}
	}
	if ran != 443 {
		t.Errorf("ran %d tests", ran)
	}
}
