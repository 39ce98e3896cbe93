package lexer

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
)

// Changes say how the language of a compiler course differs from a dialect.
type Changes struct {
	// Name is what messages call the language.
	Name        string
	Add, Remove []Feature
	// Comments are further kinds of comment.
	Comments []Comment
	// Spell gives the ways to write a keyword or a symbol, in place of Pascal's. Messages use the first.
	Spell map[Kind][]string
	// Reserve lists further words that a program may not declare.
	Reserve []string
	// Predeclared, unless it is nil, lists the only standard names that there are.
	Predeclared []string
	// LargestInteger and LongestName are limits, each 0 if the course sets none.
	LargestInteger int64
	LongestName    int
}

// Comment is the delimiters of a kind of comment. Without a Close, it ends with its line.
type Comment struct{ Open, Close string }

// String shows the delimiters round an ellipsis.
func (c Comment) String() string { return strings.TrimSpace(c.Open + " ... " + c.Close) }

// Course is a set of [Changes] that is known to make sense. It never changes.
type Course struct {
	changes        Changes
	added, removed featureSet
	spelt          map[string]Kind // the tokens of Changes.Spell, by their new spellings in lower case
}

// NewCourse checks that changes do not contradict each other. A feature that is added
// brings those that it needs, and one that is removed takes along those that need it.
// The changes must not be altered afterwards.
func NewCourse(changes Changes) (*Course, error) {
	c := &Course{changes: changes, spelt: map[string]Kind{}}
	if changes.LargestInteger < 0 || changes.LongestName < 0 {
		return nil, errors.New("a limit cannot be negative")
	}
	// Each token is compared with all of these, so the lists must have a limit.
	const mostComments, mostSpellings, mostReserved, mostPredeclared = 20, 200, 500, 5000
	if len(changes.Comments) > mostComments || len(slices.Concat(slices.Collect(maps.Values(changes.Spell))...)) > mostSpellings ||
		len(changes.Reserve) > mostReserved || len(changes.Predeclared) > mostPredeclared {
		return nil, fmt.Errorf("a language may have at most %d kinds of comment, %d spellings, %d reserved words and %d predeclared names",
			mostComments, mostSpellings, mostReserved, mostPredeclared)
	}
	for _, words := range [...][]string{changes.Reserve, changes.Predeclared} {
		if i := slices.IndexFunc(words, func(word string) bool { return !isWord(word) }); i >= 0 {
			return nil, fmt.Errorf("%q is not a name", words[i])
		}
	}
	for _, step := range [...]func() error{c.settleFeatures, c.settleSpellings, c.checkComments} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// Changes returns what the course was made from. It must not be altered.
func (c *Course) Changes() Changes { return c.changes }

// Lists reports whether the course names a word, in any case, among its predeclared names.
func (c *Course) Lists(word string) bool {
	return slices.ContainsFunc(c.changes.Predeclared, func(name string) bool { return strings.EqualFold(name, word) })
}

// withNeeds returns a feature and all that it needs, directly or not.
func withNeeds(f Feature) []Feature {
	all := []Feature{f}
	for _, needed := range needs[f] {
		all = append(all, withNeeds(needed)...)
	}
	return all
}

// removedNeed returns the removed feature that f is, or cannot do without.
func (c *Course) removedNeed(f Feature) (removed Feature, found bool) {
	for _, needed := range withNeeds(f) {
		if slices.Contains(c.changes.Remove, needed) {
			return needed, true
		}
	}
	return 0, false
}

func (c *Course) settleFeatures() error {
	for f := range Features() {
		if _, found := c.removedNeed(f); found {
			c.removed.add(f)
		}
	}
	add := slices.Clone(c.changes.Add)
	for _, f := range add {
		if removed, found := c.removedNeed(f); found && removed == f {
			return fmt.Errorf("%q is both added and removed", f.Key())
		} else if found {
			return fmt.Errorf("%q is added, but it needs %q, which is removed", f.Key(), removed.Key())
		}
	}
	for _, f := range c.changes.Remove {
		if slices.ContainsFunc(needs[f], c.removed.has) { // the whole that it is part of has gone
			continue
		}
		for _, other := range replacements[f] {
			if c.removed.has(other) {
				return fmt.Errorf("%q and %q are both removed, but programs need one of the two", f.Key(), other.Key())
			}
			add = append(add, other)
		}
	}
	for _, f := range add {
		for _, needed := range withNeeds(f) {
			c.added.add(needed)
		}
	}
	return nil
}

// settleSpellings sees that every spelling stands for one token.
func (c *Course) settleSpellings() error {
	standard := inAll.With(nil)
	for _, kind := range slices.Sorted(maps.Keys(c.changes.Spell)) {
		if kind < Equal || kind > lastKeyword || len(c.changes.Spell[kind]) == 0 {
			return fmt.Errorf("%q needs to be a keyword or a symbol, with at least one spelling", kind)
		} else if usedBy[kind] != nil && !slices.ContainsFunc(usedBy[kind], func(f Feature) bool { return !c.removed.has(f) }) {
			return fmt.Errorf("%q is given a spelling, but %q is removed", kind, usedBy[kind][0].Key())
		}
		for _, spelling := range c.changes.Spell[kind] {
			rival, taken := c.spelt[strings.ToLower(spelling)]
			if usual, ok := standard.Token(spelling); ok && c.changes.Spell[usual] == nil && (usual <= At || usual.IsKeyword()) {
				rival, taken = usual, true
			}
			if !isWord(spelling) && !isMarks(spelling) {
				return fmt.Errorf("%q cannot be spelt %q: give a word, or marks with no letter, digit, quote or space", kind, spelling)
			} else if taken && rival != kind {
				return fmt.Errorf("%q cannot be spelt %q, because %q is spelt so", kind, spelling, rival)
			}
			c.spelt[strings.ToLower(spelling)] = kind
		}
	}
	return nil
}

func (c *Course) checkComments() error {
	rules := inAll.With(c)
	for _, comment := range c.changes.Comments {
		kind, isToken := rules.Token(comment.Open)
		if comment.Open == "" || !isMarks(comment.Open[:1]) {
			return fmt.Errorf("a comment cannot begin with %q: it needs a mark first, such as '#' or '/*'", comment.Open)
		} else if isToken && kind <= DotDot && rules.Uses(kind) {
			return fmt.Errorf("a comment cannot begin with %q, which is a symbol of the language", comment.Open)
		}
	}
	return nil
}

func isWord(text string) bool {
	word, _ := splitWord(text)
	return text != "" && len(word) == len(text) && !isDigit(text[0])
}

// isMarks reports whether text could be a symbol without being taken for another kind of token.
func isMarks(text string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return r <= ' ' || r < 0x80 && charClasses[r] >= digit || strings.ContainsRune(`'"_`, r)
	})
}
