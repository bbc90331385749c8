package blocks

import (
	"encoding/json"
	"html/template"
	"slices"

	"rddplayground/internal/site/markdown"
)

var exerciseView = view(`<section class="exercise" id="{{.ID}}" data-exercise="{{.Grading}}">
<header><h3><a class="anchor" href="#{{.ID}}">{{.Title}}</a></h3><span class="sort">{{.Sort}}</span><span class="solved">Solved</span></header>
<div class="task">{{.Task}}</div>
{{.Work}}
<form class="answer">{{.Question}}<button class="button primary scripted">Check my answer</button>
{{with .Note}}<p class="quiet scripted">{{.}}</p>{{end}}</form>
<div class="feedback" aria-live="polite"></div>
<div class="help">
{{range .Hints}}<details><summary>{{.Title}}</summary>{{.Prose}}</details>{{end}}
<details class="solution"><summary>Solution</summary>{{.Solution}}{{.Why}}</details>
</div>
</section>
`)

// exercise is what one sort of exercise adds to the frame that all share.
type exercise struct {
	// Note stands next to the button.
	Sort, Note string
	// Work is what the reader edits or studies, and Question any form fields.
	Work, Question, Solution template.HTML
	// grading goes to web/src/site/grading.ts, which must agree with the checks made here.
	grading map[string]any
}

func (b *Block) exercise(e exercise) template.HTML {
	title := b.Required("title")
	// Progress is kept under the id, so it can be pinned when a title changes.
	id := b.Option("id")
	if id == "" {
		id = markdown.Slug(title.Text())
	}
	b.Begin(markdown.Part{Level: 3, Line: b.Line, Title: title.Text(), Anchor: id})
	b.page.Exercises = append(b.page.Exercises, id)

	type hint struct {
		Title string
		Prose template.HTML
	}
	var hints []hint
	name := "Hint"
	for _, section := range b.All("hint") {
		hints, name = append(hints, hint{name, b.spoiler(section)}), "Another hint"
	}
	if len(hints) == 0 {
		b.Failf(b.Line, "an exercise needs at least one -- hint --")
	}
	e.grading["sort"] = b.Kind
	grading, err := json.Marshal(e.grading)
	if err != nil {
		b.Failf(b.Line, "%v", err)
	}
	return b.fill(exerciseView, struct {
		exercise
		ID, Title, Grading string
		Task, Why          template.HTML
		Hints              []hint
	}{e, id, title.Text(), string(grading), b.Prose(b.Required("task")), b.spoiler(b.Required("why")), hints})
}

// spoiler is prose that search must not give away.
func (b *Block) spoiler(section *Section) template.HTML {
	searchable := slices.Clone(b.Parts)
	defer func() { b.Parts = searchable }()
	return b.Prose(section)
}
