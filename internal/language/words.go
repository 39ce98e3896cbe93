package language

import (
	"slices"
	"strings"

	"pascalc/internal/language/feature"
)

// Word is a keyword only in its place. To the scanner it is an identifier, so that
// standard programs can go on using it as a name.
type Word struct {
	Text    string
	Feature feature.Feature // that has a use for it
	traits  Trait
}

// Trait is something that a tool needs to know of a [Word].
type Trait uint8

const (
	// Everyday marks a word that is worth offering in an editor.
	Everyday Trait = 1 << iota
	// Steering marks a word whose misspelling derails the parse.
	Steering
	// BesideNames marks a word that can stand next to a name, as otherwise only prose does.
	BesideNames
)

// Is reports whether the word has a trait.
func (w Word) Is(trait Trait) bool { return w.traits&trait != 0 }

// Words is the one table of the words that are keywords only in their place.
var Words = [...]Word{
	{"uses", feature.Units, Everyday | Steering | BesideNames},
	{"string", feature.StringTypes, Steering},
	{"unit", feature.Units, Everyday | Steering | BesideNames},
	{"interface", feature.Units, Everyday | Steering | BesideNames},
	{"implementation", feature.Units, Everyday | Steering | BesideNames},
	{"initialization", feature.UnitSections, Everyday | Steering},
	{"finalization", feature.UnitSections, Everyday | Steering},
	{"resourcestring", feature.ResourceStrings, 0},
	{"threadvar", feature.ThreadVariables, 0},

	{"absolute", feature.InitialisedVariables, BesideNames},
	{"bitpacked", feature.Bitpacked, 0},
	{"constref", feature.ParameterModes, BesideNames},
	{"out", feature.OutParameters, BesideNames},

	{"shl", feature.ExtraOperators, Everyday | BesideNames},
	{"shr", feature.ExtraOperators, Everyday | BesideNames},
	{"xor", feature.ExtraOperators, Everyday | BesideNames},
	{"otherwise", feature.CaseElse, BesideNames},
	{"call", feature.Calls, Steering},
	{"return", feature.ReturnValues, Steering},

	{"object", feature.Objects, Everyday | BesideNames},
	{"constructor", feature.Objects, Everyday | BesideNames},
	{"destructor", feature.Objects, Everyday | BesideNames},
	{"virtual", feature.Objects, Everyday | BesideNames},
	{"inherited", feature.Objects, Everyday | BesideNames},
	{"private", feature.Objects, Everyday | BesideNames},
	{"public", feature.Objects, Everyday | BesideNames},
	{"protected", feature.Objects, BesideNames},
	{"strict", feature.Objects, BesideNames},
	{"abstract", feature.Objects, 0},
	{"sealed", feature.Objects, 0},
	{"static", feature.Objects, 0},

	{"forward", feature.Forward, Everyday},
	{"external", feature.RoutineDirectives, BesideNames},
	{"assembler", feature.RoutineDirectives, 0},
	{"cdecl", feature.RoutineDirectives, 0},
	{"far", feature.RoutineDirectives, 0},
	{"inline", feature.RoutineDirectives, 0},
	{"interrupt", feature.RoutineDirectives, 0},
	{"near", feature.RoutineDirectives, 0},
	{"overload", feature.RoutineDirectives, 0},
	{"register", feature.RoutineDirectives, 0},
	{"stdcall", feature.RoutineDirectives, 0},
	{"deprecated", feature.Hints, BesideNames},
	{"platform", feature.Hints, BesideNames},
}

var wordsByText = func() map[string]Word {
	byText := make(map[string]Word, len(Words))
	for _, word := range Words {
		byText[word.Text] = word
	}
	return byText
}()

// FindWord returns the row of [Words] for a name in lower case.
func FindWord(name string) (word Word, found bool) {
	word, found = wordsByText[name]
	return word, found
}

// IsWord reports whether text has the form of a name.
func IsWord(text string) bool {
	return text != "" && strings.TrimLeft(text, wordCharacters) == "" && !IsDigit(text[0])
}

// InWord reports whether a byte can be part of a name or a keyword.
func InWord(c byte) bool { return strings.IndexByte(wordCharacters, c) >= 0 }

// IsDigit reports whether a byte is a decimal digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

const wordCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_"

// IgnoresCase reports whether case counts neither in keywords nor in names.
func (r *Rules) IgnoresCase() bool {
	return !r.Has(feature.CaseSensitiveKeywords) && !r.Has(feature.CaseSensitiveNames)
}

// Spells reports whether a word is written as a reserved one must be.
func (r *Rules) Spells(reserved, word string) bool {
	if r.IgnoresCase() {
		return strings.EqualFold(reserved, word)
	}
	return reserved == word
}

// CourseWords returns the words that a course keeps programs from declaring, beyond Pascal's keywords.
func (r *Rules) CourseWords() []string {
	if r.course == nil {
		return nil
	}
	words := slices.Clip(r.course.Reserve)
	for _, row := range featureWords {
		if r.Has(row.feature) {
			words = append(words, row.word)
		}
	}
	return words
}

// featureWords are reserved wherever their feature is on.
var featureWords = [...]struct {
	feature feature.Feature
	word    string
}{
	{feature.Calls, "call"},
	{feature.Returns, "return"},
	{feature.Skip, "skip"},
	{feature.OddConditions, "odd"},
	{feature.BareTransfers, "read"},
	{feature.BareTransfers, "write"},
}

// Reserves reports whether a word is one of [Rules.CourseWords].
func (r *Rules) Reserves(word string) bool {
	return slices.ContainsFunc(r.CourseWords(), func(reserved string) bool { return r.Spells(reserved, word) })
}

var standardUnits = strings.Fields("crt wincrt dos graph printer strings sysutils math strutils dateutils")

// IsStandardUnit reports whether a unit, named in lower case, comes with pascalc.
func IsStandardUnit(name string) bool { return slices.Contains(standardUnits, name) }
