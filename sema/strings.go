package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// A short string keeps its characters in place, after a byte for their number. A long
// one is a pointer to them. The two convert freely, but cannot stand for each other
// as variables.

// typeNamedBy returns the type that a type's name stands for at a place.
func (c *checker) typeNamedBy(symbol *symtab.Symbol, at ast.Node) *symtab.Type {
	if symbol.Type == stringType && symbol.Is(symtab.Predeclared) && c.isOn(lexer.LongStrings, at) {
		return longStringType
	}
	return symbol.Type
}

// sameStorage reports whether two string types are both short, or both long with one size of character.
func (c *checker) sameStorage(a, b *symtab.Type) bool {
	if a.Elem != b.Elem {
		return false
	}
	mayBeEither := a == stringType || b == stringType
	if mayBeEither && c.has(feature.EitherStringType) {
		return true
	}
	return a.Form == b.Form
}

// breaksStrictStrings applies {$V+}: a short string goes to a 'var' parameter only if
// their lengths are the same.
func (c *checker) breaksStrictStrings(p *symtab.Symbol, e ast.Expr, t *symtab.Type) bool {
	takesAnyLength := p.Type == openStringType || p.Is(symtab.Predeclared)
	return differInLength(p.Type, t) && !takesAnyLength && c.isOn(lexer.StrictStrings, e)
}
