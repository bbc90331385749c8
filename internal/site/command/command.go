// Package command runs the real rdd command, so that pages quote its output and cover its flags.
package command

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"time"
)

const timeout = time.Minute

// Program is the path of a built rdd.
type Program string

// Build compiles the command of the project at root into a folder.
func Build(ctx context.Context, root, folder string) (Program, error) {
	path, err := filepath.Abs(filepath.Join(folder, "rdd"))
	if err != nil {
		return "", err
	}
	build := exec.CommandContext(ctx, "go", "build", "-o", path, "./cmd/rdd")
	build.Dir = root
	if output, err := build.CombinedOutput(); err != nil {
		return "", fmt.Errorf("cannot build the command: %w\n%s", err, output)
	}
	return Program(path), nil
}

// Run runs the command in a new folder that holds some files. The output has both streams.
func (p Program) Run(files map[string]string, arguments ...string) (output string, status int, err error) {
	folder, err := os.MkdirTemp("", "rdd-site-")
	if err != nil {
		return "", 0, err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	for name, content := range files {
		if !filepath.IsLocal(name) {
			return "", 0, fmt.Errorf("%q is no plain file name", name)
		}
		if err := os.WriteFile(filepath.Join(folder, name), []byte(content), 0o600); err != nil {
			return "", 0, err
		}
	}
	ctx, cancel := context.WithTimeout(context.Background(), timeout)
	defer cancel()
	run := exec.CommandContext(ctx, string(p), arguments...)
	run.Dir = folder
	printed, err := run.CombinedOutput()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return string(printed), exit.ExitCode(), nil
	}
	return string(printed), 0, err
}

var (
	listedCommand = regexp.MustCompile(`(?m)^  ([a-z][a-z-]*) +[A-Z]`)
	listedFlag    = regexp.MustCompile(`(?m)^  (?:-\w,|   ) (--[a-z][a-z\d-]*)`)
)

// Flags has each command that the help lists, with its long flags but --help.
func (p Program) Flags() (map[string][]string, error) {
	help, _, err := p.Run(nil, "--help")
	if err != nil {
		return nil, err
	}
	_, list, found := strings.Cut(help, "Available Commands:")
	if !found {
		return nil, errors.New("rdd --help lists no commands")
	}
	flags := map[string][]string{}
	for _, listed := range listedCommand.FindAllStringSubmatch(list, -1) {
		name := listed[1]
		if help, _, err = p.Run(nil, name, "--help"); err != nil {
			return nil, err
		}
		flags[name] = nil
		for _, flag := range listedFlag.FindAllStringSubmatch(help, -1) {
			if flag[1] != "--help" {
				flags[name] = append(flags[name], flag[1])
			}
		}
	}
	return flags, nil
}
