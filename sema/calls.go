package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// callStatement checks a procedure statement (6.8.2.3).
func (c *checker) callStatement(s *ast.CallStmt) {
	k := operand.Call{Whole: s.X, Name: s.X}
	if e, hasArguments := s.X.(*ast.Call); hasArguments {
		k.Name, k.Args = e.Fun, e.Args
	}
	if c.isForeignReturn(k.Name) {
		c.foreignReturn(k, s)
		return
	}
	k.Routine = c.meaning(k.Name, context{role: operand.ProcedureRole})
	result := c.procedureCall(k)
	if k.Whole != k.Name {
		c.record(k.Whole, result)
	}
	c.checkCallWord(s, k.Name)
}

// callExpr checks "name(arguments)" in an expression.
func (c *checker) callExpr(e *ast.Call, want context) operand.Info {
	if array := c.createdArray(e.Fun); array != nil {
		return c.arrayOf(array, e.Args)
	}
	x := c.meaning(e.Fun, context{role: operand.FunctionRole, purpose: want.purpose})
	hasElements := x.Type.Kind == symtab.Array || x.Type.Kind == symtab.String
	switch {
	case x.Is(operand.NamesType) && !x.IsInvalid():
		return c.cast(e, x.Type, want)
	case x.Is(operand.Variable) && hasElements && e.Args != nil:
		c.report(problem.WrongBrackets{Whole: e, Name: e.Fun})
		return c.elements(x, e.Fun, e.Args, want)
	}
	return c.functionValue(operand.Call{Whole: e, Name: e.Fun, Routine: x, Args: e.Args})
}

// functionValue checks a call that must give a value (6.7.3).
func (c *checker) functionValue(k operand.Call) operand.Info {
	if !c.checkCallable(k, problem.AFunction) {
		return operand.Invalid()
	}
	if routine := k.Named(); routine != nil && routine.Role() == ast.Constructor {
		c.invoke(k)
		return operand.OfType(symtab.BooleanType) // which is false after 'fail'
	}
	var x operand.Info
	if mayHaveResult(k) {
		x = c.invoke(k)
	} else {
		c.unchecked(k.Args)
	}
	if x.Type == nil {
		c.report(problem.NoResult{Call: k})
		return operand.Invalid()
	}
	return x
}

// mayHaveResult reports whether the call is of a function, or its arguments may yet show that it is.
func mayHaveResult(k operand.Call) bool {
	isOverloaded := k.Named() != nil && k.Named().Overload != nil
	return k.Routine.Type.Result != nil || isOverloaded || k.IsOf(symtab.New)
}

// procedureCall checks a call that stands as a statement. The standard allows only a procedure there.
func (c *checker) procedureCall(k operand.Call) operand.Info {
	if !c.checkCallable(k, problem.AProcedure) {
		return operand.Invalid()
	}
	if routine := k.Named(); routine != nil && routine.Kind == symtab.Function && !c.mayDropResult(routine, k.Name) {
		c.unchecked(k.Args)
		c.report(problem.LostResult{Call: k})
		return operand.Invalid()
	}
	reported := len(c.problems.Diagnostics)
	switch x := c.invoke(k); {
	case x.Type != nil:
		return x
	case c.problems.Diagnostics[reported:].Count(diag.Error) > 0:
		return operand.Invalid()
	}
	return operand.OfType(symtab.NoValueType)
}

