package input

import (
	"strings"

	"rddplayground/internal/base/diag"
	"rddplayground/internal/base/source"
)

func binaryFormat(content string) string {
	const unpack = " file; unpack it first"
	for _, format := range []struct{ magic, name string }{
		{"\x1F\x8B", "a gzip" + unpack},
		{"\xFD7zXZ", "an xz" + unpack},
		{"BZh91AY", "a bzip2" + unpack},
		{"\x28\xB5\x2F\xFD", "a Zstandard" + unpack},
		{"PK\x03\x04", "a zip archive or an office document, not text"},
		{"%PDF-", "a PDF, not text"},
		{"SQLite format 3", "a SQLite database, not text; rdd import turns it into Turtle"},
		{"{\\rtf", "rich text (RTF); save it as plain text"},
	} {
		if strings.HasPrefix(content, format.magic) {
			return format.name
		}
	}
	return ""
}

// OtherFormat recognises XML, HTML and JSON in a file that did not parse as the
// expected language. It is nil if the file is none of them.
func OtherFormat(file *source.File, expected string) *diag.Diagnostic {
	format, start := markup(file)
	if format == "" {
		return nil
	}
	return diag.New(diag.WrongFormat, file, source.Span{Start: start, End: start + 1},
		"this looks like "+format+", but "+expected+" was expected")
}

// markup names the kind of XML, HTML or JSON that a file is, and says where it starts.
func markup(file *source.File) (format string, start int) {
	const space = " \t\r\n"
	text := strings.TrimLeft(file.Text, space)
	head := strings.ToLower(text[:min(len(text), 4096)])
	starts := func(prefix string) bool { return strings.HasPrefix(head, prefix) }
	firstTag, _, _ := strings.Cut(head, ">")
	declaresNamespace := strings.Contains(firstTag, "xmlns") && strings.ContainsAny(firstTag, space)
	inArray := strings.TrimLeft(head, "["+space)

	switch {
	case starts("<!doctype html"), starts("<html"):
		format = "a web page (HTML)"
	case starts("<?xml"), starts("<!--"), starts("<!doctype"), starts("<rdf:rdf"), starts("<") && declaresNamespace:
		format = "XML"
		if strings.Contains(head, "rdf") {
			format = "RDF/XML"
		}
	case strings.HasPrefix(inArray, "{"):
		if inObject := strings.TrimLeft(inArray[1:], space); !strings.HasPrefix(inObject, `"`) && !strings.HasPrefix(inObject, "}") {
			return "", 0
		}
		format = "JSON"
		if strings.Contains(head, `"@`) {
			format = "JSON-LD"
		}
	}
	return format, len(file.Text) - len(text)
}
