// Package sqlite is the command's SQLite, shut off from every file but the one it reads.
// It is slow to compile, so only cmd/rdd imports it.
package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	driver "modernc.org/sqlite"
	lib "modernc.org/sqlite/lib"

	"rddplayground/internal/derive/fromsql"
)

// DB is one connection. It is a fromsql.Database.
type DB struct {
	// Context stops the statement that is running. Its cause becomes the error.
	Context context.Context
	pool    *sql.DB
	conn    *sql.Conn
}

const inMemory = "file::memory:?mode=memory"

// Bytes 18 and 19 of a database are 2 if it keeps a write-ahead log, and 1 otherwise.
const journalByte = 18

// OpenFile opens a database for reading only. header is its first bytes.
func OpenFile(ctx context.Context, path string, header []byte) (*DB, error) {
	path, err := filepath.EvalSymlinks(path)
	if err == nil {
		path, err = filepath.Abs(path)
	}
	if err != nil {
		return nil, err
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"), RawQuery: "mode=ro"}
	// Even a reader would leave a log and its index beside such a file. With no log there, the file is whole.
	if _, err := os.Stat(path + "-wal"); len(header) > journalByte && header[journalByte] == 2 && errors.Is(err, os.ErrNotExist) {
		address.RawQuery += "&immutable=1"
	}
	// One transaction makes every pass see the same rows.
	return open(ctx, address.String(), nil, "PRAGMA busy_timeout = 5000", "PRAGMA trusted_schema = OFF", "PRAGMA query_only = ON", "BEGIN")
}

// OpenBytes opens a database that is no file. It changes the header of content.
func OpenBytes(ctx context.Context, content []byte) (*DB, error) {
	if len(content) > journalByte+1 {
		content[journalByte], content[journalByte+1] = 1, 1
	}
	return open(ctx, inMemory, content, "PRAGMA trusted_schema = OFF", "PRAGMA query_only = ON")
}

// OpenEmpty opens a database in memory, for a script.
func OpenEmpty(ctx context.Context) (*DB, error) {
	return open(ctx, inMemory, nil)
}

func open(ctx context.Context, address string, content []byte, settings ...string) (*DB, error) {
	setMemoryLimit()
	pool, err := sql.Open("sqlite", address+"&_defensive=1&_error_rc=1")
	if err != nil {
		return nil, err
	}
	db := &DB{Context: ctx, pool: pool}
	if db.conn, err = pool.Conn(ctx); err == nil {
		err = db.prepare(content, settings)
	}
	if err != nil {
		db.Close()
		return nil, db.explain(err)
	}
	return db, nil
}

func (db *DB) prepare(content []byte, settings []string) error {
	if content != nil {
		err := db.conn.Raw(func(conn any) error { return conn.(interface{ Deserialize([]byte) error }).Deserialize(content) })
		if err != nil {
			return err
		}
	}
	common := []string{"PRAGMA temp_store = MEMORY", "PRAGMA cell_size_check = ON"}
	if err := db.Exec(strings.Join(append(common, settings...), ";")); err != nil {
		return err
	}
	if _, err := driver.Limit(db.conn, lib.SQLITE_LIMIT_ATTACHED, 0); err != nil {
		return err
	}
	return db.conn.Raw(func(conn any) error { return conn.(driver.AuthorizerRegisterer).RegisterAuthorizer(authorize) })
}

var readingPragmas = []string{
	"table_xinfo", "index_list", "index_xinfo", "foreign_key_list", "foreign_key_check", "table_list", "table_info", "index_info",
	// The modules for full text and R*Trees ask for these, and ALTER TABLE for the last.
	"data_version", "page_size", "quick_check",
}

// authorize holds even if a statement gets past fromsql.RunScript, which refuses the same things in better words.
func authorize(action driver.AuthorizerActionCode, first, second, _, _ string) driver.AuthorizerReturnCode {
	pragma := strings.ToLower(first)
	switch {
	case action == driver.AuthAttach, action == driver.AuthDetach,
		action == driver.AuthFunction && strings.EqualFold(second, "load_extension"),
		action == driver.AuthPragma && !slices.Contains(fromsql.Pragmas, pragma) && !slices.Contains(readingPragmas, pragma):
		return driver.AuthorizerDeny
	}
	return driver.AuthorizerOK
}

// Close ends the connection. Nothing was written, so nothing can be lost.
func (db *DB) Close() {
	if db.conn != nil {
		_ = db.conn.Close()
	}
	_ = db.pool.Close()
}

// Exec runs a statement.
func (db *DB) Exec(statement string) error {
	_, err := db.conn.ExecContext(db.Context, statement)
	return db.explain(err)
}

// Query visits each row of a query.
func (db *DB) Query(query string, visit func(row []fromsql.Value) error) error {
	rows, err := db.conn.QueryContext(db.Context, query)
	if err != nil {
		return db.explain(err)
	}
	defer func() { _ = rows.Close() }()
	names, err := rows.Columns()
	row, places := make([]fromsql.Value, len(names)), make([]any, len(names))
	for i := range row {
		places[i] = &row[i]
	}
	for err == nil && rows.Next() {
		if err = rows.Scan(places...); err == nil {
			err = visit(row)
		}
	}
	if err == nil {
		err = rows.Err()
	}
	return db.explain(err)
}

// driverWording is "kind of error: SQLite's message (code)".
var driverWording = regexp.MustCompile(`(?s)^(?:[a-zA-Z /]+: )?(.*) \(\d+\)(?: \(SQLITE_BUSY\))?$`)

// explain gives SQLite's own words, as the browser has them.
func (db *DB) explain(err error) error {
	if err != nil && db.Context.Err() != nil {
		return context.Cause(db.Context)
	}
	cause, ok := errors.AsType[*driver.Error](err)
	switch {
	case !ok:
		return err
	case cause.Code() == lib.SQLITE_NOMEM:
		return fmt.Errorf("SQLite needs more memory than the limit of %d MiB", memoryLimit>>20)
	}
	return errors.New(driverWording.ReplaceAllString(cause.Error(), "$1"))
}
