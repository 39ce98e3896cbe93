package sema

import (
	"fmt"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// call is a use of a routine, with or without parentheses.
type call struct {
	whole, name ast.Expr
	routine     operand
	args        []ast.Expr
}

// callStatement checks a procedure statement (6.8.2.3).
func (c *checker) callStatement(s *ast.CallStmt) {
	name := s.X
	e, hasArguments := s.X.(*ast.Call)
	if hasArguments {
		name = e.Fun
	}
	if id, ok := name.(*ast.Ident); ok && c.foreignReturn(id, s) {
		return
	}
	c.expect(name, procedureRole, nil)
	if hasArguments {
		c.recordAt(e.ID, c.callExpr(e, false))
	} else {
		c.procedureCall(call{whole: name, name: name, routine: c.raw(name)})
	}
	if !c.has(lexer.BareCalls) {
		c.checkCallWord(s, name)
	}
}

// foreignReturn reports "return" or "return(x)", if the program declares no such name.
func (c *checker) foreignReturn(id *ast.Ident, s *ast.CallStmt) bool {
	if c.names.Text(id.Name) != "return" || c.lookup(id) != nil || c.mayComeFromElsewhere(id) {
		return false
	}
	d := c.errorf(diag.ForeignStatement, id, "Pascal has no 'return'")
	if e, ok := s.X.(*ast.Call); ok && c.block.Result != nil {
		c.unchecked(e.Args)
		c.block.resultSet = true
		list := c.block.Block.Body.List
		d.WithHelp("assign the result to the function's name: '%s := ...'", c.block.Owner.Name).
			WithFix(c.source.Replace(id.Span(), c.block.Owner.Name+" := "))
		d.Fix.Safe = list[len(list)-1] == s && len(e.Args) == 1 // assigning does not leave the function
	} else if c.loose() {
		d.WithHelp("write 'exit' to leave a routine").WithSuggestion(diag.Edit{Span: id.Span(), Text: "exit"})
	}
	return true
}

// callExpr checks "name(arguments)", in an expression or as a statement.
func (c *checker) callExpr(e *ast.Call, needsValue bool) operand {
	if array := c.createdArray(e.Fun); array != nil {
		return c.arrayOf(array, e.Args)
	}
	if needsValue {
		c.expect(e.Fun, functionRole, nil)
	}
	x := c.raw(e.Fun)
	switch t := x.typ; {
	case !needsValue:
		return c.procedureCall(call{whole: e, name: e.Fun, routine: x, args: e.Args})
	case x.is(namesType) && !x.isInvalid():
		return c.cast(e, t)
	case (t.Kind == symtab.Array || t.Kind == symtab.String) && x.is(variable) && e.Args != nil:
		c.wrongBrackets(e, e.Fun, "%s is not a function, so its index goes in [ ], not ( )", "[", "]")
		return c.elements(x, e.Fun, e.Args)
	}
	return c.functionValue(call{whole: e, name: e.Fun, routine: x, args: e.Args})
}

// functionValue checks a call that must give a value (6.7.3).
func (c *checker) functionValue(k call) operand {
	if !c.callable(k, "a function") {
		return invalid()
	}
	symbol := k.routine.symbol
	if k.routine.is(namesRoutine) && symbol.Role() == ast.Constructor { // it is false after 'fail'
		c.invoke(k)
		return valueOfType(symtab.BooleanType)
	}
	if k.routine.typ.Result == nil && !(k.routine.is(namesRoutine) && (symbol.Overload != nil || symbol.Builtin == symtab.New)) {
		c.unchecked(k.args)
		return c.noValue(k)
	}
	x := c.invoke(k)
	if x.typ == nil {
		return c.noValue(k)
	}
	return x
}

// noValue reports a procedure that stands where a value is needed.
func (c *checker) noValue(k call) operand {
	d := c.errorf(diag.WrongKind, k.name, "%s is a procedure, so it has no value", c.quote(k.name)).
		WithHelp("call it as a statement of its own, or make it a function")
	if symbol := k.routine.symbol; symbol != nil && symbol.Is(symtab.Predeclared) {
		d.WithHelp("call it as a statement of its own: %s", symbol)
	} else if symbol != nil {
		d.WithRelated(symbol.Decl, "declared here")
	}
	return invalid()
}

// procedureCall checks a call that stands as a statement. The standard allows only a
// procedure there. Turbo Pascal allows a function too, unless the compiler works it
// out itself.
func (c *checker) procedureCall(k call) operand {
	if !c.callable(k, "a procedure") {
		return invalid()
	}
	symbol := k.routine.symbol
	if k.routine.is(namesRoutine) && symbol.Kind == symtab.Function &&
		(!c.has(lexer.FunctionStatements) || !c.isOn(lexer.ExtendedSyntax, k.name) && !symbol.Is(symtab.Predeclared) && symbol.Overload == nil || symbol.Is(symtab.Pure) && symbol.Builtin != symtab.Odd) {
		c.unchecked(k.args)
		c.wrongKind(k.name, symbol, "a procedure").WithHelp("use its result, as in 'x := %s'", c.text(k.name)+argumentDots(k))
		return invalid()
	}
	if x := c.invoke(k); x.typ != nil {
		return x
	}
	return invalid()
}

func argumentDots(k call) string {
	if k.args == nil {
		return ""
	}
	return "(...)"
}

// callable reports whether a call is of a routine, and checks the rest of it if not.
func (c *checker) callable(k call, wanted string) bool {
	x := k.routine
	if x.typ.Kind == symtab.Routine && !x.is(namesType) {
		return true
	}
	c.unchecked(k.args)
	id, isName := k.name.(*ast.Ident)
	switch {
	case x.isInvalid() && !x.is(namesUnit):
	case isName && c.SymbolOf(id) != nil:
		d := c.wrongKind(id, c.SymbolOf(id), wanted)
		if k.args == nil && x.is(variable) {
			d.WithHelp("to give it a value, write '%s := ...'", c.text(id))
		} else if len(k.args) == 1 && x.typ.IsNumeric() {
			d.WithHelp("to multiply, write '*' before the '('")
		}
	default:
		c.errorf(diag.WrongKind, k.name, "%s is %s, not %s", c.quote(k.name), describe(x.typ), wanted)
	}
	return false
}

// unchecked resolves the names in arguments that have no parameters to fit.
func (c *checker) unchecked(args []ast.Expr) {
	for _, arg := range args {
		if formatted, ok := arg.(*ast.Formatted); ok {
			c.fieldWidths(formatted, symtab.InvalidType)
			arg = formatted.X
		}
		c.alias(c.raw(arg)) // there is no telling what becomes of it
	}
}

// invoke checks the arguments of a call. The result has no type if it is a procedure's.
func (c *checker) invoke(k call) operand {
	if !k.routine.is(namesRoutine) {
		return c.ordinaryCall(k)
	}
	symbol := k.routine.symbol
	if symbol.Is(symtab.MayNotReturn) {
		c.mayNotReturn()
	}
	if id, ok := k.name.(*ast.Ident); ok && !c.has(lexer.Recursion) && c.enclosing(id.Name, symbol) != nil {
		c.reject(lexer.Recursion, id, "").WithLabel("%s is called inside itself", c.quote(id))
	}
	if symbol.Member != nil {
		c.checkMethodCall(k)
	}
	if symbol.Builtin != symtab.NotBuiltin {
		return c.builtin(k)
	}
	var x operand
	reported := len(c.diagnostics)
	if symbol.Overload != nil {
		x = c.overloaded(k)
	} else {
		x = c.ordinaryCall(k)
	}
	if c.replaceable[symbol] && c.retractMismatches(reported, k) {
		return invalid()
	}
	return x
}

// retractMismatches takes back what has been said since a moment about how a
// call's arguments fit. An unknown unit may have another routine of the name.
func (c *checker) retractMismatches(since int, k call) (retracted bool) {
	kept := slices.DeleteFunc(c.diagnostics[since:], func(d *diag.Diagnostic) bool {
		isOwn := d.Span == k.whole.Span() || slices.ContainsFunc(k.args, func(e ast.Expr) bool { return e.Span() == d.Span })
		return isOwn && (d.Code == diag.ArgumentCount || d.Code == diag.ArgumentMismatch || d.Code == diag.NoMatchingOverload || d.Code == diag.NotAVariable)
	})
	if retracted = since+len(kept) < len(c.diagnostics); retracted {
		c.diagnostics, c.Repeats = c.diagnostics[:since+len(kept)], append(c.Repeats, k.whole.Span())
	}
	return retracted
}

// mayNotReturn notes that control can leave the current routine for good.
func (c *checker) mayNotReturn() {
	if owner := c.block.Owner; owner != nil {
		owner.Flags |= symtab.MayNotReturn
	}
}

// ordinaryCall checks a call by the routine's heading alone. 6.7.3: arguments and
// parameters are paired in order.
func (c *checker) ordinaryCall(k call) operand {
	signature := k.routine.typ
	if signature.Form == symtab.Variadic && len(k.args) > len(signature.Params) {
		for _, e := range k.args[len(signature.Params):] {
			c.expr(e)
		}
		k.args = k.args[:len(signature.Params)]
	}
	if !c.checkCount(k, required(signature), len(signature.Params)) {
		return resultOfFailure(signature)
	}
	var room [8]operand
	args := room[:0]
	for i, e := range k.args {
		c.expectArgument(e, signature.Params[i])
		args = append(args, c.exprFor(e, signature.Params[i].Type))
	}
	return c.apply(k, args)
}

// resultOfFailure returns what a wrong call gives: nothing for a procedure, and the
// invalid type for a function.
func resultOfFailure(signature *symtab.Type) operand {
	if signature.Result == nil {
		return operand{}
	}
	return invalid()
}

// apply passes checked arguments, of which there are as many as needed, to a routine.
func (c *checker) apply(k call, args []operand) operand {
	signature, all := k.routine.typ, constant
	for i, x := range args {
		if !c.argument(k, i, args) || x.isInvalid() {
			all = 0
			if signature.Result == sameAsArgument {
				return invalid()
			} else if c.seemsShifted(signature, i, args) {
				break
			}
		}
		all &= x.traits
	}
	t := signature.Result
	if t == sameAsArgument {
		t = args[0].typ.Base()
	}
	switch {
	case !k.routine.is(namesRoutine) || !k.routine.symbol.Is(symtab.Pure):
		return valueOfType(t)
	case len(args) > 0 && all.is(constant) && args[0].is(known):
		return c.foldFunction(k.routine.symbol.Builtin, k.whole, args[0], t)
	case k.routine.symbol.Builtin == symtab.Length && args[0].typ.Kind == symtab.Array && args[0].typ.Form == symtab.Plain:
		return ordinal(t, count(args[0].typ.Index))
	}
	return constantIf(t, all)
}

// checkCount reports a call with too few or too many arguments.
func (c *checker) checkCount(k call, least, most int) bool {
	given := len(k.args)
	if least <= given && given <= most {
		return true
	}
	c.unchecked(k.args)
	wanted := plural(least, "argument")
	if given > most && least < most {
		wanted = "at most " + plural(most, "argument")
	} else if least < most {
		wanted = "at least " + wanted
	}
	found := fmt.Sprint(given)
	if given == 0 {
		found = "none"
	}
	d := c.errorf(diag.ArgumentCount, k.whole, "%s takes %s, but is given %s", c.quote(k.name), wanted, found)
	if symbol := k.routine.symbol; symbol != nil && k.routine.is(namesRoutine) {
		d.WithRelated(symbol.Decl, "declared here")
		if !symbol.Is(symtab.Predeclared) {
			d.WithHelp("its heading is: %s", symbol)
		}
	}
	return false
}

// seemsShifted reports whether a wrong argument is one too many, so that the next
// one is for its parameter. One message is then enough.
func (c *checker) seemsShifted(signature *symtab.Type, i int, args []operand) bool {
	return i+1 < len(args) && !args[i].isInvalid() && !c.fits(signature.Params[i], args[i].typ) &&
		c.fits(signature.Params[i], args[i+1].typ) && required(signature) < len(args)
}
