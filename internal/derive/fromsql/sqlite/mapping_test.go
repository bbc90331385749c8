package sqlite

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/engine"
	"rddplayground/internal/testkit"
)

func TestDirectMapping(t *testing.T) {
	db := mustRun(t, empty(t), `
		CREATE TABLE Desk (s TEXT, r INT, tag TEXT UNIQUE NOT NULL, FOREIGN KEY (r, s) REFERENCES "büro PLAN");
		CREATE TABLE Lamp (desk TEXT REFERENCES desk (TAG));
		ALTER TABLE Desk ADD COLUMN spare;
		CREATE TABLE "büro plan" (site TEXT, "room no" INT, PRIMARY KEY ("room no", site)) WITHOUT ROWID;
		INSERT INTO "büro plan" VALUES ('a/b;c', 7);
		INSERT INTO Desk VALUES ('a/b;c', 7, 'z', NULL), (NULL, 7, 'a', NULL);
		INSERT INTO Lamp VALUES ('a'), ('a');`)
	got := mustImport(t, db, "http://x.example/db")
	want := testkit.Data(`BASE <http://x.example/db/>
		<büro%20plan/room%20no=7;site=a%2Fb%3Bc> a <büro%20plan> ; <büro%20plan#site> "a/b;c" ; <büro%20plan#room%20no> 7 .
		[] a <Desk> ; <Desk#s> "a/b;c" ; <Desk#r> 7 ; <Desk#tag> "z" ; <Desk#ref-r;s> <büro%20plan/room%20no=7;site=a%2Fb%3Bc> .
		_:a a <Desk> ; <Desk#r> 7 ; <Desk#tag> "a" .
		[] a <Lamp> ; <Lamp#desk> "a" ; <Lamp#ref-desk> _:a .
		[] a <Lamp> ; <Lamp#desk> "a" ; <Lamp#ref-desk> _:a .`)
	if !testkit.Isomorphic(got.checked.Data.Graph, want.Graph) || got.checked.Verdict != engine.Consistent || got.Notes != nil {
		t.Errorf("%v %v\n%s", got.Notes, violations(got.checked), got.data)
	}
}

func TestLiterals(t *testing.T) {
	for _, c := range [][3]string{
		{"BIGINT", "9223372036854775807", "9223372036854775807"},
		{"UNSIGNED BIG INT", "'007'", "7"},
		{"NUMERIC", "42.0", `"42"^^xsd:decimal`},
		{"DECIMAL", "-5.9000", "-5.9"},
		{"DECIMAL", "1e21", `"1000000000000000000000"^^xsd:decimal`},
		{"REAL", "80.25", "8.025E1"},
		{"DOUBLE PRECISION", "1", "1.0E0"},
		{"FLOAT", "-0.0", "0.0E0"},
		{"FLOAT", "-9e999", `"-INF"^^xsd:double`},
		{"BOOLEAN", "TRUE", "true"},
		{"DATE", "'2024-02-29'", `"2024-02-29"^^xsd:date`},
		{"TIME", "'09:30'", `"09:30:00"^^xsd:time`},
		{"DATETIME", "'2024-05-01 09:30:10.500'", `"2024-05-01T09:30:10.5"^^xsd:dateTime`},
		{"TIMESTAMP WITH TIME ZONE", "'2024-05-01 09:30:10.000+02'", `"2024-05-01T09:30:10+02:00"^^xsd:dateTime`},
		{"BLOB", "x'00ff'", `"00FF"^^xsd:hexBinary`},
		{"BLOB", "x''", `""^^xsd:hexBinary`},
		{"TEXT", "''", `""`},
		{"VARCHAR", `'a"\' || char(0, 10, 65279) || 'b'`, `"a\"\\\u0000\n\uFEFFb"`},
		{"", "1.5", "1.5E0"},
	} {
		got := mustImport(t, mustRun(t, empty(t), "CREATE TABLE t (v "+c[0]+"); INSERT INTO t VALUES ("+c[1]+")"), "")
		want := testkit.Data(testkit.Prefixes + "[] a :t ; <http://example.org/t#v> " + c[2] + " .")
		if !testkit.Isomorphic(got.checked.Data.Graph, want.Graph) || got.checked.Verdict != engine.Consistent || got.Notes != nil {
			t.Errorf("%s %s: %v\n%s", c[0], c[1], got.Notes, got.data)
		}
	}
}

