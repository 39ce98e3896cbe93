package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// A wrong suggestion misleads a beginner more than none. So a name is offered in
// place of an undeclared one only if it could stand there, and the program's own
// names come before those of the library.

// suits reports whether a symbol could stand in a place.
func (c *checker) suits(want context, symbol *symtab.Symbol) bool {
	return c.suitsRole(want.role, symbol) && c.suitsType(want, symbol)
}

func (c *checker) suitsRole(r role, symbol *symtab.Symbol) bool {
	isVariable := symbol.IsVariable() || symbol.Kind == symtab.Field
	isFunction := symbol.Kind == symtab.Function
	holdsRoutine := isVariable && symbol.Type.Kind == symtab.Routine
	switch r {
	case typeRole:
		return symbol.Kind == symtab.TypeName
	case procedureRole:
		doesSomething := symbol.IsRoutine() && !symbol.Is(symtab.Pure)
		return doesSomething || holdsRoutine
	case functionRole:
		return isFunction || holdsRoutine
	case wholeRole:
		return isVariable && !isScalar(symbol.Type)
	case variableRole:
		isResult := isFunction && c.enclosing(c.names.Lookup(symbol.Name), symbol) != nil
		return isVariable || isResult
	}
	needsNoArguments := isFunction && required(symbol.Type) == 0
	return isVariable || symbol.Kind == symtab.Constant || needsNoArguments
}

func (c *checker) suitsType(want context, symbol *symtab.Symbol) bool {
	t := symbol.Type
	if symbol.Kind == symtab.Function {
		t = t.Result
	}
	switch {
	case want.typ == nil, t == nil, want.role == procedureRole:
		return true
	case want.typ.Form == symtab.Open, want.typ.Form == symtab.Conformant:
		return true
	}
	return c.assignable(want.typ, t)
}

// meantName returns the visible name that an undeclared one most likely stands for, or "".
func (c *checker) meantName(id *ast.Ident, want context) string {
	word := c.names.Text(id.Name)
	if want.role == variableRole && c.isMeantForResult(id) {
		return c.block.Owner.Name
	}
	suits := func(symbol *symtab.Symbol) bool { return c.suits(want, symbol) }
	if meant := c.spelling(word, c.eachOwnScope, suits); meant != "" {
		return meant
	}
	if meant := c.completion(word, suits); meant != "" {
		return meant
	}
	if mayBeFromLibrary(word, want) {
		return c.spelling(word, c.eachUnitScope, suits)
	}
	return ""
}

// isMeantForResult reports whether a name that is assigned to stands for the result of a
// function, which would otherwise end without one.
func (c *checker) isMeantForResult(id *ast.Ident) bool {
	b := c.block
	if b.Result == nil || b.resultSet {
		return false
	}
	return resembles(c.names.Text(id.Name), strings.ToLower(b.Owner.Name)) || isLastTarget(id, b.Block.Body)
}

// mayBeFromLibrary reports whether a word is worth comparing with the names of the standard
// units. Those have few variables, and so many short names that any short word is near one.
func mayBeFromLibrary(word string, want context) bool {
	const shortestValue = 5
	switch want.role {
	case variableRole, wholeRole:
		return false
	case valueRole:
		mayBeTruth := want.typ != nil && want.typ.Kind == symtab.Boolean
		return len(word) >= shortestValue || mayBeTruth
	}
	return true
}

// isLastTarget reports whether an identifier is what the last statement of a body assigns to.
func isLastTarget(id *ast.Ident, body *ast.Compound) bool {
	if len(body.List) == 0 {
		return false
	}
	last, ok := body.List[len(body.List)-1].(*ast.Assign)
	return ok && last.Target == ast.Expr(id)
}

// resembles reports whether a word is a slip for a name, or its start or end.
func resembles(word, name string) bool {
	const shortestPart = 3
	if _, isSlip := diag.Misspelling(word, name); isSlip {
		return true
	}
	isPart := strings.HasPrefix(name, word) || strings.HasSuffix(name, word)
	return isPart && len(word) >= shortestPart
}

// suggestionBudget is how many names are compared, in one file, to find spellings.
const suggestionBudget = 2_000_000

