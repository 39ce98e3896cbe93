package interp

import (
	"bufio"
	"cmp"
	"context"
	"errors"
	"io"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// console joins the files 'input' and 'output' to the streams of a run.
type console struct {
	m             *machine
	ctx           context.Context
	input, output value
	in            *bufio.Reader
	out           *bufio.Writer

	written  int64
	last     rune // that was read; 0 before the first
	hasEnded bool
}

func newConsole(ctx context.Context, m *machine) *console {
	c := &console{m: m, ctx: ctx, out: bufio.NewWriter(cmp.Or(m.config.Output, io.Discard)), hasEnded: m.config.Input == nil}
	c.in = bufio.NewReader(c)
	c.input = holding(&file{t: symtab.TextType, mode: inspection, console: c})
	c.output = holding(&file{t: symtab.TextType, mode: generation, console: c})
	return c
}

// Read waits for more input, or for the run to be cancelled. A question is printed before its answer is awaited.
func (c *console) Read(into []byte) (int, error) {
	c.flush()
	type result struct {
		data []byte
		err  error
	}
	done := make(chan result, 1)
	go func() {
		data := make([]byte, len(into))
		n, err := c.m.config.Input.Read(data)
		done <- result{data[:n], err}
	}()
	select {
	case read := <-done:
		return copy(into, read.data), read.err
	case <-c.ctx.Done():
		return 0, c.ctx.Err()
	}
}

// readLine appends the next line of the input, or a part of a long one. A line may end in LF, CR or
// both, and the last one needs no end. A byte that is not UTF-8 is the character with its code.
func (c *console) readLine(at meaning.Node, items []value) []value {
	const longestPart, byteOrderMark = 4096, '\uFEFF'
	for !c.hasEnded && len(items) < longestPart {
		before := c.last
		switch r, err := c.readCharacter(); {
		case errors.Is(err, io.EOF):
			c.hasEnded = true
			if before != 0 && before != '\n' && before != '\r' {
				return append(items, lineEnd)
			}
		case c.ctx.Err() != nil:
			panic(c.m.interruption(at))
		case err != nil:
			panic(ioFailure{err})
		case r == byteOrderMark && before == 0, r == '\n' && before == '\r':
		case r == '\n', r == '\r':
			return append(items, lineEnd)
		default:
			items = append(items, ordinal(int64(r)))
		}
	}
	return items
}

func (c *console) readCharacter() (rune, error) {
	r, size, err := c.in.ReadRune()
	if r == utf8.RuneError && size == 1 && c.in.UnreadRune() == nil {
		b, _ := c.in.ReadByte() // It is in the buffer.
		r = rune(b)
	}
	if err == nil && r != '\uFEFF' {
		c.last = max(r, 1)
	}
	return r, err
}

func (c *console) write(at meaning.Node, item value) {
	r := rune(item.n)
	if item == lineEnd {
		r = '\n'
	}
	if c.written >= c.m.config.MaxOutput {
		panic(c.m.fault(diag.FaultLimit, at, "the program has written %s, which is the limit", showBytes(c.m.config.MaxOutput)))
	}
	n, err := c.out.WriteRune(r)
	if c.written += int64(n); err != nil {
		panic(ioFailure{err})
	}
}

func (c *console) flush() {
	if err := c.out.Flush(); err != nil {
		panic(ioFailure{err})
	}
}
