// Package lexer turns Pascal source text into tokens, and keeps the tables of names
// and constants.
//
// [Scanner.Next] looks at one character to choose the kind of token, and then takes the
// longest text that fits: a word, a number, a string or a symbol. It reports each mistake
// and goes on with the token that was probably meant.
//
// The package also names the languages that a file can be held to: see [Dialect],
// [Course] and [Rules].
package lexer

import (
	"cmp"

	"pascalc/diag"
)

// Token is one word or symbol. It is a small value without pointers.
type Token struct {
	Span diag.Span
	// Index is the token's place in its table: [Tables.Names] for a word,
	// [Tables.Numbers] for a number, [Tables.Strings] for a string, [Tables.Assembly]
	// for a block of assembler.
	Index int32
	Kind  Kind
}

// Name returns the name of an identifier or keyword.
func (t Token) Name() Name { return Name(t.Index) }

// Kind says which token a [Token] is. Its number is the token's code, which
// golden files record, so new kinds go at the end.
type Kind uint8

// The kinds of token.
const (
	EOF     Kind = iota
	Illegal      // characters that begin no token; the scanner has reported them
	Ident
	IntConst
	RealConst
	StringConst

	Equal
	NotEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	Plus
	Minus
	Star
	Slash
	Assign
	LParen
	RParen
	LBracket
	RBracket
	Comma
	Semicolon
	Colon
	Dot
	DotDot
	Caret
	At

	PlusAssign
	MinusAssign
	StarAssign
	SlashAssign
	Power
	SymmetricDifference
	Shl // '<<'; the word 'shl' is an identifier until the parser finds it between operands
	Shr // '>>', and likewise 'shr'
	Xor // only ever made by the parser, from the identifier 'xor'

	And
	Array
	Begin
	Case
	Const
	Div
	Do
	Downto
	Else
	End
	File
	For
	Function
	Goto
	If
	In
	Label
	Mod
	Nil
	Not
	Of
	Or
	Packed
	Procedure
	Program
	Record
	Repeat
	Set
	Then
	To
	Type
	Until
	Var
	While
	With
	Integer // a keyword in the subset only
	Real    // a keyword in the subset only

	Assembly // all the text from 'asm' to its 'end'

	firstKeyword, lastKeyword = And, Real
)

var spellings = [...]string{
	EOF: "end-of-file", Illegal: "illegal", Ident: "identifier",
	IntConst: "integer-constant", RealConst: "real-constant", StringConst: "string-constant",

	Equal: "=", NotEqual: "<>", Less: "<", LessEqual: "<=", Greater: ">", GreaterEqual: ">=",
	Plus: "+", Minus: "-", Star: "*", Slash: "/", Assign: ":=",
	LParen: "(", RParen: ")", LBracket: "[", RBracket: "]",
	Comma: ",", Semicolon: ";", Colon: ":", Dot: ".", DotDot: "..", Caret: "^", At: "@",

	PlusAssign: "+=", MinusAssign: "-=", StarAssign: "*=", SlashAssign: "/=",
	Power: "**", SymmetricDifference: "><", Shl: "shl", Shr: "shr", Xor: "xor",

	And: "and", Array: "array", Begin: "begin", Case: "case", Const: "const", Div: "div",
	Do: "do", Downto: "downto", Else: "else", End: "end", File: "file", For: "for",
	Function: "function", Goto: "goto", If: "if", In: "in", Label: "label", Mod: "mod",
	Nil: "nil", Not: "not", Of: "of", Or: "or", Packed: "packed", Procedure: "procedure",
	Program: "program", Record: "record", Repeat: "repeat", Set: "set", Then: "then",
	To: "to", Type: "type", Until: "until", Var: "var", While: "while", With: "with",
	Integer: "integer", Real: "real",

	Assembly: "assembler",
}

// String returns the spelling of a symbol or keyword, or the name of any other kind.
func (k Kind) String() string {
	if int(k) >= len(spellings) {
		return spellings[Illegal]
	}
	return spellings[k]
}

// IsKeyword reports whether k is a reserved word.
func (k Kind) IsKeyword() bool { return firstKeyword <= k && k <= lastKeyword }

// isSpelt reports whether k is a keyword or a symbol, which has one spelling.
func (k Kind) isSpelt() bool { return Equal <= k && k <= lastKeyword }

// isStandard reports whether k is a keyword or a symbol of ISO 7185.
func (k Kind) isStandard() bool { return k.isSpelt() && !k.isExtraSymbol() }

// isExtraSymbol reports whether k is one of Free Pascal's further operators, such as '+='.
func (k Kind) isExtraSymbol() bool { return PlusAssign <= k && k <= Xor }

// Class is a group of tokens that the grammar treats alike.
type Class uint8

// The classes of token. An operator that is a word, such as 'div', has its
// operator's class.
const (
	ClassOther Class = iota
	ClassPunctuation
	ClassKeyword
	ClassID
	ClassNum
	ClassString
	ClassRelop
	ClassAddop
	ClassMulop
	ClassAssignop
)

// String returns the name that the grammar has for the class.
func (c Class) String() string {
	names := [...]string{"other", "punctuation", "keyword", "id", "num", "string", "relop", "addop", "mulop", "assignop"}
	if int(c) >= len(names) {
		c = ClassOther
	}
	return names[c]
}

var classes = withKeywords([256]Class{
	Ident: ClassID, IntConst: ClassNum, RealConst: ClassNum, StringConst: ClassString,

	Equal: ClassRelop, NotEqual: ClassRelop, Less: ClassRelop, LessEqual: ClassRelop,
	Greater: ClassRelop, GreaterEqual: ClassRelop, In: ClassRelop,

	Plus: ClassAddop, Minus: ClassAddop, Or: ClassAddop, Xor: ClassAddop, SymmetricDifference: ClassAddop,

	Star: ClassMulop, Slash: ClassMulop, Div: ClassMulop, Mod: ClassMulop, And: ClassMulop,
	Shl: ClassMulop, Shr: ClassMulop, Power: ClassMulop,

	Assign: ClassAssignop, PlusAssign: ClassAssignop, MinusAssign: ClassAssignop,
	StarAssign: ClassAssignop, SlashAssign: ClassAssignop,

	LParen: ClassPunctuation, RParen: ClassPunctuation, LBracket: ClassPunctuation, RBracket: ClassPunctuation,
	Comma: ClassPunctuation, Semicolon: ClassPunctuation, Colon: ClassPunctuation,
	Dot: ClassPunctuation, DotDot: ClassPunctuation, Caret: ClassPunctuation, At: ClassPunctuation,
})

func withKeywords(classes [256]Class) [256]Class {
	for k := firstKeyword; k <= lastKeyword; k++ {
		classes[k] = cmp.Or(classes[k], ClassKeyword)
	}
	return classes
}

// Class returns the class of the kind.
func (k Kind) Class() Class { return classes[k] }
