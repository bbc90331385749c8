package main

import (
	"io/fs"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
)

var repository = os.DirFS("../..")

func TestGeneratedFilesAreFresh(t *testing.T) {
	stale, err := staleFiles(repository)
	if err != nil {
		t.Fatal(err)
	}
	for path := range stale {
		t.Errorf("%s is stale: run `go run ./cmd/generate`", path)
	}
}

// edited is the repository with other content in some files.
type edited fstest.MapFS

func (e edited) Open(name string) (fs.File, error) {
	if e[name] != nil {
		return fstest.MapFS(e).Open(name)
	}
	return repository.Open(name)
}

func edit(t *testing.T, path, old, replacement string) edited {
	t.Helper()
	text, err := fs.ReadFile(repository, path)
	if err != nil || !strings.Contains(string(text), old) {
		t.Fatalf("%s lacks %q (%v)", path, old, err)
	}
	return edited{path: {Data: []byte(strings.Replace(string(text), old, replacement, 1))}}
}

const (
	protocol = "web/src/engine/protocol.ts"
	rules    = "internal/present/view/rules.go"
	checking = "wasm/bridge/" + generatedGo
)

func TestAChangedDeclarationChangesBothSides(t *testing.T) {
	for _, c := range []struct {
		path, old, replacement string
		// want has a part of the new content of each stale file.
		want map[string]string
	}{
		{rules, "\tHow string", "\tOrigin *string", map[string]string{protocol: "origin: string | null;", checking: "w.NullableString(v.Origin)"}},
		{rules, "ask, combine bool", "ask bool, combine int", map[string]string{protocol: "combine: number", checking: "args[2].Truthy(), args[3].Int()"}},
		{rules, "method query", "method tools.query", map[string]string{
			protocol: "'tools.query'(", checking: `case "check"`, "wasm/bridge/tools/" + generatedGo: `case "tools.query"`,
		}},
		{"internal/present/view/picture.go", `"blank"`, `"anonymous"`, map[string]string{protocol: "NodeKind = 'anonymous' | 'iri'"}},
		{protocol, "marksCut:", "cut:", map[string]string{protocol: "marksCut:"}},
	} {
		stale, err := staleFiles(edit(t, c.path, c.old, c.replacement))
		if paths := slices.Sorted(maps.Keys(stale)); err != nil || !slices.Equal(paths, slices.Sorted(maps.Keys(c.want))) {
			t.Errorf("with %q, %v are stale (%v)", c.replacement, paths, err)
		}
		for path, part := range c.want {
			if !strings.Contains(string(stale[path]), part) {
				t.Errorf("with %q, %s lacks %q", c.replacement, path, part)
			}
		}
	}
}

func TestWhatCannotBeGeneratedIsAnError(t *testing.T) {
	for _, c := range []struct{ old, replacement, want string }{
		{"\tHow string", "\tHow map[string]int", "map[string]int cannot cross"},
		{"\tHow string", "\tHow uint8", "uint8 cannot cross"},
		{"\tHow string", "\tHow Undeclared", "cannot cross"},
		{"\tHow string", "\tHow constraint.Source", "constraint.Source cannot cross"},
		{"\tHow string\n}", "\tHow Target\n}\ntype Target struct{}", "the same name in TypeScript"},
		{"method query", "method extra.query", `there is no edition "extra"`},
		{"method query", "method check", "check is declared twice"},
		{") *RuleQuery {", ") (*RuleQuery, error) {", "query may have one result, and then a pointer"},
	} {
		if _, err := staleFiles(edit(t, rules, c.old, c.replacement)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("with %q: %v", c.replacement, err)
		}
	}
}
