package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// call is a use of a routine, with or without parentheses.
type call struct {
	whole, name ast.Expr
	routine     operand
	args        []ast.Expr
}

// named returns the routine that the call names, or nil if it goes through a variable.
func (k call) named() *symtab.Symbol {
	if !k.routine.is(namesRoutine) {
		return nil
	}
	return k.routine.symbol
}

// isOf reports whether the call is of one of the built-in routines.
func (k call) isOf(routine symtab.Builtin) bool {
	return k.named() != nil && k.named().Builtin == routine
}

// callStatement checks a procedure statement (6.8.2.3).
func (c *checker) callStatement(s *ast.CallStmt) {
	k := call{whole: s.X, name: s.X}
	if e, hasArguments := s.X.(*ast.Call); hasArguments {
		k.name, k.args = e.Fun, e.Args
	}
	if c.isForeignReturn(k.name) {
		c.reportForeignReturn(k, s)
		return
	}
	k.routine = c.meaning(k.name, context{role: procedureRole})
	result := c.procedureCall(k)
	if k.whole != k.name {
		c.record(k.whole, result)
	}
	c.checkCallWord(s, k.name)
}

// callExpr checks "name(arguments)" in an expression.
func (c *checker) callExpr(e *ast.Call, want context) operand {
	if array := c.createdArray(e.Fun); array != nil {
		return c.arrayOf(array, e.Args)
	}
	x := c.meaning(e.Fun, context{role: functionRole, purpose: want.purpose})
	hasElements := x.typ.Kind == symtab.Array || x.typ.Kind == symtab.String
	switch {
	case x.is(namesType) && !x.isInvalid():
		return c.cast(e, x.typ, want)
	case x.is(variable) && hasElements && e.Args != nil:
		c.wrongBrackets(e, e.Fun, lexer.LBracket, lexer.RBracket)
		return c.elements(x, e.Fun, e.Args, want)
	}
	return c.functionValue(call{whole: e, name: e.Fun, routine: x, args: e.Args})
}

// functionValue checks a call that must give a value (6.7.3).
func (c *checker) functionValue(k call) operand {
	if !c.checkCallable(k, "a function") {
		return invalid()
	}
	if routine := k.named(); routine != nil && routine.Role() == ast.Constructor {
		c.invoke(k)
		return valueOfType(symtab.BooleanType) // which is false after 'fail'
	}
	var x operand
	if k.mayHaveResult() {
		x = c.invoke(k)
	} else {
		c.unchecked(k.args)
	}
	if x.typ == nil {
		c.reportNoResult(k)
		return invalid()
	}
	return x
}

// mayHaveResult reports whether the call is of a function, or its arguments may yet show that it is.
func (k call) mayHaveResult() bool {
	isOverloaded := k.named() != nil && k.named().Overload != nil
	return k.routine.typ.Result != nil || isOverloaded || k.isOf(symtab.New)
}

// procedureCall checks a call that stands as a statement. The standard allows only a procedure there.
func (c *checker) procedureCall(k call) operand {
	if !c.checkCallable(k, "a procedure") {
		return invalid()
	}
	if routine := k.named(); routine != nil && routine.Kind == symtab.Function && !c.mayDropResult(routine, k.name) {
		c.unchecked(k.args)
		c.reportLostResult(k)
		return invalid()
	}
	if x := c.invoke(k); x.typ != nil {
		return x
	}
	return invalid()
}

// mayDropResult is Turbo Pascal's rule: a function can stand as a statement too.
func (c *checker) mayDropResult(function *symtab.Symbol, at ast.Node) bool {
	switch {
	case !c.has(feature.FunctionStatements):
		return false
	case function.Is(symtab.Pure): // the compiler works it out itself, so nothing would be left to do
		return function.Builtin == symtab.Odd
	case function.Is(symtab.Predeclared), function.Overload != nil:
		return true
	}
	return c.isOn(lexer.ExtendedSyntax, at)
}

// checkCallable reports whether a call is of a routine, and checks the rest of it if not.
func (c *checker) checkCallable(k call, wanted string) bool {
	if k.routine.typ.Kind == symtab.Routine && !k.routine.is(namesType) {
		return true
	}
	c.unchecked(k.args)
	c.reportNoRoutine(k, wanted)
	return false
}

// unchecked resolves the names in arguments that have no parameters to fit.
func (c *checker) unchecked(args []ast.Expr) {
	for _, arg := range args {
		if formatted, ok := arg.(*ast.Formatted); ok {
			c.fieldWidths(formatted, symtab.InvalidType)
			arg = formatted.X
		}
		c.alias(c.meaning(arg, anyValue)) // there is no telling what becomes of it
	}
}

// invoke checks the arguments of a call. The result has no type if it is a procedure's.
func (c *checker) invoke(k call) operand {
	routine := k.named()
	if routine == nil {
		return c.ordinaryCall(k)
	}
	if routine.Is(symtab.MayNotReturn) {
		c.mayNotReturn()
	}
	c.checkRecursion(k)
	if routine.Member != nil {
		c.checkMethodCall(k)
	}
	switch {
	case routine.Builtin != symtab.NotBuiltin:
		return c.builtin(k)
	case routine.Overload != nil:
		return c.overloaded(k)
	}
	return c.ordinaryCall(k)
}

