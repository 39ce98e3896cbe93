package sema

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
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

	twin := c.twin(symbol, old, c.block.Scope)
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
		c.duplicate(heading.Name, twin)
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

// isOverloadOf reports whether a heading without parameters is not the body of
// a forward routine that has some, since that body is still to come.
func (c *checker) isOverloadOf(bare *ast.Heading, old *symtab.Symbol) bool {
	if !c.has(feature.Overloading) || old.Type.Params == nil {
		return false
	}
	if old.Overload != nil {
		return true
	}
	last := c.laterDeclaration(bare.Name)
	return last != nil && last.Start > bare.Name.Start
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

// mostOverloads bounds the routines of one name that are compared or tried.
const mostOverloads = 200

// twin returns the routine of a scope whose parameters cannot be told from symbol's, or nil.
func (c *checker) twin(symbol, old *symtab.Symbol, scope *symtab.Scope) *symtab.Symbol {
	for range mostOverloads {
		if old == nil || old.Scope != scope {
			break
		}
		if c.sameParameterTypes(symbol.Type, old.Type) {
			return old
		}
		old = old.Overload
	}
	return nil
}

// sameParameterTypes reports whether a call could not tell two routines apart.
func (c *checker) sameParameterTypes(a, b *symtab.Type) bool {
	if a.Kind == symtab.Invalid || b.Kind == symtab.Invalid {
		return true
	}
	if len(a.Params) != len(b.Params) {
		return false
	}
	for i, p := range a.Params {
		if q := b.Params[i].Type; !c.sameParameterType(p.Type, q) || tellsApart(p.Type, q) {
			return false
		}
	}
	return true
}

// checkForwardHeading checks a heading that does more than name a forward routine.
// It reports whether the body can be taken as that routine's.
func (c *checker) checkForwardHeading(heading *ast.Heading, symbol, first *symtab.Symbol) bool {
	name := heading.Name
	var d language.Report
	switch {
	case first.Type.Kind == symtab.Invalid || c.inDoubt(heading):
		return true
	case !c.forwards[first]:
		c.duplicate(name, first)
		return false
	case symbol.Kind != first.Kind:
		d = c.errorf(diag.ForwardMismatch, name, "%s was declared %s as a %s", c.quote(name), announced(first), first.Kind)
	case !c.has(feature.RepeatedHeadings):
		repeated := diag.Span{Start: name.End, End: heading.End}
		d = c.errorf(diag.ForwardMismatch, ast.Extent(repeated), "the body of a forward routine does not repeat its heading").
			WithHelp("write only '%s %s;'", keywordOf(heading), c.text(name)).OrUse(feature.Union).
			WithFix(diag.Edit{Span: repeated}).SafeIf(c.sameHeading(symbol.Type, first.Type))
	case !c.sameHeading(symbol.Type, first.Type):
		d = c.errorf(diag.ForwardMismatch, heading, "this heading differs from the forward declaration of %s", c.quote(name)).
			WithHelp("repeat it exactly: %s", first)
		if first.Is(symtab.Exported) {
			d.Saying("this heading differs from that of %s in the interface", c.quote(name))
		}
	default:
		return true
	}
	d.WithRelated(first.Decl, "declared %s here", announced(first))
	return false
}

func keywordOf(heading *ast.Heading) lexer.Kind {
	if heading.IsFunction {
		return lexer.Function
	}
	return lexer.Procedure
}

// announced says how a routine was declared ahead of its body.
func announced(routine *symtab.Symbol) string {
	if routine.Is(symtab.Exported) {
		return "in the interface"
	}
	return "forward"
}

// sameHeading reports whether two headings agree even in the names of their
// parameters.
func (c *checker) sameHeading(a, b *symtab.Type) bool {
	if a.Kind != symtab.Routine || !c.congruent(a, b) {
		return false
	}
	for i, p := range a.Params {
		if !strings.EqualFold(p.Name, b.Params[i].Name) {
			return false
		}
	}
	return true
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
			d := c.errorf(diag.MissingBody, ast.Extent(symbol.Decl), "%s is declared %s, but never gets a body", diag.Quote(symbol.Name), announced(symbol)).
				WithHelp("declare it again later in this block, with its 'begin' and 'end'")
			if symbol.Is(symtab.Exported) {
				d.WithHelp("repeat its heading after 'implementation', with its 'begin' and 'end'")
			}
		}
		delete(c.forwards, symbol)
	}
}

// tellsApart reports whether two types that are stored alike still make different overloads.
func tellsApart(a, b *symtab.Type) bool {
	haveElements := a.Elem != nil && b.Elem != nil
	switch {
	case a == b || a.Kind != b.Kind:
		return false
	case a.Kind == symtab.Set && haveElements:
		return !sameBounds(a.Elem, b.Elem)
	case a.Form == symtab.Open && haveElements:
		return tellsApart(a.Elem, b.Elem)
	case a.Distinct || b.Distinct:
		return true
	case a.Kind == symtab.String:
		return a.Form != b.Form || a.Elem != b.Elem
	}
	return false
}

// checkShortenedHeading checks a body's heading that gives only the name of its routine.
func (c *checker) checkShortenedHeading(heading *ast.Heading, first *symtab.Symbol) {
	leavesSomethingOut := first.Type.Params != nil || first.Type.Result != nil
	if leavesSomethingOut && !c.has(feature.ShortenedHeadings) {
		c.reject(feature.ShortenedHeadings, heading, "").
			WithRelated(first.Decl, "declared here").WithHelp("repeat the whole heading: %s", first)
	}
}

// checkOverloadMark checks a second routine of one name. Turbo Pascal's modes need 'overload' on both.
func (c *checker) checkOverloadMark(decl *ast.Routine, old *symtab.Symbol) {
	switch {
	case c.has(feature.UnmarkedOverloads), decl.Overload && old.Is(symtab.Overloaded):
	case !decl.Overload && c.forwards[old]: // it is meant as the body, and is reported as that
	default:
		c.reject(feature.UnmarkedOverloads, decl.Heading.Name, "").WithRelated(old.Decl, "first declared here").
			WithHelp("write 'overload;' after both headings, or choose another name")
	}
}

// mayHaveUnseenBody reports whether a routine's body may stand in text that could not be read.
func (c *checker) mayHaveUnseenBody(routine *symtab.Symbol) bool {
	return c.File.Doubts.AnyName || c.File.Doubts.Names[c.names.Lookup(routine.Name)]
}
