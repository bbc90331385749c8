package main_test

// The files in testdata/released hold inputs, and what the released command printed for them.
// A section named "rdd ARGUMENTS => STATUS" is the standard output of that command line, and a
// section named "stderr" belongs to the one before it. JSON may gain keys; all else is compared
// byte for byte.
//
// A failure here means that users will see a change, so -update leaves these files alone. If a
// result is corrected or reworded on purpose, edit those lines only, and say why in the comment
// at the top of the file. To add a case, write its inputs and section names, and fill them in with
//
//	go test ./cmd/rdd -run TestRecordedOutputs/NAME -record /path/to/released/rdd

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"
)

var record = flag.String("record", "", "rewrite the outputs in testdata/released with this released `command`")

// outcome is all that a caller of the command sees.
type outcome struct {
	stdout, stderr string
	status         int
}

// runIn runs a command line whose arguments have no spaces.
func runIn(t *testing.T, folder, command, line string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	cmd := exec.Command(command, strings.Fields(line)...)
	cmd.Dir, cmd.Stdout, cmd.Stderr = folder, &stdout, &stderr
	if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return outcome{stdout.String(), stderr.String(), cmd.ProcessState.ExitCode()}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func writeFile(t *testing.T, path string, content []byte) {
	t.Helper()
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
}

var stepCount = regexp.MustCompile(`\([\d,]+ of [\d,]+ steps\)|"steps": \d+`)

// withoutSteps hides how much work analyze did, which is no part of its answer.
func withoutSteps(line string, o outcome) outcome {
	if strings.HasPrefix(line, "analyze ") {
		o.stdout = stepCount.ReplaceAllStringFunc(o.stdout, func(count string) string {
			if count[0] == '(' {
				return "(steps)"
			}
			return `"steps": 0`
		})
	}
	return o
}

// difference is empty if the outcomes are the same, by sameOutput for standard output.
func difference(want, got outcome, sameOutput func(want, got string) string) string {
	var found []string
	if want.status != got.status {
		found = append(found, fmt.Sprintf("exit status %d, released %d", got.status, want.status))
	}
	if d := sameOutput(want.stdout, got.stdout); d != "" {
		found = append(found, "stdout "+d)
	}
	if d := textDifference(want.stderr, got.stderr); d != "" {
		found = append(found, "stderr "+d)
	}
	return strings.Join(found, "\n")
}

// textDifference shows both texts around the first byte that differs.
func textDifference(want, got string) string {
	if want == got {
		return ""
	}
	at := 0
	for at < min(len(want), len(got)) && want[at] == got[at] {
		at++
	}
	from := max(strings.LastIndexByte(want[:at], '\n')+1, at-100)
	around := func(text string) string { return text[from:min(len(text), at+140)] }
	return fmt.Sprintf("line %d\n  released %q\n  now      %q", 1+strings.Count(want[:at], "\n"), around(want), around(got))
}

// recordedDifference lets JSON have keys that were not recorded.
func recordedDifference(want, got string) string {
	if !json.Valid([]byte(want)) || !strings.ContainsAny(want[:1], "{[") || !json.Valid([]byte(got)) {
		return textDifference(want, got)
	}
	decode := func(text string) (value any) {
		decoder := json.NewDecoder(strings.NewReader(text))
		decoder.UseNumber()
		_ = decoder.Decode(&value) // It is valid.
		return value
	}
	return jsonDifference("$", decode(want), decode(got))
}

func jsonDifference(path string, want, got any) string {
	switch want := want.(type) {
	case map[string]any:
		if got, ok := got.(map[string]any); ok {
			for _, key := range slices.Sorted(maps.Keys(want)) {
				if _, ok := got[key]; !ok {
					return path + "." + key + " is missing"
				}
				if d := jsonDifference(path+"."+key, want[key], got[key]); d != "" {
					return d
				}
			}
			return ""
		}
	case []any:
		if got, ok := got.([]any); ok && len(got) == len(want) {
			for i := range want {
				if d := jsonDifference(fmt.Sprintf("%s[%d]", path, i), want[i], got[i]); d != "" {
					return d
				}
			}
			return ""
		}
	default:
		if want == got {
			return ""
		}
	}
	return fmt.Sprintf("%s\n  released %.300s\n  now      %.300s", path, must(json.Marshal(want)), must(json.Marshal(got)))
}

// recording is a command line and what came of it.
type recording struct {
	line string
	outcome
}

func readRecordings(archive *txtar.Archive) (inputs []txtar.File, recordings []recording) {
	for _, file := range archive.Files {
		if line, ok := strings.CutPrefix(file.Name, "rdd "); ok {
			line, status, _ := strings.Cut(line, " => ")
			number, _ := strconv.Atoi(status) // A new section has none yet.
			recordings = append(recordings, recording{line, outcome{stdout: string(file.Data), status: number}})
		} else if file.Name == "stderr" {
			recordings[len(recordings)-1].stderr = string(file.Data)
		} else {
			inputs = append(inputs, file)
		}
	}
	return inputs, recordings
}

func (r recording) sections() []txtar.File {
	sections := []txtar.File{{Name: fmt.Sprintf("rdd %s => %d", r.line, r.status), Data: []byte(r.stdout)}}
	if r.stderr != "" {
		sections = append(sections, txtar.File{Name: "stderr", Data: []byte(r.stderr)})
	}
	return sections
}

// writeInputs decodes NAME.base64 to NAME.
func writeInputs(t *testing.T, inputs []txtar.File) (folder string) {
	folder = t.TempDir()
	for _, file := range inputs {
		name, encoded := strings.CutSuffix(file.Name, ".base64")
		if encoded {
			file.Data = must(base64.StdEncoding.AppendDecode(nil, bytes.TrimSpace(file.Data)))
		}
		writeFile(t, filepath.Join(folder, name), file.Data)
	}
	return folder
}

func TestRecordedOutputs(t *testing.T) {
	paths := must(filepath.Glob("testdata/released/*.txtar"))
	if len(paths) == 0 {
		t.Fatal("there are no recordings")
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			archive := must(txtar.ParseFile(path))
			inputs, recordings := readRecordings(archive)
			if len(recordings) == 0 {
				t.Fatal("there is no command line")
			}
			folder := writeInputs(t, inputs)
			if *record != "" {
				archive.Files = inputs
				for _, r := range recordings {
					r.outcome = runIn(t, folder, *record, r.line)
					archive.Files = append(archive.Files, r.sections()...)
				}
				writeFile(t, path, txtar.Format(archive))
				return
			}
			for _, r := range recordings {
				want, got := withoutSteps(r.line, r.outcome), withoutSteps(r.line, runIn(t, folder, "rdd", r.line))
				if d := difference(want, got, recordedDifference); d != "" {
					t.Errorf("rdd %s\n%s", r.line, d)
				}
			}
		})
	}
}

