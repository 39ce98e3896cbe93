package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// The modes differ most in how a routine becomes a value. Free Pascal writes '@'
// before a routine, and never calls a procedural variable unasked. Turbo Pascal
// writes the routine bare, and keeps '@' for an address that has no type.

// address checks "@x".
func (c *checker) address(e *ast.Unary, want context) operand {
	x := c.meaning(ast.Unparen(e.X), want.part())
	switch {
	case x.is(namesRoutine):
		return c.addressOfRoutine(e, x)
	case x.is(variable):
		return c.addressOfVariable(e, x)
	case isStoredText(x):
		return valueOfType(pointerType)
	}
	c.notAVariable(e.X, x, "take the address of")
	return invalid()
}

func (c *checker) addressOfRoutine(e *ast.Unary, x operand) operand {
	switch x.symbol.Builtin {
	case symtab.NotBuiltin, symtab.Halt, symtab.Close: // these are routines like any other
	default:
		c.errorf(diag.NotAVariable, e.X, "%s is built into the compiler, so it has no address", c.quote(e.X)).
			WithHelp("declare a %s of your own that calls it", x.symbol.Kind)
		return invalid()
	}
	if c.has(feature.TypedRoutineAddresses) {
		return operand{typ: x.typ, symbol: x.symbol, traits: constant | routineAddress}
	}
	return constantIf(pointerType, constant)
}

func (c *checker) addressOfVariable(e *ast.Unary, x operand) operand {
	c.alias(x)
	switch {
	case x.typ.Kind == symtab.Routine && c.has(feature.CalledVariables):
		// Its bare name would call it, so this is the variable itself, seen as a pointer.
		return operand{typ: pointerType, symbol: x.symbol, traits: x.traits&(variable|readOnly) | constant}
	case c.isOnHeap(e.X):
		return valueOfType(c.pointerTo(x.typ, e))
	}
	return constantIf(c.pointerTo(x.typ, e), constant)
}

// isStoredText reports whether x is text that has a place in memory, though it is no variable.
func isStoredText(x operand) bool {
	isConstantString := x.typ.Kind == symtab.String && x.is(constant)
	isText := isConstantString || x.typ.Kind == symtab.Char
	return isText && x.symbol != nil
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
		if x := c.meaning(k.args[0], anyValue); x.is(variable) {
			c.alias(x)
		} else if !x.is(namesRoutine) {
			c.needsVariable(k, k.args[0])
		}
	}
	return constantIf(k.routine.typ.Result, constant)
}

// routineValue checks a routine, or its address, that is wanted as a value of type t.
func (c *checker) routineValue(e ast.Expr, x operand, t *symtab.Type) operand {
	if c.lacksAt(x) {
		c.reject(feature.BareRoutineValues, e, "").WithHelp("write '@' before it; only the tp and delphi modes need none").
			WithFix(diag.Insert(e.Span().Start, c.rules.Code("@")))
	}
	if !x.is(namesRoutine|routineAddress) || t.Kind != symtab.Routine {
		return x
	}
	if chosen := c.overloadOfType(x.symbol, t); chosen != nil && chosen != x.symbol {
		x.typ = chosen.Type
		if c.isOwn(chosen) {
			chosen.Flags |= symtab.UsedOutside
		}
	}
	isNested := c.isOwn(x.symbol) && x.symbol.Scope != c.Scope && x.symbol.Member == nil
	if isNested && !c.has(feature.NestedRoutineValues) {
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

// lacksAt reports whether a routine's name needs an '@' before it to be a value. A
// procedural parameter needs none, since it holds such a value already.
func (c *checker) lacksAt(x operand) bool {
	return x.is(namesRoutine) && !c.has(feature.BareRoutineValues) && !x.symbol.Is(symtab.Formal)
}
