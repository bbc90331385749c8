package querying

import (
	"cmp"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/check"
	"rddplayground/internal/check/explain"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/graph"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/results"
	"rddplayground/internal/sparql/value"
)

// All rows are counted, but only the first are kept to be shown.
const (
	mostRows    = 1000
	mostCells   = 20_000
	mostTriples = 200
	cellLength  = 500
)

// Effort is how far a query has come.
type Effort struct {
	// Count is that of the rows found, or of the clauses of a CHECK that do not hold.
	Count int
	// A step is about one triple looked at. Unlike the time, Steps is the same on every run.
	Steps, Microseconds int
}

// Answer is that of a query.
type Answer struct {
	Effort
	Form algebra.Form
	// Boolean belongs to ASK and CHECK.
	Boolean bool
	// File has all rows, if a format was asked for. Otherwise Rows has the first.
	File    string
	Columns []string
	Rows    []Row
}

// Row is a solution, or a clause of a CHECK.
type Row struct {
	// Cells are terms in the user's prefixes. An unbound variable is empty.
	Cells []string
	// Nodes are those of the Picture among them.
	Nodes []int
	// Triples are what the row matched, for tools.triplesOfRow.
	Triples []int
}

// outcome is what a run has found so far.
type outcome struct {
	columns []string
	rows    []row
	count   int
	// boolean is the answer of ASK or CHECK.
	boolean bool
	file    strings.Builder
}

// row has the IDs of a solution, or the words for a clause of a CHECK.
type row struct {
	ids      []graph.ID
	words    []string
	evidence []graph.Ref
}

func (r *run) solve() (err error) {
	switch form := r.query.Form; {
	case form == algebra.AskForm:
		r.boolean, err = r.answer.Boolean()
		return err
	case form == algebra.CheckForm:
		return r.check()
	case r.format == CSV:
		return results.CSV(r, r.answer.Table())
	case r.format == JSON:
		return results.JSON(r, r.answer.Table())
	}
	r.columns = r.answer.Columns()
	return r.answer.Rows(func(ids []graph.ID) bool {
		if r.count++; r.count <= mostRows && r.count*len(ids) <= mostCells {
			evidence := r.answer.Evidence()
			r.rows = append(r.rows, row{ids: append([]graph.ID{}, ids...), evidence: evidence[:min(len(evidence), mostTriples)]})
		}
		return true
	})
}

// Write adds to the file that the run makes.
func (r *run) Write(text []byte) (int, error) {
	if r.file.Len()+len(text) > limits.QueryFileBytes {
		return 0, &value.Refusal{
			Code: diag.Limit, Message: "the answer is larger than the limit of " + diag.Number(limits.QueryFileBytes>>20) + " MiB for a download; rdd query has none",
		}
	}
	return r.file.Write(text)
}

// check lists the clauses that do not hold.
func (r *run) check() error {
	holds, outcomes, err := r.answer.Check()
	r.boolean, r.columns = holds, []string{"violated", "clause"}
	for i, outcome := range outcomes {
		if outcome.Holds {
			continue
		}
		if r.count++; r.count <= mostRows {
			name := diag.Clip(cmp.Or(outcome.Message, "number "+diag.Number(i+1)), cellLength)
			r.rows = append(r.rows, row{words: []string{outcome.Keyword(), name}, evidence: outcome.Evidence[:min(len(outcome.Evidence), mostTriples)]})
		}
	}
	return err
}

func (r *run) effort() Effort {
	return Effort{r.count, int(r.answer.Steps), int(r.elapsed.Microseconds())}
}

func (r *run) finished(s *view.Session) *Finished {
	if r.problems.HasErrors() {
		return &Finished{Problems: s.Problems(r.problems)}
	}
	explainer := explain.New(r.result.Data.Graph, r.result.Description.Superclasses, r.names)
	answer := &Answer{r.effort(), r.query.Form, r.boolean, r.file.String(), r.columns, nil}
	for _, row := range r.rows {
		shown := Row{Cells: row.words}
		for _, id := range row.ids {
			shown.Cells = append(shown.Cells, r.cell(id, explainer))
			if r.answer.InGraph(id) && r.result.Data.Graph.Kind(id) != rdf.Literal {
				shown.Nodes = append(shown.Nodes, int(id))
			}
		}
		for _, ref := range row.evidence {
			shown.Triples = append(shown.Triples, int(ref))
		}
		answer.Rows = append(answer.Rows, shown)
	}
	return &Finished{Problems: s.Problems(r.problems), Answer: answer}
}

// cell is empty for an unbound variable.
func (r *run) cell(id graph.ID, explainer *explain.Explainer) string {
	switch {
	case id == graph.None:
		return ""
	case r.answer.InGraph(id) && r.result.Data.Graph.IsAnonymous(id):
		return explainer.Name(id)
	}
	term := r.answer.Term(id)
	term.Value = diag.Clip(term.Value, cellLength)
	return r.names.Term(term)
}

// Triples is the evidence for the triples of a row.
//
//bridge:method tools.triplesOfRow
func Triples(s *view.Session, triples []int) []view.Evidence {
	result := s.Result()
	var refs []graph.Ref
	for _, triple := range triples {
		if triple >= 0 && triple < result.Data.Graph.Statements() {
			refs = append(refs, graph.Ref(triple))
		}
	}
	return s.Evidence(result.Places(&check.Finding{Evidence: refs}))
}
