package repair

import (
	"slices"

	"pascalc/internal/language"
	"pascalc/lexer"
)

// Expectation is what the grammar wanted where it stopped: a token, or a construct.
type Expectation uint16

// Expect returns the expectation of one kind of token.
func Expect(kind lexer.Kind) Expectation { return Expectation(kind) }

// The expectations that are no single kind of token. Their numbers follow those of the kinds.
const (
	AName Expectation = firstConstruct + iota
	AProcedureName
	ALabel
	AType
	AnExpression
	AnOperator
	AStatement
	TheEndOfAStatement
	ADeclaration
	ADeclarationOrHeading

	APackableType
	TheWordObject
	TheWordInterface
	TheWordImplementation

	firstConstruct, lastConstruct = 256, ADeclarationOrHeading
)

var phrases = map[Expectation]language.Phrase{
	AName:                 "a name",
	AProcedureName:        "the name of a procedure",
	ALabel:                "a label",
	AType:                 "a type",
	AnExpression:          "an expression",
	AnOperator:            "an operator",
	AStatement:            "a statement",
	TheEndOfAStatement:    "the end of the statement",
	ADeclaration:          "a declaration",
	ADeclarationOrHeading: "a declaration or a heading",
	APackableType:         "'array', 'record', 'set' or 'file'",
	TheWordObject:         "'object'",
	TheWordInterface:      "'interface'",
	TheWordImplementation: "'implementation'",
	Expectation(lexer.To): "'to' or 'downto'",
}

// Phrase returns what a message calls the expectation.
func (e Expectation) Phrase() language.Phrase {
	if phrase, ok := phrases[e]; ok {
		return phrase
	}
	return language.Phrase("'" + lexer.Kind(e).String() + "'")
}

// is reports whether the grammar wanted one of some tokens.
func (e Expectation) is(kinds ...lexer.Kind) bool {
	return e < firstConstruct && slices.Contains(kinds, lexer.Kind(e))
}

// isConstruct reports whether the grammar wanted something that no fixed words spell.
func (e Expectation) isConstruct() bool { return firstConstruct <= e && e <= lastConstruct }

// isEndOfList reports whether the grammar wanted the word that closes a list of
// statements. That is its last resort, and seldom what the writer left out.
func (e Expectation) isEndOfList() bool { return e.is(lexer.End, lexer.Until) }
