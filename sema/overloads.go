package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// overloaded checks a call of a name that several routines share.
func (c *checker) overloaded(k call) operand {
	var candidates []*symtab.Symbol
	for symbol, tried := k.routine.symbol, 0; symbol != nil; symbol, tried = symbol.Overload, tried+1 {
		if symbol.Type.Kind == symtab.Invalid || tried == mostOverloads {
			c.unchecked(k.args)
			return invalid()
		}
		if required(symbol.Type) <= len(k.args) && len(k.args) <= len(symbol.Type.Params) {
			candidates = append(candidates, symbol)
		}
	}
	args := make([]operand, len(k.args))
	for i, e := range k.args {
		wanted := untyped
		for _, symbol := range candidates {
			if t := symbol.Type.Params[i].Type; wantsRoutine(t) {
				wanted = t
			}
		}
		if args[i] = c.exprFor(e, wanted); args[i].isInvalid() {
			c.unchecked(k.args[i+1:])
			return invalid()
		}
	}
	best := c.bestOverload(candidates, args)
	if best == nil {
		c.noOverload(k, args)
		return invalid()
	}
	if id, ok := k.name.(*ast.Ident); ok {
		if !k.routine.symbol.Is(symtab.Predeclared) {
			k.routine.symbol.Uses--
		}
		if c.bind(id, best); !best.Is(symtab.Predeclared) {
			best.Flags |= symtab.UsedOutside
		}
	}
	k.routine.symbol, k.routine.typ = best, best.Type
	return c.apply(k, args)
}

// bestOverload returns the routine that needs the least conversion of its
// arguments. A lone candidate is returned even if they do not fit it.
func (c *checker) bestOverload(candidates []*symtab.Symbol, args []operand) (best *symtab.Symbol) {
	if len(candidates) == 1 {
		return candidates[0]
	}
	least := 0
next:
	for _, symbol := range candidates {
		conversions := 0
		for i, x := range args {
			switch p := symbol.Type.Params[i]; {
			case !c.fits(p, x.typ) || byReference(p) && !x.is(variable):
				continue next
			case p.Type.Kind != x.typ.Kind && p.Type.Kind != symtab.Generic:
				conversions += 3
			case !c.same(p.Type, x.typ):
				conversions++
			}
		}
		if best == nil || conversions <= least {
			best, least = symbol, conversions
		}
	}
	return best
}

func (c *checker) noOverload(k call, args []operand) {
	given := "no arguments"
	for i, x := range args[:min(len(args), 8)] {
		if i == 0 {
			given = describe(x.typ)
		} else {
			given += " and " + describe(x.typ)
		}
	}
	d := c.errorf(diag.NoMatchingOverload, k.whole, "no routine called %s takes %s", c.quote(k.name), given)
	const shown = 4
	for symbol, i := k.routine.symbol, 0; symbol != nil && i < shown; symbol, i = symbol.Overload, i+1 {
		if d.WithRelated(symbol.Decl, "one is declared here"); symbol.Is(symtab.Predeclared) {
			d.WithHelp("one of them is: %s", symbol)
		}
	}
}
