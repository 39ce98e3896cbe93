package flow

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file finds statements that cannot do what they seem to.

// checkAssignment reports an assignment that does nothing, or that loses the end of a string.
func (a *analyser) checkAssignment(s *ast.Assign) {
	if s.Op != lexer.Assign {
		return
	}
	if a.same(s.Target, s.Value) && !a.calls(s.Value) && !a.mayBeDeliberate(s) {
		a.report(diag.SelfAssignment, s.Span(), "%s is assigned to itself, which does nothing", a.quote(s.Target)).
			WithHelp("correct one of the two names, or remove the statement")
	}
	if t := a.TypeOf(s.Target); t.Kind == symtab.String && t.Form == symtab.Plain {
		a.checkStringFits(s.Value, t, s.Target)
	}
}

// checkStringFits reports a constant that is too long for a short string. One with no length of its own may be long.
func (a *analyser) checkStringFits(x ast.Expr, t *symtab.Type, holder ast.Expr) {
	const longestShortString = 255
	given := a.TypeOf(x)
	isConstant := given.Kind == symtab.String && given.Form == symtab.Literal
	if !isConstant || given.High <= t.High || t.High >= longestShortString {
		return
	}
	value, isKnown := a.ValueOf(x)
	if text := []rune(value.Text); isKnown && int64(len(text)) > t.High && strings.TrimSpace(string(text[t.High:])) != "" {
		a.report(diag.StringCut, x.Span(), "this has %d characters, but %s holds only %d", len(text), a.quote(holder), t.High).
			WithLabel("it is cut to %s", diag.Quote(string(text[:t.High]))).WithHelp("declare a longer string, or shorten the text")
	}
}

// checkBranchesDiffer reports an 'if' whose two branches are written alike.
func (a *analyser) checkBranchesDiffer(s *ast.If) {
	first, second := a.source.Slice(s.Then.Span()), a.source.Slice(s.Else.Span())
	// Most branches differ in their kind or at one of their ends, which is quick to see.
	if first == "" || second == "" || first[0] != second[0] {
		return
	}
	if block, isBlock := s.Then.(*ast.Compound); isBlock && block.List == nil {
		return
	}
	const longest = 2000
	isComparable := max(len(first), len(second)) <= longest && min(len(first), len(second))*2 > max(len(first), len(second))
	if isComparable && haveSameWords(first, second) {
		a.report(diag.EqualBranches, a.firstLine(s.Else), "both branches of this 'if' are the same").
			WithRelated(a.firstLine(s.Then), "the first is here").WithHelp("change one of them, or remove the 'if'")
	}
}

// haveSameWords reports whether two texts differ at most in the indentation of their lines.
func haveSameWords(first, second string) bool {
	for first != "" || second != "" {
		var a, b string
		a, first, _ = strings.Cut(first, "\n")
		b, second, _ = strings.Cut(second, "\n")
		if strings.TrimSpace(a) != strings.TrimSpace(b) {
			return false
		}
	}
	return true
}

// checkCloseAfterFailure reports a 'close' where IOResult has just shown that the file did not open.
func (a *analyser) checkCloseAfterFailure(before ast.Stmt, s *ast.If) {
	opener, args := a.builtinCall(before)
	if !slices.Contains([]symtab.Builtin{symtab.Reset, symtab.Rewrite, symtab.Append}, opener) || args == nil {
		return
	}
	file, failure := args[0], a.branchOfFailure(s)
	for _, inner := range statementsOf(failure) {
		routine, args := a.builtinCall(inner)
		closesIt := routine == symtab.Close && len(args) == 1 && a.same(args[0], file)
		if closesIt && a.isOn(lexer.InputChecks, inner) {
			a.report(diag.FaultFile, inner.Span(), "'close' needs an open file, but %s has failed to open", a.quote(file)).
				WithRelated(s.Cond.Span(), "this shows the failure").WithHelp("close it only where it has opened")
		}
		if writesToScreen := routine == symtab.Write || routine == symtab.WriteLn; !writesToScreen {
			return // Anything else may open it after all.
		}
	}
}

// branchOfFailure returns the branch of "if IOResult <> 0" or "if IOResult = 0" that a failure takes, or nil.
func (a *analyser) branchOfFailure(s *ast.If) ast.Stmt {
	test, isBinary := ast.Unparen(s.Cond).(*ast.Binary)
	if !isBinary {
		return nil
	}
	routine, _ := a.callee(test.X)
	limit, isKnown := a.ValueOf(test.Y)
	asksResult := routine != nil && routine.Is(symtab.Predeclared) && strings.EqualFold(routine.Name, "ioresult")
	switch {
	case !asksResult || !isKnown || limit.Int != 0:
	case test.Op == lexer.NotEqual, test.Op == lexer.Greater:
		return s.Then
	case test.Op == lexer.Equal:
		return s.Else
	}
	return nil
}

// builtinCall returns the builtin routine that a statement calls, if it does, and the arguments.
func (a *analyser) builtinCall(s ast.Stmt) (symtab.Builtin, []ast.Expr) {
	if call, isCall := s.(*ast.CallStmt); isCall {
		if routine, args := a.callee(call.X); routine != nil {
			return routine.Builtin, args
		}
	}
	return symtab.NotBuiltin, nil
}

// statementsOf returns the statements of a block, or else the statement itself. It may be nil.
func statementsOf(s ast.Stmt) []ast.Stmt {
	switch s := s.(type) {
	case nil:
		return nil
	case *ast.Compound:
		return s.List
	}
	return []ast.Stmt{s}
}

// mayBeDeliberate reports whether there is a usual reason to assign something to itself. It fills
// an arm of a 'case', or it stands for symmetry among assignments to the other fields or
// elements. And a function's name on the right may be a call.
func (a *analyser) mayBeDeliberate(s *ast.Assign) bool {
	switch target := s.Target.(type) {
	case *ast.Selector:
		return true
	case *ast.Index:
		if _, isConstant := a.ValueOf(target.Indexes[0]); isConstant {
			return true
		}
	}
	root, _ := a.rootOf(s.Target)
	isResult := root != nil && root.Kind == symtab.Result
	return isResult || strings.HasSuffix(strings.TrimSpace(a.source.Before(s.Start)), ":")
}