// Each case has the lines that its description must have, a part of each note, and all violations.
var quirks = []struct {
	name, script             string
	lines, notes, violations []string
}{
	{
		name: "every constraint that carries over",
		script: `CREATE TABLE a (id INTEGER PRIMARY KEY AUTOINCREMENT, n TEXT NOT NULL UNIQUE, x REAL, y REAL, UNIQUE (x, y));
			CREATE TABLE b (a INT REFERENCES a, k TEXT CHECK (k IN ('x', 'it''s')), f BOOL, PRIMARY KEY (k, a), CHECK (f IS NULL OR "f" IN (1)));
			CREATE UNIQUE INDEX i ON b (f) WHERE f IS NOT NULL; CREATE INDEX plain ON b (a);
			INSERT INTO a VALUES (1, 'n', 1, NULL), (2, 'm', 1, NULL); INSERT INTO b VALUES (1, 'x', 1), (2, 'x', NULL);`,
		lines: []string{
			"CWA CLASS :a {", "KEY a:id : LITERAL(xsd:integer);", "UNIQUE a:n;", "TOTAL a:n : LITERAL(xsd:string);", "UNIQUE a:x, a:y;",
			"PARTIAL a:x : LITERAL(xsd:double);", "KEY b:k, b:a;", `TOTAL, IN("x", "it's") b:k : LITERAL(xsd:string);`, "UNIQUE b:f;",
			"PARTIAL, IN(true) b:f : LITERAL(xsd:boolean);", "FOREIGN KEY b:a REFERENCES :a(a:id);", "PARTIAL, RANGE(:a) b:ref-a;",
		},
	},
	{
		name: "values that do not fit",
		script: `CREATE TABLE t (n INT, d DATE, b BOOL, s TEXT, p POINT);
			INSERT INTO t VALUES ('n/a', '2023-02-29', 2, CAST(x'ff' AS TEXT), 1), (1, '2023-02-28', 1, 's', 'p')`,
		lines: []string{"PARTIAL t:n : LITERAL;", "PARTIAL t:d : LITERAL;", "PARTIAL t:p : LITERAL;"},
		notes: []string{`t.n is declared INT, but holds 1 value of another kind, such as "n/a"`, `"2023-02-29"`, "t.b", `"FF"^^xsd:hexBinary`, "type POINT"},
	},
	{
		name:   "NULL in a primary key",
		script: `CREATE TABLE t (k TEXT PRIMARY KEY); INSERT INTO t VALUES (NULL), (NULL), ('a')`,
		lines:  []string{"UNIQUE t:k;", "PARTIAL t:k : LITERAL(xsd:string);"}, notes: []string{"holds NULL"},
	},
	{
		name:   "keys that differ only in type",
		script: `CREATE TABLE t (k PRIMARY KEY); CREATE TABLE c (k REFERENCES t); INSERT INTO t VALUES (1), ('1'); INSERT INTO c VALUES ('1')`,
		lines:  []string{"KEY t:k : LITERAL;"}, notes: []string{"1 row got a blank node"},
	},
	{
		name:   "one time in two spellings",
		script: `CREATE TABLE t (k DATETIME PRIMARY KEY); INSERT INTO t VALUES ('2024-01-01 10:00'), ('2024-01-01T10:00:00')`,
		lines:  []string{"KEY t:k : LITERAL;"}, notes: []string{"in two ways"},
	},
	{
		name: "indexes that UNIQUE cannot state",
		script: `CREATE TABLE t (a TEXT, b TEXT, c TEXT COLLATE NOCASE UNIQUE);
			CREATE UNIQUE INDEX lower ON t (lower(a), c); CREATE UNIQUE INDEX part ON t (a) WHERE b IS NOT NULL;
			INSERT INTO t VALUES ('a', NULL, 'c'), ('a', NULL, 'd')`,
		lines: []string{"UNIQUE t:c;"}, notes: []string{"on an expression", "only some rows", "COLLATE NOCASE"},
	},
	{
		name: "checks that IN cannot state",
		script: `CREATE TABLE t (a TEXT COLLATE NOCASE CHECK (a IN ('x')), b TEXT CHECK (b IN (1)), c INT CHECK (c IN (1, NULL)),
			d INT CHECK (d IN (1) OR c = 2), e JSON CHECK (e IN ('1')), CONSTRAINT "check" CHECK (a LIKE '_' /* ) */));
			INSERT INTO t VALUES ('X', 1, 2, 3, NULL)`,
		notes: []string{"CHECK (a IN ('x')) on t", "b IN (1)", "c IN (1, NULL)", "d IN (1) OR", "e IN", "CHECK (a LIKE '_' /* ) */) on t"},
	},
	{
		name: "comparisons",
		script: `PRAGMA ignore_check_constraints = ON;
			CREATE TABLE t (k INT PRIMARY KEY CHECK (k BETWEEN 1 AND 9), s TEXT CHECK (length(s) > 1), a DATE, b DATE, CHECK (a <= b));
			INSERT INTO t VALUES (1, NULL, '2024-01-01', NULL), (2, 'é', NULL, NULL), (3, 'ok', '2024-02-01', '2024-01-31'), (10, 'ok', NULL, NULL)`,
		lines: []string{`POSC "CHECK (a <= b) on t" {`}, violations: []string{"user t/k=10", "user t/k=2", "user t/k=3"},
	},
	{
		name:       "a check that was not kept",
		script:     `PRAGMA ignore_check_constraints = ON; CREATE TABLE t (k INT PRIMARY KEY CHECK (k IN (-1, 2))); INSERT INTO t VALUES (-1), (3)`,
		violations: []string{"in t/k=3"},
	},
	{
		name: "what is no constraint on stored rows",
		script: `CREATE TABLE t (a VARCHAR(3) DEFAULT 'x', b INT GENERATED ALWAYS AS (length(a)) NOT NULL, id INT PRIMARY KEY REFERENCES t ON DELETE CASCADE);
			CREATE VIEW v AS SELECT 1; CREATE TEMP TABLE scratch (x);
			CREATE TRIGGER g AFTER INSERT ON t BEGIN SELECT CASE WHEN 1 THEN 2 END; SELECT ';'; END;
			INSERT INTO t VALUES ('too long', 1)`,
		lines: []string{"PARTIAL t:a : LITERAL(xsd:string); # VARCHAR(3)", "TOTAL t:b : LITERAL(xsd:integer);"},
		notes: []string{"view v", "trigger g", "temporary table scratch", "t.a VARCHAR(3)", "DEFAULT is left out on t.a", "ON UPDATE are left out on t.id", "AS (length(a))"},
	},
	{
		name:   "virtual tables",
		script: `CREATE TABLE t (a); CREATE VIRTUAL TABLE box USING rtree (id, low, high); INSERT INTO box VALUES (1, 2, 3)`,
		notes:  []string{"virtual table box", "box_rowid", "box_node", "box_parent"},
	},
	{
		name: "foreign keys that convert or fold",
		script: `CREATE TABLE p (id INTEGER PRIMARY KEY, code TEXT COLLATE NOCASE NOT NULL UNIQUE);
			CREATE TABLE c (k INT PRIMARY KEY, id TEXT NOT NULL REFERENCES p, code TEXT REFERENCES p (code));
			INSERT INTO p VALUES (1, 'abc'); INSERT INTO c VALUES (1, '01', 'ABC'), (2, '1', 'abd')`,
		lines: []string{"TOTAL, RANGE(:p) c:ref-id;", "PARTIAL, RANGE(:p) c:ref-code;"},
		notes: []string{"COLLATE NOCASE", "c.id is checked by RANGE", "c.code is checked by RANGE"}, violations: []string{"range c/k=2"},
	},
	{
		name: "targets that may be NULL",
		script: `CREATE TABLE p (a INT UNIQUE, b INT UNIQUE); CREATE TABLE c (a INT REFERENCES p (a), b INT REFERENCES p (b));
			INSERT INTO p VALUES (1, 1), (NULL, 2); INSERT INTO c VALUES (1, 2)`,
		lines: []string{"FOREIGN KEY c:b REFERENCES :p(p:b);"}, notes: []string{"p.a holds NULL", "c.b is stricter"},
	},
	{
		name:   "targets that are none",
		script: `CREATE TABLE p (a INT); CREATE TABLE c (a REFERENCES gone, b REFERENCES p, c REFERENCES p (a), d REFERENCES p (z))`,
		notes:  []string{"no table gone", "no primary key", "p.a is not unique", "no column z"},
	},
	{
		name: "two foreign keys on one column, beside a column of their name",
		script: `CREATE TABLE p (k INT PRIMARY KEY); CREATE TABLE q (k INT PRIMARY KEY);
			CREATE TABLE c (k INT PRIMARY KEY REFERENCES p REFERENCES q REFERENCES p (k), "ref-k" TEXT);
			INSERT INTO p VALUES (1), (2); INSERT INTO q VALUES (1); INSERT INTO c VALUES (1, 'x'), (2, 'y')`,
		lines: []string{"MAX(2), RANGE(:p | :q) c:ref-k;"}, violations: []string{"foreign-key c/k=2"},
	},
}

