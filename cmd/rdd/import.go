package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/derive/fromrdf"
	"rddplayground/internal/derive/fromsql"
	"rddplayground/internal/derive/fromsql/sqlite"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/rdf/syntax/write"
)

// importer reads one source. Its methods write the Turtle to data, and return the description.
type importer struct {
	path    string
	load    *dataLoader
	timeout time.Duration
	data    io.Writer
}

func importCommand(e engine.Engine) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import SOURCE --description OUT.rdd [--data OUT.ttl]",
		Short: "Make a description from a SQLite file, an SQL script, or the constraints in RDF",
		Args:  files(1, 1, "one source"),
	}
	im := &importer{load: newDataLoader(cmd, e)}
	cmd.Flags().Lookup("base").Usage = "start the IRIs of tables with this (default: " + fromsql.DefaultBase + "), or resolve those of RDF against it"
	descriptionPath := cmd.Flags().String("description", "", "write the description to this `FILE`")
	dataPath := cmd.Flags().String("data", "", "write the data to this `FILE`, as Turtle")
	cmd.Flags().DurationVar(&im.timeout, "timeout", 0,
		fmt.Sprintf("stop a script after this `TIME`, such as 5m (default: %ds, and %ds for each MiB)", limits.ScriptSeconds, limits.ScriptSecondsPerMiB))

	cmd.RunE = func(_ *cobra.Command, args []string) error {
		if *descriptionPath == "" {
			return usageError(cmd, errors.New("import needs --description with a file to write, or - for standard output"))
		}
		im.path = args[0]
		description, data, err := openOutputs(im.path, *descriptionPath, *dataPath)
		if err != nil {
			return err
		}
		defer discard(description, data)
		defer onInterrupt(func() { discard(description, data) })()

		im.data = data
		text, err := im.run()
		if err == nil {
			_, err = io.WriteString(description, text)
		}
		if err != nil {
			return err
		}
		return commit(description, data)
	}
	return cmd
}

// onInterrupt cleans up before a signal ends the program.
func onInterrupt(cleanUp func()) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	go func() {
		<-signals
		cleanUp()
		os.Exit(int(failed))
	}()
	return func() { signal.Stop(signals) }
}

// headerOf is the start of a regular file. A pipe has none, as it can be read only once.
func headerOf(path string) []byte {
	if info, err := os.Stat(path); path == "-" || err != nil || !info.Mode().IsRegular() {
		return nil
	}
	file, err := os.Open(path)
	if err != nil {
		return nil // reading all of it reports that
	}
	defer func() { _ = file.Close() }()
	header := make([]byte, 100)
	n, _ := io.ReadFull(file, header)
	return header[:n]
}

func (im *importer) run() (string, error) {
	if header := headerOf(im.path); fromsql.IsDatabase(header) {
		db, err := sqlite.OpenFile(context.Background(), im.path, header)
		return im.fromDatabase(im.path, db, err)
	}
	in, err := read(im.path, limits.DataBytes, im.load.base)
	if err != nil {
		return "", err
	}
	if err := unpack(&in); err != nil {
		return "", err
	}
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(in.Name), ".gz"))
	switch file, fault := input.Decode(in.Name, in.Content); {
	case in.Oversize, *im.load.input != "":
	case fromsql.IsDatabase(in.Content):
		db, err := sqlite.OpenBytes(context.Background(), in.Content)
		return im.fromDatabase(in.Name, db, err)
	case extension == ".sql" || fromsql.LooksLikeScript(file.Text):
		if fault != nil {
			return "", diagnose(diag.List{fault})
		}
		return im.fromScript(file)
	case slices.Contains([]string{".db", ".db3", ".sqlite", ".sqlite3"}, extension):
		return "", fmt.Errorf("%s is not a SQLite database: it is empty, encrypted, or something else", in.Name)
	}
	return im.fromRDF(in)
}

func (im *importer) fromScript(file *source.File) (string, error) {
	timeout := cmp.Or(im.timeout, fromsql.DefaultTimeout(len(file.Text)))
	ctx, cancel := context.WithTimeoutCause(context.Background(), timeout,
		fmt.Errorf("the script was stopped here after %v; --timeout gives it longer", timeout))
	defer cancel()
	db, err := sqlite.OpenEmpty(context.Background())
	if err == nil {
		db.Context = ctx
		if err := diagnose(fromsql.RunScript(db, file, nil)); err != nil {
			db.Close()
			return "", err
		}
		db.Context = context.Background()
	}
	return im.fromDatabase(file.Name, db, err)
}

// fromDatabase takes the outcome of opening one, and closes it.
func (im *importer) fromDatabase(name string, db *sqlite.DB, err error) (string, error) {
	var result *fromsql.Result
	if err == nil {
		defer db.Close()
		result, err = fromsql.Import(db, filepath.Base(name), string(im.load.base), im.data)
	}
	if err != nil {
		return "", fmt.Errorf("cannot import %s: %w", name, err)
	}
	var warnings diag.List
	for _, note := range result.Notes {
		what, more, hasMore := strings.Cut(note, ". ")
		warning := diag.New(diag.NotImported, &source.File{Name: name}, source.Span{}, strings.TrimSuffix(what, ".")).AsWarning()
		if hasMore {
			warning.Note(more)
		}
		warnings = append(warnings, warning)
	}
	return result.Description, diagnose(warnings)
}

func (im *importer) fromRDF(in input.Source) (string, error) {
	data := im.load.readSources(dataset.Options{}, in)
	if err := diagnose(data.Diagnostics); err != nil {
		return "", err
	}
	description, diagnostics := fromrdf.Read(data)
	if err := diagnose(diagnostics); err != nil {
		return "", err
	}
	return description, write.Turtle(im.data, data.Graph, write.Options{Prefixes: data.Prefixes, Invent: true})
}
