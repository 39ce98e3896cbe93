package format

import (
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// keywordsByPlace are identifiers to the scanner. They are keywords wherever the tree has no name.
const keywordsByPlace = " absolute assembler bitpacked call cdecl constructor deprecated destructor external far finalization forward " +
	"implementation inherited initialization inline interface interrupt near object otherwise out overload private protected " +
	"public register resourcestring sealed shl shr stdcall strict threadvar unit uses xor "

// keywordEdits returns the edits that put the keywords into a case.
func (l *layout) keywordEdits(want Case) (edits []diag.Edit) {
	source, rules := l.file.Source, l.file.Rules()
	if want == Keep || rules.Has(lexer.CaseSensitiveKeywords) || rules.Has(lexer.CaseSensitiveNames) {
		return nil
	}
	recase := func(span diag.Span) {
		word := strings.ToLower(source.Slice(span))
		if want == Upper {
			word = strings.ToUpper(word)
		}
		if own, ok := l.own(span); ok && word != source.Slice(span) {
			edits = append(edits, diag.Edit{Span: own, Text: word})
		}
	}
	for i, t := range l.tokens {
		switch {
		case t.verbatim:
		case t.Kind == lexer.Assembly:
			const length = diag.Pos(len("asm"))
			recase(diag.Span{Start: t.Span.Start, End: t.Span.Start + length})
			recase(diag.Span{Start: t.Span.End - length, End: t.Span.End})
		case t.Kind.IsKeyword() || t.Kind == lexer.Ident && l.isKeywordByPlace(i, &rules):
			recase(t.Span)
		}
	}
	return edits
}

func (l *layout) isKeywordByPlace(i int, rules *lexer.Rules) bool {
	t := &l.tokens[i]
	switch word := l.file.Tables.Names.Text(t.Name()); word {
	case "string": // the tree has it as the name of a type
		return rules.Has(lexer.StringTypes)
	case "virtual", "abstract", "static":
		return i > 0 && l.tokens[i-1].Kind == lexer.Semicolon && l.tokens[i+1].Kind == lexer.Semicolon && !t.placed
	default:
		return !t.isName && strings.Contains(keywordsByPlace, " "+word+" ")
	}
}
