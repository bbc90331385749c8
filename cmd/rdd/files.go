package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf/syntax/gzip"
	"rddplayground/internal/rdf/syntax/input"
)

// stdinTaken keeps a second reader of standard input, such as a flag's, from finding an empty file.
var stdinTaken bool

var errStdinTwice = errors.New("standard input (-) can be read only once")

// read loads a file, or standard input for "-", unless it has more than limit bytes.
func read(path string, limit int, base base) (input.Source, error) {
	in, file := input.Source{Name: "<stdin>", Base: string(base)}, os.Stdin
	var err error
	if path == "-" {
		if stdinTaken {
			return in, errStdinTwice
		}
		stdinTaken = true
	} else {
		if file, err = os.Open(path); err != nil {
			return in, cannot("read", path, err)
		}
		defer func() { _ = file.Close() }()
		if in.Name = path; in.Base == "" {
			in.Base = fileIRI(path)
		}
	}
	size := int64(0)
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		size = info.Size()
	}
	if in.Oversize = size > int64(limit); in.Oversize {
		return in, nil
	}
	content := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	if _, err := content.ReadFrom(io.LimitReader(file, int64(limit)+1)); err != nil {
		return in, cannot("read", in.Name, err)
	}
	in.Content = content.Bytes()
	return in, nil
}

// unpack is for gzip that does not go to the engine as data.
func unpack(in *input.Source) error {
	if !input.IsGzip(in.Content) {
		return nil
	}
	var fault *diag.Diagnostic
	if in.Content, fault = gzip.Unpack(&source.File{Name: in.Name}, in.Content); fault != nil {
		return diagnose(diag.List{fault})
	}
	return nil
}

func cannot(verb, path string, err error) error {
	if cause, ok := errors.AsType[*fs.PathError](err); ok {
		err = cause.Err
	}
	return fmt.Errorf("cannot %s %s: %w", verb, path, err)
}

func fileIRI(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

func printJSON(write func(*jsonw.Writer)) error {
	w := &jsonw.Writer{Out: os.Stdout, Outline: 2}
	write(w)
	return w.Close()
}
