package flow

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/symtab"
)

// checkUnused reports the names of the routine that nothing refers to.
func (a *analyser) checkUnused() {
	for _, symbol := range a.scope.Symbols {
		code, verb := diag.UnusedVariable, language.Phrase("used")
		switch {
		case symbol.Is(symtab.Exported):
			continue
		case symbol.IsRoutine() && !symbol.Is(symtab.UsedOutside|symtab.Formal):
			code, verb = diag.UnusedRoutine, "called"
		case symbol.Uses > 0 || symbol.Is(symtab.UsedOutside):
			continue
		case symbol.Is(symtab.TypedConstant), symbol.Kind == symtab.Constant && symbol.Type.Kind != symtab.Enum:
			code = diag.UnusedConstant
		case symbol.Kind == symtab.Label:
			code, verb = diag.UnusedLabel, "the target of a 'goto'"
		case symbol.Kind != symtab.Variable:
			continue
		case symbol.Type == symtab.TextType && symbol.Is(symtab.Aliased): // It is input or output.
			continue
		}
		kind := symbol.Kind
		if code == diag.UnusedConstant {
			kind = symtab.Constant
		}
		a.report(code, symbol.Decl, "the %s %s is never %s", kind, diag.Quote(symbol.Name), verb)
	}
}
