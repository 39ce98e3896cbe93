package flow

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
)

// checkEmptyBody reports a ';' that stands straight after a keyword, in place of a statement.
func (a *analyser) checkEmptyBody(body ast.Stmt, keyword string) (reported bool) {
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
	a.warnings.Add(diag.EmptyBody, semicolon, "this ';' leaves '%s' with nothing to do", keyword).
		WithLabel("the statement ends here").WithHelp("remove the ';'").WithSuggestion(diag.Edit{Span: semicolon})
	return true
}

// checkIndentation reports a statement that is indented as if it belonged to the one before it.
func (a *analyser) checkIndentation(before, s ast.Stmt) {
	owner, keyword := before, ""
	body, bodyKeyword := controlled(before)
	if body == nil {
		return
	}
	for inner, innerKeyword := body, bodyKeyword; inner != nil; inner, innerKeyword = controlled(inner) {
		if keyword != "" {
			owner = body
		}
		body, keyword = inner, innerKeyword
	}
	switch body.(type) {
	case *ast.Compound, *ast.Empty, *ast.Case, *ast.Repeat:
		return
	}
	indent, ok := a.indent(s)
	bodyIndent, bodyOK := a.indent(body)
	outer, outerOK := a.indent(before)
	if ok && bodyOK && outerOK && indent == bodyIndent && len(indent) > len(outer) && strings.HasPrefix(indent, outer) {
		a.warnings.Add(diag.MisleadingIndentation, a.firstLine(s), "this is indented as part of the '%s' above, but it is not", keyword).
			WithRelated(a.firstLine(owner), "this controls only one statement").
			WithHelp("put both statements between 'begin' and 'end', or indent this one less")
	}
}

// controlled returns the last statement that s controls, and s's keyword.
func controlled(s ast.Stmt) (body ast.Stmt, keyword string) {
	switch s := s.(type) {
	case *ast.If:
		if s.Else != nil {
			return s.Else, "if"
		}
		return s.Then, "if"
	case *ast.While:
		return s.Body, "while"
	case *ast.For:
		return s.Body, "for"
	case *ast.ForIn:
		return s.Body, "for"
	case *ast.With:
		return s.Body, "with"
	}
	return nil, ""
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
