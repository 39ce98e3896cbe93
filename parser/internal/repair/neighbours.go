package repair

import (
	"pascalc/internal/language"
	"pascalc/lexer"
)

// Most edits put a token where it can never stand, as 'then' after ';'. A look at
// its two neighbours shows that far sooner than a trial does. The table here is a
// rough picture of the grammar: it allows every pair that the grammar does, and more.

// slots is a set of places in the grammar, as they look from between two tokens.
type slots uint16

const (
	forOperand     slots = 1 << iota // or a name
	afterOperand                     // or after any other finished construct
	forStatement                     // which may be empty
	forDeclaration                   // or a parameter
	forType
	forCloser // a list in brackets may be empty here
	forField  // whose name a learner may have left out

	anywhere = ^slots(0)
)

// neighbourhood says which slots a kind of token can fill, and which follow it.
type neighbourhood struct{ fills, opens slots }

var neighbourhoods = func() (table [256]neighbourhood) {
	for kind := range table {
		table[kind] = neighbourhood{anywhere, anywhere}
		if isOperator(lexer.Kind(kind)) || lexer.Kind(kind).Class() == lexer.ClassAssignop {
			table[kind] = neighbourhood{afterOperand, forOperand}
		}
	}
	set := func(fills, opens slots, kinds ...lexer.Kind) {
		for _, kind := range kinds {
			table[kind] = neighbourhood{fills, opens}
		}
	}
	const endsStatement = afterOperand | forStatement
	set(anywhere, afterOperand, lexer.Ident)
	set(forOperand|forStatement, afterOperand, lexer.IntConst)
	set(forOperand, afterOperand, lexer.RealConst, lexer.StringConst, lexer.Nil, lexer.File, lexer.Integer, lexer.Real)
	set(forOperand, forOperand, lexer.Not)
	set(forOperand|afterOperand, forOperand, lexer.Plus, lexer.Minus)
	set(afterOperand, forOperand|forType, lexer.Equal, lexer.Of)
	set(afterOperand, forOperand, lexer.Comma, lexer.DotDot, lexer.To, lexer.Downto)
	set(afterOperand, anywhere, lexer.Dot) // nothing after the last one is read
	set(afterOperand|forField, forOperand|forType|forStatement, lexer.Colon)
	set(forOperand|afterOperand|forStatement, forOperand|forDeclaration|forField|forCloser, lexer.LParen)
	set(forOperand|afterOperand, forOperand|forCloser|afterOperand, lexer.LBracket) // ^[ is a character
	set(afterOperand|forCloser, afterOperand, lexer.RBracket)
	set(afterOperand|forCloser, afterOperand|forDeclaration, lexer.RParen)
	set(endsStatement, anywhere&^(afterOperand|forType), lexer.Semicolon)

	set(afterOperand, forStatement, lexer.Then, lexer.Do)
	set(forStatement, forStatement, lexer.Begin, lexer.Repeat)
	set(forStatement, forOperand, lexer.If, lexer.While, lexer.For, lexer.With, lexer.Goto)
	set(forStatement|forField, forOperand, lexer.Case)
	set(endsStatement, forStatement, lexer.Else)
	set(endsStatement, forOperand, lexer.Until)
	set(endsStatement|forField, afterOperand, lexer.End)

	set(0, forOperand, lexer.Program)
	set(forDeclaration, anywhere&^(afterOperand|forType), lexer.Var, lexer.Label) // a section may be empty
	set(forDeclaration|forType, anywhere, lexer.Const, lexer.Type)
	set(forDeclaration|forType, afterOperand, lexer.Procedure, lexer.Function)
	set(forType, afterOperand, lexer.Array, lexer.Set)
	set(forType, forField, lexer.Record)
	set(forType, forType|forOperand, lexer.Packed)
	return table
}()

// mayMeet reports whether a kind of token can come straight after another token.
func (r *repairer) mayMeet(left lexer.Token, right lexer.Kind) bool {
	switch {
	case left.Kind == lexer.EOF, neighbourhoods[left.Kind].opens&neighbourhoods[right].fills != 0:
		return true
	case left.Kind != lexer.Ident:
		return false
	case !right.IsKeyword():
		return true
	}
	_, mayBeKeyword := language.FindWord(r.names.Text(left.Name()))
	return mayBeKeyword
}

// mayParse reports whether the grammar could get past the error after an edit that stands alone.
func (r *repairer) mayParse(e edit) bool {
	left := r.at(e.at - 1)
	if e.at <= r.editedUpTo {
		left.Kind = lexer.EOF // it is not known
	}
	for _, token := range e.put {
		if !r.mayMeet(left, token.Kind) {
			return false
		}
		left = token
	}
	return e.at+e.drop > r.err || r.mayMeet(left, r.kind(e.at+e.drop))
}
