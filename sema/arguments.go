package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file says which arguments a parameter takes.

// judgeArgument says whether argument i of a call suits its parameter (6.6.3).
func (c *checker) judgeArgument(k operand.Call, args []operand.Info, i int) problem.ArgumentFault {
	p, x := k.Routine.Type.Params[i], args[i]
	switch {
	case types.EitherIsInvalid(x.Type, p.Type):
		return problem.RightArgument
	case p.Is(symtab.Formal):
		return c.judgeRoutine(p, x)
	case types.IsByReference(p) && !x.Is(operand.Variable) && c.compat.Assignable(p.Type, x.Type):
		return problem.NoVariable // its type is not what is wrong
	case !c.compat.Fits(p, x.Type):
		return problem.WrongType
	case p.Type == types.Untyped && !p.Is(symtab.Predeclared) && c.hasNoAddress(k.Args[i], x):
		return problem.NoVariable
	}
	if types.IsByReference(p) {
		if fault := c.judgeVariable(p, k.Args[i], x); fault != problem.RightArgument {
			return fault
		}
	}
	if p.Type.Form == symtab.Conformant {
		return c.judgeConformant(p, args, i)
	}
	return problem.RightArgument
}

// judgeVariable judges the argument of a 'var' parameter. 6.6.3.3: it is a
// variable, and neither the tag of a variant nor a part of a packed variable.
func (c *checker) judgeVariable(p *symtab.Symbol, e ast.Expr, x operand.Info) problem.ArgumentFault {
	takesAnyComponent := c.has(feature.PackedArguments) || p.Is(symtab.Predeclared)
	switch {
	case !x.Is(operand.Variable):
		return problem.NoVariable
	case x.Is(operand.ReadOnly) && x.Type.Kind != symtab.File: // a 'const' file can still be read and written
		return problem.ReadOnlyVariable
	case x.Is(operand.InPacked|operand.TagField) && !takesAnyComponent:
		return problem.PackedComponent
	case c.breaksStrictStrings(p, e, x.Type):
		return problem.OtherStringLength
	}
	return problem.RightArgument
}

// judgeConformant applies 6.6.3.7: a conformant array is not passed on by value, and
// arrays whose parameters share their bounds have one type.
func (c *checker) judgeConformant(p *symtab.Symbol, args []operand.Info, i int) problem.ArgumentFault {
	switch t := args[i].Type; {
	case p.Mode == ast.ByValue && t.Form == symtab.Conformant:
		return problem.PassedOnByValue
	case !p.Is(symtab.StartsGroup) && !c.compat.Same(t, args[i-1].Type):
		return problem.UnlikeItsGroup
	}
	return problem.RightArgument
}

// judgeRoutine judges the argument of a procedural or functional parameter. 6.6.3.4
// and 6.6.3.5: it names a routine of the program's own, whose heading matches.
func (c *checker) judgeRoutine(p *symtab.Symbol, x operand.Info) problem.ArgumentFault {
	switch {
	case x.Type.Kind != symtab.Routine:
		return problem.NoRoutine
	case x.Is(operand.NamesRoutine) && x.Symbol.Is(symtab.Predeclared):
		return problem.PredeclaredRoutine
	case !c.compat.Congruent(p.Type, x.Type):
		return problem.OtherHeading
	}
	return problem.RightArgument
}
