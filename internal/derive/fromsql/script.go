package fromsql

import (
	"iter"
	"slices"
	"strings"
	"time"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// DefaultTimeout is how long a script of some size may run.
func DefaultTimeout(bytes int) time.Duration {
	return time.Duration(limits.ScriptSeconds+limits.ScriptSecondsPerMiB*(bytes>>20)) * time.Second
}

// statement is one statement of a script, or one line for the sqlite3 shell.
type statement struct {
	source.Span
	// head is its first few tokens.
	head []token
}

const headTokens = 6

func (s *statement) isTrigger() bool {
	return startsWith(s.head, "CREATE", "TRIGGER") || startsWith(s.head, "CREATE", "TEMP", "TRIGGER") ||
		startsWith(s.head, "CREATE", "TEMPORARY", "TRIGGER")
}

// statements splits at semicolons, except inside a trigger, which ends at "; END ;".
func statements(file *source.File) iter.Seq[statement] {
	return func(yield func(statement) bool) {
		var s statement
		var last, beforeLast token
		for start := 0; start < len(file.Text); {
			offset := start
			start = len(file.Text)
			for t := range tokens(file.Text[offset:]) {
				t.Start, t.End = t.Start+offset, t.End+offset
				if t.is(";") && (!s.isTrigger() || last.is("END") && beforeLast.is(";")) {
					if s.head != nil && !yield(s) {
						return
					}
					s = statement{}
					continue
				}
				if s.head == nil && t.is(".") {
					start = file.LineEnd(t.Start)
					line := source.Span{Start: t.Start, End: start}
					if !yield(statement{line, slices.Collect(tokens(file.Slice(line)))}) {
						return
					}
					break
				}
				if s.head == nil {
					s.Start = t.Start
				}
				if len(s.head) < headTokens {
					s.head = append(s.head, t)
				}
				s.End, last, beforeLast = t.End, t, last
			}
		}
		if s.head != nil {
			yield(s)
		}
	}
}

// Pragmas are those that a script may set. They change what its later statements do, and nothing else.
var Pragmas = []string{
	"foreign_keys", "defer_foreign_keys", "ignore_check_constraints", "recursive_triggers", "legacy_alter_table", "case_sensitive_like",
}

// displayCommands only change what the sqlite3 shell prints.
var displayCommands = []string{"bail", "echo", "header", "headers", "mode", "nullvalue", "print", "schema", "tables", "timer", "width"}

// classify says why a statement stops the script, or else whether it is passed over.
func classify(head []token) (refusal string, skip bool) {
	isOneOf := func(at int, names []string) bool {
		return at < len(head) && slices.ContainsFunc(names, func(name string) bool { return fold(name) == fold(head[at].unquoted()) })
	}
	switch first := head[0]; {
	case first.is("ATTACH"), first.is("DETACH"):
		return "a script cannot touch other files, so " + fold(first.raw) + " is not allowed", false
	case first.is("VACUUM") && slices.ContainsFunc(head, func(t token) bool { return t.is("INTO") }):
		return "a script cannot touch other files, so VACUUM INTO is not allowed", false
	case first.is("VACUUM"), first.is("EXPLAIN"):
		return "", true
	case first.is("PRAGMA") && len(head) > 2 && head[2].is("."):
		return "", !isOneOf(3, Pragmas)
	case first.is("PRAGMA"):
		return "", !isOneOf(1, Pragmas)
	case first.is(".") && !isOneOf(1, displayCommands):
		return "this is a command of the sqlite3 shell, not SQL; run the script there, and import the database that it makes", false
	}
	return "", head[0].is(".")
}

// RunScript runs SQL on an empty database, and stops at the first error.
// If it is not nil, starting is told where each statement starts.
func RunScript(db Database, file *source.File, starting func(offset int)) diag.List {
	if at := strings.IndexByte(file.Text, 0); at >= 0 {
		return diag.List{diag.New(diag.SQL, file, source.Span{Start: at, End: at + 1}, "SQLite would stop reading at this zero byte")}
	}
	var skipped []source.Span
	for s := range statements(file) {
		refusal, skip := classify(s.head)
		switch {
		case refusal != "":
			return diag.List{diag.New(diag.SQL, file, s.Span, refusal)}
		case skip:
			skipped = append(skipped, s.Span)
			continue
		case starting != nil:
			starting(s.Start)
		}
		if err := db.Exec(file.Slice(s.Span)); err != nil {
			return diag.List{failure(file, s, err.Error())}
		}
	}
	if skipped == nil {
		return nil
	}
	return diag.List{diag.New(diag.NotImported, file, skipped[0],
		"skipped "+diag.Plural(len(skipped), "statement")+" about storage or display").AsWarning().
		Note("The pragmas that take effect are " + diag.Series(Pragmas, "and") + ".")}
}

// failure marks the token that SQLite complains of, if the statement has it only once.
func failure(file *source.File, s statement, message string) *diag.Diagnostic {
	if strings.Contains(fold(message), "LOAD_EXTENSION") {
		return diag.New(diag.SQL, file, s.Span, "a script cannot touch other files, so load_extension is not allowed")
	}
	d := diag.New(diag.SQL, file, s.Span, diag.Clip(message, 300))
	near, isSyntax := strings.CutSuffix(strings.TrimPrefix(message, `near "`), `": syntax error`)
	if !isSyntax {
		return d
	}
	found := 0
	for t := range tokens(file.Slice(s.Span)) {
		if t.raw == near {
			found++
			d.Span = source.Span{Start: s.Start + t.Start, End: s.Start + t.End}
		}
	}
	if found != 1 {
		d.Span = s.Span
	}
	return d.Note("SQLite runs the script, so it has to be in SQLite's dialect.")
}

// IsDatabase reports whether some bytes are the start of a SQLite file.
func IsDatabase(start []byte) bool {
	const magic = "SQLite format 3\x00"
	return len(start) >= len(magic) && string(start[:len(magic)]) == magic
}

// LooksLikeScript reports whether a text starts as SQL does, and no syntax of RDF.
func LooksLikeScript(text string) bool {
	for first := range tokens(text) {
		isKeyword := slices.ContainsFunc([]string{"CREATE", "PRAGMA", "BEGIN", "DROP", "INSERT", "ATTACH", "SELECT", "WITH", "VACUUM"}, first.is)
		return isKeyword && first.End < len(text) && strings.ContainsAny(text[first.End:first.End+1], " \t\r\n;")
	}
	return false
}
