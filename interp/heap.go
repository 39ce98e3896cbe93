package interp

import (
	"slices"

	"pascalc/diag"
	"pascalc/sema/meaning"
)

// dynamic is a variable that 'new' has made (6.6.5.3).
type dynamic struct {
	value
	itself     body               // is the box of every pointer to it
	variants   []*meaning.Variant // those that 'new' was given
	references int
	disposal   *meaning.Call // that has ended it, or nil
}

// targetOf returns the variable that a pointer leads to, or nil if there is none.
func targetOf(pointer value) *dynamic {
	if variable, leadsSomewhere := pointer.body().(*dynamic); leadsSomewhere && variable.disposal == nil {
		return variable
	}
	return nil
}

// follow goes from a pointer to its variable.
func (m *machine) follow(x *meaning.Target, pointer value, use use) *dynamic {
	variable := targetOf(pointer)
	if variable == nil {
		panic(m.pointerFault(x.Pointer, pointer, "follow"))
	}
	if use == referring {
		m.refer(&variable.references)
	}
	return variable
}

func isDisposed(pointer value) bool {
	variable, leadsSomewhere := pointer.body().(*dynamic)
	return leadsSomewhere && variable.disposal != nil
}

// pointerFault says why a pointer leads to no variable (D.3, D.4, D.23, D.24).
func (m *machine) pointerFault(x meaning.Expr, pointer value, verb string) *diag.Diagnostic {
	switch variable := pointer.body().(type) {
	case nil:
		return m.fault(diag.FaultPointer, x, "cannot %s %s, which has not been set to point to anything", verb, m.quote(x))
	case *dynamic:
		return m.fault(diag.FaultPointer, x, "cannot %s %s, whose target has been disposed of", verb, m.quote(x)).
			WithRelated(variable.disposal.At, "since here")
	}
	return m.fault(diag.FaultPointer, x, "cannot %s %s, which is nil", verb, m.quote(x))
}

// wholePlace is place for a variable that is used as a whole. D.25: one that 'new' has made for some variants may not be.
func (c *compiler) wholePlace(x meaning.Expr, use use) place {
	target, isTarget := x.(*meaning.Target)
	if !isTarget {
		return c.place(x, use)
	}
	m, pointer := c.machine, c.place(target.Pointer, reading)
	return func(f *frame) *value {
		variable := m.follow(target, *pointer(f), use)
		if variable.variants != nil {
			panic(m.fault(diag.FaultVariant, x, "%s cannot be used as a whole, since 'new' has made it for one variant only", m.quote(x)))
		}
		return &variable.value
	}
}

// chosenVariants returns the variants that the further arguments of 'new' or 'dispose' name.
func (c *compiler) chosenVariants(call *meaning.Call) (variants []*meaning.Variant) {
	part := c.Variants[call.Arguments[0].Value.Facts().Type.Elem.Fields]
	for _, label := range call.Arguments[1:] {
		known := label.Value.Facts().Value
		if part == nil || known == nil || variantFor(part, known.Int) == nil {
			break
		}
		variants = append(variants, variantFor(part, known.Int))
		part = variants[len(variants)-1].Part
	}
	return variants
}

func (c *compiler) newVariable(call *meaning.Call) expr {
	m, pointer, zeroed := c.machine, call.Arguments[0].Value, c.routine.Rules.ZeroedHeap
	t := pointer.Facts().Type.Elem
	if _, isType := pointer.(*meaning.TypeName); isType || t == nil {
		return c.refuse(call, "this form of 'new'")
	}
	store, variants := c.store(pointer), c.chosenVariants(call)
	return func(f *frame) value {
		m.spend(call, bodyCells)
		variable := &dynamic{value: m.create(call, t, zeroed), variants: variants}
		for _, variant := range variants {
			variable.body().(*record).choiceOf(variant.Of).fixed = variant
		}
		variable.itself = variable
		store(f, value{box: &variable.itself})
		return value{}
	}
}

func (c *compiler) dispose(call *meaning.Call) expr {
	m, pointer, isStandard := c.machine, call.Arguments[0].Value, c.routine.Rules.Standard
	if pointer.Facts().Type.Elem == nil {
		return c.refuse(call, "this form of 'dispose'")
	}
	find, variants := c.place(pointer, reading), c.chosenVariants(call)
	return func(f *frame) value {
		v := *find(f)
		variable, leadsSomewhere := v.body().(*dynamic)
		switch {
		case v == ordinal(0) && !isStandard: // Free Pascal lets nil pass.
			return value{}
		case !leadsSomewhere, isDisposed(v):
			panic(m.pointerFault(pointer, v, "dispose of"))
		case variable.references > 0 && isStandard: // D.5
			panic(m.fault(diag.FaultPointer, pointer, "cannot dispose of %s, while a 'var' parameter or a 'with' still uses its target", m.quote(pointer)))
		case !variable.isOf(variants):
			panic(m.fault(diag.FaultVariant, call, "'dispose' must name the variants that the record has"))
		}
		m.unset(&variable.value)
		m.cells -= bodyCells + weigh(variable.value)
		variable.disposal = call
		if variable.references == 0 {
			variable.value = value{}
		}
		return value{}
	}
}

// isOf is D.20 to D.22: 'dispose' names the variants that 'new' did. If that named none, it may name the active ones.
func (variable *dynamic) isOf(named []*meaning.Variant) bool {
	if variable.variants != nil {
		return slices.Equal(named, variable.variants)
	}
	return !slices.ContainsFunc(named, func(variant *meaning.Variant) bool {
		active := variable.body().(*record).choiceOf(variant.Of).active
		return active != nil && active != variant
	})
}
