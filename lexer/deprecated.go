package lexer

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// Fill fills a slice with the next tokens.
//
// Deprecated: Call [Scanner.Next].
func (s *Scanner) Fill(tokens []Token) {
	for i := range tokens {
		tokens[i] = s.Next()
	}
}

// InDefaultMode reports whether Free Pascal has the feature when no mode is chosen.
//
// Deprecated: Ask FPC.Language().Has.
func (f Feature) InDefaultMode() bool { return FPC.Language().Has(f) }

// Reject reports a use of a feature that the language lacks.
//
// Deprecated: Use [Rules.Reject], which knows of courses too.
func (l Language) Reject(list *diag.List, f Feature, span diag.Span, what string) *diag.Diagnostic {
	rules := l.With(nil)
	return rules.Reject(list, f, span, what)
}

// Operator returns the feature of an operator that has one to itself.
//
// Deprecated: Ask [Rules.Uses] whether a language has an operator.
func (k Kind) Operator() (f Feature, ok bool) {
	own, ok := language.OperatorFeature(k)
	return Feature(own), ok
}

// Lists reports whether the course names a word, in any case, among its predeclared names.
//
// Deprecated: Look in the Predeclared of [Course.Changes].
func (c *Course) Lists(word string) bool { return c.settled().Lists(word) }

// OrUse returns the end of a help line that offers another dialect, or "" for a course.
//
// Deprecated: It only words pascalc's own messages.
func (r *Rules) OrUse(other Dialect) string {
	return r.shared().Unsaid().OrUse(feature.Column(other.Language())).Help
}

// Reserves reports whether a course keeps programs from declaring a word that is no keyword of Pascal's.
//
// Deprecated: Use [Rules.ReservedWords].
func (r *Rules) Reserves(word string) bool { return r.shared().Reserves(word) }

// Spells reports whether a word is written as a reserved one must be.
//
// Deprecated: Ask [Rules.Has] for [CaseSensitiveKeywords] and [CaseSensitiveNames].
func (r *Rules) Spells(reserved, word string) bool { return r.shared().Spells(reserved, word) }

// Quote returns the character that goes round a string.
//
// Deprecated: Ask [Rules.Has] for [SingleQuotes] and [DoubleQuotes].
func (r *Rules) Quote() string { return r.shared().Quote() }