func TestQuirks(t *testing.T) {
	for _, c := range quirks {
		t.Run(c.name, func(t *testing.T) {
			got := mustImport(t, mustRun(t, empty(t), c.script), "")
			for _, line := range c.lines {
				if !strings.Contains(strings.ReplaceAll(got.Description, "\n  ", "\n"), "\n"+line+"\n") {
					t.Errorf("no line %s in\n%s", line, got.Description)
				}
			}
			if !slices.EqualFunc(got.Notes, c.notes, strings.Contains) {
				t.Errorf("notes:\n%s\nwant %q", strings.Join(got.Notes, "\n"), c.notes)
			}
			if found := violations(got.checked); !slices.Equal(found, c.violations) {
				t.Errorf("violations %q, want %q", found, c.violations)
			}
		})
	}
}

func TestAwkwardNamesStayApart(t *testing.T) {
	names := []string{
		"", ".", "..", "a b", "a_b", "a%20b", "a#b", "a/b", "a.", "1st", "xsd", "rdf", "Key", "class", "Literal", "IRI", "true", "a", "A:B",
		"x\n}\nCLASS :y {", `q"'` + "`]", "> .", "名前", "\uFEFF", "\u2028", "-", "$", strings.Repeat("n", 5000),
	}
	var script strings.Builder
	for _, name := range names {
		fmt.Fprintf(&script, "CREATE TABLE %[1]s (%[1]s TEXT PRIMARY KEY REFERENCES %[1]s CHECK (%[1]s <> 'no'), other INT(1)); INSERT INTO %[1]s VALUES ('..', 1);\n",
			`"`+strings.ReplaceAll(name, `"`, `""`)+`"`)
	}
	db := mustRun(t, empty(t), script.String())
	for _, base := range []string{"", "urn:db:", "http://x.example/a/../"} {
		got := mustImport(t, db, base)
		classes, properties := got.checked.Data.Vocabulary()
		if got.checked.Verdict != engine.Consistent || len(classes) != len(names) || len(properties) != 1+3*len(names) {
			t.Errorf("%d classes, %d properties, %q", len(classes), len(properties), violations(got.checked))
		}
		for i, rule := range got.checked.Description.Rules {
			if got.checked.Checker.Outcome(i).Checked == 0 {
				t.Errorf("the rule %s on %q applies to nothing", rule.Kind(), rule.Class())
			}
		}
	}
}