func TestOnlyNewJSONKeysAreNoDifference(t *testing.T) {
	const report = `{"rules": [{"id": "r1", "checked": 1, "class": null}]}`
	for _, c := range []struct {
		recorded, got outcome
		differs       bool
	}{
		{outcome{stdout: report}, outcome{stdout: `{"new": 1, "rules": [{"id": "r1", "checked": 1, "class": null, "more": []}]}`}, false},
		{outcome{stdout: report}, outcome{stdout: `{"rules": [{"id": "r2", "checked": 1, "class": null}]}`}, true},
		{outcome{stdout: report}, outcome{stdout: `{"rules": [{"id": "r1", "checked": "1", "class": null}]}`}, true},
		{outcome{stdout: report}, outcome{stdout: `{"rules": [{"id": "r1", "checked": 1, "class": {}}]}`}, true},
		{outcome{stdout: report}, outcome{stdout: `{"rules": [{"id": "r1", "checked": 1}]}`}, true},
		{outcome{stdout: report}, outcome{stdout: `{"rules": [{"id": "r1", "checked": 1, "class": null}, {}]}`}, true},
		{outcome{stdout: report}, outcome{stdout: `{"rules": {}}`}, true},
		{outcome{stdout: report}, outcome{stdout: report + "}"}, true},
		{outcome{stdout: report}, outcome{stdout: report, status: 1}, true},
		{outcome{stdout: report}, outcome{stdout: report, stderr: "warning\n"}, true},
		{outcome{stdout: "true\n"}, outcome{stdout: "true\n\n"}, true},
		{outcome{}, outcome{stdout: "{}"}, true},
	} {
		if d := difference(c.recorded, c.got, recordedDifference); (d != "") != c.differs {
			t.Errorf("%+v against %+v: the difference is %q", c.got, c.recorded, d)
		}
	}
}
