package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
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
	case c.forwards[symbol]:
		c.duplicate(heading.Name, symbol)
	default: // it is 'forward', or in an interface
		c.forwards[symbol] = true
	}
	c.leave()
}

// checkMarkedInInterface reports the body of an exported routine, which has an 'overload' that the interface may lack.
func (c *checker) checkMarkedInInterface(heading *ast.Heading, routine *symtab.Symbol) {
	if routine.Is(symtab.Exported) && !routine.Is(symtab.Overloaded) {
		c.errorf(diag.ForwardMismatch, heading.Name, "%s is marked 'overload' here, but not in the interface", c.quote(heading.Name)).
			WithRelated(routine.Decl, "declared here").WithHelp("write 'overload;' after that heading too")
	}
}

// checkCalledAsInC reports an 'array of const' in a 'cdecl' routine that has a body.
// C passes no length with it, so only a routine in C could use it.
func (c *checker) checkCalledAsInC(heading *ast.Heading, routine *symtab.Symbol) {
	isListOfAny := func(p *symtab.Symbol) bool { return p.Type.Kind == symtab.Array && p.Type.Elem == nil }
	if heading.Convention == "cdecl" && slices.ContainsFunc(routine.Type.Params, isListOfAny) {
		c.errorf(diag.BadHeading, heading.Name, "a 'cdecl' routine with 'array of const' must be 'external'").WithHelp("remove 'cdecl'")
	}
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

func canBeOverloaded(symbol *symtab.Symbol) bool {
	return symbol.IsRoutine() && symbol.Builtin == symtab.NotBuiltin
}

func (c *checker) takesAnyArguments(decl *ast.Routine) bool {
	isUnchecked := decl.External && decl.Heading.Params == nil && c.has(feature.UncheckedExternals)
	return decl.Varargs || isUnchecked
}

// declareRoutine declares a routine whose name is new in its block, and enters its scope.
func (c *checker) declareRoutine(decl *ast.Routine, outer *symtab.Symbol) *symtab.Symbol {
	heading := decl.Heading
	if decl.Overload && outer == nil && !c.predeclaring {
		outer = c.fromUnits(c.names.Text(heading.Name.Name))
	}
	var symbol *symtab.Symbol
	if c.has(feature.LooseScopes) && usesOwnName(heading) && c.namesType(heading.Name) {
		symbol = c.declareLate(heading)
	} else {
		symbol = c.declare(heading.Name, routineKind(heading), symtab.InvalidType)
		c.enterRoutine(heading, symbol)
	}
	if decl.Overload && outer != nil && canBeOverloaded(outer) {
		symbol.Overload = outer
	}
	c.block.Parent.Children = append(c.block.Parent.Children, symbol.Body)
	return symbol
}

// namesType reports whether an identifier stands for a type here.
func (c *checker) namesType(id *ast.Ident) bool {
	symbol := c.lookup(id)
	return symbol != nil && symbol.Kind == symtab.TypeName
}

// declareLate declares a routine after checking its heading, which in Free
// Pascal may use an outer type of the routine's own name.
func (c *checker) declareLate(heading *ast.Heading) *symtab.Symbol {
	checked := c.newSymbol(heading.Name, routineKind(heading), symtab.InvalidType)
	c.enterRoutine(heading, checked)
	c.leave()
	symbol := c.declare(heading.Name, checked.Kind, checked.Type)
	symbol.Body, checked.Body.Owner = checked.Body, symbol
	c.reenter(heading, symbol)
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
	b := c.block
	b.Routine, b.Block, b.opened = decl, decl.Block, c.table.Now()
	if symbol.Kind == symtab.Function {
		c.declareResult(symbol)
	}
	c.declarations(decl.Block.Decls)
	c.checkForwards()
	c.sequence(decl.Block.Body.List, decl.Block.Span())
	c.endBody()
	if b.Result != nil && !b.resultSet {
		c.checkUnsetResult(decl)
	}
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
		c.errorf(diag.ResultNotAssigned, name, "the function %s never assigns its result", c.quote(name)).
			WithHelp("assign to its name: '%s := ...'", c.text(name))
	}
}

// enclosing returns the open block of the routine that an identifier names, or nil.
func (c *checker) enclosing(name lexer.Name, routine *symtab.Symbol) *block {
	for b := c.block; b.outer != nil && b.Scope != routine.Scope; b = b.outer {
		if b.name == name && b.belongsTo(routine) {
			return b
		}
	}
	return nil
}

// belongsTo reports whether a block is that of a routine, or of one of its overloads, given that their names agree.
func (b *block) belongsTo(routine *symtab.Symbol) bool {
	if b.Owner == nil {
		return false
	}
	if b.Owner.Member != nil {
		return routine.Member != nil
	}
	return b.Parent == routine.Scope
}

// usesOwnName reports whether a heading has the routine's name as one of its types.
func usesOwnName(heading *ast.Heading) bool {
	isOwn := func(t ast.Type) bool {
		if array, ok := t.(*ast.ArrayType); ok {
			t = array.Elem
		}
		id, ok := t.(*ast.Ident)
		return ok && id.Name == heading.Name.Name
	}
	return isOwn(heading.Result) || slices.ContainsFunc(heading.Params, func(group *ast.ParamGroup) bool { return isOwn(group.Type) })
}
