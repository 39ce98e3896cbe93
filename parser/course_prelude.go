package parser

import (
	"slices"

	"pascalc/ast"
	"pascalc/lexer"
)

// prelude = { section | subprogram_head directives [ { section } compound_statement ";" ] }
//
// Only a 'begin' shows that the sections after a heading were the routine's own.
func (p *parser) prelude() []ast.Decl {
	decls := slices.Clone(p.declarationList())
	for p.At(lexer.Begin) {
		at, routine := lastRoutine(decls)
		if routine == nil || routine.Block != nil {
			break
		}
		routine.Block = &ast.Block{Decls: slices.Clone(decls[at+1:]), Body: p.compoundStatement()}
		routine.Block.Extent = p.From(routine.End)
		p.Want(lexer.Semicolon)
		routine.End = p.End
		decls = append(decls[:at+1], p.declarationList()...)
	}
	return decls
}

func lastRoutine(decls []ast.Decl) (at int, routine *ast.Routine) {
	for at, decl := range slices.Backward(decls) {
		if routine, ok := decl.(*ast.Routine); ok {
			return at, routine
		}
	}
	return 0, nil
}
