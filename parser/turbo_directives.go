package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// Directives are words that follow a declaration. None is reserved, so each is
// known by its place.

// directiveKind groups the directives of routines by what may follow them.
type directiveKind uint8

const (
	notDirective directiveKind = iota
	convention                 // how the routine is called
	placement                  // like a convention, it may follow a procedural type
	plain
	linkage // names for the linker may follow
	hint
)

var directiveKinds = map[string]directiveKind{
	"cdecl": convention, "cppdecl": convention, "stdcall": convention, "safecall": convention, "pascal": convention,
	"mwpascal": convention, "oldfpccall": convention, "winapi": convention, "vectorcall": convention, "softfloat": convention,
	"ms_abi_default": convention, "ms_abi_cdecl": convention, "sysv_abi_default": convention, "sysv_abi_cdecl": convention,

	"register": placement, "far": placement, "near": placement, "varargs": placement, "interrupt": placement, "noreturn": placement,

	"forward": plain, "overload": plain, "inline": plain, "noinline": plain, "assembler": plain, "export": plain, "local": plain,
	"nostackframe": plain, "iocheck": plain, "saveregisters": plain, "far16": plain,
	"virtual": plain, "abstract": plain, "static": plain, "override": plain, "reintroduce": plain,

	"external": linkage, "weakexternal": linkage, "public": linkage, "alias": linkage,

	"deprecated": hint, "platform": hint, "library": hint, "experimental": hint, "unimplemented": hint,
}

// directiveAt returns the kind of directive that the token ahead is. A word before
// ':' or ',' is the name of a field or variable.
func (p *parser) directiveAt(ahead int) directiveKind {
	token, next := p.Ahead(ahead), p.Peek(ahead+1)
	if token.Kind != lexer.Ident {
		return notDirective
	}
	word := p.Scanned.Tables.Names.Text(token.Name())
	switch {
	case word == "public" && p.inObject: // there it begins a group of members
		return notDirective
	case word == "alias" && !p.inObject: // it has a ':' of its own
	case next == lexer.Colon, next == lexer.Comma:
		return notDirective
	}
	return directiveKinds[word]
}

// directives = { [ ";" ] directive } ";"
//
// It reports whether a block is still to come.
func (p *parser) directives(routine *ast.Routine) (hasBlock bool) {
	afterSemicolon := false
	for {
		// Without the feature, only the standard's form is read: a directive after a ';'.
		mayHaveDirective := afterSemicolon || p.Rules.Has(feature.RoutineDirectives)
		switch kind := p.directiveAt(0); {
		case kind != notDirective && mayHaveDirective:
			p.directive(routine, kind)
			afterSemicolon = false
		case afterSemicolon && p.At(lexer.LBracket) && p.Rules.Has(feature.RoutineDirectives):
			p.bracketedDirectives(routine)
			afterSemicolon = false
		case afterSemicolon, p.inObject && p.At(lexer.End):
			return !routine.Forward && !routine.External
		default:
			p.Want(lexer.Semicolon)
			afterSemicolon = true
		}
	}
}

// bracketedDirectives parses: "[" directive { "," directive } "]"
func (p *parser) bracketedDirectives(routine *ast.Routine) {
	for p.Next(); p.At(lexer.Ident); p.Got(lexer.Comma) {
		p.directive(routine, directiveKinds[p.Word()])
	}
	p.Want(lexer.RBracket)
}

// directive parses one directive of a routine, with what belongs to it.
func (p *parser) directive(routine *ast.Routine, kind directiveKind) {
	word, span := p.Word(), p.Tok.Span
	if word == "forward" {
		p.Require(feature.Forward, span)
	} else {
		p.Require(feature.RoutineDirectives, span)
	}
	switch {
	case kind == hint:
		routine.Hint = p.hints(routine.Hint)
		return
	case p.atMachineCode():
		p.machineCode()
		routine.External = true
		return
	}
	id := p.takeIdent()
	switch word {
	case "forward":
		routine.Forward = true
		if p.part == inInterface {
			p.Errorf(diag.BadHeading, span, "a heading in the interface needs no 'forward'").WithHelp("remove 'forward;'")
		}
	case "overload":
		routine.Overload = true
	case "varargs":
		routine.Varargs = true
	case "external", "weakexternal":
		routine.External = true
	case "virtual":
		routine.Virtual = id
		if p.atMethodNumber() {
			p.Require(feature.MachineCode, p.expression().Span())
		}
	case "abstract":
		routine.Abstract = id
	case "static":
		routine.Static = id
	case "override":
		routine.Virtual = id
		p.Errorf(diag.BadMethod, span, "an object's method is overridden with 'virtual', not 'override'").
			WithHelp("write 'virtual'").WithFix(diag.Edit{Span: span, Text: "virtual"})
	}
	if kind == convention && routine.Heading.Role != ast.Ordinary {
		p.Errorf(diag.BadMethod, span, "a %s cannot have a calling convention", routine.Heading.Keyword()).WithHelp("remove '%s;'", word)
	} else if kind == convention {
		routine.Heading.Convention = word
	} else if kind == linkage {
		p.linkerNames()
	}
}

