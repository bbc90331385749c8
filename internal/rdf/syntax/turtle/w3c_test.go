package turtle_test

import (
	"testing"

	"rddplayground/internal/engine"
	"rddplayground/internal/testkit"
)

func TestW3CTurtle(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-turtle", engine.Turtle, engine.NTriples, 313)
}

func TestW3CNTriples(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-n-triples", engine.NTriples, engine.NTriples, 70)
}

func TestW3CTriG(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-trig", engine.TriG, engine.NQuads, 356)
}

func TestW3CNQuads(t *testing.T) {
	testkit.RunSyntaxSuite(t, "rdf-n-quads", engine.NQuads, engine.NQuads, 87)
}
