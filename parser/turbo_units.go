package parser

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/cursor"
	"pascalc/parser/internal/repair"
)

// dotted_name = id { "." id }
func (p *parser) dottedName() *ast.Ident {
	id := p.identifier()
	if !p.At(lexer.Dot) || !p.Rules.Has(feature.Units) {
		return id
	}
	names := &p.Scanned.Tables.Names
	words := []string{names.Text(id.Name)}
	for p.Got(lexer.Dot) {
		words = append(words, p.Word())
		p.identifier()
	}
	id.Name, id.Extent = names.Intern(strings.Join(words, ".")), p.From(id.Start)
	return id
}

// uses_clause = "uses" unit_list ";"
func (p *parser) usesClause() (units []*ast.Ident) {
	if keyword := p.Tok.Span; p.GotWord("uses") {
		p.Require(feature.Units, keyword)
		units = p.unitList()
		p.Want(lexer.Semicolon)
	}
	return units
}

// unit_list = dotted_name [ "in" string ] { "," dotted_name [ "in" string ] }
func (p *parser) unitList() []*ast.Ident {
	defer p.Enter("identifier_list").Leave()
	return commaList(p, &p.identLists, func(p *parser) *ast.Ident {
		name := p.dottedName()
		if program := p.file.Program; p.Peek(1) == lexer.StringConst && p.Got(lexer.In) {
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
	p.Take(feature.Units)
	unit.Name = p.dottedName()
	p.hints(nil)
	p.Want(lexer.Semicolon)

	p.part, unit.Interface = inInterface, &ast.Interface{}
	start := p.Start()
	p.wantPart("interface", repair.TheWordInterface)
	p.AdoptMode()
	unit.Interface.Uses = p.usesClause()
	p.openBlock(nil)
	unit.Interface.Decls = p.declarationList()
	p.closeBlock()
	unit.Interface.Extent = p.From(start)

	if p.part == inImplementation { // a body in the interface has been reported
		p.GotWord("implementation")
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
	if p.At(lexer.Begin) {
		block.Body = p.compoundStatement()
		unit.Block = p.closeBlock()
		return
	}
	block.Body = p.statementsAfter("initialization")
	if block.Body == nil {
		block.Body = p.compounds.new(ast.Compound{Extent: p.From(p.End)})
	}
	unit.Block = p.closeBlock()
	p.block = &openBlock{Block: block} // for a declaration that strays into the finalization
	unit.Finalization = p.statementsAfter("finalization")
	p.Want(lexer.End)
}

// statementsAfter parses a word and the statements under it, if the word is here.
func (p *parser) statementsAfter(word string) *ast.Compound {
	start := p.Start()
	if !p.GotWord(word) {
		return nil
	}
	if p.Rules.Has(feature.Units) {
		p.RequireOnce(feature.UnitSections, p.From(start).Span())
	}
	list := p.statementList()
	return &ast.Compound{Extent: p.From(start), List: list}
}

// atUnitWord reports whether a word is here that begins a part of a unit. In a
// program these words are ordinary names.
func (p *parser) atUnitWord() bool {
	if p.part == notInUnit {
		return false
	}
	word := p.Word()
	return word == "implementation" || word == "initialization" || word == "finalization"
}

// wantPart takes the word that begins a part of a unit. Recovery puts in only
// keywords, so a word that is plainly missing is reported here.
func (p *parser) wantPart(word string, expected repair.Expectation) {
	switch {
	case p.GotWord(word), p.Stop != cursor.Running: // once the parse has stopped, there is nothing more to report
	case p.repaired && p.Tok.Span.Start == p.Tok.Span.End: // recovery has had to end the unit here
	case p.atDeclaration(), p.atUnitWord(), p.At(lexer.End) && p.Peek(1) == lexer.Dot:
		p.Errorf(diag.MissingToken, diag.At(p.Start()), "missing '%s' before %s", word, p.QuoteToken()).
			WithHelp("a unit lists what it offers under 'interface', and has the bodies under 'implementation'").
			WithSuggestion(diag.Insert(p.Start(), word+p.Source.LineEnd()))
	default:
		p.Fail(expected)
	}
}

// hasBodyInInterface reports a routine's body that stands in the interface, if one is here.
// The writer has gone on to the implementation, so later bodies draw no message.
func (p *parser) hasBodyInInterface() bool {
	if !p.At(lexer.Begin) || p.goal == Prelude {
		return false
	}
	p.Errorf(diag.MisplacedDeclaration, p.Tok.Span, "a routine's body cannot stand in the interface").
		WithHelp("keep only the heading here, and write the whole routine after 'implementation'")
	p.part = inImplementation
	return true
}
