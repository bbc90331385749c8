package sparqlgen

import (
	"slices"
	"strconv"
	"strings"
)

// Selection is the distinct solutions of a pattern, which can be counted, listed or read page by page.
// Its queries spell IRIs in full. One without variables has one solution or none, and can only be asked for.
type Selection struct {
	Variables []string
	base      string
	where     lines
	// isSet is true if no solution can come twice.
	isSet bool
}

// CountVariable holds the answer to Count.
const CountVariable = "rddCount"

// TextSuffix ends the name of the variable that holds the lexical form of another in NestedPage.
const TextSuffix = "_rddText"

// Select takes a pattern as it stands between braces.
func Select(pattern string, variables ...string) *Selection {
	return &Selection{Variables: variables, where: lines{pattern}}
}

// AllTriples spares the store the work of making a whole graph distinct.
func AllTriples() *Selection {
	return &Selection{Variables: []string{"s", "p", "o"}, where: lines{"?s ?p ?o"}, isSet: true}
}

func (g *generator) selection(where lines, variables ...string) *Selection {
	return &Selection{Variables: variables, base: g.base, where: where}
}

// Ask is true if there is a solution.
func (s *Selection) Ask() string { return s.text(block("ASK", s.where)) }

// Count needs SPARQL 1.1.
func (s *Selection) Count() string {
	counted := s.distinct()
	if s.isSet {
		counted = s.where
	}
	return s.text(block("SELECT (COUNT(*) AS ?"+CountVariable+") WHERE", counted))
}

// List has all solutions, in any order.
func (s *Selection) List() string { return s.text(s.distinct()) }

// Slice has some solutions, in any order. It tells whether there are more than offset.
func (s *Selection) Slice(offset, limit int) string {
	return s.text(s.distinct(), slice(offset, limit))
}

// Page has some solutions, ordered by each variable in turn.
func (s *Selection) Page(offset, limit int) string { return s.text(s.ordered(), slice(offset, limit)) }

// NestedPage is Page for Virtuoso, which refuses to sort and skip many rows in one query, but keeps the order
// of a subquery. It rounds numbers in its answers, so each variable's lexical form is asked for as well.
func (s *Selection) NestedPage(offset, limit int) string {
	head := "SELECT " + s.columns()
	for _, name := range s.Variables {
		head += " (STR(?" + name + ") AS ?" + name + TextSuffix + ")"
	}
	return s.text(block(head+" WHERE", block("", s.ordered())), slice(offset, limit))
}

func (s *Selection) columns() string { return "?" + strings.Join(s.Variables, " ?") }

func (s *Selection) distinct() lines {
	if s.isSet {
		return block("SELECT "+s.columns()+" WHERE", s.where)
	}
	return block("SELECT DISTINCT "+s.columns()+" WHERE", s.where)
}

func (s *Selection) ordered() lines { return append(s.distinct(), "ORDER BY "+s.columns()) }

func slice(offset, limit int) lines {
	if offset == 0 {
		return lines{"LIMIT " + strconv.Itoa(limit)}
	}
	return lines{"LIMIT " + strconv.Itoa(limit) + " OFFSET " + strconv.Itoa(offset)}
}

func (s *Selection) text(parts ...lines) string {
	query := strings.Join(slices.Concat(parts...), "\n") + "\n"
	if s.base != "" {
		return "BASE <" + s.base + ">\n" + query
	}
	return query
}
