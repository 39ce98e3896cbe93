package parser

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Some tokens begin a construct in one dialect, and are more likely a slip in
// another. The grammar's functions ask here how to read them.

// turboSection returns the keyword that a Free Pascal section word here stands for, or EOF.
func (p *parser) turboSection() lexer.Kind {
	switch word := p.Word(); {
	case p.Peek(1) != lexer.Ident:
	case word == "resourcestring" && p.Rules.Has(feature.ResourceStrings):
		return lexer.Const
	case word == "threadvar" && p.Rules.Has(feature.ThreadVariables):
		return lexer.Var
	}
	return lexer.EOF
}

// gotBitpacked takes Free Pascal's other word for 'packed', if it is here.
func (p *parser) gotBitpacked() bool {
	return p.Word() == "bitpacked" && p.Rules.Has(feature.Bitpacked) &&
		p.NextIs(lexer.Array, lexer.Record, lexer.Set, lexer.File, lexer.Ident) && p.Got(lexer.Ident)
}

// atOperator reports whether an operator of the class is here.
func (p *parser) atOperator(class lexer.Class) bool {
	return p.Tok.Kind.Class() == class && !p.atLateLogic()
}

// recogniseWordOperator makes an operator of 'shl', 'shr' or 'xor', which after an operand can be nothing else.
func (p *parser) recogniseWordOperator() {
	if p.At(lexer.Ident) {
		p.Tok.Kind = wordOperator(p.Word())
	}
}

// wordOperator returns the operator that a name spells, or Ident.
func wordOperator(word string) lexer.Kind {
	for _, kind := range [...]lexer.Kind{lexer.Shl, lexer.Shr, lexer.Xor} {
		if word == kind.String() {
			return kind
		}
	}
	return lexer.Ident
}

// atLateLogic reports whether an 'and' or an 'or' is here, which a course applies after the comparisons.
func (p *parser) atLateLogic() bool {
	isLogical := p.At(lexer.And) || p.At(lexer.Or)
	return isLogical && p.Rules.Has(feature.LateLogic)
}

// atLeftoverOperator reports whether an expression goes on where the standard's would end.
func (p *parser) atLeftoverOperator() bool {
	return p.Tok.Kind.Class() == lexer.ClassRelop || p.atLateLogic()
}

// atControlCharacter reports whether Turbo Pascal's ^M, for #13, is here.
func (p *parser) atControlCharacter() bool {
	if !p.At(lexer.Caret) || !p.Rules.Has(feature.CharacterCodes) {
		return false
	}
	switch key := p.Ahead(1); key.Kind {
	case lexer.Ident, lexer.IntConst, lexer.At, lexer.LBracket, lexer.RBracket, lexer.Caret, lexer.Illegal, lexer.Dot, lexer.RParen:
		nextCharacter := diag.Span{Start: p.Tok.Span.End, End: p.Tok.Span.End + 1}
		return key.Span == nextCharacter
	}
	return false
}

// atSelector reports whether something is here that selects from x, or calls it.
func (p *parser) atSelector(x ast.Expr) bool {
	switch p.Tok.Kind {
	case lexer.LBracket, lexer.Caret, lexer.At:
		return true
	case lexer.Dot: // Where a body needs no 'end', the program's last '.' can follow a variable.
		return p.Peek(1) == lexer.Ident || !p.Rules.Has(feature.StatementBodies)
	case lexer.LParen:
		return p.takesArguments(x)
	}
	mayNameMethod := p.At(lexer.Ident) || p.block.inMethod
	return mayNameMethod && p.isWordInherited(x)
}

// takesArguments reports whether a '(' after x can begin a list of arguments.
func (p *parser) takesArguments(x ast.Expr) bool {
	switch x.(type) {
	case *ast.Ident, *ast.Inherited:
		return true
	case *ast.Call: // apart from the ')', it is more likely a slip
		return p.selectsRoutines() && p.Start() == p.End
	case *ast.Index, *ast.Selector, *ast.Deref:
		return p.selectsRoutines()
	}
	return false
}

// selectsRoutines reports whether more than a plain name can stand for a routine.
func (p *parser) selectsRoutines() bool { return p.Rules.Has(feature.ProceduralTypes) }

