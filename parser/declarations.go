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
	defer p.enter("identifier_list").leave()
	return commaList(p, &p.identLists, (*parser).identifier)
}

// commaList parses: item { "," item }
func commaList[T any](p *parser, lists *lists[T], item func(*parser) T) []T {
	mark, list := lists.begin(), p.index()
	lists.add(item(p))
	for p.got(lexer.Comma) {
		p.item(list)
		lists.add(item(p))
	}
	return lists.finish(mark)
}

func (p *parser) identifier() *ast.Ident {
	if !p.at(lexer.Ident) || p.atTransferMark() {
		return p.newIdent(p.bad(repair.AName).Span(), lexer.NoName)
	}
	p.checkNotReserved()
	return p.takeIdent()
}

func (p *parser) takeIdent() *ast.Ident {
	id := p.newIdent(p.tok.Span, p.tok.Name())
	p.next()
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
	block := p.blocks.new(ast.Block{Extent: ast.Extent(diag.At(p.start()))})
	p.block = p.openBlocks.new(openBlock{Block: block, heading: heading, outer: p.block, order: declarationOrder{start: p.end}})
	if heading != nil {
		p.block.inMethod = heading.Owner != nil || p.block.outer.inMethod
	}
	return p.block
}

// block = declaration_list ( compound_statement | asm_statement )
func (p *parser) blockOf(heading *ast.Heading) *ast.Block {
	defer p.enter("block").leave()
	p.descend()
	block := p.openBlock(heading)
	block.Decls = p.declarationList()
	if p.got(repair.NoBody) {
		block.Body = p.compounds.new(ast.Compound{Extent: p.from(p.end)})
	} else if heading != nil && p.at(lexer.Assembly) {
		asm := p.asmStatement()
		block.Body = &ast.Compound{Extent: asm.Extent, List: []ast.Stmt{asm}}
	} else if p.rules.Has(feature.StatementBodies) {
		block.Body = p.statementBody()
	} else {
		block.Body = p.compoundStatement()
	}
	p.ascend()
	return p.closeBlock()
}

func (p *parser) closeBlock() *ast.Block {
	block := p.block
	block.Extent, p.block = p.from(block.Start), block.outer
	return block.Block
}

// declaration_list = { section | subprogram_declaration ";" }
func (p *parser) declarationList() []ast.Decl {
	mark, list := p.declLists.begin(), p.index()
	for p.atDeclaration() {
		p.item(list)
		if p.atUses() {
			p.lateUses()
		} else if !p.got(repair.Skipped) {
			decl := p.declaration(p.atName)
			p.checkOrder(decl)
			p.declLists.add(decl)
		}
	}
	p.finishedDeclarations(list)
	return p.declLists.finish(mark)
}

