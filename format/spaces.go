package format

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// space marks the tokens of a node whose spacing or wrapping their kind alone does not tell:
// a '(' follows a routine's name closely, but not an operator.
func (l *layout) space(node ast.Node) bool {
	tighten := func(i int) { l.tokens[i].tight = true }
	switch n := node.(type) {
	case *ast.Ident:
		l.tokens[l.first(n)].isName = true
	case *ast.Call:
		if next := l.after(n.Fun); l.tokens[next].Kind == lexer.LParen && !l.isReturn(n.Fun) {
			tighten(next)
		}
	case *ast.Index:
		tighten(l.after(n.X))
	case *ast.Deref:
		tighten(l.last(n))
	case *ast.Unary:
		if n.Op != lexer.Not {
			tighten(l.first(n.X))
		}
	case *ast.Binary:
		l.tokens[l.first(n.Y)].joint = jointAfter(n.Op)
	case *ast.Aggregate:
		l.noteTable(n)
	case *ast.PointerType, *ast.StringType:
		tighten(l.first(n) + 1)
	case *ast.Formatted:
		if tighten(l.first(n.Width)); n.Decimals != nil {
			tighten(l.first(n.Decimals))
		}
	case *ast.FarAddress:
		tighten(l.first(n.Offset))
	case *ast.Heading:
		paren := l.first(n) + 1
		if n.Name != nil {
			paren = l.after(n.Name)
		}
		l.tokens[paren].tight = l.tokens[paren].Kind == lexer.LParen
	case *ast.Program:
		if n.Params != nil {
			tighten(l.first(n.Params[0]) - 1)
		}
	case *ast.ObjectType:
		if n.Parent != nil {
			tighten(l.first(n.Parent) - 1)
		}
	case *ast.Literal, *ast.Asm: // such as 'a'^M, which a space would tear apart
		for i, end := l.first(n)+1, l.after(n); i < end; i++ {
			l.tokens[i].verbatim = true
		}
		return false
	}
	return true
}

// isReturn reports whether a call is a course's "return x", which has no parentheses of its own.
func (l *layout) isReturn(fun ast.Expr) bool {
	if l.file.Course == nil {
		return false
	}
	rules := l.rules()
	return rules.Has(feature.Returns) && rules.Spells("return", l.file.Source.Slice(fun.Span()))
}

// isSpaced reports whether a space goes between two tokens on one line.
func (l *layout) isSpaced(left, right *token) bool {
	switch {
	case wouldJoin(l.file.Source.Slice(left.Span), l.file.Source.Slice(right.Span)):
		return true
	case right.Kind == lexer.Semicolon: // an empty body should be seen
		return slices.Contains([]lexer.Kind{lexer.Do, lexer.Then, lexer.Else, lexer.Colon}, left.Kind)
	}
	return !right.tight && !holdsOn(left.Kind) && !leansBack(right.Kind)
}

// holdsOn reports whether a token is followed closely by the next.
func holdsOn(kind lexer.Kind) bool {
	switch kind {
	case lexer.LParen, lexer.LBracket, lexer.Dot, lexer.DotDot:
		return true
	}
	return false
}

// leansBack reports whether a token closely follows the one before.
func leansBack(kind lexer.Kind) bool {
	switch kind {
	case lexer.Comma, lexer.Semicolon, lexer.Colon, lexer.RParen, lexer.RBracket, lexer.Dot, lexer.DotDot:
		return true
	}
	return false
}

// wouldJoin reports whether two tokens might be read in another way with nothing between them.
func wouldJoin(left, right string) bool {
	last, first := left[len(left)-1], right[0]
	switch string([]byte{last, first}) {
	case "--", "++", "..", "(.", ".)", "(*":
		return true
	}
	if right == ".)" {
		return language.IsDigit(last)
	}
	return language.InWord(last) && language.InWord(first)
}
