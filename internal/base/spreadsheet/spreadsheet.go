// Package spreadsheet keeps text from running as a formula when a CSV file is opened.
package spreadsheet

import (
	"strings"
	"unicode"
)

// Inert puts an apostrophe before whatever a spreadsheet could take for a formula. In many
// countries a spreadsheet splits rows at semicolons, so a cell may start after one too.
func Inert(cell string) string {
	const formulaStarts, separators = "=+-@＝＋－＠", ";\t\r\n"
	var out strings.Builder
	for cell != "" {
		piece := cell
		if i := strings.IndexAny(cell, separators); i >= 0 {
			piece = cell[:i+1]
		}
		visible := strings.TrimLeftFunc(piece, func(r rune) bool { return r == '"' || unicode.IsSpace(r) || !unicode.IsGraphic(r) })
		if strings.IndexAny(visible, formulaStarts) == 0 {
			out.WriteByte('\'')
		}
		out.WriteString(piece)
		cell = cell[len(piece):]
	}
	return out.String()
}
