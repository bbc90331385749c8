// Package permalink writes and reads the playground's links: "#v1=" and then
// base64url of raw DEFLATE of JSON.
package permalink

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/url"
	"strings"
	"unicode/utf8"
)

// MaxBytes bounds a link's JSON. The playground has the same limit.
const MaxBytes = 8 << 20

const marker = "#v1="

// Content is what a link holds.
type Content struct {
	Description string `json:"description"`
	Data        string `json:"data"`
	Query       string `json:"query,omitempty"`
	Tab         string `json:"tab,omitempty"`
	Entail      string `json:"entail,omitempty"`
}

// The ways in which a link cannot be made or read.
var (
	ErrTooLarge = fmt.Errorf("a link holds at most %d MiB of text", MaxBytes>>20)
	ErrCutShort = errors.New("the link is cut short or damaged; mail and chat programs often break long links")
	ErrNoLink   = errors.New(`this is no playground link: it has no "` + marker + `"`)
)

// Encode makes a link to the playground of the site at an address.
func Encode(site string, content Content) (string, error) {
	address, err := url.Parse(site)
	if err != nil || address.Scheme != "http" && address.Scheme != "https" || address.Host == "" {
		return "", fmt.Errorf("the site %q is no http or https address", site)
	}
	address.Fragment = ""
	address.Path = strings.TrimSuffix(strings.TrimSuffix(address.Path, "/"), "/play") + "/play/"

	var text, packed bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(content); err != nil {
		return "", err
	}
	if text.Truncate(text.Len() - 1); text.Len() > MaxBytes {
		return "", ErrTooLarge
	}
	deflater, err := flate.NewWriter(&packed, flate.BestCompression)
	if err != nil {
		return "", err
	}
	_, err = text.WriteTo(deflater)
	if err = errors.Join(err, deflater.Close()); err != nil {
		return "", err
	}
	return address.String() + marker + base64.RawURLEncoding.EncodeToString(packed.Bytes()), nil
}

// Decode returns a link's JSON, with any keys that Content does not know.
func Decode(link string) ([]byte, error) {
	_, payload, found := strings.Cut(link, marker)
	if !found {
		return nil, ErrNoLink
	}
	payload = strings.TrimRight(strings.Join(strings.Fields(payload), ""), "=")
	inflater := flate.NewReader(base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(payload)))
	text, err := io.ReadAll(io.LimitReader(inflater, MaxBytes+1))
	switch {
	case len(text) > MaxBytes:
		return nil, ErrTooLarge
	case err != nil || !utf8.Valid(text) || json.Unmarshal(text, &Content{}) != nil:
		return nil, ErrCutShort
	}
	return text, nil
}
