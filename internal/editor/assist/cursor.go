package assist

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// lastKind returns the kind of the last of some tokens, or EOF.
func lastKind(tokens []lexer.Token) lexer.Kind {
	if len(tokens) == 0 {
		return lexer.EOF
	}
	return tokens[len(tokens)-1].Kind
}

// endsWithWord reports whether the last of some tokens is a word that the scanner takes for a name.
func (c *Cursor) endsWithWord(tokens []lexer.Token, word string) bool {
	return lastKind(tokens) == lexer.Ident && strings.EqualFold(c.text.Slice(tokens[len(tokens)-1].Span), word)
}

// scopes returns the program's scope, and those of the routines round the cursor.
// A routine that is not finished may end anywhere in the tree, so the outline says which are open.
func (c *Cursor) scopes() []*symtab.Scope {
	scopes := []*symtab.Scope{c.Info.Scope}
	for {
		children := scopes[len(scopes)-1].Children
		inner := slices.IndexFunc(children, func(s *symtab.Scope) bool { return s.Routine != nil && c.isInside(s.Routine) })
		if inner < 0 {
			return scopes
		}
		scopes = append(scopes, children[inner])
	}
}

func (c *Cursor) isInside(r *ast.Routine) bool {
	isItsFrame := func(f frame) bool {
		return f.construct == routine && c.View.pos(c.outline.tokens[f.first].Span.Start) == r.Start
	}
	return r.Span().Contains(c.pos) || slices.ContainsFunc(c.outline.open, isItsFrame)
}

// visibleSymbols returns the symbols that are in scope, the nearest first.
func (c *Cursor) visibleSymbols() (symbols []*symtab.Symbol) {
	for _, scope := range c.scopes() {
		if scope.Result != nil && c.rules.Has(feature.ResultVariable) {
			symbols = append(symbols, &symtab.Symbol{Name: "Result", Kind: symtab.Result, Type: scope.Result.Type})
		}
		if owner := scope.Owner; owner != nil && owner.Member != nil {
			members := owner.Member.Object.Members()
			slices.Reverse(members)
			symbols = append(append(symbols, members...), &symtab.Symbol{Name: "Self", Kind: symtab.Parameter, Type: owner.Member.Object})
		}
		for _, symbol := range scope.Symbols {
			if symbol.Decl.End < c.pos {
				symbols = append(symbols, symbol)
			}
		}
	}
	slices.Reverse(symbols)
	for symbol := range c.Info.LibraryNames() {
		symbols = append(symbols, symbol.Scope.Lookup(symbol.Name)) // The last of some overloads leads to the rest.
	}
	return symbols
}

// candidates returns the symbols that a name after some tokens can stand for.
func (c *Cursor) candidates(before []lexer.Token) (symbols []*symtab.Symbol, isMember bool) {
	var owner *symtab.Type
	if c.endsWithWord(before, "inherited") {
		if self := c.find(c.visible, "Self"); self != nil {
			owner = self.Type.Parent
		}
	} else if lastKind(before) != lexer.Dot {
		return c.visible, false
	} else if left := before[:len(before)-1]; lastKind(left) != lexer.Ident {
		owner = c.typeOf(left)
	} else if symbol := c.symbolOf(left); symbol != nil && symbol.Kind == symtab.Unit && symbol.Body != nil {
		return symbol.Body.Symbols, true
	} else {
		owner = valueType(symbol)
	}
	if owner == nil || owner.Kind != symtab.Record {
		return nil, true
	}
	return slices.DeleteFunc(owner.Members(), func(member *symtab.Symbol) bool {
		if member.Member == nil {
			return false
		}
		isPrivate := member.Member.Visibility == ast.Private || member.Member.Visibility == ast.StrictPrivate
		return isPrivate && !c.File.Source.Span().Contains(member.Decl.Start)
	}), true
}

func (c *Cursor) find(symbols []*symtab.Symbol, name string) *symtab.Symbol {
	for _, symbol := range symbols {
		if c.key(symbol.Name) == c.key(name) {
			return symbol
		}
	}
	return nil
}

// key returns what all the ways to write a name have in common.
func (c *Cursor) key(name string) string {
	if c.rules.Has(feature.CaseSensitiveNames) {
		return name
	}
	return strings.ToLower(name)
}

// symbolOf returns the symbol of the name that some tokens end with, or nil.
func (c *Cursor) symbolOf(tokens []lexer.Token) *symtab.Symbol {
	if lastKind(tokens) != lexer.Ident {
		return nil
	}
	candidates, _ := c.candidates(tokens[:len(tokens)-1])
	return c.find(candidates, c.text.Slice(tokens[len(tokens)-1].Span))
}

