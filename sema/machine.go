package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// asmStatement steps over assembler. Whatever it names counts as used and as set.
func (c *checker) asmStatement(s *ast.Asm) {
	c.block.resultSet = true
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
func (c *checker) farAddress(e *ast.FarAddress) operand {
	for _, part := range [...]ast.Expr{e.Segment, e.Offset} {
		if x := c.expr(part, anyValue); !c.assignable(symtab.IntegerType, x.typ) {
			c.errorf(diag.OperandMismatch, part, "each part of an address must be an integer, but this is %s", describe(x.typ))
		}
	}
	return valueOfType(symtab.IntegerType)
}
