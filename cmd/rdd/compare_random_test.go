package main_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"

	"rddplayground/internal/testkit"
)

// randomInputs widen testkit's random case by what only printers and error messages care about.
type randomInputs struct {
	description, data, script string
	queries                   []string
}

// grammar gives the alternatives for each «symbol». The first alternative of a symbol ends the recursion.
var grammar = map[string][]string{
	"class":    {":A", ":B", ":C"},
	"property": {":p", ":q", ":r"},
	"node":     {":a", ":b", ":c"},
	"variable": {"?o", "?o", "?this", "?x", "?s", "?found"},
	"literal": {`1`, `-2`, `1.5`, `1e3`, `true`, `"a"`, `"a"@de`, `""`, `'it\'s "so"'`, `"tab\t\\ \r\n"`, `"é😀 $_%&{}~^#"`, `"<&>, =1+1"`,
		`"2024-02-29"^^xsd:date`, `"1"^^:unit`, `"007"^^xsd:integer`, `"x"@en-GB`, `"\u0001\u202E"`},
	"datatype": {"xsd:decimal", "xsd:double", "xsd:float", "xsd:dateTime", "xsd:time", "xsd:gYear", "xsd:duration", "xsd:anyURI", "xsd:long",
		"xsd:nonNegativeInteger", "xsd:unsignedByte", "xsd:hexBinary", "xsd:base64Binary", "xsd:language", "xsd:token", "rdf:langString"},
	"term": {"«variable»", "«variable»", "«node»", "«literal»"},
	"path": {"«property»", "«property»+", "«property»*", "«property»?", "^«property»", "«property»/«path»", "(«path»|«path»)", "!(«property»|^«property»)"},
	"triple": {"?this «property» ?o .", "?this a «class» .", "«variable» a «class» .", "«variable» «property» «term» .", "?o «property» ?x .",
		"?this «path» «variable» .", "?this «property» [ «property» «term» ] .", "?this ?any ?o ; «property» ?x, «term» ."},
	"test": {"isIRI(«variable»)", "isBlank(«variable»)", "isLiteral(«variable»)", "BOUND(«variable»)", "!BOUND(«variable»)",
		"sameTerm(«variable», «term»)", "«variable» = «term»", "«variable» != «term»", "«variable» < «term»", "!(«test»)", "(«test» || «test»)",
		"«test» && «test»", "«variable» IN («term», «term»)", "«variable» NOT IN («term»)", `REGEX(STR(«variable»), "^a\\.?", "i")`,
		"STRLEN(«variable») > 1", "(«variable» + 1) * -2 >= 3 - (1 - «term»)", "DATATYPE(«variable») = xsd:integer", `LANG(«variable») = ""`,
		"IF(«test», true, COALESCE(«variable», 0) > 0)", "EXISTS { «triple» }", "xsd:integer(«variable») = 1"},
	"part": {"«triple»", "«triple»", "FILTER («test»)", "FILTER («test»)", "FILTER NOT EXISTS { «pattern» }", "FILTER EXISTS { «pattern» }",
		"OPTIONAL { «pattern» }", "{ «pattern» } UNION { «pattern» }", "MINUS { «pattern» }", "{ «triple» BIND (STR(«variable») AS ?text) }",
		"VALUES «variable» { «node» «literal» UNDEF }", "{ «subquery» }"},
	"pattern": {"«triple»", "«triple» «part»", "«triple»\n    «part» # why\n    «part»"},
	"subquery": {"SELECT ?this { «triple» }", "SELECT DISTINCT ?this ?o { «pattern» } ORDER BY DESC(?o) ?this LIMIT 2 OFFSET 1",
		"SELECT ?this (COUNT(DISTINCT ?o) AS ?n) { «pattern» } GROUP BY ?this HAVING (COUNT(*) > 1)",
		`SELECT (GROUP_CONCAT(?o; SEPARATOR = ", ") AS ?all) (MAX(?o) AS ?most) { «pattern» }`},
	"message": {"", "", `"Not so."`, `"Two\nlines, \"quoted\" é 100% $x_1"`, `"` + strings.Repeat("A message that is long. ", 10) + `"`},
	"clause":  {"POSC «message» { «pattern» }", "posc «message» { «pattern» }", "NEGC «message» { «pattern» }", "POSC «message» { «subquery» }", "POSC { «node» «property» «node» }"},
	"user":    {"USER { «clause» }", "USER {\n  «clause»\n  # a remark\n  «clause»\n}"},

	"classes":    {"«class» | :D | :E | :F | :G | :H | :I | :J | :K | :L | :M | :N | :O"},
	"literals":   {"«literal», «literal», «literal», «literal», «node»"},
	"properties": {"«property», :s, :t, :u, :v, :w"},
	"statement": {"IN(«literals», «literals», «literals») «property»;", "RANGE(«classes») «property»;", "DOMAIN(«classes») «property»;",
		"KEY «properties»;", "«property» SUBPROPERTY «properties»;", "PATH(:p/:q/:r/:p/:q/:r/:s), CHAIN(:r/:q/:p/:r/:q) «property»;",
		"MIN(«count»), MAX(«count») «property»;", "«property» : LITERAL(«datatype»);", "TOTAL «property» : LITERAL(«datatype»);"},
	"count": {"1", "2", "5", "12", "40"},
	"more": {"PROPERTIES { «statement» «statement» }", "CWA CLASS «class» { «statement» :s; :t; :u; :v; :w; :x; :y; :z; }",
		"CLASS :D SUBCLASS :E, «class» { «statement» } CLASS :E SUBCLASS «class» { «statement» ANTIKEY «properties»; }",
		"CLASS «class» { FOREIGN KEY «properties» REFERENCES «class»(«properties»); }",
		"CLASS :A SUBCLASS :B { TOTAL, RANGE(«class») :p : IRI; KEY :q : LITERAL; } CLASS :B { PARTIAL, DOMAIN(«class») :r; }"},
	"fact": {"«node» «property» «literal», «literal» .", `«node» «property» "1"^^«datatype», "x y"^^«datatype» .`, "«node» a :D, «class» ; :s 1 ; :t 1 ; :u 1 ; :v 1 ; :w 1 .",
		"«class» rdfs:subClassOf «class» .", "«property» rdfs:subPropertyOf «property» .", "«property» rdfs:domain «class» ; rdfs:range «class» ."},

	"instance": {"?this a «class» ; «property» ?o .", "?this a «class» .", "?this a «class» ; :p ?o . ?x a «class» ; :p ?o .", "?this «property» ?o ."},
	"likely": {"«part»", "OPTIONAL { ?this «property» ?x }", "OPTIONAL { ?this «property» ?x } FILTER (!BOUND(?x))", "?o a «class» .", "?this «property» ?x .",
		"FILTER (isLiteral(?o))", "FILTER (isIRI(?o) || isBlank(?o))", "FILTER NOT EXISTS { ?this «property» ?x }", "FILTER (?o = ?x)", ""},
	"where": {"{ «instance» «likely» }", "WHERE { «instance» «likely» «likely» }"},
	"query": {"SELECT * «where»", "SELECT DISTINCT ?this «where»", "SELECT DISTINCT ?this ?o «where» ORDER BY ?o LIMIT 4", "ASK «where»",
		"CONSTRUCT { ?this :s ?o, [ a :D ] } «where»", "SELECT ?this (COUNT(?o) AS ?n) «where» GROUP BY ?this", "«subquery»"},

	"column": {"TEXT", "INTEGER NOT NULL", "VARCHAR(9) UNIQUE", "REAL", "DATE", "BOOLEAN", "DECIMAL(5,2)", "BLOB", "", "INTEGER REFERENCES Item",
		"TEXT CHECK (c IN ('a', 'it''s', '1'))", "INTEGER CHECK (c > 0)"},
	"value": {"1", "1", "NULL", "'a'", "2.5", "'2024-02-29'", "x'00ff'"},
	"script": {`CREATE TABLE Item (id INTEGER PRIMARY KEY, c «column»);
CREATE TABLE "Sale é" (a TEXT, "b b" INTEGER, c «column», «table constraint»);
INSERT OR IGNORE INTO Item VALUES (1, «value»), (2, «value»);
INSERT OR IGNORE INTO "Sale é" VALUES ('x/y', 1, «value»), («value», 2, «value»);`},
	"table constraint": {`PRIMARY KEY (a, "b b")`, "UNIQUE (a, c)", `FOREIGN KEY ("b b") REFERENCES Item (id)`, "CHECK (a <> c)"},
}

