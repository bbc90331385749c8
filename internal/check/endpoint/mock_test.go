package endpoint_test

import (
	"bytes"
	"net/http"
	"net/http/httptest"
	"strconv"
	"sync"
	"testing"

	"rddplayground/internal/rdf"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/sparql"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/eval"
	"rddplayground/internal/sparql/results"
	"rddplayground/internal/testkit"
)

// store answers with the project's own query engine, so that a test can spoil one answer among good ones.
// It labels blank nodes anew in each answer, as most stores do.
type store struct {
	t    *testing.T
	data *dataset.Data
	// rowCap cuts answers off without a word, if it is not 0.
	rowCap int
	lock   sync.Mutex
}

func newStore(t *testing.T, data string) *store { return &store{t: t, data: testkit.Data(data)} }

func (s *store) answer(text string) []byte {
	s.lock.Lock()
	defer s.lock.Unlock()
	query := sparql.Load(input.Source{Content: []byte(text)}, nil)
	if query.Diagnostics.HasErrors() {
		s.t.Errorf("%s in\n%s", query.Diagnostics[0].Message, text)
		return nil
	}
	var out bytes.Buffer
	var err error
	if run := sparql.Start(query.Query, s.data.Graph, eval.Options{}); query.Form == algebra.AskForm {
		var found bool
		found, err = run.Boolean()
		_ = results.BooleanJSON(&out, found)
	} else {
		err = results.JSON(&out, s.relabelled(run.Table()))
	}
	if err != nil {
		s.t.Error(err)
	}
	return out.Bytes()
}

func (s *store) relabelled(table results.Table) results.Table {
	labels, count := map[string]int{}, 0
	return results.Table{Columns: table.Columns, Rows: func(visit func([]rdf.Term) bool) error {
		return table.Rows(func(row []rdf.Term) bool {
			for i, term := range row {
				if term.Kind == rdf.Blank {
					if labels[term.Value] == 0 {
						labels[term.Value] = len(labels) + 1
					}
					row[i].Value = "b" + strconv.Itoa(labels[term.Value])
				}
			}
			count++
			return visit(row) && count != s.rowCap
		})
	}}
}

// spoiler reports whether it has answered in the store's place.
type spoiler func(w http.ResponseWriter, r *http.Request) bool

// serve gives the store's address on loopback.
func (s *store) serve(spoil spoiler) string {
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if query := r.FormValue("query"); spoil == nil || !spoil(w, r) {
			_, _ = w.Write(s.answer(query))
		}
	}))
	s.t.Cleanup(server.Close)
	return server.URL + "/sparql"
}
