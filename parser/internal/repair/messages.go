package repair

import (
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// echoDistance is how many tokens after a guess an error is taken to be its echo.
const echoDistance = 3

// report words the mistake that a repair mends, unless an earlier message covers it.
func (r *repairer) report(c *candidate) {
	e := c.edits[c.count-1]
	place := diag.At(r.at(e.at - 1).Span.End)
	if e.drop > 0 {
		place = r.spanOf(e)
	}
	firstLine, lastLine := r.source.Line(place.Start), r.source.Line(place.End)
	cause := r.derailed[firstLine]
	if cause == nil && c.form != missingBlockWord {
		cause = r.derailed[r.source.Line(r.at(r.err).Span.Start)]
	}
	echo := cause != nil || e.at < r.lastGuess+echoDistance && e.at >= r.lastGuess-echoDistance || r.afterBrokenComment()
	if echo {
		c.sure = c.sure && cause != nil && cause.Span == place
	}
	if !c.sure || c.form == increment || c.form == returnStatement {
		r.Doubts = append(r.Doubts, r.source.LineSpan(firstLine).To(r.source.LineSpan(lastLine)))
	}

	switch {
	case c.form == misplacedDeclaration: // the parser reports it, knowing where it ends
		c.sure = true
	case c.form == keywordAsName && r.keywordNames[r.kind(e.at)] != nil:
		fix := r.keywordNames[r.kind(e.at)].Fix
		fix.Edits = append(fix.Edits, diag.Edit{Span: place, Text: fix.Edits[0].Text})
		c.sure = true
	case cause != nil && cause.Span == place && cause.Fix == nil && !r.guesses(c) && c.form != unreadable:
		// The scanner found a stray character; now it is known what to do with it.
		described := r.describe(new(diag.List), c)
		cause.Help, cause.Fix = described.Help, described.Fix
	case !echo:
		d := r.describe(&r.Diagnostics, c)
		if !c.sure && c.form != keywordAsName {
			r.derailed[firstLine], r.derailed[lastLine] = d, d
		}
	}
}

// afterBrokenComment reports whether the error comes straight after text that
// a reported comment or directive has swallowed.
func (r *repairer) afterBrokenComment() bool {
	gap := diag.Span{Start: r.at(r.err - 1).Span.End, End: r.at(r.err).Span.Start}
	for line := r.source.Line(gap.Start); line <= r.source.Line(gap.End); line++ {
		if d := r.derailed[line]; d != nil && gap.Contains(d.Span.Start) && gap.Contains(d.Span.End) && d.Span.Start != d.Span.End {
			return true
		}
	}
	return false
}

// reportEnd reports an error that nothing mends, and that ends the parse.
func (r *repairer) reportEnd() {
	switch last := r.at(r.err - 1); {
	case r.afterBrokenComment():
	case r.count() == 1:
		r.Diagnostics.Add(diag.EmptyFile, diag.At(0), "this file holds no program").
			WithHelp("the smallest program is: program name(input, output); begin end.")
	case r.kind(r.err) != lexer.EOF:
		r.Diagnostics.Add(diag.SyntaxError, r.at(r.err).Span, "expected %s, but found %s", r.expected, r.name(r.err)).
			WithHelp("there are too many mistakes to follow; the rest of the file is not checked")
	case r.err >= r.lastGuess+echoDistance && r.derailed[r.source.Line(last.Span.Start)] == nil:
		r.Diagnostics.Add(diag.SyntaxError, diag.At(last.Span.End), "the file ends before the program does").
			WithLabel("expected %s after this", r.expected).WithHelp("a program ends with 'end.'")
	}
}

// name returns how a message refers to a token.
func (r *repairer) name(i int) string {
	switch {
	case r.kind(i) == lexer.EOF:
		return "the end of the file"
	case r.text(i) == "":
		return quote(r.kind(i))
	}
	return diag.Quote(r.text(i))
}

func quote(kind lexer.Kind) string { return "'" + kind.String() + "'" }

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
		d.Fix.Safe = d.Fix.Safe && c.sure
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
	case isOperator(kind) && kind != lexer.Equal:
		return list.Add(diag.MissingToken, place, "an operator is missing between %s and %s", r.name(e.at-1), r.name(e.at)).
			WithHelp("write the operator that you mean, such as %s", quote(kind)).WithSuggestion(r.insertText(e))
	case kind == lexer.Semicolon:
		d = list.Add(diag.MissingSemicolon, place, "missing ';' after %s", r.name(e.at-1))
	case kind == lexer.Dot && r.kind(e.at-1) == lexer.End:
		d = list.Add(diag.MissingToken, place, "missing '.' after the program's last 'end'")
	case leads(kind) || e.at == 0:
		d = list.Add(diag.MissingToken, diag.At(before.Start), "missing %s before %s", quote(kind), r.name(e.at))
	default:
		d = list.Add(diag.MissingToken, place, "missing %s after %s", quote(kind), r.name(e.at-1))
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
			d.WithRelated(r.at(owner).Span, "%s needs its %s", r.name(owner), quote(kind))
		}
	}
	return d.WithHelp("add %s", quote(kind)).WithFix(r.insertText(e))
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
		d = list.Add(diag.MissingEnd, place, "missing 'end' after this").WithHelp("add '%s'", spell(e.put))
		if e.put[len(e.put)-1].Kind == lexer.Dot {
			d.Message = "missing '" + spell(e.put) + "' at the end of the program"
		}
	}
	if c.anchor > 0 {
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
		d = list.Add(diag.EqualsForAssign, place, "an assignment needs ':=', not '='").WithLabel("'=' compares")
	case found == lexer.Assign && meant == lexer.Equal:
		d = list.Add(diag.AssignForEquals, place, "a comparison or a definition needs '=', not ':='").WithLabel("':=' assigns to a variable")
	case found == lexer.Semicolon && meant == lexer.Dot:
		d = list.Add(diag.WrongToken, place, "the program's last 'end' needs '.', not ';'")
	default:
		d = list.Add(diag.WrongToken, place, "expected %s here, not %s", quote(meant), r.name(e.at))
	}
	return d.WithHelp("write %s", quote(meant)).WithFix(r.replaceText(e))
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

