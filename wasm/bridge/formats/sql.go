//go:build js && wasm

package formats

import (
	"encoding/binary"
	"errors"
	"math"
	"syscall/js"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/derive/fromsql"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/gzip"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/wasm/bridge"
)

type scriptProblem struct {
	IsError bool
	Line    int
	Message string
	Notes   []string
}

// runScript calls starting before each statement, with the time that the whole script may take.
//
//bridge:method formats.runScript
func runScript(database connection, starting func(line int, seconds float64), script bridge.Bytes, name, base string) []scriptProblem {
	in := script.Source(name, base, limits.DataBytes)
	file, failure := &source.File{Name: in.Name}, (*diag.Diagnostic)(nil)
	if input.IsGzip(in.Content) {
		in.Content, failure = gzip.Unpack(file, in.Content)
	}
	if failure == nil {
		file, failure = input.Decode(in.Name, in.Content)
	}
	diagnostics := diag.List{failure}
	if failure == nil {
		seconds := fromsql.DefaultTimeout(len(file.Text)).Seconds()
		diagnostics = fromsql.RunScript(database, file, func(offset int) { starting(file.Position(offset).Line, seconds) })
	}
	return view.Map(diagnostics, func(d *diag.Diagnostic) scriptProblem {
		return scriptProblem{d.Severity == diag.Error, d.File.Position(d.Span.Start).Line, d.Message, d.Notes}
	})
}

type importedDatabase struct {
	Description  string
	Tables, Rows int
	// Notes is how many comments in the description say what did not carry over.
	Notes int
}

type importFailure struct{ Error string }

// importDatabase hands the Turtle to take, piece by piece.
//
//bridge:method formats.importDatabase
func importDatabase(database connection, take func(piece bridge.Bytes), name string) (importedDatabase, *importFailure) {
	result, err := fromsql.Import(database, name, "", pieceWriter(take))
	if err != nil {
		return importedDatabase{}, &importFailure{err.Error()}
	}
	return importedDatabase{result.Description, result.Tables, result.Rows, len(result.Notes)}, nil
}

type pieceWriter func(bridge.Bytes)

func (take pieceWriter) Write(content []byte) (int, error) {
	piece := js.Global().Get("Uint8Array").New(len(content))
	js.CopyBytesToJS(piece, content)
	take(bridge.Bytes{Value: piece})
	return len(content), nil
}

// connection is a SqlConnection of web/src/import/sql-connection.ts, which explains how rows are packed.
//
//bridge:type Record<'exec' | 'start', (sql: string) => string | void> & { nextRows(): Uint8Array | string }
type connection struct{ js.Value }

// call returns an answer that is a string as an error.
func (c connection) call(method string, args ...any) (js.Value, error) {
	answer := c.Call(method, args...)
	if answer.Type() == js.TypeString {
		return answer, errors.New(answer.String())
	}
	return answer, nil
}

func (c connection) Exec(statement string) error {
	_, err := c.call("exec", statement)
	return err
}

func (c connection) Query(query string, visit func(row []fromsql.Value) error) error {
	if _, err := c.call("start", query); err != nil {
		return err
	}
	var row []fromsql.Value
	for {
		batch, err := c.call("nextRows")
		if err != nil || batch.Length() == 0 {
			return err
		}
		packed := make([]byte, batch.Length())
		js.CopyBytesToGo(packed, batch)
		for len(packed) > 0 {
			row, packed = unpackRow(row[:0], packed)
			if err := visit(row); err != nil {
				return err
			}
		}
	}
}

func unpackRow(row []fromsql.Value, packed []byte) (_ []fromsql.Value, rest []byte) {
	for {
		tag := packed[0]
		if packed = packed[1:]; tag == ';' {
			return row, packed
		}
		var value fromsql.Value
		switch tag {
		case 'i':
			value, packed = int64(binary.BigEndian.Uint64(packed)), packed[8:]
		case 'r':
			value, packed = math.Float64frombits(binary.BigEndian.Uint64(packed)), packed[8:]
		case 't', 'x':
			end := 4 + binary.BigEndian.Uint32(packed)
			if value = packed[4:end]; tag == 't' {
				value = string(packed[4:end])
			}
			packed = packed[end:]
		}
		row = append(row, value)
	}
}
