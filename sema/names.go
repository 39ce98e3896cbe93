package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/problem"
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
		c.report(problem.Duplicate{Name: id, First: old})
		if old.Kind != symtab.Label { // which of the two a later use means is anyone's guess
			c.table.Show(id.Name, &symtab.Symbol{Name: old.Name, Decl: old.Decl, Scope: old.Scope, Type: symtab.InvalidType})
		}
		return symbol
	}
	if c.object != nil && c.block.IsMethodBody() {
		c.checkLocalName(id)
	}
	c.table.Declare(id.Name, symbol)
	return symbol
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

// checkShadowing checks a declaration that hides an outer symbol.
func (c *checker) checkShadowing(id *ast.Ident, outer *symtab.Symbol) {
	switch {
	case !c.has(feature.LooseScopes):
		c.checkNotUsedSince(id, c.block.Opened)
	case id.Name != c.block.Name || outer.Kind != symtab.Function:
	case c.has(feature.FunctionNameReuse):
		c.report(problem.FunctionNameReused.At(id, outer))
	default: // to Free Pascal, the function's name is a local variable already
		c.report(problem.Duplicate{Name: id, First: outer})
	}
}

// checkNotUsedSince applies 6.2.2.9: a name has one meaning in the whole of its
// region, even before its declaration. So an outer name cannot be used first and
// hidden afterwards.
func (c *checker) checkNotUsedSince(id *ast.Ident, regionStart symtab.Moment) {
	if span, used := c.table.UsedSince(id.Name, regionStart); used && !c.inDoubt(id) {
		use := ast.Extent(span)
		c.report(problem.UsedThenDeclared.At(use, id))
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
	symbol = c.imports.Lookup(c.names.Text(id.Name))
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
	return !c.rules.IsUnion() || standard.Required.Lookup(c.names.Text(id.Name)) == nil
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

// bind records what an identifier refers to.
func (c *checker) bind(id *ast.Ident, symbol *symtab.Symbol) {
	if !symbol.Is(symtab.Imported) && !c.isOwn(symbol) {
		symbol = c.imports.Own(symbol) // a field or a value of another unit's type
	}
	c.symbols[id.ID] = symbol
	if !symbol.Is(symtab.Predeclared) {
		symbol.Uses++
	}
	if symbol.Hint != nil && symbol.Overload == nil { // which overload is meant is not yet known
		c.report(problem.Hinted{Name: id, Symbol: symbol})
	}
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
