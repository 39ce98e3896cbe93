package lexer

import (
	"slices"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// Rules are what a file is held to: a language, as a course and the file's
// directives may have changed it. [Language.With] makes them.
type Rules struct {
	Language Language
	Course   *Course // or nil
	Features FeatureSet
}

// FeatureSet is the features that one file may use. [Rules.Has] asks for each.
type FeatureSet language.Rules

// shared returns the rules as the passes know them.
func (r *Rules) shared() *language.Rules {
	if r.Features == (FeatureSet{}) { // the caller has filled in only the other fields
		rules := language.New(feature.Column(r.Language), r.Course.settled())
		return &rules
	}
	return (*language.Rules)(&r.Features)
}

// Has reports whether a feature is on.
func (r *Rules) Has(f Feature) bool { return r.shared().Has(feature.Feature(f)) }

// String returns what a message calls the language, as in "the subset dialect".
func (r *Rules) String() string { return r.shared().String() }

// Reject reports a use of a feature that is off. The message calls it what, or by
// the feature's description if what is empty.
func (r *Rules) Reject(list *diag.List, f Feature, span diag.Span, what string) *diag.Diagnostic {
	return r.shared().Reject(list, feature.Feature(f), span, what).Diagnostic
}

// Uses reports whether some part of the language has a use for a keyword or a symbol.
func (r *Rules) Uses(kind Kind) bool { return r.shared().Uses(kind) }

// IsKeyword reports whether the scanner takes a keyword's spelling as that keyword.
func (r *Rules) IsKeyword(kind Kind) bool { return r.shared().IsKeyword(kind) }

// Spelling returns how the language writes a keyword or a symbol.
func (r *Rules) Spelling(kind Kind) string { return r.shared().Spelling(kind) }

// Token returns the keyword or symbol that the language writes as text.
func (r *Rules) Token(text string) (kind Kind, ok bool) { return tokenWritten(r.shared(), text) }

func tokenWritten(rules *language.Rules, text string) (kind Kind, ok bool) {
	for kind = Equal; kind.isSpelt(); kind++ {
		if rules.Writes(kind, text) {
			return kind, true
		}
	}
	return EOF, false
}

// ReservedWords returns the words that cannot be names, in alphabetical order.
func (r *Rules) ReservedWords() (words []string) {
	rules := r.shared()
	for kind := Equal; kind.isSpelt(); kind++ {
		isReserved := rules.IsKeyword(kind) || rules.Respells(kind)
		if spelling := rules.Spelling(kind); isReserved && language.IsWord(spelling) {
			words = append(words, spelling)
		}
	}
	words = append(words, rules.CourseWords()...)
	slices.Sort(words)
	return slices.Compact(words)
}

// Comment returns the delimiters of the usual kind of comment, if there is any.
func (r *Rules) Comment() (marks Comment, ok bool) {
	usual, ok := r.shared().Comment()
	return Comment(usual), ok
}

// LargestInteger returns the largest integer that a program may write.
func (r *Rules) LargestInteger() uint64 { return r.shared().LargestInteger() }
