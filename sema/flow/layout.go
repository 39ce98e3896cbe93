package flow

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// checkEmptyBody reports a ';' that stands straight after a keyword, in place of a statement.
func (a *analyser) checkEmptyBody(body ast.Stmt, keyword lexer.Kind) (reported bool) {
	empty, ok := body.(*ast.Empty)
	if !ok {
		return false
	}
	rest := strings.TrimLeft(a.source.After(empty.End), " \t")
	if !strings.HasPrefix(rest, ";") {
		return false
	}
	at := a.source.Span().End - diag.Pos(len(rest))
	semicolon := diag.Span{Start: at, End: at + 1}
	a.report(diag.EmptyBody, semicolon, "this ';' leaves '%s' with nothing to do", keyword).
		WithLabel("the statement ends here").WithHelp("remove the ';'").WithSuggestion(diag.Edit{Span: semicolon})
	return true
}

// checkIndentation reports a statement that is indented as if it belonged to the one before it.
func (a *analyser) checkIndentation(list []ast.Stmt, i int) {
	before, s := list[i-1], list[i]
	owner, body, keyword := innermostControl(before)
	switch body.(type) {
	case nil, *ast.Compound, *ast.Empty, *ast.Case, *ast.Repeat:
		return
	}
	indent, isFirst := a.indent(s)
	bodyIndent, isBodyFirst := a.indent(body)
	outer, isOuterFirst := a.indent(before)
	if !isFirst || !isBodyFirst || !isOuterFirst {
		return
	}
	isDeeper := len(indent) > len(outer) && strings.HasPrefix(indent, outer)
	if indent != bodyIndent || !isDeeper {
		return
	}
	if a.couldBelong(owner, body, s) || a.standsOut(list, i, outer) {
		a.report(diag.MisleadingIndentation, a.firstLine(s), "this is indented as part of the '%s' above, but it is not", keyword).
			WithRelated(a.firstLine(owner), "this controls only one statement").
			WithHelp("put both statements between 'begin' and 'end', or indent this one less")
	}
}

// innermostControl follows "if a then while b do x" to the 'while' and its body x.
// The body is nil if s controls no statement.
func innermostControl(s ast.Stmt) (owner, body ast.Stmt, keyword lexer.Kind) {
	for {
		inner, innerKeyword := controlled(s)
		if inner == nil {
			return owner, body, keyword
		}
		owner, body, keyword = s, inner, innerKeyword
		s = inner
	}
}

// couldBelong reports whether a statement that is lined up with a body seems to
// need that body's condition. Loose indentation is far commoner than a forgotten
// 'begin', so the layout alone is no evidence.
func (a *analyser) couldBelong(owner, body, s ast.Stmt) bool {
	if a.source.Line(s.Span().Start) > a.source.Line(body.Span().End)+1 {
		return false // a blank line sets it apart
	}
	switch owner := owner.(type) {
	case *ast.While: // without more statements, the loop could not end
		return !a.mayChange(a.effectsOf(owner), owner.Cond)
	case *ast.For: // it uses the loop's variable
		return a.mentions(s, owner.Var)
	case *ast.If: // as in "if x > best then best := x; place := i", or an exchange
		_, isAssignment := s.(*ast.Assign)
		return isAssignment && a.storesComparedValue(owner) && !a.isStep(s)
	}
	return false
}

// storesComparedValue reports whether all that an 'if' does is to assign one side of its comparison.
func (a *analyser) storesComparedValue(s *ast.If) bool {
	assignment, isAssignment := s.Then.(*ast.Assign)
	if !isAssignment || s.Else != nil {
		return false
	}
	test, isBinary := ast.Unparen(s.Cond).(*ast.Binary)
	if !isBinary || test.Op.Class() != lexer.ClassRelop {
		return false
	}
	return a.same(assignment.Value, test.X) || a.same(assignment.Value, test.Y)
}

// isStep reports whether the loop around a statement needs it on every pass.
func (a *analyser) isStep(s ast.Stmt) bool {
	last := len(a.inside) - 1
	return last >= 0 && a.inside[last].cond != nil && a.mayChange(a.effectsOf(s), a.inside[last].cond)
}

// mentions reports whether a statement reads a variable, without a loop of its own over it.
func (a *analyser) mentions(s ast.Stmt, variable *ast.Ident) (found bool) {
	a.inspect(s, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && id.Name == variable.Name {
			found = true
		}
		return !found
	})
	return found && !a.effectsOf(s).writes[a.SymbolOf(variable)]
}

// controlled returns the last statement that s controls, and s's keyword.
func controlled(s ast.Stmt) (body ast.Stmt, keyword lexer.Kind) {
	switch s := s.(type) {
	case *ast.If:
		if s.Else != nil {
			return s.Else, lexer.If
		}
		return s.Then, lexer.If
	case *ast.While:
		return s.Body, lexer.While
	case *ast.For:
		return s.Body, lexer.For
	case *ast.ForIn:
		return s.Body, lexer.For
	case *ast.With:
		return s.Body, lexer.With
	}
	return nil, lexer.EOF
}

// indent returns the blanks before a node, if it is the first on its line. It
// needs no table of lines, which a correct program never pays for.
func (p *program) indent(n ast.Node) (blanks string, first bool) {
	before := p.source.Before(n.Span().Start)
	rest := strings.TrimRight(before, " \t")
	return before[len(rest):], strings.HasSuffix(rest, "\n") || strings.HasSuffix(rest, "\r")
}

// firstLine returns the part of a node that is on its first line.
func (p *program) firstLine(n ast.Node) diag.Span {
	span := n.Span()
	return diag.Span{Start: span.Start, End: min(span.End, p.source.LineSpan(p.source.Line(span.Start)).End)}
}

// standsOut reports whether statement i is the only one of a long list that is out of line.
func (a *analyser) standsOut(list []ast.Stmt, i int, outer string) bool {
	const fewest, mostLookedAt = 6, 40
	for k := max(0, i-mostLookedAt); k < min(len(list), i+mostLookedAt); k++ {
		if _, empty := list[k].(*ast.Empty); k != i && !empty {
			if indent, first := a.indent(list[k]); !first || indent != outer {
				return false
			}
		}
	}
	return len(list) >= fewest && i+2 < len(list)
}
