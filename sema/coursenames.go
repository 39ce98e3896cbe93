package sema

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file gives a course's programs their predeclared names.

// CheckPrelude checks a file that was parsed with the goal parser.Prelude. Its
// routines need no bodies, and it sees the names of System and those of generics.go.
// With exact set, programs must write its names in the case that it does.
func CheckPrelude(file *ast.File, exact bool) (*Unit, *Info, diag.List) {
	c := newChecker(file, Config{})
	c.predeclaring = true
	c.use(&usedUnit{Unit: &Unit{exports: generics}})
	c.useLanguageUnits()
	c.openProgram(file.Program)
	exports := &symtab.Scope{Exact: exact}
	if part := file.Program.Interface; part != nil {
		c.declarations(part.Decls)
	}
	c.export(exports)
	c.diagnostics.Sort()
	unit := unitOf(exports)
	unit.incomplete = file.Doubts.AnyName
	return unit, c.Info, c.diagnostics
}

func unitOf(exports *symtab.Scope) *Unit {
	return &Unit{exports: func() *symtab.Scope { return exports }}
}

// StandardNames returns the names that a program under some rules need not declare,
// without those of a prelude, in alphabetical order.
func StandardNames(rules lexer.Rules) (names []string) {
	nothing := &ast.File{
		Language: rules.Language, Course: rules.Course, Features: rules.Features,
		Tables: &lexer.Tables{}, Program: &ast.Program{},
	}
	c := newChecker(nothing, Config{})
	c.useLanguageUnits()
	for _, used := range c.units {
		for _, unit := range append([]*Unit{used.Unit}, used.more...) {
			for _, symbol := range unit.Exports().Symbols {
				if !c.withholds(symbol.Name, symbol) {
					names = append(names, symbol.Name)
				}
			}
		}
	}
	slices.SortFunc(names, func(a, b string) int { return strings.Compare(strings.ToLower(a), strings.ToLower(b)) })
	return slices.CompactFunc(names, strings.EqualFold)
}

// LibraryNames yields the symbols of [Info.Units] that the file may use, the nearest first.
// A course can withhold some of them.
func (info *Info) LibraryNames() iter.Seq[*symtab.Symbol] {
	return func(yield func(*symtab.Symbol) bool) {
		s := info.asShared()
		for _, scope := range info.Units {
			for _, symbol := range scope.Symbols {
				if !s.withholds(symbol.Name, symbol) && !yield(symbol) {
					return
				}
			}
		}
	}
}

// asShared returns enough of a checker's state to ask about the names of a checked file.
func (info *Info) asShared() *shared {
	return &shared{Info: info, rules: language.Rules(info.File.Rules().Features)}
}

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
func (c *checker) courseUnit() *Unit {
	course, scope := c.rules.Course(), &symtab.Scope{Exact: c.has(feature.CaseSensitiveNames)}
	for _, name := range course.Predeclared {
		c.addStandardName(scope, name, name)
	}
	for _, row := range featureNames {
		if c.has(row.feature) && !course.Lists(row.name) {
			c.addStandardName(scope, row.name, row.standard)
		}
	}
	for _, word := range c.rules.CourseWords() { // Such a statement stands for the standard routine of its name.
		isStatement := slices.Contains([]string{"read", "write", "odd"}, word) && !slices.Contains(course.Reserve, word)
		if isStatement && !course.Lists(word) {
			c.addStandardName(scope, word, word)
		}
	}
	if course.Predeclared == nil {
		c.addStandardName(scope, "maxint", "maxint") // its value may be the course's own
		return unitOf(scope)
	}
	for _, keyword := range [...]lexer.Kind{lexer.Integer, lexer.Real} {
		if name := keyword.String(); c.rules.IsKeyword(keyword) && scope.Lookup(name) == nil {
			c.addStandardName(scope, name, name)
		}
	}
	return unitOf(scope)
}

// addStandardName gives a scope a standard symbol, if there is one, under a course's name for it.
func (c *checker) addStandardName(scope *symtab.Scope, name, standard string) {
	symbol := requiredUnit.lookup(standard)
	if symbol == nil {
		symbol = turboSystemUnit.lookup(standard)
	} else if c.has(feature.ShortIntegers) {
		symbol = cmp.Or(shortUnit.lookup(standard), symbol)
	}
	if symbol == nil {
		return
	}
	own := *symbol
	own.Name = name
	if largest := c.rules.Course().LargestInteger; symbol.Name == "maxint" && largest > 0 {
		own.Value = &symtab.Value{Int: largest}
	}
	scope.Insert(&own)
}

// withholds reports whether a course denies its programs a standard symbol under some spelling.
func (s *shared) withholds(name string, symbol *symtab.Symbol) bool {
	if s.rules.Course() == nil || !symbol.Is(symtab.Predeclared) {
		return false
	}
	isRealType := symbol.Kind == symtab.TypeName && symbol.Type.Kind == symtab.Real
	hasOtherCase := name != symbol.Name && name != strings.ToLower(name)
	switch {
	case isRealType && !s.has(feature.Reals), hasOtherCase && s.has(feature.CaseSensitiveNames):
		return true
	}
	return s.lacksFeatureOf(symbol.Name) && !s.isInPrelude(name)
}

// lacksFeatureOf reports whether a name comes with a feature that is off, and the course does not list it either.
func (s *shared) lacksFeatureOf(name string) bool {
	for _, row := range featureNames {
		if row.name == name {
			return !s.has(row.feature) && !s.rules.Course().Lists(name)
		}
	}
	return false
}

func (s *shared) isInPrelude(name string) bool {
	return s.prelude != nil && s.prelude.lookup(name) != nil
}

// reportWithheld reports a name that Pascal has, but the course does not, if it is one.
func (c *checker) reportWithheld(id *ast.Ident) bool {
	if c.rules.Course() == nil || !c.isLikelyMeant(id, systemUnit.lookup(c.text(id))) {
		return false
	}
	d := c.errorf(diag.NotInDialect, id, "%s is not part of %s", c.quote(id), &c.rules).
		WithHelp("'pascalc language' lists the names that it has")
	if meant := c.otherCase(c.text(id)); meant != "" {
		d.WithHelp("capital and small letters differ: write '%s'", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	}
	c.missing[id.Name] = d
	return true
}

// otherCase returns a visible name that differs from a word only in case, or "".
func (c *checker) otherCase(word string) (meant string) {
	if !c.has(feature.CaseSensitiveNames) {
		return ""
	}
	for _, among := range [...]scopes{c.eachUnitScope, c.eachOwnScope} {
		c.eachSymbol(among, func(symbol *symtab.Symbol) {
			if symbol.Name != word && strings.EqualFold(symbol.Name, word) {
				meant = symbol.Name
			}
		})
	}
	return meant
}
