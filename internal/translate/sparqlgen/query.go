// Package sparqlgen prints the SPARQL queries that find a formula's counterexamples.
package sparqlgen

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/constraint/logic"
	"rddplayground/internal/rdf"
)

// Version is a version of SPARQL.
type Version string

// SPARQL 1.0 has neither aggregates nor NOT EXISTS.
const (
	V10 Version = "1.0"
	V11 Version = "1.1"
)

// LargestJoinedCount is the highest count that is spelled out for SPARQL 1.0.
const LargestJoinedCount = 32

// Options choose the form of a query.
type Options struct {
	Version Version
	// Ask makes the query true when the rule is violated. Otherwise it selects the focus nodes as ?s.
	Ask bool
	// Combine merges the min and max rules of one property.
	Combine bool
	// Limit caps the rows of a SELECT, if it is not 0.
	Limit int
}

type generator struct {
	Options
	names    *rdf.Names
	prefixes map[rdf.Prefix]bool
	// having is the condition on each group of ?s, if the query groups.
	having string
	// omitted says why there is no query.
	omitted string
	// base is set if a USER pattern depends on it.
	base   string
	probes int
	// forStore avoids what stores are known to get wrong.
	forStore bool
	copies   int
}

func newGenerator(names *rdf.Names, options Options) *generator {
	return &generator{Options: options, names: names, prefixes: map[rdf.Prefix]bool{}}
}

// Print is the query for the counterexamples of a formula, or else the reason why it is not printed.
func Print(f logic.Formula, names *rdf.Names, options Options) (query, omitted string) {
	g := newGenerator(names, options)
	return g.text(g.form(g.counterexamples(f)))
}

func (g *generator) counterexamples(f logic.Formula) lines {
	if all, ok := f.(logic.ForAll); ok {
		return append(g.match(all.Premise), g.refute(all.Conclusion)...)
	}
	g.Ask = true
	return g.refute(f)
}

func (g *generator) text(body lines) (query, omitted string) {
	if g.omitted != "" {
		return "", g.omitted
	}
	return strings.Join(append(g.prologue(), body...), "\n") + "\n", ""
}

func (g *generator) groupsOf(pattern lines) lines {
	return append(block("SELECT ?s WHERE", pattern), "GROUP BY ?s", "HAVING ("+g.having+")")
}

func (g *generator) form(pattern lines) (query lines) {
	switch {
	case g.having != "":
		query = g.groupsOf(pattern)
		if g.Ask {
			query = block("ASK", query)
		}
	case g.Ask:
		query = block("ASK", pattern)
	default:
		query = block("SELECT DISTINCT ?s WHERE", pattern)
	}
	if g.Limit > 0 && !g.Ask {
		query = append(query, "LIMIT "+strconv.Itoa(g.Limit))
	}
	return query
}

func (g *generator) prologue() (out lines) {
	if g.base != "" {
		out = lines{"BASE <" + g.base + ">"}
	}
	for _, prefix := range slices.SortedFunc(maps.Keys(g.prefixes), func(a, b rdf.Prefix) int { return cmp.Compare(a.Name, b.Name) }) {
		out = append(out, "PREFIX "+prefix.Name+": <"+prefix.IRI+">")
	}
	return out
}

func (g *generator) omit(count int) {
	values := diag.Number(count)
	g.omitted = "SPARQL 1.0 cannot count: this query would join " + values + " or more copies of one pattern and compare every pair. " +
		"Counts above " + strconv.Itoa(LargestJoinedCount) + " are printed for SPARQL 1.1 only."
}

func (g *generator) iri(iri string) string {
	if prefix, ok := g.names.PrefixOf(iri); ok {
		g.prefixes[prefix] = true
	}
	return g.names.IRI(iri)
}

func (g *generator) term(t logic.Term) string {
	switch constant := t.Constant; {
	case t.Variable != "":
		return "?" + t.Variable
	case rdf.IsBare(constant) && constant.Value[0] == '-':
		// Some parsers read a sign as an operator, and then drop it from "-0".
		return rdf.QuoteInQuery(constant.Value) + "^^" + g.iri(constant.Datatype)
	}
	return t.Constant.InQuery(g.iri)
}