// isCallable reports whether x has a form that can stand as a statement.
func (p *parser) isCallable(x ast.Expr) bool {
	switch x.(type) {
	case *ast.Ident, *ast.Call:
		return true
	case *ast.Paren, *ast.Unary:
		return false
	}
	return p.selectsRoutines()
}

// atQualifiedType reports whether the '.' after a name goes on to a type.
func (p *parser) atQualifiedType(name *ast.Ident) bool {
	if p.namesUnit(name) {
		return true
	}
	mayBeNested := p.hasNestedTypes || p.usesOwnUnit()
	return mayBeNested && p.Peek(1) == lexer.Ident
}

// usesOwnUnit reports whether the file uses a unit that does not come with pascalc. Its types may have types inside them.
func (p *parser) usesOwnUnit() bool {
	isOwn := func(unit *ast.Ident) bool { return !language.IsStandardUnit(p.Scanned.Tables.Names.Text(unit.Name)) }
	if part := p.file.Program.Interface; part != nil && slices.ContainsFunc(part.Uses, isOwn) {
		return true
	}
	return slices.ContainsFunc(p.file.Program.Uses, isOwn)
}

// namesUnit reports whether a name is that of the program or of a unit that it uses, or begins a dotted one.
func (p *parser) namesUnit(name *ast.Ident) bool {
	if !p.Rules.Has(feature.QualifiedNames) {
		return false
	}
	names, program := &p.Scanned.Tables.Names, p.file.Program
	word := names.Text(name.Name)
	isName := func(id *ast.Ident) bool {
		return id.Name == name.Name || strings.HasPrefix(names.Text(id.Name), word+".")
	}
	switch {
	case word == "system",
		program.Name != nil && isName(program.Name),
		program.Interface != nil && slices.ContainsFunc(program.Interface.Uses, isName):
		return true
	}
	return slices.ContainsFunc(program.Uses, isName)
}

// beforeControlCharacter reports whether a '^' after this string goes on with it.
func (p *parser) beforeControlCharacter() bool {
	return p.Peek(1) == lexer.Caret && p.Rules.Has(feature.CharacterCodes)
}

// indexRule returns the rule for an index. In Free Pascal, a[1..3] passes part of an array.
func (p *parser) indexRule(array ast.Expr) func(*parser) ast.Expr {
	if p.Peek(1) != lexer.DotDot && p.isMemory(array) {
		return (*parser).address
	} else if p.Rules.Has(feature.DynamicArrays) {
		return (*parser).element
	}
	return (*parser).expression
}

// parenthesisBeginsStatement is true where "(p)^ := 1" is one.
func (p *parser) parenthesisBeginsStatement() bool { return p.Rules.Has(feature.GeneralSelectors) }

// isAssignable reports whether x has a form that can stand before ':='. A call can only as a cast.
func (p *parser) isAssignable(x ast.Expr) bool {
	_, isCall := x.(*ast.Call)
	return !isCall || p.Rules.Has(feature.Casts)
}

// isUntyped reports whether parameters of a mode end here, without a type.
func (p *parser) isUntyped(mode ast.ParamMode) bool {
	return mode != ast.ByValue && !p.At(lexer.Colon) && p.Rules.Has(feature.ParameterModes)
}

// atKeywordCast reports whether a cast begins here whose type is a keyword, as in Turbo Pascal's file(f).
func (p *parser) atKeywordCast() bool {
	isFileType := p.At(lexer.File) && p.Rules.Has(feature.UntypedFiles)
	isType := isFileType || p.At(lexer.Integer) || p.At(lexer.Real)
	return isType && p.Peek(1) == lexer.LParen && p.Rules.Has(feature.Casts)
}

// atNamedBound reports whether the name here begins a constant, and so a subrange. Otherwise it names a type.
func (p *parser) atNamedBound() bool {
	switch next := p.Peek(1); {
	case next == lexer.DotDot, next == lexer.LParen:
		return true
	case next == lexer.Dot: // the constant may be a unit's
		return p.Peek(3) == lexer.DotDot
	case next == lexer.Ident:
		return wordOperator(p.NextWord()) != lexer.Ident
	default:
		return next.Class() == lexer.ClassAddop || next.Class() == lexer.ClassMulop
	}
}
