package sema

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// imports is what a file sees of other units.
type imports struct {
	importer       Importer     // nil for the standard units alone
	units          []*usedUnit  // in order of use: the last one wins a name
	cached         []lexer.Name // the names that the table has from them
	hasDottedUnits bool

	copies map[*symtab.Symbol]*symtab.Symbol // the file's own, by original
}

// usedUnit is a unit that the file uses, or that its dialect gives it.
type usedUnit struct {
	*Unit            // nil if it is unknown
	id    *ast.Ident // nil if the dialect gives it

	// For an unknown unit: its warning, and the names that are taken to be its own.
	warning language.Report
	trusted []trustedName
}

// trustedName is an undeclared name that an unknown unit may explain.
type trustedName struct {
	id    *ast.Ident
	meant string // a name of the file's own that it resembles, or ""
}

// useLanguageUnits makes visible the names that need no 'uses'.
func (c *checker) useLanguageUnits() {
	course := c.rules.Course()
	if course == nil || course.Predeclared == nil {
		c.useDialectUnits()
	}
	if course != nil {
		c.use(&usedUnit{Unit: c.courseUnit()})
	}
	if c.prelude != nil {
		c.use(&usedUnit{Unit: c.prelude})
	}
}

func (c *checker) useDialectUnits() {
	program := c.File.Program
	switch {
	case c.has(feature.TurboNames) && c.has(feature.SystemUnit):
		c.use(&usedUnit{Unit: turboSystemUnit})
	case c.has(feature.SystemUnit) || program.Uses != nil || program.Interface != nil: // the parser has refused these
		c.use(&usedUnit{Unit: systemUnit})
	default:
		c.use(&usedUnit{Unit: requiredUnit})
	}
	if c.has(feature.SystemUnit) {
		c.Units = append(c.Units, requiredUnit.Exports())
	}
	if c.has(feature.ShortIntegers) {
		c.use(&usedUnit{Unit: shortUnit})
	}
}

func (c *checker) use(unit *usedUnit) {
	c.units = append(c.units, unit)
	if unit.Unit != nil {
		c.Units = slices.Insert(c.Units, 0, unit.Exports())
	}
	// The new unit may hide names that have been looked up before.
	for _, name := range c.cached {
		if symbol := c.table.Lookup(name); symbol != nil && symbol.Is(symtab.Imported) {
			c.table.Predeclare(name, nil)
		}
	}
	c.cached = c.cached[:0]
}

// usesClause imports the units of a clause, and declares their names.
func (c *checker) usesClause(uses []*ast.Ident) {
	isDotted := func(id *ast.Ident) bool { return id != nil && strings.Contains(c.names.Text(id.Name), ".") }
	c.hasDottedUnits = c.hasDottedUnits || isDotted(c.File.Program.Name) || slices.ContainsFunc(uses, isDotted)
	for _, id := range uses {
		old := c.table.Lookup(id.Name)
		if old != nil && old.Kind == symtab.Unit && old.Scope == c.Scope {
			c.errorf(diag.DuplicateName, id, "the unit %s is already used", c.quote(id)).
				WithRelated(old.Decl, "first here").WithHelp("name it only once")
			continue
		}
		used := &usedUnit{id: id}
		if c.names.Text(id.Name) == "system" {
			c.errorf(diag.DuplicateName, id, "the unit %s is always used", c.quote(id)).WithHelp("remove it from 'uses'")
			continue
		} else if id.Name != lexer.NoName && !c.isProgramName(id) { // that clash is reported by itself
			c.importUnit(used)
		}
		c.use(used)
		if symbol := c.declare(id, symtab.Unit, symtab.InvalidType); used.Unit != nil {
			symbol.Body = used.Exports()
		}
	}
}

