package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// initialValue checks the value that a typed constant or a variable starts with.
func (c *checker) initialValue(e ast.Expr, t *symtab.Type, name *ast.Ident) {
	var elems []ast.Expr
	switch e := e.(type) {
	case *ast.Aggregate:
		elems = e.Elems
	case *ast.Paren:
		if t.Kind != symtab.Array {
			c.simpleInitialValue(e, t, name)
			return
		}
		elems = []ast.Expr{e.X}
	default:
		c.simpleInitialValue(e, t, name)
		return
	}
	if t.Kind == symtab.Array {
		c.arrayValue(e, elems, t, name)
	} else if t.Kind == symtab.Record {
		c.recordValue(elems, t, name)
	} else if t.Kind != symtab.Invalid {
		c.errorf(diag.BadInitialValue, e, "a list in parentheses cannot be the value of %s", describe(t))
	}
}

// simpleInitialValue checks an initial value that is not a list. It must be constant,
// or name a routine.
func (c *checker) simpleInitialValue(e ast.Expr, t *symtab.Type, name *ast.Ident) {
	var x operand
	if t.Kind == symtab.Routine || t.Kind == symtab.Invalid {
		x = c.expr(e, wanting(t))
	} else {
		x = c.constant(e)
	}
	switch {
	case !c.assignable(t, x.typ):
		c.explainMismatch(c.errorf(diag.AssignmentMismatch, e, "cannot use %s in the value of %s, which needs %s",
			describe(x.typ), c.quote(name), describe(t)), e, x, t)
	case isFixedArray(t) && x.typ.Kind == symtab.String && x.typ.High > count(t.Index):
		c.errorf(diag.BadInitialValue, e, "this string has %d characters, but the array holds %d", x.typ.High, count(t.Index))
	default:
		c.checkConstantFits(e, x, t)
	}
}

// arrayValue checks the list that an array starts with, which has a value for each
// element.
func (c *checker) arrayValue(e ast.Expr, elems []ast.Expr, t *symtab.Type, name *ast.Ident) {
	// An index whose bounds could not be worked out is given the whole of its host.
	hasKnownLength := isFixedArray(t) && t.Index.IsOrdinal() && t.Index != symtab.IntegerType
	if hasKnownLength && int64(len(elems)) != count(t.Index) {
		c.errorf(diag.BadInitialValue, e, "the array has %s, but this list has %d", plural(count(t.Index), "element"), len(elems))
	}
	for _, elem := range elems {
		if _, named := elem.(*ast.FieldValue); named {
			c.errorf(diag.BadInitialValue, e, "the elements of an array are listed without names, and with commas")
			return
		}
		c.initialValue(elem, t.Elem, name)
	}
}

// recordValue checks the list that a record starts with. Fields may be left out, but
// must keep their order.
func (c *checker) recordValue(elems []ast.Expr, t *symtab.Type, name *ast.Ident) {
	next, last := int32(0), t.Fields // an object's fields come from several scopes
	for _, elem := range elems {
		given, named := elem.(*ast.FieldValue)
		if !named {
			c.errorf(diag.BadInitialValue, elem, "each value in a record needs the name of its field").
				WithHelp("write (field: value; field: value)")
			return
		}
		field := c.field(t, given.Field)
		if field == nil {
			continue
		}
		if field.Kind != symtab.Field {
			c.wrongKind(given.Field, field, "a field")
			continue
		} else if field.Index < next && field.Scope == last && !field.Is(symtab.Predeclared) {
			c.errorf(diag.BadInitialValue, given.Field, "the field %s is out of order", c.quote(given.Field)).
				WithHelp("give each field once, in the order of the record's declaration")
		}
		hasOneOrder := t.Form != symtab.Object && t.Variants == nil && !field.Is(symtab.Predeclared)
		if field.Index > next && hasOneOrder {
			c.skippedField(given.Field, t.Fields.Symbols[next])
		}
		next, last = field.Index+1, field.Scope
		c.initialValue(given.Value, field.Type, name)
	}
}

// skippedField reports a field that a record's value leaves out before another.
func (c *checker) skippedField(given *ast.Ident, skipped *symtab.Symbol) {
	var d language.Report
	if c.has(feature.SkippedFields) {
		d = c.warnOfMode(feature.SkippedFields, given, "the field %s is left out before %s", diag.Quote(skipped.Name), c.quote(given))
	} else {
		d = c.reject(feature.SkippedFields, given, "")
	}
	d.WithHelp("give %s a value first", diag.Quote(skipped.Name))
}
