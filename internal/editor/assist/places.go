package assist

import (
	"slices"
	"strings"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// place says what can stand at a cursor.
type place struct {
	keywords string              // in Pascal's spelling, the likeliest first
	kinds    []symtab.SymbolKind // of the names that fit
	// isStatement is true where a statement can begin.
	isStatement bool
}

var (
	valueKinds = []symtab.SymbolKind{symtab.Variable, symtab.Parameter, symtab.Bound, symtab.Result, symtab.Field, symtab.Constant, symtab.Function}

	declarationPlace = place{keywords: "begin var const type procedure function label uses implementation initialization forward constructor destructor end"}
	firstPlace       = place{keywords: "program unit " + declarationPlace.keywords}
	memberPlace      = place{keywords: "end case procedure function constructor destructor private protected public virtual"}
	typePlace        = place{keywords: "integer real array record set file packed object procedure function", kinds: []symtab.SymbolKind{symtab.TypeName}}
	boundsPlace      = place{kinds: []symtab.SymbolKind{symtab.Constant, symtab.TypeName}}
	constantPlace    = place{keywords: "not nil", kinds: []symtab.SymbolKind{symtab.Constant, symtab.Function}}
	labelPlace       = place{kinds: []symtab.SymbolKind{symtab.Label}}
	armPlace         = place{keywords: "else end", kinds: []symtab.SymbolKind{symtab.Constant}}
	valuePlace       = place{keywords: "not nil inherited", kinds: valueKinds}
	statementPlace   = place{
		keywords:    "begin end if while for repeat until case with goto call return skip read write inherited",
		kinds:       []symtab.SymbolKind{symtab.Variable, symtab.Parameter, symtab.Result, symtab.Field, symtab.Procedure, symtab.Function},
		isStatement: true,
	}
)

const operatorWords = " and or div mod in xor shl shr"

// headerEnds gives the words that may end the expression of a header.
var headerEnds = map[lexer.Kind]string{
	lexer.If: "then", lexer.While: "do", lexer.For: "to downto do", lexer.With: "do", lexer.Case: "of",
}

func (c *Cursor) place() place {
	if c.outline.isInStatements() {
		return c.placeInStatements()
	}
	top, last := c.outline.top(), lastKind(c.before)
	isAfterName := endsOperand(last) && last != lexer.Caret
	isAfterOpener := len(c.outline.tokens)-1 == top.first && top.construct != brackets
	switch {
	case last == lexer.EOF:
		return firstPlace
	case last == lexer.Dot, isAfterOpener && top.construct != fields && top.construct != header && last != lexer.Ident:
		return place{} // A new name comes.
	case top.construct == fields:
		return memberPlace
	case top.construct == variants:
		return armPlace
	case top.construct == header && !isAfterName:
		return typePlace
	case last == lexer.Semicolon && top.construct != brackets, top.construct == outside:
		return declarationPlace
	case isAfterName && top.wants != newNames:
		return place{keywords: "of end"}
	case last == lexer.DotDot:
		return constantPlace
	}
	return map[wants]place{aType: typePlace, aConstant: constantPlace, bounds: boundsPlace}[top.wants]
}

func (c *Cursor) placeInStatements() place {
	top, last := c.outline.top(), lastKind(c.before)
	switch {
	case last == lexer.Goto:
		return labelPlace
	case c.endsWithWord(c.before, "call") && c.rules.Has(feature.Calls):
		return place{kinds: []symtab.SymbolKind{symtab.Procedure}}
	case top.construct == arms && last != lexer.End:
		return armPlace
	case !endsOperand(last) && slices.Contains([]construct{block, body}, top.construct):
		return statementPlace
	case !endsOperand(last), c.isAfterPrefixWord():
		return c.withTypesForCasts(valuePlace)
	case top.construct == header:
		return place{keywords: headerEnds[top.opener] + operatorWords}
	case top.construct == brackets:
		return place{keywords: operatorWords}
	}
	return place{keywords: "end else until" + operatorWords}
}

// isAfterPrefixWord reports whether the last token looks like a name, but an operand must follow it.
func (c *Cursor) isAfterPrefixWord() bool {
	if lastKind(c.before) != lexer.Ident {
		return false
	}
	word := c.outline.word(c.before[len(c.before)-1])
	return c.rules.Reserves(word) || slices.Contains(strings.Fields(operatorWords), word)
}

func (c *Cursor) withTypesForCasts(p place) place {
	if c.rules.Has(feature.Casts) {
		p.kinds = append(slices.Clone(p.kinds), symtab.TypeName)
	}
	return p
}

// wantedType returns the type that the value at the cursor should have, or nil.
func (c *Cursor) wantedType() *symtab.Type {
	if n := len(c.before); n > 0 && c.before[n-1].Kind.Class() == lexer.ClassRelop && c.before[n-1].Kind != lexer.In {
		return c.typeOf(c.before[:n-1])
	}
	if open, commas := opener(c.before); open >= 0 {
		return c.typeOfOperand(c.before[:open+1], commas)
	}
	top := c.outline.top()
	if top.construct == arms {
		return c.selectorType(top)
	}
	if top.construct != statement && top.construct != header {
		return nil
	}
	for i := len(c.outline.tokens) - 1; i > top.first; i-- {
		if c.outline.tokens[i].Kind == lexer.Assign {
			return c.typeOf(lastFew(c.outline.tokens[:i]))
		}
	}
	return nil
}

// typeOfOperand returns the type of an argument or an index, after the tokens up to its bracket.
func (c *Cursor) typeOfOperand(tokens []lexer.Token, number int) *symtab.Type {
	left := tokens[:len(tokens)-1]
	if lastKind(tokens) == lexer.LBracket {
		if array := c.typeOf(left); array != nil && array.Kind == symtab.Array && number == 0 {
			return array.Index
		}
		return nil
	}
	if called := c.symbolOf(left); called != nil && number < len(called.Type.Params) {
		return called.Type.Params[number].Type
	}
	return nil
}

func (c *Cursor) selectorType(statement *frame) *symtab.Type {
	tokens := c.outline.tokens[statement.first:]
	return c.typeOf(lastFew(tokens[:slices.IndexFunc(tokens, func(t lexer.Token) bool { return t.Kind == lexer.Of })]))
}
