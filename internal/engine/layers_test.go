package engine_test

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/testkit"
)

// A folder of internal/ may import only from those before it.
var layers = []string{
	"base", "rdf", "sparql", "constraint", "translate", "rdd", "shacl", "check", "reason", "derive", "engine", "present", "site", "testkit",
}

func goList(t *testing.T, environment []string, arguments ...string) []string {
	t.Helper()
	list := exec.CommandContext(t.Context(), "go", append([]string{"list"}, arguments...)...)
	list.Dir, list.Env, list.Stderr = testkit.Root("."), append(os.Environ(), environment...), os.Stderr
	output, err := list.Output()
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSpace(string(output)), "\n")
}

func TestImportsFollowTheData(t *testing.T) {
	const internal = "rddplayground/internal/"
	top := func(path string) string { return strings.Split(strings.TrimPrefix(path, internal), "/")[0] }
	layer := func(path string) int { return slices.Index(layers, top(path)) }
	for _, line := range goList(t, nil, "-f", `{{.ImportPath}} {{join .Imports " "}}`, "./internal/...") {
		paths := strings.Fields(line)
		if layer(paths[0]) < 0 {
			t.Errorf("%s is in no layer", paths[0])
		}
		for _, imported := range paths[1:] {
			if strings.HasPrefix(imported, internal) && layer(imported) > layer(paths[0]) {
				t.Errorf("%s imports %s", paths[0], imported)
			}
		}
	}
}

func TestTheFirstDownloadHasNoHeavyPackages(t *testing.T) {
	for _, path := range goList(t, []string{"GOOS=js", "GOARCH=wasm"}, "-deps", "./wasm/check") {
		if slices.Contains([]string{"fmt", "regexp", "encoding/json", "net/http", "os"}, path) || strings.Contains(path, ".") {
			t.Errorf("the wasm module imports %s", path)
		}
	}
}
