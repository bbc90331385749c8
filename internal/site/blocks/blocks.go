// Package blocks renders fenced blocks, and holds each to what it claims. A kind of
// block is one file, and one line of kinds.
package blocks

import (
	"html/template"
	"maps"
	"slices"
	"strings"

	"rddplayground/internal/site/colour"
	"rddplayground/internal/site/command"
	"rddplayground/internal/site/markdown"
)

func kinds() map[string]func(*Block) template.HTML {
	return map[string]func(*Block) template.HTML{
		"diagnostic": diagnostic,
		"example":    example,
		"growth":     growth,
		"import":     imported,
		"limits":     limitsTable,
		"math":       displayedMaths,
		"predict":    predict,
		"repair":     repair,
		"rules":      compiledRules,
		"shell":      shell,
		"write":      write,
	}
}

// Page is what the blocks of one page need, and what they found.
type Page struct {
	// Folder holds the files that blocks may name.
	Folder  string
	Command command.Program

	// Live is set if the page needs the widget.
	Live bool
	// Exercises has their ids.
	Exercises []string
	// RuleKinds are those whose formula the page shows.
	RuleKinds []string

	files map[string]string
}

// Render is the HTML of a fenced block. Its faults go to the document.
func (p *Page) Render(document *markdown.Document, fence markdown.Fence) template.HTML {
	render := kinds()[fence.Kind]
	switch {
	case render != nil:
		block := newBlock(p, document, fence)
		defer block.reportUnused()
		return render(block)
	case !colour.Knows(fence.Kind):
		document.Failf(fence.Line, "%q is no language, and no kind of block (%s)", fence.Kind, strings.Join(slices.Sorted(maps.Keys(kinds())), ", "))
	}
	return code(fence.Kind, fence.Body)
}

func code(language, text string) template.HTML {
	opening := template.HTML(`<pre class="code">`)
	if language == "output" || language == "grammar" {
		// These are laid out in columns, so they scroll instead of wrapping.
		opening = `<pre class="code columns" tabindex="0">`
	}
	return opening + "<code>" + colour.Code(language, strings.TrimRight(text, "\n")) + "</code></pre>\n"
}

func view(markup string) *template.Template {
	return template.Must(template.New("").Funcs(template.FuncMap{"code": code}).Parse(markup))
}

func (b *Block) fill(view *template.Template, data any) template.HTML {
	var out strings.Builder
	if err := view.Execute(&out, data); err != nil {
		b.Failf(b.Line, "%v", err)
	}
	return template.HTML(out.String())
}
