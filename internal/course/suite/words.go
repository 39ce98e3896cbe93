package suite

import (
	"regexp"
	"slices"
	"strings"

	"pascalc/internal/language"
)

// piece matches a string, a word or number, a symbol of two characters, or any other character.
var piece = regexp.MustCompile(`'[^'\n]*'|"[^"\n]*"|\w+|:=|<>|<=|>=|\.\.|\*\*|(?s:.)`)

// reword puts a program into the language's spelling, and gives it the names that the seed has chosen.
func (t *target) reword(text string) string {
	pieces := piece.FindAllString(text, -1)
	var out strings.Builder
	for _, p := range pieces {
		name, isUsual := t.newNames[p]
		switch {
		case !isUsual:
			out.WriteString(t.spelling(p))
		case slices.Contains(pieces, name):
			out.WriteString(t.shortened(p))
		default:
			out.WriteString(t.shortened(name))
		}
	}
	return out.String()
}

// rewordPhrase puts the code that a phrase quotes into the language's spelling.
func (t *target) rewordPhrase(phrase string) string {
	return t.rules.Sprintf("%s", language.Phrase(phrase))
}

// shortened cuts a name down to the language's limit.
func (t *target) shortened(name string) string {
	if course := t.rules.Course(); course != nil && course.LongestName > 0 {
		return name[:min(len(name), course.LongestName)]
	}
	return name
}

// spelling returns how the language writes a token or a standard name.
func (t *target) spelling(text string) string {
	course := t.rules.Course()
	if course == nil {
		return text
	}
	if own := course.Spell[text]; own != nil && !slices.Contains(own, text) {
		return own[0]
	}
	alike := []string{text}
	if text == "real" {
		alike = append(alike, "double", "single")
	}
	for _, name := range alike {
		for _, kept := range course.Predeclared {
			if strings.ToLower(kept) == name {
				return kept
			}
		}
	}
	return text
}

// symbolNames spells out the symbols that a file's name cannot have. The longer ones come first.
var symbolNames = strings.NewReplacer(
	"'{ }'", "brace", "'(* *)'", "paren", "'/* */'", "slash-star", "'s ", "s ",
	":=", " becomes ", "<>", " unequal ", "<=", " at-most ", ">=", " at-least ", "..", " dots ",
	"+", " plus ", "'-'", " minus ", "*", " times ", "/", " slash ", "=", " equals ", "<", " less ", ">", " greater ",
	"(", " open-paren ", ")", " close-paren ", "[", " open-bracket ", "]", " close-bracket ", "{", " open-brace ", "}", " close-brace ",
	"','", " comma ", ";", " semicolon ", ":", " colon ", "'.'", " dot ", "^", " caret ", "@", " at ",
	"#", " hash ", "!", " bang ", "?", " query ", "'_'", " underscore ",
)

var slugWord = regexp.MustCompile(`[a-z0-9]+`)

// slug returns the name of a file for a phrase.
func slug(phrase string) string {
	const mostWords = 14
	words := slugWord.FindAllString(symbolNames.Replace(strings.ToLower(phrase)+" "), -1)
	words = slices.DeleteFunc(words, func(word string) bool { return word == "a" || word == "an" || word == "the" })
	return strings.Join(words[:min(len(words), mostWords)], "-")
}
