package repair

import (
	"slices"
	"strings"
	"unicode"

	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// This file turns edits of tokens into edits of text that a person would make.

// spell returns the text of keywords and symbols.
func (r *repairer) spell(tokens []lexer.Token) string {
	text := ""
	for _, token := range tokens {
		if text != "" && token.Kind.IsKeyword() {
			text += " "
		}
		text += r.rules.Spelling(token.Kind)
	}
	return text
}

// leads reports whether a token goes with what follows it, not what precedes it.
func leads(kind lexer.Kind) bool {
	switch kind {
	case lexer.Var, lexer.Const, lexer.Type, lexer.If, lexer.While, lexer.For, lexer.Case, lexer.Until,
		lexer.Procedure, lexer.Function, lexer.Program, lexer.Array:
		return true
	}
	return false
}

// inFileCase writes a keyword in capitals if the file's first word is.
func (r *repairer) inFileCase(text string) string {
	first := r.Text(0)
	usesCapitals := r.Kind(0).IsKeyword() && first != "" && first == strings.ToUpper(first)
	if usesCapitals && !r.rules.Has(feature.CaseSensitiveKeywords) {
		return strings.ToUpper(text)
	}
	return text
}

func (r *repairer) insertText(e edit) diag.Edit {
	kind, text := e.put[0].Kind, r.inFileCase(r.spell(e.put))
	after, before := r.At(e.at-1).Span.End, r.At(e.at).Span.Start
	isOpener := kind == lexer.LParen || kind == lexer.LBracket
	switch gap := r.GapBefore(e.at); {
	case leads(kind) || e.at == 0:
		return r.source.Replace(diag.At(before), text+" ")
	case isOpener && r.Kind(e.at-1) == lexer.Ident && gap == " ":
		return diag.Edit{Span: diag.Span{Start: after, End: before}, Text: text}
	case isOpener:
		return diag.Insert(before, text)
	case kind.Class() != lexer.ClassPunctuation:
		text = " " + text
	}
	return r.source.Replace(diag.At(after), text)
}

// insertBlockWord puts a 'begin' or 'end' on a line of its own, in line with
// its partner, if it falls between two lines.
func (r *repairer) insertBlockWord(e edit, partner int) diag.Edit {
	text, next := r.inFileCase(r.spell(e.put)), r.At(e.at)
	after := r.At(e.at - 1).Span.End
	_, nextIsFirst := r.source.Indent(next.Span.Start)
	switch {
	case nextIsFirst && r.Is(e.at, lexer.Semicolon, lexer.Dot):
		return diag.Insert(next.Span.Start, text)
	case e.at == 0:
		return diag.Insert(next.Span.Start, text+r.source.LineEnd())
	case !r.StartsLine(e.at) && next.Kind != lexer.EOF:
		return r.source.Replace(diag.At(after), " "+text)
	}
	indent := ""
	if partner > 0 {
		indent, _ = r.source.Indent(r.At(partner).Span.Start)
	}
	// Keep a comment at the end of the line with the code that it is about.
	rest, _, _ := strings.Cut(strings.ReplaceAll(r.GapBefore(e.at), "\r", "\n"), "\n")
	if endsWithItsLine(strings.TrimSpace(rest)) {
		after += diag.Pos(len(rest))
	}
	return diag.Insert(after, r.source.LineEnd()+indent+text)
}

func (r *repairer) replaceText(e edit) diag.Edit {
	place := r.spanOf(e)
	old, text := r.source.Slice(place), r.spell(e.put)
	isName := func(t lexer.Token) bool { return t.Kind == lexer.Ident }
	switch first := e.put[0]; {
	case len(e.put) == 2 && slices.ContainsFunc(e.put, isName): // two words have run together
		length := len(first.Kind.String())
		if first.Kind == lexer.Ident {
			length = len(old) - len(e.put[1].Kind.String())
		}
		length = max(0, min(length, len(old)))
		text = old[:length] + " " + old[length:]
	case first.Kind == lexer.Ident && e.drop == 2:
		text = r.Text(e.at) + r.Text(e.at+1)
	case first.Kind != lexer.Ident && r.rules.Has(feature.CaseSensitiveKeywords):
	case first.Kind == lexer.Ident:
		text = matchCase(r.names.Text(first.Name()), old)
	case r.Kind(e.at) == lexer.Ident || r.Kind(e.at).IsKeyword():
		text = matchCase(text, old)
	default:
		text = r.inFileCase(text)
	}
	return r.source.Replace(place, text)
}

// matchCase writes a word in the style of the one that it replaces.
func matchCase(word, model string) string {
	switch {
	case model == "" || !unicode.IsUpper(rune(model[0])):
		return word
	case model == strings.ToUpper(model):
		return strings.ToUpper(word)
	}
	return strings.ToUpper(word[:1]) + word[1:]
}

// endsWithItsLine reports whether the comments at the end of a line, if it has any, do not run on to the next.
func endsWithItsLine(comments string) bool {
	isClosed := strings.HasSuffix(comments, "}") && strings.Count(comments, "{") == strings.Count(comments, "}")
	return comments == "" || strings.HasPrefix(comments, "//") || isClosed
}
