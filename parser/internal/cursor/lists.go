package cursor

import (
	"slices"

	"pascalc/lexer"
)

// A repair is tried by parsing again. The finished items of a list cannot matter to that, so a trial
// leaves them out. The grammar's functions loop by the verbs here, which note where each item begins.

// Trial is the state of a parse that only tries out a repair.
type Trial struct {
	// OnItem, if it is set, is told the index of the first token of each item, and of its list.
	OnItem func(list, item int)
	// Complaints counts the errors that do not stop the parse, from the token with the index CountFrom.
	Complaints, CountFrom int
	// OpenRoutines has the index of the first token of each.
	OpenRoutines []int
}

// Rounds yields once for each round of a loop.
type Rounds func(yield func() bool)

func (c *Cursor) markItem(list int) {
	if c.Trial != nil {
		c.tellTrial(list)
	}
}

func (c *Cursor) tellTrial(list int) {
	if c.Trial.OnItem != nil && c.Stop == Running {
		c.Trial.OnItem(list, c.index())
	}
}

// While goes round a list that may be empty, for as long as an item is here.
func (c *Cursor) While(atItem func() bool) Rounds {
	return func(yield func() bool) {
		for list := c.index(); atItem(); {
			if c.markItem(list); !yield() {
				return
			}
		}
	}
}

// Items goes round a list that has a first item, and another for as long as more says so.
func (c *Cursor) Items(more func() bool) Rounds {
	return func(yield func() bool) {
		for list := c.index(); yield() && more(); {
			c.markItem(list)
		}
	}
}

// SeparatedBy goes round: item { separator item }
func (c *Cursor) SeparatedBy(separator lexer.Kind) Rounds {
	return c.Items(func() bool { return c.Got(separator) })
}

// Statements is [Cursor.SeparatedBy] for statements, all of which may be left out.
func (c *Cursor) Statements() Rounds {
	return func(yield func() bool) {
		list := c.Optional()
		c.SeparatedBy(lexer.Semicolon)(yield)
		list.ClosedBy(lexer.End, lexer.Until)
	}
}

// Operators goes round: { operator operand }. Each round makes the tree a level deeper.
func (c *Cursor) Operators(atOperator func() bool) Rounds {
	return func(yield func() bool) {
		for list, links := c.index(), 0; atOperator(); links++ {
			c.markItem(list)
			if c.depth+links > c.Deepest {
				c.deepen(c.depth+links, c.Ahead(1).Span)
			}
			if !yield() {
				return
			}
		}
	}
}

// Selectors goes round: { selector }. Each round makes the tree a level deeper.
func (c *Cursor) Selectors(atSelector func() bool) Rounds {
	return func(yield func() bool) {
		for links := 0; atSelector(); links++ {
			if c.Sink(links); !yield() {
				return
			}
		}
	}
}

// Part is a stretch of tokens that the rest of its rule does not depend on.
type Part struct {
	cursor *Cursor
	first  int
}

// Optional begins such a part. Once it is closed, a trial leaves it out whole.
func (c *Cursor) Optional() Part { return Part{c, c.index()} }

// ClosedBy ends the part, if a token of one of some kinds is here.
func (part Part) ClosedBy(closers ...lexer.Kind) {
	part.ClosedIf(part.cursor.Trial != nil && slices.Contains(closers, part.cursor.Tok.Kind))
}

// ClosedIf ends the part, if what is here may follow it.
func (part Part) ClosedIf(mayFollow bool) {
	if mayFollow {
		part.cursor.markItem(part.first)
	}
}

// Routine is the open rule of a routine.
type Routine struct{ *Cursor }

// EnterRoutine is [Cursor.Enter] for a routine.
func (c *Cursor) EnterRoutine(rule string) Routine {
	if c.Trial != nil {
		c.Trial.OpenRoutines = append(c.Trial.OpenRoutines, c.index())
	}
	return Routine{c.Enter(rule)}
}

// Leave closes the routine. After an error it stays open, since recovery wants to know where the parse was.
func (r Routine) Leave() {
	if r.Trial != nil && r.Stop == Running {
		r.Trial.OpenRoutines = r.Trial.OpenRoutines[:len(r.Trial.OpenRoutines)-1]
	}
	r.Cursor.Leave()
}
