package main

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/testkit"
)

// built is the path of a file of the site, which must have been built from the present sources.
func built(t *testing.T, name string) string {
	t.Helper()
	dist := cmp.Or(os.Getenv("DIST"), testkit.Root("dist"))
	if err := checkSources(testkit.Root("."), testkit.Need(t, filepath.Join(dist, "rdd.js"), "run ./build.sh")); err != nil {
		t.Fatalf("%s is stale, so run ./build.sh: %v", dist, err)
	}
	return filepath.Join(dist, name)
}

// bothWays checks each description and data with the command and through rdd.js, and wants the same reports.
func bothWays(t *testing.T, pairs ...[2]string) (reports []map[string]any) {
	t.Helper()
	arguments := []string{"testdata/through-api.mjs", built(t, "rdd.js")}
	for _, pair := range pairs {
		folder := t.TempDir()
		for i, name := range []string{"description.rdd", "data.ttl"} {
			if err := os.WriteFile(filepath.Join(folder, name), []byte(pair[i]), 0o600); err != nil {
				t.Fatal(err)
			}
		}
		command := exec.CommandContext(t.Context(), "rdd", "check", "description.rdd", "data.ttl", "--format=json", "--base=file:///")
		command.Dir = folder
		output, failure := command.Output()
		var report map[string]any
		if err := json.Unmarshal(output, &report); err != nil {
			t.Fatal(err, failure)
		}
		reports, arguments = append(reports, report), append(arguments, folder)
	}
	node := exec.CommandContext(t.Context(), "node", arguments...)
	node.Stderr = os.Stderr
	output, failure := node.Output()
	var fromWasm []map[string]any
	if err := json.Unmarshal(output, &fromWasm); err != nil {
		t.Fatal(err, failure)
	}
	for i := range pairs {
		if !reflect.DeepEqual(reports[i], fromWasm[i]) {
			t.Errorf("case %d: the command gives\n%.2000s\nand rdd.js\n%.2000s", i, fmt.Sprint(reports[i]), fmt.Sprint(fromWasm[i]))
		}
	}
	return reports
}

func TestSP2BenchIsConsistent(t *testing.T) {
	var pairs [][2]string
	for _, size := range []string{"10k", "100k", "1m"} {
		pairs = append(pairs, [2]string{string(testkit.Shared(t, "sp2bench/sp2b.rdd")), string(testkit.Shared(t, "sp2bench/sp2b-"+size+".ttl.xz"))})
	}
	for i, report := range bothWays(t, pairs...) {
		if report["consistent"] != true || report["triples"] != []float64{10_303, 100_019, 1_000_206}[i] || len(report["rules"].([]any)) != 268 {
			t.Errorf("document %d: consistent is %v, with %v triples", i, report["consistent"], report["triples"])
		}
	}
}

func TestWasmReportsLikeTheCommand(t *testing.T) {
	var pairs [][2]string
	for seed := range uint64(20) {
		c := testkit.RandomCase(seed, false)
		pairs = append(pairs, [2]string{c.Description, c.Data})
	}
	bothWays(t, pairs...)
}

func TestInputAtAndPastTheLimits(t *testing.T) {
	description := testkit.Prefixes + "PROPERTIES { :p : BNODE; CHAIN(:p" + strings.Repeat("/:p", limits.PathSteps-1) + ") :q }"
	nested := func(depth int) string {
		return testkit.Prefixes + ":a :p " + strings.Repeat("[ :p ", depth) + "1" + strings.Repeat("]", depth) + " ."
	}
	reports := bothWays(t,
		[2]string{description, testkit.Prefixes + ":a :q " + strings.Repeat("(", limits.Nesting) + strings.Repeat(")", limits.Nesting) + " ; :p 1 ."},
		[2]string{testkit.Prefixes + "PROPERTIES { :p : BNODE }", nested(limits.Nesting)},
		[2]string{description, nested(1_000_000)},
		[2]string{strings.Repeat("CLASSES { CWA ", 200_000), ""},
		[2]string{description, strings.Repeat("\"\\", 1_000_000)},
	)
	for i, want := range []any{false, false, nil, nil, nil} {
		if reports[i]["consistent"] != want {
			t.Errorf("case %d: consistent is %v, want %v", i, reports[i]["consistent"], want)
		}
	}
}

func TestDownloadBudget(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(built(t, "assets"), "rdd-*.wasm"))
	if len(paths) != 1 {
		t.Fatalf("want one first module, found %v", paths)
	}
	module, err := os.ReadFile(paths[0])
	if err != nil {
		t.Fatal(err)
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, _ = packer.Write(module)
	_ = packer.Close()
	if packed.Len() > 1_200_000 {
		t.Errorf("the first wasm module is %d bytes gzipped, over the budget of 1.2 MB", packed.Len())
	}
}
