package blocks

import (
	"cmp"
	"html/template"
	"path"
	"strconv"
	"strings"

	"rddplayground/internal/present/permalink"
	"rddplayground/internal/site/colour"
)

var shellView = view(`<div class="shell">{{with .Files}}<div class="panes">{{range .}}
<div><p class="caption">{{.Name}}</p>{{code .Language .Text}}</div>{{end}}</div>{{end}}
<pre class="code columns" tabindex="0"><code><span class="syntax-quiet">$ </span><b>{{.Command}}</b>
{{.Output}}</code></pre></div>{{.Link}}
`)

var fileLanguages = map[string]string{".rdd": "rdd", ".ttl": "turtle", ".nt": "turtle", ".rq": "sparql", ".sql": "sql", ".jsonld": "json"}

// shell runs the real command and shows what it prints. Files stay for the later blocks of the page.
func shell(b *Block) template.HTML {
	if b.page.files == nil {
		b.page.files = map[string]string{}
	}
	var shown []map[string]string
	for _, file := range b.All("file") {
		language, text := cmp.Or(fileLanguages[path.Ext(file.Head)], "text"), strings.Trim(file.Body, "\n")
		switch language {
		case "rdd", "sparql":
			text = b.Description(text)
		case "turtle":
			text = b.Data(text)
		}
		b.page.files[file.Head] = text + "\n"
		shown = append(shown, map[string]string{"Name": file.Head, "Language": language, "Text": text})
	}

	run, language := b.Required("run"), cmp.Or(b.Option("output"), "output")
	words := strings.Fields(run.Text())
	if len(words) == 0 || words[0] != "rdd" || !colour.Knows(language) {
		b.Failf(run.Line, "a shell block runs rdd, and its option output= names a language")
		return ""
	}
	output, status, err := b.page.Command.Run(b.page.files, words[1:]...)
	if want := b.Required("status"); err != nil {
		b.Failf(run.Line, "%v", err)
	} else if strconv.Itoa(status) != want.Text() {
		b.Failf(want.Line, "expected the exit status %s, but got %d:\n%s", want.Text(), status, output)
	}
	return b.fill(shellView, map[string]any{
		"Link": b.queryLink(words, run.Line), "Files": shown, "Command": run.Text(), "Output": colour.Code(language, strings.TrimRight(output, "\n")),
	})
}

// queryLink lets the reader run and change the query of "rdd query Q DATA", or of "rdd optimize D Q"
// with the page's data.ttl.
func (b *Block) queryLink(words []string, line int) template.HTML {
	if len(words) != 4 || words[1] != "query" && words[1] != "optimize" || b.Option("link", "playground") == "" {
		return ""
	}
	const anySite = "http://localhost"
	files, verb := b.page.files, "Run"
	content := permalink.Content{Query: files[words[2]], Data: files[words[3]], Tab: "query"}
	if words[1] == "optimize" {
		content.Description, content.Query, content.Data, verb = files[words[2]], files[words[3]], files["data.ttl"], "Optimize"
	}
	link, err := permalink.Encode(anySite, content)
	if err != nil {
		b.Failf(line, "%v", err)
	}
	return b.Render("["+verb+" this query in the playground]("+strings.TrimPrefix(link, anySite)+")", line)
}
