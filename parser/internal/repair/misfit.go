package repair

import "pascalc/lexer"

// change is a block word put before token number at, or that token dropped.
type change struct {
	at      int
	drop    bool
	put     mark
	partner int // set by misfit: the token that the word would pair with
}

// block is an open 'begin', 'case', 'record' or 'repeat'.
type block struct {
	opener mark
	head   int // the indent of the statement that the block belongs to
	items  int // the indent of its latest item, or -1
}

// What counts against a layout.
const (
	unevenItem   = 1 // an item indented unlike the one before it
	outdented    = 1 // and no further than its block's first word
	looselyShut  = 1 // an 'end' in line with the items rather than the opening
	misaligned   = 3 // an 'end' in line with nothing
	unpaired     = 3
	wrongPartner = 6 // 'begin' closed by 'until'
)

// fit follows the blocks through an outline, and sums what does not fit.
type fit struct {
	open     []block
	indent   int // of the current line
	points   int
	change   *change
	follower mark // a copy of the mark after the supposed word
}

// misfit returns how badly the indentation fits the blocks, after the change
// if there is one. It also returns the mark where the worst run of trouble begins.
func (f *fit) misfit(marks []mark, c *change) (points, trouble int) {
	*f = fit{open: f.open[:0], change: c}
	pending := c != nil && !c.drop
	trouble = len(marks) - 1
	for i := range marks {
		m := &marks[i]
		if pending && m.index >= c.at {
			pending, f.follower = false, *m
			f.suppose()
			m = &f.follower
			if c.put.kind == lexer.Begin && m.first && m.index == c.at {
				m.statement = true
			}
		}
		if c == nil || !c.drop || m.index != c.at {
			before := f.points
			f.step(m)
			if f.points-before >= misaligned {
				trouble = min(trouble, i)
			}
		}
	}
	if pending {
		f.suppose()
	}
	return f.points + unpaired*len(f.open), trouble
}

func (f *fit) suppose() {
	word := f.change.put
	word.index, word.indent, word.inline = -1, f.indent, -1
	f.step(&word)
}

func (f *fit) step(m *mark) {
	f.indent = m.indent
	if closes(m.kind) {
		f.close(m)
		return
	}
	head := m.indent
	if len(f.open) > 0 {
		b := &f.open[len(f.open)-1]
		if m.statement {
			f.item(b, m.indent)
		}
		if b.items >= 0 {
			head = b.items
		}
	}
	if opens(m.kind) {
		f.open = append(f.open, block{opener: *m, head: head, items: m.inline})
	}
}

func (f *fit) item(b *block, indent int) {
	if b.items >= 0 && indent != b.items {
		f.points += unevenItem
	}
	if !b.opener.supposed && b.isOutdented(indent) {
		f.points += outdented
	}
	b.items = indent
}

func (f *fit) close(m *mark) {
	if len(f.open) == 0 {
		f.points += unpaired
		return
	}
	b := &f.open[len(f.open)-1]
	f.open = f.open[:len(f.open)-1]
	switch {
	case m.index < 0:
		f.change.partner = b.opener.index
	case b.opener.index < 0:
		f.change.partner = m.index
	}
	switch {
	case (b.opener.kind == lexer.Repeat) != (m.kind == lexer.Until):
		f.points += wrongPartner
	case !m.first || m.supposed || m.indent == b.opener.indent:
	case b.opener.supposed:
		isBeyondItems := b.items >= 0 && m.indent > b.items
		if m.indent < b.head || isBeyondItems {
			f.points += misaligned
		} else if m.indent < b.opener.indent || b.items == m.indent {
			f.points += looselyShut
		}
	case m.indent == b.opener.column:
	case m.indent == b.head || m.indent == b.items:
		f.points += looselyShut
	default:
		f.points += misaligned
	}
}

// isOutdented reports whether an item stands left of its block, or falls back to the block's first word.
func (b *block) isOutdented(indent int) bool {
	fallsBack := indent <= b.opener.indent && b.items > b.opener.indent
	return indent < min(b.opener.indent, b.head) || fallsBack
}
