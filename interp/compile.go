package interp

import (
	"slices"

	"pascalc/diag"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// Each node of the tree becomes one of these. The frame is that of the call which runs it.
type (
	// expr gives the value of an expression.
	expr func(*frame) value
	// place finds a variable.
	place func(*frame) *value
	// stmt runs a statement. It returns nil, or the jump that has left the statement.
	stmt func(*frame) meaning.Stmt
)

// compiler turns the tree into functions.
type compiler struct {
	*machine
	routines  map[*meaning.Block]*routine
	slots     map[*symtab.Symbol]int    // of the variables in frames
	statics   map[*symtab.Symbol]*value // the variables that exist only once
	constants map[*symtab.Symbol]expr   // those whose values the checker does not know
	withs     map[*meaning.With]int     // the slot of each one's record
	admitted  map[*symtab.Type]bool
	setUp     []func() // makes the static variables
	refusal   *diag.Diagnostic

	routine *routine // that is being compiled
	level   int      // how deep in its statements and expressions
}

// compile returns the function that runs a program, or says why there is none.
func compile(m *machine) (start func(), refusal *diag.Diagnostic) {
	c := &compiler{
		machine:   m,
		routines:  map[*meaning.Block]*routine{},
		slots:     map[*symtab.Symbol]int{},
		statics:   map[*symtab.Symbol]*value{},
		constants: map[*symtab.Symbol]expr{},
		withs:     map[*meaning.With]int{},
		admitted:  map[*symtab.Type]bool{},
	}
	if m.Gaps != nil {
		c.refuseFeature(m.Gaps[0], m.Gaps[0].Feature)
		return nil, c.refusal
	}
	for _, block := range m.Blocks {
		c.layOut(block)
	}
	for _, block := range slices.Backward(m.Blocks) { // A routine's jumps are then known before the body that they lead to.
		c.routine = c.routines[block]
		c.routine.body = c.body(block)
	}
	main := c.routines[m.Blocks[0]]
	c.routine = main
	for symbol, d := range m.Declarations {
		if symbol.Kind == symtab.Field && d.Initial != nil {
			m.fieldValues[symbol] = c.expr(d.Initial)
		}
	}
	return func() {
		for _, setUp := range c.setUp {
			setUp()
		}
		m.current = main.newFrame(nil)
		main.body(m.current)
	}, c.refusal
}

// layOut gives each parameter and variable of a block its place.
func (c *compiler) layOut(block *meaning.Block) {
	r := &routine{Block: block}
	c.routines[block], c.routine = r, r
	if block.Routine != nil {
		for _, parameter := range block.Routine.Type.Params { // They come first, so that any caller knows their slots.
			c.slots[parameter] = r.newSlot()
		}
		for _, parameter := range block.Routine.Type.Params {
			c.parameter(parameter)
		}
	}
	if block.Result != nil {
		c.variable(block.Result)
		r.result = c.slots[block.Result]
	}
	for _, symbol := range block.Variables {
		c.variable(symbol)
	}
}

// variable arranges for a variable to be made: at each call of its routine, or once.
func (c *compiler) variable(symbol *symtab.Symbol) {
	m, d, at := c.machine, c.Declarations[symbol], c.declarationOf(symbol)
	c.admit(at, symbol.Type)
	var first expr
	if d.Initial != nil {
		first = c.expr(d.Initial)
	}
	create := func(variable *value) {
		*variable = m.create(at, symbol.Type, d.Zeroed)
		if first != nil {
			m.assign(at, variable, first(nil))
		}
	}
	if d.Static || c.routine.Outer == nil {
		c.statics[symbol] = new(value)
		c.setUp = append(c.setUp, func() { create(c.statics[symbol]) })
		return
	}
	r := c.routine
	slot := r.newSlot()
	c.slots[symbol] = slot
	if d.Zeroed || !isSimple(symbol.Type) { // Any other starts as an empty slot does.
		r.prologue = append(r.prologue, func(f *frame) { create(&f.slots[slot]) })
		r.owned = append(r.owned, slot)
	}
}

// declarationOf returns a place to blame for a symbol. That of a prelude has none of its own.
func (c *compiler) declarationOf(symbol *symtab.Symbol) meaning.Node {
	if symbol.Is(symtab.Predeclared) || symbol.Decl == (diag.Span{}) {
		return c.routine.Body
	}
	return &meaning.Source{At: symbol.Decl}
}

// isSimple reports whether a value of a type is one cell, and stays one.
func isSimple(t *symtab.Type) bool {
	return isNumber(t) || t.Kind == symtab.Pointer || t.Kind == symtab.Routine
}

func isNumber(t *symtab.Type) bool { return t.IsOrdinal() || t.Kind == symtab.Real }

func (c *compiler) arithmetic() constant.Arithmetic {
	return constant.Arithmetic{SignedMod: c.routine.Rules.SignedMod, EvenRounding: c.routine.Rules.EvenRounding}
}

// descend notes one more level of nesting, and returns the function that takes it back.
func (c *compiler) descend() (leave func()) {
	c.level++
	return func() { c.level-- }
}