// scopes visits some scopes, the nearest first.
type scopes func(visit func(*symtab.Scope))

func only(scope *symtab.Scope) scopes { return func(visit func(*symtab.Scope)) { visit(scope) } }

// eachSymbol visits the symbols of some scopes, while the budget lasts.
func (c *checker) eachSymbol(among scopes, visit func(*symtab.Symbol)) {
	among(func(scope *symtab.Scope) {
		c.suggestionBudget -= len(scope.Symbols) + 1
		if c.suggestionBudget >= 0 {
			for _, symbol := range scope.Symbols {
				visit(symbol)
			}
		}
	})
}

// spelling returns the name that a word is most likely a slip for, or "". If
// suits is not nil, only the symbols that it allows count.
func (c *checker) spelling(word string, among scopes, suits func(*symtab.Symbol) bool) (meant string) {
	word = strings.ToLower(word)
	fewest := len(word)
	c.eachSymbol(among, func(symbol *symtab.Symbol) {
		if differsInLength(word, symbol.Name) {
			return
		}
		name := strings.ToLower(symbol.Name)
		slips, isNear := diag.Misspelling(word, name)
		switch {
		case !isNear, slips >= fewest, areSiblings(word, name, symbol):
		case symbol.Kind == symtab.Unknown, c.withholds(symbol.Name, symbol):
		case suits == nil || suits(symbol):
			meant, fewest = symbol.Name, slips
		}
	})
	return meant
}

// areSiblings reports whether a word is one more name like a symbol's, and no slip for
// it: 'mark3' beside 'mark2', or 'posy' beside 'posx'.
func areSiblings(word, name string, symbol *symtab.Symbol) bool {
	const digits = "0123456789"
	const longest = 5 // of the names that people tell apart by the last letter alone
	stem, last := strings.TrimRight(word, digits), len(word)-1
	areNumbered := stem != word && name != stem && strings.TrimRight(name, digits) == stem
	areLettered := len(name) == len(word) && len(word) <= longest && name[:last] == word[:last]
	if areLettered && !symbol.Is(symtab.Predeclared) {
		return true
	}
	return areNumbered
}

// completion returns the one name of the program's own that begins with a word, or "".
func (c *checker) completion(word string, suits func(*symtab.Symbol) bool) (meant string) {
	const shortest = 4
	found := 0
	c.eachSymbol(c.eachOwnScope, func(symbol *symtab.Symbol) {
		beginsSo := len(word) >= shortest && strings.HasPrefix(strings.ToLower(symbol.Name), word)
		if beginsSo && !strings.EqualFold(symbol.Name, meant) && suits(symbol) {
			meant, found = symbol.Name, found+1
		}
	})
	if found > 1 {
		return ""
	}
	return meant
}

// eachOwnScope visits the file's own scopes whose names are visible, the nearest first.
func (c *checker) eachOwnScope(visit func(*symtab.Scope)) {
	for i := len(c.body.withs) - 1; i >= 0; i-- {
		if fields := c.body.withs[i].typ.Fields; fields != nil {
			visit(fields)
		}
	}
	for b := c.block; b != nil; b = b.outer {
		visit(b.Scope)
	}
	for _, used := range c.units {
		if used.Unit != nil && used.file != nil {
			visit(used.Exports())
		}
	}
}

// eachUnitScope visits the scopes of the units, the nearest first.
func (c *checker) eachUnitScope(visit func(*symtab.Scope)) {
	for _, scope := range c.Units {
		visit(scope)
	}
}

// localElsewhere returns a variable or parameter of a name in a routine that has ended, or nil.
func (c *checker) localElsewhere(name string) (found *symtab.Symbol) {
	finished := func(visit func(*symtab.Scope)) {
		for _, scope := range c.Bodies {
			visit(scope)
		}
	}
	c.eachSymbol(finished, func(symbol *symtab.Symbol) {
		if symbol.IsVariable() && strings.EqualFold(symbol.Name, name) {
			found = symbol
		}
	})
	return found
}

// differsInLength rules most names out as spellings of a word, before their case is folded.
func differsInLength(word, name string) bool {
	const mostSlips = 2 // that diag.Misspelling allows in any word
	return max(len(word)-len(name), len(name)-len(word)) > mostSlips
}
