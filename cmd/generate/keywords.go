package main

import (
	"errors"
	"fmt"
	"go/ast"
	"slices"
	"strings"

	"rddplayground/internal/rdd"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/keywords"
)

const wordsTemplate = `export type RddKeyword =
  | %s;

export type SparqlKeyword =
  | %s;

export const AGGREGATES = [%s];

export const FUNCTIONS = [
  %s,
];
`

// words lists the keywords and the names of SPARQL's functions in TypeScript.
func words(p *program) []byte {
	return fmt.Appendf([]byte(header), wordsTemplate,
		quoted(rdd.Keywords(), "\n  | "), quoted(slices.Concat(keywords.InPatterns, keywords.Others), "\n  | "),
		quoted(algebra.Aggregates, ", "), quoted(functionNames(p), ",\n  "))
}

// functionNames are the keys of algebra.Functions in the order of the source, by which completion ranks them.
func functionNames(p *program) (names []string) {
	for _, file := range p.parse("internal/sparql/algebra") {
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.ValueSpec); ok && spec.Names[0].Name == "Functions" {
				for node := range ast.Preorder(spec) {
					if literal, ok := node.(*ast.BasicLit); ok && literal.Value[0] == '"' {
						names = append(names, strings.Trim(literal.Value, `"`))
					}
				}
			}
		}
	}
	if len(names) != len(algebra.Functions) {
		p.fail(errors.New("algebra.Functions must be a map literal with strings as its keys only"))
	}
	return names
}
