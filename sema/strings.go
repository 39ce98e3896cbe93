package sema

import (
	"pascalc/ast"
	"pascalc/diag"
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
	return a.Form == b.Form && a.Elem == b.Elem || c.has(lexer.EitherStringType) && (a == stringType || b == stringType) && a.Elem == b.Elem
}

// checkStringLength applies {$V+}: a short string goes to a 'var' parameter only if
// their lengths are the same.
func (c *checker) checkStringLength(k call, p *symtab.Symbol, e ast.Expr, t *symtab.Type) bool {
	wanted := p.Type
	if wanted.Kind != symtab.String || t.Kind != symtab.String || wanted.Form != symtab.Plain || t.Form != symtab.Plain || wanted.High == t.High ||
		wanted == openStringType || p.Is(symtab.Predeclared) || !c.isOn(lexer.StrictStrings, e) {
		return true
	}
	c.errorf(diag.ArgumentMismatch, e, "the 'var' parameter %s of %s needs a string of %d characters, but this one holds %d", diag.Quote(p.Name), c.quote(k.name), wanted.High, t.High).
		WithRelated(p.Decl, "declared here").WithHelp("give both one type, or write '{$V-}' to allow any length")
	return false
}

// isCharBuffer reports whether an array can stand for a pointer to its first character.
func isCharBuffer(t *symtab.Type) bool {
	return isCharArray(t) && t.Form != symtab.Dynamic && (t.Index.Low == 0 || t.Form == symtab.Open)
}
