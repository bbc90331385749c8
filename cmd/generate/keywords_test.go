package main

import (
	"go/ast"
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/rdd"
	"rddplayground/internal/sparql/algebra"
	"rddplayground/internal/sparql/keywords"
)

var upperCaseWord = regexp.MustCompile(`^"[A-Z_]{2,}"$`)

// spelledIn are the string literals of a package that look like keywords.
func spelledIn(folder string) (words []string) {
	for _, file := range load(repository).parse(folder) {
		for node := range ast.Preorder(file) {
			literal, ok := node.(*ast.BasicLit)
			if ok && upperCaseWord.MatchString(literal.Value) {
				words = append(words, strings.Trim(literal.Value, `"`))
			}
		}
	}
	return words
}

func TestTheRDDParserKnowsNoUnlistedKeyword(t *testing.T) {
	// The parser knows these only to say what to write instead.
	mistakes := strings.Fields(`REQUIRED OPTIONAL MINCOUNT MAXCOUNT ONEOF SUBPROPERTIES CLOSED OPEN PROPERTY
		URI BLANK BLANKNODE SUBCLASSOF EXTENDS`)
	spelled := spelledIn("internal/rdd")
	for _, word := range spelled {
		if !slices.Contains(rdd.Keywords(), rdd.Keyword(word)) && !slices.Contains(mistakes, word) {
			t.Errorf("%s is missing from rdd.Keywords", word)
		}
	}
	if !slices.Contains(spelled, "SINGLETON") {
		t.Errorf("the parser was not found: %v", spelled)
	}
}

func TestTheSPARQLParserKnowsTheListedKeywordsAndNoOthers(t *testing.T) {
	// The parser knows these only to refuse them, or to say what to write instead.
	refused := strings.Fields(`INSERT DELETE LOAD CLEAR CREATE DROP COPY MOVE ADD WITH DESCRIBE FROM NAMED
		GRAPH SERVICE SILENT OR AND`)
	listed, spelled := slices.Concat(keywords.InPatterns, keywords.Others), spelledIn("internal/sparql/syntax")
	known := slices.Concat(listed, refused, []string{"POSC", "NEGC", "URI", "ISURI"}, algebra.Aggregates, slices.Collect(maps.Keys(algebra.Functions)))
	for _, word := range spelled {
		if !slices.Contains(known, word) {
			t.Errorf("%s is missing from package keywords", word)
		}
	}
	for _, word := range listed {
		if !slices.Contains(spelled, word) {
			t.Errorf("the parser does not know %s", word)
		}
	}
}
