package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"time"

	"github.com/spf13/cobra"

	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/check/endpoint/overhttp"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/instore"
	"rddplayground/internal/present/terminal"
	"rddplayground/internal/translate/sparqlgen"
)

// storeLimit is the default of --limit for the reports that would list all violations of a file.
const storeLimit = 1000

const mostJobs = 64

const credentialVariables = "RDD_ENDPOINT_USER and RDD_ENDPOINT_PASSWORD, or RDD_ENDPOINT_TOKEN"

// storeFlags send a check into a SPARQL store.
type storeFlags struct {
	cmd *cobra.Command
	// address is parsed later, since an error in a flag would print its value.
	address, graph, version *string
	jobs                    *int
	timeout                 *time.Duration
}

func addStoreFlags(cmd *cobra.Command) *storeFlags {
	flags := cmd.Flags()
	return &storeFlags{
		cmd:     cmd,
		address: flags.String("endpoint", "", "check inside the SPARQL store at this `URL`, not in files; credentials come from "+credentialVariables),
		graph:   flags.String("graph", "", "with --endpoint: the `IRI` of the graph to check (default: the store's default graph)"),
		version: choiceFlag(cmd, "sparql", string(sparqlgen.V11), "with --endpoint: the version of SPARQL", string(sparqlgen.V10), string(sparqlgen.V11)),
		jobs:    flags.Int("jobs", endpoint.DefaultJobs, "with --endpoint: send at most `N` queries at once"),
		timeout: flags.Duration("timeout", endpoint.DefaultTimeout, "with --endpoint: wait this `TIME` for one query, as in 30s or 10m"),
	}
}

func (f *storeFlags) given() bool { return f.cmd.Flags().Changed("endpoint") }

// arguments keeps the two ways to check apart, so that no file or flag is passed over in silence.
func (f *storeFlags) arguments(cmd *cobra.Command, args []string) error {
	otherFlags, problem := []string{"graph", "sparql", "jobs", "timeout"}, "needs --endpoint"
	count := files(2, -1, "a description and at least one data file")
	if f.given() {
		otherFlags, problem = []string{"input", "entail", "context", "allow-remote-contexts"}, "is about files, and cannot go with --endpoint"
		count = files(1, 1, "one description and, with --endpoint, no data file")
	}
	for _, name := range otherFlags {
		if cmd.Flags().Changed(name) {
			return fmt.Errorf("--%s %s", name, problem)
		}
	}
	return count(cmd, args)
}

func (f *storeFlags) options() (endpoint.Options, error) {
	address, err := endpoint.ParseAddress(*f.address)
	options := endpoint.Options{
		Address: address, Transport: overhttp.New(*f.jobs), Graph: *f.graph, Version: sparqlgen.Version(*f.version), Jobs: *f.jobs, Timeout: *f.timeout,
		Credentials: endpoint.Credentials{
			User: os.Getenv("RDD_ENDPOINT_USER"), Password: os.Getenv("RDD_ENDPOINT_PASSWORD"), Token: os.Getenv("RDD_ENDPOINT_TOKEN"),
		},
	}
	switch wrongCredentials := options.Credentials.Check(); {
	case errors.Is(err, endpoint.ErrCredentialsInAddress):
		return options, fmt.Errorf("%w\nset %s", err, credentialVariables)
	case wrongCredentials != nil:
		return options, fmt.Errorf("%w\nset %s", wrongCredentials, credentialVariables)
	case *f.graph == "" && f.cmd.Flags().Changed("graph"):
		return options, errors.New("--graph is empty; leave it out to check the default graph")
	case *f.jobs < 1 || *f.jobs > mostJobs:
		return options, fmt.Errorf("--jobs must be from 1 to %d", mostJobs)
	case *f.timeout <= 0:
		return options, errors.New("--timeout must be more than 0")
	}
	return options, cmp.Or(err, endpoint.CheckGraph(*f.graph))
}

// check fetches at most listed violations a rule, or all if that is 0.
func (f *storeFlags) check(load *loader, descriptionPath string, listed limit) (*engine.Result, error) {
	options, err := f.options()
	if err != nil {
		return nil, err
	}
	description, err := load.readDescription(descriptionPath)
	if err != nil {
		return nil, err
	}
	if options.Witnesses = int(listed); isTerminal(os.Stderr) {
		progress := terminal.NewProgress(os.Stderr, time.Second)
		options.Progress = progress.UpdateRules
		defer progress.Clear()
	}
	return instore.Check(f.cmd.Context(), description, options), nil
}
