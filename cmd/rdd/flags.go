package main

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/rdf/syntax/input"
)

// choice is a flag that takes one of some words.
type choice struct {
	value   string
	allowed []string
}

func (c *choice) String() string { return c.value }
func (c *choice) Type() string   { return strings.Join(c.allowed, "|") }

func (c *choice) Set(value string) error {
	if !slices.Contains(c.allowed, value) {
		return errors.New("choose " + diag.Series(c.allowed, "or"))
	}
	c.value = value
	return nil
}

func choiceFlag(cmd *cobra.Command, name, initial, usage string, allowed ...string) *string {
	c := &choice{initial, allowed}
	cmd.Flags().Var(c, name, usage)
	return &c.value
}

// limit is a flag that takes a count.
type limit int

func (l *limit) String() string { return strconv.Itoa(int(*l)) }
func (l *limit) Type() string   { return "N" }

func (l *limit) Set(value string) error {
	n, err := strconv.Atoi(value)
	if err != nil || n < 0 {
		return errors.New("give a whole number, or 0 for no limit")
	}
	*l = limit(n)
	return nil
}

// base is a flag that takes an absolute IRI.
type base string

func (b *base) String() string { return string(*b) }
func (b *base) Type() string   { return "IRI" }

func (b *base) Set(value string) error {
	if !input.ValidBase(value) {
		return errors.New("give an absolute IRI, such as http://example.org/")
	}
	*b = base(value)
	return nil
}
