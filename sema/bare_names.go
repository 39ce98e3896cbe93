package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Pascal writes no parentheses after a function that has no parameters. So the bare name
// 'f' may be a call of f, the routine f itself, or inside f the variable that holds its
// result. This file decides which.

// toValue turns what an expression stands for into the value that its place gets.
// 6.7.3: to the standard, the name of a function is a call, unless it is the argument
// of a functional parameter.
func (c *checker) toValue(e ast.Expr, x operand.Info, want context) operand.Info {
	switch {
	case x.Is(operand.NamesRoutine|operand.NamesType) && want.isUnknown():
		return operand.Invalid()
	case x.Is(operand.NamesType | operand.NamesUnit):
		c.report(problem.NoValue{Expr: e, Value: x})
		return operand.Invalid()
	case c.standsForItself(x, want):
		c.isCalled[e] = false
		return c.routineValue(e, x, want.typ)
	case c.standsForItsCode(x, want):
		c.isCalled[e] = false
		return operand.Elsewhere(types.Untyped)
	}
	if c.mayStandForResult(want) {
		if result, ok := c.resultNamedBy(e, x); ok {
			return result
		}
	}
	switch {
	case x.Is(operand.NamesRoutine):
	case c.isCalledUnasked(x):
		c.isCalled[e] = true
	default:
		return x
	}
	return c.record(e, c.functionValue(operand.Call{Whole: e, Name: e, Routine: x}))
}

// standsForItself reports whether a routine, or a procedural variable, is the value that a place gets.
// It is called instead if what it returns is more likely to be wanted.
func (c *checker) standsForItself(x operand.Info, want context) bool {
	if !want.takesRoutine() || x.Type.Kind != symtab.Routine {
		return false
	}
	result := x.Type.Result
	switch {
	case x.Is(operand.RoutineAddress), result == nil:
		return true
	case c.lacksAt(x) && types.IsReference(result):
		return false
	case want.typ.Result != nil && want.typ.Result.Kind == symtab.Pointer:
		return true // the place is for just such a function
	}
	return !c.compat.Same(result, want.typ) && result.Kind != symtab.Pointer
}

// mayStandForResult reports whether a function's name, inside the function, is the
// variable that holds its result. To the standard it is so only as the whole of the
// left side of an assignment, which target deals with.
func (c *checker) mayStandForResult(want context) bool {
	assignsToPart := want.purpose == assigning && c.has(feature.ResultParts)
	return c.has(feature.FunctionNameVariable) || assignsToPart
}

// resultNamedBy returns the result of a function that is named inside itself.
func (c *checker) resultNamedBy(e ast.Expr, x operand.Info) (result operand.Info, ok bool) {
	id, isName := e.(*ast.Ident)
	if !isName || !x.Is(operand.NamesRoutine) {
		return result, false
	}
	b := c.block.Enclosing(id.Name, x.Symbol)
	if b == nil || b.Result == nil {
		return result, false
	}
	c.symbols[id.ID] = b.Result
	return operand.Info{Type: b.Result.Type, Symbol: b.Result, Traits: operand.Variable | operand.Entire}, true
}
