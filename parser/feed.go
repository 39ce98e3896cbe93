package parser

import (
	"sync"

	"pascalc/lexer"
)

// largeFile is the size in bytes from which scanning on another core pays.
const largeFile = 256 << 10

// feed scans a large file ahead of the parser, in a goroutine of its own.
type feed struct {
	// tables is the scanner's tables as of the latest batch. They only grow, so
	// the parser can read this copy while the scanner goes on.
	tables lexer.Tables
	// writing is held by whoever may add to the real tables.
	writing sync.Mutex

	full    chan batch
	empty   chan []lexer.Token
	current batch
	taken   int // of its tokens
}

type batch struct {
	tokens []lexer.Token
	tables lexer.Tables
}

func startFeed(scanner *lexer.Scanner) *feed {
	const batches, batchSize = 4, 4096
	f := &feed{full: make(chan batch, batches), empty: make(chan []lexer.Token, batches)}
	for range batches {
		f.empty <- make([]lexer.Token, batchSize)
	}
	go func() {
		defer close(f.full)
		for tokens := range f.empty {
			f.writing.Lock()
			for i := range tokens {
				tokens[i] = scanner.Next()
			}
			tables := *scanner.Tables
			f.writing.Unlock()
			f.full <- batch{tokens, tables}
		}
	}()
	return f
}

// more fills a window with the next tokens.
func (f *feed) more(window []lexer.Token) []lexer.Token {
	for len(window) < cap(window) {
		if f.taken == len(f.current.tokens) {
			if f.current.tokens != nil {
				f.empty <- f.current.tokens
			}
			f.current, f.taken = <-f.full, 0
			f.tables = f.current.tables
		}
		n := copy(window[len(window):cap(window)], f.current.tokens[f.taken:])
		window, f.taken = window[:len(window)+n], f.taken+n
	}
	return window
}

// stop waits for the scanner, which is then a fixed number of batches ahead.
func (f *feed) stop() {
	close(f.empty)
	for range f.full {
	}
}

// amendTables adds to the scanner's tables.
func (p *parser) amendTables(amend func(*lexer.Tables)) {
	if p.feed != nil {
		p.feed.writing.Lock()
		defer p.feed.writing.Unlock()
	}
	amend(p.scanned.Tables)
}
