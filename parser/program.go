package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// program = [ program_heading ";" ] [ uses_clause ] block "." | unit
func (p *parser) program(program *ast.Program) {
	defer p.enter("program").leave()
	start := p.start()
	p.part, p.block = notInUnit, nil
	if p.word() == "unit" && p.peek(1) == lexer.Ident {
		p.unit(program)
	} else {
		p.programHeading(program)
		p.adoptMode()
		program.Uses = p.usesClause()
		p.finishedOpening()
		program.Block = p.blockOf(nil)
	}
	p.want(lexer.Dot)
	program.Extent = p.from(start)
}

// program_heading = "program" dotted_name [ "(" identifier_list ")" ]
func (p *parser) programHeading(program *ast.Program) {
	keyword := p.tok.Span
	if !p.got(lexer.Program) {
		if !p.at(lexer.EOF) {
			p.require(feature.OptionalHeading, p.tok.Span)
		}
		return
	}
	p.require(feature.ProgramHeadings, keyword)
	program.Name = p.dottedName()
	p.hints(nil)
	if start := p.start(); p.got(lexer.LParen) {
		program.Params = p.identifierList()
		p.want(lexer.RParen)
		if p.rules.Has(feature.ProgramHeadings) {
			p.require(feature.HeadingParameters, p.from(start).Span())
		}
	} else {
		p.require(feature.BareHeading, program.Name.Span())
	}
	p.want(lexer.Semicolon)
}

// dotted_name = id { "." id }
func (p *parser) dottedName() *ast.Ident {
	id := p.identifier()
	if !p.at(lexer.Dot) || !p.rules.Has(feature.Units) {
		return id
	}
	names := &p.scanned.Tables.Names
	words := []string{names.Text(id.Name)}
	for p.got(lexer.Dot) {
		words = append(words, p.word())
		p.identifier()
	}
	id.Name, id.Extent = names.Intern(strings.Join(words, ".")), p.from(id.Start)
	return id
}

// uses_clause = "uses" unit_list ";"
func (p *parser) usesClause() (units []*ast.Ident) {
	if keyword := p.tok.Span; p.gotWord("uses") {
		p.require(feature.Units, keyword)
		units = p.unitList()
		p.want(lexer.Semicolon)
	}
	return units
}

// unit_list = dotted_name [ "in" string ] { "," dotted_name [ "in" string ] }
func (p *parser) unitList() []*ast.Ident {
	defer p.enter("identifier_list").leave()
	return commaList(p, &p.identLists, func(p *parser) *ast.Ident {
		name := p.dottedName()
		if program := p.file.Program; p.peek(1) == lexer.StringConst && p.got(lexer.In) {
			if program.UnitFiles == nil {
				program.UnitFiles = map[*ast.Ident]*ast.Literal{}
			}
			program.UnitFiles[name] = p.literal().(*ast.Literal)
		}
		return name
	})
}

// unitPart is the part of a unit that is being parsed.
type unitPart uint8

const (
	notInUnit unitPart = iota
	inInterface
	inImplementation
)

// unit parses:
//
//	unit = "unit" dotted_name hints ";"
//	       "interface" [ uses_clause ] declaration_list
//	       "implementation" [ uses_clause ] declaration_list unit_body
func (p *parser) unit(unit *ast.Program) {
	p.require(feature.Units, p.tok.Span)
	p.next()
	unit.Name = p.dottedName()
	p.hints(nil)
	p.want(lexer.Semicolon)

	p.part, unit.Interface = inInterface, &ast.Interface{}
	start := p.start()
	p.wantPart("interface", repair.TheWordInterface)
	p.adoptMode()
	unit.Interface.Uses = p.usesClause()
	p.openBlock(nil)
	unit.Interface.Decls = p.declarationList()
	p.closeBlock()
	unit.Interface.Extent = p.from(start)

	if p.part == inImplementation { // a body in the interface has been reported
		p.gotWord("implementation")
	} else {
		p.wantPart("implementation", repair.TheWordImplementation)
	}
	p.part = inImplementation
	unit.Uses = p.usesClause()
	block := p.openBlock(nil)
	block.Decls = p.declarationList()
	p.unitBody(unit, block.Block)
}

// unitBody parses:
//
//	unit_body = compound_statement
//	          | [ "initialization" statement_list ] [ "finalization" statement_list ] "end"
func (p *parser) unitBody(unit *ast.Program, block *ast.Block) {
	if p.at(lexer.Begin) {
		block.Body = p.compoundStatement()
		unit.Block = p.closeBlock()
		return
	}
	block.Body = p.statementsAfter("initialization")
	if block.Body == nil {
		block.Body = p.compounds.new(ast.Compound{Extent: p.from(p.end)})
	}
	unit.Block = p.closeBlock()
	p.block = &openBlock{Block: block} // for a declaration that strays into the finalization
	unit.Finalization = p.statementsAfter("finalization")
	p.want(lexer.End)
}

// statementsAfter parses a word and the statements under it, if the word is here.
func (p *parser) statementsAfter(word string) *ast.Compound {
	start := p.start()
	if !p.gotWord(word) {
		return nil
	}
	if p.rules.Has(feature.Units) {
		p.requireOnce(feature.UnitSections, p.from(start).Span())
	}
	list := p.statementList()
	return &ast.Compound{Extent: p.from(start), List: list}
}

// atUnitWord reports whether a word is here that begins a part of a unit. In a
// program these words are ordinary names.
func (p *parser) atUnitWord() bool {
	if p.part == notInUnit {
		return false
	}
	word := p.word()
	return word == "implementation" || word == "initialization" || word == "finalization"
}

// wantPart takes the word that begins a part of a unit. Recovery puts in only
// keywords, so a word that is plainly missing is reported here.
func (p *parser) wantPart(word string, expected repair.Expectation) {
	switch {
	case p.gotWord(word), p.stop != running: // once the parse has stopped, there is nothing more to report
	case p.repaired && p.tok.Span.Start == p.tok.Span.End: // recovery has had to end the unit here
	case p.atDeclaration(), p.atUnitWord(), p.at(lexer.End) && p.peek(1) == lexer.Dot:
		p.errorf(diag.MissingToken, diag.At(p.start()), "missing '%s' before %s", word, p.quoteToken()).
			WithHelp("a unit lists what it offers under 'interface', and has the bodies under 'implementation'").
			WithSuggestion(diag.Insert(p.start(), word+p.source.LineEnd()))
	default:
		p.fail(expected)
	}
}

// hasBodyInInterface reports a routine's body that stands in the interface, if one is here.
// The writer has gone on to the implementation, so later bodies draw no message.
func (p *parser) hasBodyInInterface() bool {
	if !p.at(lexer.Begin) {
		return false
	}
	if p.goal == Prelude {
		p.errorf(diag.MisplacedDeclaration, p.tok.Span, "a routine in a prelude has no body").WithHelp("keep only its heading")
	} else {
		p.errorf(diag.MisplacedDeclaration, p.tok.Span, "a routine's body cannot stand in the interface").
			WithHelp("keep only the heading here, and write the whole routine after 'implementation'")
	}
	p.part = inImplementation
	return true
}
