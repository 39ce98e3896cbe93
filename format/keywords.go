package format

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// keywordEdits returns the edits that put the keywords into the style's case.
func (l *layout) keywordEdits() (edits []diag.Edit) {
	source, rules, want := l.file.Source, l.rules(), l.style.Keywords
	if want == Keep || !rules.IgnoresCase() {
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
		case t.verbatim, t.isFrozen:
		case t.Kind == lexer.Assembly:
			const length = diag.Pos(len("asm"))
			recase(diag.Span{Start: t.Span.Start, End: t.Span.Start + length})
			recase(diag.Span{Start: t.Span.End - length, End: t.Span.End})
		case t.Kind.IsKeyword(), t.Kind == lexer.Ident && l.isKeywordByPlace(i, rules):
			recase(t.Span)
		}
	}
	return edits
}

func (l *layout) rules() *language.Rules {
	rules := language.Rules(l.file.Rules().Features)
	return &rules
}

// isKeywordByPlace reports whether identifier number i is one of [language.Words], in a
// place where the tree has no name.
func (l *layout) isKeywordByPlace(i int, rules *language.Rules) bool {
	t := &l.tokens[i]
	word, isListed := language.FindWord(l.file.Tables.Names.Text(t.Name()))
	switch word.Text {
	case "string": // The tree has it as the name of a type.
		return rules.Has(feature.StringTypes)
	case "virtual", "abstract", "static": // The tree has these as names of directives.
		standsAlone := i > 0 && l.tokens[i-1].Kind == lexer.Semicolon && l.tokens[i+1].Kind == lexer.Semicolon
		return standsAlone && !t.placed
	}
	return isListed && !t.isName
}
