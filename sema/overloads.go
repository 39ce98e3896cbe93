package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// overloaded checks a call of a name that several routines share.
func (c *checker) overloaded(k call) operand {
	var candidates []*symtab.Symbol
	for symbol, tried := k.routine.symbol, 0; symbol != nil; symbol, tried = symbol.Overload, tried+1 {
		if tried == mostOverloads && !c.excused[symbol] {
			c.excused[symbol] = true
			c.errorf(diag.PartlyChecked, k.name, "calls of %s are not checked, since over %d routines have that name", diag.Quote(symbol.Name), mostOverloads)
		}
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
			if t := symbol.Type.Params[i].Type; wantsRoutine(t) && c.has(lexer.BareRoutineValues) {
				wanted = t
			}
		}
		if args[i] = c.exprFor(e, wanted); args[i].isInvalid() {
			c.unchecked(k.args[i+1:])
			return invalid()
		}
	}
	best, rival := c.bestOverload(candidates, args)
	if best == nil {
		c.noOverload(k, args)
		return invalid()
	} else if rival != nil {
		c.errorf(diag.AmbiguousCall, k.whole, "two routines called %s fit these arguments equally well", c.quote(k.name)).
			WithRelated(rival.Decl, "one is declared here").WithRelated(best.Decl, "and one here").
			WithHelp("give an argument the exact type of one of them, or remove one")
		return invalid()
	}
	if id := nameOf(k.name); id != nil {
		c.rebindTo(id, best)
	}
	k.routine.symbol, k.routine.typ = best, best.Type
	return c.apply(k, args)
}

// bestOverload returns the routine that needs the least conversion of its
// arguments, and another that is no worse, if there is one. A lone candidate is
// returned even if they do not fit it.
func (c *checker) bestOverload(candidates []*symtab.Symbol, args []operand) (best, rival *symtab.Symbol) {
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	least := 0
next:
	for _, symbol := range candidates {
		total := 0
		for i, x := range args {
			p := symbol.Type.Params[i]
			if !c.fits(p, x.typ) || byReference(p) && !x.is(variable) {
				continue next
			}
			total += c.conversionCost(p.Type, x)
		}
		switch {
		case best == nil || total < least:
			best, rival, least = symbol, nil, total
		case total == least && symbol.Scope == best.Scope: // in another scope, the nearer one wins
			if c.areAmbiguous(best, symbol, args) {
				rival = best
			}
			best = symbol
		}
	}
	return best, rival
}

// What it costs to pass an argument, in the order of Free Pascal's preference. Each
// step outweighs the one before it for any likely number of arguments.
const (
	costOfAlias     = 1       // the types differ only in name
	costOfWidening  = 1 << 5  // for each byte that a number grows by
	costOfNarrowing = 1 << 12 // a value may be lost, or a string changes its storage
	costOfNewKind   = 1 << 17 // as from an integer to a real
	costOfAnyType   = 1 << 22 // to a parameter without a type, or a variant
)

func (c *checker) conversionCost(to *symtab.Type, x operand) int {
	switch from := x.typ; {
	case to == from:
		return 0
	case to == untyped || to.Kind == symtab.Variant && from.Kind != symtab.Variant:
		return costOfAnyType
	case to.Kind == symtab.Generic:
		return costOfAlias
	case to.Kind != from.Kind && to.Form == symtab.Open && !isList(from):
		return 2 * costOfNewKind
	case to.Kind != from.Kind:
		return costOfNewKind
	case to.Kind == symtab.Integer && x.is(known) && to.Contains(x.bits):
		return costOfWidening * to.Size
	case to.Kind == symtab.String && !c.sameStorage(to, from) && from.Form != symtab.Literal:
		return costOfNarrowing
	case c.same(to, from):
		return costOfAlias
	case to.IsNumeric() && to.Size > from.Size && (to.Kind == symtab.Real || to.Low <= from.Low):
		return costOfWidening * (to.Size - from.Size)
	case to.Form == symtab.Object:
		return costOfWidening * generations(from, to)
	case to.Kind == symtab.Pointer && descends(from.Elem, to.Elem):
		return costOfWidening * generations(from.Elem, to.Elem)
	}
	return costOfNarrowing
}

// generations counts the steps from an object up to an ancestor.
func generations(t, ancestor *symtab.Type) (n int) {
	for each := range t.Lineage() {
		if each.Fields == ancestor.Fields {
			break
		}
		n++
	}
	return n
}

// areAmbiguous reports whether two routines that cost the same are sure to be equal
// in Free Pascal's eyes too: wherever they differ, one takes the argument as it is
// and the other makes another kind of value of it.
func (c *checker) areAmbiguous(a, b *symtab.Symbol, args []operand) bool {
	if a.Is(symtab.Predeclared) || c.forwards[a] != c.forwards[b] && !a.Is(symtab.Exported) {
		return false
	}
	for i, x := range args {
		p, q := a.Type.Params[i], b.Type.Params[i]
		if p.Type != q.Type && (p.Type.Kind == x.typ.Kind) == (q.Type.Kind == x.typ.Kind) || p.Mode != q.Mode {
			return false
		}
	}
	return true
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
	if c.SymbolOf(id).Flags |= symtab.UsedOutside; chosen.Hint != nil && chosen.Overload != nil {
		c.warnOfHint(id, chosen)
	}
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
