// Package block keeps track of the blocks that the checker is inside: a routine, those round it, and the program.
package block

import (
	"pascalc/ast"
	"pascalc/lexer"
	"pascalc/sema/internal/library"
	"pascalc/symtab"
)

// Open is a program, unit or routine that is being checked.
type Open struct {
	*symtab.Scope
	Outer     *Open
	Name      lexer.Name    // of the routine
	Opened    symtab.Moment // when the region of its names began
	ResultSet bool
	// Interface has a unit's further declarations, if this is its outermost block.
	Interface []ast.Decl

	declares map[lexer.Name]*ast.Ident // made when a name is not found
}

// Enclosing returns the open block of the routine that a name stands for, or nil.
func (b *Open) Enclosing(name lexer.Name, routine *symtab.Symbol) *Open {
	for ; b.Outer != nil && b.Scope != routine.Scope; b = b.Outer {
		if b.Name == name && b.belongsTo(routine) {
			return b
		}
	}
	return nil
}

// belongsTo reports whether a block is that of a routine, or of one of its overloads, given that their names agree.
func (b *Open) belongsTo(routine *symtab.Symbol) bool {
	if b.Owner == nil {
		return false
	}
	if b.Owner.Member != nil {
		return routine.Member != nil
	}
	return b.Parent == routine.Scope
}

// Of returns the open block of a scope.
func (b *Open) Of(scope *symtab.Scope) *Open {
	for b.Scope != scope && b.Outer != nil {
		b = b.Outer
	}
	return b
}

// LaterDeclaration returns where an open block declares a name that is not visible yet, or nil.
func (b *Open) LaterDeclaration(id *ast.Ident) *ast.Ident {
	for ; b != nil; b = b.Outer {
		if b.declares == nil && b.Block != nil {
			b.declares = map[lexer.Name]*ast.Ident{}
			note := func(name *ast.Ident) { b.declares[name.Name] = name }
			library.EachDeclared(b.Block.Decls, note)
			library.EachDeclared(b.Interface, note)
		}
		if later := b.declares[id.Name]; later != nil {
			return later
		}
	}
	return nil
}

// Method returns the method whose body the block is, or lies in. It is nil outside a method.
func (b *Open) Method() *symtab.Symbol {
	for ; b != nil; b = b.Outer {
		if b.Owner != nil && b.Owner.Member != nil {
			return b.Owner
		}
	}
	return nil
}

// IsMethodBody reports whether the block is a method's own, and its heading is done with.
func (b *Open) IsMethodBody() bool { return b.Block != nil && b.Owner != nil && b.Owner.Member != nil }
