package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// The modes differ most in how a routine becomes a value. Free Pascal writes '@'
// before a routine, and never calls a procedural variable unasked. Turbo Pascal
// writes the routine bare, and keeps '@' for an address that has no type.

// address checks "@x".
func (c *checker) address(e *ast.Unary, want context) operand.Info {
	x := c.meaning(ast.Unparen(e.X), want.part())
	switch {
	case x.Is(operand.NamesRoutine):
		return c.addressOfRoutine(e, x)
	case x.Is(operand.Variable):
		return c.addressOfVariable(e, x)
	case isStoredText(x):
		return operand.OfType(types.Pointer)
	}
	c.report(problem.NotAVariable{Expr: e.X, Value: x, Attempt: problem.ToAddress})
	return operand.Invalid()
}

func (c *checker) addressOfRoutine(e *ast.Unary, x operand.Info) operand.Info {
	hasCode := x.Symbol.Builtin == symtab.Halt || x.Symbol.Builtin == symtab.Close
	if types.HasOwnRules(x.Symbol) && !hasCode {
		c.report(problem.AddressOfBuiltin.At(e.X, x.Symbol))
		return operand.Invalid()
	}
	if c.has(feature.TypedRoutineAddresses) {
		return operand.Info{Type: x.Type, Symbol: x.Symbol, Traits: operand.Constant | operand.RoutineAddress}
	}
	return operand.ConstantIf(types.Pointer, operand.Constant)
}

func (c *checker) addressOfVariable(e *ast.Unary, x operand.Info) operand.Info {
	c.alias(x)
	switch {
	case x.Type.Kind == symtab.Routine && c.has(feature.CalledVariables):
		// Its bare name would call it, so this is the variable itself, seen as a pointer.
		return operand.Info{Type: types.Pointer, Symbol: x.Symbol, Traits: x.Traits&(operand.Variable|operand.ReadOnly) | operand.Constant}
	case c.isOnHeap(e.X):
		return operand.OfType(c.pointerTo(x.Type, e))
	}
	return operand.ConstantIf(c.pointerTo(x.Type, e), operand.Constant)
}

// isStoredText reports whether x is text that has a place in memory, though it is no variable.
func isStoredText(x operand.Info) bool {
	isConstantString := x.Type.Kind == symtab.String && x.Is(operand.Constant)
	isText := isConstantString || x.Type.Kind == symtab.Char
	return isText && x.Symbol != nil
}

// pointerTo returns the type of the address of a variable. Only under {$T+} is that
// a pointer to the variable's type. The address of an array serves for its first element too.
func (c *checker) pointerTo(t *symtab.Type, at ast.Node) *symtab.Type {
	if !c.isOn(lexer.TypedAddresses, at) || t.Kind == symtab.Array || t == types.Untyped {
		return types.Pointer
	}
	return &symtab.Type{Kind: symtab.Pointer, Elem: t, Size: types.Pointer.Size}
}

// addressOf checks 'addr', 'seg' and 'ofs', which take a routine as well as a variable.
func (c *checker) addressOf(k operand.Call) operand.Info {
	if c.checkCount(k, 1, 1) {
		if x := c.meaning(k.Args[0], anyValue); x.Is(operand.Variable) {
			c.alias(x)
		} else if !x.Is(operand.NamesRoutine) {
			c.report(problem.NeedsVariable.At(k.Args[0], k.Name))
		}
	}
	return operand.ConstantIf(k.Routine.Type.Result, operand.Constant)
}

// routineValue checks a routine, or its address, that is wanted as a value of type t.
func (c *checker) routineValue(e ast.Expr, x operand.Info, t *symtab.Type) operand.Info {
	if c.lacksAt(x) {
		c.require(feature.BareRoutineValues, e)
	}
	if !x.Is(operand.NamesRoutine|operand.RoutineAddress) || t.Kind != symtab.Routine {
		return x
	}
	if chosen := overload.OfType(&c.compat, x.Symbol, t); chosen != nil && chosen != x.Symbol {
		x.Type = chosen.Type
		if c.isOwn(chosen) {
			chosen.Flags |= symtab.UsedOutside
		}
	}
	isNested := c.isOwn(x.Symbol) && x.Symbol.Scope != c.Scope && x.Symbol.Member == nil
	if isNested && !c.has(feature.NestedRoutineValues) {
		c.report(problem.NestedRoutineValue.At(e, x.Symbol))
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
func (c *checker) lacksAt(x operand.Info) bool {
	return x.Is(operand.NamesRoutine) && !c.has(feature.BareRoutineValues) && !x.Symbol.Is(symtab.Formal)
}

// standsForItsCode reports whether a procedure goes to a parameter that has no type.
// Turbo Pascal then passes the memory that holds the procedure's machine code.
func (c *checker) standsForItsCode(x operand.Info, want context) bool {
	if want.typ != types.Untyped || c.has(feature.TypedRoutineAddresses) {
		return false
	}
	return x.Is(operand.NamesRoutine) && x.Type.Result == nil && x.Symbol.Overload == nil
}

// isCalledUnasked reports whether a variable holds a function that Turbo Pascal calls without parentheses.
func (c *checker) isCalledUnasked(x operand.Info) bool {
	return x.Is(operand.Variable) && types.IsBareFunction(x.Type) && c.has(feature.CalledVariables)
}

// hasNoAddress reports whether an argument is a number or an address that is stored nowhere. A
// parameter without a type gets only the address of its argument, even if it is 'const'.
func (c *checker) hasNoAddress(e ast.Expr, x operand.Info) bool {
	switch e := ast.Unparen(e).(type) {
	case *ast.Unary:
		return e.Op == lexer.At
	case *ast.Call:
		cast, isName := e.Fun.(*ast.Ident)
		return isName && len(e.Args) == 1 && c.namesType(cast) && isNilOrAddress(e.Args[0])
	}
	return x.Is(operand.Constant) && x.Type.IsNumeric()
}