// checkCallable reports whether a call is of a routine, and checks the rest of it if not.
func (c *checker) checkCallable(k operand.Call, wanted problem.Kind) bool {
	if k.Routine.Type.Kind == symtab.Routine && !k.Routine.Is(operand.NamesType) {
		return true
	}
	c.unchecked(k.Args)
	c.report(problem.NotCallable{Call: k, Wanted: wanted})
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
func (c *checker) invoke(k operand.Call) operand.Info {
	routine := k.Named()
	if routine == nil {
		return c.ordinaryCall(k)
	}
	if routine.Is(symtab.MayNotReturn) {
		c.mayNotReturn()
	}
	c.checkRecursion(k)
	c.checkParentheses(k)
	if routine.Member != nil {
		c.checkMethodCall(k)
	}
	switch {
	case types.HasOwnRules(routine):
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
func (c *checker) ordinaryCall(k operand.Call) operand.Info {
	signature := k.Routine.Type
	if signature.Form == symtab.Variadic {
		k.Args = c.withoutFurtherArguments(k.Args, len(signature.Params))
	}
	if !c.checkCount(k, types.RequiredArguments(signature), len(signature.Params)) {
		return resultOfFailure(signature)
	}
	var room [8]operand.Info // most calls need no other memory
	args := room[:0]
	for i, e := range k.Args {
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
func (c *checker) checkCount(k operand.Call, least, most int) bool {
	if least <= len(k.Args) && len(k.Args) <= most {
		return true
	}
	c.unchecked(k.Args)
	if !c.excuseMismatch(k) {
		c.report(problem.ArgumentCount{Call: k, Least: least, Most: most})
	}
	return false
}

// resultOfFailure returns what a wrong call gives: nothing for a procedure, and the
// invalid type for a function.
func resultOfFailure(signature *symtab.Type) operand.Info {
	if signature.Result == nil {
		return operand.Info{}
	}
	return operand.Invalid()
}

// apply passes checked arguments, of which there are as many as needed, to a routine.
func (c *checker) apply(k operand.Call, args []operand.Info) operand.Info {
	mismatches := c.passArguments(k, args)
	if mismatches != nil && c.excuseMismatch(k) {
		return operand.Invalid()
	}
	if mismatches != nil { // The copy lets the arguments of a right call stay on the stack.
		c.report(problem.Arguments{Call: k, Values: slices.Clone(args), Mismatches: mismatches})
	}
	if mismatches == nil && !slices.ContainsFunc(args, operand.Info.IsInvalid) {
		return c.resultOfCall(k, args)
	}
	if k.Routine.Type.Result == types.SameAsArgument {
		return operand.Invalid()
	}
	return operand.OfType(k.Routine.Type.Result)
}

// passArguments notes what a call does to its arguments, and returns those that do not suit their parameters.
func (c *checker) passArguments(k operand.Call, args []operand.Info) (mismatches []problem.Mismatch) {
	for i, x := range args {
		p := k.Routine.Type.Params[i]
		fault := c.judgeArgument(k, args, i)
		if types.IsByReference(p) && leavesVariable(fault) && !types.EitherIsInvalid(x.Type, p.Type) {
			c.noteChange(k.Args[i], x)
		}
		if fault == problem.RightArgument {
			c.checkConstantFits(k.Args[i], x, p.Type)
			c.warnOfEitherString(p, k.Args[i], x.Type)
			continue
		}
		mismatches = append(mismatches, problem.Mismatch{Argument: i, Fault: fault})
		if c.seemsShifted(k.Routine.Type, args, i) {
			break
		}
	}
	return mismatches
}

// leavesVariable reports whether an argument is still a variable that its routine may change.
func leavesVariable(fault problem.ArgumentFault) bool {
	return fault != problem.WrongType && fault != problem.NoVariable && fault != problem.ReadOnlyVariable
}

// resultOfCall returns what a right call gives. That of a function such as 'ord' is
// constant if its arguments are.
func (c *checker) resultOfCall(k operand.Call, args []operand.Info) operand.Info {
	t := k.Routine.Type.Result
	if t == types.SameAsArgument {
		t = args[0].Type.Base()
	}
	function := k.Named()
	if function == nil || !function.Is(symtab.Pure) {
		return operand.OfType(t)
	}
	if function.Builtin == symtab.Pi {
		return c.foldFunction(symtab.Pi, k.Whole, operand.Ordinal(symtab.IntegerType, 0), t)
	}
	all := operand.Constant
	for _, x := range args {
		all &= x.Traits
	}
	switch {
	case len(args) > 0 && all.Is(operand.Constant) && args[0].Is(operand.Known):
		return c.foldFunction(function.Builtin, k.Whole, args[0], t)
	case function.Builtin == symtab.Length && types.IsFixedArray(args[0].Type):
		return operand.Ordinal(t, types.Count(args[0].Type.Index))
	case t == symtab.IntegerType && !all.Is(operand.Constant):
		return operand.OfType(c.operators.WidthOfFunction(function.Builtin, args[0].Type))
	}
	return operand.ConstantIf(t, all)
}
