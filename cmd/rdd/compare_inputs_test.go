package main_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rddplayground/internal/testkit"
)

type comparedCases map[string]*comparedCase

var comparedSets = []struct {
	name  string
	cases func(*testing.T) comparedCases
}{
	{"usage", usageCases},
	{"gallery", galleryCases},
	{"engine", engineCases},
	{"lessons", lessonCases},
	{"faults", faultCases},
	{"random", generatedCases},
	{"real", realCases},
	{"sp2bench", sp2benchCases},
}

var reportFormats = []string{"", "--format json", "--format shacl", "--format junit", "--format csv"}

func (c *comparedCase) runOnDescription(name string) {
	c.run("rules "+name, "", "--format latex", "--format json")
	c.run("sparql "+name, "", "--sparql 1.0", "--ask", "--combine --limit 5", "--check",
		"--format json", "--sparql 1.0 --ask --combine --format json")
	c.run("fmt " + name)
	c.run("export "+name, "--to shacl", "--to shacl --core", "--to rdfc", "--to owl", "--to tptp")
	c.run("analyze "+name, "", "--format json")
}

func (c *comparedCase) runOnData(name string) {
	c.run("infer "+name, "", "--closed --entail rdfs", "--tolerance 34%")
	c.run("convert "+name, "", "--to ntriples --entail rdfs")
}

func (c *comparedCase) runImport(name string) {
	c.run("import "+name, "--description -", "--description out.rdd --data -")
}

// pair runs all that takes a description, data or both.
func pair(description, data []byte) *comparedCase {
	c := &comparedCase{written: map[string]string{"rdfc.ttl": "export d.rdd --to rdfc", "check.rq": "sparql d.rdd --check"}}
	c.file("d.rdd", description)
	c.file("data.ttl", data)
	c.run("check d.rdd data.ttl", reportFormats...)
	c.run("check d.rdd data.ttl --entail rdfs", "--limit 0", "--format json --limit 1")
	c.runOnDescription("d.rdd")
	c.runOnData("data.ttl")
	c.run("import rdfc.ttl --description -")
	c.run("query check.rq data.ttl")
	return c
}

func usageCases(*testing.T) comparedCases {
	c := &comparedCase{}
	for name := range strings.FieldsSeq("analyze check convert export fmt import infer link optimize query rules sparql") {
		c.run(name, "", "--help", "--no-such-flag", "missing", "missing missing.too", "- -")
	}
	return comparedCases{"subcommands": c}
}

func galleryCases(*testing.T) comparedCases {
	cases := comparedCases{}
	for _, path := range must(filepath.Glob(testkit.Root("content/examples/*/description.rdd"))) {
		folder := filepath.Dir(path)
		c := pair(must(os.ReadFile(path)), must(os.ReadFile(filepath.Join(folder, "data.ttl"))))
		c.run("link d.rdd data.ttl")
		cases[filepath.Base(folder)] = c
	}
	return cases
}

func section(archive *txtar.Archive, name string) []byte {
	for _, file := range archive.Files {
		if file.Name == name {
			return file.Data
		}
	}
	return nil
}

func engineCases(*testing.T) comparedCases {
	cases := comparedCases{}
	for _, path := range must(filepath.Glob(testkit.Root("internal/engine/testdata/cases/*.txtar"))) {
		archive := must(txtar.ParseFile(path))
		cases[strings.TrimSuffix(filepath.Base(path), ".txtar")] = pair(section(archive, "description.rdd"), section(archive, "data.ttl"))
	}
	return cases
}

var (
	fencedBlock  = regexp.MustCompile("(?ms)^```[a-z][^\n]*\n(.*?)^```$")
	sectionTitle = regexp.MustCompile(`(?m)^(-- [a-z]+ --).*$`)
)

// lessonCases are the blocks of the reference and the tutorial, which have an example of each diagnostic.
func lessonCases(*testing.T) comparedCases {
	const prefixes = "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> " + testkit.Prefixes
	cases := comparedCases{}
	for _, path := range must(filepath.Glob(testkit.Root("content/*/*.md"))) {
		for i, block := range fencedBlock.FindAllSubmatch(must(os.ReadFile(path)), -1) {
			archive := txtar.Parse(sectionTitle.ReplaceAll(block[1], []byte("$1")))
			if description := section(archive, "description"); description != nil {
				c := &comparedCase{}
				c.file("d.rdd", append([]byte(prefixes), description...))
				c.file("data.ttl", append([]byte(prefixes), section(archive, "data")...))
				c.run("check d.rdd data.ttl", "", "--format json --entail rdfs")
				cases[fmt.Sprint(strings.TrimSuffix(filepath.Base(path), ".md"), "-", i)] = c
			}
		}
	}
	return cases
}

// sharedNames lists the files of a folder of ../shared.
func sharedNames(t *testing.T, folder string) (names []string) {
	for _, entry := range must(os.ReadDir(testkit.Need(t, testkit.Root("../shared/"+folder), "see docs/testing.md"))) {
		if !entry.IsDir() && filepath.Ext(entry.Name()) != ".md" {
			names = append(names, entry.Name())
		}
	}
	return names
}

