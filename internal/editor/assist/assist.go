// Package assist answers what an editor asks of a place in a program: what is named
// there, what could be typed there, and how far its line should be indented. It knows
// nothing of any editor, so the language server and the playground share it.
package assist

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/sema"
	"pascalc/sema/project"
	"pascalc/symtab"
)

// View is a text that is being edited, with the check of the program that it is or is included in.
type View struct {
	*project.Result
	Settings config.Settings
	Text     *diag.File
}

// pos returns where an offset of the text lies in the tree.
func (v View) pos(offset diag.Pos) diag.Pos { return v.File.Source.PosIn(v.Text.Name, offset) }

// own returns where a span of the tree lies in the text, if it does.
func (v View) own(span diag.Span) (_ diag.Span, ok bool) {
	file, located := v.File.Source.Locate(span)
	return located, file.Name == v.Text.Name
}

// NameAt returns the symbol that is named at an offset, or nil, and the span of that name.
func (v View) NameAt(offset diag.Pos) (symbol *symtab.Symbol, name diag.Span) {
	pos := v.pos(offset)
	EachIdent(v.File, func(id *ast.Ident) {
		if !id.Span().Contains(pos) {
			return
		}
		if span, ok := v.own(id.Span()); ok {
			symbol, name = Named(v.Info, id), span
		}
	})
	return symbol, name
}

// EachIdent visits the identifiers that were written, and not supposed by recovery.
func EachIdent(file *ast.File, visit func(*ast.Ident)) {
	ast.Inspect(file.Program, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && id.Start < id.End {
			visit(id)
		}
		return true
	})
}

// Named returns the symbol of an identifier. A function's name stands for the
// function, even where it means the result.
func Named(info *sema.Info, id *ast.Ident) *symtab.Symbol {
	symbol := info.SymbolOf(id)
	if symbol != nil && symbol.Kind == symtab.Result && strings.EqualFold(info.File.Source.Slice(id.Span()), symbol.Name) {
		return symbol.Scope.Owner
	}
	return symbol
}

// IsWritten reports whether a symbol has a declaration in some file. 'Result' and 'Self' are in no scope's list.
func IsWritten(symbol *symtab.Symbol) bool {
	return symbol.Decl.Start < symbol.Decl.End && symbol.Index >= 0 && symbol.Kind != symtab.Result
}

// curable are the warnings that say that something is not there yet.
var curable = []diag.Code{
	diag.UnusedVariable, diag.UnusedConstant, diag.UnusedLabel, diag.UnusedRoutine, diag.FaultUnset, diag.MaybeUnset,
	diag.FaultNoResult, diag.MaybeNoResult, diag.EndlessLoop, diag.LostInput, diag.LostAssignment, diag.DiscardedResult,
}

// WhileTyping leaves out the warnings that more typing would cure, if a program's syntax is not yet whole.
func WhileTyping(file *ast.File, list diag.List) diag.List {
	if len(file.Mistakes) == 0 {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), func(d *diag.Diagnostic) bool { return slices.Contains(curable, d.Code) })
}
