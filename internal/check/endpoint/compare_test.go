package endpoint_test

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/check/endpoint/overhttp"
	"rddplayground/internal/engine"
	"rddplayground/internal/engine/instore"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

var versions = []sparqlgen.Version{sparqlgen.V11, sparqlgen.V10}

func checkAt(t *testing.T, url, description string, options endpoint.Options) *engine.Result {
	t.Helper()
	address, err := endpoint.ParseAddress(url)
	if err != nil {
		t.Fatal(err)
	}
	if options.Transport == nil {
		options.Transport = overhttp.New(endpoint.DefaultJobs)
	}
	options.Address, options.Pause = address, cmp.Or(options.Pause, time.Millisecond)
	return instore.Check(t.Context(), testkit.Description(description), options)
}

// findings has each violation's focus and the terms that it blames. A store has its own labels for blank nodes.
func findings(result *engine.Result, rule int) (list []string) {
	spell := func(id graph.ID) string {
		switch {
		case id == graph.None:
			return "-"
		case result.Data.Graph.Kind(id) == rdf.Blank:
			return "_"
		}
		// With SPARQL 1.0 there is no asking for a lexical form, and Virtuoso prints these two in its own way.
		return strings.NewReplacer(`"1"^^<`+rdf.XSDBoolean, `"true"^^<`+rdf.XSDBoolean, `.0"^^<`+rdf.XSDDouble, `"^^<`+rdf.XSDDouble).
			Replace(result.Data.Graph.Term(id).String())
	}
	for f := range result.Findings(rule, 0) {
		var blamed []string
		// Which of several combinations is named depends on the order of the triples.
		if f.Rule.Kind() != "key" && f.Rule.Kind() != "foreign-key" {
			for _, id := range f.Terms {
				blamed = append(blamed, spell(id))
			}
		}
		slices.Sort(blamed)
		if result.Message(f) == "" {
			blamed = []string{"no message"}
		}
		list = append(list, spell(f.Focus)+" "+strings.Join(blamed, " "))
	}
	slices.Sort(list)
	return list
}

// tally counts rules by kind and status.
type tally map[string]int

// agree holds a store's result against the checker's. The store may leave a rule unchecked only for one of the excuses.
func (seen tally) agree(t *testing.T, store, local *engine.Result, about string, excuses ...string) {
	t.Helper()
	for _, d := range store.Diagnostics {
		if d.Severity == diag.Error && !slices.ContainsFunc(excuses, func(excuse string) bool { return strings.Contains(d.Message, excuse) }) {
			t.Errorf("%s\n%s\n%s", d.Message, local.Description.File.Slice(d.Span), about)
		}
	}
	for i, rule := range local.Description.Rules {
		if seen[fmt.Sprint(rule.Kind(), " ", store.Status(i))]++; store.Status(i) == engine.Unchecked {
			if store.Verdict != engine.Undecided {
				t.Errorf("there is a verdict, though %s was not checked", rule.ID)
			}
			continue
		}
		if got, want := findings(store, i), findings(local, i); store.Outcome(i) != local.Outcome(i) || !slices.Equal(got, want) {
			t.Errorf("%s: %s\nstore:   %+v %.500q\nchecker: %+v %.500q\n%s",
				rule.Kind(), rule.English(local.Names), store.Outcome(i), got, local.Outcome(i), want, about)
		}
	}
	if !store.Diagnostics.HasErrors() && store.Verdict != local.Verdict {
		t.Errorf("the verdicts differ\n%s", about)
	}
}

func (seen tally) requireEveryKind(t *testing.T) {
	t.Helper()
	for _, kind := range testkit.PlainKinds {
		for _, status := range []engine.Status{engine.Holds, engine.Violated} {
			if name := fmt.Sprint(kind, " ", status); seen[name] == 0 {
				t.Errorf("no rule was %q", name)
			}
		}
	}
}

func requireUnchecked(t *testing.T, result *engine.Result, code diag.Code, message string) {
	t.Helper()
	var said []string
	for _, d := range result.Diagnostics {
		if d.Severity == diag.Error {
			said = append(said, string(d.Code)+": "+d.Message)
		}
	}
	if result.Verdict != engine.Undecided || result.Status(0) != engine.Unchecked || len(said) != 1 ||
		!strings.HasPrefix(said[0], string(code)+":") || !strings.Contains(said[0], message) {
		t.Errorf("verdict %v, first rule %s, errors %q; want it unchecked with %s: %s", result.Verdict, result.Status(0), said, code, message)
	}
}
