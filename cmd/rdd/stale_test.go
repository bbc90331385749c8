package main

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func digestOf(file string) (string, error) {
	content, err := os.ReadFile(file)
	return fmt.Sprintf("%x", sha256.Sum256(content)), err
}

// checkSources compares the files under root with what web/tools/sources.ts recorded for an rdd.js.
// It reads them in this process, so that Go's test cache sees them too.
func checkSources(root, rddJS string) error {
	build, err := digestOf(rddJS)
	if err != nil {
		return err
	}
	record, err := os.ReadFile(filepath.Join(root, ".build/sources", build+".json"))
	if err != nil {
		return fmt.Errorf("its sources are not recorded: %w", err)
	}
	var digests map[string]string
	if err := json.Unmarshal(record, &digests); err != nil {
		return err
	}
	packages := map[string]bool{}
	for _, file := range slices.Sorted(maps.Keys(digests)) {
		if digest, err := digestOf(filepath.Join(root, file)); err != nil || digest != digests[file] {
			return fmt.Errorf("%s has changed", file)
		}
		if path.Ext(file) == ".go" {
			packages[path.Dir(file)] = true
		}
	}
	for folder := range packages {
		// Go ignores the files that start with a dot or an underscore.
		files, _ := fs.Glob(os.DirFS(root), folder+"/[^._]*.go")
		for _, file := range files {
			if digests[file] == "" && !strings.HasSuffix(file, "_test.go") {
				return fmt.Errorf("%s is new", file)
			}
		}
	}
	return nil
}

func TestAStaleBuildIsFound(t *testing.T) {
	for changed, want := range map[string]string{
		"README.md":      "<nil>",
		"wasm/a_test.go": "<nil>",
		"wasm/a.go":      "wasm/a.go has changed",
		"wasm/b.go":      "wasm/b.go is new",
		"rdd.js":         "its sources are not recorded",
	} {
		root := t.TempDir()
		write := func(name, content string) string {
			file := filepath.Join(root, name)
			if err := errors.Join(os.MkdirAll(filepath.Dir(file), 0o700), os.WriteFile(file, []byte(content), 0o600)); err != nil {
				t.Fatal(err)
			}
			digest, _ := digestOf(file)
			return digest
		}
		write(".build/sources/"+write("rdd.js", "built")+".json", `{"wasm/a.go": "`+write("wasm/a.go", "before")+`"}`)
		write(changed, "after")
		if got := fmt.Sprint(checkSources(root, filepath.Join(root, "rdd.js"))); !strings.HasPrefix(got, want) {
			t.Errorf("after a change to %s: got %s, want %s", changed, got, want)
		}
	}
}
