// Package remote fetches JSON-LD contexts for the command. A browser fetches them itself.
package remote

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"time"

	"rddplayground/internal/base/limits"
)

const patience = 30 * time.Second

// link matches one value of a Link header: an address and its parameters.
var link = regexp.MustCompile(`<([^>]*)>([^<]*)`)

// Context downloads a context. Where the answer is a web page with a link to its
// JSON-LD, as at schema.org, it follows that: https://www.w3.org/TR/json-ld11/#alternate-document-location
func Context(address string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(context.Background(), patience)
	defer cancel()
	content, alternate, err := get(ctx, address)
	if alternate != "" {
		content, _, err = get(ctx, alternate)
	}
	if cause, wrapped := errors.AsType[*url.Error](err); wrapped {
		err = cause.Err
	}
	return content, err
}

func get(ctx context.Context, address string) (content []byte, alternate string, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, http.NoBody)
	if err != nil {
		return nil, "", err
	}
	if scheme := request.URL.Scheme; scheme != "http" && scheme != "https" {
		return nil, "", errors.New("only http and https addresses are fetched")
	}
	request.Header.Set("Accept", "application/ld+json, application/json;q=0.9, */*;q=0.1")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, "", err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, "", fmt.Errorf("the server answered with status %d", response.StatusCode)
	}
	// One byte more lets the reader see that the limit is passed.
	content, err = io.ReadAll(io.LimitReader(response.Body, limits.ContextBytes+1))
	return content, alternateOf(response), err
}

func alternateOf(response *http.Response) string {
	if strings.Contains(response.Header.Get("Content-Type"), "json") {
		return ""
	}
	for _, match := range link.FindAllStringSubmatch(strings.Join(response.Header.Values("Link"), ","), -1) {
		target, err := response.Request.URL.Parse(match[1])
		if err == nil && strings.Contains(match[2], "alternate") && strings.Contains(match[2], "application/ld+json") {
			return target.String()
		}
	}
	return ""
}
