package main

import (
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"

	"rddplayground/internal/engine/complete"
	"rddplayground/internal/rdf/dataset"
	"rddplayground/internal/rdf/syntax/input"
)

func TestRemoteContextsAreFetchedOnlyWhenAllowed(t *testing.T) {
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		switch r.URL.Path {
		case "/page":
			w.Header().Set("Link", `</style.css>; rel="preload", </docs/outer>; rel="alternate"; type="application/ld+json"`)
			_, _ = io.WriteString(w, "<html>")
		case "/docs/outer":
			_, _ = io.WriteString(w, `{"@context": ["/docs/inner"]}`)
		case "/docs/inner":
			_, _ = io.WriteString(w, `{"@context": {"title": "http://example.org/title"}}`)
		case "/plain":
			_, _ = io.WriteString(w, "<html>")
		default:
			http.NotFound(w, r)
		}
	}))
	defer server.Close()

	for _, c := range []struct {
		path     string
		allowed  bool
		requests int32
		says     string
	}{
		{"/page", false, 0, "--allow-remote-contexts"},
		{"/page", true, 3, ""},
		{"/missing", true, 1, "status 404"},
		{"/plain", true, 1, "not JSON"},
	} {
		requests.Store(0)
		source := &contexts{known: map[string][]byte{}, mayFetch: c.allowed}
		in := input.Source{Name: "a.jsonld", Content: []byte(`{"@context": "` + server.URL + c.path + `", "title": "A"}`)}
		inputs := []input.Source{in}
		if c.says == "" {
			inputs = append(inputs, in) // the second file fetches nothing more
		}
		data, said := complete.Engine().LoadData(inputs, dataset.Options{Contexts: source.get}), ""
		for _, d := range data.Diagnostics {
			said += d.Message + strings.Join(d.Notes, "")
		}
		if requests.Load() != c.requests || !strings.Contains(said, c.says) || (c.says == "") != (data.Graph.Triples() == 2) {
			t.Errorf("%+v: %d requests, %d triples: %s", c, requests.Load(), data.Graph.Triples(), said)
		}
	}
}