// linkerNames steps over what follows 'external' and its kin, as in "external 'c' name 'puts'".
func (p *parser) linkerNames() {
	p.Got(lexer.Colon)
	for p.atLinkerName() {
		p.Next()
	}
}

func (p *parser) atLinkerName() bool {
	switch p.Tok.Kind {
	case lexer.StringConst, lexer.IntConst, lexer.Plus:
		return true
	case lexer.Ident:
		return p.Word() == "name" || !p.StartsLine()
	}
	return false
}

// atMethodNumber reports whether Turbo Pascal's number for a virtual method is here.
func (p *parser) atMethodNumber() bool {
	isConstantName := p.At(lexer.Ident) && p.directiveAt(0) == notDirective && !p.StartsLine()
	return p.At(lexer.IntConst) || isConstantName
}

// hints = { "deprecated" [ string ] | "platform" | "library" | "experimental" | "unimplemented" }
//
// It returns the hint that says most, of these and an earlier one.
func (p *parser) hints(best *ast.Hint) *ast.Hint {
	for p.At(lexer.Ident) && p.directiveAt(0) == hint && p.Rules.Has(feature.RoutineDirectives) {
		start, found := p.Start(), &ast.Hint{Word: p.Word()}
		p.Take(feature.Hints)
		if found.Word == "deprecated" && p.At(lexer.StringConst) {
			found.Reason = p.literal().(*ast.Literal)
		}
		found.Extent = p.From(start)
		if best != nil && best.Word == found.Word {
			p.Errorf(diag.ExtraToken, found.Span(), "this declaration is already marked '%s'", found.Word).WithHelp("remove one of the two")
		} else if best == nil || found.Word == "deprecated" {
			best = found
		}
	}
	return best
}

// procedural_type = subprogram_head [ "of" "object" | "is" "nested" ] { [ ";" ] convention }
func (p *parser) proceduralType() ast.Type {
	p.Require(feature.ProceduralTypes, p.Tok.Span)
	heading := p.subprogramHead(false)
	heading.OfObject = p.Got(lexer.Of)
	if heading.OfObject && !p.GotWord("object") {
		p.Fail(repair.TheWordObject)
	}
	if p.GotWord("is") && !p.GotWord("nested") {
		p.Fail(repair.TheWordObject)
	}
	for p.atConvention() {
		p.Got(lexer.Semicolon)
		if directiveKinds[p.Word()] == convention {
			heading.Convention = p.Word()
		}
		p.Next()
	}
	heading.Extent = p.From(heading.Start)
	return heading
}

// atConvention reports whether a word such as 'cdecl' is here or after a ';', and belongs to a procedural type.
func (p *parser) atConvention() bool {
	ahead := 0
	if p.At(lexer.Semicolon) {
		if p.inTypeSection && p.Peek(2) == lexer.Equal {
			return false // the word is the name of the next type
		}
		ahead = 1
	}
	kind := p.directiveAt(ahead)
	return kind == convention || kind == placement
}

// variableDirectives parses: { ";" ( "cvar" | "export" | "public" | "external" ) [ names ] }
func (p *parser) variableDirectives(decl *ast.VarDecl) {
	for p.Rules.Has(feature.VariableDirectives) {
		ahead := 0
		if p.At(lexer.Semicolon) {
			ahead = 1
		}
		token, next := p.Ahead(ahead), p.Peek(ahead+1)
		if token.Kind != lexer.Ident || next == lexer.Colon || next == lexer.Comma {
			return
		}
		switch p.Scanned.Tables.Names.Text(token.Name()) {
		case "cvar", "export", "public", "external", "weakexternal":
			p.Got(lexer.Semicolon)
			p.Next()
			p.linkerNames()
			decl.External = true
		default:
			return
		}
	}
}
