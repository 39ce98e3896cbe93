package parser

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// subprogram_declaration = subprogram_head directives [ block ";" ]
func (p *parser) subprogramDeclaration() *ast.Routine {
	defer p.EnterRoutine("subprogram_declaration").Leave()
	start := p.Start()
	p.check.Routine(p.block.heading != nil)
	routine := p.routines.new(ast.Routine{Heading: p.subprogramHead(true)})
	hasBlock := p.directives(routine)
	if p.part == inInterface {
		hasBlock = p.hasBodyInInterface()
	}
	if hasBlock {
		routine.Block = p.blockOf(routine.Heading)
		if p.Previous == repair.NoBody {
			p.missingBody(routine)
		} else if p.Rules.Has(feature.RoutineSeparators) {
			p.routineSeparator()
		} else {
			p.Want(lexer.Semicolon)
		}
	}
	routine.Extent = p.From(start)
	return routine
}

// subprogramHead parses:
//
//	subprogram_head = ( "procedure" | "constructor" | "destructor" ) [ id "." ] id arguments
//	                | "function" [ id "." ] id arguments [ ":" type ]
//
// A procedural type is a head without a name.
func (p *parser) subprogramHead(named bool) *ast.Heading {
	defer p.Enter("subprogram_head").Leave()
	start, heading := p.Start(), p.headings.new(ast.Heading{IsFunction: p.At(lexer.Function), Role: p.role()})
	if heading.Role != ast.Ordinary {
		p.RequireOnce(feature.Objects, p.Tok.Span)
	}
	p.Next()
	if named {
		heading.Owner, heading.Name = p.routineName()
	}
	p.checkHeadingParentheses()
	heading.Params = p.arguments()
	if p.Got(lexer.Colon) {
		heading.Result = p.parameterType(false)
	}
	heading.Extent = p.From(start)
	p.check.Result(heading)
	return heading
}

// arguments = [ "(" parameter_group { ";" parameter_group } ")" ]
func (p *parser) arguments() []*ast.ParamGroup {
	defer p.Nest("arguments").Leave()
	defer p.Optional().ClosedBy(lexer.Semicolon, lexer.Colon)
	if p.emptyParentheses(false) || !p.Got(lexer.LParen) {
		return nil
	}
	p.Require(feature.Parameters, p.Tok.Span)
	mark := p.groupLists.begin()
	for range p.SeparatedBy(lexer.Semicolon) {
		if !p.skippedItem() {
			p.groupLists.add(p.parameterGroup())
		}
		if p.Rules.Has(feature.UntypedParameters) { // There is then one list of names.
			break
		}
	}
	p.Want(lexer.RParen)
	return p.groupLists.finish(mark)
}

// emptyParentheses takes a "()", if one is here.
func (p *parser) emptyParentheses(isOfCall bool) bool {
	if !p.At(lexer.LParen) || p.Peek(1) != lexer.RParen {
		return false
	}
	start := p.Start()
	p.Next()
	p.Next()
	p.checkEmptyParentheses(p.From(start).Span(), isOfCall)
	return true
}

// parameterGroup parses:
//
//	parameter_group = [ mode ] identifier_list [ ":" parameter_type [ "=" expression ] ]
//	                | subprogram_head
func (p *parser) parameterGroup() *ast.ParamGroup {
	defer p.Enter("parameter_group").Leave()
	start := p.Start()
	if p.At(lexer.Procedure) || p.At(lexer.Function) {
		p.Require(feature.RoutineParameters, p.Tok.Span)
		heading := p.subprogramHead(true)
		return p.groups.new(ast.ParamGroup{Extent: heading.Extent, Names: []*ast.Ident{heading.Name}, Type: heading})
	}

	group := p.groups.new(ast.ParamGroup{Mode: p.parameterMode()})
	group.Names = p.identifierList()
	if p.Rules.Has(feature.UntypedParameters) {
		p.needlessType()
	} else if !p.isUntyped(group.Mode) {
		p.Want(lexer.Colon)
		group.Type = p.parameterType(true)
		if p.GotFor(lexer.Equal, feature.DefaultParameters) {
			group.Default = p.expression()
		}
	}
	group.Extent = p.From(start)
	return group
}

// mode = "var" | "const" | "constref" | "out"
func (p *parser) parameterMode() ast.ParamMode {
	span, nameFollows := p.Tok.Span, p.Peek(1) == lexer.Ident
	switch {
	case p.GotFor(lexer.Var, feature.VarParameters):
		return ast.ByVar
	case p.Got(lexer.Const), nameFollows && p.GotWord("constref"):
		p.Require(feature.ParameterModes, span)
		return ast.ByConst
	case nameFollows && p.GotWord("out"):
		p.RequireBoth(feature.ParameterModes, feature.OutParameters, span)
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
	p.check.ParameterType(denoter, isParameter)
	return denoter
}

// conformant_array = [ "packed" ] "array" "[" index_spec { ";" index_spec } "]" "of" parameter_type
// index_spec       = id ".." id ":" type_name
//
// An array with fixed bounds begins the same way, so both go through arrayType.
func (p *parser) arrayParameter() ast.Type {
	defer p.Enter("type").Leave()
	start := p.Start()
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
	if !lowIsName || !highIsName || !p.Got(lexer.Colon) {
		return bounds
	}
	denoter := p.typeName()
	return &ast.IndexSpec{Extent: p.From(bounds.Start), Low: low, High: high, Type: denoter}
}

// furtherIndexSpec parses an index that must be an index_spec, since the first is one.
func (p *parser) furtherIndexSpec() ast.Type {
	index := p.indexSpec(p.arrayIndex())
	if _, isSpec := index.(*ast.IndexSpec); !isSpec {
		p.Want(lexer.Colon)
	}
	return index
}

func (p *parser) atArray() bool {
	if p.At(lexer.Packed) {
		return p.Peek(1) == lexer.Array
	}
	return p.At(lexer.Array)
}

// routineName parses: [ id "." ] id
//
// The first name, which may be nil, is that of a method's object.
func (p *parser) routineName() (owner, name *ast.Ident) {
	p.inlineIsName = p.inlineIsName || p.Word() == "inline"
	name = p.identifier()
	if !p.inObject && p.Peek(1) == lexer.Ident && p.Got(lexer.Dot) {
		p.RequireOnce(feature.Objects, name.Span())
		return name, p.identifier()
	}
	return nil, name
}
