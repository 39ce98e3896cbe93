package problem

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// A wrong suggestion misleads a beginner more than none. So a name is offered in
// place of an undeclared one only if it could stand there, and the program's own
// names come before those of the library.

// suits reports whether a symbol could stand in a place.
func (r *Reporter) suits(want Place, symbol *symtab.Symbol) bool {
	return r.suitsRole(want.Role, symbol) && r.suitsType(want, symbol)
}

func (r *Reporter) suitsRole(role operand.Role, symbol *symtab.Symbol) bool {
	isVariable := symbol.IsVariable() || symbol.Kind == symtab.Field
	isFunction := symbol.Kind == symtab.Function
	holdsRoutine := isVariable && symbol.Type.Kind == symtab.Routine
	switch role {
	case operand.TypeRole:
		return symbol.Kind == symtab.TypeName
	case operand.ProcedureRole:
		doesSomething := symbol.IsRoutine() && !symbol.Is(symtab.Pure)
		return doesSomething || holdsRoutine
	case operand.FunctionRole:
		return isFunction || holdsRoutine
	case operand.WholeRole:
		return isVariable && !types.IsScalar(symbol.Type)
	case operand.VariableRole:
		isResult := isFunction && r.here.Block.Enclosing(r.names.Lookup(symbol.Name), symbol) != nil
		return isVariable || isResult
	}
	needsNoArguments := isFunction && types.RequiredArguments(symbol.Type) == 0
	return isVariable || symbol.Kind == symtab.Constant || needsNoArguments
}

func (r *Reporter) suitsType(want Place, symbol *symtab.Symbol) bool {
	t := symbol.Type
	if symbol.Kind == symtab.Function {
		t = t.Result
	}
	switch {
	case want.Type == nil, t == nil, want.Role == operand.ProcedureRole:
		return true
	case want.Type.Form == symtab.Open, want.Type.Form == symtab.Conformant:
		return true
	}
	return r.Compat.Assignable(want.Type, t)
}

// meantName returns the visible name that an undeclared one most likely stands for, or "".
func (r *Reporter) meantName(id *ast.Ident, want Place) string {
	word := r.names.Text(id.Name)
	if want.Role == operand.VariableRole && r.isMeantForResult(id) {
		return r.here.Block.Owner.Name
	}
	suits := func(symbol *symtab.Symbol) bool { return r.suits(want, symbol) }
	if meant := r.spelling(word, r.eachOwnScope, suits); meant != "" {
		return meant
	}
	if meant := r.completion(word, suits); meant != "" {
		return meant
	}
	if mayBeFromLibrary(word, want) {
		return r.spelling(word, r.eachUnitScope, suits)
	}
	return ""
}

// isMeantForResult reports whether a name that is assigned to stands for the result of a
// function, which would otherwise end without one.
func (r *Reporter) isMeantForResult(id *ast.Ident) bool {
	b := r.here.Block
	if b.Result == nil || b.ResultSet {
		return false
	}
	return resembles(r.names.Text(id.Name), strings.ToLower(b.Owner.Name)) || isLastTarget(id, b.Block.Body)
}

// mayBeFromLibrary reports whether a word is worth comparing with the names of the standard
// units. Those have few variables, and so many short names that any short word is near one.
func mayBeFromLibrary(word string, want Place) bool {
	const shortestValue = 5
	switch want.Role {
	case operand.VariableRole, operand.WholeRole:
		return false
	case operand.ValueRole:
		mayBeTruth := want.Type != nil && want.Type.Kind == symtab.Boolean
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

// SuggestionBudget is how many names are compared, in one file, to find spellings.
const SuggestionBudget = 2_000_000

// scopes visits some scopes, the nearest first.
type scopes func(visit func(*symtab.Scope))

func only(scope *symtab.Scope) scopes { return func(visit func(*symtab.Scope)) { visit(scope) } }

// eachSymbol visits the symbols of some scopes, while the budget lasts.
func (r *Reporter) eachSymbol(among scopes, visit func(*symtab.Symbol)) {
	among(func(scope *symtab.Scope) {
		r.Budget -= len(scope.Symbols) + 1
		if r.Budget >= 0 {
			for _, symbol := range scope.Symbols {
				visit(symbol)
			}
		}
	})
}

// spelling returns the name that a word is most likely a slip for, or "". If
// suits is not nil, only the symbols that it allows count.
func (r *Reporter) spelling(word string, among scopes, suits func(*symtab.Symbol) bool) (meant string) {
	word = strings.ToLower(word)
	fewest := len(word)
	r.eachSymbol(among, func(symbol *symtab.Symbol) {
		if differsInLength(word, symbol.Name) {
			return
		}
		name := strings.ToLower(symbol.Name)
		slips, isNear := diag.Misspelling(word, name)
		switch {
		case !isNear, slips >= fewest, areSiblings(word, name, symbol):
		case symbol.Kind == symtab.Unknown, r.Imports.Withholds(symbol.Name, symbol):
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
func (r *Reporter) completion(word string, suits func(*symtab.Symbol) bool) (meant string) {
	const shortest = 4
	found := 0
	r.eachSymbol(r.eachOwnScope, func(symbol *symtab.Symbol) {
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
func (r *Reporter) eachOwnScope(visit func(*symtab.Scope)) {
	for i := len(r.here.Withs) - 1; i >= 0; i-- {
		if fields := r.here.Withs[i].Type.Fields; fields != nil {
			visit(fields)
		}
	}
	for b := r.here.Block; b != nil; b = b.Outer {
		visit(b.Scope)
	}
	for _, used := range r.Imports.Used {
		if used.Unit != nil && used.IsUsersOwn() {
			visit(used.Exports())
		}
	}
}

// eachUnitScope visits the scopes of the units, the nearest first.
func (r *Reporter) eachUnitScope(visit func(*symtab.Scope)) {
	for _, scope := range r.Imports.Scopes {
		visit(scope)
	}
}

// localElsewhere returns a variable or parameter of a name in a routine that has ended, or nil.
func (r *Reporter) localElsewhere(name string) (found *symtab.Symbol) {
	finished := func(visit func(*symtab.Scope)) {
		for _, scope := range r.here.Finished {
			visit(scope)
		}
	}
	r.eachSymbol(finished, func(symbol *symtab.Symbol) {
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

// didYouMean offers a name in place of what is written.
func didYouMean(d language.Report, written ast.Node, meant string) {
	d.WithHelp("did you mean '%s'?", meant).WithSuggestion(diag.Edit{Span: written.Span(), Text: meant})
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

// otherCase returns a visible name that differs from a word only in case, or "".
func (r *Reporter) otherCase(word string) (meant string) {
	if !r.has(feature.CaseSensitiveNames) {
		return ""
	}
	for _, among := range [...]scopes{r.eachUnitScope, r.eachOwnScope} {
		r.eachSymbol(among, func(symbol *symtab.Symbol) {
			if symbol.Name != word && strings.EqualFold(symbol.Name, word) {
				meant = symbol.Name
			}
		})
	}
	return meant
}
