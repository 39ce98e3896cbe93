package main

import (
	"fmt"
	"io"
	"time"
)

// progress is a line that counts the files of a long run. It shows only on a terminal.
type progress struct {
	out         io.Writer // nil if nothing is to be shown
	done, total int
	next        time.Time // when the line is next due
	shown       bool
}

func (c *console) progress(total int) *progress {
	p := &progress{total: total, next: time.Now().Add(time.Second / 2)}
	if total > 1 && isTerminal(c.stderr) {
		p.out = c.stderr
	}
	return p
}

// step counts a file.
func (p *progress) step() {
	if p.done++; p.out != nil && time.Now().After(p.next) {
		fmt.Fprintf(p.out, "\r%d of %d files", p.done, p.total)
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
