package repair

import (
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// This file words the mistakes of habit, which habits.go finds.

func (r *repairer) describeHabit(list *diag.List, c *candidate) *diag.Diagnostic {
	e := c.edits[c.count-1]
	switch c.form {
	case missingBlock:
		begin := c.edits[0]
		return list.Add(diag.MissingBegin, r.at(e.at).Span, "only one statement can stand between 'then' and 'else'").
			WithRelated(r.at(begin.at-1).Span, "several statements follow this 'then'").
			WithHelp("put them between 'begin' and 'end'").
			WithFix(r.insertBlockWord(begin, begin.at-1), r.insertBlockWord(e, begin.at-1))
	case crowdedArm:
		begin, second := c.edits[0], r.err
		for !r.startsStatement(second) && second > begin.at {
			second--
		}
		return list.Add(diag.MissingBegin, r.at(second).Span, "an arm of a 'case' holds only one statement").
			WithRelated(r.at(begin.at-1).Span, "the arm begins here").WithHelp("put its statements between 'begin' and 'end'").
			WithFix(r.insertBlockWord(begin, begin.at-1), r.insertBlockWord(e, begin.at-1))
	case wrongBrackets:
		open, right := c.edits[0], "[ ]"
		if e.put[0].Kind == lexer.RParen {
			right = "( )"
		}
		return list.Add(diag.WrongBrackets, r.spanOf(open).To(r.spanOf(e)), "this needs %s, not %s %s", right, r.kind(open.at), r.kind(e.at)).
			WithHelp("an array takes [ ], and a procedure or function takes ( )").WithFix(r.replaceText(open), r.replaceText(e))
	case needlessBrackets:
		open := c.edits[0]
		return list.Add(diag.WrongBrackets, r.spanOf(open).To(r.spanOf(e)), "a type is not written in [ ]").
			WithHelp("remove both brackets").WithFix(r.source.Replace(r.spanOf(open), ""), r.source.Replace(r.spanOf(e), ""))
	case swapped:
		first, second := r.at(e.at).Span, r.at(e.at+1).Span
		return list.Add(diag.WrongToken, r.spanOf(e), "%s and %s are in the wrong order", r.name(e.at), r.name(e.at+1)).
			WithHelp("exchange them").WithSuggestion(r.source.Replace(first, r.text(e.at+1)), r.source.Replace(second, r.text(e.at)))
	case note:
		return r.describeStrayText(list, r.spanOf(e), "this text after the ';' is not a statement, and is not in a comment")
	case bareArguments:
		open := c.edits[0]
		return list.Add(diag.MissingToken, r.at(open.at).Span.To(r.at(e.at-1).Span), "the arguments of %s need parentheses", r.name(open.at-1)).
			WithHelp("put them between '(' and ')'").WithFix(r.insertText(open), r.insertText(e))
	case bareName:
		what, example := "a type", ": integer"
		if e.put[0].Kind == lexer.Equal {
			what, example = "a definition", " = ..."
		}
		return list.Add(diag.MissingToken, diag.At(r.at(e.at-1).Span.End), "%s is declared without %s", r.name(e.at-1), what).
			WithHelp("write, for example, '%s%s'", r.text(e.at-1), example)
	case misconception:
		idea := c.misconception
		d := list.Add(idea.code, r.at(c.anchor).Span, "%s", idea.message).WithHelp("%s", idea.help)
		if idea == unquotedText && r.rules.Quote() != "'" {
			d.WithHelp(`write text between double quotes: "like this"`)
		}
		return d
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
