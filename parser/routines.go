package parser

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// subprogram_declaration = subprogram_head directives [ block ";" ]
func (p *parser) subprogramDeclaration() *ast.Routine {
	defer p.enter("subprogram_declaration").leave()
	start := p.start()
	p.openRoutines = append(p.openRoutines, p.index())
	defer p.leaveRoutine()
	if p.block.heading != nil {
		p.require(feature.NestedRoutines, p.tok.Span)
	}
	if p.at(lexer.Function) {
		p.require(feature.Functions, p.tok.Span)
	} else {
		p.require(feature.Procedures, p.tok.Span)
	}
	routine := p.routines.new(ast.Routine{Heading: p.subprogramHead(true)})
	hasBlock := p.directives(routine)
	if p.part == inInterface {
		hasBlock = p.hasBodyInInterface()
	}
	if hasBlock {
		routine.Block = p.blockOf(routine.Heading)
		if p.previous == repair.NoBody {
			p.missingBody(routine)
		} else {
			p.want(lexer.Semicolon)
		}
	}
	routine.Extent = p.from(start)
	return routine
}

// subprogramHead parses:
//
//	subprogram_head = ( "procedure" | "constructor" | "destructor" ) [ id "." ] id arguments
//	                | "function" [ id "." ] id arguments [ ":" type ]
//
// A procedural type is a head without a name.
func (p *parser) subprogramHead(named bool) *ast.Heading {
	defer p.enter("subprogram_head").leave()
	start, heading := p.start(), p.headings.new(ast.Heading{IsFunction: p.at(lexer.Function), Role: p.role()})
	if heading.Role != ast.Ordinary {
		p.requireOnce(feature.Objects, p.tok.Span)
	}
	p.next()
	if named {
		heading.Owner, heading.Name = p.routineName()
	}
	list := p.index()
	heading.Params = p.arguments()
	p.finishedList(list, lexer.Semicolon, lexer.Colon)
	if p.got(lexer.Colon) {
		heading.Result = p.parameterType(false)
	}
	heading.Extent = p.from(start)
	p.checkResult(heading)
	return heading
}

// arguments = [ "(" parameter_group { ";" parameter_group } ")" ]
func (p *parser) arguments() []*ast.ParamGroup {
	defer p.enter("arguments").leave()
	if p.emptyParentheses() || !p.got(lexer.LParen) {
		return nil
	}
	p.require(feature.Parameters, p.tok.Span)
	p.descend()
	mark := p.groupLists.begin()
	for list, more := p.index(), true; more; more = p.got(lexer.Semicolon) {
		p.item(list)
		if !p.skippedItem() {
			p.groupLists.add(p.parameterGroup())
		}
	}
	p.ascend()
	p.want(lexer.RParen)
	return p.groupLists.finish(mark)
}

// emptyParentheses takes a "()", if one is here.
func (p *parser) emptyParentheses() bool {
	if !p.at(lexer.LParen) || p.peek(1) != lexer.RParen {
		return false
	}
	start := p.start()
	p.next()
	p.next()
	p.requireOrRemove(feature.EmptyParentheses, p.from(start).Span())
	return true
}

// parameterGroup parses:
//
//	parameter_group = [ mode ] identifier_list [ ":" parameter_type [ "=" expression ] ]
//	                | subprogram_head
func (p *parser) parameterGroup() *ast.ParamGroup {
	defer p.enter("parameter_group").leave()
	start := p.start()
	if p.at(lexer.Procedure) || p.at(lexer.Function) {
		p.require(feature.RoutineParameters, p.tok.Span)
		heading := p.subprogramHead(true)
		return p.groups.new(ast.ParamGroup{Extent: heading.Extent, Names: []*ast.Ident{heading.Name}, Type: heading})
	}

	group := p.groups.new(ast.ParamGroup{Mode: p.parameterMode()})
	group.Names = p.identifierList()
	if !p.isUntyped(group.Mode) {
		p.want(lexer.Colon)
		group.Type = p.parameterType(true)
		if equal := p.tok.Span; p.got(lexer.Equal) {
			p.require(feature.DefaultParameters, equal)
			group.Default = p.expression()
		}
	}
	group.Extent = p.from(start)
	return group
}

// mode = "var" | "const" | "constref" | "out"
func (p *parser) parameterMode() ast.ParamMode {
	span, nameFollows := p.tok.Span, p.peek(1) == lexer.Ident
	switch {
	case p.got(lexer.Var):
		p.require(feature.VarParameters, span)
		return ast.ByVar
	case p.got(lexer.Const), nameFollows && p.gotWord("constref"):
		p.require(feature.ParameterModes, span)
		return ast.ByConst
	case nameFollows && p.gotWord("out"):
		p.requireBoth(feature.ParameterModes, feature.OutParameters, span)
		return ast.ByOut
	}
	return ast.ByValue
}

// parameter_type = type_name | "file" | array_type
//
// Any other type is parsed too, in order to say that it needs a name.
func (p *parser) parameterType(isParameter bool) ast.Type {
	var denoter ast.Type
	if isParameter && p.atArray() {
		denoter = p.arrayParameter()
	} else {
		denoter = p.typeDenoter()
	}
	p.checkParameterType(denoter, isParameter)
	return denoter
}

// conformant_array = [ "packed" ] "array" "[" index_spec { ";" index_spec } "]" "of" parameter_type
// index_spec       = id ".." id ":" type_name
//
// An array with fixed bounds begins the same way, so both go through arrayType.
func (p *parser) arrayParameter() ast.Type {
	defer p.enter("type").leave()
	start := p.start()
	return p.arrayType(start, p.packed(), true)
}

// indexSpec finishes an index_spec, if the index that has been parsed begins one.
func (p *parser) indexSpec(index ast.Type) ast.Type {
	bounds, isRange := index.(*ast.SubrangeType)
	if !isRange {
		return index
	}
	low, lowIsName := bounds.Low.(*ast.Ident)
	high, highIsName := bounds.High.(*ast.Ident)
	if !lowIsName || !highIsName || !p.got(lexer.Colon) {
		return bounds
	}
	denoter := p.typeName()
	return &ast.IndexSpec{Extent: p.from(bounds.Start), Low: low, High: high, Type: denoter}
}

// furtherIndexSpec parses an index that must be an index_spec, since the first is one.
func (p *parser) furtherIndexSpec() ast.Type {
	index := p.indexSpec(p.arrayIndex())
	if _, isSpec := index.(*ast.IndexSpec); !isSpec {
		p.want(lexer.Colon)
	}
	return index
}

func (p *parser) atArray() bool {
	if p.at(lexer.Packed) {
		return p.peek(1) == lexer.Array
	}
	return p.at(lexer.Array)
}

// routineName parses: [ id "." ] id
//
// The first name, which may be nil, is that of a method's object.
func (p *parser) routineName() (owner, name *ast.Ident) {
	p.inlineIsName = p.inlineIsName || p.word() == "inline"
	name = p.identifier()
	if !p.inObject && p.peek(1) == lexer.Ident && p.got(lexer.Dot) {
		p.requireOnce(feature.Objects, name.Span())
		return name, p.identifier()
	}
	return nil, name
}