// SQLite is the judge: a row has a violation exactly if a CHECK that carried over is false for it.
func TestChecksAgreeWithSQLite(t *testing.T) {
	types := []string{"INT", "INT", "REAL", "NUMERIC", "TEXT", "TEXT", "DATE", "TEXT COLLATE NOCASE", "JSON", "BOOL", ""}
	values := [][]string{{"-1", "0", "1", "2"}, {"0.1", "2.0", "1"}, {"''", "'a'", "'B'", "'é'", "'1'", "'a' || char(0)"}, {"'2024-01-31'", "'2024-02-01'"}}
	carried, broken := 0, 0
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 8))
		one := func(list ...string) string { return list[random.IntN(len(list))] }
		few, declared := values[random.IntN(len(values))], one(types...)
		side := func() string { return one("a", "b", one(few...), one(few...), one("length(a)", "2")) }
		part := func() string {
			return one("a "+one("<", "<=", ">", ">=", "=", "<>", "!=", "<<")+" "+side(), "("+side()+" < "+side()+")",
				one("a", "a NOT")+" BETWEEN "+side()+" AND "+side(), "a IN ("+one(few...)+", "+one(few...)+")")
		}
		test := one(part(), part(), part()+one(" AND ", " AND ", " OR ")+part())
		script := fmt.Sprintf("PRAGMA ignore_check_constraints = ON; CREATE TABLE t (id INTEGER PRIMARY KEY, a %s, b %s, CHECK (%s));", declared, one(declared, one(types...)), test)
		for range 4 {
			script += fmt.Sprintf("INSERT INTO t VALUES (NULL, %s, %s);", one(few...), one(one(few...), one(few...), "NULL"))
		}
		db := mustRun(t, empty(t), script)
		result, want := mustImport(t, db, ""), []string(nil)
		if !strings.Contains(strings.Join(result.Notes, ""), "CHECK") {
			want = rowsOf(t, db, "SELECT 't', id FROM t WHERE NOT ("+test+")")
			carried, broken = carried+1, broken+len(want)
		}
		if got := slices.Compact(foci(result.checked)); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %q, want %q\n%s\n%s", seed, got, want, script, result.Description)
		}
	}
	if carried < 100 || broken < 100 {
		t.Errorf("only %d checks carried over, and %d rows broke them", carried, broken)
	}
}

