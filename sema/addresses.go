package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// The modes differ most in how a routine becomes a value. Free Pascal writes '@'
// before a routine, and never calls a procedural variable unasked. Turbo Pascal
// writes the routine bare, and keeps '@' for an address that has no type.

// address checks "@x".
func (c *checker) address(e *ast.Unary) operand {
	x := c.raw(ast.Unparen(e.X))
	switch {
	case x.is(namesRoutine) && x.symbol.Builtin != symtab.NotBuiltin && x.symbol.Builtin != symtab.Halt && x.symbol.Builtin != symtab.Close:
		c.errorf(diag.NotAVariable, e.X, "%s is built into the compiler, so it has no address", c.quote(e.X)).
			WithHelp("declare a %s of your own that calls it", x.symbol.Kind)
		return invalid()
	case x.is(namesRoutine) && !c.has(lexer.ProceduralVariableValues):
		return constantIf(pointerType, constant)
	case x.is(namesRoutine):
		return operand{typ: x.typ, symbol: x.symbol, traits: constant | routineAddress}
	case x.is(variable) && x.typ.Kind == symtab.Routine && c.has(lexer.BareRoutineValues):
		c.alias(x) // this is the variable itself, seen as a pointer
		return operand{typ: pointerType, symbol: x.symbol, traits: x.traits&(variable|readOnly) | constant}
	case x.is(variable):
		if c.alias(x); c.isOnHeap(e.X) {
			return valueOfType(c.pointerTo(x.typ, e))
		}
		return constantIf(c.pointerTo(x.typ, e), constant)
	case x.typ.Kind == symtab.Char && x.symbol != nil, x.typ.Kind == symtab.String && x.is(constant) && x.symbol != nil:
		return valueOfType(pointerType)
	}
	c.notAVariable(e.X, x, "take the address of")
	return invalid()
}

// pointerTo returns the type of the address of a variable. Only under {$T+} is that
// a pointer to the variable's type. The address of an array serves for its first element too.
func (c *checker) pointerTo(t *symtab.Type, at ast.Node) *symtab.Type {
	if !c.isOn(lexer.TypedAddresses, at) || t.Kind == symtab.Array || t == untyped {
		return pointerType
	}
	return &symtab.Type{Kind: symtab.Pointer, Elem: t, Size: pointerType.Size}
}

// addressOf checks 'addr', 'seg' and 'ofs', which take a routine as well as a variable.
func (c *checker) addressOf(k call) operand {
	if c.checkCount(k, 1, 1) {
		if x := c.raw(k.args[0]); x.is(variable) {
			c.alias(x)
		} else if !x.is(namesRoutine) {
			c.needsVariable(k, k.args[0])
		}
	}
	return constantIf(k.routine.typ.Result, constant)
}

// routineValue checks a routine, or its address, that is wanted as a value of type t.
func (c *checker) routineValue(e ast.Expr, x operand, t *symtab.Type) operand {
	if x.is(namesRoutine) && !c.has(lexer.BareRoutineValues) {
		c.reject(lexer.BareRoutineValues, e, "").WithHelp("write '@' before it; only the tp and delphi modes need none").
			WithFix(diag.Insert(e.Span().Start, "@"))
	}
	if !x.is(namesRoutine|routineAddress) || t.Kind != symtab.Routine {
		return x
	}
	for other, tried := x.symbol.Overload, 0; other != nil && tried < mostOverloads && !c.same(x.typ, t); other, tried = other.Overload, tried+1 {
		if c.same(other.Type, t) {
			if x.typ = other.Type; c.isOwn(other) {
				other.Flags |= symtab.UsedOutside
			}
		}
	}
	if isNested := c.isOwn(x.symbol) && x.symbol.Scope != c.Scope && x.symbol.Member == nil; isNested && !c.has(lexer.RoutineParameters) {
		c.errorf(diag.AssignmentMismatch, e, "%s is declared inside a routine, so it cannot be a procedural value", diag.Quote(x.symbol.Name)).
			WithRelated(x.symbol.Decl, "declared here").WithHelp("move it to the outermost level")
	}
	return x
}

// isOnHeap reports whether a variable is reached through a long string, a dynamic
// array or a pointer variable. Its address is then not known before the program runs.
func (c *checker) isOnHeap(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Index:
		t := c.TypeOf(e.X)
		return t.Form == symtab.Dynamic || t.Kind == symtab.Pointer || c.isOnHeap(e.X)
	case *ast.Selector:
		return c.TypeOf(e.X).Kind == symtab.Pointer || c.isOnHeap(e.X)
	case *ast.Deref:
		_, isCast := e.X.(*ast.Call) // as in "@pnode(nil)^.next", which is an offset
		return !isCast
	}
	return false
}
