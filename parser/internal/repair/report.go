package repair

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// echoDistance is how many tokens after a guess an error is taken to be its echo.
const echoDistance = 3

// report words the mistake that a repair mends, unless an earlier message covers it.
func (r *repairer) report(c *candidate) {
	e := c.edits[c.count-1]
	place := diag.At(r.At(e.at - 1).Span.End)
	if e.drop > 0 {
		place = r.spanOf(e)
	}
	cause := r.causeOf(c, place)
	isCauseItself := cause != nil && cause.Span == place
	isEcho := cause != nil || r.echoesGuess(c) || r.afterBrokenComment()
	if isEcho && !isCauseItself {
		c.sure = false
	}
	r.noteDoubts(c, place)

	switch {
	case c.form == misplacedDeclaration: // the parser reports it, knowing where it ends
		c.sure = true
	case c.form == keywordAsName && r.keywordNames[r.Kind(e.at)] != nil:
		fix := r.keywordNames[r.Kind(e.at)].Fix
		fix.Edits = append(fix.Edits, diag.Edit{Span: place, Text: fix.Edits[0].Text})
		c.sure = true
	case isCauseItself && cause.Fix == nil && !r.invents(c):
		r.lendFix(c, cause)
	case !isEcho:
		d := r.describe(c)
		if !c.sure && c.form != keywordAsName {
			r.derailed[r.source.Line(place.Start)] = d.Diagnostic
			r.derailed[r.source.Line(place.End)] = d.Diagnostic
		}
	}
}

// causeOf returns the earlier error that explains a repair at a place, or nil.
func (r *repairer) causeOf(c *candidate, place diag.Span) *diag.Diagnostic {
	line := r.source.Line(place.Start)
	if c.form == note {
		delete(r.derailed, line) // what the scanner made of the note no longer counts
	}
	if cause := r.derailed[line]; cause != nil || c.form == missingBlockWord {
		return cause
	}
	return r.causeOnErrorLine(c)
}

// echoesGuess reports whether a repair only mends what the last guess left behind.
func (r *repairer) echoesGuess(c *candidate) bool {
	return r.followsGuess(c.edits[c.count-1].at) && c.form != misconception && c.form != note
}

// noteDoubts records what the checker must not build on, and where a crowd of guesses may form.
func (r *repairer) noteDoubts(c *candidate, place diag.Span) {
	if !c.sure || c.form == increment || c.form == returnStatement {
		r.Doubts = append(r.Doubts, r.statementAround(c))
	} else if c.form == wrongBrackets {
		r.Doubts = append(r.Doubts, place)
	}
	if c.form == note {
		r.explained = append(r.explained, place)
	} else if !c.sure && !r.isExplained(c) {
		r.guesses = append(r.guesses, place)
	}
}

// lendFix gives the help and the fix of a repair to the scanner's message about a stray
// character. Only now is it known what to do with that character.
func (r *repairer) lendFix(c *candidate, stray *diag.Diagnostic) {
	r.sink = new(diag.List)
	described := r.describe(c)
	r.sink = &r.Diagnostics
	stray.Help, stray.Fix = described.Help, described.Fix
}

// followsLastRoutine reports whether the error comes straight after a program's outermost routine.
func (r *repairer) followsLastRoutine() bool {
	return len(r.open) == 0 && r.Is(r.err-2, lexer.End) && !r.IsWord(0, "unit")
}

// isExplained reports whether a mistake is plain to name, even if its repair is not sure.
func (r *repairer) isExplained(c *candidate) bool {
	switch c.form {
	case misconception, keywordAsName, bareName, misplacedDeclaration, missingBlockWord:
		return true
	}
	return c.cost <= everyday
}

// statementAround returns the text that a guess may have misread: from the start
// of its statement to the end, within its lines.
func (r *repairer) statementAround(c *candidate) diag.Span {
	e := c.edits[c.count-1]
	first, end := e.at, e.at+e.drop
	if e.drop == 0 && first > 0 {
		first--
	}
	for first > max(0, e.at-farLookBack) && !r.StartsLine(first) && r.Kind(first-1) != lexer.Semicolon {
		first--
	}
	for end < e.at+e.drop+farLookBack && !r.Is(end, lexer.EOF, lexer.Semicolon) && !r.StartsLine(end) {
		end++
	}
	return r.At(first).Span.To(r.At(max(first, end-1)).Span)
}

