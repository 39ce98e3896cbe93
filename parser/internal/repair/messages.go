package repair

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
)

// This file words the mistakes of one token.

func (r *repairer) describe(c *candidate) language.Report {
	var d language.Report
	switch e := c.edits[0]; c.form {
	case missing, missingBlockWord:
		d = r.describeMissing(c)
	case extra:
		d = r.describeExtra(e)
	case wrong:
		d = r.describeWrong(e)
	case unreadable:
		d = r.describeUnreadable()
	default:
		d = r.describeHabit(c)
	}
	if r.leavesBlockOpen(c) {
		d.AndHelp("if all the lines indented under it belong to it, put them between 'begin' and 'end'").SafeIf(false)
	}
	return d.SafeIf(c.sure && c.alone)
}

func (r *repairer) describeMissing(c *candidate) language.Report {
	e := c.edits[0]
	kind, after, before := e.put[0].Kind, r.At(e.at-1).Span, r.At(e.at).Span
	place := diag.At(after.End)
	var d language.Report
	switch {
	case kind == lexer.Begin || kind == lexer.End:
		return r.describeMissingBlockWord(c)
	case kind == Skipped:
		what := language.Phrase("something")
		if e.at == r.err && r.expected.isConstruct() {
			what = r.expected.Phrase()
		}
		return r.errorf(diag.MissingToken, place, "%s is missing after %s", what, r.name(e.at-1))
	case r.isMissingOperator(e):
		return r.errorf(diag.MissingToken, place, "an operator is missing between %s and %s", r.name(e.at-1), r.name(e.at)).
			WithHelp("write the operator that you mean, such as %s", r.quote(kind)).WithSuggestion(r.insertText(e))
	case kind == lexer.Semicolon:
		d = r.errorf(diag.MissingSemicolon, place, "missing ';' after %s", r.name(e.at-1))
	case kind == lexer.Dot && r.Kind(e.at-1) == lexer.End:
		d = r.errorf(diag.MissingToken, place, "missing '.' after the %s's last 'end'", r.kindOfFile())
	case leads(kind) || e.at == 0:
		d = r.errorf(diag.MissingToken, diag.At(before.Start), "missing %s before %s", r.quote(kind), r.name(e.at))
	default:
		d = r.errorf(diag.MissingToken, place, "missing %s after %s", r.quote(kind), r.name(e.at-1))
	}
	switch kind {
	case lexer.RParen, lexer.RBracket:
		if open := r.Partner(e.at-1, -1); open >= 0 {
			d.WithRelated(r.At(open).Span, "to close this %s", r.name(open))
		}
	case lexer.LParen, lexer.LBracket:
		if closer := r.Partner(e.at, +1); closer >= 0 {
			d.WithRelated(r.At(closer).Span, "to match this %s", r.name(closer))
		}
	case lexer.Then, lexer.Do, lexer.Of:
		if owner := r.ownerOf(e.at); owner >= 0 {
			d.WithRelated(r.At(owner).Span, "%s needs its %s", r.name(owner), r.quote(kind))
		}
	}
	return d.WithHelp("add %s", r.quote(kind)).WithFix(r.insertText(e)).Assuming(premisesOfAdding[kind])
}

var premisesOfAdding = map[lexer.Kind]diag.Premise{
	lexer.Then: diag.NothingOfNames, lexer.Do: diag.NothingOfNames, lexer.Semicolon: diag.UnitIsSpeltRight,
}

// ownerOf returns the keyword that a 'then', 'do' or 'of' before token i belongs to, or -1.
func (r *repairer) ownerOf(i int) int {
	for k := i - 1; k >= max(0, i-farLookBack); k-- {
		switch r.Kind(k) {
		case lexer.If, lexer.While, lexer.For, lexer.With, lexer.Case, lexer.Array, lexer.Set, lexer.File:
			return k
		}
	}
	return -1
}

func (r *repairer) describeMissingBlockWord(c *candidate) language.Report {
	e := c.edits[0]
	place := diag.At(r.At(e.at - 1).Span.End)
	followsNoWord := e.at == 0 || r.Kind(e.at-1) == lexer.Semicolon
	var d language.Report
	switch {
	case e.put[0].Kind == lexer.Begin && followsNoWord:
		d = r.errorf(diag.MissingBegin, diag.At(r.At(e.at).Span.Start), "missing 'begin' before %s", r.name(e.at)).WithHelp("add 'begin'")
	case e.put[0].Kind == lexer.Begin:
		d = r.errorf(diag.MissingBegin, place, "missing 'begin' after %s", r.name(e.at-1)).WithHelp("add 'begin'")
	default:
		d = r.errorf(diag.MissingEnd, place, "missing 'end' after this").WithHelp("add '%s'", r.spell(e.put))
		if e.put[len(e.put)-1].Kind == lexer.Dot {
			d.Saying("missing '%s' at the end of the %s", r.spell(e.put), r.kindOfFile())
		}
	}
	// Where the layout does not show the word's place, the message points at its partner.
	fix, partner := r.insertBlockWord(e, c.anchor), r.At(c.anchor).Span
	switch lacksEnd := e.put[0].Kind == lexer.End; {
	case c.anchor <= 0:
	case lacksEnd && !r.layoutShows(c) && !r.endsIndentedBlock(c, 2):
		d.Span = partner
		return d.Saying("this %s has no 'end'", r.name(c.anchor)).
			WithRelated(r.At(e.at-1).Span, "it may belong after this").
			WithHelp("add 'end' where the block is meant to stop").WithSuggestion(fix)
	case lacksEnd:
		d.WithRelated(partner, "to close this %s", r.name(c.anchor))
	case !r.layoutShows(c):
		d.Span = partner
		return d.Saying("this %s has no 'begin' to close", r.name(c.anchor)).
			WithRelated(r.At(e.at).Span, "one may belong before this").
			WithHelp("add the missing 'begin', or remove an 'end'").WithSuggestion(fix)
	default:
		d.WithRelated(partner, "to match this %s", r.name(c.anchor))
	}
	return d.WithFix(fix)
}

