package main

import (
	"fmt"
	"io"
	"time"
)

// progress is a line that counts the steps of a long run. It shows only on a terminal.
type progress struct {
	out         io.Writer // nil if nothing is to be shown
	done, total int
	unit        string    // what a step is, in the plural
	next        time.Time // when the line is next due
	shown       bool
}

func (c *console) progress(total int, unit string) *progress {
	p := &progress{total: total, unit: unit, next: time.Now().Add(time.Second / 2)}
	if total > 1 && isTerminal(c.stderr) {
		p.out = c.stderr
	}
	return p
}

// step counts one more.
func (p *progress) step() {
	if p.done++; p.out != nil && time.Now().After(p.next) {
		fmt.Fprintf(p.out, "\r%d of %d %s", p.done, p.total, p.unit)
		p.next, p.shown = time.Now().Add(time.Second/10), true
	}
}

// clear takes the line away, so that other output can be written.
func (p *progress) clear() {
	if p.shown {
		fmt.Fprint(p.out, "\r\x1b[K")
		p.shown = false
	}
}
