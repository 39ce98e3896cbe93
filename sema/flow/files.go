package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// fileUse says what a routine needs of its file, and how it leaves it.
type fileUse struct{ needs, leaves state }

// opened stands for reading or writing, whichever.
const opened = kindMask

var fileUses = [...]fileUse{
	symtab.Assign: {unknown, closed}, symtab.Close: {opened, closed},
	symtab.Reset: {unknown, reading}, symtab.Rewrite: {unknown, writing}, symtab.Append: {unknown, writing},
	symtab.Get: {reading, reading}, symtab.Read: {reading, reading}, symtab.ReadLn: {reading, reading},
	symtab.Put: {writing, writing}, symtab.Write: {writing, writing}, symtab.WriteLn: {writing, writing}, symtab.Page: {writing, writing},
	symtab.EOF: {needs: opened}, symtab.EOLn: {needs: opened},
}

func usesFile(b symtab.Builtin) bool { return int(b) < len(fileUses) && fileUses[b] != fileUse{} }

// fileCall follows a routine whose first argument is a file, or may be.
func (a *analyser) fileCall(routine *symtab.Symbol, x ast.Expr, args []ast.Expr) {
	a.current.tests |= outsideWorld
	file, name := symtab.TextType, x
	if args != nil && !isLiteral(args[0]) && a.TypeOf(args[0]).Kind == symtab.File {
		file, name, args = a.TypeOf(args[0]), args[0], args[1:]
		a.useFile(routine, x, name)
	}
	for _, arg := range args {
		if isInput(routine) {
			a.store(arg, something())
		} else if v := a.eval(arg); routine.Builtin == symtab.Write && file.Form != symtab.Text && file.Elem != nil {
			a.checkRange(arg, v, file.Elem, name)
		}
	}
}

func isInput(routine *symtab.Symbol) bool {
	return routine.Builtin == symtab.Read || routine.Builtin == symtab.ReadLn
}

func isLiteral(x ast.Expr) bool {
	_, ok := x.(*ast.Literal)
	return ok
}

func (a *analyser) useFile(routine *symtab.Symbol, call, file ast.Expr) {
	id, whole := file.(*ast.Ident)
	if !whole {
		a.store(file, something())
		return
	}
	symbol := a.SymbolOf(id)
	slot := a.slotOf(symbol)
	if slot < 0 {
		return
	}
	v, use := a.now[slot], fileUses[routine.Builtin]
	// Free Pascal opens a file that is not text for both reading and writing.
	twoWay := !a.standard && symbol.Type.Form != symtab.Text
	isUnwritten := v.origin == symbol.Decl && !symbol.Is(symtab.Initialised)
	switch {
	case !a.isOn(lexer.InputChecks, call): // a failure is then no fault, but something to ask IOResult about
		a.now[slot] = something()
		return
	case v.kind() == closed && use.needs != unknown:
		label := "it is not open after this"
		if v.origin == symbol.Decl {
			label = "declared here"
		}
		a.warn(diag.FaultFile, file, symbol, "'%s' needs an open file, but %s is not open here", routine.Name, a.quote(file)).
			WithRelated(v.origin, "%s", label).WithHelp("call 'reset' to read it, or 'rewrite' to write it")
	case a.standard && isUnwritten && routine.Builtin == symtab.Reset:
		a.warn(diag.FaultFile, file, symbol, "%s has never been written, so there is nothing to read", a.quote(file)).
			WithRelated(v.origin, "declared here").WithHelp("call 'rewrite' first, or name the file in the program's heading")
	case twoWay:
	case v.kind() == reading && use.needs == writing:
		a.warn(diag.FaultFile, file, symbol, "'%s' writes, but %s is open for reading", routine.Name, a.quote(file)).
			WithRelated(v.origin, "opened here").WithHelp("open it with 'rewrite'")
	case v.kind() == writing && use.needs == reading:
		a.warn(diag.FaultFile, file, symbol, "'%s' reads, but %s is open for writing", routine.Name, a.quote(file)).
			WithRelated(v.origin, "opened here").WithHelp("open it with 'reset'")
	}
	if use.leaves != unknown && use.leaves != use.needs {
		a.now[slot] = ofKind(use.leaves).from(call.Span())
	}
}
