package reason_test

import (
	"cmp"
	"os/exec"
	"strings"
	"testing"

	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/tptp"
)

// prove is the status that the theorem prover E gives the export, with an instance of the first class.
func prove(t *testing.T, description string) string {
	t.Helper()
	path, _ := exec.LookPath("eprover")
	testkit.Need(t, cmp.Or(path, "eprover"), "install Debian's package eprover")
	problem, _ := tptp.Write(load(t, description).Description)
	prover := exec.CommandContext(t.Context(), path, "--auto", "--silent", "--cpu-limit=20")
	prover.Stdin = strings.NewReader(strings.Replace(problem, "% fof(instance_1,", "fof(instance_1,", 1))
	output, _ := prover.CombinedOutput() // the exit status is not 0 for "Satisfiable"
	_, status, found := strings.Cut(string(output), "SZS status ")
	if !found {
		t.Fatalf("%s\n%s", output, problem)
	}
	return strings.Fields(status)[0]
}

func TestEConfirmsTheConflicts(t *testing.T) {
	for _, c := range conflicts {
		t.Run(c.name, func(t *testing.T) {
			if status := prove(t, testkit.Prefixes+c.description); status != "Unsatisfiable" {
				t.Error(status)
			}
		})
	}
}

func TestEFindsNoConflictWhereThereIsNone(t *testing.T) {
	for _, description := range []string{
		"CLASS :A { MIN(2) :p } CLASS :B SUBCLASS :A { MAX(2) :p }",
		"CWA CLASSES { CLASS :A { TOTAL, RANGE(:B) :p : IRI } CLASS :B { TOTAL :q : LITERAL(xsd:integer) } }",
		`CLASS <http://example.org/é😀> { MIN(2), IN("é\"\\\n'", "\\u00E9\"\\\n'") :p; MIN(51), MAX(3) :q }`,
	} {
		if status := prove(t, testkit.Prefixes+description); status != "Satisfiable" {
			t.Errorf("%s: %s", description, status)
		}
	}
}

func TestEReadsEveryKindOfRule(t *testing.T) {
	path, _ := exec.LookPath("eprover")
	testkit.Need(t, cmp.Or(path, "eprover"), "install Debian's package eprover")
	descriptions := realDescriptions(t)
	for seed := range uint64(40) {
		text := testkit.RandomCase(seed, false).Description
		descriptions[text] = text
	}
	for name, text := range descriptions {
		problem, _ := tptp.Write(load(t, text).Description)
		prover := exec.CommandContext(t.Context(), path, "--cnf", "--silent")
		prover.Stdin = strings.NewReader(problem)
		if output, err := prover.CombinedOutput(); err != nil {
			t.Errorf("%s: %v\n%s", name, err, output)
		}
	}
}
