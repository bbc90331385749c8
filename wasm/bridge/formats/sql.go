//go:build js && wasm

package formats

import (
	"encoding/binary"
	"errors"
	"math"
	"syscall/js"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/jsonw"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
	"rddplayground/internal/derive/fromsql"
	"rddplayground/internal/present/view"
	"rddplayground/internal/rdf/syntax/gzip"
	"rddplayground/internal/rdf/syntax/input"
	"rddplayground/wasm/bridge"
)

// web/src/import/sql-worker.ts calls these.
func init() {
	Methods["formats.runScript"] = runScript
	Methods["formats.importDatabase"] = importDatabase
}

// runScript takes a connection, a function to call before each statement, and an input. It answers with any diagnostic.
func runScript(w *jsonw.Writer, _ *view.Session, args []js.Value) {
	in := bridge.Input(args[2:], limits.DataBytes)
	file, fault := &source.File{Name: in.Name}, (*diag.Diagnostic)(nil)
	if input.IsGzip(in.Content) {
		in.Content, fault = gzip.Unpack(file, in.Content)
	}
	if fault == nil {
		file, fault = input.Decode(in.Name, in.Content)
	}
	diagnostics := diag.List{fault}
	if fault == nil {
		seconds := fromsql.Patience(len(file.Text)).Seconds()
		diagnostics = fromsql.RunScript(connection{args[0]}, file, func(offset int) { args[1].Invoke(file.Position(offset).Line, seconds) })
	}
	jsonw.Objects(w, diagnostics, func(d *diag.Diagnostic) {
		w.Key("isError").Bool(d.Severity == diag.Error)
		w.Key("line").Int(d.File.Position(d.Span.Start).Line)
		w.Key("message").String(d.Message)
		w.Key("notes").Strings(d.Notes)
	})
}

// importDatabase takes a connection, a function for the pieces of the Turtle, and a name.
func importDatabase(w *jsonw.Writer, _ *view.Session, args []js.Value) {
	result, err := fromsql.Import(connection{args[0]}, args[2].String(), "", pieces{args[1]})
	w.Object(func() {
		if err != nil {
			w.Key("error").String(err.Error())
			return
		}
		w.Key("description").String(result.Description)
		w.Key("tables").Int(result.Tables)
		w.Key("rows").Int(result.Rows)
		w.Key("notes").Int(len(result.Notes))
	})
}

type pieces struct{ take js.Value }

func (p pieces) Write(content []byte) (int, error) {
	piece := js.Global().Get("Uint8Array").New(len(content))
	js.CopyBytesToJS(piece, content)
	p.take.Invoke(piece)
	return len(content), nil
}

// connection is a SqlConnection of web/src/import/sql-connection.ts, which explains how rows are packed.
type connection struct{ js js.Value }

// call returns an answer that is a string as an error.
func (c connection) call(method string, args ...any) (js.Value, error) {
	answer := c.js.Call(method, args...)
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
