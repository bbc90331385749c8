package endpoint_test

import (
	"context"
	"encoding/base64"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/check/endpoint"
	"rddplayground/internal/check/endpoint/overhttp"
	"rddplayground/internal/engine"
	"rddplayground/internal/present/report"
	"rddplayground/internal/testkit"
	"rddplayground/internal/translate/sparqlgen"
)

const (
	twoRules = testkit.Prefixes + "CLASS :Book { MIN(1) :title; MAX(1) :isbn }"
	oneBook  = testkit.Prefixes + `:kim a :Book ; :title "Kim" .`
)

// onTitle spoils the queries that look for violations of the first rule.
func onTitle(spoil func(w http.ResponseWriter, r *http.Request)) spoiler {
	return func(w http.ResponseWriter, r *http.Request) bool {
		struck := strings.Contains(r.FormValue("query"), "/title>")
		if struck {
			spoil(w, r)
		}
		return struck
	}
}

func reply(status int, body string, headers ...string) func(http.ResponseWriter, *http.Request) {
	return func(w http.ResponseWriter, _ *http.Request) {
		for i := 0; i < len(headers); i += 2 {
			w.Header().Set(headers[i], headers[i+1])
		}
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func counted(value string) string {
	return `{"head": {"vars": ["rddCount"]}, "results": {"bindings": [{"rddCount": {"type": "literal", "value": "` + value + `"}}]}}`
}

func TestASpoiltAnswerIsNoPass(t *testing.T) {
	const noRows = `{"head": {"vars": ["s", "rddCount"]}, "results": {"bindings": []}}`
	for name, c := range map[string]struct {
		spoil   func(http.ResponseWriter, *http.Request)
		code    diag.Code
		message string
	}{
		"error":          {reply(500, "Out of memory\nat line 1"), diag.Endpoint, "status 500: Out of memory"},
		"no content":     {reply(204, ""), diag.Endpoint, "status 204"},
		"always busy":    {reply(503, ""), diag.Endpoint, "status 503"},
		"page":           {reply(200, "<!doctype html><title>Sign in</title>"), diag.Endpoint, "an HTML or XML page"},
		"other JSON":     {reply(200, `{"error": "none"}`), diag.Endpoint, "not SPARQL results"},
		"no bindings":    {reply(200, `{"head": {"vars": ["s", "rddCount"]}, "results": {}}`), diag.Endpoint, "not SPARQL results"},
		"a boolean":      {reply(200, `{"head": {}, "boolean": false}`), diag.Endpoint, "not SPARQL results"},
		"other query":    {reply(200, `{"head": {"vars": ["x"]}, "results": {"bindings": []}}`), diag.Endpoint, "another query"},
		"empty":          {reply(200, ""), diag.IncompleteAnswer, "breaks off"},
		"unfinished":     {reply(200, noRows[:len(noRows)-3]), diag.IncompleteAnswer, "breaks off"},
		"error appended": {reply(200, noRows+"\n## Query cancelled"), diag.IncompleteAnswer, "breaks off"},
		"cut short":      {reply(200, noRows, "Content-Length", "1000"), diag.Endpoint, "breaks off"},
		"partial":        {reply(200, noRows, "X-SQL-State", "S1TAT"), diag.IncompleteAnswer, "partial answer"},
		"capped":         {reply(200, noRows, "X-SPARQL-MaxRows", "0"), diag.IncompleteAnswer, "cut its answer off"},
		"circle":         {reply(307, "", "Location", "/sparql"), diag.Endpoint, "redirects without end"},
	} {
		for _, version := range versions {
			t.Run(name+" "+string(version), func(t *testing.T) {
				result := checkAt(t, newStore(t, oneBook).serve(onTitle(c.spoil)), twoRules, endpoint.Options{Version: version})
				if requireUnchecked(t, result, c.code, c.message); result.Status(1) != engine.Holds {
					t.Errorf("the other rule is %s", result.Status(1))
				}
			})
		}
	}
}

func TestCountsMustMakeSense(t *testing.T) {
	for body, message := range map[string]string{
		counted("many"): "gave none", counted("-1"): "gave none", counted("2"): "contradict",
		`{"head": {"vars": ["rddCount"]}, "results": {"bindings": []}}`: "gave none",
	} {
		requireUnchecked(t, checkAt(t, newStore(t, oneBook).serve(onTitle(reply(200, body))), twoRules, endpoint.Options{}), diag.IncompleteAnswer, message)
	}
	// The store counts a violation, and then cannot name it.
	url := newStore(t, oneBook).serve(func(w http.ResponseWriter, r *http.Request) bool {
		return strings.Contains(r.FormValue("query"), "COUNT") && onTitle(reply(200, counted("1")))(w, r)
	})
	requireUnchecked(t, checkAt(t, url, twoRules, endpoint.Options{}), diag.IncompleteAnswer, "contradict")
}

// The queries that are rewritten for Virtuoso must still be right where terms are compared as terms.
func TestASilentCapLosesNothing(t *testing.T) {
	for _, version := range versions {
		seen := tally{}
		for i, c := range allCases(t, 40) {
			s, excuses := newStore(t, c.Data), []string{}
			if s.rowCap = 40; version == sparqlgen.V10 {
				excuses = []string{"no SPARQL 1.0 query"}
			}
			store := checkAt(t, s.serve(nil), c.Description, endpoint.Options{Version: version})
			seen.agree(t, store, testkit.MustCheck(t, c.Description, c.Data), fmt.Sprint("case ", i, " in SPARQL ", version), excuses...)
		}
		seen.requireEveryKind(t)
	}
}

func TestASilentCapIsNoticed(t *testing.T) {
	s := newStore(t, books(20))
	s.rowCap = 7
	url, description := s.serve(nil), testkit.Prefixes+"CLASS :Book { MIN(1) :title; MAX(1) :isbn; UNIQUE :isbn } SINGLETON CLASS :Book {} PROPERTIES { MAX(1) :has }"
	local := testkit.MustCheck(t, description, books(20))
	tally{}.agree(t, checkAt(t, url, description, endpoint.Options{}), local, "pages of 7 rows")

	few := checkAt(t, url, description, endpoint.Options{Witnesses: 3})
	if listed := len(findings(few, 0)); few.Violations != local.Violations || listed != 3 {
		t.Errorf("%d violations, and %d listed of the first rule", few.Violations, listed)
	}
	old := checkAt(t, url, description, endpoint.Options{Version: sparqlgen.V10})
	if requireUnchecked(t, old, diag.IncompleteAnswer, "after 7 rows"); old.Outcome(1).Checked != 40 {
		t.Errorf("the rule that holds applied to %d nodes", old.Outcome(1).Checked)
	}
}

func TestAnOmittedQueryIsNoPass(t *testing.T) {
	result := checkAt(t, newStore(t, oneBook).serve(nil), testkit.Prefixes+"CLASS :Book { MAX(100) :title }", endpoint.Options{Version: sparqlgen.V10})
	requireUnchecked(t, result, diag.QueryOmitted, "rule r1 was not checked")
}

func TestAnEmptyStoreIsNoPass(t *testing.T) {
	requireUnchecked(t, checkAt(t, newStore(t, "").serve(nil), twoRules, endpoint.Options{}), diag.NoTriples, "default graph has no triples")
}

func TestAnotherNamespaceIsPointedOut(t *testing.T) {
	result := checkAt(t, newStore(t, "<urn:kim> a <https://example.org/Book> .").serve(nil), twoRules, endpoint.Options{})
	if result.Status(0) != engine.Vacuous || len(result.Diagnostics) != 1 || result.Diagnostics[0].Code != diag.NamespaceMismatch {
		t.Errorf("the rule is %s, with %v", result.Status(0), result.Diagnostics)
	}
}

func TestATimeOutIsNotRepeated(t *testing.T) {
	var tries atomic.Int32
	url := newStore(t, oneBook).serve(onTitle(func(_ http.ResponseWriter, r *http.Request) { tries.Add(1); <-r.Context().Done() }))
	if requireUnchecked(t, checkAt(t, url, twoRules, endpoint.Options{Timeout: time.Second}), diag.Endpoint, "within 1s"); tries.Load() != 1 {
		t.Errorf("%d tries", tries.Load())
	}
}

func TestRetryAfterIsHonoured(t *testing.T) {
	const noon = "Mon, 01 Jan 2024 12:00:0%d GMT"
	for _, headers := range [][]string{{"Retry-After", "1"}, {"Retry-After", fmt.Sprintf(noon, 1), "Date", fmt.Sprintf(noon, 0)}} {
		t.Run(headers[1], func(t *testing.T) {
			t.Parallel()
			var refused atomic.Pointer[time.Time]
			url := newStore(t, oneBook).serve(func(w http.ResponseWriter, r *http.Request) bool {
				if refused.CompareAndSwap(nil, new(time.Now())) {
					reply(429, "", headers...)(w, r)
					return true
				}
				if waited := time.Since(*refused.Load()); waited < time.Second {
					t.Errorf("asked again after %v", waited)
				}
				return false
			})
			if result := checkAt(t, url, twoRules, endpoint.Options{}); result.Verdict != engine.Consistent {
				t.Errorf("no verdict: %v", result.Diagnostics[0])
			}
		})
	}
}

func manyRules() string {
	description := testkit.Prefixes
	for i := range 50 {
		description += fmt.Sprintf("CLASS :C%d { MIN(1) :title }\n", i)
	}
	return description
}

func TestAStoreThatIsDownIsLeftAlone(t *testing.T) {
	for wait, most := range map[string]int32{"": 40, "86400": 10} {
		var requests atomic.Int32
		url := newStore(t, oneBook).serve(func(w http.ResponseWriter, r *http.Request) bool {
			down := requests.Add(1) > 1
			if down {
				reply(503, "", "Retry-After", wait)(w, r)
			}
			return down
		})
		if requireUnchecked(t, checkAt(t, url, manyRules(), endpoint.Options{}), diag.Endpoint, "and 45 more were not checked"); requests.Load() > most {
			t.Errorf("%d requests", requests.Load())
		}
	}
}

func TestConcurrencyIsBoundedAndProgressIsTold(t *testing.T) {
	var open atomic.Int32
	var together atomic.Bool
	url := newStore(t, oneBook).serve(func(http.ResponseWriter, *http.Request) bool {
		defer open.Add(-1)
		if count := open.Add(1); count > 2 {
			t.Errorf("%d queries at once", count)
		} else if count == 2 {
			together.Store(true)
		}
		time.Sleep(2 * time.Millisecond)
		return false
	})
	told := 0
	checkAt(t, url, manyRules(), endpoint.Options{Jobs: 2, Progress: func(done, total int) {
		if told++; done != told || total != 50 {
			t.Errorf("progress %d of %d", done, total)
		}
	}})
	if told != 50 || !together.Load() {
		t.Errorf("progress was told %d times; two queries at once: %v", told, together.Load())
	}
}

func TestCredentialsAreSentAndNeverShown(t *testing.T) {
	basic := base64.StdEncoding.EncodeToString([]byte("ann:pa ss"))
	for header, credentials := range map[string]endpoint.Credentials{"Basic " + basic: {User: "ann", Password: "pa ss"}, "Bearer t0ken": {Token: "t0ken"}} {
		url := newStore(t, oneBook).serve(onTitle(func(w http.ResponseWriter, r *http.Request) {
			if r.Header.Get("Authorization") != header || r.FormValue("key") != "hush-hush" {
				t.Errorf("got %q at %s", r.Header.Get("Authorization"), r.URL)
			}
			reply(500, fmt.Sprint("failed: ", header, " ", credentials.Password, " ", r.URL))(w, r)
		}))
		result := checkAt(t, url+"?key=hush-hush", twoRules, endpoint.Options{Credentials: credentials})
		requireUnchecked(t, result, diag.Endpoint, "failed: "+strings.Fields(header)[0]+" ***")
		for _, form := range report.Reports {
			var text strings.Builder
			_ = form.Write(&text, result, 0)
			for _, secret := range []string{basic, "pa ss", "t0ken", "hush"} {
				if strings.Contains(text.String(), secret) {
					t.Errorf("the %s report shows %s", form.Name, secret)
				}
			}
		}
	}
}

func TestRedirectsStayWithinTheOrigin(t *testing.T) {
	elsewhere := httptest.NewServer(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { t.Error("the redirect was followed") }))
	defer elsewhere.Close()
	options := endpoint.Options{Credentials: endpoint.Credentials{Token: "t0ken"}}
	movedTo := func(location string) *engine.Result {
		return checkAt(t, newStore(t, oneBook).serve(func(w http.ResponseWriter, r *http.Request) bool {
			if r.URL.Path == "/sparql" {
				reply(302, "", "Location", location)(w, r)
			}
			return r.URL.Path == "/sparql"
		}), twoRules, options)
	}
	requireUnchecked(t, movedTo(elsewhere.URL+"/query?session=1"), diag.Endpoint, "redirects to "+elsewhere.URL+"/query")
	if result := movedTo("/query"); result.Verdict != engine.Consistent {
		t.Errorf("no verdict: %v", result.Diagnostics[0])
	}
}

// acrossOrigins shows no headers, as a browser does.
type acrossOrigins struct{ endpoint.Transport }

func (a acrossOrigins) Post(ctx context.Context, request endpoint.Request) (*endpoint.Response, error) {
	response, err := a.Transport.Post(ctx, request)
	if err == nil {
		response.HidesHeaders, response.Header = true, func(string) string { return "" }
	}
	return response, err
}

func TestASlowVirtuosoIsNotTrustedWithoutItsHeaders(t *testing.T) {
	const none = `{"head": {"link": [], "vars": ["rddCount"]},
		"results": {"distinct": false, "ordered": true, "bindings": [{"rddCount": {"type": "literal", "value": "0"}}]}}`
	url := newStore(t, oneBook).serve(onTitle(func(w http.ResponseWriter, r *http.Request) {
		time.Sleep(time.Second)
		reply(200, none, "X-SQL-State", "S1TAT")(w, r)
	}))
	result := checkAt(t, url, twoRules, endpoint.Options{Transport: acrossOrigins{overhttp.New(1)}})
	requireUnchecked(t, result, diag.IncompleteAnswer, "the browser hides the header")
}
