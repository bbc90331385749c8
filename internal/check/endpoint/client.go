package endpoint

import (
	"context"
	"errors"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"rddplayground/internal/base/diag"
)

const (
	attempts = 4
	// longestWait is the most that a Retry-After may ask for.
	longestWait = 5 * time.Minute
	// patience is how many queries in a row may use up their attempts before the store counts as down.
	patience = 3
)

// client sends queries, and tries again where that may help.
type client struct {
	Options

	lock sync.Mutex
	// notBefore holds back all queries, since a Retry-After speaks to the client and not to one query.
	notBefore time.Time
	exhausted int
	// down answers every further query.
	down *failure
}

// send gives a response with status 200, and the time that it took.
func (c *client) send(ctx context.Context, query string) (*Response, time.Duration, *failure) {
	request := c.request(query)
	for attempt := 1; ; attempt++ {
		if f := c.awaitTurn(ctx); f != nil {
			return nil, 0, f
		}
		started := time.Now()
		response, f, transient := c.try(ctx, request)
		if !transient {
			c.locked(func() { c.exhausted = 0 })
			return response, time.Since(started), f
		}
		wait, asked := retryAfter(response)
		if !asked {
			wait = c.Pause << (attempt - 1)
		}
		switch {
		case wait > longestWait:
			f.advice = "The store asks to be left alone for " + wait.Round(time.Second).String() + ". Try again then."
			c.locked(func() { c.down = f })
			return nil, 0, f
		case attempt == attempts:
			f.advice = "It was tried " + strconv.Itoa(attempts) + " times."
			c.locked(func() {
				if c.exhausted++; c.exhausted == patience {
					c.down = f
				}
			})
			return nil, 0, f
		}
		c.locked(func() {
			if until := time.Now().Add(wait); until.After(c.notBefore) {
				c.notBefore = until
			}
		})
	}
}

func (c *client) locked(change func()) {
	c.lock.Lock()
	defer c.lock.Unlock()
	change()
}

func (c *client) request(query string) Request {
	form := url.Values{"query": {query}}
	if c.Graph != "" {
		form.Set("default-graph-uri", c.Graph)
	}
	headers := map[string]string{"Content-Type": "application/x-www-form-urlencoded", "Accept": "application/sparql-results+json"}
	if authorization := c.Credentials.authorization(); authorization != "" {
		headers["Authorization"] = authorization
	}
	return Request{c.Address.url.String(), form.Encode(), headers}
}

func (c *client) awaitTurn(ctx context.Context) (f *failure) {
	for {
		var wait time.Duration
		c.locked(func() { wait, f = time.Until(c.notBefore), c.down })
		switch {
		case ctx.Err() != nil:
			return cancelled
		case f != nil || wait <= 0:
			return f
		}
		select {
		case <-ctx.Done():
		case <-time.After(wait):
		}
	}
}

var cancelled = &failure{code: diag.Endpoint, reason: "the check was cancelled"}

// try does not call a time-out transient: the store may still be at work on the query.
func (c *client) try(ctx context.Context, request Request) (response *Response, f *failure, transient bool) {
	attempt, cancel := context.WithTimeout(ctx, c.Timeout)
	defer cancel()
	response, err := c.Transport.Post(attempt, request)
	refusal, refused := errors.AsType[*Refusal](err)
	switch {
	case err == nil && response.Status == 200:
		return response, nil, false
	case err == nil:
		status := response.Status
		return response, c.statusFailure(response), status == 408 || status == 429 || status == 502 || status == 503 || status == 504
	case ctx.Err() != nil:
		return nil, cancelled, false
	case attempt.Err() != nil:
		return nil, &failure{diag.Endpoint, "the store did not answer within " + c.Timeout.String(), "A longer time-out, or fewer queries at once, may help."}, false
	case refused:
		return nil, &failure{diag.Endpoint, c.redact(refusal.Reason), refusal.Advice}, false
	}
	return nil, &failure{code: diag.Endpoint, reason: "the connection failed: " + c.redact(err.Error())}, true
}

func (c *client) statusFailure(response *Response) *failure {
	f := &failure{code: diag.Endpoint, reason: "the store answered with status " + strconv.Itoa(response.Status)}
	switch response.Status {
	case 401, 403:
		// Such an answer is the likeliest to repeat the credentials in some spelling, so it is not quoted.
		f.advice = "The store did not accept the credentials. Only Basic and Bearer authentication are sent."
		if c.Credentials == (Credentials{}) {
			f.advice = "The store wants credentials."
		}
		return f
	case 404, 405:
		f.advice = "Check the address. That of an endpoint often ends in /sparql or /query."
	}
	if text := strings.TrimSpace(string(response.Body)); text != "" && text[0] != '<' {
		first, _, _ := strings.Cut(c.redact(text), "\n")
		f.reason += ": " + diag.Clip(strings.ToValidUTF8(strings.TrimSpace(first), "?"), 300)
	}
	return f
}

// redact hides the secrets in a text that came from outside.
func (c *client) redact(text string) string {
	const shortestKey = 8
	secrets := []string{c.Credentials.basic(), c.Credentials.Token, c.Credentials.Password}
	for _, values := range c.Address.url.Query() {
		if len(values[0]) >= shortestKey {
			secrets = append(secrets, values[0])
		}
	}
	for _, secret := range secrets {
		if secret != "" {
			text = strings.NewReplacer(secret, "***", url.QueryEscape(secret), "***").Replace(text)
		}
	}
	return text
}

// retryAfter reads seconds or a date: https://www.rfc-editor.org/rfc/rfc9110#field.retry-after
func retryAfter(response *Response) (wait time.Duration, asked bool) {
	if response == nil {
		return 0, false
	}
	header := strings.TrimSpace(response.Header("Retry-After"))
	if seconds, err := strconv.ParseUint(header, 10, 32); err == nil || errors.Is(err, strconv.ErrRange) {
		return time.Duration(seconds) * time.Second, true
	}
	date, err := time.Parse(time.RFC1123, header)
	if now, noClock := time.Parse(time.RFC1123, response.Header("Date")); noClock == nil {
		return date.Sub(now), err == nil
	}
	return time.Until(date), err == nil
}
