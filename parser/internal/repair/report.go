package repair

import (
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
	if c.form == note {
		delete(r.derailed, firstLine) // what the scanner made of the note no longer counts
	}
	cause := r.derailed[firstLine]
	if cause == nil && c.form != missingBlockWord {
		cause = r.causeOnErrorLine(c)
	}
	echo := cause != nil || r.followsGuess(e.at) && c.form != misconception && c.form != note || r.afterBrokenComment()
	if echo {
		c.sure = c.sure && cause != nil && cause.Span == place
	}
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
	switch {
	case c.form == misplacedDeclaration: // the parser reports it, knowing where it ends
		c.sure = true
	case c.form == keywordAsName && r.keywordNames[r.kind(e.at)] != nil:
		fix := r.keywordNames[r.kind(e.at)].Fix
		fix.Edits = append(fix.Edits, diag.Edit{Span: place, Text: fix.Edits[0].Text})
		c.sure = true
	case cause != nil && cause.Span == place && cause.Fix == nil && !r.invents(c) && c.form != unreadable:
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
	for first > max(0, e.at-farLookBack) && !r.startsLine(first) && r.kind(first-1) != lexer.Semicolon {
		first--
	}
	for end < e.at+e.drop+farLookBack && r.kind(end) != lexer.EOF && !r.startsLine(end) && r.kind(end) != lexer.Semicolon {
		end++
	}
	return r.at(first).Span.To(r.at(max(first, end-1)).Span)
}

// causeOnErrorLine returns the error on the refused token's line that may
// explain a repair on another, or nil. One that only comes after the token does
// not explain a sure repair of an everyday mistake.
func (r *repairer) causeOnErrorLine(c *candidate) *diag.Diagnostic {
	refused := r.at(r.err).Span
	cause := r.derailed[r.source.Line(refused.Start)]
	if cause != nil && cause.Span.Start > refused.End && c.sure && r.isEveryday(c) {
		return nil
	}
	return cause
}

// followsGuess reports whether token i is just where the last unsure repair ended.
func (r *repairer) followsGuess(i int) bool {
	for k := r.lastGuess; k >= 0 && k < min(i, r.lastGuess+echoDistance); k++ {
		if r.kind(k) == lexer.Semicolon && r.text(k) != "" && r.startsLine(k+1) && isOperand(r.kind(k+1)) && k+1 < i {
			return false // the line ended as it was written, and the next began well
		}
	}
	return r.lastGuess-echoDistance <= i && i < r.lastGuess+echoDistance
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
	if r.spent && r.kind(r.err) != lexer.EOF {
		r.Diagnostics.Add(diag.SyntaxError, r.at(r.err).Span, "expected %s, but found %s", r.expected, r.name(r.err))
		r.Diagnostics.Add(diag.PartlyChecked, r.at(r.err).Span, "the file is not checked from here on, since it has so many mistakes").
			WithHelp("mend those above, and check again")
		return
	}
	switch last := r.at(r.err - 1); {
	case r.afterBrokenComment():
	case r.count() == 1:
		r.Diagnostics.Add(diag.EmptyFile, diag.At(r.start), "this file holds no program").
			WithHelp("the smallest program is: program name(input, output); begin end.")

	case r.expected == "'begin'" && len(r.open) == 0 && r.kind(r.err-2) == lexer.End && r.word(0) != "unit":
		r.Diagnostics.Add(diag.SyntaxError, diag.At(last.Span.End), "the file has no main program").
			WithHelp("after the last routine, write the program's statements between 'begin' and 'end.'")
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
		return r.quote(r.kind(i))
	}
	return diag.Quote(r.text(i))
}

func (r *repairer) quote(kind lexer.Kind) string { return "'" + r.rules.Spelling(kind) + "'" }
