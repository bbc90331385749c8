package blocks

import (
	"html/template"
	"slices"

	"rddplayground/internal/engine"
)

// trial is a hidden graph. Why completes the sentence "It should be accepted, because …".
type trial struct {
	Accept bool   `json:"accept"`
	Why    string `json:"why"`
	Data   string `json:"data"`
	line   int
}

// write asks for a description, and grades it only by the graphs it accepts and rejects.
func write(b *Block) template.HTML {
	start := b.Texts()
	var trials []trial
	for _, section := range b.All("accept", "reject") {
		if section.Head == "" {
			b.Failf(section.Line, "say why after -- %s --; a reader who gets this graph wrong is told", section.Name)
		}
		data := b.Data((&Section{Body: section.Body}).Text())
		trials = append(trials, trial{section.Name == "accept", section.Head, data, section.Line})
	}
	for _, accept := range []bool{true, false} {
		if !slices.ContainsFunc(trials, func(t trial) bool { return t.Accept == accept }) {
			b.Failf(b.Line, "the exercise needs both -- accept -- and -- reject -- graphs")
		}
	}

	solution := b.Description(b.Required("solution").Text())
	if failed, result := firstFailure(solution, start.Entail, trials); failed != nil {
		b.Failf(failed.line, "the solution gets this graph wrong: it gives %q%s", outcome(result), firstDiagnostic(result))
	}
	if failed, _ := firstFailure(start.Description, start.Entail, trials); failed == nil {
		b.Failf(b.Line, "the starting point must fail, but it gets every graph right")
	}
	for _, wrong := range b.All("wrong") {
		if failed, result := firstFailure(b.Description(wrong.Text()), start.Entail, trials); failed == nil {
			b.Failf(wrong.Line, "this wrong answer gets every graph right")
		} else if result.Verdict == engine.Undecided {
			b.Failf(wrong.Line, "this wrong answer cannot be read%s", firstDiagnostic(result))
		}
	}
	return b.exercise(exercise{
		Sort: "Write the constraint", Work: b.Widget(Widget{}, start, b.Expect(start, b.Required("expect"))), Solution: code("rdd", solution),
		Note:    "Your description is tested on hidden graphs. The data here is only for you to experiment with.",
		grading: map[string]any{"trials": trials, "entail": start.Entail},
	})
}

func firstFailure(description, entail string, trials []trial) (*trial, *engine.Result) {
	for i, t := range trials {
		result := Texts{description, t.Data, entail}.Check()
		if result.Verdict == engine.Undecided || (result.Verdict == engine.Consistent) != t.Accept {
			return &trials[i], result
		}
	}
	return nil, nil
}
