package sema

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file gives a course's programs their predeclared names, and has the rules
// that only a course turns on.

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
	c := &checker{Info: &Info{File: &ast.File{Program: &ast.Program{}}}, rules: rules}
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

// featureNames are the names that come and go with a feature, and the standard name that each stands for.
var featureNames = [...]struct {
	feature        lexer.Feature
	name, standard string
}{
	{lexer.Breaks, "break", "break"}, {lexer.Continues, "continue", "continue"},
	{lexer.Returns, "return", "exit"}, {lexer.StringTypes, "string", "string"},
}

// courseUnit returns the standard names that a course lists, and those that its features bring.
func (c *checker) courseUnit() *Unit {
	changes, scope := c.rules.Course.Changes(), &symtab.Scope{Exact: c.has(lexer.CaseSensitiveNames)}
	add := func(name, standard string) {
		symbol := requiredUnit.lookup(standard)
		if symbol == nil {
			symbol = turboSystemUnit.lookup(standard)
		} else if c.has(lexer.ShortIntegers) && shortUnit.lookup(standard) != nil {
			symbol = shortUnit.lookup(standard)
		}
		if symbol == nil {
			return
		}
		own := *symbol
		if own.Name = name; symbol.Name == "maxint" && changes.LargestInteger > 0 {
			own.Value = &symtab.Value{Int: changes.LargestInteger}
		}
		scope.Insert(&own)
	}
	for _, name := range changes.Predeclared {
		add(name, name)
	}
	for _, row := range featureNames {
		if c.has(row.feature) && !c.rules.Course.Lists(row.name) {
			add(row.name, row.standard)
		}
	}
	if changes.Predeclared == nil {
		add("maxint", "maxint")
	}
	for _, keyword := range [...]lexer.Kind{lexer.Integer, lexer.Real} {
		if name := keyword.String(); changes.Predeclared != nil && c.rules.IsKeyword(keyword) && scope.Lookup(name) == nil {
			add(name, name)
		}
	}
	return unitOf(scope)
}

// Withholds reports whether the file's course denies it a standard symbol that one of [Info.Units] has.
func (info *Info) Withholds(symbol *symtab.Symbol) bool {
	return info.File.Course != nil && (&checker{rules: info.File.Rules()}).withholds(symbol.Name, symbol)
}

// withholds reports whether a course denies its programs a standard symbol under some spelling.
func (c *checker) withholds(name string, symbol *symtab.Symbol) bool {
	if c.rules.Course == nil || !symbol.Is(symtab.Predeclared) {
		return false
	}
	for _, row := range featureNames {
		if symbol.Name == row.name && !c.has(row.feature) && !c.rules.Course.Lists(row.name) && (c.prelude == nil || c.prelude.lookup(name) == nil) {
			return true
		}
	}
	return symbol.Kind == symtab.TypeName && symbol.Type.Kind == symtab.Real && !c.has(lexer.Reals) ||
		c.has(lexer.CaseSensitiveNames) && name != symbol.Name && name != strings.ToLower(name)
}

// reportWithheld reports a name that Pascal has, but the course does not, if it is one.
func (c *checker) reportWithheld(id *ast.Ident) bool {
	if c.rules.Course == nil || !c.isLikelyMeant(id, systemUnit.lookup(c.text(id))) {
		return false
	}
	d := c.errorf(diag.NotInDialect, id, "%s is not part of %s", c.quote(id), &c.rules).WithHelp("'pascalc language' lists the names that it has")
	if meant := c.otherCase(c.text(id)); meant != "" {
		d.WithHelp("capital and small letters differ: write '%s'", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
	}
	c.missing[id.Name] = d
	return true
}

// otherCase returns a visible name that differs from a word only in case, or "".
func (c *checker) otherCase(word string) (meant string) {
	for _, among := range [...]scopes{c.eachUnitScope, c.eachOwnScope} {
		c.eachSymbol(among, func(symbol *symtab.Symbol) {
			if c.has(lexer.CaseSensitiveNames) && symbol.Name != word && strings.EqualFold(symbol.Name, word) {
				meant = symbol.Name
			}
		})
	}
	return meant
}

// checkCallWord reports a call of one of the program's procedures that lacks the 'call' which the course wants.
func (c *checker) checkCallWord(s *ast.CallStmt, name ast.Expr) {
	id, isName := name.(*ast.Ident)
	if !isName || id.Start > s.Start {
		return
	}
	if symbol := c.SymbolOf(id); symbol != nil && symbol.Kind == symtab.Procedure && !symbol.Is(symtab.Predeclared) {
		c.reject(lexer.BareCalls, id, "").WithHelp("write 'call' before it").WithFix(diag.Insert(id.Start, "call "))
	}
}

// sizeType returns the index type of "array [count]".
func (c *checker) sizeType(count ast.Expr) *symtab.Type {
	switch x := c.constant(count); {
	case x.isInvalid() || !x.is(known):
	case x.typ.Kind != symtab.Integer || x.bits < 1:
		c.errorf(diag.BadRange, count, "the size of an array must be an integer, 1 or more")
	default:
		return newSubrange(symtab.IntegerType, 0, x.bits-1)
	}
	return symtab.InvalidType
}

// namesSize reports whether an array's index is the name of a constant, where that gives its size.
func (c *checker) namesSize(index ast.Type) bool {
	id, ok := index.(*ast.Ident)
	return ok && c.has(lexer.ArraySizes) && c.lookup(id) != nil && c.lookup(id).Kind == symtab.Constant
}

// checkLiteralIndex reports a number, with or without a sign, that lies outside an array's bounds.
func (c *checker) checkLiteralIndex(e ast.Expr, x operand, index *symtab.Type) {
	number := e
	if signed, ok := e.(*ast.Unary); ok {
		number = signed.X
	}
	if _, isLiteral := number.(*ast.Literal); isLiteral && x.is(known) && x.typ.IsOrdinal() && index.IsOrdinal() && !index.Contains(x.bits) {
		c.errorf(diag.IndexMismatch, e, "the index %s lies outside %s..%s", c.text(e),
			index.Format(symtab.Value{Int: index.Low}), index.Format(symtab.Value{Int: index.High}))
	}
}

const keptApart = "an integer never turns into a real in this language; a real number has a point, as in 1.0"

// mixesNumbers reports whether an integer meets a real where the language keeps them apart.
func (c *checker) mixesNumbers(x, y *symtab.Type) bool {
	return x.Kind != y.Kind && !c.has(lexer.IntegerToReal) && !c.has(lexer.RealToInteger)
}
