package main

import (
	"errors"
	"strings"

	"rddplayground/internal/base/limits"
	"rddplayground/internal/rdf/syntax/jsonld/remote"
)

// contexts is a flag that takes ADDRESS=FILE, and the source of all JSON-LD contexts.
type contexts struct {
	known    map[string][]byte
	mayFetch bool
}

func (c *contexts) String() string { return "" }
func (c *contexts) Type() string   { return "URL=FILE" }

func (c *contexts) Set(value string) error {
	equals := strings.LastIndexByte(value, '=')
	if equals < 1 {
		return errors.New("give an address and a file, as in https://schema.org/=schema.jsonld")
	}
	in, err := read(value[equals+1:], limits.ContextBytes, "")
	if in.Oversize {
		return errors.New("the file is larger than the limit for a context")
	}
	c.known[value[:equals]] = in.Content
	return err
}

func (c *contexts) get(address string) (content []byte, refusal string) {
	if content, known := c.known[address]; known {
		return content, ""
	}
	local := "--context " + address + "=FILE"
	switch {
	case !strings.HasPrefix(address, "http://") && !strings.HasPrefix(address, "https://"):
		return nil, "Data cannot have other files read. To read this one, pass " + local
	case !c.mayFetch:
		return nil, "Nothing is fetched unless you allow it. Pass --allow-remote-contexts, or give a local copy with " + local
	}
	content, err := remote.Context(address)
	if err != nil {
		return nil, "Fetching it failed: " + err.Error() + ". You can give a local copy with " + local
	}
	c.known[address] = content
	return content, ""
}
