package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/constant"
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// The standard has no casts. In Turbo Pascal, "t(x)" either converts a value to the type t,
// or takes the bytes of x for a value of t, if their sizes agree.

// cast checks "t(x)".
func (c *checker) cast(e *ast.Call, t *symtab.Type, want context) operand.Info {
	if !c.has(feature.Casts) {
		c.require(feature.Casts, e)
		c.unchecked(e.Args)
		return operand.Invalid()
	}
	if !c.checkCount(operand.Call{Whole: e, Name: e.Fun, Args: e.Args}, 1, 1) {
		return operand.Invalid()
	}
	x := c.castOperand(e.Args[0], t, want.part())
	if x.IsInvalid() {
		return x
	}
	fault := c.compat.JudgeCast(t, x)
	if fault != compat.RightCast {
		c.report(problem.BadCast{Fault: fault, Cast: e, To: t, Value: x})
	}
	if fault == compat.UnrelatedTypes {
		return operand.Invalid()
	}
	return c.resultOfCast(t, x)
}

// castOperand checks what is cast. A procedural variable is called only if it holds a
// function that needs no arguments, and the cast is not to an address.
func (c *checker) castOperand(e ast.Expr, t *symtab.Type, want context) operand.Info {
	x := c.meaning(e, want)
	isProcedural := x.Type.Kind == symtab.Routine && !x.Is(operand.NamesType|operand.NamesRoutine)
	wantsAddress := t.Kind == symtab.Pointer || t.Kind == symtab.Routine
	staysUncalled := wantsAddress || !types.IsBareFunction(x.Type)
	if isProcedural && staysUncalled {
		return x
	}
	want.typ = t
	return c.toValue(e, x, want)
}

// resultOfCast returns x as a value of type t. A variable stays one if the cast takes its bytes, or the first of them.
func (c *checker) resultOfCast(t *symtab.Type, x operand.Info) operand.Info {
	areOrdinal := t.IsOrdinal() && x.Type.IsOrdinal()
	takesFirstBytes := areOrdinal && size.Of(t) < size.Of(x.Type)
	staysInPlace := takesFirstBytes || c.compat.HaveOneSize(t, x.Type)
	wrapped := constant.Wrap(x.Bits, t.Size, size.IsSigned(t))
	switch {
	case x.Is(operand.Known) && areOrdinal && t.Contains(x.Bits):
		return operand.Ordinal(t, x.Bits)
	case x.Is(operand.Known) && areOrdinal && t.Kind == symtab.Integer && t.Contains(wrapped):
		return operand.Ordinal(t, wrapped)
	case x.Is(operand.Variable) && staysInPlace:
		c.alias(x) // its value can no longer be followed by its type
		return operand.Info{Type: t, Symbol: x.Symbol, Traits: x.Traits & (operand.Variable | operand.ReadOnly)}
	}
	return operand.ConstantIf(t, x.Traits)
}

// createdArray returns t if e is "t.create" and t is a dynamic array type, and else nil.
func (c *checker) createdArray(e ast.Expr) *symtab.Type {
	if selector, ok := e.(*ast.Selector); ok && c.names.Text(selector.Field.Name) == "create" {
		if id, ok := selector.X.(*ast.Ident); ok && c.namesType(id) && types.IsDynamicArray(c.lookup(id).Type) {
			return c.name(id, anyValue).Type
		}
	}
	return nil
}

// arrayOf checks the arguments of "t.create", which become the elements of an array.
func (c *checker) arrayOf(array *symtab.Type, elems []ast.Expr) operand.Info {
	for _, e := range elems {
		if x := c.expr(e, wanting(array.Elem)); !c.compat.Assignable(array.Elem, x.Type) {
			c.report(problem.CannotHold.At(e, x.Type, array))
		}
	}
	return operand.OfType(array)
}
