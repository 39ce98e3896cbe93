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

// role is what a place needs a name to be.
type role uint8

const (
	valueRole role = iota
	variableRole
	wholeRole // something with elements, fields or a target
	typeRole
	procedureRole
	functionRole
)

// place is what is known of where an identifier stands.
type place struct {
	node ast.Node
	role role
	typ  *symtab.Type // that is wanted, or nil
}

// expect says what is wanted of an expression that is about to be checked. It
// matters only if the expression turns out to be an undeclared name.
func (c *checker) expect(n ast.Node, r role, t *symtab.Type) { c.place = place{n, r, t} }

func (c *checker) expectArgument(e ast.Expr, parameter *symtab.Symbol) {
	switch {
	case parameter.Type.Kind == symtab.Routine:
		c.expect(e, procedureRole, nil)
	case byReference(parameter):
		c.expect(e, variableRole, parameter.Type)
	default:
		c.expect(e, valueRole, parameter.Type)
	}
}

// placeOf returns what is wanted of an identifier: a value, unless more is known.
func (c *checker) placeOf(id *ast.Ident) place {
	if c.place.node == ast.Node(id) {
		return c.place
	}
	return place{node: id}
}

// suits reports whether a symbol could stand in a place.
func (c *checker) suits(p place, symbol *symtab.Symbol) bool {
	t, isVariable := symbol.Type, symbol.IsVariable() || symbol.Kind == symtab.Field
	isResult := symbol.Kind == symtab.Function && c.enclosing(c.names.Lookup(symbol.Name), symbol) != nil
	switch p.role {
	case typeRole:
		return symbol.Kind == symtab.TypeName
	case procedureRole:
		return symbol.Kind == symtab.Procedure || symbol.Kind == symtab.Function && !symbol.Is(symtab.Pure) || isVariable && t.Kind == symtab.Routine
	case functionRole:
		return symbol.Kind == symtab.Function || isVariable && t.Kind == symtab.Routine
	case wholeRole:
		return isVariable && !t.IsOrdinal() && t.Kind != symtab.Real
	case variableRole:
		if !isVariable && !isResult {
			return false
		}
	case valueRole:
		if !isVariable && symbol.Kind != symtab.Constant && (symbol.Kind != symtab.Function || t.Kind == symtab.Routine && required(t) > 0) {
			return false
		}
	}
	if symbol.Kind == symtab.Function {
		t = t.Result
	}
	return p.typ == nil || t == nil || c.assignable(p.typ, t) || p.typ.Form == symtab.Open || p.typ.Form == symtab.Conformant
}

// meantName returns the visible name that an undeclared one most likely stands for, or "".
func (c *checker) meantName(id *ast.Ident) string {
	word, p := c.names.Text(id.Name), c.placeOf(id)
	if b := c.block; p.role == variableRole && b.Result != nil && !b.resultSet && (resembles(word, strings.ToLower(b.Owner.Name)) || isLastTarget(id, b.Block.Body)) {
		return b.Owner.Name // a function that is about to end with no result means to set it here
	}
	suits := func(symbol *symtab.Symbol) bool { return c.suits(p, symbol) }
	if meant := c.spelling(word, c.eachOwnScope, suits); meant != "" {
		return meant
	}
	if meant := c.completion(word, suits); meant != "" {
		return meant
	}
	// The library has so many short names that any short word is near one of them.
	const shortestValue = 5
	if p.role == variableRole || p.role == wholeRole || p.role == valueRole && len(word) < shortestValue && (p.typ == nil || p.typ.Kind != symtab.Boolean) {
		return ""
	}
	return c.spelling(word, c.eachUnitScope, suits)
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
	_, isSlip := diag.Misspelling(word, name)
	return isSlip || len(word) >= 3 && (strings.HasPrefix(name, word) || strings.HasSuffix(name, word))
}

// suggestionBudget is how many names are compared, in one file, to find spellings.
const suggestionBudget = 2_000_000

// scopes visits some scopes, the nearest first.
type scopes func(visit func(*symtab.Scope))

func only(scope *symtab.Scope) scopes { return func(visit func(*symtab.Scope)) { visit(scope) } }

// eachSymbol visits the symbols of some scopes, while the budget lasts.
func (c *checker) eachSymbol(among scopes, visit func(*symtab.Symbol)) {
	among(func(scope *symtab.Scope) {
		if c.suggestionBudget -= len(scope.Symbols) + 1; c.suggestionBudget >= 0 {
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
	fewest, stem := len(word), strings.TrimRight(word, digits)
	c.eachSymbol(among, func(symbol *symtab.Symbol) {
		name := strings.ToLower(symbol.Name)
		if stem != word && name != stem && strings.TrimRight(name, digits) == stem {
			return // 'mark3' beside 'mark2' is one more variable, and no slip
		}
		if last := len(word) - 1; len(name) == len(word) && last < siblingLength && name[:last] == word[:last] && !symbol.Is(symtab.Predeclared) {
			return // and so is 'posy' beside 'posx'
		}
		if slips, ok := diag.Misspelling(word, name); ok && slips < fewest && symbol.Kind != symtab.Unknown && !c.withholds(symbol.Name, symbol) && (suits == nil || suits(symbol)) {
			meant, fewest = symbol.Name, slips
		}
	})
	return meant
}

const digits = "0123456789"

// siblingLength is the longest that names are when people tell them apart by the last letter alone.
const siblingLength = 5

// completion returns the one name of the program's own that begins with a word, or "".
func (c *checker) completion(word string, suits func(*symtab.Symbol) bool) (meant string) {
	const shortest = 4
	found := 0
	c.eachSymbol(c.eachOwnScope, func(symbol *symtab.Symbol) {
		if len(word) >= shortest && strings.HasPrefix(strings.ToLower(symbol.Name), word) && !strings.EqualFold(symbol.Name, meant) && suits(symbol) {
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
	for i := len(c.withs) - 1; i >= 0; i-- {
		if fields := c.withs[i].typ.Fields; fields != nil {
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
