package repair

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
)

// This file words the mistakes of habit, which habits.go finds.

func (r *repairer) describeHabit(c *candidate) language.Report {
	e := c.edits[c.count-1]
	switch c.form {
	case missingBlock:
		begin := c.edits[0]
		return r.errorf(diag.MissingBegin, r.At(e.at).Span, "only one statement can stand between 'then' and 'else'").
			WithRelated(r.At(begin.at-1).Span, "several statements follow this 'then'").
			WithHelp("put them between 'begin' and 'end'").
			WithFix(r.insertBlockWord(begin, begin.at-1), r.insertBlockWord(e, begin.at-1))
	case crowdedArm:
		begin, second := c.edits[0], r.err
		for !r.StartsStatement(second) && second > begin.at {
			second--
		}
		return r.errorf(diag.MissingBegin, r.At(second).Span, "an arm of a 'case' holds only one statement").
			WithRelated(r.At(begin.at-1).Span, "the arm begins here").WithHelp("put its statements between 'begin' and 'end'").
			WithFix(r.insertBlockWord(begin, begin.at-1), r.insertBlockWord(e, begin.at-1))
	case wrongBrackets:
		open, right := c.edits[0], "[ ]"
		if e.put[0].Kind == lexer.RParen {
			right = "( )"
		}
		return r.errorf(diag.WrongBrackets, r.spanOf(open).To(r.spanOf(e)), "this needs %s, not %s %s", right, r.Kind(open.at), r.Kind(e.at)).
			WithHelp("an array takes [ ], and a procedure or function takes ( )").WithFix(r.replaceText(open), r.replaceText(e))
	case needlessBrackets:
		open := c.edits[0]
		return r.errorf(diag.WrongBrackets, r.spanOf(open).To(r.spanOf(e)), "a type is not written in [ ]").
			WithHelp("remove both brackets").WithFix(r.source.Replace(r.spanOf(open), ""), r.source.Replace(r.spanOf(e), ""))
	case swapped:
		first, second := r.At(e.at).Span, r.At(e.at+1).Span
		return r.errorf(diag.WrongToken, r.spanOf(e), "%s and %s are in the wrong order", r.name(e.at), r.name(e.at+1)).
			WithHelp("exchange them").WithSuggestion(r.source.Replace(first, r.Text(e.at+1)), r.source.Replace(second, r.Text(e.at)))
	case note:
		return r.describeStrayText(r.spanOf(e), "this text after the ';' is not a statement, and is not in a comment")
	case bareArguments:
		open := c.edits[0]
		return r.errorf(diag.MissingToken, r.At(open.at).Span.To(r.At(e.at-1).Span), "the arguments of %s need parentheses", r.name(open.at-1)).
			WithHelp("put them between '(' and ')'").WithFix(r.insertText(open), r.insertText(e))
	case bareName:
		what, example := "a type", r.rules.Code(": integer")
		if e.put[0].Kind == lexer.Equal {
			what, example = "a definition", r.rules.Code(" = ...")
		}
		return r.errorf(diag.MissingToken, diag.At(r.At(e.at-1).Span.End), "%s is declared without %s", r.name(e.at-1), what).
			WithHelp("write, for example, '%s%s'", r.Text(e.at-1), example)
	case misconception:
		return r.describeLesson(c.misconception, c.anchor)
	case increment:
		return r.describeIncrement(e)
	case returnStatement:
		return r.describeReturn(e)
	}

	place := r.spanOf(e)
	written, fix := diag.Quote(r.source.Slice(place)), r.replaceText(e)
	meant := diag.Quote(strings.TrimSpace(fix.Text))
	var d language.Report
	switch c.form {
	case keywordAsName:
		fix.Text = r.Text(e.at) + "1"
		d = r.errorf(diag.KeywordAsName, place, "%s is a keyword, so it cannot be a name", written).
			WithHelp("choose another name, such as '%s'", fix.Text).WithSuggestion(fix)
		r.keywordNames[r.Kind(e.at)] = d.Diagnostic
		return d
	case foreignWord:
		d = r.errorf(diag.ForeignStatement, place, "Pascal has no %s", written)
	default:
		d = r.errorf(diag.MisspeltKeyword, place, "%s should be %s", written, meant)
	}
	d.WithHelp("write %s", meant).WithFix(fix)
	if c.count > 1 {
		d.WithHelp("write %s, with no ';' before it", meant).WithFix(r.source.Remove(r.spanOf(c.edits[0])), fix)
	}
	return d
}

func (r *repairer) describeIncrement(e edit) language.Report {
	sign, variable := r.Kind(e.at+e.drop-1), edit{at: e.at, drop: e.drop - 2}
	if r.Kind(e.at) != lexer.Ident {
		sign, variable.at = r.Kind(e.at), e.at+2
	}
	name := r.source.Slice(r.spanOf(variable))
	longhand := r.rules.Code("%s := %[1]s %s 1", name, sign)
	mayHaveEffect := strings.ContainsAny(name, "(+-") // which the longhand would have twice
	return r.errorf(diag.ForeignStatement, r.spanOf(e), "Pascal has no '%s%[1]s'", sign).
		WithHelp("write %s", diag.Quote(longhand)).
		WithFix(diag.Edit{Span: r.spanOf(e), Text: longhand}).SafeIf(!mayHaveEffect)
}

func (r *repairer) describeReturn(e edit) language.Report {
	place := r.At(e.at).Span
	d := r.errorf(diag.ForeignStatement, place, "Pascal has no 'return'")
	s := r.segmentAround(e.at)
	if r.Kind(s.start) != lexer.Function || r.hasWholeBody(s.start, e.at) {
		return d.WithHelp("a function gives its result by assigning to its own name; elsewhere, remove this").
			WithSuggestion(r.source.Remove(r.spanOf(e)))
	}
	name, next := r.Text(s.start+1), e.at+e.drop
	if r.Kind(next) == lexer.Semicolon {
		next++
	}
	// Assigning does not leave the function, so only its last statement is sure to mean the same.
	endsFunction := balance(r.outline(segment{s.start, next + 1})) == 0 && r.Kind(next) == lexer.End
	return d.WithHelp("assign the result to the function's name: '%s := ...'", name).
		WithFix(r.source.Replace(place, r.rules.Code("%s :=", name))).
		SafeIf(endsFunction && r.Kind(e.at-1) != lexer.Do)
}

// hasWholeBody reports whether one body ends among some tokens, and another begins.
// The heading before them is then not that of the second.
func (r *repairer) hasWholeBody(from, to int) bool {
	for depth, i := 0, from; i < to; i++ {
		depth += nesting(r.Kind(i))
		if closes(r.Kind(i)) && depth == 0 && r.Kind(i+2) == lexer.Begin {
			return true
		}
	}
	return false
}

func (r *repairer) describeLesson(l *lesson, at int) language.Report {
	d := r.errorf(l.code, r.At(at).Span, "%s", l.message)
	if l == unquotedText && r.rules.Quote() != "'" {
		return d.WithHelp(`write text between double quotes: "like this"`)
	}
	d.Needing(l.needs...).NeedingThat(r.rules.KeepsNames(l.names...)).WithHelp("%s", l.help)
	return d
}
