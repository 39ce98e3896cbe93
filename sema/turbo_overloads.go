package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// overloaded checks a call of a name that several routines share.
func (c *checker) overloaded(k operand.Call) operand.Info {
	candidates, ok := c.candidatesOf(k)
	if !ok {
		c.unchecked(k.Args)
		return operand.Invalid()
	}
	args := make([]operand.Info, len(k.Args))
	for i, e := range k.Args {
		args[i] = c.expr(e, c.contextOfOverloads(candidates, i))
		if args[i].IsInvalid() {
			c.unchecked(k.Args[i+1:])
			return operand.Invalid()
		}
	}
	best, rival := overload.Best(&c.compat, candidates, args, c.forwards)
	switch {
	case best == nil:
		if !c.excuseMismatch(k) {
			c.report(problem.NoOverload{Call: k, Values: args})
		}
		return operand.Invalid()
	case rival != nil:
		c.report(problem.AmbiguousCall{Call: k, Best: best, Rival: rival})
		return operand.Invalid()
	}
	if id := nameOf(k.Name); id != nil {
		c.rebindTo(id, best)
	}
	k.Routine.Symbol, k.Routine.Type = best, best.Type
	return c.apply(k, args)
}

// candidatesOf returns the routines of a call's name that take as many arguments as it has.
// It fails if one of the routines is wrong, or if they are too many.
func (c *checker) candidatesOf(k operand.Call) (candidates []*symtab.Symbol, ok bool) {
	for symbol, tried := k.Routine.Symbol, 0; symbol != nil; symbol, tried = symbol.Overload, tried+1 {
		if tried == overload.Most && !c.excused[symbol] {
			c.excused[symbol] = true
			c.report(problem.TooManyOverloads{At: k.Name, Symbol: symbol})
		}
		if symbol.Type.Kind == symtab.Invalid || tried == overload.Most {
			return nil, false
		}
		if types.RequiredArguments(symbol.Type) <= len(k.Args) && len(k.Args) <= len(symbol.Type.Params) {
			candidates = append(candidates, symbol)
		}
	}
	return candidates, true
}

// contextOfOverloads returns what is wanted of argument i before it is known which routine gets it.
func (c *checker) contextOfOverloads(candidates []*symtab.Symbol, i int) context {
	for _, symbol := range slices.Backward(candidates) {
		if t := symbol.Type.Params[i].Type; holdsRoutine(t) && c.has(feature.BareRoutineValues) {
			return wanting(t)
		}
	}
	// Only a parameter without a type can take a procedure's code.
	if slices.ContainsFunc(candidates, func(s *symtab.Symbol) bool { return s.Type.Params[i].Type == types.Untyped }) {
		return wanting(types.Untyped)
	}
	return anyValue
}

// nameOf returns the identifier that names the routine of a call, or nil.
func nameOf(e ast.Expr) *ast.Ident {
	switch e := e.(type) {
	case *ast.Ident:
		return e
	case *ast.Selector:
		return e.Field
	case *ast.Inherited:
		return e.Name
	}
	return nil
}

// rebindTo makes a name refer to the overload that a call has chosen.
func (c *checker) rebindTo(id *ast.Ident, chosen *symtab.Symbol) {
	if first := c.SymbolOf(id); first != nil && !first.Is(symtab.Predeclared) {
		first.Uses--
	}
	c.bind(id, chosen)
	c.SymbolOf(id).Flags |= symtab.UsedOutside
	if chosen.Hint != nil && chosen.Overload != nil {
		c.report(problem.Hinted{Name: id, Symbol: chosen})
	}
}

// checkMarkedInInterface reports the body of an exported routine, which has an 'overload' that the interface may lack.
func (c *checker) checkMarkedInInterface(heading *ast.Heading, routine *symtab.Symbol) {
	if routine.Is(symtab.Exported) && !routine.Is(symtab.Overloaded) {
		c.report(problem.UnmarkedInInterface.At(heading.Name, routine))
	}
}

// isOverloadOf reports whether a heading without parameters is not the body of
// a forward routine that has some, since that body is still to come.
func (c *checker) isOverloadOf(bare *ast.Heading, old *symtab.Symbol) bool {
	if !c.has(feature.Overloading) || old.Type.Params == nil {
		return false
	}
	if old.Overload != nil {
		return true
	}
	last := c.block.LaterDeclaration(bare.Name)
	return last != nil && last.Start > bare.Name.Start
}

// checkOverloadMark checks a second routine of one name. Turbo Pascal's modes need 'overload' on both.
func (c *checker) checkOverloadMark(decl *ast.Routine, old *symtab.Symbol) {
	switch {
	case c.has(feature.UnmarkedOverloads), decl.Overload && old.Is(symtab.Overloaded):
	case !decl.Overload && c.forwards[old]: // it is meant as the body, and is reported as that
	default:
		c.report(problem.MissingFeature{Feature: feature.UnmarkedOverloads, At: decl.Heading.Name, Symbol: old})
	}
}