var (
	symbol = regexp.MustCompile(`«[a-z ]+»`)
	// shortName is one of the generator's classes, properties and nodes.
	shortName = regexp.MustCompile(`\B:[A-Oa-dp-z]\b`)
	// respellings take the letter of a short name.
	respellings = []string{"<http://other.example/ns#%s>", "é-1.x:%s", ":aNameThatIsLongEnoughToMakeTheLinesWrap_%s", `:%s\~%%20.x`, ":日本%s",
		"<urn:x:%s/>", "<%s>", "sh:%s", "same:%s", "<http://example.org/1%s.>"}
	// insertions are likely to break a text.
	insertions = []string{"{", "}", "(", ";", ",", `"`, "<", " nowhere:x ", " TOTL ", " MIN(-1) ", "\xff", "@", " CLASS ", "^^"}
)

const morePrefixes = "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#>\n"

// oddPrefixes have a name that an export wants for itself, and two names for one namespace.
const oddPrefixes = "BASE <http://base.example/a/b> PREFIX é-1.x: <http://example.org/é/> PREFIX sh: <http://not-shacl.example/> PREFIX same: <http://example.org/>\n"

func expand(random *rand.Rand, text string, depth int) string {
	return symbol.ReplaceAllStringFunc(text, func(name string) string {
		alternatives := grammar[strings.Trim(name, "«»")]
		if depth > 7 {
			alternatives = alternatives[:1]
		}
		return expand(random, alternatives[random.IntN(len(alternatives))], depth+1)
	})
}

