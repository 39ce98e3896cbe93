package flow

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/symtab"
)

// 'read' stops before the end of a line. A number that is read next passes over that,
// but text does not. This file finds the two ways in which learners trip on it.

// keyboardInput returns the variables that a statement reads from the keyboard, and whether it finishes the line.
func (a *analyser) keyboardInput(s ast.Stmt) (variables []ast.Expr, finishesLine bool) {
	routine, args := a.builtinCall(s)
	if routine != symtab.Read && routine != symtab.ReadLn {
		return nil, false
	}
	if len(args) > 0 && a.TypeOf(args[0]).Kind == symtab.File {
		return nil, false
	}
	return args, routine == symtab.ReadLn
}

// checkRestOfLine reports statement i if it reads a number, and the next input is text that has a prompt of its own.
func (a *analyser) checkRestOfLine(list []ast.Stmt, i int) {
	variables, finishesLine := a.keyboardInput(list[i])
	if variables == nil || finishesLine || !a.TypeOf(variables[len(variables)-1]).IsNumeric() {
		return
	}
	isPrompt := func(s ast.Stmt) bool {
		routine, _ := a.builtinCall(s)
		return routine == symtab.Write || routine == symtab.WriteLn
	}
	next := i + 1
	for next < len(list) && isPrompt(list[next]) {
		next++
	}
	if next == i+1 || next == len(list) {
		return
	}
	if later, _ := a.keyboardInput(list[next]); later != nil && isText(a.TypeOf(later[0])) {
		a.reportUnreadLine(list[i], "so "+a.quote(later[0])+" gets only that").WithRelated(later[0].Span(), "this does not wait for a new line")
	}
}

func isText(t *symtab.Type) bool { return t.Kind == symtab.String || t.Kind == symtab.Char }

// checkStringInLoop reports a loop that reads a string on each round, and never goes on to the next line.
func (a *analyser) checkStringInLoop(body []ast.Stmt) {
	i := slices.IndexFunc(body, func(s ast.Stmt) bool {
		variables, finishesLine := a.keyboardInput(s)
		return !finishesLine && variables != nil && a.takesWholeLine(variables[len(variables)-1])
	})
	if i < 0 {
		return
	}
	// Any other input, and any routine of the program, may take the end of the line.
	mayGoOn := false
	for k, s := range body {
		a.inspect(s, func(n ast.Node) bool {
			if id, isName := n.(*ast.Ident); isName && k != i && mayRead(a.SymbolOf(id)) {
				mayGoOn = true
			}
			return !mayGoOn
		})
	}
	if !mayGoOn {
		a.reportUnreadLine(body[i], "so from the second round on it gets an empty string")
	}
}

// takesWholeLine reports whether a variable is a string so long that it is not meant for a piece of a line.
func (a *analyser) takesWholeLine(x ast.Expr) bool {
	const shortest = 10
	t := a.TypeOf(x)
	isPiece := t.Form == symtab.Plain && t.High < shortest
	return t.Kind == symtab.String && !isPiece
}

func mayRead(symbol *symtab.Symbol) bool {
	if symbol == nil {
		return true
	}
	isOwnRoutine := symbol.IsRoutine() && !symbol.Is(symtab.Predeclared)
	return isOwnRoutine || isInput(symbol)
}

// reportUnreadLine reports a 'read' that should be a 'readln'.
func (a *analyser) reportUnreadLine(read ast.Stmt, consequence string) language.Report {
	name := read.Span()
	name.End = min(name.End, name.Start+diag.Pos(len("read")))
	return a.report(diag.LineLeftUnread, read.Span(), "this leaves the end of the line unread, %s", consequence).
		NeedingThat(a.rules.KeepsNames("readln")).WithHelp("write 'readln'").WithSuggestion(diag.Insert(name.End, "ln"))
}
