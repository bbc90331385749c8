package terminal

import (
	"fmt"
	"io"
	"strings"
	"time"
)

// Progress draws a bar on one line of a terminal, once a run has lasted long enough to need one.
type Progress struct {
	out  io.Writer
	next time.Time
	// drawn is set while the line holds the bar.
	drawn bool
}

// NewProgress stays silent until the delay is over.
func NewProgress(out io.Writer, delay time.Duration) *Progress {
	return &Progress{out: out, next: time.Now().Add(delay)}
}

// Update shows how many bytes have been read.
func (p *Progress) Update(done, total int) { p.draw("Reading", done, total, 1e6, "MB") }

// UpdateRules shows how many rules a store has answered for.
func (p *Progress) UpdateRules(done, total int) { p.draw("Checking", done, total, 1, "rules") }

func (p *Progress) draw(verb string, done, total, scale int, unit string) {
	const width = 30
	if time.Now().Before(p.next) {
		return
	}
	p.next, p.drawn = time.Now().Add(100*time.Millisecond), true
	filled := min(width*done/total, width)
	_, _ = fmt.Fprintf(p.out, "\r%s [%s%s] %d of %d %s", verb, strings.Repeat("#", filled), strings.Repeat(" ", width-filled), done/scale, total/scale, unit)
}

// Clear takes the bar away.
func (p *Progress) Clear() {
	if p.drawn {
		_, _ = io.WriteString(p.out, "\r\x1b[K")
	}
}