func newRandomInputs(seed uint64) randomInputs {
	random := rand.New(rand.NewPCG(seed, 11))
	oneIn := func(n int, text string) string {
		if random.IntN(n) != 0 {
			return ""
		}
		return expand(random, text, 0)
	}
	plain := testkit.RandomCase(seed, false)
	in := randomInputs{
		description: plain.Description + oneIn(3, "\n«more»") + oneIn(3, "\n«user»") + "\n",
		data:        morePrefixes + plain.Data + oneIn(2, "\n«fact»\n«fact»\n«fact»") + "\n",
		script:      oneIn(5, "«script»"),
		queries:     []string{testkit.Prefixes + oneIn(1, "«query»"), testkit.Prefixes + oneIn(1, "«query»")},
	}
	texts := []*string{&in.description, &in.data, &in.queries[0], &in.queries[1]}
	if random.IntN(3) == 0 {
		respell(random, texts)
	}
	if random.IntN(8) == 0 {
		damage(random, texts[random.IntN(3)])
	}
	return in
}

// respell gives some names another spelling, the same in all texts.
func respell(random *rand.Rand, texts []*string) {
	spellings := map[string]string{}
	for _, text := range texts {
		*text = oddPrefixes + shortName.ReplaceAllStringFunc(*text, func(name string) string {
			if spellings[name] == "" {
				spellings[name] = name
				if random.IntN(3) > 0 {
					spellings[name] = fmt.Sprintf(respellings[random.IntN(len(respellings))], name[1:])
				}
			}
			return spellings[name]
		})
	}
}

// damage cuts out or inserts a few bytes, in one to three places after the prefixes.
func damage(random *rand.Rand, text *string) {
	start := strings.Index(*text, testkit.Prefixes) + len(testkit.Prefixes)
	for range 1 + random.IntN(3) {
		at := start + random.IntN(len(*text)-start+1)
		if random.IntN(2) == 0 {
			*text = (*text)[:at] + (*text)[min(len(*text), at+1+random.IntN(6)):]
		} else {
			*text = (*text)[:at] + insertions[random.IntN(len(insertions))] + (*text)[at:]
		}
	}
}
