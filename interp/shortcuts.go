package interp

import (
	"pascalc/sema/meaning"
)

// A call is the dearest thing that the interpreter does. Most operands are constants or plain
// variables, and the types here reach those without one. Their methods are small enough for
// Go's compiler to inline, and must stay so: BenchmarkRun shows when they are not. Go inlines nothing
// into a function literal whose maker has itself been inlined, so the busiest makers say go:noinline.

// shortcut leads straight to the cell of a constant or a plain variable.
type shortcut struct {
	static *value // or nil
	slot   int    // in the present frame, or -1
}

var noShortcut = shortcut{slot: -1}

func (c *compiler) shortcut(x meaning.Expr) shortcut {
	variable, isPlain := x.(*meaning.Variable)
	if !isPlain || isByReference(variable.Symbol) {
		return noShortcut
	}
	if slot, isInFrame := c.slots[variable.Symbol]; isInFrame && c.Declarations[variable.Symbol].Block == c.routine.Block {
		return shortcut{slot: slot}
	}
	return shortcut{c.statics[variable.Symbol], -1}
}

// location is a place with its shortcut.
type location struct {
	shortcut
	find place
}

func (c *compiler) location(x meaning.Expr, use use) *location {
	return &location{c.shortcut(x), c.place(x, use)}
}

func (l *location) in(f *frame) *value { return l.placeOr(l.find, f) }

func (s *shortcut) placeOr(find place, f *frame) *value {
	if s.slot >= 0 {
		return &f.slots[s.slot]
	}
	if s.static != nil {
		return s.static
	}
	return find(f)
}

// operand is an expression with its shortcut. If the cell has no value, it takes the long way, which reports that.
type operand struct {
	shortcut
	get expr
}

// emptyCell is the static cell of an operand that has no shortcut.
var emptyCell value

func (c *compiler) operand(x meaning.Expr) *operand {
	o, facts := &operand{noShortcut, c.expr(x)}, x.Facts()
	if facts.Value != nil {
		o.static = new(o.get(nil))
	} else if isNumber(facts.Type) {
		o.shortcut = c.shortcut(x)
	}
	if o.static == nil {
		o.static = &emptyCell
	}
	return o
}

// computed returns an operand that has no shortcut.
func computed(get expr) *operand { return &operand{shortcut{&emptyCell, -1}, get} }

func (o *operand) in(f *frame) value { return o.valueOr(o.get, f) }

func (s *shortcut) valueOr(get expr, f *frame) value {
	cell := s.static
	if s.slot >= 0 {
		cell = &f.slots[s.slot]
	}
	if cell.box != nil {
		return *cell
	}
	return get(f)
}
