package cursor

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// MaxDepth is the number of levels in the deepest tree that is built.
const MaxDepth = 10_000

// Tracer is told each step of a parse.
type Tracer interface {
	Enter(rule string)
	Token(lexer.Token)
	Leave()
}

// nesting is what is known of the rules that are open.
type nesting struct {
	// Tracer is nil unless the parse is traced.
	Tracer Tracer
	// Deepest is the greatest depth so far. The tree can be deeper, since an operator sinks an operand that is already built.
	Deepest int
	depth   int
}

// Enter opens a rule. Each of the grammar's functions begins with: defer c.Enter("rule").Leave().
// Those that run for every operand or statement call Leave themselves, which is measurably quicker.
func (c *Cursor) Enter(rule string) *Cursor {
	if c.Tracer != nil {
		c.Tracer.Enter(rule)
	}
	return c
}

// Leave closes the innermost rule.
func (c *Cursor) Leave() {
	if c.Tracer != nil {
		c.Tracer.Leave()
	}
}

// Level is an open rule that may hold itself, and so counts towards the depth of the tree.
type Level struct {
	*Cursor
	isTraced, wasMuted bool
}

// Nest is [Cursor.Enter] for such a rule.
func (c *Cursor) Nest(rule string) Level {
	c.Enter(rule).depth++
	c.Sink(0)
	return Level{Cursor: c, isTraced: true, wasMuted: c.muted}
}

// Descend is [Cursor.Nest] for a construct that has no rule of its own.
func (c *Cursor) Descend() Level {
	c.depth++
	c.Sink(0)
	return Level{Cursor: c, wasMuted: c.muted}
}

// Leave closes the level.
func (l Level) Leave() {
	l.depth--
	l.muted = l.wasMuted
	if l.isTraced {
		l.Cursor.Leave()
	}
}

// Sink notes that what has just been parsed lies some more levels down.
func (c *Cursor) Sink(levels int) {
	if c.depth+levels > c.Deepest {
		c.deepen(c.depth+levels, c.Tok.Span)
	}
}

func (c *Cursor) deepen(depth int, at diag.Span) {
	if depth <= MaxDepth {
		c.Deepest = depth
	} else if c.Stop == Running {
		c.ReportDepth(at)
		c.halt(TooDeep)
	}
}

// ReportDepth reports the place where the tree becomes too deep.
func (c *Cursor) ReportDepth(span diag.Span) {
	c.Diagnostics.Add(diag.NestingTooDeep, span, "the program is nested more than %d levels deep here", MaxDepth).
		WithHelp("split this into smaller expressions or routines")
}
