package input

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"rddplayground/internal/base/source"
	"rddplayground/internal/rdf"
)

// IsGzip goes by the first two bytes.
func IsGzip(content []byte) bool { return bytes.HasPrefix(content, []byte("\x1F\x8B")) }

// IsRDFXML reports whether a file is XML that knows RDF's namespace.
func IsRDFXML(file *source.File) bool {
	format, _ := markup(file)
	return strings.HasSuffix(format, "XML") && strings.Contains(file.Text, rdf.NS)
}

// IsJSONLD reports whether a file is JSON with a keyword of JSON-LD.
func IsJSONLD(file *source.File) bool {
	format, start := markup(file)
	if !strings.HasPrefix(format, "JSON") || strings.HasPrefix(strings.TrimLeft(file.Text[start+1:], " \t\r\n"), "}") {
		return false // TriG may start with an empty graph
	}
	return slices.ContainsFunc([]string{`"@context"`, `"@id"`, `"@type"`, `"@graph"`}, func(keyword string) bool {
		return strings.Contains(file.Text, keyword)
	})
}

// windows1252 is what that encoding has from 0x80 to 0x9F. The rest is Latin-1.
const windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ"

// declaredLatin decodes XML that says it is in one of those two encodings.
func declaredLatin(text string) (decoded string, declared bool) {
	declaration, _, _ := strings.Cut(strings.ToLower(text[:min(len(text), 100)]), "?>")
	names := func(encoding string) bool {
		return strings.Contains(strings.ReplaceAll(declaration, "'", `"`), `"`+encoding+`"`)
	}
	windows := names("windows-1252")
	if !strings.HasPrefix(declaration, "<?xml") || !windows && !names("iso-8859-1") && !names("latin1") {
		return "", false
	}
	out, special := make([]byte, 0, len(text)+len(text)/8), []rune(windows1252)
	for i := range len(text) {
		r := rune(text[i])
		if windows && r >= 0x80 && r < 0xA0 {
			r = special[r-0x80]
		}
		out = utf8.AppendRune(out, r)
	}
	return string(out), true
}
