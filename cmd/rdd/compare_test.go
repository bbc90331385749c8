package main_test

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rddplayground/internal/testkit"
)

var (
	released    = flag.String("released", "", "run TestSameAsReleased against this `command`")
	only        = flag.String("only", "", "with -released: run only the command lines that match this `regexp`, such as '^(rules|export)'")
	randomCases = flag.Uint64("cases", 30, "with -released: the number of random cases")
	firstSeed   = flag.Uint64("seed", 0, "with -released: the seed of the first random case")
	shown       = flag.Int("show", 3, "with -released: the number of differences to show for each subcommand")
	keep        = flag.String("keep", "", "with -released: copy the inputs of the differences shown into this `folder`")
)

// comparedCase is some files, and the command lines to run beside them.
type comparedCase struct {
	files []txtar.File
	lines []string
	// written are files that the released command makes from the others, by their command lines.
	written map[string]string
	// unpacked are large files of ../shared, which are read only if the case runs.
	unpacked map[string]string
}

func (c *comparedCase) file(name string, content []byte) {
	c.files = append(c.files, txtar.File{Name: name, Data: content})
}

// run adds a command line for each set of flags, or one without flags.
func (c *comparedCase) run(line string, flags ...string) {
	if len(flags) == 0 {
		flags = []string{""}
	}
	for _, set := range flags {
		c.lines = append(c.lines, strings.TrimSpace(line+" "+set))
	}
}

// tally counts the command lines of one subcommand.
type tally struct {
	byStatus                [3]int
	different, onlyTheSteps int
}

type comparison struct {
	current string
	only    *regexp.Regexp
	mutex   sync.Mutex
	tallies map[string]*tally
}

// TestSameAsReleased compares output and exit status, byte for byte, with those of a released command:
//
//	go test ./cmd/rdd -v -timeout 0 -run TestSameAsReleased -released /path/to/rdd -cases 3000 | grep -v -e === -e PASS:
//
// The name of a subtest selects inputs, as in -run TestSameAsReleased/random, and -only selects command lines.
func TestSameAsReleased(t *testing.T) {
	if *released == "" {
		t.Skip("runs only with -released")
	}
	c := &comparison{current: filepath.Join(t.TempDir(), "rdd"), only: regexp.MustCompile(*only), tallies: map[string]*tally{}}
	if output, err := exec.Command("go", "build", "-o", c.current, ".").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	for _, set := range comparedSets {
		t.Run(set.name, func(t *testing.T) {
			cases := set.cases(t)
			if len(cases) == 0 {
				t.Fatal("there are no cases")
			}
			for _, name := range slices.Sorted(maps.Keys(cases)) {
				t.Run(name, func(t *testing.T) {
					t.Parallel()
					c.compare(t, cases[name])
				})
			}
		})
	}
	if len(c.tallies) == 0 {
		t.Fatal("no command line was selected")
	}
	table := fmt.Sprintf("%-10s %7s %7s %7s %10s %16s", "", "exit 0", "exit 1", "exit 2", "different", "only step count")
	for _, name := range slices.Sorted(maps.Keys(c.tallies)) {
		n := c.tallies[name]
		table += fmt.Sprintf("\n%-10s %7d %7d %7d %10d %16d", name, n.byStatus[0], n.byStatus[1], n.byStatus[2], n.different, n.onlyTheSteps)
	}
	t.Log("\n" + table)
}

func (c *comparison) compare(t *testing.T, inputs *comparedCase) {
	lines := slices.DeleteFunc(inputs.lines, func(line string) bool { return !c.only.MatchString(line) })
	if len(lines) == 0 {
		return
	}
	for name, path := range inputs.unpacked {
		inputs.file(name, testkit.Shared(t, path))
	}
	folder := writeInputs(t, inputs.files)
	for name, line := range inputs.written {
		if slices.ContainsFunc(lines, func(line string) bool { return strings.Contains(line, name) }) {
			content := []byte(runIn(t, folder, *released, line).stdout)
			inputs.file(name, content)
			writeFile(t, filepath.Join(folder, name), content)
		}
	}
	for _, line := range lines {
		want, got := runIn(t, folder, *released, line), runIn(t, folder, c.current, line)
		if want.status < 0 || want.status > 2 {
			t.Fatalf("the released rdd %s ended with status %d", line, want.status)
		}
		d := difference(withoutSteps(line, want), withoutSteps(line, got), textDifference)
		if c.count(line, want.status, d != "", want != got) {
			t.Errorf("rdd %s\n%s", line, d)
			keepInputs(t, inputs)
		}
	}
}

// count tells whether this is one of the differences to show.
func (c *comparison) count(line string, status int, different, otherBytes bool) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	subcommand := strings.Fields(line)[0]
	if c.tallies[subcommand] == nil {
		c.tallies[subcommand] = &tally{}
	}
	n := c.tallies[subcommand]
	n.byStatus[status]++
	if different {
		n.different++
	} else if otherBytes {
		n.onlyTheSteps++
	}
	return different && n.different <= max(*shown, 1)
}

func keepInputs(t *testing.T, inputs *comparedCase) {
	if *keep != "" {
		folder := filepath.Join(*keep, strings.TrimPrefix(t.Name(), "TestSameAsReleased/"))
		if err := os.MkdirAll(folder, 0o700); err != nil {
			t.Fatal(err)
		}
		for _, file := range inputs.files {
			writeFile(t, filepath.Join(folder, file.Name), file.Data)
		}
	}
}
