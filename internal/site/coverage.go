package site

import (
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"rddplayground/internal/rdd/compile"
	"rddplayground/internal/site/markdown"
)

// checkCoverage holds the reference to the product: no code, command, flag or kind of rule is missing.
func (s *site) checkCoverage() error {
	reference := coverage{folder: filepath.Join(s.Content, "reference"), entries: map[string]entry{}}
	for _, p := range s.pages {
		if p.Section == nil || p.Section.Name != "reference" {
			continue
		}
		reference.kinds = append(reference.kinds, p.Blocks.RuleKinds...)
		for _, part := range p.Parts {
			reference.entries[part.Title] = entry{part, p.file}
		}
	}
	flags, err := s.Command.Flags()
	if err != nil {
		return err
	}
	return errors.Join(reference.codes(s.Codes), reference.commands(flags), reference.ruleKinds())
}

type coverage struct {
	folder string
	// entries are by their headings.
	entries map[string]entry
	kinds   []string
}

type entry struct {
	markdown.Part
	file string
}

var declaredCode = regexp.MustCompile(`\bCode += "([^"]+)"`)

func (c coverage) codes(sourceFolder string) error {
	files, err := filepath.Glob(filepath.Join(sourceFolder, "*.go"))
	faults, codes := []error{err}, 0
	for _, file := range files {
		source, err := os.ReadFile(file)
		faults = append(faults, err)
		for _, match := range declaredCode.FindAllStringSubmatch(string(source), -1) {
			codes++
			if _, ok := c.entries[match[1]]; !ok {
				faults = append(faults, fmt.Errorf("%s: the diagnostic code %s needs a heading \"### `%[2]s`\"", c.folder, match[1]))
			}
		}
	}
	if codes == 0 {
		faults = append(faults, fmt.Errorf("%s declares no diagnostic codes", sourceFolder))
	}
	return errors.Join(faults...)
}

var longFlag = regexp.MustCompile(`--[a-z][a-z\d-]*`)

func (c coverage) commands(flags map[string][]string) error {
	var faults []error
	for _, name := range slices.Sorted(maps.Keys(flags)) {
		e, ok := c.entries["rdd "+name]
		if !ok {
			faults = append(faults, fmt.Errorf("%s: the command needs a heading \"## `rdd %s`\"", c.folder, name))
			continue
		}
		documented := longFlag.FindAllString(strings.Join(e.Terms, " "), -1)
		for _, flag := range flags[name] {
			if !slices.Contains(documented, flag) {
				faults = append(faults, fmt.Errorf("%s:%d: the flag %s needs a row in the table under this heading", e.file, e.Line, flag))
			}
		}
		for _, flag := range documented {
			if !slices.Contains(flags[name], flag) {
				faults = append(faults, fmt.Errorf("%s:%d: rdd %s has no flag %s", e.file, e.Line, name, flag))
			}
		}
	}
	for title, e := range c.entries {
		if name, ok := strings.CutPrefix(title, "rdd "); ok {
			if _, exists := flags[name]; !exists {
				faults = append(faults, fmt.Errorf("%s:%d: there is no command %s", e.file, e.Line, title))
			}
		}
	}
	return errors.Join(faults...)
}

func (c coverage) ruleKinds() error {
	var faults []error
	for _, kind := range compile.Kinds {
		if !slices.Contains(c.kinds, kind) {
			faults = append(faults, fmt.Errorf("%s: no rules block shows a rule of the kind %s", c.folder, kind))
		}
	}
	return errors.Join(faults...)
}
