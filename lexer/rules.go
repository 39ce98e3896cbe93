package lexer

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"

	"pascalc/diag"
)

// Rules are what a file is held to: a language, as a course may have changed it.
// Every pass asks them what is allowed.
type Rules struct {
	Language Language
	Course   *Course // or nil
	on       featureSet
}

// With returns the rules of the language as a course changes it. The course may be nil.
func (l Language) With(course *Course) Rules {
	r := Rules{Language: l, Course: course}
	for rest := uint8(l); rest != 0; rest &= rest - 1 {
		for i, word := range &columns[bits.TrailingZeros8(rest)] {
			r.on[i] |= word
		}
	}
	for i := 0; course != nil && i < len(r.on); i++ {
		r.on[i] = (r.on[i] | course.added[i]) &^ course.removed[i]
	}
	return r
}

// columns holds the features of each bit of a [Language].
var columns = func() (sets [8]featureSet) {
	for f := range featureCount {
		for rest := uint8(features[f].in); rest != 0; rest &= rest - 1 {
			sets[bits.TrailingZeros8(rest)].add(f)
		}
	}
	return sets
}()

// Has reports whether a feature is on.
func (r *Rules) Has(f Feature) bool { return r.on.has(f) }

// String returns what a message calls the language, as in "the subset dialect".
func (r *Rules) String() string {
	if r.Course != nil {
		return cmp.Or(r.Course.changes.Name, "this course's language")
	} else if mode, ok := r.Language.Mode(); ok {
		return "the " + mode.String() + " mode"
	}
	return "the " + r.Language.Dialect().String() + " dialect"
}

// Reject reports a use of a feature that is off. The message calls it what, or by
// the feature's description if what is empty.
func (r *Rules) Reject(list *diag.List, f Feature, span diag.Span, what string) *diag.Diagnostic {
	d := list.Add(diag.NotInDialect, span, "%s is not part of %s", cmp.Or(what, f.String()), r)
	if r.Course != nil {
		return d.WithHelp("'pascalc language' lists what it has; the feature %q is off", f.Key())
	} else if _, isMode := r.Language.Mode(); isMode {
		return d.WithHelp("%s", f.whereElse())
	}
	return d.WithHelp("the %s dialect has it: use --dialect=%[1]s", f.Dialect())
}

// OrUse returns the end of a help line that offers another dialect. That is no
// way out for a course's student, who gets "".
func (r *Rules) OrUse(other Dialect) string {
	if r.Course != nil {
		return ""
	}
	return ", or use --dialect=" + other.String()
}

// Uses reports whether some part of the language has a use for a keyword or a symbol.
func (r *Rules) Uses(kind Kind) bool {
	return usedBy[kind] == nil || slices.ContainsFunc(usedBy[kind], r.Has)
}

// Operator returns the feature of an operator that has one to itself.
func (k Kind) Operator() (f Feature, ok bool) {
	if class := k.Class(); usedBy[k] == nil || k == In || k != Not && class != ClassRelop && class != ClassAddop && class != ClassMulop {
		return 0, false
	}
	return usedBy[k][0], true
}

// Spelling returns how the language writes a keyword or a symbol.
func (r *Rules) Spelling(kind Kind) string {
	if r.Course != nil && r.Course.changes.Spell[kind] != nil {
		return r.Course.changes.Spell[kind][0]
	}
	return kind.String()
}

// Token returns the keyword or symbol that the language writes as text.
func (r *Rules) Token(text string) (kind Kind, ok bool) {
	for kind = Equal; kind <= lastKeyword; kind++ {
		if r.writes(kind, text) {
			return kind, true
		}
	}
	return EOF, false
}

// writes reports whether text is a way to write a token.
func (r *Rules) writes(kind Kind, text string) bool {
	matches := func(spelling string) bool {
		return spelling == text || !r.Has(CaseSensitiveKeywords) && strings.EqualFold(spelling, text)
	}
	if r.Course != nil && r.Course.changes.Spell[kind] != nil {
		return slices.ContainsFunc(r.Course.changes.Spell[kind], matches)
	}
	return matches(kind.String())
}

// IsKeyword reports whether the scanner takes a keyword's spelling as that keyword.
func (r *Rules) IsKeyword(kind Kind) bool {
	return kind.IsKeyword() && (kind < Integer || r.Has(ReservedTypeNames)) && (r.Has(UnusedKeywords) || r.Uses(kind))
}

// Reserves reports whether a course keeps programs from declaring a word that is no keyword of Pascal's.
func (r *Rules) Reserves(word string) bool {
	if r.Course == nil {
		return false
	}
	return r.Spells("call", word) && r.Has(Calls) || r.Spells("return", word) && r.Has(Returns) ||
		slices.ContainsFunc(r.Course.changes.Reserve, func(reserved string) bool { return r.Spells(reserved, word) })
}

// ReservedWords returns the words that cannot be names, in alphabetical order.
func (r *Rules) ReservedWords() (words []string) {
	for kind := Equal; kind <= lastKeyword; kind++ {
		if isOwn := r.Course != nil && r.Course.changes.Spell[kind] != nil; isWord(r.Spelling(kind)) && (isOwn || r.IsKeyword(kind)) {
			words = append(words, r.Spelling(kind))
		}
	}
	if r.Course != nil {
		words = append(words, slices.DeleteFunc(append([]string{"call", "return"}, r.Course.changes.Reserve...), func(word string) bool { return !r.Reserves(word) })...)
	}
	slices.Sort(words)
	return slices.Compact(words)
}

// Spells reports whether a word is written as a reserved one must be.
func (r *Rules) Spells(reserved, word string) bool {
	return reserved == word || !r.Has(CaseSensitiveKeywords) && !r.Has(CaseSensitiveNames) && strings.EqualFold(reserved, word)
}

// Comment returns the delimiters of the usual kind of comment, if there is any.
func (r *Rules) Comment() (marks Comment, ok bool) {
	switch {
	case r.Has(BraceComments):
		return Comment{"{", "}"}, true
	case len(r.Course.changes.Comments) > 0:
		return r.Course.changes.Comments[0], true
	case r.Has(ParenComments):
		return Comment{"(*", "*)"}, true
	}
	return Comment{Open: "//"}, r.Has(LineComments)
}

// Quote returns the character that goes round a string.
func (r *Rules) Quote() string {
	if r.Has(DoubleQuotes) && !r.Has(SingleQuotes) {
		return `"`
	}
	return "'"
}

// LargestInteger returns the largest integer that a program may write.
func (r *Rules) LargestInteger() uint64 {
	switch {
	case r.Course != nil && r.Course.changes.LargestInteger > 0:
		return uint64(r.Course.changes.LargestInteger)
	case r.Has(LargeNumbers):
		return math.MaxUint64
	}
	return math.MaxInt32
}
