package blocks

import (
	"html/template"
	"strings"
)

// displayedMaths sets TeX on a line of its own.
func displayedMaths(b *Block) template.HTML {
	return `<p class="display">` + b.formula(strings.Join(strings.Fields(b.Required("").Text()), " ")) + "</p>\n"
}

func (b *Block) formula(tex string) template.HTML {
	set, err := b.Maths.Wrapping(tex)
	if err != nil {
		b.Failf(b.Line, "%v", err)
	}
	return set
}