// typeOf returns the type of the variable or call that some tokens end with, or nil.
func (c *Cursor) typeOf(tokens []lexer.Token) *symtab.Type {
	switch lastKind(tokens) {
	case lexer.Ident:
		return valueType(c.symbolOf(tokens))
	case lexer.Caret:
		return elemOf(c.typeOf(tokens[:len(tokens)-1]))
	case lexer.RParen:
		open, _ := opener(tokens[:len(tokens)-1])
		return c.typeOf(tokens[:max(open, 0)])
	case lexer.RBracket:
		open, commas := opener(tokens[:len(tokens)-1])
		t := c.typeOf(tokens[:max(open, 0)])
		for range commas + 1 {
			t = elemOf(t)
		}
		return t
	}
	return nil
}

func valueType(symbol *symtab.Symbol) *symtab.Type {
	if symbol == nil {
		return nil
	} else if symbol.IsRoutine() {
		return symbol.Type.Result
	}
	return symbol.Type
}

func elemOf(t *symtab.Type) *symtab.Type {
	if t == nil {
		return nil
	}
	return t.Elem
}

// opener returns the last bracket of the statement that is still open, or -1, and the commas since.
func opener(tokens []lexer.Token) (index, commas int) {
	depth := 0
	for index, t := range slices.Backward(tokens) {
		switch t.Kind {
		case lexer.RParen, lexer.RBracket:
			depth++
		case lexer.LParen, lexer.LBracket:
			if depth--; depth < 0 {
				return index, commas
			}
		case lexer.Comma:
			if depth == 0 {
				commas++
			}
		case lexer.Semicolon, lexer.Begin, lexer.End, lexer.Then, lexer.Do, lexer.Assign:
			return -1, 0
		}
	}
	return -1, 0
}

// Cursor is a place where something is being typed. That seldom parses, so what
// it is part of is read from the tokens before it.
type Cursor struct {
	View
	// Word is the part of a name that stands before the cursor.
	Word diag.Span

	pos     diag.Pos // in the tree
	rules   language.Rules
	text    *diag.File    // of the tokens
	before  []lexer.Token // without the word that is being typed
	outline *outline
	inCode  bool // not in a comment, a string, a number, assembler or inactive text
	visible []*symtab.Symbol
	wanted  *symtab.Type // the type that a completion should have, or nil
}

// CursorAt returns the cursor at an offset of the text.
func (v View) CursorAt(offset diag.Pos) *Cursor {
	c := &Cursor{View: v, pos: v.pos(offset), rules: language.Rules(v.File.Rules().Features)}
	// If a letter were typed here, would it be part of a name?
	c.text = diag.NewFile("", v.Text.Text[:offset]+"z"+v.Text.Text[offset:])
	scanner := v.Settings.Scanning().NewScanner(c.text)
	next := scanner.Next()
	for ; next.Span.End <= offset && next.Kind != lexer.EOF; next = scanner.Next() {
		c.before = append(c.before, next)
	}
	isOpenString := func(d *diag.Diagnostic) bool { // the scanner has guessed where that ends
		return d.Code == diag.UnclosedString && d.Span.Start < offset && c.text.Line(d.Span.Start) == c.text.Line(offset)
	}
	c.Word = diag.Span{Start: min(next.Span.Start, offset), End: offset}
	isInName := next.Kind == lexer.Ident && next.Span.Start <= offset
	isInNumber := isInName && language.IsDigit(c.text.Text[next.Span.Start]) // the scanner takes "2.z" for a faulty name
	c.inCode = isInName && !isInNumber && !slices.ContainsFunc(scanner.Diagnostics, isOpenString)
	c.outline = outlineOf(c.text, c.before)
	c.visible = c.visibleSymbols()
	c.before = lastFew(c.before)
	c.openRecords()
	return c
}

// lastFew bounds the recursion over some tokens.
func lastFew(tokens []lexer.Token) []lexer.Token {
	const most = 2000
	return tokens[max(0, len(tokens)-most):]
}

// openRecords makes visible the fields of the records of each 'with' round the cursor.
func (c *Cursor) openRecords() {
	const mostRecords = 100 // Each is looked up among the fields of those before it.
	tokens, opened := c.outline.tokens, 0
	for _, f := range c.outline.open {
		if f.construct != body || f.opener != lexer.With {
			continue
		}
		for end := f.first + 2; end <= f.last && opened < mostRecords; end++ {
			if tokens[end].Kind != lexer.Comma && end != f.last {
				continue
			}
			opened++
			record := lastFew(tokens[f.first+1 : end])
			if open, _ := opener(record); open >= 0 { // The comma is in an index.
				continue
			}
			if t := c.typeOf(record); t != nil && t.Kind == symtab.Record {
				c.visible = slices.Concat(t.Members(), c.visible)
			}
		}
	}
}
