package sema

import (
	"pascalc/ast"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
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
		c.report(problem.ListForSimpleValue.At(e, t))
	}
}

// simpleInitialValue checks an initial value that is not a list. It must be constant,
// or name a routine.
func (c *checker) simpleInitialValue(e ast.Expr, t *symtab.Type, name *ast.Ident) {
	var x operand.Info
	if t.Kind == symtab.Routine || t.Kind == symtab.Invalid {
		x = c.expr(e, wanting(t))
	} else {
		x = c.constant(e)
	}
	switch {
	case !c.compat.Assignable(t, x.Type):
		c.report(problem.InitialValue.At(e, x, name, t))
	case types.IsFixedArray(t) && x.Type.Kind == symtab.String && x.Type.High > types.Count(t.Index):
		c.report(problem.StringTooLong{At: e, Type: x.Type, Wanted: t})
	default:
		c.checkConstantFits(e, x, t)
	}
}

// arrayValue checks the list that an array starts with, which has a value for each
// element.
func (c *checker) arrayValue(e ast.Expr, elems []ast.Expr, t *symtab.Type, name *ast.Ident) {
	// An index whose bounds could not be worked out is given the whole of its host.
	hasKnownLength := types.IsFixedArray(t) && t.Index.IsOrdinal() && t.Index != symtab.IntegerType
	if hasKnownLength && int64(len(elems)) != types.Count(t.Index) {
		c.report(problem.ListLength{At: e, Type: t, Length: len(elems)})
	}
	for _, elem := range elems {
		if _, named := elem.(*ast.FieldValue); named {
			c.report(problem.NamedElement.At(e))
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
			c.report(problem.UnnamedField.At(elem))
			return
		}
		field := c.field(operand.OfType(t), given.Field)
		if field == nil {
			continue
		}
		if field.Kind != symtab.Field {
			c.report(problem.WrongKind{At: given.Field, Symbol: field, Wanted: problem.AField})
			continue
		} else if field.Index < next && field.Scope == last && !field.Is(symtab.Predeclared) {
			c.report(problem.FieldOutOfOrder.At(given.Field))
		}
		hasOneOrder := t.Form != symtab.Object && t.Variants == nil && !field.Is(symtab.Predeclared)
		if field.Index > next && hasOneOrder {
			c.report(problem.SkippedField{Name: given.Field, Skipped: t.Fields.Symbols[next]})
		}
		next, last = field.Index+1, field.Scope
		c.initialValue(given.Value, field.Type, name)
	}
}
