package meaning

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// denoter notes what a type that is written out decides, beyond what t itself holds. It may be nil.
func (b *builder) denoter(denoter ast.Type, t *symtab.Type) {
	switch denoter := denoter.(type) {
	case *ast.EnumType:
		for _, value := range denoter.Values {
			b.declare(b.symbolOf(value.Name))
			b.needValues(value.Ordinal)
		}
	case *ast.SubrangeType:
		b.needValues(denoter.Low, denoter.High)
	case *ast.StringType:
		b.needValues(denoter.Length)
	case *ast.ArrayType:
		for _, index := range denoter.Indexes {
			if spec, ok := index.(*ast.IndexSpec); ok {
				b.Bounds[t] = Bounds{b.symbolOf(spec.Low), b.symbolOf(spec.High)}
			}
			b.denoter(index, t.Index)
			t = t.Elem
		}
		if denoter.Indexes == nil {
			t = t.Elem
		}
		b.denoter(denoter.Elem, t)
	case *ast.RecordType:
		if _, part := b.fields(denoter.Fields, nil); part != nil {
			b.Variants[t.Fields] = part
			setTagTypes(part, t.Variants)
		}
	case *ast.ObjectType:
		b.gap(denoter, feature.Objects)
	case *ast.SetType:
		b.denoter(denoter.Elem, t.Elem)
	case *ast.FileType:
		b.denoter(denoter.Elem, t.Elem)
	case *ast.PointerType:
		b.denoter(denoter.Target, t.Elem)
	}
}

// needValues leaves a gap for each constant whose value is not known. A constant may be nil.
func (b *builder) needValues(constants ...ast.Expr) {
	for _, e := range constants {
		if _, isKnown := b.info.ValueOf(e); e != nil && !isKnown {
			b.gap(e, feature.ConstantExpressions)
		}
	}
}

// fields declares the fields of a record or, unless that is nil, of one of its variants.
func (b *builder) fields(list *ast.FieldList, within *Variant) (own []*symtab.Symbol, part *VariantPart) {
	declare := func(id *ast.Ident) *symtab.Symbol {
		field := b.symbolOf(id)
		b.Declarations[field] = &Declaration{Variant: within}
		own = append(own, field)
		return field
	}
	for _, decl := range list.Fixed {
		b.denoter(decl.Type, b.symbolOf(decl.Names[0]).Type)
		for _, id := range decl.Names {
			if field := declare(id); decl.Value != nil {
				b.Declarations[field].Initial = b.initial(decl.Value, field.Type)
			}
		}
	}
	if list.Variant == nil {
		return own, nil
	}
	part = &VariantPart{Within: within, Type: symtab.InvalidType}
	if list.Variant.Tag != nil {
		part.Tag = declare(list.Variant.Tag)
	}
	for _, written := range list.Variant.Variants {
		variant := &Variant{Of: part, Labels: b.labelsOf(written.Labels)}
		variant.Fields, variant.Part = b.fields(written.Fields, variant)
		part.Variants = append(part.Variants, variant)
	}
	return own, part
}

// setTagTypes copies the type of each tag from the symbol table, which has it even where the tag has no name.
func setTagTypes(part *VariantPart, checked *symtab.Variants) {
	part.Type = checked.Tag
	for _, variant := range part.Variants {
		if variant.Part != nil && variant.Labels != nil && checked.Inner[variant.Labels[0].Low] != nil {
			setTagTypes(variant.Part, checked.Inner[variant.Labels[0].Low])
		}
	}
}

// labelsOf returns the ordinal numbers of the labels of an arm or a variant.
func (b *builder) labelsOf(labels []ast.Expr) constant.Set {
	var ranges []constant.Range
	for _, label := range labels {
		first, last := label, label
		if r, isRange := label.(*ast.Range); isRange {
			first, last = r.Low, r.High
		}
		b.needValues(first, last)
		low, _ := b.info.ValueOf(first)
		high, _ := b.info.ValueOf(last)
		ranges = append(ranges, constant.Range{Low: low.Int, High: high.Int})
	}
	return constant.SetOf(ranges...)
}
