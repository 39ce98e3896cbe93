package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// newSymbol makes the symbol that an identifier declares.
func (c *checker) newSymbol(id *ast.Ident, kind symtab.SymbolKind, t *symtab.Type) *symtab.Symbol {
	symbol := c.blankSymbol()
	symbol.Name, symbol.Decl, symbol.Kind, symbol.Type = c.text(id), id.Span(), kind, t
	if c.inUnit {
		symbol.Decl, symbol.Flags = diag.Span{}, symtab.Predeclared
	}
	c.symbols[id.ID] = symbol
	return symbol
}

// declare adds a name to the current block.
func (c *checker) declare(id *ast.Ident, kind symtab.SymbolKind, t *symtab.Type) *symtab.Symbol {
	symbol := c.newSymbol(id, kind, t)
	switch old := c.table.Lookup(id.Name); {
	case id.Name == lexer.NoName:
		symbol.Scope = c.block.Scope
		return symbol
	case old != nil && old.Scope == c.block.Scope:
		c.duplicate(id, old)
		// Which of the two a later use means is anyone's guess.
		symbol.Scope = c.block.Scope
		if old.Kind != symtab.Label {
			c.table.Show(id.Name, &symtab.Symbol{Name: old.Name, Decl: old.Decl, Scope: old.Scope, Type: symtab.InvalidType})
		}
		return symbol
	case old != nil:
		c.checkShadowing(id, old)
	}
	c.table.Declare(id.Name, symbol)
	return symbol
}

func (c *checker) duplicate(id *ast.Ident, old *symtab.Symbol) {
	if c.inDoubt(ast.Extent(old.Decl)) {
		return
	}
	d := c.errorf(diag.DuplicateName, id, "%s is already declared", c.quote(id)).WithRelated(old.Decl, "first declared here")
	if old.Name != c.text(id) {
		d.WithHelp("capital and small letters count as the same; choose another name")
	} else {
		d.WithHelp("choose another name, or remove one of the declarations")
	}
}

// checkShadowing checks a declaration that hides an outer symbol.
func (c *checker) checkShadowing(id *ast.Ident, outer *symtab.Symbol) {
	if !c.has(lexer.LooseScopes) {
		c.checkNotUsedSince(id, c.block.opened)
	} else if id.Name == c.block.name && outer.Kind == symtab.Function && !c.has(lexer.FunctionNameReuse) && !c.hasStandardHeading() {
		// To Free Pascal, the function's name is a local variable already.
		c.duplicate(id, outer)
	}
}

// checkNotUsedSince applies the standard's rule that a name has one meaning in
// the whole of its region, even before its declaration.
func (c *checker) checkNotUsedSince(id *ast.Ident, regionStart symtab.Moment) {
	if span, used := c.table.UsedSince(id.Name, regionStart); used && !c.inDoubt(id) {
		use := ast.Extent(span)
		c.errorf(diag.UsedBeforeDeclaration, use, "%s is used here, but then declared anew in the same scope", c.quote(use)).
			WithRelated(id.Span(), "this declaration holds for the whole scope").WithHelp("give one of the two another name")
	}
}

// lookup returns what a name means outside any 'with', or nil.
func (c *checker) lookup(id *ast.Ident) *symtab.Symbol {
	symbol := c.table.Use(id)
	if symbol == nil && !c.isProgramName(id) {
		if symbol = c.predeclared(c.names.Text(id.Name)); symbol != nil {
			c.table.Predeclare(id.Name, symbol)
		}
	}
	return symbol
}

// resolve binds a name to its symbol. It returns nil if it has none.
func (c *checker) resolve(id *ast.Ident) *symtab.Symbol {
	symbol := c.lookup(id)
	if symbol == nil {
		if symbol = c.undeclared(id); symbol == nil {
			return nil
		}
	}
	if symbol.Kind == symtab.Unknown || c.File.Doubts.Names != nil && c.mayBeHidden(id, symbol) {
		return nil
	}
	c.bind(id, symbol)
	return symbol
}

// mayBeHidden reports whether a broken declaration may have been meant to hide a symbol.
func (c *checker) mayBeHidden(id *ast.Ident, symbol *symtab.Symbol) bool {
	b := c.block.Block
	return c.File.Doubts.Names[id.Name] && symbol.Scope != c.block.Scope && !symbol.Is(symtab.Predeclared) &&
		b != nil && c.inDoubt(ast.Extent{Start: c.block.Routine.Start, End: b.Body.Start})
}

func (c *checker) bind(id *ast.Ident, symbol *symtab.Symbol) {
	c.symbols[id.ID] = symbol
	if !symbol.Is(symtab.Predeclared) {
		symbol.Uses++
	}
}

// wrongKind reports a name that is not the kind of thing that its place needs.
func (c *checker) wrongKind(at ast.Node, symbol *symtab.Symbol, wanted string) *diag.Diagnostic {
	if !symbol.Is(symtab.Predeclared) && c.inDoubt(ast.Extent(symbol.Decl)) {
		return &diag.Diagnostic{}
	}
	return c.errorf(diag.WrongKind, at, "%s is %s, not %s", c.quote(at), describeKind(symbol), wanted).
		WithRelated(symbol.Decl, "declared here")
}
