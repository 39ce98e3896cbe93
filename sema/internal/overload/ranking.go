// Package overload chooses among routines that share a name, as Free Pascal does.
package overload

import (
	"cmp"

	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Most bounds the routines of one name that are compared or tried.
const Most = 200

// Best returns the routine that needs the least conversion of its
// arguments, and another that is no worse, if there is one. A lone candidate is
// returned even if they do not fit it.
func Best(r *compat.Relations, candidates []*symtab.Symbol, args []operand.Info, awaitsBody map[*symtab.Symbol]bool) (best, rival *symtab.Symbol) {
	if len(candidates) == 1 {
		return candidates[0], nil
	}
	least := 0
	for _, symbol := range candidates {
		switch total, fits := costOfCall(r, symbol, args); {
		case !fits:
		case best == nil || total < least:
			best, rival, least = symbol, nil, total
		case total == least && symbol.Scope == best.Scope: // in another scope, the nearer one wins
			if areAmbiguous(best, symbol, args, awaitsBody) {
				rival = best
			}
			best = symbol
		}
	}
	return best, rival
}

// costOfCall returns what it costs to pass some arguments to a routine, if they fit it.
func costOfCall(r *compat.Relations, routine *symtab.Symbol, args []operand.Info) (total int, fits bool) {
	for i, x := range args {
		p := routine.Type.Params[i]
		lacksVariable := types.IsByReference(p) && !x.Is(operand.Variable)
		if lacksVariable || !r.Fits(p, x.Type) {
			return 0, false
		}
		total += conversionCost(r, p.Type, x)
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

func conversionCost(r *compat.Relations, to *symtab.Type, x operand.Info) int {
	switch from := x.Type; {
	case to == from:
		return 0
	case to == types.Untyped, to.Kind == symtab.Variant && from.Kind != symtab.Variant:
		return costOfAnyType
	case to.Kind == symtab.Generic:
		return costOfAlias
	case to.Kind != from.Kind && to.Form == symtab.Open && !types.IsList(from):
		return 2 * costOfNewKind
	case to.Kind != from.Kind:
		return costOfNewKind
	case to.Kind == symtab.Integer && x.Is(operand.Known) && to.Contains(x.Bits):
		return costOfWidening * to.Size
	case to.Kind == symtab.String && !r.SameStorage(to, from) && from.Form != symtab.Literal:
		return costOfNarrowing
	case r.Same(to, from):
		return costOfAlias
	case widens(to, from):
		return costOfWidening * (to.Size - from.Size)
	case to.Form == symtab.Object:
		return costOfWidening * generations(from, to)
	case types.PointsToDescendant(from, to):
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
func areAmbiguous(a, b *symtab.Symbol, args []operand.Info, awaitsBody map[*symtab.Symbol]bool) bool {
	mayBeBodyOfOther := awaitsBody[a] != awaitsBody[b] && !a.Is(symtab.Exported)
	if a.Is(symtab.Predeclared) || mayBeBodyOfOther {
		return false
	}
	for i, x := range args {
		p, q := a.Type.Params[i], b.Type.Params[i]
		onlyOneKeepsKind := (p.Type.Kind == x.Type.Kind) != (q.Type.Kind == x.Type.Kind)
		mayBeRanked := p.Type != q.Type && !onlyOneKeepsKind && !rankAlike(p.Type, q.Type, x)
		if mayBeRanked || p.Mode != q.Mode {
			return false
		}
	}
	return true
}

// rankAlike reports whether Free Pascal is sure to prefer neither of two types for an
// argument: an integer variable fits in neither, or a constant goes to two long strings.
func rankAlike(a, b *symtab.Type, x operand.Info) bool {
	if x.Type.Form == symtab.Literal {
		return types.IsLongString(a) && types.IsLongString(b) && cmp.Or(a.Elem, b.Elem) == nil
	}
	loses := func(to *symtab.Type) bool {
		isTooSmall := to.Size < x.Type.Size && x.Type.Size < 8
		lacksUpperHalf := to.Size == x.Type.Size && to.High < x.Type.High
		isNarrower := isTooSmall || lacksUpperHalf
		return to.Kind == symtab.Integer && isNarrower
	}
	isPlainInteger := x.Is(operand.Variable) && x.Type.Kind == symtab.Integer && x.Type.Name != ""
	return isPlainInteger && loses(a) && loses(b)
}

// widens reports whether one type of number holds every value of another, and more.
func widens(to, from *symtab.Type) bool {
	keepsSign := to.Kind == symtab.Real || to.Low <= from.Low
	return to.IsNumeric() && to.Size > from.Size && keepsSign
}
