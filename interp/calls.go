package interp

import (
	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// routine is a block, compiled.
type routine struct {
	*meaning.Block
	slots    int
	result   int            // the slot of a function's result
	prologue []func(*frame) // makes the variables that need it
	owned    []int          // the slots whose memory a call gives back
	body     stmt
	// isJumpedTo is true if an inner routine has a 'goto' to one of its labels.
	isJumpedTo bool
	spare      *frame // a list of those that earlier calls have finished with
}

// frame holds the variables of one call.
type frame struct {
	routine *routine
	slots   []value
	// outer is the static link: the frame of the routine round this one, in the text.
	// caller is the dynamic link: the frame of the routine that has called it.
	outer, caller *frame
	site          *site
	references    int // how many the machine had before the call
}

// site is a call as it stands in the program.
type site struct {
	*meaning.Call
	level       int
	needsResult bool
	arguments   []*operand
}

func (r *routine) newSlot() int {
	r.slots++
	return r.slots - 1
}

func (r *routine) newFrame(outer *frame) *frame {
	f := r.spare
	if f == nil {
		f = &frame{routine: r, slots: make([]value, r.slots)}
	}
	r.spare, f.outer = f.caller, outer
	f.caller = nil
	return f
}

// around follows the static links out to the frame of a block.
func (f *frame) around(block *meaning.Block) *frame {
	for f.routine.Block != block {
		f = f.outer
	}
	return f
}

// parameter does what a parameter needs besides its slot.
func (c *compiler) parameter(parameter *symtab.Symbol) {
	m, r, slot := c.machine, c.routine, c.slots[parameter]
	if parameter.Is(symtab.Formal) {
		return
	}
	c.admit(c.declarationOf(parameter), parameter.Type)
	if !isByReference(parameter) && !isSimple(parameter.Type) {
		r.owned = append(r.owned, slot)
	}
	// 6.6.3.7.1: each dimension of a conformant array gets the bounds of its argument.
	for t, dimension := parameter.Type, 0; t.Form == symtab.Conformant; t, dimension = t.Elem, dimension+1 {
		if !parameter.Is(symtab.StartsGroup) {
			break
		}
		low, high := r.newSlot(), r.newSlot()
		c.slots[m.Bounds[t].Low], c.slots[m.Bounds[t].High] = low, high
		r.prologue = append(r.prologue, func(f *frame) {
			argument := f.slots[slot]
			if variable, isReference := argument.body().(*value); isReference {
				argument = *variable
			}
			for range dimension {
				argument = argument.parts()[0]
			}
			a, at := argument.body().(*array), f.site.Arguments[slot].Value
			f.slots[low] = m.inRange(at, ordinal(a.low), t.Index) // D.59
			f.slots[high] = m.inRange(at, ordinal(a.low+int64(len(a.elements))-1), t.Index)
		})
	}
}

// call compiles a call of one of the program's routines.
func (c *compiler) call(call *meaning.Call, needsResult bool) expr {
	m, here := c.machine, &site{Call: call, level: c.level, needsResult: needsResult}
	for _, argument := range call.Arguments {
		here.arguments = append(here.arguments, c.argument(argument))
	}
	if call.Callee != nil {
		callee := c.expr(call.Callee)
		return func(f *frame) value {
			chosen := callee(f).body().(*closure)
			return m.invoke(here, chosen.routine.newFrame(chosen.outer), f)
		}
	}
	r := c.bodyOf(call, call.Routine)
	return func(f *frame) value { return m.invoke(here, r.newFrame(f.around(r.Outer)), f) }
}

func (c *compiler) argument(argument meaning.Argument) *operand {
	m, x := c.machine, argument.Value
	if argument.Parameter == nil {
		c.refuse(x, "an argument that has no parameter")
	}
	if argument.ByReference {
		find := c.wholePlace(x, referring)
		return computed(func(f *frame) value { return holding(find(f)) })
	}
	if isSimple(x.Facts().Type) {
		return c.operand(x)
	}
	get := c.expr(x)
	return computed(func(f *frame) value { return m.copyOf(x, get(f)) })
}

// invoke runs a routine in a new frame. As in Free Pascal, the last argument is worked out first.
func (m *machine) invoke(at *site, f, caller *frame) value {
	r := f.routine
	f.references = len(m.references)
	for i := len(at.arguments) - 1; i >= 0; i-- {
		f.slots[i] = at.arguments[i].in(caller)
	}
	m.enter(at, f)
	for _, prepare := range r.prologue {
		prepare(f)
	}
	r.body(f)
	var result value
	if at.needsResult {
		result = f.slots[r.result]
	}
	if at.needsResult && result.box != &simpleBox && result.isUnset() { // D.48
		panic(m.fault(diag.FaultNoResult, &meaning.Source{At: endOf(r.Body.At)}, "%s ends without having set its result", diag.Quote(r.Routine.Name)))
	}
	m.leave(f)
	return result
}

// endOf returns the 'end' of a body.
func endOf(body diag.Span) diag.Span {
	return diag.Span{Start: max(body.End-diag.Pos(len("end")), body.Start), End: body.End}
}

// mostNesting bounds the statements and expressions that are under way at once, since each takes some of Go's own stack.
const mostNesting = 2_000_000

func (m *machine) enter(at *site, f *frame) {
	switch {
	case !m.step():
		panic(m.stop(at))
	case m.depth >= m.config.MaxDepth, m.nesting > mostNesting:
		panic(m.fault(diag.FaultLimit, at, "there are %d calls under way, and no room for another", m.depth).
			WithHelp("see whether each routine that calls itself comes nearer to a case in which it does not"))
	case int64(len(f.slots)) > m.room():
		panic(m.outOfMemory(at))
	}
	m.cells += int64(len(f.slots))
	m.depth, m.nesting = m.depth+1, m.nesting+at.level
	f.caller, f.site, m.current = m.current, at, f
}

func (m *machine) leave(f *frame) {
	r := f.routine
	for _, slot := range r.owned {
		m.cells -= weigh(f.slots[slot])
	}
	m.cells -= int64(len(f.slots))
	m.release(f.references)
	m.depth, m.nesting, m.current = m.depth-1, m.nesting-f.site.level, f.caller
	for i := range f.slots {
		f.slots[i].box = nil
	}
	f.caller, r.spare = r.spare, f
}
