package repair

import (
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// This file words the mistakes of one token.

func (r *repairer) describe(list *diag.List, c *candidate) *diag.Diagnostic {
	var d *diag.Diagnostic
	switch e := c.edits[0]; c.form {
	case missing, missingBlockWord:
		d = r.describeMissing(list, c)
	case extra:
		d = r.describeExtra(list, e)
	case wrong:
		d = r.describeWrong(list, e)
	case unreadable:
		d = r.describeUnreadable(list)
	default:
		d = r.describeHabit(list, c)
	}
	if d.Fix != nil {
		d.Fix.Safe = d.Fix.Safe && c.sure && c.alone
	}
	return d
}

func (r *repairer) describeMissing(list *diag.List, c *candidate) *diag.Diagnostic {
	e := c.edits[0]
	kind, after, before := e.put[0].Kind, r.at(e.at-1).Span, r.at(e.at).Span
	place := diag.At(after.End)
	var d *diag.Diagnostic
	switch {
	case kind == lexer.Begin || kind == lexer.End:
		return r.describeMissingBlockWord(list, c)
	case kind == Skipped:
		what := "something"
		if e.at == r.err && !strings.HasPrefix(r.expected, "'") {
			what = r.expected
		}
		return list.Add(diag.MissingToken, place, "%s is missing after %s", what, r.name(e.at-1))
	case r.isMissingOperator(e):
		return list.Add(diag.MissingToken, place, "an operator is missing between %s and %s", r.name(e.at-1), r.name(e.at)).
			WithHelp("write the operator that you mean, such as %s", r.quote(kind)).WithSuggestion(r.insertText(e))
	case kind == lexer.Semicolon:
		d = list.Add(diag.MissingSemicolon, place, "missing ';' after %s", r.name(e.at-1))
	case kind == lexer.Dot && r.kind(e.at-1) == lexer.End:
		d = list.Add(diag.MissingToken, place, "missing '.' after the program's last 'end'")
	case leads(kind) || e.at == 0:
		d = list.Add(diag.MissingToken, diag.At(before.Start), "missing %s before %s", r.quote(kind), r.name(e.at))
	default:
		d = list.Add(diag.MissingToken, place, "missing %s after %s", r.quote(kind), r.name(e.at-1))
	}
	switch kind {
	case lexer.RParen, lexer.RBracket:
		if open := r.partner(e.at-1, -1); open >= 0 {
			d.WithRelated(r.at(open).Span, "to close this %s", r.name(open))
		}
	case lexer.LParen, lexer.LBracket:
		if closer := r.partner(e.at, +1); closer >= 0 {
			d.WithRelated(r.at(closer).Span, "to match this %s", r.name(closer))
		}
	case lexer.Then, lexer.Do, lexer.Of:
		if owner := r.ownerOf(e.at); owner >= 0 {
			d.WithRelated(r.at(owner).Span, "%s needs its %s", r.name(owner), r.quote(kind))
		}
	}
	return d.WithHelp("add %s", r.quote(kind)).WithFix(r.insertText(e))
}

// ownerOf returns the keyword that a 'then', 'do' or 'of' before token i belongs to, or -1.
func (r *repairer) ownerOf(i int) int {
	for k := i - 1; k >= max(0, i-farLookBack); k-- {
		switch r.kind(k) {
		case lexer.If, lexer.While, lexer.For, lexer.With, lexer.Case, lexer.Array, lexer.Set, lexer.File:
			return k
		}
	}
	return -1
}

func (r *repairer) describeMissingBlockWord(list *diag.List, c *candidate) *diag.Diagnostic {
	e := c.edits[0]
	place := diag.At(r.at(e.at - 1).Span.End)
	var d *diag.Diagnostic
	switch {
	case e.put[0].Kind == lexer.Begin && (e.at == 0 || r.kind(e.at-1) == lexer.Semicolon):
		d = list.Add(diag.MissingBegin, diag.At(r.at(e.at).Span.Start), "missing 'begin' before %s", r.name(e.at)).WithHelp("add 'begin'")
	case e.put[0].Kind == lexer.Begin:
		d = list.Add(diag.MissingBegin, place, "missing 'begin' after %s", r.name(e.at-1)).WithHelp("add 'begin'")
	default:
		d = list.Add(diag.MissingEnd, place, "missing 'end' after this").WithHelp("add '%s'", r.spell(e.put))
		if e.put[len(e.put)-1].Kind == lexer.Dot {
			d.Message = "missing '" + r.spell(e.put) + "' at the end of the program"
		}
	}
	if d.Code == diag.MissingEnd && c.anchor > 0 && !r.layoutShows(c) && !r.endsIndentedBlock(c) {
		d.Span, d.Message = r.at(c.anchor).Span, "this "+r.name(c.anchor)+" has no 'end'"
		return d.WithRelated(r.at(e.at-1).Span, "it may belong after this").
			WithHelp("add 'end' where the block is meant to stop").WithSuggestion(r.insertBlockWord(e, c.anchor))
	} else if d.Code == diag.MissingBegin && c.anchor > 0 && !r.layoutShows(c) {
		d.Span, d.Message = r.at(c.anchor).Span, "this "+r.name(c.anchor)+" has no 'begin' to close"
		return d.WithRelated(r.at(e.at).Span, "one may belong before this").
			WithHelp("add the missing 'begin', or remove an 'end'").WithSuggestion(r.insertBlockWord(e, c.anchor))
	} else if c.anchor > 0 {
		verb := "close"
		if d.Code == diag.MissingBegin {
			verb = "match"
		}
		d.WithRelated(r.at(c.anchor).Span, "to %s this %s", verb, r.name(c.anchor))
	}
	return d.WithFix(r.insertBlockWord(e, c.anchor))
}

func (r *repairer) describeExtra(list *diag.List, e edit) *diag.Diagnostic {
	kind, next, place := r.kind(e.at), r.kind(e.at+1), r.spanOf(e)
	var d *diag.Diagnostic
	switch {
	case kind == lexer.Semicolon && next == lexer.Else:
		d = list.Add(diag.SemicolonBeforeElse, place, "';' cannot come before 'else'").WithLabel("this ends the 'if' statement")
	case kind == lexer.Semicolon || kind == lexer.Comma:
		d = list.Add(diag.ExtraToken, place, "%s cannot come before %s", r.name(e.at), r.name(e.at+1))
	case kind == lexer.End:
		d = list.Add(diag.ExtraEnd, place, "this 'end' has no 'begin' to close")
	case kind == lexer.Begin:
		d = list.Add(diag.ExtraBegin, place, "this 'begin' has no 'end'")
	case kind == lexer.Repeat:
		return list.Add(diag.ExtraToken, place, "this 'repeat' has no 'until'").WithHelp("end the loop with 'until' and its condition")
	case kind == lexer.Packed:
		d = list.Add(diag.ExtraToken, place, "'packed' goes only before 'array', 'record', 'set' or 'file'")
	case kind == lexer.Else:
		d = list.Add(diag.ExtraToken, place, "this 'else' has no 'if' to belong to")
	case kind == lexer.RParen || kind == lexer.RBracket || kind == lexer.LParen || kind == lexer.LBracket:
		d = list.Add(diag.ExtraToken, place, "this %s has no partner", r.name(e.at))
	default:
		d = list.Add(diag.ExtraToken, place, "%s does not belong here", r.name(e.at))
	}
	return d.WithHelp("remove the %s", r.name(e.at)).WithFix(r.source.Remove(place))
}

func (r *repairer) describeWrong(list *diag.List, e edit) *diag.Diagnostic {
	found, meant, place := r.kind(e.at), e.put[0].Kind, r.spanOf(e)
	var d *diag.Diagnostic
	switch {
	case meant == Skipped:
		return r.describeUnreadable(list)
	case found == lexer.Equal && meant == lexer.Assign:
		d = list.Add(diag.EqualsForAssign, place, "an assignment needs %s, not %s", r.quote(meant), r.quote(found)).WithLabel("%s compares", r.quote(found))
	case found == lexer.Assign && meant == lexer.Equal:
		d = list.Add(diag.AssignForEquals, place, "a comparison or a definition needs %s, not %s", r.quote(meant), r.quote(found)).
			WithLabel("%s assigns to a variable", r.quote(found))
	case found == lexer.Semicolon && meant == lexer.Dot:
		d = list.Add(diag.WrongToken, place, "the program's last 'end' needs '.', not ';'")
	default:
		d = list.Add(diag.WrongToken, place, "expected %s here, not %s", r.quote(meant), r.name(e.at))
	}
	return d.WithHelp("write %s", r.quote(meant)).WithFix(r.replaceText(e))
}

func (r *repairer) describeUnreadable(list *diag.List) *diag.Diagnostic {
	expected, place := r.expected, r.at(r.err).Span
	if expected == "'end'" || expected == "'until'" { // the grammar's last resort, and seldom what is wanted
		expected = "';' or " + expected
		if r.startsStatement(r.err) {
			expected = "a statement"
		}
	}
	if r.kind(r.err) == lexer.EOF {
		place = diag.At(r.at(r.err - 1).Span.End)
	}
	return list.Add(diag.SyntaxError, place, "expected %s, but found %s", expected, r.name(r.err))
}
