package overload

import (
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// OfType returns the first of the routines of a name that has a procedural type, or nil.
func OfType(r *compat.Relations, first *symtab.Symbol, t *symtab.Type) *symtab.Symbol {
	for symbol, tried := first, 0; symbol != nil && tried <= Most; symbol, tried = symbol.Overload, tried+1 {
		if r.Same(symbol.Type, t) {
			return symbol
		}
	}
	return nil
}

// Twin returns the routine of a scope whose parameters cannot be told from symbol's, or nil.
func Twin(r *compat.Relations, symbol, old *symtab.Symbol, scope *symtab.Scope) *symtab.Symbol {
	for range Most {
		if old == nil || old.Scope != scope {
			break
		}
		if sameParameterTypes(r, symbol.Type, old.Type) {
			return old
		}
		old = old.Overload
	}
	return nil
}

// sameParameterTypes reports whether a call could not tell two routines apart.
func sameParameterTypes(r *compat.Relations, a, b *symtab.Type) bool {
	if a.Kind == symtab.Invalid || b.Kind == symtab.Invalid {
		return true
	}
	if len(a.Params) != len(b.Params) {
		return false
	}
	for i, p := range a.Params {
		if q := b.Params[i].Type; !r.SameParameterType(p.Type, q) || tellsApart(p.Type, q) {
			return false
		}
	}
	return true
}

// tellsApart reports whether two types that are stored alike still make different overloads.
func tellsApart(a, b *symtab.Type) bool {
	haveElements := a.Elem != nil && b.Elem != nil
	switch {
	case a == b || a.Kind != b.Kind:
		return false
	case a.Kind == symtab.Set && haveElements:
		return !types.SameBounds(a.Elem, b.Elem)
	case a.Form == symtab.Open && haveElements:
		return tellsApart(a.Elem, b.Elem)
	case a.Distinct || b.Distinct:
		return true
	case a.Kind == symtab.String:
		return a.Form != b.Form || a.Elem != b.Elem
	}
	return false
}
