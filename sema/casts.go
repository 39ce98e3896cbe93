package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// cast checks "t(x)".
func (c *checker) cast(e *ast.Call, t *symtab.Type) operand {
	if !c.has(lexer.Casts) {
		c.reject(lexer.Casts, e, "")
		c.unchecked(e.Args)
		return invalid()
	}
	if !c.checkCount(call{whole: e, name: e.Fun, args: e.Args}, 1, 1) {
		return invalid()
	}
	x := c.castOperand(e.Args[0], t)
	if x.isInvalid() {
		return x
	}
	from, to := sizeOf(x.typ), sizeOf(t)
	reinterprets := from == to || from == 0 && x.typ.Kind != symtab.String || to == 0 && t.Kind != symtab.String ||
		c.has(lexer.DOSSizes) && (differsUnderDOS(t) && x.typ.Kind == symtab.Array || differsUnderDOS(x.typ) && t.Kind == symtab.Array)
	if t.Kind == symtab.Real && x.typ.Kind == symtab.Integer && !reinterprets && !x.is(constant) && !c.has(lexer.ConvertingCasts) {
		c.reject(lexer.ConvertingCasts, e, "").WithHelp("assign the integer to a real variable; no cast is needed")
	} else if isPChar(t) && x.typ.Kind == symtab.Char && !x.is(constant) {
		c.errorf(diag.InvalidCast, e, "cannot convert a character variable to %s", c.quote(e.Fun)).WithHelp("'@' gives the address of a variable")
	} else if !c.convertible(t, x.typ) && (!reinterprets || x.typ.Form == symtab.Literal || t.Kind == symtab.String && !x.is(variable) && x.typ.Kind != symtab.Pointer) {
		d := c.errorf(diag.InvalidCast, e, "cannot convert %s to %s", describe(x.typ), c.quote(e.Fun))
		c.explainMismatch(d, e.Args[0], x, t)
		d.Fix = nil
		return invalid()
	}
	switch {
	case x.is(known) && t.IsOrdinal() && x.typ.IsOrdinal() && t.Contains(x.bits):
		return ordinal(t, x.bits)
	case x.is(variable) && (reinterprets || t.IsOrdinal() && x.typ.IsOrdinal() && to < from):
		c.alias(x) // its value can no longer be followed by its type
		return operand{typ: t, symbol: x.symbol, traits: x.traits & (variable | readOnly)}
	}
	return constantIf(t, x.traits)
}

// createdArray returns t if e is "t.create" and t is a dynamic array type, and else nil.
func (c *checker) createdArray(e ast.Expr) *symtab.Type {
	if selector, ok := e.(*ast.Selector); ok && c.names.Text(selector.Field.Name) == "create" {
		if id, ok := selector.X.(*ast.Ident); ok && c.namesType(id) && isDynamicArray(c.lookup(id).Type) {
			return c.name(id).typ
		}
	}
	return nil
}

func (c *checker) arrayOf(array *symtab.Type, elems []ast.Expr) operand {
	for _, e := range elems {
		if x := c.exprFor(e, array.Elem); !c.assignable(array.Elem, x.typ) {
			c.errorf(diag.ArgumentMismatch, e, "%s cannot hold %s", describe(array), describe(x.typ))
		}
	}
	return valueOfType(array)
}

// convertible reports whether a cast converts between two types whatever their sizes.
func (c *checker) convertible(to, from *symtab.Type) bool {
	word := func(t *symtab.Type) bool { return t.IsOrdinal() || isReference(t) }
	return c.assignable(to, from) || word(to) && word(from) ||
		to.Kind == symtab.Pointer && from.Kind == symtab.String && (from.Form != symtab.Plain || from == stringType)
}

// sizeOf returns the number of bytes that Free Pascal gives a type, or 0 if that is not known.
func sizeOf(t *symtab.Type) int64 {
	switch {
	case t.Form == symtab.Dynamic:
		return int64(pointerType.Size)
	case t.Kind == symtab.String && t.Form == symtab.Plain:
		return t.High + 1
	}
	return int64(t.Size)
}

// castOperand checks what is cast. Turbo Pascal does not call a procedure that is
// cast to a pointer or a record.
func (c *checker) castOperand(e ast.Expr, t *symtab.Type) operand {
	x := c.raw(e)
	if x.typ.Kind == symtab.Routine && !x.is(namesType|namesRoutine) && (x.typ.Result == nil || x.typ.Params != nil || t.Kind == symtab.Pointer || t.Kind == symtab.Routine) {
		return x
	}
	return c.settleFor(e, x, t)
}

// differsUnderDOS reports whether Turbo Pascal 7 gives a type another size than Free Pascal does.
func differsUnderDOS(t *symtab.Type) bool {
	return t == symtab.RealType || t.Kind == symtab.Pointer || t.Kind == symtab.Routine || t.Kind == symtab.Enum
}
