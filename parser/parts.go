package parser

import (
	"iter"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// LongBody is the size in bytes past which [Parts] cuts up the main program's statements.
const LongBody = 8 << 20

// Parts parses a program a part at a time, as a one-pass compiler does, and so
// needs no room for the whole tree.
//
// Every part has the program's heading, and the first has nothing more. Each
// of the next has one of the outermost declarations, in a block with no body.
// The statements come last. A part's nodes and their IDs are used again, so they
// are valid only until the next part is asked for.
//
// At a syntax error or a late {$mode}, the parts end with one that is still
// [ast.File.Continued], or with none. Use [Parse] then.
func Parts(source *diag.File, dialect lexer.Dialect) iter.Seq[*ast.File] {
	return func(yield func(*ast.File) bool) {
		scanner := lexer.NewScanner(source, dialect)
		p := newParser(source, &scanner.Result, false)
		p.parts = &parts{yield: yield}
		if p.runScanning(scanner); p.stop != finished {
			return
		}
		if p.conclude(); len(p.diagnostics) == 0 && p.file.Language == p.parts.file.Language {
			yield(p.file)
		}
	}
}

// parts is the state of a parser that hands over its tree in parts.
type parts struct {
	yield func(*ast.File) bool

	file          ast.File // the latest part, whose root and block are these two
	program       ast.Program
	block         ast.Block
	headingIdents int
}

// canCut reports whether parts are wanted, and no routine or statement is open.
func (p *parser) canCut() bool { return p.parts != nil && p.depth == 1 && p.stop == running }

// cutDeclarations hands over the program's latest declaration.
func (p *parser) cutDeclarations() {
	if p.canCut() {
		p.cut(p.declLists.finish(0), nil)
	}
}

// cutStatements hands over the main program's latest statements, if it is a long one.
func (p *parser) cutStatements() {
	if p.canCut() && p.end-p.block.bodyStart > LongBody && len(p.stmtLists.stack) > 0 {
		p.cut(nil, p.compounds.new(ast.Compound{Extent: p.from(p.block.bodyStart), List: p.stmtLists.finish(0)}))
	}
}

func (p *parser) cut(decls []ast.Decl, body *ast.Compound) {
	part := p.parts
	isHeading := part.file.Program == nil
	if isHeading {
		part.file, part.program, part.headingIdents = *p.file, *p.file.Program, p.file.Idents
		part.file.Program, part.program.Block = &part.program, &part.block
		part.file.Language, part.file.Continued = p.scanned.Language, true
	}
	part.block = ast.Block{Extent: p.from(p.block.Start), Decls: decls, Body: body}
	part.file.Idents, part.file.Operations, part.file.Comments = p.file.Idents, p.file.Operations, p.scanned.Comments
	p.limitDepth(&part.program)
	if len(p.diagnostics)+len(p.scanned.Diagnostics) > 0 || p.scanned.Language != part.file.Language || !part.yield(&part.file) {
		p.halt(abandoned)
		return
	}

	if isHeading {
		p.idents, p.identLists = slab[ast.Ident]{}, lists[*ast.Ident]{} // its names stay
	}
	p.reuse()
	p.file.Idents, p.file.Operations = part.headingIdents, 0
}
