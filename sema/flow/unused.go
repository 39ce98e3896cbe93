package flow

import (
	"slices"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/symtab"
)

// checkUnused reports the names of the routine that nothing refers to.
func (a *analyser) checkUnused() {
	main := a.scope.Block.Body.Span()
	if lacksMainProgram := main.Start == main.End && a.File.Mistakes != nil; lacksMainProgram {
		return
	}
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
			if a.isTestedByDirective(symbol) {
				continue
			}
			kind = symtab.Constant
		}
		a.report(code, symbol.Decl, "the %s %s is never %s", kind, diag.Quote(symbol.Name), verb)
	}
}

// isTestedByDirective reports whether an {$if} or {$elseif} has a constant's name.
// The scanner has obeyed those, so the tree does not have them.
func (a *analyser) isTestedByDirective(constant *symtab.Symbol) bool {
	if a.tested == nil {
		a.tested = map[string]bool{}
		isSeparator := func(r rune) bool { return r >= utf8.RuneSelf || !language.InWord(byte(r)) }
		for _, comment := range a.File.Comments {
			text, isDirective := strings.CutPrefix(strings.TrimLeft(a.source.Slice(comment), "{(*"), "$")
			if !isDirective {
				continue
			}
			words := strings.FieldsFunc(strings.ToLower(text), isSeparator)
			if len(words) > 0 && slices.Contains([]string{"if", "elseif"}, words[0]) {
				for _, word := range words[1:] {
					a.tested[word] = true
				}
			}
		}
	}
	return a.tested[strings.ToLower(constant.Name)]
}
