package turtle

import (
	"runtime"
	"strings"

	"rddplayground/internal/rdf/graph"
)

// A file of this size is read by two cores.
const splitSize = 4 << 20

// readHalves reads on from the middle with a second core, on a guess: that a statement starts at
// a line there, and that no directive comes before it. If the first half bears that out and there
// are no errors, the second is appended. Otherwise it is dropped, and the caller reads on as usual.
func (p *parser) readHalves() (joined bool) {
	text := p.File.Text
	p.statementsBefore(len(text) / 256) // the prefixes
	middle := lineAfterDot(text, (p.Start+len(text))/2)
	if middle < 0 || len(p.Diagnostics) > 0 {
		return false
	}
	second, done := newParser(p.Fork(middle), graph.NewBuilder(), p.options), make(chan struct{})
	second.options.Progress = nil
	if p.options.Graphs != nil {
		second.options.Graphs = &Graphs{}
	}
	start, declarations, base, progress := second.Start, len(p.Declarations), p.Base(), p.options.Progress
	go func() {
		defer close(done)
		second.statementsBefore(len(text))
	}()

	if progress != nil {
		p.options.Progress = func(offset int) { progress(min(2*offset, len(text))) }
	}
	p.statementsBefore(start)
	p.options.Progress = progress
	<-done

	guessed := p.Start == start && len(p.Declarations) == declarations && p.Base() == base
	if !guessed || len(p.Diagnostics)+len(second.Diagnostics) > 0 || !p.graph.Append(second.graph) {
		return false
	}
	p.Declarations = append(p.Declarations, second.Declarations...)
	if p.options.Graphs != nil {
		p.options.Graphs.merge(second.options.Graphs)
	}
	p.Seek(len(text))
	return true
}

func worthSplitting(text string) bool {
	return runtime.GOARCH != "wasm" && len(text) >= splitSize && runtime.GOMAXPROCS(0) > 1
}

// lineAfterDot is the end of the first nearby line that ends in ".", or -1.
func lineAfterDot(text string, from int) int {
	near := text[from:min(len(text), from+1<<20)]
	for _, ending := range []string{".\n", ".\r\n"} {
		if i := strings.Index(near, ending); i >= 0 {
			return from + i + 1
		}
	}
	return -1
}
