package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// A short string keeps its characters in place, after a byte for their number. A long
// one is a pointer to them. The two convert freely, but cannot stand for each other
// as variables.

// typeNamedBy returns the type that a type's name stands for at a place.
func (c *checker) typeNamedBy(symbol *symtab.Symbol, at ast.Node) *symtab.Type {
	if symbol.Type == types.String && symbol.Is(symtab.Predeclared) && c.isOn(lexer.LongStrings, at) {
		return types.LongString
	}
	return symbol.Type
}

// breaksStrictStrings applies {$V+}: a short string goes to a 'var' parameter only if
// their lengths are the same.
func (c *checker) breaksStrictStrings(p *symtab.Symbol, e ast.Expr, t *symtab.Type) bool {
	takesAnyLength := p.Type == types.OpenString || p.Is(symtab.Predeclared)
	return types.DifferInLength(p.Type, t) && !takesAnyLength && c.isOn(lexer.StrictStrings, e)
}

// warnOfEitherString warns of a 'var' parameter and its argument that agree only where 'string' is long.
func (c *checker) warnOfEitherString(p *symtab.Symbol, e ast.Expr, t *symtab.Type) {
	areStrings := p.Type.Kind == symtab.String && t.Kind == symtab.String
	if areStrings && types.IsByReference(p) && !p.Is(symtab.Predeclared) {
		if types.IsLongString(p.Type) != types.IsLongString(t) {
			c.report(problem.MixedStrings.At(e, p))
		}
	}
}

// checkLongConstant reports a use of a named string that is too long for a short one, while 'string' is short.
func (c *checker) checkLongConstant(id *ast.Ident, symbol *symtab.Symbol) {
	const longest = 255
	t := symbol.Type
	isTooLong := t.Kind == symtab.String && t.Form == symtab.Literal && t.High > longest
	if !isTooLong || !c.has(feature.StringConstantLimit) || c.isOn(lexer.LongStrings, id) {
		return
	}
	if c.has(feature.EitherStringType) {
		c.report(problem.LongConstantInSomeModes.At(id))
	} else {
		c.report(problem.LongConstant{Name: id, Type: t})
	}
}

// shortString checks Turbo Pascal's "string[n]", which keeps its length in one byte.
func (c *checker) shortString(t *ast.StringType) *symtab.Type {
	length := c.constant(t.Length)
	isOutOfRange := length.Bits < 1 || length.Bits > types.String.High
	switch {
	case length.IsInvalid():
	case length.Type.Kind != symtab.Integer, length.Is(operand.Known) && isOutOfRange:
		c.report(problem.BadStringLength.At(t.Length))
	case length.Is(operand.Known):
		return &symtab.Type{Kind: symtab.String, High: length.Bits}
	}
	return types.String
}
