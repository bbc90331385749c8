// Package gzip unpacks a file, within the limits.
package gzip

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"io"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/limits"
	"rddplayground/internal/base/source"
)

// Unpack takes the content of a file that input.IsGzip.
func Unpack(file *source.File, packed []byte) ([]byte, *diag.Diagnostic) {
	most := min(limits.UnpackedBytes+limits.UnpackedPerByte*int64(len(packed)), limits.DataBytes)
	var content bytes.Buffer
	reader, err := gzip.NewReader(bytes.NewReader(packed))
	if err == nil {
		// The last four bytes claim the size. They save growing the buffer, and are trusted for nothing else.
		if claimed := int64(binary.LittleEndian.Uint32(packed[len(packed)-4:])); claimed <= most {
			content.Grow(int(claimed) + bytes.MinRead)
		}
		_, err = content.ReadFrom(io.LimitReader(reader, most+1))
	}
	switch {
	case int64(content.Len()) > most:
		return nil, diag.New(diag.Limit, file, source.Span{}, "this gzip file unpacks to more than its limit of "+diag.Number(int(most>>20))+" MiB").
			Note("The limit is " + diag.Number(limits.UnpackedBytes>>20) + " MiB plus " + diag.Number(limits.UnpackedPerByte) +
				" times the packed size, and at most that of any data file. If you trust the file, unpack it first.")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, diag.New(diag.Encoding, file, source.Span{}, "this gzip file is cut short")
	case err != nil:
		return nil, diag.New(diag.Encoding, file, source.Span{}, "this gzip file is damaged ("+err.Error()+")")
	}
	return content.Bytes(), nil
}
