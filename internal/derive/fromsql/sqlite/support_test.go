package sqlite

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
	"rddplayground/internal/derive/fromsql"
	"rddplayground/internal/engine"
	"rddplayground/internal/rdd"
	"rddplayground/internal/testkit"
)

func empty(t *testing.T) *DB {
	t.Helper()
	db, err := OpenEmpty(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(db.Close)
	return db
}

func run(db *DB, script string) diag.List {
	return fromsql.RunScript(db, &source.File{Name: "script.sql", Text: script}, nil)
}

func mustRun(t *testing.T, db *DB, script string) *DB {
	t.Helper()
	if faults := run(db, script); faults.HasErrors() {
		t.Fatalf("%s\n%s", faults[0].Message, script)
	}
	return db
}

type imported struct {
	*fromsql.Result
	data    string
	checked *engine.Result
}

// mustImport also holds the description to the canonical layout, and to having no warnings.
func mustImport(t *testing.T, db *DB, base string) imported {
	t.Helper()
	var data strings.Builder
	result, err := fromsql.Import(db, "test.db", base, &data)
	if err != nil {
		t.Fatal(err)
	}
	checked := testkit.MustCheck(t, result.Description, data.String())
	if warnings := checked.Description.Diagnostics; len(warnings) > 0 {
		t.Errorf("%s\n%s", warnings[0].Message, result.Description)
	}
	if tidy := rdd.Format(checked.Description.Syntax); tidy != result.Description {
		t.Errorf("got\n%s\nwhich is laid out as\n%s", result.Description, tidy)
	}
	if comments := strings.Count(result.Description, "# Note: "); comments < len(result.Notes) {
		t.Errorf("%d notes, but %d comments", len(result.Notes), comments)
	}
	return imported{result, data.String(), checked}
}

// violations are "kind focus", sorted, without the base.
func violations(result *engine.Result) (found []string) {
	for i, rule := range result.Description.Rules {
		for finding := range result.Findings(i, 0) {
			found = append(found, rule.Kind()+" "+strings.TrimPrefix(result.Data.Graph.Value(finding.Focus), fromsql.DefaultBase))
		}
	}
	slices.Sort(found)
	return found
}

// foci has the row of each violation, sorted.
func foci(result *engine.Result) (rows []string) {
	for _, violation := range violations(result) {
		rows = append(rows, strings.Fields(violation)[1])
	}
	slices.Sort(rows)
	return rows
}

// rowsOf spells the answers of a query for a table and an id as foci does.
func rowsOf(t *testing.T, db *DB, query string) (rows []string) {
	t.Helper()
	if err := db.Query(query, func(row []fromsql.Value) error {
		rows = append(rows, fmt.Sprint(row[0], "/id=", row[1]))
		return nil
	}); err != nil {
		t.Fatal(err)
	}
	return rows
}
