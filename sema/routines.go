package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// routine checks the declaration of a procedure (6.6.1) or a function (6.6.2).
func (c *checker) routine(decl *ast.Routine) {
	heading := decl.Heading
	if heading.Owner != nil || heading.Role != ast.Ordinary {
		c.methodBody(decl)
		return
	}
	c.checkNoMethodDirective(decl)
	old := c.table.Lookup(heading.Name.Name)
	if old == nil || !old.IsRoutine() {
		old = nil
	}
	var symbol *symtab.Symbol
	if old != nil && c.mayRedeclare(old) {
		symbol = c.redeclare(decl, old)
	} else {
		symbol = c.declareRoutine(decl, old)
	}

	if decl.Overload && symbol == old && !c.declaring.inInterface {
		c.checkMarkedInInterface(heading, symbol)
	}
	if decl.Overload {
		symbol.Flags |= symtab.Overloaded
	}
	if symbol.Type.Kind == symtab.Routine && c.takesAnyArguments(decl) {
		symbol.Type.Form = symtab.Variadic
	}
	if decl.Hint != nil {
		symbol.Hint = c.hintOf(decl.Hint)
	}
	switch {
	case decl.Block != nil:
		delete(c.forwards, symbol)
		c.checkCalledAsInC(heading, symbol)
		c.routineBody(decl, symbol)
	case decl.External || c.predeclaring:
		delete(c.forwards, symbol)
	case c.forwards[symbol] && !c.File.Doubts.Names[heading.Name.Name]: // the parser has reported a lost body
		c.report(problem.Duplicate{Name: heading.Name, First: symbol})
	default: // it is 'forward', or in an interface
		c.forwards[symbol] = true
	}
	c.leave()
}

func routineKind(heading *ast.Heading) symtab.SymbolKind {
	if heading.IsFunction {
		return symtab.Function
	}
	return symtab.Procedure
}

// mayRedeclare reports whether the current block has a routine that a second heading of its name can go with.
func (c *checker) mayRedeclare(old *symtab.Symbol) bool {
	if old.Scope != c.block.Scope {
		return false
	}
	return c.forwards[old] || c.has(feature.Overloading)
}

// declareRoutine declares a routine whose name is new in its block, and enters its scope.
func (c *checker) declareRoutine(decl *ast.Routine, outer *symtab.Symbol) *symtab.Symbol {
	heading := decl.Heading
	if decl.Overload && outer == nil && !c.predeclaring {
		outer = c.imports.Lookup(c.names.Text(heading.Name.Name))
	}
	var symbol *symtab.Symbol
	if c.has(feature.LooseScopes) && usesOwnName(heading) && c.namesType(heading.Name) {
		symbol = c.declareLate(heading)
	} else {
		symbol = c.declare(heading.Name, routineKind(heading), symtab.InvalidType)
		c.enterRoutine(heading, symbol)
	}
	if decl.Overload && outer != nil && library.CanBeOverloaded(outer) {
		symbol.Overload = outer
	}
	c.block.Parent.Children = append(c.block.Parent.Children, symbol.Body)
	return symbol
}

// enterRoutine gives a routine its signature, and enters the scope of its parameters.
func (c *checker) enterRoutine(heading *ast.Heading, symbol *symtab.Symbol) {
	result := c.resultType(heading)
	symbol.Body = c.newScope(symbol)
	c.enter(symbol.Body, heading.Name.Name)
	symbol.Type = c.unlessInDoubt(heading, c.signature(heading, result))
}

// reenter enters the scope of a routine whose parameters have been declared.
func (c *checker) reenter(heading *ast.Heading, symbol *symtab.Symbol) {
	c.enter(symbol.Body, heading.Name.Name)
	for _, parameter := range symbol.Body.Symbols {
		c.table.Show(c.names.Lookup(parameter.Name), parameter)
	}
}

// routineBody checks the block of a routine whose scope has been entered.
func (c *checker) routineBody(decl *ast.Routine, symbol *symtab.Symbol) {
	b, wasPredeclaring := c.block, c.predeclaring
	c.predeclaring = false // the body of a prelude's routine is checked as any other
	b.Routine, b.Block, b.Opened = decl, decl.Block, c.table.Now()
	if symbol.Kind == symtab.Function {
		c.declareResult(symbol)
	}
	c.declarations(decl.Block.Decls)
	c.checkForwards()
	c.sequence(decl.Block.Body.List, decl.Block.Span())
	c.endBody()
	if b.Result != nil && !b.ResultSet {
		c.checkUnsetResult(decl)
	}
	c.predeclaring = wasPredeclaring
}

// declareResult makes the variable that holds a function's result. Some modes call it 'Result'.
func (c *checker) declareResult(function *symtab.Symbol) {
	result := c.blankSymbol()
	*result = symtab.Symbol{
		Name: function.Name, Decl: function.Decl, Kind: symtab.Result,
		Type: cmp.Or(function.Type.Result, symtab.InvalidType), Scope: c.block.Scope, Index: -1,
	}
	c.block.Result = result
	if c.has(feature.ResultVariable) {
		c.showUnlessTaken(c.names.Lookup("result"), result)
	}
}

// checkUnsetResult applies 6.6.2: a function's block must assign to the function's name somewhere.
func (c *checker) checkUnsetResult(decl *ast.Routine) {
	hasBody := decl.Block.Body.Start < decl.Block.Body.End
	if name := decl.Heading.Name; hasBody && !c.has(feature.OptionalResult) && !c.inDoubt(decl) {
		c.report(problem.ResultNotAssigned.At(name))
	}
}
