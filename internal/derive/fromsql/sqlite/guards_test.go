package sqlite

import (
	"bytes"
	"context"
	"database/sql"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/derive/fromsql"
	"rddplayground/internal/testkit"
)

func filesIn(t *testing.T, folder string) (names []string) {
	t.Helper()
	entries, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, entry := range entries {
		names = append(names, entry.Name())
	}
	return names
}

func TestAScriptReachesNoFile(t *testing.T) {
	folder := t.TempDir()
	file := "'" + filepath.Join(folder, "other.db") + "'"
	for _, statement := range []string{
		"ATTACH " + file + " AS other", "/* c */ attach database " + file + " AS other", "VACUUM INTO " + file, "vacuum main into " + file,
		"SELECT load_extension(" + file + ")", `INSERT INTO t SELECT "LOAD_EXTENSION"(` + file + ")",
	} {
		db := mustRun(t, empty(t), "CREATE TABLE t (a)")
		if faults := run(db, "SELECT 1;\n"+statement+";"); !faults.HasErrors() || !strings.Contains(faults[0].Message, "cannot touch other files") {
			t.Errorf("the script may %s: %v", statement, faults)
		}
		// The connection refuses too, should a statement ever get past the script's reader.
		if db.Exec(statement) == nil {
			t.Errorf("the connection may %s", statement)
		}
	}
	for _, pragma := range []string{"temp_store_directory = '" + folder + "'", "temp_store = FILE", `main."writable_schema" = ON`, "hard_heap_limit = 0"} {
		testkit.WantDiagnostics(t, run(empty(t), "PRAGMA "+pragma+"; EXPLAIN PRAGMA "+pragma), testkit.Want{diag.NotImported, "PRAGMA " + pragma, "skipped 2 statements"})
		if empty(t).Exec("PRAGMA "+pragma) == nil {
			t.Errorf("the connection may set %s", pragma)
		}
	}
	if left := filesIn(t, folder); left != nil {
		t.Errorf("%q were made", left)
	}
}

func TestFaultsInAScriptHaveTheirPlace(t *testing.T) {
	const table = "CREATE TABLE t (a INT PRIMARY KEY REFERENCES t, b REFERENCES t); -- it's fine;\n"
	for script, want := range map[string]testkit.Want{
		"CREATE TABLE u (a INT) ENGINE=InnoDB;":                 {diag.SQL, "=", "SQLite's dialect"},
		"INSERT INTO t VALUES (1, ';'), (1, 2); SELECT 1":       {diag.SQL, "INSERT INTO t VALUES (1, ';'), (1, 2)", "UNIQUE constraint failed: t.a"},
		"PRAGMA foreign_keys = ON; INSERT INTO t VALUES (1, 2)": {diag.SQL, "INSERT INTO t VALUES (1, 2)", "FOREIGN KEY constraint failed"},
		"SELECT 'open":                         {diag.SQL, "SELECT 'open", "unrecognized token"},
		".mode box\n.read more.sql\nSELECT 1;": {diag.SQL, ".read more.sql", "sqlite3 shell"},
		"SELECT 1;\x00DROP TABLE t":            {diag.SQL, "\x00", "zero byte"},
	} {
		testkit.WantDiagnostics(t, run(empty(t), table+script), want)
	}
}

const endless = "WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) "

func TestAScriptDoesNotRunForEver(t *testing.T) {
	for _, statement := range []string{endless + "SELECT count(*) FROM n", endless + "SELECT i FROM n", "CREATE TABLE t AS " + endless + "SELECT i FROM n"} {
		db := empty(t)
		ctx, cancel := context.WithTimeoutCause(t.Context(), 50*time.Millisecond, errors.New("out of time"))
		db.Context = ctx
		testkit.WantDiagnostics(t, run(db, statement), testkit.Want{diag.SQL, statement, "out of time"})
		cancel()
	}
}

func TestAScriptDoesNotFillMemory(t *testing.T) {
	usual := memoryLimit
	memoryLimit = 8 << 20
	defer func() {
		memoryLimit = usual
		setMemoryLimit()
	}()
	for _, statement := range []string{"CREATE TABLE t AS " + endless + "SELECT randomblob(1e5) FROM n", endless + "SELECT randomblob(1e5) FROM n ORDER BY 1"} {
		db := empty(t)
		testkit.WantDiagnostics(t, run(db, statement), testkit.Want{diag.SQL, statement, "limit of 8 MiB"})
		db.Close()
	}
}

func TestTheSourceIsOnlyRead(t *testing.T) {
	for _, journal := range []string{"DELETE", "WAL"} {
		folder := t.TempDir()
		path := filepath.Join(folder, "plain.db")
		writer, err := sql.Open("sqlite", path)
		if err != nil {
			t.Fatal(err)
		}
		if _, err = writer.ExecContext(t.Context(), "PRAGMA journal_mode = "+journal+"; CREATE TABLE t (a); INSERT INTO t VALUES (1)"); err != nil {
			t.Fatal(err)
		}
		read := func() []byte {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			return content
		}
		importIt := func() {
			before := read()
			db, err := OpenFile(t.Context(), path, before)
			if err != nil {
				t.Fatal(err)
			}
			if rows := mustImport(t, db, "").Rows; rows != 1 || db.Exec("DELETE FROM t") == nil {
				t.Errorf("%s: %d rows, or they can be deleted", journal, rows)
			}
			if db.Close(); !bytes.Equal(read(), before) {
				t.Errorf("%s: the file has changed", journal)
			}
		}
		importIt() // with a log, the row is only in that
		awkward := filepath.Join(folder, "a b?mode=rwc#%41.db")
		if err := errors.Join(writer.Close(), os.Rename(path, awkward)); err != nil {
			t.Fatal(err)
		}
		path = awkward
		importIt()
		if left := filesIn(t, folder); len(left) != 1 {
			t.Errorf("%s: the folder has %q", journal, left)
		}
	}
}

func TestADamagedFileIsAnError(t *testing.T) {
	whole := testkit.Shared(t, "real/chinook.sqlite")
	for _, size := range []int{16, 100, 5000, len(whole) / 2} {
		db, err := OpenBytes(t.Context(), whole[:size])
		if err == nil {
			_, err = fromsql.Import(db, "cut.db", "", io.Discard)
			db.Close()
		}
		if err == nil || !strings.Contains(err.Error(), "malformed") && !strings.Contains(err.Error(), "not a database") {
			t.Errorf("cut at %d: %v", size, err)
		}
	}
}