func (p *parser) atDeclaration() bool {
	switch p.tok.Kind {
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
	defer p.enter("declarations").leave()
	start, section := p.start(), p.sections.new(ast.Section{Keyword: p.tok.Kind})
	if p.at(lexer.Ident) {
		section.Keyword = p.turboSection()
	}
	wasMuted := p.enterSection(section.Keyword)
	keyword := p.tok
	p.next()
	mark, list := p.declLists.begin(), p.index()
	for more := !p.emptySection(keyword); more; {
		p.item(list)
		if !p.skippedItem() {
			p.declLists.add(p.sectionItem(section.Keyword, p.index() == list))
		}
		if section.Keyword == lexer.Const && p.rules.Has(feature.ConstantLists) {
			p.furtherConstants()
		}
		p.want(lexer.Semicolon)
		more = p.sectionGoesOn(section.Keyword, atItem)
	}
	section.Decls, section.Extent = p.declLists.finish(mark), p.from(start)
	p.muted = wasMuted
	return section
}

func (p *parser) sectionItem(keyword lexer.Kind, first bool) ast.Decl {
	switch start := p.start(); keyword {
	case lexer.Label:
		labels := commaList(p, &p.identLists, (*parser).declaredLabel)
		return &ast.LabelDecl{Extent: p.from(start), Labels: labels}
	case lexer.Const:
		return p.constantDefinition()
	case lexer.Type:
		return p.typeDefinition()
	}
	if !first {
		p.requireOwnVar()
	}
	return p.variableDeclaration()
}

// sectionGoesOn reports whether another item of a section is here.
func (p *parser) sectionGoesOn(keyword lexer.Kind, atItem func() bool) bool {
	switch {
	case keyword == lexer.Label, p.turboSection() != lexer.EOF, p.atUses():
		return false
	case keyword == lexer.Const && p.rules.Has(feature.ConstantLists):
		return false
	case keyword == lexer.Var && p.atNamelessDeclaration():
		return true
	case p.rules.Has(feature.StatementBodies) && !p.beginsDefinition():
		return false
	}
	return atItem()
}

func (p *parser) atVariableDeclaration() bool { return p.atName() || p.atNamelessDeclaration() }

func (p *parser) declaredLabel() *ast.Ident {
	p.checkLabel()
	if p.at(lexer.Ident) {
		if p.namedLabels == nil {
			p.namedLabels = map[lexer.Name]bool{}
		}
		p.namedLabels[p.tok.Name()] = true
	}
	return p.label()
}

// label = digits | id
func (p *parser) label() *ast.Ident {
	if p.at(lexer.Ident) {
		return p.takeIdent()
	}
	if !p.at(lexer.IntConst) {
		return p.newIdent(p.bad(repair.ALabel).Span(), lexer.NoName)
	}
	value := p.scanned.Tables.Numbers[p.tok.Index].Int
	id := p.newIdent(p.tok.Span, p.scanned.Tables.Names.Intern(strconv.FormatUint(value, 10)))
	p.next()
	return id
}

// constant_definition = id "=" constant | id ":" type "=" initial_value
func (p *parser) constantDefinition() *ast.ConstDecl {
	defer p.enter("constant_definition").leave()
	decl := &ast.ConstDecl{Name: p.identifier()}
	if colon := p.tok.Span; p.got(lexer.Colon) {
		p.require(feature.TypedConstants, colon)
		decl.Type = p.typeDenoter()
		decl.Hint = p.hints(nil)
		p.want(lexer.Equal)
		decl.Value = p.initialValue()
	} else {
		p.want(lexer.Equal)
		decl.Value = p.constant((*parser).expression)
		p.checkPlainConstant(decl.Value)
	}
	decl.Hint = p.hints(decl.Hint)
	if decl.Type != nil {
		p.variableDirectives(&ast.VarDecl{})
	}
	decl.Extent = p.from(decl.Name.Start)
	return decl
}

// type_definition = id "=" [ "type" ] type hints
func (p *parser) typeDefinition() *ast.TypeDecl {
	defer p.enter("type_definition").leave()
	decl := &ast.TypeDecl{Name: p.identifier()}
	p.want(lexer.Equal)
	if keyword := p.tok.Span; p.got(lexer.Type) {
		p.require(feature.DistinctTypes, keyword)
		decl.Distinct = true
	}
	p.inTypeSection = true
	decl.Type = p.typeDenoter()
	p.inTypeSection = false
	if _, isProcedural := decl.Type.(*ast.Heading); isProcedural && p.directiveAt(1) == hint && p.peek(2) != lexer.Equal {
		p.got(lexer.Semicolon)
	}
	decl.Hint = p.hints(nil)
	decl.Extent = p.from(decl.Name.Start)
	return decl
}

// variable_declaration = identifier_list ":" type hints [ "=" initial_value | "absolute" address ]
func (p *parser) variableDeclaration() *ast.VarDecl {
	start, names := p.start(), p.declaredNames()
	if p.at(lexer.Semicolon) && p.rules.Has(feature.UntypedVariables) {
		return p.varDecls.new(ast.VarDecl{Extent: p.from(start), Names: names})
	}
	colon := p.tok.Span
	if !p.rules.Has(feature.TypedVariables) && !p.at(lexer.Colon) {
		p.want(lexer.Semicolon)
	}
	p.want(lexer.Colon)
	p.require(feature.TypedVariables, colon)
	decl := p.typeOfNames(start, names)
	switch marker := p.tok.Span; {
	case p.got(lexer.Equal):
		p.requireBoth(feature.InitialisedVariables, feature.InitialValues, marker)
		decl.Value = p.initialValue()
	case p.gotWord("absolute"):
		p.require(feature.InitialisedVariables, marker)
		decl.Absolute = p.address()
	}
	decl.Hint = p.hints(decl.Hint)
	p.variableDirectives(decl)
	decl.End = p.end
	return decl
}

// namesAndType parses: identifier_list ":" type hints
func (p *parser) namesAndType() *ast.VarDecl {
	start, names := p.start(), p.declaredNames()
	p.want(lexer.Colon)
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
	return p.varDecls.new(ast.VarDecl{Extent: p.from(start), Names: names, Type: denoter, Hint: hint})
}

// constant = [ sign ] ( num | id ) | string
//
// Turbo Pascal allows any expression, so that is what is parsed.
func (p *parser) constant(expression func(*parser) ast.Expr) ast.Expr {
	x := expression(p)
	p.checkConstant(x)
	return x
}

// initialValue parses an expression in which parentheses may hold an aggregate.
func (p *parser) initialValue() ast.Expr {
	p.inInitialValue = true
	x := p.expression()
	p.inInitialValue = false
	return x
}
