package lexer

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"pascalc/internal/language"
	"pascalc/internal/language/feature"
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
func (c Comment) String() string { return language.Comment(c).String() }

// Course is a set of [Changes] that is known to make sense. It never changes.
type Course struct {
	changes Changes
	course  *language.Course
	spelt   map[string]Kind // the tokens of Changes.Spell, by their new spellings in lower case
}

// NewCourse checks that changes do not contradict each other. A feature that is added
// brings those that it needs, and one that is removed takes along those that need it.
// The changes must not be altered afterwards.
func NewCourse(changes Changes) (*Course, error) {
	course, err := language.NewCourse(changes.shared())
	if err != nil {
		return nil, err
	}
	c := &Course{changes, course, map[string]Kind{}}
	for _, kind := range slices.Sorted(maps.Keys(changes.Spell)) {
		if err := c.addSpellings(kind); err != nil {
			return nil, err
		}
	}
	if err := c.checkComments(); err != nil {
		return nil, err
	}
	return c, nil
}

// Changes returns what the course was made from. It must not be altered.
func (c *Course) Changes() Changes { return c.changes }

// settled returns the course as the passes know it, or nil for a nil course.
func (c *Course) settled() *language.Course {
	if c == nil {
		return nil
	}
	return c.course
}

// shared returns the changes as the passes know them.
func (c Changes) shared() language.Changes {
	shared := language.Changes{
		Name:           c.Name,
		Spell:          map[string][]string{},
		Reserve:        c.Reserve,
		Predeclared:    c.Predeclared,
		LargestInteger: c.LargestInteger,
		LongestName:    c.LongestName,
	}
	for _, f := range c.Add {
		shared.Add = append(shared.Add, feature.Feature(f))
	}
	for _, f := range c.Remove {
		shared.Remove = append(shared.Remove, feature.Feature(f))
	}
	for _, marks := range c.Comments {
		shared.Comments = append(shared.Comments, language.Comment(marks))
	}
	for kind, spellings := range c.Spell {
		shared.Spell[kind.String()] = spellings
	}
	return shared
}

// addSpellings sees that each spelling of a token stands for that token alone.
func (c *Course) addSpellings(kind Kind) error {
	spellings, users := c.changes.Spell[kind], language.UsersOf(kind)
	if !kind.isSpelt() || len(spellings) == 0 {
		return fmt.Errorf("%q needs to be a keyword or a symbol, with at least one spelling", kind)
	}
	isKept := func(f feature.Feature) bool { return !c.course.Removes(f) }
	if users != nil && !slices.ContainsFunc(users, isKept) {
		return fmt.Errorf("%q is given a spelling, but %q is removed", kind, users[0].Key())
	}
	for _, spelling := range spellings {
		if !language.IsWord(spelling) && !isMarks(spelling) {
			return fmt.Errorf("%q cannot be spelt %q: give a word, or marks with no letter, digit, quote or space", kind, spelling)
		}
		if rival, taken := c.tokenSpelt(spelling); taken && rival != kind {
			return fmt.Errorf("%q cannot be spelt %q, because %q is spelt so", kind, spelling, rival)
		}
		c.spelt[strings.ToLower(spelling)] = kind
	}
	return nil
}

// tokenSpelt returns the token that has a spelling already: one of standard Pascal's
// that the course leaves as it is, or one that the course has spelt so.
func (c *Course) tokenSpelt(spelling string) (kind Kind, taken bool) {
	pascal := Config{}.Rules()
	if usual, ok := pascal.Token(spelling); ok && usual.isStandard() && c.changes.Spell[usual] == nil {
		return usual, true
	}
	kind, taken = c.spelt[strings.ToLower(spelling)]
	return kind, taken
}

func (c *Course) checkComments() error {
	rules := Config{Course: c}.Rules()
	for _, comment := range c.changes.Comments {
		if comment.Open == "" || !isMarks(comment.Open[:1]) {
			return fmt.Errorf("a comment cannot begin with %q: it needs a mark first, such as '#' or '/*'", comment.Open)
		}
		// '^' and '@' are left out, since few courses have pointers.
		if kind, isToken := rules.Token(comment.Open); isToken && kind <= DotDot && rules.Uses(kind) {
			return fmt.Errorf("a comment cannot begin with %q, which is a symbol of the language", comment.Open)
		}
	}
	return nil
}

// isMarks reports whether text could be a symbol without being taken for another kind of token.
func isMarks(text string) bool {
	isNoMark := func(r rune) bool {
		return r <= ' ' || isLetterOrDigit(r) || strings.ContainsRune(`'"_`, r)
	}
	return text != "" && !strings.ContainsFunc(text, isNoMark)
}