// importUnit asks the importer for a unit, and reports what stands in the way.
func (c *checker) importUnit(used *usedUnit) {
	id, use := used.id, Use{Name: strings.Join(strings.Fields(c.text(used.id)), ""), From: c.File}
	if file := c.File.Program.UnitFiles[id]; file != nil {
		use.File = c.File.Tables.Strings[file.Index]
	}
	var err error
	if used.Unit, err = cmp.Or[Importer](c.importer, StandardUnits{}).Import(use); err == nil {
		return
	}
	used.Unit = nil
	if cycle, ok := errors.AsType[*CycleError](err); ok {
		if cycle.Units != nil {
			c.errorf(diag.UnitCycle, id, "the interfaces of these units use each other: %s, %s", strings.Join(cycle.Units, ", "), cycle.Units[0]).
				WithHelp("move %s to a 'uses' after 'implementation', or move what they share to a third unit", c.quote(id))
		}
		return
	}
	c.UnknownUnits = append(c.UnknownUnits, id)
	used.warning = c.errorf(diag.UnknownUnit, id, "the unit %s %v, so names that may come from it are not checked", c.quote(id), err)
	if missing, ok := errors.AsType[*NotFoundError](err); ok {
		used.warning.WithHelp("put its source beside this file, or name its folder with --path")
		if meant := nearest(use.Name, missing.Others); meant != "" && use.File == "" {
			used.warning.WithHelp("did you mean '%s'?", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
		}
	}
}

// nearest returns the name that a word is most likely a slip for, or "".
func nearest(word string, names []string) (meant string) {
	word, fewest := strings.ToLower(word), len(word)
	for _, name := range names {
		if differsInLength(word, name) {
			continue
		}
		if slips, ok := diag.Misspelling(word, strings.ToLower(name)); ok && slips < fewest {
			meant, fewest = name, slips
		}
	}
	return meant
}

// imported returns what a name means in the first count units, or nil. The
// last unit that has the name wins it. If that is a routine marked 'overload',
// the routines of earlier units stay available behind it.
func (c *checker) imported(name string, count int) *symtab.Symbol {
	var found overloadChain
	isBehindUnknown := false
	for _, unit := range slices.Backward(c.units[:count]) {
		if unit.Unit == nil {
			isBehindUnknown = true
			continue
		}
		symbol := unit.lookup(name)
		if symbol == nil || c.withholds(name, symbol) {
			continue
		}
		if found.first != nil && !canBeOverloaded(symbol) {
			break
		}
		staysOpen := c.addOverloads(&found, symbol)
		if isBehindUnknown {
			found.markMayBeHidden()
		}
		if !staysOpen {
			break
		}
	}
	return found.first
}

// overloadChain is the file's own copies of the symbols that some units have of one name.
type overloadChain struct{ first, last *symtab.Symbol }

// addOverloads adds a unit's symbol to a chain, with its overloads. It reports whether any is marked 'overload'.
func (c *checker) addOverloads(chain *overloadChain, symbol *symtab.Symbol) (isMarked bool) {
	for ; symbol != nil; symbol = symbol.Overload {
		own := c.own(symbol)
		own.Overload = nil
		if chain.first == nil {
			chain.first = own
		} else if own != chain.first && own != chain.last {
			chain.last.Overload = own
		}
		chain.last = own
		isMarked = isMarked || own.Is(symtab.Overloaded)
	}
	return isMarked
}

func (chain overloadChain) markMayBeHidden() {
	for symbol := chain.first; symbol != nil && symbol.IsRoutine(); symbol = symbol.Overload {
		symbol.Traits |= symtab.MayBeHidden
	}
}

// own returns the file's own copy of another unit's symbol. The checker marks
// the symbols that it meets, and other files must not see those marks.
func (c *checker) own(symbol *symtab.Symbol) *symtab.Symbol {
	own := c.copies[symbol]
	if own == nil {
		own = c.blankSymbol()
		*own = *symbol
		own.Uses, own.Flags = 0, own.Flags&^symtab.Exported|symtab.Imported
		c.copies[symbol] = own
	}
	return own
}

// fromUnits returns what a name means outside the file, or nil.
func (c *checker) fromUnits(name string) *symtab.Symbol {
	if name == systemUnit.name && c.has(feature.SystemUnit) && c.has(feature.Units) {
		return c.own(systemUnit.Exports().Owner)
	}
	return c.imported(name, len(c.units))
}

// qualified checks "unit.name".
func (c *checker) qualified(unit *symtab.Symbol, id *ast.Ident) operand {
	if unit.Body == nil || id.Name == lexer.NoName {
		return invalid()
	}
	name := c.names.Text(id.Name)
	var symbol *symtab.Symbol
	i := slices.IndexFunc(c.units, func(u *usedUnit) bool { return u.Unit != nil && u.Exports() == unit.Body })
	if i < 0 { // the file's own name
		symbol = unit.Body.Lookup(name)
	} else if c.units[i].lookup(name) != nil {
		symbol = c.imported(name, i+1)
	}
	switch {
	case symbol != nil && symbol.Kind != symtab.Unknown:
		c.bind(id, symbol)
		return c.operandOf(id, symbol)
	case symbol != nil, i < 0 && c.File.Doubts.Names[id.Name], i >= 0 && c.units[i].mayDeclare(name):
	case i < 0 || !c.reportPrivate(id, c.units[i].Unit):
		d := c.errorf(diag.UndeclaredName, id, "%s is not declared in %s", c.quote(id), diag.Quote(unit.Name))
		if meant := c.spelling(name, only(unit.Body), nil); meant != "" {
			d.WithHelp("did you mean '%s'?", meant).WithSuggestion(diag.Edit{Span: id.Span(), Text: meant})
		}
	}
	return invalid()
}

// dottedUnit returns the unit that a selector such as "a.b" names, or nil.
func (c *checker) dottedUnit(e *ast.Selector) *symtab.Symbol {
	const mostDots = 8
	if !c.hasDottedUnits {
		return nil
	}
	words := []string{c.names.Text(e.Field.Name)}
	for x := e.X; len(words) <= mostDots; {
		switch part := x.(type) {
		case *ast.Selector:
			words, x = append(words, c.names.Text(part.Field.Name)), part.X
		case *ast.Ident:
			if first := c.table.Lookup(part.Name); first != nil && first.Kind != symtab.Unit {
				return nil
			}
			words = append(words, c.names.Text(part.Name))
			slices.Reverse(words)
			name := c.names.Lookup(strings.Join(words, "."))
			if own := c.File.Program.Name; name != lexer.NoName && own != nil && name == own.Name {
				return c.ownUnit()
			}
			return c.table.Lookup(name)
		default:
			return nil
		}
	}
	return nil
}

// ownUnit returns what the file's own name stands for before a '.'.
func (c *checker) ownUnit() *symtab.Symbol {
	name := c.File.Program.Name
	return &symtab.Symbol{Name: c.text(name), Decl: name.Span(), Kind: symtab.Unit, Type: symtab.InvalidType, Body: c.Scope}
}

// reportPrivate reports a name that a unit has only in its implementation, if it has.
func (c *checker) reportPrivate(id *ast.Ident, unit *Unit) bool {
	private := unit.private(c.names.Text(id.Name))
	if private != nil {
		c.missing[id.Name] = c.errorf(diag.UndeclaredName, id, "%s is private to the unit %s: only its implementation declares it", c.quote(id), diag.Quote(unit.name)).
			WithRelated(private.Span(), "declared here").WithHelp("declare it in the interface of %s", diag.Quote(unit.name))
	}
	return private != nil
}

// usesUnit reports whether the file uses a unit, or may do so unseen.
func (c *checker) usesUnit(unit *Unit) bool {
	return c.File.Doubts.AnyName || slices.ContainsFunc(c.units, func(u *usedUnit) bool { return u.Unit == unit || u.Unit == nil })
}

// mayComeFromElsewhere reports whether an undeclared name may be declared in
// text that could not be read: an unknown or broken unit, or a missing include file.
func (c *checker) mayComeFromElsewhere(id *ast.Ident) bool {
	name := c.names.Text(id.Name)
	return c.File.Doubts.AnyName || slices.ContainsFunc(c.units, func(u *usedUnit) bool { return u.Unit == nil || u.mayDeclare(name) })
}

// trust notes an undeclared name that is not reported, so that the warning of
// the last unknown unit can show it.
func (c *checker) trust(id *ast.Ident, want context) {
	c.missing[id.Name] = c.rules.Unsaid()
	for _, unit := range slices.Backward(c.units) {
		if unit.warning.Diagnostic != nil {
			suits := func(symbol *symtab.Symbol) bool { return c.suits(want, symbol) }
			meant := c.spelling(c.names.Text(id.Name), c.eachOwnScope, suits)
			unit.trusted = append(unit.trusted, trustedName{id, meant})
			return
		}
	}
}

// listTrustedNames adds to each unknown unit's warning what went unchecked for
// its sake. A name that looks like a slip gets a place of its own.
func (c *checker) listTrustedNames() {
	for _, unit := range c.units {
		var names []string
		for _, name := range unit.trusted {
			names = append(names, c.text(name.id))
			if name.meant != "" && len(unit.warning.Related) < mostRelated {
				unit.warning.WithRelated(name.id.Span(), "not checked; is this a slip for '%s'?", name.meant)
			}
		}
		if names != nil {
			unit.warning.WithLabel("taken on trust: %s", listWords(names))
		}
	}
}

// addUses returns the edit that makes the file use a unit, in the part that is
// being checked. It goes before the user's own units, so as to hide none of their names.
func (c *checker) addUses(unit string) diag.Edit {
	program := c.File.Program
	uses, at := program.Uses, program.Block.Start
	if part := program.Interface; c.declaring.inInterface {
		uses, at = part.Uses, part.Decls[0].Span().Start
	}
	isUsersOwn := func(u *usedUnit) bool { return u.Unit == nil || u.file != nil }
	switch {
	case len(uses) == 0:
		indent, _ := c.source.Indent(at)
		return diag.Insert(at, c.rules.Code("uses %s;", unit)+c.source.LineEnd()+indent)
	case program.UnitFiles != nil, slices.ContainsFunc(c.units, isUsersOwn):
		return diag.Insert(uses[0].Start, c.rules.Code("%s, ", unit))
	}
	return diag.Insert(uses[len(uses)-1].End, c.rules.Code(", %s", unit))
}

// unitOf returns the used unit that declares a named type, or nil.
func (c *checker) unitOf(t *symtab.Type) *Unit {
	for _, unit := range c.units {
		if unit.Unit == nil {
			continue
		}
		if symbol := unit.lookup(strings.ToLower(t.Name)); symbol != nil && symbol.Type == t {
			return unit.Unit
		}
	}
	return nil
}
