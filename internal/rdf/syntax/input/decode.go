// Package input turns bytes as people have them into text, and recognises
// files that are something other than what was asked for.
package input

import (
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

// Decode reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
// It keeps the bytes, which must not change afterwards. The file is never nil.
func Decode(name string, content []byte) (*source.File, *diag.Diagnostic) {
	text := unsafe.String(unsafe.SliceData(content), len(content))
	file := &source.File{Name: name}
	if format := binaryFormat(text); format != "" {
		return file, diag.New(diag.WrongFormat, file, source.Span{}, "this is "+format)
	}
	whole := true
	if width, order := wideEncoding(text); width > 0 {
		text, whole = decodeWide(content, width, order)
	}
	file.Text, file.HadBOM = strings.CutPrefix(text, "\uFEFF")
	if !whole {
		end := source.Span{Start: len(file.Text), End: len(file.Text)}
		return file, diag.New(diag.Encoding, file, end, "this file is UTF-16 or UTF-32, but is cut short or damaged here")
	}
	if !utf8.ValidString(file.Text) {
		decoded, declared := declaredLatin(file.Text)
		if !declared {
			return file, notUTF8(file)
		}
		file.Text = decoded
	}
	return file, nil
}

// TooLarge refuses a file by its size, before it is read.
func TooLarge(name string, limit int) (*source.File, *diag.Diagnostic) {
	file := &source.File{Name: name}
	return file, diag.New(diag.Limit, file, source.Span{},
		"this file is larger than the limit of "+diag.Number((limit+1)>>20)+" MiB")
}

// wideEncoding goes by the byte-order mark, or by the zero bytes of ASCII characters at the start.
func wideEncoding(text string) (width int, order binary.ByteOrder) {
	switch {
	case len(text) >= 4 && (text[1:4] == "\x00\x00\x00" && text[0] != 0 || text[:4] == "\xFF\xFE\x00\x00"):
		return 4, binary.LittleEndian
	case len(text) >= 4 && (text[:3] == "\x00\x00\x00" && text[3] != 0 || text[:4] == "\x00\x00\xFE\xFF"):
		return 4, binary.BigEndian
	case len(text) >= 4 && text[1] == 0 && text[3] == 0 && text[0] != 0 || strings.HasPrefix(text, "\xFF\xFE"):
		return 2, binary.LittleEndian
	case len(text) >= 4 && text[0] == 0 && text[2] == 0 && text[1] != 0 || strings.HasPrefix(text, "\xFE\xFF"):
		return 2, binary.BigEndian
	}
	return 0, nil
}

// decodeWide stops at the first unit that is no character.
func decodeWide(content []byte, width int, order binary.ByteOrder) (text string, whole bool) {
	var out strings.Builder
	out.Grow(len(content) / width)
	for len(content) >= width {
		r, size := rune(order.Uint16(content)), width
		if width == 4 {
			r = rune(order.Uint32(content))
		} else if utf16.IsSurrogate(r) && len(content) >= 4 {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(content[2:]))); pair != utf8.RuneError {
				r, size = pair, 4
			}
		}
		if !utf8.ValidRune(r) {
			break
		}
		out.WriteRune(r)
		content = content[size:]
	}
	return out.String(), len(content) == 0
}

func notUTF8(file *source.File) *diag.Diagnostic {
	at := 0
	for {
		r, size := utf8.DecodeRuneInString(file.Text[at:])
		if r == utf8.RuneError && size == 1 {
			break
		}
		at += size
	}
	b := file.Text[at]
	message := "the byte 0x" + diag.Hex(int(b), 2) + " is not UTF-8; the file looks like Latin-1 or Windows-1252"
	if b > 0xA0 {
		message += ", where it is " + string(rune(b))
	}
	return diag.New(diag.Encoding, file, source.Span{Start: at, End: at + 1}, message).
		Note("Save the file as UTF-8, or convert it: iconv -f WINDOWS-1252 -t UTF-8")
}
