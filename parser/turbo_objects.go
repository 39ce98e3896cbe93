package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// atObjectType reports whether the word 'object' begins a type here. Standard
// Pascal may have it as the name of one.
func (p *parser) atObjectType() bool {
	if p.Word() != "object" {
		return false
	}
	switch p.Peek(1) {
	case lexer.LParen, lexer.Ident, lexer.Procedure, lexer.Function, lexer.Var, lexer.Const, lexer.Type:
		return true
	case lexer.End:
		return p.Previous != lexer.Colon
	}
	return false
}

// object_type = "object" [ "(" type_name ")" ] { members } "end"
func (p *parser) objectType(start diag.Pos, packed bool) ast.Type {
	defer p.Enter("object_type").Leave()
	object := &ast.ObjectType{Packed: packed}
	p.Begin(feature.Objects)
	for p.atObjectModifier() {
		object.Sealed = object.Sealed || p.Word() == "sealed"
		p.Next()
	}
	if p.Got(lexer.LParen) {
		object.Parent = p.typeName()
		p.Want(lexer.RParen)
	}
	wasInObject := p.inObject
	p.inObject = true
	for more := true; more; more = p.atVisibility() {
		if part := p.members(); part.Start < part.End {
			object.Parts = append(object.Parts, part)
		}
	}
	p.inObject = wasInObject
	p.Want(lexer.End)
	object.Extent = p.From(start)
	return object
}

// atObjectModifier reports whether 'abstract' or 'sealed' is here, and is not the name of a field.
func (p *parser) atObjectModifier() bool {
	isModifier := p.Word() == "abstract" || p.Word() == "sealed"
	return isModifier && !p.NextIs(lexer.Colon, lexer.Comma)
}

var visibilities = map[string]ast.Visibility{"public": ast.Public, "published": ast.Public, "protected": ast.Protected, "private": ast.Private}

// atVisibility reports whether a word such as 'private' is here, and is not the name of a field.
func (p *parser) atVisibility() bool {
	if !p.inObject || p.NextIs(lexer.Colon, lexer.Comma, lexer.Equal) {
		return false
	}
	_, ok := visibilities[p.Word()]
	return ok || p.Word() == "strict"
}

// members parses:
//
//	members    = [ visibility ] { fields ";" | method_heading | section }
//	visibility = [ "strict" ] ( "private" | "protected" ) | "public"
func (p *parser) members() *ast.Members {
	defer p.Enter("members").Leave()
	start, part := p.Start(), &ast.Members{}
	if p.atVisibility() {
		strict := p.GotWord("strict")
		if part.Visibility = visibilities[p.Word()]; strict && part.Visibility != ast.Public {
			part.Visibility += ast.StrictProtected - ast.Protected
		}
		p.identifier()
	}
	afterMethod := false
	more := true
	for range p.While(func() bool { return more }) {
		switch {
		case p.atRoutine():
			part.Decls, afterMethod = append(part.Decls, p.methodHeading()), true
		case p.At(lexer.Const), p.At(lexer.Type):
			p.hasNestedTypes = p.hasNestedTypes || p.At(lexer.Type)
			part.Decls = append(part.Decls, p.section(p.atName))
		case p.Got(lexer.Var):
			afterMethod = false
		case !p.atName():
			more = false
		case p.skippedItem():
			p.Got(lexer.Semicolon)
		default:
			part.Decls, afterMethod = append(part.Decls, p.objectFields(afterMethod)), false
		}
	}
	part.Extent = p.From(start)
	return part
}

// fields = identifier_list ":" type hints [ ";" "static" ]
func (p *parser) objectFields(afterMethod bool) *ast.VarDecl {
	decl := p.namesAndType()
	if afterMethod {
		p.Errorf(diag.DeclarationOrder, decl.Names[0].Span(), "the fields of an object come before its methods").
			WithHelp("move this field up, or write 'public' or 'private' before it")
	}
	p.endMember()
	if decl.Static = p.Peek(1) == lexer.Semicolon && p.GotWord("static"); decl.Static {
		p.endMember()
	}
	return decl
}

// endMember takes the ';' that only the last member may lack.
func (p *parser) endMember() {
	if !p.At(lexer.End) {
		p.Want(lexer.Semicolon)
	}
}

// method_heading = subprogram_head directives
func (p *parser) methodHeading() *ast.Routine {
	defer p.Enter("method_heading").Leave()
	start := p.Start()
	method := p.routines.new(ast.Routine{Heading: p.subprogramHead(true)})
	p.directives(method)
	method.Extent = p.From(start)
	return method
}

// atRoutine reports whether the heading of a routine begins here.
func (p *parser) atRoutine() bool {
	return p.At(lexer.Procedure) || p.At(lexer.Function) || p.role() != ast.Ordinary
}

// role tells whether 'constructor' or 'destructor' begins a heading here.
func (p *parser) role() ast.Role {
	if p.At(lexer.Ident) && p.Peek(1) == lexer.Ident {
		switch p.Word() {
		case "constructor":
			return ast.Constructor
		case "destructor":
			return ast.Destructor
		}
	}
	return ast.Ordinary
}

// inherited = "inherited" [ id ]
//
// The word has been taken for a name, at start.
func (p *parser) inherited(start diag.Pos) ast.Expr {
	var name *ast.Ident
	if p.At(lexer.Ident) {
		name = p.takeIdent()
	}
	return &ast.Inherited{Operation: p.operation(start), Name: name}
}

func (p *parser) isWordInherited(x ast.Expr) bool {
	id, isName := x.(*ast.Ident)
	return isName && p.Rules.Has(feature.Objects) && p.Scanned.Tables.Names.Text(id.Name) == "inherited"
}
