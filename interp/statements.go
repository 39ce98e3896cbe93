package interp

import (
	"fmt"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

func (c *compiler) statement(s meaning.Stmt) stmt {
	defer c.descend()()
	switch s := s.(type) {
	case *meaning.Sequence:
		return c.sequence(s).from(0)
	case *meaning.Labeled: // It is in no list, so only it can jump to its label.
		return c.statement(&meaning.Sequence{List: []meaning.Stmt{s}})
	case *meaning.Assign:
		return c.assignment(s)
	case *meaning.Call:
		call := c.anyCall(s, false)
		return func(f *frame) meaning.Stmt {
			call(f)
			return nil
		}
	case *meaning.If:
		return c.ifStatement(s)
	case *meaning.While:
		return c.whileStatement(s)
	case *meaning.Repeat:
		return c.repeatStatement(s)
	case *meaning.For:
		return c.forStatement(s)
	case *meaning.Case:
		return c.caseStatement(s)
	case *meaning.With:
		return c.withStatement(s)
	case *meaning.Goto:
		return c.gotoStatement(s)
	case *meaning.Break, *meaning.Continue, *meaning.Exit:
		return func(*frame) meaning.Stmt { return s }
	}
	panic(fmt.Sprintf("interp: no rule for %T", s))
}

func (c *compiler) assignment(s *meaning.Assign) stmt {
	source := c.operand(s.Value)
	if isSimple(s.Target.Facts().Type) && !isTag(s.Target) { // This is most of them, so it is spared a call.
		target := c.location(s.Target, writing)
		return func(f *frame) meaning.Stmt {
			v := source.in(f)
			cell := target.in(f)
			cell.n = v.n // Stored as a whole, the cell would be read first, which in a large array means a wait.
			cell.box = v.box
			return nil
		}
	}
	store := c.store(s.Target)
	return func(f *frame) meaning.Stmt {
		store(f, source.in(f))
		return nil
	}
}

func (c *compiler) ifStatement(s *meaning.If) stmt {
	condition, then := c.expr(s.Condition), c.statement(s.Then)
	var otherwise stmt
	if s.Else != nil {
		otherwise = c.statement(s.Else)
	}
	return func(f *frame) meaning.Stmt {
		switch {
		case condition(f).n != 0:
			return then(f)
		case otherwise != nil:
			return otherwise(f)
		}
		return nil
	}
}

// leaves says whether a jump out of a loop's body leaves the loop, and returns the jump if it leads further still.
func leaves(jump meaning.Stmt) (further meaning.Stmt, isLeft bool) {
	switch jump.(type) {
	case nil, *meaning.Continue:
		return nil, false
	case *meaning.Break:
		return nil, true
	}
	return jump, true
}

func (c *compiler) whileStatement(s *meaning.While) stmt {
	m, condition, body := c.machine, c.expr(s.Condition), c.statement(s.Body)
	return func(f *frame) meaning.Stmt {
		for condition(f).n != 0 {
			if !m.step() {
				panic(m.stop(s))
			}
			if jump, isLeft := leaves(body(f)); isLeft {
				return jump
			}
		}
		return nil
	}
}

func (c *compiler) repeatStatement(s *meaning.Repeat) stmt {
	m, body, condition := c.machine, c.statement(s.Body), c.expr(s.Condition)
	return func(f *frame) meaning.Stmt {
		for {
			if !m.step() {
				panic(m.stop(s))
			}
			if jump, isLeft := leaves(body(f)); isLeft || condition(f).n != 0 {
				return jump
			}
		}
	}
}

// forStatement is 6.8.3.9.
func (c *compiler) forStatement(s *meaning.For) stmt {
	m, t, step := c.machine, s.Counter.Facts().Type, int64(1)
	find, getFirst, getLast, body := c.place(s.Counter, writing), c.expr(s.First), c.expr(s.Last), c.statement(s.Body)
	if s.Down {
		step = -1
	}
	comesBefore := func(a, b int64) bool { return a != b && (a > b) == s.Down }
	return func(f *frame) meaning.Stmt {
		first, last, counter := getFirst(f), getLast(f), find(f)
		if !comesBefore(last.n, first.n) {
			*counter = m.inRange(s.First, first, t) // D.52
			m.inRange(s.Last, last, t)              // D.53
			for {
				if !m.step() {
					panic(m.stop(s))
				}
				if jump, isLeft := leaves(body(f)); isLeft {
					return jump
				}
				if !comesBefore(counter.n, last.n) {
					break
				}
				*counter = ordinal(counter.n + step)
			}
		}
		if s.Unsets {
			*counter = value{n: afterLoop}
		}
		return nil
	}
}

// afterLoop is kept in a counter that its loop has left without a value, so that a message can say why it has none.
const afterLoop = -1 << 63

func (c *compiler) caseStatement(s *meaning.Case) stmt {
	m, selector := c.machine, c.expr(s.Selector)
	var arms []stmt
	for _, arm := range s.Arms {
		arms = append(arms, c.statement(arm.Body))
	}
	var otherwise stmt
	if s.Else != nil {
		otherwise = c.statement(s.Else)
	}
	return func(f *frame) meaning.Stmt {
		v := selector(f)
		for i, arm := range s.Arms {
			if arm.Labels.Has(v.n) {
				return arms[i](f)
			}
		}
		if otherwise == nil { // D.51
			panic(m.fault(diag.FaultCase, s.Selector, "this 'case' has no arm for %s", show(v, s.Selector.Facts().Type)))
		}
		return otherwise(f)
	}
}

// withStatement is 6.8.3.10: the record is found once, before the body runs.
func (c *compiler) withStatement(s *meaning.With) stmt {
	m, slot := c.machine, c.routine.newSlot()
	c.withs[s] = slot
	find, body := c.place(s.Record, referring), c.statement(s.Body)
	return func(f *frame) meaning.Stmt {
		references := len(m.references)
		f.slots[slot] = holding(find(f))
		jump := body(f)
		m.release(references)
		return jump
	}
}

func isTag(x meaning.Expr) bool {
	field, isField := x.(*meaning.Field)
	return isField && field.Field.Is(symtab.Tag)
}