func (r *repairer) describeExtra(e edit) language.Report {
	kind, next, place := r.Kind(e.at), r.Kind(e.at+1), r.spanOf(e)
	var d language.Report
	var premise diag.Premise
	if kind == lexer.Comma {
		premise = diag.NoNameIsMissing
	}
	switch {
	case kind == lexer.Semicolon && next == lexer.Else:
		premise = diag.NothingOfNames
		d = r.errorf(diag.SemicolonBeforeElse, place, "';' cannot come before 'else'").WithLabel("this ends the 'if' statement")
	case kind == lexer.Semicolon || kind == lexer.Comma:
		d = r.errorf(diag.ExtraToken, place, "%s cannot come before %s", r.name(e.at), r.name(e.at+1))
	case r.isStrayKey(e.at):
		d = r.errorf(diag.ExtraToken, place, "there is a stray %s after the ';'", r.name(e.at))
	case kind == lexer.End:
		d = r.errorf(diag.ExtraEnd, place, "this 'end' has no 'begin' to close")
	case kind == lexer.Begin:
		d = r.errorf(diag.ExtraBegin, place, "this 'begin' has no 'end'")
	case kind == lexer.Repeat:
		return r.errorf(diag.ExtraToken, place, "this 'repeat' has no 'until'").WithHelp("end the loop with 'until' and its condition")
	case kind == lexer.Packed:
		d = r.errorf(diag.ExtraToken, place, "'packed' goes only before 'array', 'record', 'set' or 'file'")
	case kind == lexer.Else:
		d = r.errorf(diag.ExtraToken, place, "this 'else' has no 'if' to belong to")
	case r.Is(e.at, lexer.LParen, lexer.RParen, lexer.LBracket, lexer.RBracket):
		d = r.errorf(diag.ExtraToken, place, "this %s has no partner", r.name(e.at))
	default:
		d = r.errorf(diag.ExtraToken, place, "%s does not belong here", r.name(e.at))
	}
	return d.WithHelp("remove the %s", r.name(e.at)).WithFix(r.source.Remove(place)).Assuming(premise)
}

func (r *repairer) describeWrong(e edit) language.Report {
	found, meant, place := r.Kind(e.at), e.put[0].Kind, r.spanOf(e)
	var d language.Report
	switch {
	case meant == Skipped:
		return r.describeUnreadable()
	case found == lexer.Equal && meant == lexer.Assign:
		d = r.errorf(diag.EqualsForAssign, place, "an assignment needs %s, not %s", r.quote(meant), r.quote(found)).WithLabel("%s compares", r.quote(found))
	case found == lexer.Assign && meant == lexer.Equal:
		d = r.errorf(diag.AssignForEquals, place, "a comparison or a definition needs %s, not %s", r.quote(meant), r.quote(found)).
			WithLabel("%s assigns to a variable", r.quote(found))
	case found == lexer.Semicolon && meant == lexer.Dot:
		d = r.errorf(diag.WrongToken, place, "the %s's last 'end' needs '.', not ';'", r.kindOfFile())
	default:
		d = r.errorf(diag.WrongToken, place, "expected %s here, not %s", r.quote(meant), r.name(e.at))
	}
	return d.WithHelp("write %s", r.quote(meant)).WithFix(r.replaceText(e))
}

func (r *repairer) describeUnreadable() language.Report {
	expected, place := r.expected.Phrase(), r.At(r.err).Span
	if r.expected.isEndOfList() {
		expected = "';' or " + expected
		if r.StartsStatement(r.err) {
			expected = AStatement.Phrase()
		}
	}
	if r.Kind(r.err) == lexer.EOF {
		place = diag.At(r.At(r.err - 1).Span.End)
	}
	return r.errorf(diag.SyntaxError, place, "expected %s, but found %s", expected, r.name(r.err))
}

func (r *repairer) kindOfFile() string {
	if r.IsWord(0, "unit") {
		return "unit"
	}
	return "program"
}
