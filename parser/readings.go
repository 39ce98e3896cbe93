package parser

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// Some tokens begin a construct in one dialect, and are more likely a slip in
// another. The grammar's functions ask here how to read them.

// turboSection returns the keyword that a Free Pascal section word here stands for, or EOF.
func (p *parser) turboSection() lexer.Kind {
	switch word := p.word(); {
	case p.peek(1) != lexer.Ident || !p.rules.Has(lexer.Units):
	case word == "resourcestring":
		return lexer.Const
	case word == "threadvar":
		return lexer.Var
	}
	return lexer.EOF
}

// atControlCharacter reports whether Turbo Pascal's ^M, for #13, is here.
func (p *parser) atControlCharacter() bool {
	switch letter := p.window[p.pos+1]; letter.Kind {
	case lexer.Ident, lexer.IntConst, lexer.At, lexer.LBracket, lexer.RBracket, lexer.Caret, lexer.Illegal, lexer.Dot, lexer.RParen:
		return p.at(lexer.Caret) && p.rules.Has(lexer.CharacterCodes) && letter.Span == diag.Span{Start: p.tok.Span.End, End: p.tok.Span.End + 1}
	}
	return false
}

func (p *parser) atSelector(x ast.Expr) bool {
	switch p.tok.Kind {
	case lexer.LBracket, lexer.Dot, lexer.Caret, lexer.At:
		return true
	case lexer.LParen:
		switch x.(type) {
		case *ast.Ident, *ast.Inherited:
			return true
		case *ast.Call: // apart from the ')', it is more likely a slip
			return p.rules.Has(lexer.ProceduralTypes) && p.start() == p.end
		case *ast.Index, *ast.Selector, *ast.Deref:
			return p.rules.Has(lexer.ProceduralTypes)
		}
	}
	return false
}

// isCallable reports whether x has a form that can stand as a statement.
func (p *parser) isCallable(x ast.Expr) bool {
	switch x.(type) {
	case *ast.Ident, *ast.Call:
		return true
	case *ast.Paren, *ast.Unary:
		return false
	}
	return p.rules.Has(lexer.ProceduralTypes)
}

// namesUnit reports whether a '.' after name can go on to a type: the name is
// that of the program or of a unit that it uses, or begins a dotted one.
func (p *parser) namesUnit(name *ast.Ident) bool {
	names, program := &p.scanned.Tables.Names, p.file.Program
	word := names.Text(name.Name)
	isName := func(id *ast.Ident) bool {
		return id != nil && (id.Name == name.Name || strings.HasPrefix(names.Text(id.Name), word+"."))
	}
	return p.rules.Has(lexer.Units) && (word == "system" || isName(program.Name) || slices.ContainsFunc(program.Uses, isName) ||
		program.Interface != nil && slices.ContainsFunc(program.Interface.Uses, isName))
}

// beforeControlCharacter reports whether a '^' after this string goes on with it.
func (p *parser) beforeControlCharacter() bool {
	return p.peek(1) == lexer.Caret && p.rules.Has(lexer.CharacterCodes)
}

// indexRule returns the rule for an index. In Free Pascal, a[1..3] passes part of an array.
func (p *parser) indexRule(array ast.Expr) func(*parser) ast.Expr {
	if p.peek(1) != lexer.DotDot && p.isMemory(array) {
		return (*parser).address
	} else if p.rules.Has(lexer.DynamicArrays) {
		return (*parser).element
	}
	return (*parser).expression
}

// parenthesisBeginsStatement is true where "(p)^ := 1" is one.
func (p *parser) parenthesisBeginsStatement() bool { return p.rules.Has(lexer.GeneralSelectors) }

// isAssignable reports whether x has a form that can stand before ':='. A call can only as a cast.
func (p *parser) isAssignable(x ast.Expr) bool {
	_, isCall := x.(*ast.Call)
	return !isCall || p.rules.Has(lexer.Casts)
}

// isUntyped reports whether parameters of a mode end here, without a type.
func (p *parser) isUntyped(mode ast.ParamMode) bool {
	return mode != ast.ByValue && !p.at(lexer.Colon) && p.rules.Has(lexer.ParameterModes)
}

// atKeywordCast reports whether a cast begins here whose type is a keyword, as in Turbo Pascal's file(f).
func (p *parser) atKeywordCast() bool {
	return p.peek(1) == lexer.LParen && p.rules.Has(lexer.Casts) && (!p.at(lexer.File) || p.rules.Has(lexer.UntypedFiles))
}
