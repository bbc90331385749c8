package endpoint

import (
	"context"
	"encoding/base64"
	"errors"
	"net/url"
	"strings"
	"unicode"

	"rddplayground/internal/rdf"
)

// Transport carries one request. It must not send the headers to any other origin than that of the URL.
type Transport interface {
	// Post reads at most one byte more than limits.AnswerBytes. An error that is no Refusal is worth another try.
	// Its text is shown, and must not hold the URL.
	Post(ctx context.Context, request Request) (*Response, error)
}

// Request is a form to post.
type Request struct {
	URL, Body string
	Headers   map[string]string
}

// Response is an answer of any status.
type Response struct {
	Status int
	// Header is empty for a header that is absent.
	Header func(name string) string
	// HidesHeaders is set if a header may be there without Header seeing it, as across origins in a browser.
	HidesHeaders bool
	Body         []byte
}

// Refusal is a failure of a transport that another try would not mend.
type Refusal struct{ Reason, Advice string }

func (r *Refusal) Error() string { return r.Reason }

// Address is where a store takes queries.
type Address struct{ url url.URL }

// ParseAddress never repeats the text in an error, for it may hold a secret.
func ParseAddress(text string) (Address, error) {
	parsed, err := url.Parse(strings.TrimSpace(text))
	switch {
	case err != nil || parsed.Scheme != "http" && parsed.Scheme != "https" || parsed.Hostname() == "":
		return Address{}, errors.New("the endpoint must be an address such as https://example.org/sparql")
	case parsed.User != nil:
		return Address{}, ErrCredentialsInAddress
	case parsed.Query().Has("query") || parsed.Query().Has("update"):
		return Address{}, errors.New("the endpoint's address must not hold a query")
	}
	parsed.Fragment = ""
	return Address{*parsed}, nil
}

// ErrCredentialsInAddress refuses https://user:password@host/.
var ErrCredentialsInAddress = errors.New("the endpoint's address must not hold a user or a password")

// Name leaves out the parameters, among which some stores want a key.
func (a Address) Name() string {
	a.url.RawQuery, a.url.ForceQuery = "", false
	return a.url.String()
}

// CheckGraph says what is wrong with the name of a graph.
func CheckGraph(iri string) error {
	if iri != "" && !rdf.IsWritableIRI(iri) {
		return errors.New("the graph must be an absolute IRI without < and >, such as http://example.org/books")
	}
	return nil
}

// Credentials are a user and a password, or a token, or nothing.
type Credentials struct{ User, Password, Token string }

// Check says what is wrong with them, without showing them.
func (c Credentials) Check() error {
	switch {
	case c.Token != "" && (c.User != "" || c.Password != ""):
		return errors.New("give a token or a user and a password, not both")
	case c.User == "" && c.Password != "":
		return errors.New("there is a password, but no user")
	case strings.Contains(c.User, ":"):
		return errors.New("a user's name cannot hold a colon")
	case strings.ContainsFunc(c.Token, func(r rune) bool { return r <= ' ' || r >= unicode.MaxASCII }):
		return errors.New("a token can hold only printable ASCII, and no spaces or line breaks")
	}
	return nil
}

func (c Credentials) basic() string {
	if c.User == "" {
		return ""
	}
	return base64.StdEncoding.EncodeToString([]byte(c.User + ":" + c.Password))
}

func (c Credentials) authorization() string {
	switch {
	case c.Token != "":
		return "Bearer " + c.Token
	case c.User != "":
		return "Basic " + c.basic()
	}
	return ""
}
