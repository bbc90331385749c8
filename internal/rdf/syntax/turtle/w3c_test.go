package turtle_test

import (
	"testing"

	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/internal/testkit"
)

func TestW3CTurtle(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-turtle", input.Turtle, input.NTriples, 313)
}

func TestW3CNTriples(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-n-triples", input.NTriples, input.NTriples, 70)
}

func TestW3CTriG(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-trig", input.TriG, input.NQuads, 356)
}

func TestW3CNQuads(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-n-quads", input.NQuads, input.NQuads, 87)
}
