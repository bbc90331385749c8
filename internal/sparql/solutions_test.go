package sparql_test

import (
	"encoding/json"
	"encoding/xml"
	"maps"
	"math/big"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
)

// solution has no entry for an unbound variable. An ASK that is true has one empty solution.
type solution map[string]rdf.Term

func booleanSolutions(answer bool) []solution {
	if answer {
		return []solution{{}}
	}
	return nil
}

func solve(q *algebra.Query, data *dataset.Data) (solutions []solution, err error) {
	answer := sparql.Start(q, data.Graph, eval.Options{Evidence: true, Steps: 1_000_000})
	if q.Form == algebra.AskForm {
		found, err := answer.Boolean()
		return booleanSolutions(found), err
	}
	table := answer.Table()
	err = table.Rows(func(row []rdf.Term) bool {
		s := solution{}
		for i, term := range row {
			if term.Kind != 0 {
				s[table.Columns[i]] = term
			}
		}
		solutions = append(solutions, s)
		return true
	})
	return solutions, err
}

func expected(t *testing.T, test w3cTest, q *algebra.Query) []solution {
	t.Helper()
	switch extension := path.Ext(test.result); {
	case extension == ".srx":
		return fromXML(t, suiteFile(t, test.result).Content)
	case extension == ".srj":
		return fromJSON(t, suiteFile(t, test.result).Content)
	case q.Form == algebra.ConstructForm:
		return fromTriples(suiteData(t, test.result).Graph)
	}
	return fromResultSet(suiteData(t, test.result).Graph)
}

func termOf(kind, text, datatype, language string) rdf.Term {
	switch {
	case kind == "uri":
		return rdf.NewIRI(text)
	case kind == "bnode":
		return rdf.Term{Kind: rdf.Blank, Value: text}
	case language != "":
		return rdf.Term{Kind: rdf.Literal, Value: text, Datatype: rdf.LangString, Language: strings.ToLower(language)}
	case datatype == "":
		datatype = rdf.XSDString
	}
	return rdf.NewLiteral(text, datatype)
}

func fromXML(t *testing.T, content []byte) []solution {
	t.Helper()
	var document struct {
		Boolean bool `xml:"boolean"`
		Results []struct {
			Bindings []struct {
				Name string `xml:"name,attr"`
				Term struct {
					XMLName  xml.Name
					Text     string `xml:",chardata"`
					Datatype string `xml:"datatype,attr"`
					Language string `xml:"lang,attr"`
				} `xml:",any"`
			} `xml:"binding"`
		} `xml:"results>result"`
	}
	if err := xml.Unmarshal(content, &document); err != nil {
		t.Fatal(err)
	}
	solutions := booleanSolutions(document.Boolean)
	for _, result := range document.Results {
		s := solution{}
		for _, b := range result.Bindings {
			s[b.Name] = termOf(b.Term.XMLName.Local, b.Term.Text, b.Term.Datatype, b.Term.Language)
		}
		solutions = append(solutions, s)
	}
	return solutions
}

func fromJSON(t *testing.T, content []byte) []solution {
	t.Helper()
	var document struct {
		Boolean bool
		Results struct {
			Bindings []map[string]map[string]string
		}
	}
	if err := json.Unmarshal(content, &document); err != nil {
		t.Fatal(err)
	}
	solutions := booleanSolutions(document.Boolean)
	for _, bindings := range document.Results.Bindings {
		s := solution{}
		for name, term := range bindings {
			s[name] = termOf(term["type"], term["value"], term["datatype"], term["xml:lang"])
		}
		solutions = append(solutions, s)
	}
	return solutions
}

func fromTriples(g *graph.Graph) (solutions []solution) {
	for subject := range graph.ID(g.Len()) {
		for _, edge := range g.Edges(subject) {
			solutions = append(solutions, solution{"subject": g.Term(subject), "predicate": g.Term(edge.Predicate), "object": g.Term(edge.Object)})
		}
	}
	return solutions
}

func fromResultSet(g *graph.Graph) (solutions []solution) {
	const ns = "http://www.w3.org/2001/sw/DataAccess/tests/result-set#"
	for _, set := range having(g, ns+"boolean") {
		return booleanSolutions(set.one(ns+"boolean").text() == "true")
	}
	index := func(n node) int {
		i, _ := strconv.Atoi(n.one(ns + "index").text())
		return i
	}
	for _, set := range having(g, ns+"solution") {
		for _, row := range slices.SortedStableFunc(slices.Values(set.all(ns+"solution")), func(a, b node) int { return index(a) - index(b) }) {
			s := solution{}
			for _, binding := range row.all(ns + "binding") {
				s[binding.one(ns+"variable").text()] = g.Term(binding.one(ns + "value").id)
			}
			solutions = append(solutions, s)
		}
	}
	return solutions
}

// sameSolutions compares terms exactly, up to the labels of blank nodes. Only a number that the
// query computes is compared by datatype and value, since the suite spells those in many ways.
func sameSolutions(q *algebra.Query, got, want []solution, lax bool) bool {
	computed := computedVariables(q)
	for _, s := range slices.Concat(got, want) {
		for _, variable := range computed {
			term := s[variable]
			if n, ok := new(big.Rat).SetString(term.Value); ok && strings.HasPrefix(term.Datatype, rdf.XSD) && term.Datatype != rdf.XSDString {
				s[variable] = rdf.NewLiteral(n.String(), term.Datatype)
			}
		}
	}
	if lax {
		if len(got) > len(want) {
			return false
		}
		got, want = withoutDuplicates(got), withoutDuplicates(want)
	}
	return len(got) == len(want) && pairUp(got, want, len(q.Select.OrderBy) > 0 && q.Form == algebra.SelectForm, map[string]string{})
}

func computedVariables(q *algebra.Query) (variables []string) {
	algebra.Walk(q.Select, func(p algebra.Pattern) {
		switch p := p.(type) {
		case algebra.Extend:
			variables = append(variables, p.Variable)
		case algebra.Select:
			for _, item := range p.Items {
				if item.Expression != nil {
					variables = append(variables, item.Variable)
				}
			}
		}
	}, nil)
	return variables
}

func withoutDuplicates(solutions []solution) (kept []solution) {
	for _, s := range solutions {
		if !slices.ContainsFunc(kept, func(k solution) bool { return maps.Equal(k, s) }) {
			kept = append(kept, s)
		}
	}
	return kept
}

// pairUp matches solutions by backtracking. Labels holds the pairing of blank nodes in both directions.
func pairUp(got, want []solution, ordered bool, labels map[string]string) bool {
	if len(got) == 0 {
		return true
	}
	for i, candidate := range want {
		extended, exact := maps.Clone(labels), true
		fits := maps.EqualFunc(got[0], candidate, func(a, b rdf.Term) bool {
			if a.Kind != rdf.Blank || b.Kind != rdf.Blank {
				return a == b
			}
			if exact = false; extended["got "+a.Value] == "" && extended["want "+b.Value] == "" {
				extended["got "+a.Value], extended["want "+b.Value] = b.Value, a.Value
			}
			return extended["got "+a.Value] == b.Value
		})
		if fits && pairUp(got[1:], slices.Concat(want[:i], want[i+1:]), ordered, extended) {
			return true
		}
		if ordered || fits && exact {
			break
		}
	}
	return false
}
