package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// newSymbol makes the symbol that an identifier declares.
func (c *checker) newSymbol(id *ast.Ident, kind symtab.SymbolKind, t *symtab.Type) *symtab.Symbol {
	symbol := c.blankSymbol()
	symbol.Name, symbol.Decl, symbol.Kind, symbol.Type = c.text(id), id.Span(), kind, t
	if c.predeclaring {
		symbol.Decl, symbol.Flags = diag.Span{}, symtab.Predeclared
	}
	c.symbols[id.ID] = symbol
	return symbol
}

// declare adds a name to the current block. 6.2.2.7: a block declares each name only once.
func (c *checker) declare(id *ast.Ident, kind symtab.SymbolKind, t *symtab.Type) *symtab.Symbol {
	symbol := c.newSymbol(id, kind, t)
	symbol.Scope = c.block.Scope
	switch old := c.table.Lookup(id.Name); {
	case id.Name == lexer.NoName:
		return symbol
	case old == nil:
	case old.Scope != c.block.Scope:
		c.checkShadowing(id, old)
	case !c.mayReuseUnitName(id, symbol, old):
		c.duplicate(id, old)
		if old.Kind != symtab.Label { // which of the two a later use means is anyone's guess
			c.table.Show(id.Name, &symtab.Symbol{Name: old.Name, Decl: old.Decl, Scope: old.Scope, Type: symtab.InvalidType})
		}
		return symbol
	}
	if c.object != nil && c.block.isMethodBody() {
		c.checkLocalName(id)
	}
	c.table.Declare(id.Name, symbol)
	return symbol
}

// mayReuseUnitName reports whether a new symbol may take the name of an old one, since that is
// a unit. A routine always may. For anything else it depends on the mode.
func (c *checker) mayReuseUnitName(id *ast.Ident, symbol, old *symtab.Symbol) bool {
	switch {
	case old.Kind != symtab.Unit:
		return false
	case symbol.IsRoutine():
		return true
	case c.has(feature.ProgramNameReuse):
		c.warnOfMode(feature.ProgramNameReuse, id, "%s is already the name of a unit", c.quote(id)).
			WithRelated(old.Decl, "used here").WithHelp("choose another name")
		return true
	}
	return false
}

// showUnlessTaken gives a name a meaning that no declaration gives it, unless the
// current block has that name already. The name may be one that the file never uses.
func (c *checker) showUnlessTaken(name lexer.Name, symbol *symtab.Symbol) {
	if name == lexer.NoName {
		return
	}
	if old := c.table.Lookup(name); old == nil || old.Scope != c.block.Scope {
		c.table.Show(name, symbol)
	}
}

// duplicate reports a second declaration of a name in one scope.
func (c *checker) duplicate(id *ast.Ident, old *symtab.Symbol) {
	if c.inDoubt(ast.Extent(old.Decl)) {
		return
	}
	d := c.errorf(diag.DuplicateName, id, "%s is already declared", c.quote(id)).WithRelated(old.Decl, "first declared here")
	if old.Kind == symtab.Result {
		d.Related = nil
		d.Saying("in this mode every function already has a variable called 'Result'").
			WithHelp("remove this declaration and use that variable, or choose another name")
	} else if old.Name != c.text(id) {
		d.WithHelp("capital and small letters count as the same; choose another name")
	} else {
		d.WithHelp("choose another name, or remove one of the declarations")
	}
}

// checkShadowing checks a declaration that hides an outer symbol.
func (c *checker) checkShadowing(id *ast.Ident, outer *symtab.Symbol) {
	switch {
	case !c.has(feature.LooseScopes):
		c.checkNotUsedSince(id, c.block.opened)
	case id.Name != c.block.name || outer.Kind != symtab.Function:
	case c.has(feature.FunctionNameReuse):
		c.warnOfMode(feature.FunctionNameReuse, id, "%s is already the name of its function", c.quote(id)).
			WithRelated(outer.Decl, "named here").WithHelp("choose another name")
	default: // to Free Pascal, the function's name is a local variable already
		c.duplicate(id, outer)
	}
}

