package library

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file gives a course's programs their predeclared names.

// featureNames are the names that come and go with a feature, and the standard name that each stands for.
var featureNames = [...]struct {
	feature        feature.Feature
	name, standard string
}{
	{feature.Breaks, "break", "break"},
	{feature.Continues, "continue", "continue"},
	{feature.Returns, "return", "exit"},
	{feature.StringTypes, "string", "string"},
	{feature.TransferMarks, "?", "read"},
	{feature.TransferMarks, "!", "write"},
}

// courseUnit returns the standard names that a course lists, and those that its features bring.
func (i *Imports) courseUnit() *Unit {
	course, scope := i.rules.Course(), &symtab.Scope{Exact: i.rules.Has(feature.CaseSensitiveNames)}
	for _, name := range course.Predeclared {
		i.addStandardName(scope, name, name)
	}
	for _, row := range featureNames {
		if i.rules.Has(row.feature) && !course.Lists(row.name) {
			i.addStandardName(scope, row.name, row.standard)
		}
	}
	for _, word := range i.rules.CourseWords() { // Such a statement stands for the standard routine of its name.
		isStatement := slices.Contains([]string{"read", "write", "odd"}, word) && !slices.Contains(course.Reserve, word)
		if isStatement && !course.Lists(word) {
			i.addStandardName(scope, word, word)
		}
	}
	if course.Predeclared == nil {
		i.addStandardName(scope, "maxint", "maxint") // its value may be the course's own
		return Holding(scope)
	}
	for _, keyword := range [...]lexer.Kind{lexer.Integer, lexer.Real} {
		if name := keyword.String(); i.rules.IsKeyword(keyword) && scope.Lookup(name) == nil {
			i.addStandardName(scope, name, name)
		}
	}
	return Holding(scope)
}

// addStandardName gives a scope a standard symbol, if there is one, under a course's name for it.
func (i *Imports) addStandardName(scope *symtab.Scope, name, standard string) {
	symbol := i.standard.Required.Lookup(standard)
	if symbol == nil {
		symbol = i.standard.TurboSystem.Lookup(standard)
	} else if i.rules.Has(feature.ShortIntegers) {
		symbol = cmp.Or(i.standard.Short.Lookup(standard), symbol)
	}
	if symbol == nil {
		return
	}
	own := *symbol
	own.Name = name
	if largest := i.rules.Course().LargestInteger; symbol.Name == "maxint" && largest > 0 {
		own.Value = &symtab.Value{Int: largest}
	}
	scope.Insert(&own)
}

// Withholds reports whether a course denies its programs a standard symbol under some spelling.
func (i *Imports) Withholds(name string, symbol *symtab.Symbol) bool {
	if i.rules.Course() == nil || !symbol.Is(symtab.Predeclared) {
		return false
	}
	isRealType := symbol.Kind == symtab.TypeName && symbol.Type.Kind == symtab.Real
	hasOtherCase := name != symbol.Name && name != strings.ToLower(name)
	switch {
	case isRealType && !i.rules.Has(feature.Reals), hasOtherCase && i.rules.Has(feature.CaseSensitiveNames):
		return true
	}
	return i.lacksFeatureOf(symbol.Name) && !i.isInPrelude(name)
}

// lacksFeatureOf reports whether a name comes with a feature that is off, and the course does not list it either.
func (i *Imports) lacksFeatureOf(name string) bool {
	for _, row := range featureNames {
		if row.name == name {
			return !i.rules.Has(row.feature) && !i.rules.Course().Lists(name)
		}
	}
	return false
}

func (i *Imports) isInPrelude(name string) bool {
	return i.prelude != nil && i.prelude.Lookup(name) != nil
}
