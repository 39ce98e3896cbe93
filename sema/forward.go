package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// redeclare handles a second routine of one name in a block, and enters its scope.
//
// 6.6.1: a routine that is declared 'forward' gets its body later in the same block,
// under its name alone. Free Pascal lets the heading be repeated, and takes a heading
// with other parameters for an overload. So the parameters decide which of the two
// this is.
func (c *checker) redeclare(decl *ast.Routine, old *symtab.Symbol) *symtab.Symbol {
	heading := decl.Heading
	if c.forwards[old] && c.onlyNames(heading, old) {
		c.checkShortenedHeading(heading, old)
		return c.resume(heading, old)
	}
	symbol := c.newSymbol(heading.Name, routineKind(heading), symtab.InvalidType)
	if heading.IsFunction && isBare(heading) { // it can be nothing but a body, and is not that of old
		c.checkForwardHeading(heading, symbol, old)
		delete(c.forwards, old)
		symbol.Scope = c.block.Scope
		symbol.Body = &symtab.Scope{Parent: c.block.Scope, Owner: symbol, Symbols: slices.Clone(old.Type.Params)}
		c.reenter(heading, symbol)
		return symbol
	}
	c.enterRoutine(heading, symbol)
	c.leave()

	twin := overload.Twin(&c.compat, symbol, old, c.block.Scope)
	isOverload := twin == nil && c.has(feature.Overloading)
	switch {
	case isOverload || c.predeclaring:
		c.checkOverloadMark(decl, old)
		symbol.Overload = old
		c.table.Declare(heading.Name.Name, symbol)
		c.block.Children = append(c.block.Children, symbol.Body)
	case twin == nil || c.forwards[twin]:
		first := cmp.Or(twin, old)
		if c.checkForwardHeading(heading, symbol, first) {
			c.rebind(heading, first)
			return c.resume(heading, first)
		}
		delete(c.forwards, first)
		symbol.Scope = c.block.Scope
	default:
		symbol.Scope = c.block.Scope
		c.report(problem.Duplicate{Name: heading.Name, First: twin})
	}
	c.reenter(heading, symbol)
	return symbol
}

// isBare reports whether a heading has nothing after its name.
func isBare(heading *ast.Heading) bool { return heading.Params == nil && heading.Result == nil }

// onlyNames reports whether a heading is the standard's way to begin the body of a forward routine.
func (c *checker) onlyNames(heading *ast.Heading, forward *symtab.Symbol) bool {
	return isBare(heading) && routineKind(heading) == forward.Kind && !c.isOverloadOf(heading, forward)
}

// resume enters the scope of a forward routine, for its body.
func (c *checker) resume(heading *ast.Heading, symbol *symtab.Symbol) *symtab.Symbol {
	c.symbols[heading.Name.ID] = symbol
	c.reenter(heading, symbol)
	return symbol
}

// rebind makes the parameters of a repeated heading refer to those of the first.
func (c *checker) rebind(heading *ast.Heading, first *symtab.Symbol) {
	for _, group := range heading.Params {
		for _, id := range group.Names {
			if i := int(c.symbols[id.ID].Index); i < len(first.Body.Symbols) {
				c.symbols[id.ID] = first.Body.Symbols[i]
			}
		}
	}
}

// checkForwardHeading checks a heading that does more than name a forward routine.
// It reports whether the body can be taken as that routine's.
func (c *checker) checkForwardHeading(heading *ast.Heading, symbol, first *symtab.Symbol) bool {
	switch {
	case first.Type.Kind == symtab.Invalid || c.inDoubt(heading):
		return true
	case !c.forwards[first]:
		c.report(problem.Duplicate{Name: heading.Name, First: first})
		return false
	case symbol.Kind == first.Kind && c.has(feature.RepeatedHeadings) && c.compat.SameHeading(symbol.Type, first.Type):
		return true
	}
	c.report(problem.ForwardMismatch{Heading: heading, Symbol: symbol, First: first})
	return false
}

// checkForwards reports the block's routines that never got their bodies.
func (c *checker) checkForwards() {
	if len(c.forwards) == 0 {
		return
	}
	reported := map[*symtab.Symbol]bool{}
	for _, later := range c.block.Symbols {
		// An overload that was meant as the body explains why there is none.
		switch first := later.Overload; {
		case first == nil || !c.forwards[first] || c.forwards[later]:
		case later.Body != nil && later.Body.Routine != nil:
			c.checkForwardHeading(later.Body.Routine.Heading, later, first)
			reported[first] = true
		}
	}
	for _, symbol := range c.block.Symbols {
		if c.forwards[symbol] && !reported[symbol] && !c.mayHaveUnseenBody(symbol) {
			c.report(problem.MissingBody{Symbol: symbol})
		}
		delete(c.forwards, symbol)
	}
}

// checkShortenedHeading checks a body's heading that gives only the name of its routine.
func (c *checker) checkShortenedHeading(heading *ast.Heading, first *symtab.Symbol) {
	leavesSomethingOut := first.Type.Params != nil || first.Type.Result != nil
	if leavesSomethingOut && !c.has(feature.ShortenedHeadings) {
		c.report(problem.MissingFeature{Feature: feature.ShortenedHeadings, At: heading, Symbol: first})
	}
}
