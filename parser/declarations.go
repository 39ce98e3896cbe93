package parser

import (
	"strconv"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// identifier_list = id { "," id }
func (p *parser) identifierList() []*ast.Ident {
	defer p.Enter("identifier_list").Leave()
	return commaList(p, &p.identLists, (*parser).identifier)
}

// commaList parses: item { "," item }
func commaList[T any](p *parser, lists *lists[T], item func(*parser) T) []T {
	mark := lists.begin()
	for range p.SeparatedBy(lexer.Comma) {
		lists.add(item(p))
	}
	return lists.finish(mark)
}

func (p *parser) identifier() *ast.Ident {
	if !p.At(lexer.Ident) || p.atTransferMark() {
		return p.newIdent(p.bad(repair.AName).Span(), lexer.NoName)
	}
	p.check.NotReserved(p.block == nil)
	return p.takeIdent()
}

func (p *parser) takeIdent() *ast.Ident {
	id := p.newIdent(p.Tok.Span, p.Tok.Name())
	p.Next()
	return id
}

func (p *parser) newIdent(span diag.Span, name lexer.Name) *ast.Ident {
	p.file.Idents++
	return p.idents.new(ast.Ident{Extent: ast.Extent(span), ID: int32(p.file.Idents - 1), Name: name})
}

// openBlock is a block that is being parsed.
type openBlock struct {
	*ast.Block
	heading  *ast.Heading // nil for the program
	outer    *openBlock
	order    declarationOrder
	inMethod bool // it is a method's, or lies inside one
}

func (p *parser) openBlock(heading *ast.Heading) *openBlock {
	block := p.blocks.new(ast.Block{Extent: ast.Extent(diag.At(p.Start()))})
	p.block = p.openBlocks.new(openBlock{Block: block, heading: heading, outer: p.block, order: declarationOrder{start: p.End}})
	if heading != nil {
		p.block.inMethod = heading.Owner != nil || p.block.outer.inMethod
	}
	return p.block
}

// block = declaration_list ( compound_statement | asm_statement )
func (p *parser) blockOf(heading *ast.Heading) *ast.Block {
	defer p.Nest("block").Leave()
	block := p.openBlock(heading)
	block.Decls = p.declarationList()
	if p.Got(repair.NoBody) {
		block.Body = p.compounds.new(ast.Compound{Extent: p.From(p.End)})
	} else if heading != nil && p.At(lexer.Assembly) {
		asm := p.asmStatement()
		block.Body = &ast.Compound{Extent: asm.Extent, List: []ast.Stmt{asm}}
	} else if p.Rules.Has(feature.StatementBodies) {
		block.Body = p.statementBody()
	} else {
		block.Body = p.compoundStatement()
	}
	return p.closeBlock()
}

func (p *parser) closeBlock() *ast.Block {
	block := p.block
	block.Extent, p.block = p.From(block.Start), block.outer
	return block.Block
}

// declaration_list = { section | subprogram_declaration ";" }
func (p *parser) declarationList() []ast.Decl {
	mark, list := p.declLists.begin(), p.Optional()
	for range p.While(p.atDeclaration) {
		if p.atUses() {
			p.lateUses()
		} else if !p.Got(repair.Skipped) {
			decl := p.declaration(p.atName)
			p.checkOrder(decl)
			p.declLists.add(decl)
		}
	}
	list.ClosedIf(p.At(lexer.Begin) || p.At(lexer.Assembly) || p.atUnitWord())
	return p.declLists.finish(mark)
}

func (p *parser) atDeclaration() bool {
	switch p.Tok.Kind {
	case lexer.Label, lexer.Const, lexer.Type, lexer.Var, lexer.Procedure, lexer.Function, repair.Skipped:
		return true
	}
	return p.turboSection() != lexer.EOF || p.atUses() || p.atRoutine()
}

// declaration parses a routine, or a section that goes on while atItem is true.
func (p *parser) declaration(atItem func() bool) ast.Decl {
	if p.atRoutine() {
		return p.subprogramDeclaration()
	}
	return p.section(atItem)
}

// section parses:
//
//	section = "label" label { "," label } ";"
//	        | "const" constant_definition ";" { constant_definition ";" }
//	        | "type" type_definition ";" { type_definition ";" }
//	        | "var" variable_declaration ";" { variable_declaration ";" }
func (p *parser) section(atItem func() bool) *ast.Section {
	defer p.Nest("declarations").Leave()
	start, section := p.Start(), p.sections.new(ast.Section{Keyword: p.Tok.Kind})
	if p.At(lexer.Ident) {
		section.Keyword = p.turboSection()
	}
	keyword, mark := p.Tok, p.declLists.begin()
	p.check.Section(section.Keyword, p.block.heading != nil)
	p.Next()
	if !p.emptySection(keyword) {
		for range p.Items(func() bool { return p.sectionGoesOn(section.Keyword, atItem) }) {
			if !p.skippedItem() {
				p.declLists.add(p.sectionItem(section.Keyword))
			}
			if section.Keyword == lexer.Const && p.Rules.Has(feature.ConstantLists) {
				p.furtherConstants()
			}
			p.Want(lexer.Semicolon)
		}
	}
	section.Decls, section.Extent = p.declLists.finish(mark), p.From(start)
	return section
}

func (p *parser) sectionItem(keyword lexer.Kind) ast.Decl {
	switch start := p.Start(); keyword {
	case lexer.Label:
		labels := commaList(p, &p.identLists, (*parser).declaredLabel)
		return &ast.LabelDecl{Extent: p.From(start), Labels: labels}
	case lexer.Const:
		return p.constantDefinition()
	case lexer.Type:
		return p.typeDefinition()
	}
	p.check.OwnVar()
	return p.variableDeclaration()
}

// sectionGoesOn reports whether another item of a section is here.
func (p *parser) sectionGoesOn(keyword lexer.Kind, atItem func() bool) bool {
	switch {
	case keyword == lexer.Label, p.turboSection() != lexer.EOF, p.atUses():
		return false
	case keyword == lexer.Const && p.Rules.Has(feature.ConstantLists):
		return false
	case keyword == lexer.Var && p.atNamelessDeclaration():
		return true
	case p.Rules.Has(feature.StatementBodies) && !p.beginsDefinition():
		return false
	}
	return atItem()
}

func (p *parser) atVariableDeclaration() bool { return p.atName() || p.atNamelessDeclaration() }

func (p *parser) declaredLabel() *ast.Ident {
	p.check.Label()
	if p.At(lexer.Ident) {
		if p.namedLabels == nil {
			p.namedLabels = map[lexer.Name]bool{}
		}
		p.namedLabels[p.Tok.Name()] = true
	}
	return p.label()
}

// label = digits | id
func (p *parser) label() *ast.Ident {
	if p.At(lexer.Ident) {
		return p.takeIdent()
	}
	if !p.At(lexer.IntConst) {
		return p.newIdent(p.bad(repair.ALabel).Span(), lexer.NoName)
	}
	value := p.Scanned.Tables.Numbers[p.Tok.Index].Int
	id := p.newIdent(p.Tok.Span, p.Scanned.Tables.Names.Intern(strconv.FormatUint(value, 10)))
	p.Next()
	return id
}

// constant_definition = id "=" constant | id ":" type "=" initial_value
func (p *parser) constantDefinition() *ast.ConstDecl {
	defer p.Enter("constant_definition").Leave()
	decl := &ast.ConstDecl{Name: p.identifier()}
	if p.GotFor(lexer.Colon, feature.TypedConstants) {
		decl.Type = p.typeDenoter()
		decl.Hint = p.hints(nil)
		p.Want(lexer.Equal)
		decl.Value = p.initialValue()
	} else {
		p.definingSymbol()
		decl.Value = p.constant((*parser).expression)
		p.check.PlainConstant(decl.Value)
	}
	decl.Hint = p.hints(decl.Hint)
	if decl.Type != nil {
		p.variableDirectives(&ast.VarDecl{})
	}
	decl.Extent = p.From(decl.Name.Start)
	return decl
}

// type_definition = id "=" [ "type" ] type hints
func (p *parser) typeDefinition() *ast.TypeDecl {
	defer p.Enter("type_definition").Leave()
	decl := &ast.TypeDecl{Name: p.identifier()}
	p.Want(lexer.Equal)
	if p.GotFor(lexer.Type, feature.DistinctTypes) {
		decl.Distinct = true
	}
	p.inTypeSection = true
	decl.Type = p.typeDenoter()
	p.inTypeSection = false
	if _, isProcedural := decl.Type.(*ast.Heading); isProcedural && p.directiveAt(1) == hint && p.Peek(2) != lexer.Equal {
		p.Got(lexer.Semicolon)
	}
	decl.Hint = p.hints(nil)
	decl.Extent = p.From(decl.Name.Start)
	return decl
}

// variable_declaration = identifier_list ":" type hints [ "=" initial_value | "absolute" address ]
func (p *parser) variableDeclaration() *ast.VarDecl {
	start, names := p.Start(), p.declaredNames()
	if p.At(lexer.Semicolon) && p.Rules.Has(feature.UntypedVariables) {
		return p.varDecls.new(ast.VarDecl{Extent: p.From(start), Names: names})
	}
	colon := p.Tok.Span
	if !p.Rules.Has(feature.TypedVariables) && !p.At(lexer.Colon) {
		p.Want(lexer.Semicolon)
	}
	p.Want(lexer.Colon)
	p.Require(feature.TypedVariables, colon)
	decl := p.typeOfNames(start, names)
	switch marker := p.Tok.Span; {
	case p.Got(lexer.Equal):
		p.RequireBoth(feature.InitialisedVariables, feature.InitialValues, marker)
		decl.Value = p.initialValue()
	case p.GotWord("absolute"):
		p.Require(feature.InitialisedVariables, marker)
		decl.Absolute = p.address()
	}
	decl.Hint = p.hints(decl.Hint)
	p.variableDirectives(decl)
	decl.End = p.End
	return decl
}

// namesAndType parses: identifier_list ":" type hints
func (p *parser) namesAndType() *ast.VarDecl {
	start, names := p.Start(), p.declaredNames()
	p.Want(lexer.Colon)
	return p.typeOfNames(start, names)
}

func (p *parser) declaredNames() []*ast.Ident {
	if p.atNamelessDeclaration() {
		return p.missingName()
	}
	return p.identifierList()
}

// typeOfNames parses what follows the ':' of a declaration.
func (p *parser) typeOfNames(start diag.Pos, names []*ast.Ident) *ast.VarDecl {
	denoter := p.typeDenoter()
	hint := p.hints(nil)
	return p.varDecls.new(ast.VarDecl{Extent: p.From(start), Names: names, Type: denoter, Hint: hint})
}

// constant = [ sign ] ( num | id ) | string
//
// Turbo Pascal allows any expression, so that is what is parsed.
func (p *parser) constant(expression func(*parser) ast.Expr) ast.Expr {
	x := expression(p)
	p.check.Constant(x)
	return x
}

// initialValue parses an expression in which parentheses may hold an aggregate.
func (p *parser) initialValue() ast.Expr {
	p.inInitialValue = true
	x := p.expression()
	p.inInitialValue = false
	return x
}
