package querying

import (
	"cmp"
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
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
	case r.format == "csv":
		return results.CSV(r, r.answer.Table())
	case r.format == "json":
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

func (r *run) writeEffort(w *jsonw.Writer) {
	w.Key("count").Int(r.count)
	w.Key("steps").Int(int(r.answer.Steps))
	w.Key("microseconds").Int(int(r.elapsed.Microseconds()))
}

func (r *run) writeDone(w *jsonw.Writer, s *view.Session) {
	w.Object(func() {
		w.Key("done").Bool(true)
		writeProblems(w.Key("problems"), s, r.problems)
		if r.problems.HasErrors() {
			w.Key("answer").Null()
		} else {
			w.Key("answer").Object(func() { r.writeAnswer(w) })
		}
	})
}

func (r *run) writeAnswer(w *jsonw.Writer) {
	explainer := explain.New(r.result.Data.Graph, r.result.Description.Superclasses, r.names)
	r.writeEffort(w)
	w.Key("form").String(string(r.query.Form))
	w.Key("boolean").Bool(r.boolean)
	w.Key("file").String(r.file.String())
	w.Key("columns").Strings(r.columns)
	jsonw.Objects(w.Key("rows"), r.rows, func(row row) {
		cells, nodes := row.words, []int{}
		for _, id := range row.ids {
			cells = append(cells, r.cell(id, explainer))
			if r.answer.InGraph(id) && r.result.Data.Graph.Kind(id) != rdf.Literal {
				nodes = append(nodes, int(id))
			}
		}
		w.Key("cells").Strings(cells)
		w.Key("nodes").Ints(nodes)
		w.Key("triples").Array(func() {
			for _, ref := range row.evidence {
				w.Int(int(ref))
			}
		})
	})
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

// Triples writes the Evidence for the triples of a row.
func Triples(w *jsonw.Writer, s *view.Session, triples []int) {
	result := s.Result()
	var refs []graph.Ref
	for _, triple := range triples {
		if triple >= 0 && triple < result.Data.Graph.Statements() {
			refs = append(refs, graph.Ref(triple))
		}
	}
	s.WriteEvidence(w, result.Places(&check.Finding{Evidence: refs}))
}
