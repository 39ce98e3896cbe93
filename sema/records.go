package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// recordType checks a record (6.4.3.3). Its fields have a scope of their own, which is
// kept in the type.
func (c *checker) recordType(t *ast.RecordType) *symtab.Type {
	record := &symtab.Type{Kind: symtab.Record, Packed: t.Packed, Fields: &symtab.Scope{Exact: c.has(feature.CaseSensitiveNames)}}
	start := c.table.Now()
	var pointersBefore int
	if c.declaring.pointers != nil {
		pointersBefore = len(*c.declaring.pointers)
	}
	var names []*ast.Ident
	record.Variants = c.fieldList(record, t.Fields, &names)
	if !c.has(feature.LooseScopes) {
		for _, id := range names {
			c.checkNotUsedSince(id, start)
		}
		c.checkPointerTargets(record, pointersBefore)
	}
	return c.unlessInDoubt(t, record)
}

// checkPointerTargets reports a pointer in a record whose target, not yet looked
// up, is named as one of the record's fields.
func (c *checker) checkPointerTargets(record *symtab.Type, first int) {
	if c.declaring.pointers == nil {
		return
	}
	for _, p := range (*c.declaring.pointers)[first:] {
		if field := record.Fields.Lookup(c.text(p.target)); field != nil {
			c.report(problem.FieldHidesType{At: p.target, Symbol: field})
		}
	}
}

// fieldList adds fields to a record, and their identifiers to names. The fields of all
// variants share the record's scope. It returns the variant part, or nil.
func (c *checker) fieldList(record *symtab.Type, list *ast.FieldList, names *[]*ast.Ident) *symtab.Variants {
	for _, decl := range list.Fixed {
		t := c.typeOfVariables(decl)
		for _, id := range decl.Names {
			c.addField(record, id, t).Hint = c.hintOf(decl.Hint)
		}
		if decl.Value != nil {
			c.initialValue(decl.Value, t, decl.Names[0])
		}
		*names = append(*names, decl.Names...)
	}
	part := list.Variant
	if part == nil {
		return nil
	}
	variants := &symtab.Variants{Tag: c.ordinalType(part.Type, problem.TagNotOrdinal), Inner: map[int64]*symtab.Variants{}}
	if part.Tag != nil {
		c.addField(record, part.Tag, variants.Tag).Flags |= symtab.Tag
		*names = append(*names, part.Tag)
	}
	var labels []caseLabel
	written := 0
	for _, variant := range part.Variants {
		first := len(labels)
		written += len(variant.Labels)
		labels = c.appendLabels(labels, variant.Labels, variants.Tag)
		inner := c.fieldList(record, variant.Fields, names)
		for _, label := range labels[first:] {
			variants.Inner[label.low] = inner
		}
	}
	if allAreRight := len(labels) == written; allAreRight && variants.Tag.IsOrdinal() && !c.has(feature.LooseVariants) {
		c.checkVariantLabels(part, variants.Tag, labels)
	}
	return variants
}

// addField adds one field. 6.4.3.3: no two fields of a record have one name, even in
// different variants.
func (c *checker) addField(record *symtab.Type, id *ast.Ident, t *symtab.Type) *symtab.Symbol {
	field := c.newSymbol(id, symtab.Field, t)
	if old := record.Fields.Lookup(field.Name); old != nil {
		c.report(problem.Duplicate{Name: id, First: old})
	} else {
		record.Fields.Insert(field)
	}
	record.HasFile = record.HasFile || t.HasFile
	return field
}

// checkVariantLabels applies 6.4.3.3: the labels are exactly the values of the tag's
// type, each once.
func (c *checker) checkVariantLabels(part *ast.VariantPart, tag *symtab.Type, labels []caseLabel) {
	if !c.checkDistinct(labels, tag) {
		return
	}
	if i := slices.IndexFunc(labels, func(l caseLabel) bool { return !tag.Contains(l.low) }); i >= 0 {
		c.report(problem.VariantOutsideTag.At(labels[i].expr, part.Type))
		return
	}
	missing := tag.Low
	for _, label := range labels {
		if label.low == missing {
			missing = label.high + 1
		}
	}
	if missing > tag.High || c.inDoubt(part) {
		return
	}
	c.report(problem.MissingVariant{At: part.Type, Type: tag, Ordinal: missing})
}

// field binds an identifier to a field of a record, or a member of an object. It
// returns nil if there is none.
func (c *checker) field(whole operand.Info, id *ast.Ident) *symtab.Symbol {
	field, hidden := c.memberOf(whole.Type, id)
	switch {
	case field != nil:
		c.bind(id, field)
	case id.Name == lexer.NoName || whole.Type.HasUnknownAncestor():
	case hidden != nil:
		c.report(problem.HiddenMember{Name: id, Member: hidden})
	default:
		c.report(problem.UnknownField{Whole: whole, Name: id})
	}
	return field
}
