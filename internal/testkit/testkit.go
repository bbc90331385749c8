// Package testkit is what the tests of several packages share. Only tests import it.
package testkit

import (
	"bytes"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"

	"rddplayground/internal/engine"
	"rddplayground/internal/engine/complete"
	"rddplayground/internal/rdd/compile"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
)

// Engine has every capability.
var Engine = complete.Engine()

// Root is a path inside the checkout.
func Root(path string) string {
	return filepath.Join(root, path)
}

// root is found before any test changes the working directory.
var root = func() string {
	folder, _ := os.Getwd()
	for ; filepath.Dir(folder) != folder; folder = filepath.Dir(folder) {
		if _, err := os.Stat(filepath.Join(folder, "go.mod")); err == nil {
			break
		}
	}
	return folder
}()

// Need skips a test that lacks a file, or fails it if RDD_NO_SKIP is set.
func Need(t testing.TB, path, remedy string) string {
	t.Helper()
	if _, err := os.Stat(path); err != nil {
		if os.Getenv("RDD_NO_SKIP") != "" {
			t.Fatalf("%s is missing, and RDD_NO_SKIP is set: %s", path, remedy)
		}
		t.Skipf("SKIPPED, since %s is missing: %s", path, remedy)
	}
	return path
}

// Shared reads a file of the outside test suites and data, unpacking it if it is .xz.
func Shared(t testing.TB, name string) []byte {
	t.Helper()
	content, err := os.ReadFile(Need(t, Root("../shared/"+name), "see docs/testing.md"))
	if err == nil && strings.HasSuffix(name, ".xz") {
		var unpacked io.Reader
		if unpacked, err = xz.NewReader(bytes.NewReader(content)); err == nil {
			content, err = io.ReadAll(unpacked)
		}
	}
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// Prefixes start a description or a graph. They take one line.
const Prefixes = "PREFIX : <http://example.org/> PREFIX xsd: <http://www.w3.org/2001/XMLSchema#> " +
	"PREFIX rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#>\n"

// Description loads a text as d.rdd.
func Description(text string) *engine.Description {
	return Engine.LoadDescription(input.Source{Name: "d.rdd", Content: []byte(text)})
}

// Data loads a text as data.ttl.
func Data(text string) *dataset.Data {
	return Engine.LoadData([]input.Source{{Name: "data.ttl", Content: []byte(text)}}, dataset.Options{})
}

// Check checks two whole texts.
func Check(description, data string) *engine.Result {
	return engine.Check(Description(description), Data(data))
}

// MustCheck fails the test unless there is a verdict.
func MustCheck(t testing.TB, description, data string) *engine.Result {
	t.Helper()
	result := Check(description, data)
	if result.Verdict == engine.Undecided {
		t.Fatalf("%s\nin\n%.2000s\nor\n%.2000s", result.Diagnostics[0].Message, description, data)
	}
	return result
}

// PlainKinds are those of RDD but USER. Random cases have them all.
var PlainKinds = slices.DeleteFunc(slices.Clone(compile.Kinds), func(kind string) bool { return kind == "user" })
