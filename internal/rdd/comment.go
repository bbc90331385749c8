package rdd

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const commentWidth = 68

// Paragraph wraps any text into lines of comment.
func Paragraph(text string) (lines []Item) {
	line := ""
	for word := range strings.FieldsSeq(OneLine(text)) {
		if line != "" && utf8.RuneCountInString("#"+line+" "+word) > commentWidth {
			lines, line = append(lines, Comment(line[1:])), ""
		}
		line += " " + word
	}
	return append(lines, Comment(strings.TrimPrefix(line, " ")))
}

func commentOf(text string) string {
	return strings.TrimSpace("# " + strings.ReplaceAll(strings.ReplaceAll(text, "\r", " "), "\n", " "))
}

// OneLine is a text without control characters, and with single spaces between its words.
func OneLine(text string) string {
	return strings.Join(strings.FieldsFunc(strings.ToValidUTF8(text, "\uFFFD"), func(r rune) bool {
		return unicode.IsSpace(r) || unicode.IsControl(r)
	}), " ")
}
