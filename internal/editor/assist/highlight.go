package assist

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/symtab"
)

// Class says what a stretch of text is.
type Class string

// The classes that get a colour.
const (
	Name      Class = "name"
	Keyword   Class = "keyword"
	Number    Class = "number"
	String    Class = "string"
	Comment   Class = "comment" // or inactive text
	Directive Class = "directive"
)

// Highlight is a stretch of the text that gets a colour.
type Highlight struct {
	diag.Span
	Class Class
	// Symbol is that of a name.
	Symbol        *symtab.Symbol
	IsDeclaration bool
}

// Highlights returns the coloured stretches in order. None overlaps another.
func (v View) Highlights() (all []Highlight) {
	add := func(h Highlight) {
		if span, ok := v.own(h.Span); ok && span.Start < span.End {
			h.Span = span
			all = append(all, h)
		}
	}
	EachIdent(v.File, func(id *ast.Ident) {
		if symbol := Named(v.Info, id); symbol != nil && symbol.Kind != symtab.Unknown {
			add(Highlight{Span: id.Span(), Class: Name, Symbol: symbol, IsDeclaration: id.Span() == symbol.Decl})
		}
	})
	source := v.File.Source
	tokens, scanned := v.Settings.Scanning().Scan(source)
	rules := language.Rules(scanned.Rules().Features)
	for _, t := range tokens {
		switch {
		case t.Kind.IsKeyword(), t.Kind == lexer.Ident && isKeywordByPlace(&rules, source.Slice(t.Span)):
			add(Highlight{Span: t.Span, Class: Keyword})
		case t.Kind.Class() == lexer.ClassNum:
			add(Highlight{Span: t.Span, Class: Number})
		case t.Kind == lexer.StringConst:
			add(Highlight{Span: t.Span, Class: String})
		}
	}
	for _, span := range slices.Concat(scanned.Comments, scanned.Inactive) {
		if IsDirective(source.Slice(span)) {
			add(Highlight{Span: span, Class: Directive})
		} else {
			add(Highlight{Span: span, Class: Comment})
		}
	}
	slices.SortStableFunc(all, func(a, b Highlight) int { return cmp.Compare(a.Start, b.Start) })
	return withoutOverlaps(all)
}

// isKeywordByPlace reports whether a word is a keyword, such as 'uses', wherever it names no symbol.
func isKeywordByPlace(rules *language.Rules, text string) bool {
	word, isListed := language.FindWord(strings.ToLower(text))
	isOfLanguage := isListed && rules.Has(word.Feature)
	return isOfLanguage || rules.Reserves(text)
}

// withoutOverlaps keeps the first of the stretches that overlap.
func withoutOverlaps(sorted []Highlight) []Highlight {
	done := diag.Pos(0)
	return slices.DeleteFunc(sorted, func(h Highlight) bool {
		overlaps := h.Start < done
		done = max(done, h.End)
		return overlaps
	})
}
