package language

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"pascalc/internal/language/feature"
)

// Changes say how the language of a compiler course differs from a dialect.
// The type of the same name in package lexer explains each field.
type Changes struct {
	Name           string
	Add, Remove    []feature.Feature
	Comments       []Comment
	Spell          map[string][]string // by Pascal's spelling
	Reserve        []string
	Predeclared    []string
	LargestInteger int64
	LongestName    int
}

// Course is a set of [Changes] that is known to make sense. It never changes.
type Course struct {
	Changes
	added, removed feature.Set
}

// NewCourse checks that changes do not contradict each other, and works out which
// further features they switch.
func NewCourse(changes Changes) (*Course, error) {
	c := &Course{Changes: changes}
	for _, step := range [...]func() error{c.checkLimits, c.checkNames, c.settleFeatures} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	return c, nil
}

// Lists reports whether the course names a word, in any case, among its predeclared names.
// A nil course lists nothing.
func (c *Course) Lists(word string) bool {
	isWord := func(name string) bool { return strings.EqualFold(name, word) }
	return c != nil && slices.ContainsFunc(c.Predeclared, isWord)
}

// Removes reports whether the course takes a feature away, by its key or by that of one which it needs.
func (c *Course) Removes(f feature.Feature) bool { return c.removed.Has(f) }

// checkLimits bounds the lists, since each token of a program is compared with them.
func (c *Course) checkLimits() error {
	const mostComments, mostSpellings, mostReserved, mostPredeclared = 20, 200, 500, 5000
	spellings := 0
	for _, list := range c.Spell {
		spellings += len(list)
	}
	switch {
	case c.LargestInteger < 0, c.LongestName < 0:
		return errors.New("a limit cannot be negative")
	case len(c.Comments) > mostComments, spellings > mostSpellings,
		len(c.Reserve) > mostReserved, len(c.Predeclared) > mostPredeclared:
		return fmt.Errorf("a language may have at most %d kinds of comment, %d spellings, %d reserved words and %d predeclared names",
			mostComments, mostSpellings, mostReserved, mostPredeclared)
	}
	return nil
}

func (c *Course) checkNames() error {
	for _, word := range slices.Concat(c.Reserve, c.Predeclared) {
		if !IsWord(word) {
			return fmt.Errorf("%q is not a name", word)
		}
	}
	return nil
}

func (c *Course) settleFeatures() error {
	for f := range feature.All() {
		if _, found := c.removedNeed(f); found {
			c.removed.Add(f)
		}
	}
	for _, f := range c.Add {
		switch removed, found := c.removedNeed(f); {
		case found && !slices.Contains(c.Remove, removed):
			rival, _ := c.rivalOf(removed)
			return fmt.Errorf("%q and %q are both added, but cannot go together", rival.Key(), f.Key())
		case found && removed == f:
			return fmt.Errorf("%q is both added and removed", f.Key())
		case found:
			return fmt.Errorf("%q is added, but it needs %q, which is removed", f.Key(), removed.Key())
		}
		c.add(f)
	}
	for _, f := range c.Remove {
		if err := c.replace(f); err != nil {
			return err
		}
	}
	return nil
}

// removedNeed returns the removed feature that f is, or cannot do without.
func (c *Course) removedNeed(f feature.Feature) (removed feature.Feature, found bool) {
	for _, needed := range f.WithNeeds() {
		if _, hasRival := c.rivalOf(needed); hasRival || slices.Contains(c.Remove, needed) {
			return needed, true
		}
	}
	return 0, false
}

// rivalOf returns the added feature that leaves no room for f.
func (c *Course) rivalOf(f feature.Feature) (rival feature.Feature, found bool) {
	for _, added := range c.Add {
		if slices.Contains(added.Rivals(), f) {
			return added, true
		}
	}
	return 0, false
}

func (c *Course) add(f feature.Feature) {
	for _, needed := range f.WithNeeds() {
		c.added.Add(needed)
	}
}

// replace adds what programs need in place of a removed feature.
func (c *Course) replace(removed feature.Feature) error {
	if slices.ContainsFunc(removed.WithNeeds()[1:], c.removed.Has) {
		return nil // the whole that it is part of has gone
	}
	for _, other := range removed.Replacements() {
		if c.removed.Has(other) {
			return fmt.Errorf("%q and %q are both removed, but programs need one of the two", removed.Key(), other.Key())
		}
		c.add(other)
	}
	return nil
}

// change returns a set of features, which began as a column, as the course changes it.
// A nil course changes nothing.
func (c *Course) change(column feature.Column, on feature.Set) feature.Set {
	if c == nil {
		return on
	}
	for f := range feature.All() {
		for _, companion := range f.Companions() {
			if c.removed.Has(f) && column.Has(f) {
				on.Remove(companion)
			} else if c.added.Has(f) && !column.Has(f) {
				on.Add(companion)
			}
		}
	}
	return on.Changed(c.added, c.removed)
}