// causeOnErrorLine returns the error on the refused token's line that may
// explain a repair on another, or nil. One that only comes after the token does
// not explain a sure repair of an everyday mistake.
func (r *repairer) causeOnErrorLine(c *candidate) *diag.Diagnostic {
	refused := r.At(r.err).Span
	cause := r.derailed[r.source.Line(refused.Start)]
	comesAfter := cause != nil && cause.Span.Start > refused.End
	if comesAfter && c.sure && r.isEveryday(c) {
		return nil
	}
	return cause
}

// followsGuess reports whether token i is just where the last unsure repair ended.
func (r *repairer) followsGuess(i int) bool {
	for k := r.lastGuess; k >= 0 && k < min(i, r.lastGuess+echoDistance); k++ {
		lineEndsWell := r.Is(k, lexer.Semicolon) && r.Text(k) != "" && r.StartsLine(k+1)
		nextBeginsWell := tokens.IsOperand(r.Kind(k+1)) && k+1 < i
		if lineEndsWell && nextBeginsWell {
			return false
		}
	}
	return r.lastGuess-echoDistance <= i && i < r.lastGuess+echoDistance
}

// afterBrokenComment reports whether the error comes straight after text that
// a reported comment or directive has swallowed.
func (r *repairer) afterBrokenComment() bool {
	gap := diag.Span{Start: r.At(r.err - 1).Span.End, End: r.At(r.err).Span.Start}
	for line := r.source.Line(gap.Start); line <= r.source.Line(gap.End); line++ {
		d := r.derailed[line]
		if d == nil || d.Span.Start == d.Span.End {
			continue
		}
		if gap.Contains(d.Span.Start) && gap.Contains(d.Span.End) {
			return true
		}
	}
	return false
}

// reportEnd reports an error that nothing mends, and that ends the parse.
func (r *repairer) reportEnd() {
	if r.spent && r.Kind(r.err) != lexer.EOF {
		r.errorf(diag.SyntaxError, r.At(r.err).Span, "expected %s, but found %s", r.expected.Phrase(), r.name(r.err))
		r.errorf(diag.PartlyChecked, r.At(r.err).Span, "the file is not checked from here on, since it has so many mistakes").
			WithHelp("mend those above, and check again")
		return
	}
	switch last := r.At(r.err - 1); {
	case r.afterBrokenComment():
	case r.Count() == 1:
		r.errorf(diag.EmptyFile, diag.At(r.source.Span().Start), "this file holds no program").
			WithHelp("the smallest program is: program name(input, output); begin end.")
	case r.expected.is(lexer.Begin) && r.followsLastRoutine():
		r.errorf(diag.SyntaxError, diag.At(last.Span.End), "the file has no main program").
			WithHelp("after the last routine, write the program's statements between 'begin' and 'end.'")
	case r.err >= r.lastGuess+echoDistance && r.derailed[r.source.Line(last.Span.Start)] == nil:
		r.errorf(diag.SyntaxError, diag.At(last.Span.End), "the file ends before the program does").
			WithLabel("expected %s after this", r.expected.Phrase()).WithHelp("a program ends with 'end.'")
	}
}

// name returns how a message refers to a token.
func (r *repairer) name(i int) string {
	switch {
	case r.Kind(i) == lexer.EOF:
		return "the end of the file"
	case r.Text(i) == "":
		return r.quote(r.Kind(i))
	}
	return diag.Quote(r.Text(i))
}

func (r *repairer) quote(kind lexer.Kind) string { return "'" + r.rules.Spelling(kind) + "'" }

// errorf reports a mistake.
func (r *repairer) errorf(code diag.Code, span diag.Span, format string, args ...any) language.Report {
	return r.rules.Report(r.sink, code, span, format, args...)
}
