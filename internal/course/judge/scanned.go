package judge

import (
	"path/filepath"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/tool/config"
	"pascalc/lexer"
	"pascalc/sema"
)

// scanned is a program and pascalc's tokens of it, without the end of the file.
type scanned struct {
	source *diag.File
	tokens []lexer.Token
	tables *lexer.Tables
}

func scan(source *diag.File, settings config.Settings) scanned {
	tokens, result := settings.Scanning().Scan(source)
	return scanned{source, tokens[:len(tokens)-1], result.Tables}
}

func (s scanned) text(token lexer.Token) string { return s.source.Slice(token.Span) }

// The classes that have many texts. Any other token is a class to itself.
const (
	nameClass    = "a name"
	integerClass = "an integer"
	realClass    = "a real"
	stringClass  = "a string"
)

var openClasses = map[lexer.Kind]string{
	lexer.Ident: nameClass, lexer.IntConst: integerClass, lexer.RealConst: realClass, lexer.StringConst: stringClass,
}

// class returns the words for the tokens that every scanner treats alike. A standard name is
// apart from other names, since many scanners take it as a keyword.
func (s scanned) class(token lexer.Token) string {
	if class, isOpen := openClasses[token.Kind]; isOpen && !s.isStandardName(token) {
		return class
	}
	return "'" + strings.ToLower(s.text(token)) + "'"
}

func (s scanned) isStandardName(token lexer.Token) bool {
	if token.Kind != lexer.Ident {
		return false
	}
	text := strings.ToLower(s.text(token))
	_, isWord := language.FindWord(text)
	return isWord || sema.IsPredeclared(text) || text == "call" || text == "skip"
}

// traits returns the classes of the program's tokens, and of each two neighbours.
func (s scanned) traits() map[string]bool {
	traits, previous := map[string]bool{}, ""
	for _, token := range s.tokens {
		class := s.class(token)
		traits[class] = true
		if previous != "" {
			traits[class+" after "+previous] = true
		}
		if token.Kind.IsKeyword() && s.text(token) != strings.ToLower(s.text(token)) {
			traits["a keyword with a capital"] = true
		}
		previous = class
	}
	return traits
}

var wordOrNumber = lazy(`\w+`)

// generalise takes out of a message what belongs to this one program: its path, its names, and numbers.
func (s scanned) generalise(message string) string {
	isOwn := map[string]bool{}
	for _, token := range s.tokens {
		isOwn[strings.ToLower(s.text(token))] = s.class(token) == nameClass
	}
	return wordOrNumber().ReplaceAllStringFunc(withoutPath(message, s.source), func(word string) string {
		if isOwn[strings.ToLower(word)] || language.IsDigit(word[0]) {
			return "_"
		}
		return word
	})
}

// withoutPath takes a program's path out of a message, since a suite's names have words such as "scan" and "error".
func withoutPath(message string, program *diag.File) string {
	if program.Name == "" {
		return message
	}
	return strings.ReplaceAll(strings.ReplaceAll(message, program.Name, ""), filepath.Base(program.Name), "")
}
