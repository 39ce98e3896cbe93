package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// asmStatement steps over assembler. Whatever it names counts as used and as set.
func (c *checker) asmStatement(s *ast.Asm) {
	c.block.ResultSet = true
	for _, word := range s.Words {
		symbol := c.table.Lookup(word.Name)
		if symbol == nil || symbol.Is(symtab.Predeclared) || symbol.Kind == symtab.Unknown {
			continue
		}
		c.symbols[word.ID] = symbol
		symbol.Uses++
		symbol.Flags |= symtab.UsedOutside | symtab.Aliased
		if l := c.labels[symbol]; l != nil && !l.isPlaced() && strings.HasPrefix(c.source.After(word.End), ":") {
			l.place, l.reach = word.Span(), c.source.Span()
		}
	}
}

// farAddress checks "segment:offset".
func (c *checker) farAddress(e *ast.FarAddress) operand.Info {
	for _, part := range [...]ast.Expr{e.Segment, e.Offset} {
		if x := c.expr(part, anyValue); !c.compat.Assignable(symtab.IntegerType, x.Type) {
			c.report(problem.AddressPart.At(part, x.Type))
		}
	}
	return operand.OfType(symtab.IntegerType)
}
