package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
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
			c.wrongKind(p.target, field, "a type").WithHelp("inside a record, a field's name hides any other; rename one of the two")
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
	variants := &symtab.Variants{Tag: c.ordinalType(part.Type, "the tag of a variant"), Inner: map[int64]*symtab.Variants{}}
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
		c.duplicate(id, old)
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
		c.errorf(diag.VariantLabels, labels[i].expr, "%s is not a value of the tag's type, %s", c.quote(labels[i].expr), c.quote(part.Type))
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
	value := tag.Format(symtab.Value{Int: missing})
	d := c.errorf(diag.VariantLabels, part.Type, "the record has no variant for %s", diag.Quote(value)).
		WithHelp("every value of the tag's type needs one, even if it is empty: %s: ()", value)
	if tag == symtab.IntegerType {
		d.Saying("the record does not have a variant for every integer").
			WithHelp("give the tag a type that has just the values of the labels")
	}
}

// field binds an identifier to a field of a record, or a member of an object. It
// returns nil if there is none.
func (c *checker) field(record *symtab.Type, id *ast.Ident) *symtab.Symbol {
	switch field, hidden := c.memberOf(record, id); {
	case field != nil:
		c.bind(id, field)
		return field
	case id.Name == lexer.NoName || record.HasUnknownAncestor():
		return nil
	case hidden != nil:
		c.reportHidden(id, hidden)
		return nil
	}
	c.reportUnknownField(record, id)
	return nil
}

// reportUnknownField reports a name that a record lacks, once for each record type.
func (c *checker) reportUnknownField(record *symtab.Type, id *ast.Ident) {
	if first, seen := c.missingFields[missingField{record, id.Name}]; seen {
		c.repeat(first, id, "also used here")
		return
	}
	owner, what := "the "+noun(record), "field"
	if record.Form == symtab.Object {
		what = "field or method"
	}
	if record.Name != "" {
		owner += " type " + diag.Quote(record.Name)
	}
	d := c.errorf(diag.UnknownField, id, "%s has no %s %s", owner, what, c.quote(id))
	if d.IsSaid() {
		c.missingFields[missingField{record, id.Name}] = d
	}
	if meant := c.spelling(c.names.Text(id.Name), only(&symtab.Scope{Symbols: record.Members()}), nil); meant != "" {
		d.WithHelp("did you mean '%s'?", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	} else if fields := record.Members(); len(fields) > 0 {
		d.WithHelp("it has %s", listNames(fields))
	}
}
