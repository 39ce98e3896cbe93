package interp

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// use is what a variable is wanted for.
type use uint8

const (
	reading use = iota
	writing
	referring // by a 'var' parameter or a 'with', which lasts for a while
)

// place compiles the way to a variable (6.5).
func (c *compiler) place(x meaning.Expr, use use) place {
	defer c.descend()()
	c.admitTypeOf(x)
	switch x := x.(type) {
	case *meaning.Variable:
		return c.variablePlace(x)
	case *meaning.StandardFile:
		standard := &c.console.input
		if x.Output {
			standard = &c.console.output
		}
		return func(*frame) *value { return standard }
	case *meaning.OpenRecord:
		slot := c.withs[x.With]
		return func(f *frame) *value { return f.slots[slot].body().(*value) }
	case *meaning.Element:
		return c.element(x, use)
	case *meaning.Field:
		return c.field(x, use)
	case *meaning.Target:
		m, pointer := c.machine, c.location(x.Pointer, reading)
		return func(f *frame) *value { return &m.follow(x, *pointer.in(f), use).value }
	case *meaning.Buffer:
		return c.buffer(x, use)
	}
	if use == writing {
		c.refuse(x, "changing a variable through a cast")
	}
	get := c.expr(x) // Free Pascal lets a part be selected from any value.
	return func(f *frame) *value { return new(get(f)) }
}

func isByReference(parameter *symtab.Symbol) bool {
	return parameter.Mode == ast.ByVar || parameter.Mode == ast.ByOut
}

func (c *compiler) variablePlace(x *meaning.Variable) place {
	if static := c.statics[x.Symbol]; static != nil {
		return func(*frame) *value { return static }
	}
	slot, isDeclared := c.slots[x.Symbol]
	if !isDeclared {
		c.refuse(x, "the variable "+diag.Quote(x.Symbol.Name))
		return nil
	}
	switch block := c.Declarations[x.Symbol].Block; {
	case isByReference(x.Symbol):
		return func(f *frame) *value { return f.around(block).slots[slot].body().(*value) }
	case block != c.routine.Block:
		return func(f *frame) *value { return &f.around(block).slots[slot] }
	}
	return func(f *frame) *value { return &f.slots[slot] }
}

func (c *compiler) element(x *meaning.Element, use use) place {
	m, whole, position := c.machine, c.location(x.Array, use), c.operand(x.Index)
	if x.Array.Facts().Type.Kind == symtab.String {
		return func(f *frame) *value {
			characters, index := m.mustBeSet(x.Array, *whole.in(f)).characters(), position.in(f).n
			if index < 1 || index > int64(len(characters)) {
				panic(m.fault(diag.FaultIndex, x.Index, "%s has no character number %d, since its length is %d", m.quote(x.Array), index, len(characters)))
			}
			return &characters[index-1]
		}
	}
	return func(f *frame) *value {
		a, index := (*whole.in(f).box).(*array), position.in(f).n
		if offset := uint64(index - a.low); offset < uint64(len(a.elements)) { // D.1
			return &a.elements[offset]
		}
		panic(m.indexFault(x.Index, index, x.Array, a))
	}
}

func (m *machine) indexFault(at meaning.Expr, index int64, whole meaning.Expr, a *array) *diag.Diagnostic {
	t := at.Facts().Type
	return m.fault(diag.FaultIndex, at, "the index %s is outside the bounds %s of %s",
		show(ordinal(index), t), showRange(a.low, a.low+int64(len(a.elements))-1, t), m.quote(whole))
}

func (c *compiler) field(x *meaning.Field, use use) place {
	m, variants := c.machine, c.variantsOf(x.Field)
	if target, ok := x.Record.(*meaning.Target); ok && use != referring { // "p^.next" is so common that it is spared two calls.
		pointer := c.location(target.Pointer, reading)
		return func(f *frame) *value {
			v := *pointer.in(f)
			variable := targetOf(v)
			if variable == nil {
				panic(m.pointerFault(target.Pointer, v, "follow"))
			}
			return m.reach(x, variable.body().(*record), variants, use)
		}
	}
	whole := c.location(x.Record, use)
	return func(f *frame) *value { return m.reach(x, whole.in(f).body().(*record), variants, use) }
}

// store compiles a change of a whole variable.
func (c *compiler) store(x meaning.Expr) func(*frame, value) {
	m := c.machine
	if x.Facts().Type.HasFile {
		c.refuseCopyOfFile(x)
	}
	if isTag(x) {
		return c.storeTag(x.(*meaning.Field))
	}
	find := c.wholePlace(x, writing)
	return func(f *frame, v value) { m.assign(x, find(f), v) }
}

// refer notes that a 'var' parameter or a 'with' lies in something, which must then stay as it is.
func (m *machine) refer(count *int) {
	*count++
	m.references = append(m.references, count)
}

// release ends all references but the oldest few.
func (m *machine) release(kept int) {
	for len(m.references) > kept {
		last := len(m.references) - 1
		*m.references[last]--
		m.references = m.references[:last]
	}
}
