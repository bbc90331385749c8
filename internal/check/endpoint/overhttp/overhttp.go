// Package overhttp is the transport to a store outside the browser.
package overhttp

import (
	"context"
	"crypto/tls"
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/check/endpoint"
)

const mostRedirects = 5

// Transport is an endpoint.Transport.
type Transport struct{ client *http.Client }

// New keeps a connection open for each of some jobs.
func New(jobs int) Transport {
	connections := http.DefaultTransport.(*http.Transport).Clone()
	connections.MaxIdleConnsPerHost = jobs
	// Left to itself, the client would drop the query on a 301 or a 302, and hand the credentials to any port and subdomain.
	return Transport{&http.Client{Transport: connections, CheckRedirect: func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }}}
}

// Post follows a redirect only within the origin.
func (t Transport) Post(ctx context.Context, request endpoint.Request) (*endpoint.Response, error) {
	for range mostRedirects {
		response, next, err := t.once(ctx, request)
		if cause, ok := errors.AsType[*url.Error](err); ok {
			err = cause.Err
		}
		if _, untrusted := errors.AsType[*tls.CertificateVerificationError](err); untrusted {
			err = &endpoint.Refusal{Reason: err.Error(), Advice: "SSL_CERT_FILE can name a file of certificates to trust."}
		}
		if next == "" {
			return response, err
		}
		request.URL = next
	}
	return nil, &endpoint.Refusal{Reason: "the store redirects without end"}
}

func (t Transport) once(ctx context.Context, request endpoint.Request) (_ *endpoint.Response, next string, _ error) {
	post, err := http.NewRequestWithContext(ctx, http.MethodPost, request.URL, strings.NewReader(request.Body))
	if err != nil {
		return nil, "", err
	}
	post.Header.Set("User-Agent", "rdd")
	for name, value := range request.Headers {
		post.Header.Set(name, value)
	}
	response, err := t.client.Do(post)
	if err != nil {
		return nil, "", err
	}
	defer func() { _ = response.Body.Close() }()
	if to, err := response.Location(); err == nil && response.StatusCode/100 == 3 {
		if to.Scheme == post.URL.Scheme && to.Host == post.URL.Host {
			return nil, to.String(), nil
		}
		return nil, "", &endpoint.Refusal{
			Reason: "the store redirects to " + to.Scheme + "://" + to.Host + to.EscapedPath(),
			Advice: "Queries and credentials go only where you send them. If you trust that address, give it as the endpoint.",
		}
	}
	body, err := io.ReadAll(io.LimitReader(response.Body, limits.AnswerBytes+1))
	if err != nil {
		return nil, "", errors.New("the answer breaks off before its end")
	}
	return &endpoint.Response{Status: response.StatusCode, Header: response.Header.Get, Body: body}, "", nil
}
