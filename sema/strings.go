package sema

import (
	"pascalc/ast"
	"pascalc/diag"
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

// warnOfEitherString warns of a 'var' parameter and its argument that agree only where 'string' is long.
func (c *checker) warnOfEitherString(p *symtab.Symbol, e ast.Expr, t *symtab.Type) {
	areStrings := p.Type.Kind == symtab.String && t.Kind == symtab.String
	if areStrings && byReference(p) && !p.Is(symtab.Predeclared) {
		if isLongString(p.Type) != isLongString(t) {
			c.warnOfMode(feature.EitherStringType, e, "a short and a long string are mixed at the 'var' parameter %s", diag.Quote(p.Name)).
				WithRelated(p.Decl, "declared here").WithHelp("give both one type, or write '{$H+}' so that 'string' is long")
		}
	}
}

// checkLongConstant reports a use of a named string that is too long for a short one, while 'string' is short.
func (c *checker) checkLongConstant(id *ast.Ident, constant *symtab.Symbol) {
	const longest = 255
	t := constant.Type
	isTooLong := t.Kind == symtab.String && t.Form == symtab.Literal && t.High > longest
	if !isTooLong || !c.has(feature.StringConstantLimit) || c.isOn(lexer.LongStrings, id) {
		return
	}
	const help = "write '{$H+}' at the top of the file, so that strings are long"
	if c.has(feature.EitherStringType) {
		c.warnOfMode(feature.EitherStringType, id, "%s has more than 255 characters", c.quote(id)).WithHelp(help)
	} else {
		c.errorf(diag.BadConstant, id, "%s has %d characters, and a short string holds only 255", c.quote(id), t.High).WithHelp(help)
	}
}
