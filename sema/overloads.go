package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// overloaded checks a call of a name that several routines share.
func (c *checker) overloaded(k call) operand {
	candidates, ok := c.candidatesOf(k)
	if !ok {
		c.unchecked(k.args)
		return invalid()
	}
	args := make([]operand, len(k.args))
	for i, e := range k.args {
		args[i] = c.expr(e, c.contextOfOverloads(candidates, i))
		if args[i].isInvalid() {
			c.unchecked(k.args[i+1:])
			return invalid()
		}
	}
	best, rival := c.bestOverload(candidates, args)
	switch {
	case best == nil:
		if !c.excuseMismatch(k) {
			c.noOverload(k, args)
		}
		return invalid()
	case rival != nil:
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

// candidatesOf returns the routines of a call's name that take as many arguments as it has.
// It fails if one of the routines is wrong, or if they are too many.
func (c *checker) candidatesOf(k call) (candidates []*symtab.Symbol, ok bool) {
	for symbol, tried := k.routine.symbol, 0; symbol != nil; symbol, tried = symbol.Overload, tried+1 {
		if tried == mostOverloads && !c.excused[symbol] {
			c.excused[symbol] = true
			c.errorf(diag.PartlyChecked, k.name, "calls of %s are not checked, since over %d routines have that name", diag.Quote(symbol.Name), mostOverloads)
		}
		if symbol.Type.Kind == symtab.Invalid || tried == mostOverloads {
			return nil, false
		}
		if required(symbol.Type) <= len(k.args) && len(k.args) <= len(symbol.Type.Params) {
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
	return wanting(untyped)
}

// overloadOfType returns the first of the routines of a name that has a procedural type, or nil.
func (c *checker) overloadOfType(first *symtab.Symbol, t *symtab.Type) *symtab.Symbol {
	for symbol, tried := first, 0; symbol != nil && tried <= mostOverloads; symbol, tried = symbol.Overload, tried+1 {
		if c.same(symbol.Type, t) {
			return symbol
		}
	}
	return nil
}

// bestOverload returns the routine that needs the least conversion of its
// arguments, and another that is no worse, if there is one. A lone candidate is
// returned even if they do not fit it.
func (c *checker) bestOverload(candidates []*symtab.Symbol, args []operand) (best, rival *symtab.Symbol) {
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	least := 0
	for _, symbol := range candidates {
		switch total, fits := c.costOfCall(symbol, args); {
		case !fits:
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

// costOfCall returns what it costs to pass some arguments to a routine, if they fit it.
func (c *checker) costOfCall(routine *symtab.Symbol, args []operand) (total int, fits bool) {
	for i, x := range args {
		p := routine.Type.Params[i]
		lacksVariable := byReference(p) && !x.is(variable)
		if lacksVariable || !c.fits(p, x.typ) {
			return 0, false
		}
		total += c.conversionCost(p.Type, x)
	}
	return total, true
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
	case to == untyped, to.Kind == symtab.Variant && from.Kind != symtab.Variant:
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
	case widens(to, from):
		return costOfWidening * (to.Size - from.Size)
	case to.Form == symtab.Object:
		return costOfWidening * generations(from, to)
	case pointsToDescendant(from, to):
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
	mayBeBodyOfOther := c.forwards[a] != c.forwards[b] && !a.Is(symtab.Exported)
	if a.Is(symtab.Predeclared) || mayBeBodyOfOther {
		return false
	}
	for i, x := range args {
		p, q := a.Type.Params[i], b.Type.Params[i]
		onlyOneKeepsKind := (p.Type.Kind == x.typ.Kind) != (q.Type.Kind == x.typ.Kind)
		mayBeRanked := p.Type != q.Type && !onlyOneKeepsKind && !rankAlike(p.Type, q.Type, x)
		if mayBeRanked || p.Mode != q.Mode {
			return false
		}
	}
	return true
}

// rankAlike reports whether Free Pascal is sure to prefer neither of two types for an
// argument: an integer variable fits in neither, or a constant goes to two long strings.
func rankAlike(a, b *symtab.Type, x operand) bool {
	if x.typ.Form == symtab.Literal {
		return isLongString(a) && isLongString(b) && cmp.Or(a.Elem, b.Elem) == nil
	}
	loses := func(to *symtab.Type) bool {
		isTooSmall := to.Size < x.typ.Size && x.typ.Size < 8
		lacksUpperHalf := to.Size == x.typ.Size && to.High < x.typ.High
		isNarrower := isTooSmall || lacksUpperHalf
		return to.Kind == symtab.Integer && isNarrower
	}
	isPlainInteger := x.is(variable) && x.typ.Kind == symtab.Integer && x.typ.Name != ""
	return isPlainInteger && loses(a) && loses(b)
}

// widens reports whether one type of number holds every value of another, and more.
func widens(to, from *symtab.Type) bool {
	keepsSign := to.Kind == symtab.Real || to.Low <= from.Low
	return to.IsNumeric() && to.Size > from.Size && keepsSign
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
		d.WithRelated(symbol.Decl, "one is declared here")
		if symbol.Is(symtab.Predeclared) {
			d.WithHelp("one of them is: %s", symbol)
		}
	}
}
