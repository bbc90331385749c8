package report

import (
	"bufio"
	"encoding/xml"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/engine"
)

const labelLength = 200

type junit struct {
	out    *bufio.Writer
	result *engine.Result
}

// writeJUnit makes a test case of each rule, and of each error in the input.
func writeJUnit(out *bufio.Writer, result *engine.Result, limit int) {
	j := junit{out, result}
	var errs, warnings diag.List
	for _, d := range result.Diagnostics {
		if d.Severity == diag.Error {
			errs = append(errs, d)
		} else {
			warnings = append(warnings, d)
		}
	}
	statuses := map[engine.Status]int{}
	for i := range result.Description.Rules {
		statuses[result.Status(i)]++
	}
	totals := []string{
		"name", result.Description.File.Name,
		"tests", strconv.Itoa(len(result.Description.Rules) + len(errs)),
		"failures", strconv.Itoa(statuses[engine.Violated]),
		"errors", strconv.Itoa(statuses[engine.Unchecked] + len(errs)),
		"skipped", strconv.Itoa(statuses[engine.Vacuous]),
	}
	put(out, xml.Header)
	j.tag("<testsuites", ">\n", totals...)
	j.tag("  <testsuite", ">\n", totals...)
	for _, d := range errs {
		at := placeOf(d.File, d.Span)
		j.testCase("input", "read "+at.String(), at, ">\n")
		j.tag("      <error", ">", "type", string(d.Code), "message", d.Message)
		j.line(oneLine(d))
		put(out, "</error>\n    </testcase>\n")
	}
	for i := range result.Description.Rules {
		j.rule(i, limit)
	}
	if len(warnings) > 0 {
		put(out, "    <system-err>")
		for _, d := range warnings {
			j.line(oneLine(d))
		}
		put(out, "</system-err>\n")
	}
	put(out, "  </testsuite>\n</testsuites>\n")
}

func (j junit) rule(index, limit int) {
	description := j.result.Description
	rule, status := description.Rules[index], j.result.Status(index)
	class, end := "graph", ">\n"
	if rule.Class() != "" {
		class = description.Names.IRI(rule.Class())
	}
	if status == engine.Holds {
		end = "/>\n"
	}
	j.testCase(class, rule.ID+": "+diag.Clip(rule.English(description.Names), labelLength), placeOfRule(j.result, index), end)
	switch status {
	case engine.Holds:
		return
	case engine.Vacuous:
		j.tag("      <skipped", "/>\n", "message", appliedToNothing)
	case engine.Violated:
		j.tag("      <failure", ">", "type", rule.Kind(), "message", diag.Plural(j.result.Outcome(index).Violations, "violation"))
		for finding := range j.result.Findings(index, limit) {
			j.line(placeOfFinding(j.result, index, finding).String() + ": " + j.result.Message(finding))
		}
		if rest := unlisted(j.result, index, limit); rest != "" {
			j.line(rest)
		}
		put(j.out, "</failure>\n")
	default:
		j.tag("      <error", "/>\n", "type", string(status), "message", notChecked)
	}
	put(j.out, "    </testcase>\n")
}

func (j junit) testCase(class, name string, at place, end string) {
	attributes := []string{"classname", class, "name", name}
	if at.line > 0 {
		attributes = append(attributes, "file", at.file, "line", strconv.Itoa(at.line))
	}
	j.tag("    <testcase", end, attributes...)
}

// tag takes the names and values of its attributes in turn.
func (j junit) tag(start, end string, attributes ...string) {
	put(j.out, start)
	for i := 0; i < len(attributes); i += 2 {
		put(j.out, " ", attributes[i], `="`)
		_ = xml.EscapeText(j.out, []byte(attributes[i+1]))
		put(j.out, `"`)
	}
	put(j.out, end)
}

func (j junit) line(text string) {
	_ = xml.EscapeText(j.out, []byte(strings.ReplaceAll(text, "\n", " ")))
	put(j.out, "\n")
}
