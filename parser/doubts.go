package parser

import (
	"cmp"
	"iter"
	"slices"
	"sort"
	"strings"
	"unicode"

	"pascalc/ast"
	"pascalc/diag"
)

// Where a repair is a guess, the checker must not blame the writer for what the
// parser made of the text. So the parser records that text as doubtful, and the
// names that it may have been meant to declare. Both are kept as narrow as they
// can be, since one mistake should hide no other.

func (p *parser) touchesDoubt(span diag.Span) bool {
	return slices.ContainsFunc(p.Doubts.Spans, func(doubt diag.Span) bool { return doubt.Contains(span.Start) })
}

// merge sorts spans and joins those that overlap.
func merge(spans []diag.Span) (merged []diag.Span) {
	slices.SortFunc(spans, func(a, b diag.Span) int { return cmp.Compare(a.Start, b.Start) })
	for _, span := range spans {
		if last := len(merged) - 1; last >= 0 && span.Start <= merged[last].End {
			merged[last].End = max(merged[last].End, span.End)
		} else {
			merged = append(merged, span)
		}
	}
	return merged
}

// collectDoubtfulNames notes each word in the doubtful text, even one that a
// broken string or comment has swallowed.
func (p *parser) collectDoubtfulNames() {
	const enough = 1 << 16 // bytes of one span; beyond that, all is in doubt anyway
	for _, span := range p.Doubts.Spans {
		reach, routine, inStatements := p.surroundings(span)
		text := p.Source.Slice(diag.Span{Start: span.Start, End: min(span.End, span.Start+enough)})
		declares := !inStatements || looksLikeDeclaration(text)
		for word := range words(text) {
			name := p.Scanned.Tables.Names.Lookup(word)
			switch {
			case !declares:
				p.DoubtName(name)
			case routine != nil && name == routine.Heading.Name.Name:
				p.DoubtName(name, p.Source.Span())
			default:
				p.DoubtName(name, reach)
			}
		}
	}
}

// surroundings returns the innermost routine that holds all of a span, and the
// text in which its names count. It also says if the span is among statements.
func (p *parser) surroundings(span diag.Span) (reach diag.Span, routine *ast.Routine, inStatements bool) {
	holds := func(n ast.Node) bool { return n.Span().Contains(span.Start) && n.Span().Contains(span.End) }
	reach = p.Source.Span()
	for block := p.file.Program.Block; block != nil; block = routine.Block {
		if holds(block.Body) && span.Start > block.Body.Start {
			return reach, routine, true
		}
		i := sort.Search(len(block.Decls), func(i int) bool { return block.Decls[i].Span().End >= span.End })
		if i == len(block.Decls) {
			break
		}
		inner, ok := block.Decls[i].(*ast.Routine)
		if !ok || !holds(inner) || inner.Block == nil {
			break
		}
		reach, routine = inner.Span(), inner
	}
	return reach, routine, false
}

// looksLikeDeclaration reports whether text among the statements has the ':' or
// the type of a declaration.
func looksLikeDeclaration(text string) bool {
	if strings.Count(text, ":") > strings.Count(text, ":=") && !strings.Contains(text, "(") {
		return true
	}
	for word := range words(strings.ToLower(text)) {
		switch word {
		case "var", "const", "type", "procedure", "function", "array", "integer", "real", "char", "boolean", "string", "int", "float", "double", "bool":
			return true
		}
	}
	return false
}

func words(text string) iter.Seq[string] {
	return strings.FieldsFuncSeq(text, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
}