// mayNotReturn notes that control can leave the current routine for good.
func (c *checker) mayNotReturn() {
	if owner := c.block.Owner; owner != nil {
		owner.Flags |= symtab.MayNotReturn
	}
}

// ordinaryCall checks a call by the routine's heading alone. 6.7.3: there is one
// argument for each parameter, and they are paired in order.
func (c *checker) ordinaryCall(k call) operand {
	signature := k.routine.typ
	if signature.Form == symtab.Variadic {
		k.args = c.withoutFurtherArguments(k.args, len(signature.Params))
	}
	if !c.checkCount(k, required(signature), len(signature.Params)) {
		return resultOfFailure(signature)
	}
	var room [8]operand // most calls need no other memory
	args := room[:0]
	for i, e := range k.args {
		args = append(args, c.expr(e, contextOfArgument(signature.Params[i])))
	}
	return c.apply(k, args)
}

// withoutFurtherArguments checks the arguments that a 'varargs' routine has no parameters for, and returns the rest.
func (c *checker) withoutFurtherArguments(args []ast.Expr, parameters int) []ast.Expr {
	if len(args) <= parameters {
		return args
	}
	for _, e := range args[parameters:] {
		c.expr(e, anyValue)
	}
	return args[:parameters]
}

// checkCount reports a call with too few or too many arguments.
func (c *checker) checkCount(k call, least, most int) bool {
	if least <= len(k.args) && len(k.args) <= most {
		return true
	}
	c.unchecked(k.args)
	if !c.excuseMismatch(k) {
		c.reportCount(k, least, most)
	}
	return false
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
	mismatches := c.passArguments(k, args)
	if mismatches != nil && c.excuseMismatch(k) {
		return invalid()
	}
	if mismatches != nil && !c.reportExchange(k, args, mismatches) {
		for _, m := range mismatches {
			c.reportMismatch(k, m, args[m.argument])
		}
	}
	if mismatches == nil && !slices.ContainsFunc(args, operand.isInvalid) {
		return c.resultOfCall(k, args)
	}
	if k.routine.typ.Result == sameAsArgument {
		return invalid()
	}
	return valueOfType(k.routine.typ.Result)
}

// passArguments notes what a call does to its arguments, and returns those that do not suit their parameters.
func (c *checker) passArguments(k call, args []operand) (mismatches []mismatch) {
	for i, x := range args {
		p := k.routine.typ.Params[i]
		fault := c.judgeArgument(k, args, i)
		if byReference(p) && fault.leavesVariable() && !eitherIsInvalid(x.typ, p.Type) {
			c.noteChange(k.args[i], x)
		}
		if fault == rightArgument {
			c.checkConstantFits(k.args[i], x, p.Type)
			c.warnOfEitherString(p, k.args[i], x.typ)
			continue
		}
		mismatches = append(mismatches, mismatch{i, fault})
		if c.seemsShifted(k.routine.typ, args, i) {
			break
		}
	}
	return mismatches
}

// leavesVariable reports whether an argument is still a variable that its routine may change.
func (fault argumentFault) leavesVariable() bool {
	return fault != wrongType && fault != noVariable && fault != readOnlyVariable
}

// seemsShifted reports whether a wrong argument is one too many, so that the next
// one is for its parameter. One message is then enough.
func (c *checker) seemsShifted(signature *symtab.Type, args []operand, i int) bool {
	if i+1 == len(args) || required(signature) == len(args) {
		return false
	}
	p := signature.Params[i]
	return !c.fits(p, args[i].typ) && c.fits(p, args[i+1].typ)
}

// excuseMismatch reports whether a call that does not fit its routine may be of another,
// from a unit that is not known. It then draws no error, but is not relied on either.
func (c *checker) excuseMismatch(k call) bool {
	routine := k.named()
	if routine == nil || !routine.Has(symtab.MayBeHidden) || routine.Builtin != symtab.NotBuiltin {
		return false
	}
	c.Repeats = append(c.Repeats, k.whole.Span())
	return true
}

// resultOfCall returns what a right call gives. That of a function such as 'ord' is
// constant if its arguments are.
func (c *checker) resultOfCall(k call, args []operand) operand {
	t := k.routine.typ.Result
	if t == sameAsArgument {
		t = args[0].typ.Base()
	}
	function := k.named()
	if function == nil || !function.Is(symtab.Pure) {
		return valueOfType(t)
	}
	all := constant
	for _, x := range args {
		all &= x.traits
	}
	switch {
	case len(args) > 0 && all.is(constant) && args[0].is(known):
		return c.foldFunction(function.Builtin, k.whole, args[0], t)
	case function.Builtin == symtab.Length && isFixedArray(args[0].typ):
		return ordinal(t, count(args[0].typ.Index))
	}
	return constantIf(t, all)
}
