package endpoint

import (
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"slices"
	"strings"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf"
	"rddplayground/internal/translate/sparqlgen"
)

// row has the bound variables of a solution. Blank nodes have the store's labels.
type row map[string]rdf.Term

// answer is that to a SELECT or an ASK.
type answer struct {
	rows    []row
	boolean bool
	// capped is set if the store says that it reached its most rows. Not every store says so.
	capped       bool
	fromVirtuoso bool
}

// document is https://www.w3.org/TR/sparql11-results-json/
type document struct {
	Head struct {
		Vars, Link []string
	}
	Boolean *bool
	Results struct {
		Bindings []map[string]jsonTerm
		// Distinct and Ordered were in an early draft. Virtuoso still writes them.
		Distinct, Ordered *bool
	}
}

type jsonTerm struct {
	Type, Datatype string
	Value          *string
	Language       string `json:"xml:lang"`
}

// ask takes the variables that a SELECT must have, and none for an ASK.
func (c *client) ask(ctx context.Context, query string, variables ...string) (*answer, *failure) {
	a, f := c.askCapped(ctx, query, variables...)
	if f == nil && a.capped {
		return nil, cappedAt(len(a.rows))
	}
	return a, f
}

func cappedAt(rows int) *failure {
	return &failure{diag.IncompleteAnswer, "the store cut its answer off after " + diag.Plural(rows, "row"),
		"With SPARQL 1.1 the store does the counting, and one row is enough. In Virtuoso the cap is ResultSetMaxRows."}
}

// askCapped is for the caller that can make up for a cap on rows.
func (c *client) askCapped(ctx context.Context, query string, variables ...string) (*answer, *failure) {
	response, took, f := c.send(ctx, query)
	if f != nil {
		return nil, f
	}
	if state := response.Header("X-SQL-State"); state != "" && state != "00000" {
		return nil, &failure{diag.IncompleteAnswer, "the store gave a partial answer (X-SQL-State: " + diag.Clip(c.redact(state), 20) + ")",
			"Virtuoso does so, with status 200, when a query runs past MaxQueryExecutionTime."}
	}
	a, f := read(response.Body, variables)
	if f != nil {
		return nil, f
	}
	a.capped = response.Header("X-SPARQL-MaxRows") != ""
	a.fromVirtuoso = a.fromVirtuoso || strings.Contains(response.Header("Server"), "Virtuoso")
	// Virtuoso's own time limit is in whole seconds, so a quicker answer is complete.
	if response.HidesHeaders && a.fromVirtuoso && (took >= time.Second || c.Address.url.Query().Has("timeout")) {
		return nil, &failure{diag.IncompleteAnswer, "the answer may be partial, and the browser hides the header that would say so",
			"Virtuoso can end a slow query early. Use the command, or have the store send “Access-Control-Expose-Headers: *”."}
	}
	return a, nil
}

func unreadable(what string) *failure {
	return &failure{diag.Endpoint, "the answer is " + what, "Check that the address is that of a SPARQL endpoint, and that no login page stands before it."}
}

func read(body []byte, variables []string) (*answer, *failure) {
	if len(body) > limits.AnswerBytes {
		return nil, &failure{diag.Limit, "an answer is larger than the limit of " + diag.Number(limits.AnswerBytes>>20) + " MiB", ""}
	}
	var d document
	body = bytes.TrimSpace(bytes.TrimPrefix(body, []byte("\uFEFF")))
	err := json.Unmarshal(body, &d)
	if slices.Equal(d.Head.Vars, []string{"__ASK_RETVAL"}) && d.Results.Bindings != nil {
		// Virtuoso 7.2.5 answers an ASK with a table, which has one row for true.
		d.Boolean = new(len(d.Results.Bindings) > 0)
	}
	_, broken := errors.AsType[*json.SyntaxError](err)
	switch {
	case bytes.HasPrefix(body, []byte("<")):
		return nil, unreadable("an HTML or XML page, not SPARQL results in JSON")
	case broken && (len(body) == 0 || body[0] == '{'):
		return nil, &failure{diag.IncompleteAnswer, "the answer breaks off before its end", "A store that fails while it writes has already sent status 200."}
	case err != nil, len(variables) == 0 && d.Boolean == nil, len(variables) > 0 && d.Results.Bindings == nil:
		return nil, unreadable("not SPARQL results in JSON")
	case len(variables) == 0:
		return &answer{boolean: *d.Boolean, fromVirtuoso: d.Head.Link != nil}, nil
	case slices.ContainsFunc(variables, func(name string) bool { return !slices.Contains(d.Head.Vars, name) }):
		return nil, unreadable("that to another query")
	}
	a := &answer{fromVirtuoso: d.Head.Link != nil && d.Results.Distinct != nil && d.Results.Ordered != nil}
	for _, binding := range d.Results.Bindings {
		solution := row{}
		for _, name := range variables {
			if written, bound := binding[name]; bound {
				if solution[name] = written.term(binding[name+sparqlgen.TextSuffix].Value); solution[name].Kind == 0 {
					return nil, unreadable("not made of RDF 1.1 terms")
				}
			}
		}
		a.rows = append(a.rows, solution)
	}
	return a, nil
}

// term is zero for what is no term. A typed literal gets the lexical form that was asked for separately, if there is one.
func (t jsonTerm) term(lexical *string) rdf.Term {
	switch language := strings.ToLower(t.Language); {
	case t.Value == nil:
	case t.Type == "uri":
		return rdf.NewIRI(rdf.ConfineIRI(*t.Value))
	case t.Type == "bnode":
		return rdf.NewBlank(*t.Value)
	case t.Type != "literal" && t.Type != "typed-literal":
	case language == "" && cmp.Or(t.Datatype, rdf.XSDString) == rdf.XSDString:
		return rdf.NewLiteral(*t.Value, rdf.XSDString)
	case language == "":
		return rdf.NewLiteral(*cmp.Or(lexical, t.Value), rdf.ConfineIRI(t.Datatype))
	case rdf.IsLanguageTag(language):
		return rdf.Term{Kind: rdf.Literal, Value: *t.Value, Datatype: rdf.LangString, Language: language}
	}
	return rdf.Term{}
}

func sortedByValue(terms []rdf.Term) []rdf.Term {
	slices.SortFunc(terms, func(a, b rdf.Term) int { return cmp.Compare(a.Value, b.Value) })
	return terms
}
