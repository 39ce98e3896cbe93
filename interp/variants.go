package interp

import (
	"slices"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// Each field of a record has a cell of its own, even in a variant. So no field can be read
// through another, and to do that is the error that 6.5.3.3 makes it.

// choice is the state of one variant part of a record.
type choice struct {
	part       *meaning.VariantPart
	active     *meaning.Variant // nil until one is used
	fixed      *meaning.Variant // the one that 'new' was given, or nil
	references int              // into the active one
}

func (r *record) choiceOf(part *meaning.VariantPart) *choice {
	for _, each := range r.choices {
		if each.part == part {
			return each
		}
	}
	r.choices = append(r.choices, &choice{part: part})
	return r.choices[len(r.choices)-1]
}

func (r *record) forgetVariants() {
	for _, each := range r.choices {
		each.active = nil
	}
}

func cloneChoices(choices []*choice) (copies []*choice) {
	for _, each := range choices {
		copies = append(copies, &choice{part: each.part, active: each.active})
	}
	return copies
}

// copyChoices gives a record the active variants of another, which is being assigned to it.
func (m *machine) copyChoices(at meaning.Node, to, from *record) {
	if to == from {
		return
	}
	for _, each := range to.choices {
		if each.references > 0 {
			m.activate(at, to, each, from.choiceOf(each.part).active)
		}
	}
	to.forgetVariants()
	for _, each := range from.choices {
		to.choiceOf(each.part).active = each.active
	}
}

// variantFor returns the variant that has a label, or nil.
func variantFor(part *meaning.VariantPart, label int64) *meaning.Variant {
	for _, variant := range part.Variants {
		if variant.Labels.Has(label) {
			return variant
		}
	}
	return nil
}

// activate makes a variant the active one, which may be nil for none. The fields of the former lose their values.
func (m *machine) activate(at meaning.Node, r *record, state *choice, variant *meaning.Variant) {
	switch {
	case state.active == variant:
		return
	case state.fixed != nil && state.fixed != variant: // D.19
		panic(m.fault(diag.FaultVariant, at, "this needs another variant than the one that 'new' has made the record for"))
	case state.references > 0: // D.2
		panic(m.fault(diag.FaultVariant, at, "this changes the variant, while a 'var' parameter or a 'with' still uses one of its fields"))
	case state.active != nil:
		m.unsetVariant(r, state.active)
		m.unsetVariant(r, variant)
	}
	state.active = variant
}

func (m *machine) unsetVariant(r *record, variant *meaning.Variant) {
	if variant == nil {
		return
	}
	for _, field := range variant.Fields {
		m.unset(&r.fields[field.Index])
	}
	if variant.Part != nil {
		r.choiceOf(variant.Part).active = nil
		for _, inner := range variant.Part.Variants {
			m.unsetVariant(r, inner)
		}
	}
}

// variantsOf returns the variants that a field lies in, the outermost first.
func (c *compiler) variantsOf(field *symtab.Symbol) (variants []*meaning.Variant) {
	if d := c.Declarations[field]; d != nil {
		for variant := d.Variant; variant != nil; variant = variant.Of.Within {
			variants = slices.Insert(variants, 0, variant)
		}
	}
	return variants
}

// reach goes from a record to a field, through the variants that it lies in.
func (m *machine) reach(x *meaning.Field, r *record, variants []*meaning.Variant, use use) *value {
	for _, variant := range variants {
		m.enterVariant(x, r, variant, use)
	}
	return &r.fields[x.Field.Index]
}

// enterVariant sees to it that a variant is active. A tag must say so. Without one, any use but reading makes it so.
func (m *machine) enterVariant(x *meaning.Field, r *record, variant *meaning.Variant, use use) {
	state, tag := r.choiceOf(variant.Of), variant.Of.Tag
	switch {
	case tag != nil && r.fields[tag.Index].box == nil:
		panic(m.fault(diag.FaultVariant, x, "%s is in a variant, but the tag %s has no value", m.quote(x), diag.Quote(tag.Name)).
			WithHelp("set the tag before the fields of its variant"))
	case tag != nil && !variant.Labels.Has(r.fields[tag.Index].n):
		panic(m.fault(diag.FaultVariant, x, "%s is not in the active variant, since the tag %s is %s",
			m.quote(x), diag.Quote(tag.Name), show(r.fields[tag.Index], tag.Type)))
	case tag != nil, use != reading:
		m.activate(x, r, state, variant)
	case state.active != nil && state.active != variant:
		panic(m.fault(diag.FaultVariant, x, "%s is read, but a field of another variant was set last", m.quote(x)))
	}
	if use == referring {
		m.refer(&state.references)
	}
}

// storeTag compiles a change of a tag, which makes the variant of its value active.
func (c *compiler) storeTag(x *meaning.Field) func(*frame, value) {
	m, find, variants, part := c.machine, c.place(x.Record, writing), c.variantsOf(x.Field), c.Variants[x.Field.Scope]
	if within := c.Declarations[x.Field].Variant; within != nil {
		part = within.Part
	}
	return func(f *frame, v value) {
		r := find(f).body().(*record)
		*m.reach(x, r, variants, writing) = v
		m.activate(x, r, r.choiceOf(part), variantFor(part, v.n))
	}
}