// faultCases run each description of a folder with each of its data files and queries.
func faultCases(t *testing.T) comparedCases {
	cases := comparedCases{}
	for _, folder := range []string{"exports", "files", "reasoning", "sql", "stores", "verdicts"} {
		c := &comparedCase{}
		var descriptions, queries, data []string
		for _, name := range sharedNames(t, "faults/"+folder) {
			content := must(os.ReadFile(testkit.Root("../shared/faults/" + folder + "/" + name)))
			// A warning quotes the time, which no two runs share.
			c.file(name, bytes.ReplaceAll(content, []byte("NOW()"), []byte(`"2026-01-01T00:00:00Z"^^xsd:dateTime`)))
			switch filepath.Ext(name) {
			case ".rdd":
				descriptions = append(descriptions, name)
				c.runOnDescription(name)
			case ".rq":
				queries = append(queries, name)
			case ".sql":
				c.runImport(name)
			default:
				data = append(data, name)
				c.runOnData(name)
				c.runImport(name)
			}
		}
		for _, description := range descriptions {
			for _, name := range data {
				c.run("check "+description+" "+name, reportFormats...)
			}
			c.run("check " + description + " " + strings.Join(data, " "))
			for _, query := range queries {
				c.run("optimize " + description + " " + query)
			}
		}
		for _, query := range queries {
			for _, name := range data {
				c.run("query "+query+" "+name, "", "--format json", "--format csv")
			}
		}
		cases[folder] = c
	}
	return cases
}

func realCases(t *testing.T) comparedCases {
	cases := comparedCases{"extractor": pair(testkit.Shared(t, "real/extractor.rdd"), testkit.Shared(t, "real/extractor.n3"))}
	for _, name := range sharedNames(t, "real/sql") {
		c := &comparedCase{}
		c.file("script.sql", testkit.Shared(t, "real/sql/"+name))
		c.runImport("script.sql")
		cases[name] = c
	}

	chinook := &comparedCase{written: map[string]string{
		"d.rdd":    "import chinook.sqlite --description -",
		"data.ttl": "import chinook.sqlite --description out.rdd --data -",
	}}
	chinook.file("chinook.sqlite", testkit.Shared(t, "real/chinook.sqlite"))
	chinook.runImport("chinook.sqlite")
	chinook.runOnDescription("d.rdd")
	chinook.runOnData("data.ttl")
	chinook.run("check d.rdd data.ttl", reportFormats...)
	cases["chinook"] = chinook

	for _, syntax := range []string{"ttl", "nt", "nq", "rdf", "jsonld"} {
		name := "schemaorg." + syntax + ".gz"
		c := &comparedCase{written: map[string]string{"d.rdd": "infer --tolerance 5% --closed " + name}}
		c.file(name, testkit.Shared(t, "real/"+name))
		c.run("check d.rdd "+name, "", "--format json")
		c.run("convert " + name)
		if syntax == "ttl" {
			c.run("check d.rdd "+name, slices.Concat(reportFormats[2:], []string{"--entail rdfs"})...)
			c.runOnDescription("d.rdd")
			c.runOnData(name)
			c.runImport(name)
		}
		cases[name] = c
	}
	return cases
}

func sp2benchCases(t *testing.T) comparedCases {
	clean := testkit.Shared(t, "sp2bench/sp2b.rdd")
	dirty := []byte(strings.NewReplacer("MAX(4)", "MAX(1)", "PARTIAL swrc:pages", "KEY swrc:pages", "RESOURCE", "BNODE").Replace(string(clean)))
	if bytes.Equal(clean, dirty) {
		t.Fatal("the description is not made dirty")
	}
	cases := comparedCases{}
	for _, size := range []string{"descriptions", "10k", "100k", "1m"} {
		c := &comparedCase{}
		c.file("clean.rdd", clean)
		c.file("dirty.rdd", dirty)
		cases[size] = c
	}
	for _, description := range []string{"clean.rdd", "dirty.rdd"} {
		cases["descriptions"].runOnDescription(description)
	}
	for _, size := range []string{"10k", "100k", "1m"} {
		c := cases[size]
		c.unpacked = map[string]string{"data.ttl": "sp2bench/sp2b-" + size + ".ttl.xz"}
		for _, description := range []string{"clean.rdd", "dirty.rdd"} {
			c.run("check "+description+" data.ttl", reportFormats...)
			c.run("check " + description + " data.ttl --entail rdfs")
		}
		if size == "1m" {
			c.run("infer data.ttl")
		} else {
			c.runOnData("data.ttl")
		}
	}
	for _, name := range sharedNames(t, "sp2bench/queries") {
		query := testkit.Shared(t, "sp2bench/queries/"+name)
		cases["descriptions"].file(name, query)
		cases["descriptions"].run("optimize clean.rdd " + name)
		cases["descriptions"].run("optimize dirty.rdd " + name)
		cases["10k"].file(name, query)
		cases["10k"].run("query " + name + " data.ttl --format csv")
	}
	return cases
}

func generatedCases(*testing.T) comparedCases {
	cases := comparedCases{}
	for seed := *firstSeed; seed < *firstSeed+*randomCases; seed++ {
		random := newRandomInputs(seed)
		c := pair([]byte(random.description), []byte(random.data))
		for i, query := range random.queries {
			name := fmt.Sprintf("q%d.rq", i)
			c.file(name, []byte(query))
			c.run("optimize d.rdd " + name)
		}
		c.run("query q0.rq data.ttl --format " + []string{"table", "json", "csv"}[seed%3])
		if random.script != "" {
			c.file("script.sql", []byte(random.script))
			c.runImport("script.sql")
			c.runImport("data.ttl")
		}
		cases[fmt.Sprint(seed)] = c
	}
	return cases
}
