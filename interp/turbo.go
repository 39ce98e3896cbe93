package interp

import (
	"math"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// turboCall compiles those routines of Turbo Pascal that need nothing that the standard lacks, but strings.
func (c *compiler) turboCall(call *meaning.Call) expr {
	switch call.Builtin {
	case symtab.Pi:
		return always(realNumber(math.Pi))
	case symtab.Halt:
		code := c.argumentOr(call, 0, 0)
		return func(f *frame) value { panic(halted(code(f).n)) }
	case symtab.Inc:
		return c.increment(call, lexer.Plus)
	case symtab.Dec:
		return c.increment(call, lexer.Minus)
	case symtab.Include:
		return c.changeSet(call, lexer.Plus)
	case symtab.Exclude:
		return c.changeSet(call, lexer.Minus)
	case symtab.Low, symtab.High, symtab.Length:
		return c.measure(call)
	}
	return c.stringCall(call)
}

// argumentOr compiles an ordinal argument that may be left out.
func (c *compiler) argumentOr(call *meaning.Call, i int, usual int64) expr {
	if i >= len(call.Arguments) {
		return always(ordinal(usual))
	}
	return c.expr(call.Arguments[i].Value)
}

// update compiles a routine that changes its argument number i, given the value that it has.
func (c *compiler) update(call *meaning.Call, i int, change func(f *frame, old value) value) expr {
	m, x := c.machine, call.Arguments[i].Value
	find := c.place(x, writing)
	return func(f *frame) value {
		variable := find(f)
		m.assign(x, variable, change(f, m.mustBeSet(x, *variable)))
		return value{}
	}
}

func (c *compiler) increment(call *meaning.Call, op lexer.Kind) expr {
	m, t := c.machine, call.Arguments[0].Value.Facts().Type
	if !t.IsOrdinal() {
		return c.refuseFeature(call, lexer.PointerArithmetic)
	}
	step, arithmetic := c.argumentOr(call, 1, 1), c.arithmetic()
	return c.update(call, 0, func(f *frame, old value) value {
		result, outcome := arithmetic.Binary(op, constant.Integer(old.n), constant.Integer(step(f).n), symtab.Integer)
		if outcome != constant.OK {
			panic(m.fault(diag.FaultOverflow, call, "this takes %d outside the range %s", old.n, showRange(t.Low, t.High, t)))
		}
		return m.inRange(call, ordinal(result.Int), t)
	})
}

func (c *compiler) changeSet(call *meaning.Call, op lexer.Kind) expr {
	m, t, member := c.machine, call.Arguments[0].Value.Facts().Type, c.expr(call.Arguments[1].Value)
	return c.update(call, 0, func(f *frame, old value) value {
		n := member(f).n
		return m.membersInRange(call, holding(set(old.members().Operate(op, constant.Set{{Low: n, High: n}}))), t.Elem)
	})
}

// measure compiles 'low', 'high' and 'length' of something whose bounds only the run knows.
func (c *compiler) measure(call *meaning.Call) expr {
	m, x := c.machine, call.Arguments[0].Value
	if kind := x.Facts().Type.Kind; kind != symtab.Array && kind != symtab.String {
		return c.refuse(call, c.quote(call))
	}
	find := c.place(x, reading)
	return func(f *frame) value {
		v := *find(f)
		low, length := int64(1), 0
		if whole, isArray := v.body().(*array); isArray {
			low, length = whole.low, len(whole.elements)
		} else {
			length = len(m.mustBeSet(x, v).characters())
		}
		switch call.Builtin {
		case symtab.Low:
			return ordinal(low)
		case symtab.High:
			return ordinal(low + int64(length) - 1)
		}
		return ordinal(int64(length))
	}
}