// checkNotUsedSince applies 6.2.2.9: a name has one meaning in the whole of its
// region, even before its declaration. So an outer name cannot be used first and
// hidden afterwards.
func (c *checker) checkNotUsedSince(id *ast.Ident, regionStart symtab.Moment) {
	if span, used := c.table.UsedSince(id.Name, regionStart); used && !c.inDoubt(id) {
		use := ast.Extent(span)
		c.errorf(diag.UsedBeforeDeclaration, use, "%s is used here, but then declared anew in the same scope", c.quote(use)).
			WithRelated(id.Span(), "this declaration holds for the whole scope").WithHelp("give one of the two another name")
	}
}

// lookup returns what a name means outside any 'with', or nil.
func (c *checker) lookup(id *ast.Ident) *symtab.Symbol {
	if c.object != nil {
		return c.inObject(id, c.lookupInScopes(id))
	}
	return c.lookupInScopes(id)
}

// lookupInScopes is lookup without the members of objects. What the units say of a
// name is put in the table, so that they are asked only once.
func (c *checker) lookupInScopes(id *ast.Ident) *symtab.Symbol {
	symbol := c.table.Use(id)
	if symbol != nil || id.Name == lexer.NoName {
		return symbol
	}
	if c.isHiddenByProgram(id) {
		return nil
	}
	symbol = c.fromUnits(c.names.Text(id.Name))
	if symbol != nil {
		c.table.Predeclare(id.Name, symbol)
		c.cached = append(c.cached, id.Name)
	}
	return symbol
}

// isHiddenByProgram reports whether the program's own name hides that of a unit.
// The union also accepts standard programs, so there it hides no standard name.
func (c *checker) isHiddenByProgram(id *ast.Ident) bool {
	if !c.isProgramName(id) {
		return false
	}
	return !c.rules.IsUnion() || requiredUnit.lookup(c.names.Text(id.Name)) == nil
}

// resolve binds a name to its symbol. It returns nil if it has none.
func (c *checker) resolve(id *ast.Ident, want context) *symtab.Symbol {
	symbol := c.lookup(id)
	if symbol == nil {
		symbol = c.undeclared(id, want)
	}
	if symbol == nil || symbol.Kind == symtab.Unknown || c.mayBeHidden(id, symbol) {
		return nil
	}
	c.bind(id, symbol)
	return symbol
}

// mayBeHidden reports whether a broken declaration may have been meant to hide a symbol.
func (c *checker) mayBeHidden(id *ast.Ident, symbol *symtab.Symbol) bool {
	if c.File.Doubts.Names == nil || c.block.Routine == nil {
		return false
	}
	isOuter := symbol.Scope != c.block.Scope && !symbol.Is(symtab.Predeclared)
	declarations := ast.Extent{Start: c.block.Routine.Start, End: c.block.Block.Body.Start}
	return isOuter && c.File.Doubts.MayDeclare(id) && c.inDoubt(declarations)
}

// bind records what an identifier refers to.
func (c *checker) bind(id *ast.Ident, symbol *symtab.Symbol) {
	if !symbol.Is(symtab.Imported) && !c.isOwn(symbol) {
		symbol = c.own(symbol) // a field or a value of another unit's type
	}
	c.symbols[id.ID] = symbol
	if !symbol.Is(symtab.Predeclared) {
		symbol.Uses++
	}
	if symbol.Hint != nil && symbol.Overload == nil { // which overload is meant is not yet known
		c.warnOfHint(id, symbol)
	}
}

// wrongKind reports a name that is not the kind of thing that its place needs.
func (c *checker) wrongKind(at ast.Node, symbol *symtab.Symbol, wanted string) language.Report {
	if !symbol.Is(symtab.Predeclared) && c.inDoubt(ast.Extent(symbol.Decl)) {
		return c.rules.Unsaid()
	}
	return c.errorf(diag.WrongKind, at, "%s is %s, not %s", c.quote(at), describeKind(symbol), wanted).
		WithRelated(symbol.Decl, "declared here")
}

// blankSymbol returns a new symbol with no fields set.
func (c *checker) blankSymbol() *symtab.Symbol {
	if len(c.spareSymbols) == 0 {
		const fewest, most = 16, 512
		c.spareSymbols = make([]symtab.Symbol, min(max(c.File.Idents/8, fewest), most))
	}
	symbol := &c.spareSymbols[0]
	c.spareSymbols = c.spareSymbols[1:]
	return symbol
}
