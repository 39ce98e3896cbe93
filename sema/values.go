package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// Pascal writes no parentheses after a function that has no parameters. So the bare name
// 'f' may be a call of f, the routine f itself, or inside f the variable that holds its
// result. This file decides which.

// toValue turns what an expression stands for into the value that its place gets.
// 6.7.3: to the standard, the name of a function is a call, unless it is the argument
// of a functional parameter.
func (c *checker) toValue(e ast.Expr, x operand, want context) operand {
	switch {
	case x.is(namesRoutine|namesType) && want.isUnknown():
		return invalid()
	case x.is(namesType | namesUnit):
		c.reportNoValue(e, x)
		return invalid()
	case c.standsForItself(x, want):
		return c.routineValue(e, x, want.typ)
	case c.standsForItsCode(x, want):
		return elsewhere(untyped)
	}
	if c.mayStandForResult(want) {
		if result, ok := c.resultNamedBy(e, x); ok {
			return result
		}
	}
	if x.is(namesRoutine) || c.isCalledUnasked(x) {
		return c.record(e, c.functionValue(call{whole: e, name: e, routine: x}))
	}
	return x
}

// standsForItself reports whether a routine, or a procedural variable, is the value that a place gets.
// It is called instead if what it returns is more likely to be wanted.
func (c *checker) standsForItself(x operand, want context) bool {
	if !want.takesRoutine() || x.typ.Kind != symtab.Routine {
		return false
	}
	result := x.typ.Result
	switch {
	case x.is(routineAddress), result == nil:
		return true
	case c.lacksAt(x) && isReference(result):
		return false
	case want.typ.Result != nil && want.typ.Result.Kind == symtab.Pointer:
		return true // the place is for just such a function
	}
	return !c.same(result, want.typ) && result.Kind != symtab.Pointer
}

// standsForItsCode reports whether a procedure goes to a parameter that has no type.
// Turbo Pascal then passes the memory that holds the procedure's machine code.
func (c *checker) standsForItsCode(x operand, want context) bool {
	if want.typ != untyped || c.has(feature.TypedRoutineAddresses) {
		return false
	}
	return x.is(namesRoutine) && x.typ.Result == nil && x.symbol.Overload == nil
}

// mayStandForResult reports whether a function's name, inside the function, is the
// variable that holds its result. To the standard it is so only as the whole of the
// left side of an assignment, which target deals with.
func (c *checker) mayStandForResult(want context) bool {
	assignsToPart := want.purpose == assigning && c.has(feature.ResultParts)
	return c.has(feature.FunctionNameVariable) || assignsToPart
}

// resultNamedBy returns the result of a function that is named inside itself.
func (c *checker) resultNamedBy(e ast.Expr, x operand) (result operand, ok bool) {
	id, isName := e.(*ast.Ident)
	if !isName || !x.is(namesRoutine) {
		return result, false
	}
	b := c.enclosing(id.Name, x.symbol)
	if b == nil || b.Result == nil {
		return result, false
	}
	c.symbols[id.ID] = b.Result
	return operand{typ: b.Result.Type, symbol: b.Result, traits: variable | entire}, true
}

// isCalledUnasked reports whether a variable holds a function that Turbo Pascal calls without parentheses.
func (c *checker) isCalledUnasked(x operand) bool {
	return x.is(variable) && isBareFunction(x.typ) && c.has(feature.CalledVariables)
}

// reportNoValue reports the name of a type or a unit where a value is needed.
func (c *checker) reportNoValue(e ast.Expr, x operand) {
	switch {
	case x.is(namesUnit):
		c.wrongKind(e, x.symbol, "a value")
	case x.isInvalid():
	case x.symbol.Is(symtab.Imported):
		c.wrongKind(e, x.symbol, "a value")
	default:
		c.typeAsVariable(e, x.symbol)
	}
}