func (r *repairer) describeHabit(list *diag.List, c *candidate) *diag.Diagnostic {
	e := c.edits[c.count-1]
	switch c.form {
	case missingBlock:
		begin := c.edits[0]
		return list.Add(diag.MissingBegin, r.at(e.at).Span, "only one statement can stand between 'then' and 'else'").
			WithRelated(r.at(begin.at-1).Span, "several statements follow this 'then'").
			WithHelp("put them between 'begin' and 'end'").
			WithFix(r.insertBlockWord(begin, begin.at-1), r.insertBlockWord(e, begin.at-1))
	case wrongBrackets:
		open, right := c.edits[0], "[ ]"
		if e.put[0].Kind == lexer.RParen {
			right = "( )"
		}
		return list.Add(diag.WrongBrackets, r.spanOf(open).To(r.spanOf(e)), "this needs %s, not %s %s", right, r.kind(open.at), r.kind(e.at)).
			WithHelp("an array takes [ ], and a procedure or function takes ( )").WithFix(r.replaceText(open), r.replaceText(e))
	case increment:
		return r.describeIncrement(list, e)
	case returnStatement:
		return r.describeReturn(list, e)
	}

	place := r.spanOf(e)
	written, fix := diag.Quote(r.source.Slice(place)), r.replaceText(e)
	meant := diag.Quote(strings.TrimSpace(fix.Text))
	var d *diag.Diagnostic
	switch c.form {
	case keywordAsName:
		fix.Text = r.text(e.at) + "1"
		d = list.Add(diag.KeywordAsName, place, "%s is a keyword, so it cannot be a name", written).
			WithHelp("choose another name, such as '%s'", fix.Text).WithSuggestion(fix)
		r.keywordNames[r.kind(e.at)] = d
		return d
	case foreignWord:
		d = list.Add(diag.ForeignStatement, place, "Pascal has no %s", written)
	default:
		d = list.Add(diag.MisspeltKeyword, place, "%s should be %s", written, meant)
	}
	d.WithHelp("write %s", meant).WithFix(fix)
	if c.count > 1 {
		d.WithHelp("write %s, with no ';' before it", meant).WithFix(r.source.Remove(r.spanOf(c.edits[0])), fix)
	}
	return d
}

func (r *repairer) describeIncrement(list *diag.List, e edit) *diag.Diagnostic {
	sign, variable := r.kind(e.at+e.drop-1), edit{at: e.at, drop: e.drop - 2}
	if r.kind(e.at) != lexer.Ident {
		sign, variable.at = r.kind(e.at), e.at+2
	}
	name := r.source.Slice(r.spanOf(variable))
	longhand := name + " := " + name + " " + sign.String() + " 1"
	d := list.Add(diag.ForeignStatement, r.spanOf(e), "Pascal has no '%s%[1]s'", sign).
		WithHelp("write %s", diag.Quote(longhand)).WithFix(diag.Edit{Span: r.spanOf(e), Text: longhand})
	d.Fix.Safe = !strings.ContainsAny(name, "(+-") // which would be done twice
	return d
}

func (r *repairer) describeReturn(list *diag.List, e edit) *diag.Diagnostic {
	place := r.at(e.at).Span
	d := list.Add(diag.ForeignStatement, place, "Pascal has no 'return'")
	s := r.segmentAround(e.at)
	ends := 0 // of whole bodies before this one, which show that the heading is not ours
	for depth, i := 0, s.start; i < e.at; i++ {
		if opens(r.kind(i)) {
			depth++
		} else if closes(r.kind(i)) {
			if depth--; depth == 0 && r.kind(i+2) == lexer.Begin {
				ends++
			}
		}
	}
	if r.kind(s.start) != lexer.Function || ends > 0 {
		return d.WithHelp("a function gives its result by assigning to its own name; elsewhere, remove this").
			WithSuggestion(r.source.Remove(r.spanOf(e)))
	}
	name, next := r.text(s.start+1), e.at+e.drop
	d.WithHelp("assign the result to the function's name: '%s := ...'", name).WithFix(r.source.Replace(place, name+" :="))
	// Assigning does not leave the function, so only its last statement is sure to mean the same.
	if r.kind(next) == lexer.Semicolon {
		next++
	}
	rest := r.outline(segment{s.start, next + 1})
	d.Fix.Safe = r.kind(next) == lexer.End && balance(rest) == 0 && r.kind(e.at-1) != lexer.Do
	return d
}
