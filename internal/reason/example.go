package reason

import (
	"cmp"
	"encoding/base64"
	"iter"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/syntax/write"
	"rddplayground/internal/rdf/xsd"
	"rddplayground/internal/reason/chase"
)

var examplePrefix = rdf.Prefix{Name: "ex", IRI: "http://example.org/"}

// turtle gives each unknown a term of its own, named after its class or its property.
// Their numbers count up in the given order.
func (a *analyzer) turtle(model *chase.Model, order func([]chase.Node) iter.Seq2[int, chase.Node]) string {
	prefixes := append(a.Description.Prefixes(), examplePrefix)
	namespace := examplePrefix.IRI
	if i := slices.IndexFunc(prefixes, func(p rdf.Prefix) bool { return p.Name == "" }); i >= 0 {
		namespace = prefixes[i].IRI
	}

	terms, stems := make([]rdf.Term, len(model.Nodes)), stemsOf(model)
	counts, taken := map[chase.Node]int{}, map[rdf.Term]bool{}
	for i, node := range order(model.Nodes) {
		series := node
		series.Value = stems[i]
		if xsd.Lookup(node.Datatype) != nil {
			series.Value = ""
		}
		for terms[i] = node.Term; node.Unknown; {
			counts[series]++
			if terms[i] = freshTerm(series.Term, namespace, counts[series]); !taken[terms[i]] && !a.prover.Mentions(terms[i]) {
				break
			}
		}
		taken[terms[i]] = true
	}

	notType := func(t [3]int) int {
		if terms[t[1]].Value == rdf.Type {
			return 0
		}
		return 1
	}
	slices.SortStableFunc(model.Triples, func(s, t [3]int) int { return cmp.Or(s[0]-t[0], notType(s)-notType(t)) })
	triples := make([]rdf.Triple, len(model.Triples))
	for i, t := range model.Triples {
		triples[i] = rdf.Triple{Subject: terms[t[0]], Predicate: terms[t[1]], Object: terms[t[2]]}
	}
	return write.Triples(triples, prefixes)
}

// stemsOf finds a word for each node: its first class, or else the first property that it is a value of.
func stemsOf(model *chase.Model) []string {
	stems := make([]string, len(model.Nodes))
	for _, t := range model.Triples {
		if class := model.Nodes[t[2]]; model.Nodes[t[1]].Value == rdf.Type && class.Kind == rdf.IRI && stems[t[0]] == "" {
			stems[t[0]] = word(class.Value)
		}
	}
	for _, t := range model.Triples {
		if stems[t[2]] == "" {
			stems[t[2]] = word(model.Nodes[t[1]].Value)
		}
	}
	for i := range stems {
		stems[i] = cmp.Or(stems[i], "node")
	}
	return stems
}

// word is a short local name that needs no escapes, or empty.
func word(iri string) string {
	letters := slices.DeleteFunc([]rune(rdf.LocalName(iri)), func(r rune) bool { return !rdf.IsLocalStart(r) })
	for i := 0; i < len(letters) && unicode.IsUpper(letters[i]); i++ {
		letters[i] = unicode.ToLower(letters[i])
	}
	return string(letters[:min(len(letters), 40)])
}

// freshTerm makes the nth term of a series, whose Value is a stem. No two of a series are the same.
func freshTerm(series rdf.Term, namespace string, n int) rdf.Term {
	number := strconv.Itoa(n)
	switch {
	case series.Kind == rdf.IRI:
		return rdf.NewIRI(namespace + series.Value + number)
	case series.Kind == rdf.Blank:
		return rdf.Term{Kind: rdf.Blank, Value: series.Value + number}
	case series.Datatype == rdf.LangString:
		return rdf.Term{Kind: rdf.Literal, Value: series.Value + " " + number, Datatype: rdf.LangString, Language: "en"}
	case series.Datatype == rdf.XSD+"anyURI":
		return rdf.NewLiteral(examplePrefix.IRI+series.Value+number, series.Datatype)
	}
	if checked := xsd.Lookup(series.Datatype); checked != nil {
		return rdf.NewLiteral(wellFormed(checked, n), series.Datatype)
	}
	return rdf.NewLiteral(series.Value+" "+number, cmp.Or(series.Datatype, rdf.XSDString))
}

// wellFormed is the first of several spellings of n that a type accepts. Once a small
// type has run out, the form is ill formed, and the checker refuses the example.
func wellFormed(checked *xsd.Type, n int) string {
	number := strconv.Itoa(n)
	switch {
	case checked == xsd.Lookup(rdf.XSD+"hexBinary"):
		return diag.Hex(n, 4)
	case checked == xsd.Lookup(rdf.XSD+"base64Binary"):
		return base64.StdEncoding.EncodeToString([]byte(number))
	case strings.HasPrefix(checked.Example, "2000"):
		return strconv.Itoa(2000+n) + checked.Example[4:]
	}
	two := func(n int) string { return strconv.Itoa(100 + n)[1:] }
	clock := two(n/60) + ":" + two(n%60)
	for _, form := range []string{
		number + ".5", number, "-" + number, "P" + number + "D", "P" + number + "Y", "12:" + clock,
		"--" + two(n), "---" + two(n), "--01-" + two(n),
		// These are other terms for the same value.
		strings.Repeat("0", n) + "1", checked.Example + "+" + clock,
	} {
		if checked.Valid(form) {
			return form
		}
	}
	return "out of forms " + number
}
