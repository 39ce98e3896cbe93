package suite

import (
	"cmp"
	"slices"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser"
)

// layOut gives each statement and declaration of a draft its own line, so that the
// line of an error says much. Package format does the rest.
func layOut(draft string, style format.Style) string {
	source := diag.NewFile("", draft)
	tokens, _ := lexer.Scan(source, lexer.Common)
	var breaks []diag.Edit
	depth := 0 // of brackets
	for i, token := range tokens[:len(tokens)-1] {
		if token.Kind == lexer.LParen || token.Kind == lexer.LBracket {
			depth++
		} else if token.Kind == lexer.RParen || token.Kind == lexer.RBracket {
			depth--
		}
		next := tokens[i+1]
		if depth == 0 && isLineBetween(token.Kind, next.Kind) && !isDirective(source.Slice(next.Span)) {
			breaks = append(breaks, diag.Insert(token.Span.End, "\n"))
		}
	}
	source = diag.NewFile("", edited(source, breaks))
	style.Keywords = format.Keep
	edits, _ := format.Edits(source, parser.Config{}, style) // A draft that does not parse gets no edits, and its verdict will tell.
	return edited(source, edits)
}

func isLineBetween(token, next lexer.Kind) bool {
	switch next {
	case lexer.Begin, lexer.End, lexer.Else, lexer.Until:
		return true
	}
	switch token {
	case lexer.Else:
		return next != lexer.If
	case lexer.Semicolon, lexer.Begin, lexer.Repeat, lexer.Record, lexer.Then, lexer.Do:
		return true
	}
	return false
}

// isDirective reports whether a word stays on the line of its heading.
func isDirective(text string) bool {
	word, found := language.FindWord(text)
	isOfRoutine := word.Feature == feature.Forward || word.Feature == feature.RoutineDirectives
	return found && isOfRoutine
}

// edited returns the text of a file with some edits, which may be in any order.
func edited(source *diag.File, edits []diag.Edit) string {
	slices.SortStableFunc(edits, func(a, b diag.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	text, _ := source.Rewrite(edits) // It fails only for an encoding, and these files have none.
	return text
}
