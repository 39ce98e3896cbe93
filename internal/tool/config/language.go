package config

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"pascalc/lexer"
	"pascalc/sema"
)

// languageSettings is a course's language as pascalc.json states it.
type languageSettings struct {
	Name           string               `json:"name"`
	Add            []string             `json:"add"`
	Remove         []string             `json:"remove"`
	Comments       [][]string           `json:"comments"`
	Spell          map[string]spellings `json:"spell"`
	Reserve        []string             `json:"reserve"`
	Predeclared    []string             `json:"predeclared"`
	Prelude        string               `json:"prelude"`
	LargestInteger int64                `json:"largest-integer"`
	LongestName    int                  `json:"longest-name"`
}

// spellings is written as one string, or as a list of them.
type spellings []string

// UnmarshalJSON implements [json.Unmarshaler].
func (s *spellings) UnmarshalJSON(data []byte) error {
	var one string
	if json.Unmarshal(data, &one) == nil {
		*s = spellings{one}
	} else if json.Unmarshal(data, (*[]string)(s)) != nil {
		return errors.New(`each value in "spell" must be a spelling in quotes, or a list of them`)
	}
	return nil
}

func (l *languageSettings) course() (*lexer.Course, error) {
	changes := lexer.Changes{
		Name: l.Name, Reserve: l.Reserve, Predeclared: l.Predeclared,
		LargestInteger: l.LargestInteger, LongestName: l.LongestName, Spell: map[lexer.Kind][]string{},
	}
	var addErr, removeErr error
	changes.Add, addErr = features(l.Add)
	changes.Remove, removeErr = features(l.Remove)
	if err := cmp.Or(addErr, removeErr); err != nil {
		return nil, err
	}
	for _, marks := range l.Comments {
		if len(marks) != 1 && len(marks) != 2 {
			return nil, errors.New(`each of the "comments" is a pair such as ["/*", "*/"], or one mark such as ["#"] that runs to the end of the line`)
		}
		changes.Comments = append(changes.Comments, lexer.Comment{Open: marks[0], Close: strings.TrimSpace(strings.Join(marks[1:], ""))})
	}
	pascal := lexer.Config{}.Rules()
	for _, usual := range slices.Sorted(maps.Keys(l.Spell)) {
		kind, ok := pascal.Token(usual)
		if !ok {
			return nil, fmt.Errorf(`%q in "spell" is no keyword or symbol of Pascal: put Pascal's spelling first, as in {"<>": "!="}`, usual)
		}
		changes.Spell[kind] = l.Spell[usual]
	}
	course, err := lexer.NewCourse(changes)
	if err != nil {
		return nil, err
	}
	return course, checkPredeclared(course)
}

func features(keys []string) ([]lexer.Feature, error) {
	list := make([]lexer.Feature, len(keys))
	for i, key := range keys {
		if err := list[i].UnmarshalText([]byte(key)); err != nil {
			return nil, err
		}
	}
	return list, nil
}

// checkPredeclared sees that each name which a course keeps is one that Pascal has.
func checkPredeclared(course *lexer.Course) error {
	rules := lexer.Config{Course: course}.Rules()
	for _, name := range course.Changes().Predeclared {
		if strings.EqualFold(name, "real") && !rules.Has(lexer.Reals) {
			return fmt.Errorf(`%q is predeclared, but the feature "real" is removed`, name)
		}
		isReturn := strings.EqualFold(name, "return") && rules.Has(lexer.Returns)
		if isReturn || sema.IsPredeclared(name) {
			continue
		}
		if meant := likely(name, sema.StandardNames(lexer.Config{}.Rules())); meant != "" {
			return fmt.Errorf(`%q in "predeclared" is no standard name: write %q, or declare it in a "prelude"`, name, meant)
		}
		return fmt.Errorf(`%q in "predeclared" is no standard name: declare it in a "prelude"`, name)
	}
	return nil
}
