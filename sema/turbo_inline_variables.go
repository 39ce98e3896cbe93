package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// An inline variable belongs to its routine's scope, as the other locals do. But its
// name is visible only to the end of its list of statements, or of its 'for' loop.

// openRegion begins a stretch of statements that may declare variables. It returns the
// start of the region round it, for closeRegion.
func (c *checker) openRegion(start diag.Pos) (outer diag.Pos) {
	c.table.Open(c.block.Scope)
	outer, c.body.regionStart = c.body.regionStart, start
	return outer
}

func (c *checker) closeRegion(outer diag.Pos) {
	c.table.Close()
	c.body.regionStart = outer
}

// inlineVariable checks a declaration among statements. Without a type, the variable has that of its value.
func (c *checker) inlineVariable(s *ast.InlineVar) {
	var t *symtab.Type
	if s.Type != nil {
		t = c.typeOf(s.Type)
	}
	if s.Value != nil {
		t = c.inlineValue(s, t)
	}
	if t == nil { // The parser has reported that.
		t = symtab.InvalidType
	}
	for _, id := range s.Names {
		c.declareInline(id, t)
	}
}

// inlineValue checks an initial value against a type, which may be nil. It returns the variable's type.
func (c *checker) inlineValue(s *ast.InlineVar, t *symtab.Type) *symtab.Type {
	if len(s.Names) > 1 {
		c.report(problem.SharedInitialValue.At(s.Value))
	}
	if t == nil {
		return widestLike(c.expr(s.Value, anyValue).Type)
	}
	if x := c.expr(s.Value, wanting(t)); !c.compat.Assignable(t, x.Type) {
		c.report(problem.InlineValue.At(s.Value, x, s.Names[0], t))
	}
	return t
}

// widestLike returns the type of a variable that is known only by its first value.
func widestLike(t *symtab.Type) *symtab.Type {
	switch {
	case t.Kind == symtab.String:
		return types.String
	case t.IsOrdinal():
		return t.Base()
	}
	return t
}

// declareLoopVariable declares the variable of "for var", whose values have type t.
func (c *checker) declareLoopVariable(s *ast.InlineVar, t *symtab.Type) {
	if s.Type != nil {
		t = c.typeOf(s.Type)
	} else {
		t = widestLike(t)
	}
	c.declareInline(s.Names[0], t)
}

// declareInline declares a name, which may hide any but those of its own region. The
// outermost statements of a routine are one region with its declarations.
func (c *checker) declareInline(id *ast.Ident, t *symtab.Type) {
	symbol := c.newSymbol(id, symtab.Variable, t)
	isOutermost := c.body.regionStart == c.block.Block.Start
	if old := c.table.Lookup(id.Name); old != nil && old.Scope == c.block.Scope {
		if isOutermost || old.Decl.Start >= c.body.regionStart {
			c.report(problem.Duplicate{Name: id, First: old})
		}
	}
	c.table.Declare(id.Name, symbol)
}
