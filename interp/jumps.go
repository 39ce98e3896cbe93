package interp

import (
	"pascalc/lexer"
	"pascalc/sema/meaning"
)

// sequence is a list of statements, with the place of each label among them.
type sequence struct {
	list   []stmt
	labels map[*meaning.Labeled]int
}

func (c *compiler) sequence(s *meaning.Sequence) *sequence {
	compiled := &sequence{labels: map[*meaning.Labeled]int{}}
	for i, each := range s.List {
		for labeled, ok := each.(*meaning.Labeled); ok; labeled, ok = each.(*meaning.Labeled) {
			compiled.labels[labeled], each = i, labeled.Body
		}
		compiled.list = append(compiled.list, c.statement(each))
	}
	return compiled
}

// from returns the function that runs the statements from one of them on. A 'goto'
// leaves one list after another, until it comes to that of its label.
func (s *sequence) from(first int) stmt {
	if len(s.labels) == 0 {
		return inOrder(s.list)
	}
	return func(f *frame) meaning.Stmt {
		for next := first; next < len(s.list); {
			jump := s.list[next](f)
			if next++; jump == nil {
				continue
			}
			goTo, isGoto := jump.(*meaning.Goto)
			if !isGoto {
				return jump
			}
			var isHere bool
			if next, isHere = s.labels[goTo.Target]; !isHere {
				return jump
			}
		}
		return nil
	}
}

func inOrder(list []stmt) stmt {
	if len(list) == 1 {
		return list[0]
	}
	return func(f *frame) meaning.Stmt {
		for _, run := range list {
			if jump := run(f); jump != nil {
				return jump
			}
		}
		return nil
	}
}

// farJump is a 'goto' that leaves its routine. It travels as a panic, since it may leave an expression too.
type farJump struct {
	target *meaning.Labeled
	frame  *frame
}

func (c *compiler) gotoStatement(s *meaning.Goto) stmt {
	m, isFar := c.machine, s.Block != c.routine.Block
	if s.Enters {
		c.refuseFeature(s, lexer.LooseLabels)
	}
	if isFar {
		c.routines[s.Block].isJumpedTo = true
	}
	return func(f *frame) meaning.Stmt {
		if !m.step() {
			panic(m.stop(s))
		}
		if isFar {
			m.jumping = farJump{s.Target, f.around(s.Block)}
			panic(m.jumping)
		}
		return s
	}
}

// body compiles the statements of a block, which catch the far jumps to their labels.
func (c *compiler) body(block *meaning.Block) stmt {
	m, list := c.machine, c.sequence(block.Body)
	if !c.routine.isJumpedTo {
		return list.from(0)
	}
	return func(f *frame) meaning.Stmt {
		for target := m.catch(list.from(0), f); target != nil; {
			target = m.catch(list.from(list.labels[target]), f)
		}
		return nil
	}
}

// catch runs some statements of a frame. If a far jump leads back to that, it ends the calls in between and returns the label.
func (m *machine) catch(statements stmt, f *frame) (target *meaning.Labeled) {
	references := len(m.references)
	defer func() {
		if m.jumping.frame != f { // Any other panic is left alone, since to raise it again in each of many calls would be slow.
			return
		}
		_ = recover()
		for m.current != f {
			m.leave(m.current)
		}
		m.release(references)
		target, m.jumping = m.jumping.target, farJump{}
	}()
	statements(f)
	return nil
}
