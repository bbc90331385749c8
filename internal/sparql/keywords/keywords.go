// Package keywords lists those of the SPARQL that is supported, for the formatter of RDD and for
// the editor. It imports no parser, since it is part of the first download. algebra names the functions.
package keywords

// InPatterns are those that give a group graph pattern its structure.
var InPatterns = []string{
	"SELECT", "DISTINCT", "REDUCED", "AS", "WHERE", "GROUP", "BY", "HAVING", "ORDER", "ASC", "DESC", "LIMIT", "OFFSET",
	"OPTIONAL", "UNION", "MINUS", "FILTER", "NOT", "EXISTS", "IN", "BIND", "VALUES", "UNDEF",
}

// Others are the rest, apart from POSC and NEGC, which belong to RDD.
var Others = []string{"PREFIX", "BASE", "ASK", "CONSTRUCT", "CHECK", "SEPARATOR"}