// SQLite's own foreign_key_check is the judge: the rows that it names, and no others, have violations.
func TestViolationsAreThoseThatSQLiteFinds(t *testing.T) {
	types := []string{"", "INT", "TEXT", "TEXT COLLATE NOCASE", "TEXT COLLATE RTRIM", "REAL", "NUMERIC", "BOOL", "BLOB", "DATETIME"}
	values := []string{"NULL", "0", "1", "2", "1.0", "1.5", "'1'", "'01'", "'1.5'", "'a'", "'A'", "'a '", "x'31'", "'31'", "'2024-01-01 10:00'", "'2024-01-01T10:00:00'"}
	broken, sound := 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 7))
		one := func(list ...string) string { return list[random.IntN(len(list))] }
		first, second, few := one(types...), one(types...), []string{one(values...), one(values...), one(values...), one(values...)}
		key := one("a", "a", "b, a")
		script := fmt.Sprintf("CREATE TABLE p (a %s, b %s, %s (%s)); CREATE TABLE c (id INTEGER PRIMARY KEY, a %s, b %s, FOREIGN KEY (%[4]s) REFERENCES p (%[4]s));",
			first, second, one("PRIMARY KEY", "UNIQUE"), key, one(first, one(types...)), one(second, one(types...)))
		for range 4 {
			script += fmt.Sprintf("INSERT OR IGNORE INTO p VALUES (%s, %s); INSERT INTO c VALUES (NULL, %s, %s);", one(few...), one(few...), one(few...), one(few...))
		}
		db := mustRun(t, empty(t), script)
		want, result := rowsOf(t, db, "PRAGMA foreign_key_check"), mustImport(t, db, "")
		if got := foci(result.checked); !slices.Equal(got, want) {
			t.Fatalf("seed %d: got %q, want %q\n%s\n%s\n%s", seed, got, want, script, result.Description, result.data)
		}
		broken, sound = broken+len(want), sound+4-len(want)
	}
	if broken < 100 || sound < 100 {
		t.Errorf("only %d broken and %d sound rows were tried", broken, sound)
	}
}

func TestChinook(t *testing.T) {
	db, err := OpenBytes(t.Context(), testkit.Shared(t, "real/chinook.sqlite"))
	if err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	got, foreignKeys := mustImport(t, db, ""), 0
	for i, rule := range got.checked.Description.Rules {
		if rule.Kind() == "foreign-key" && got.checked.Checker.Outcome(i).Checked > 0 {
			foreignKeys++
		}
	}
	if got.Tables != 11 || got.Rows != 15607 || foreignKeys != 11 || len(got.Notes) != 1 || got.checked.Verdict != engine.Consistent {
		t.Errorf("%d tables, %d rows, %d foreign keys, notes %q, violations %q", got.Tables, got.Rows, foreignKeys, got.Notes, violations(got.checked))
	}

	for _, c := range []struct{ old, edited, want string }{
		{"Album:ArtistId 1 ;", "Album:ArtistId 9999 ;", "foreign-key Album/AlbumId=1"},
		{`Album:Title "Balls to the Wall" ;`, "", "min Album/AlbumId=2"},
		{"InvoiceLine:InvoiceLineId 2 ;", "InvoiceLine:InvoiceLineId 1 ;", "key InvoiceLine/InvoiceLineId=1, key InvoiceLine/InvoiceLineId=2"},
		{"Track:Milliseconds 343719", `Track:Milliseconds "long"`, "datatype Track/TrackId=1"},
	} {
		found := violations(testkit.MustCheck(t, got.Description, strings.Replace(got.data, c.old, c.edited, 1)))
		if strings.Join(found, ", ") != c.want {
			t.Errorf("with %s: %q, want %s", c.edited, found, c.want)
		}
	}

	// And the same when it is the database that is broken.
	if db, err = open(t.Context(), inMemory, testkit.Shared(t, "real/chinook.sqlite")); err != nil {
		t.Fatal(err)
	}
	defer db.Close()
	mustRun(t, db, "UPDATE Track SET GenreId = 999 WHERE TrackId = 5")
	if found := violations(mustImport(t, db, "").checked); !slices.Equal(found, []string{"foreign-key Track/TrackId=5"}) {
		t.Errorf("violations %q", found)
	}
}
