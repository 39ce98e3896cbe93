package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// cursor is a place where something is being typed. That seldom parses, so what
// it is part of is read from the tokens before it, from right to left.
type cursor struct {
	view
	pos     diag.Pos // in the tree
	rules   language.Rules
	text    *diag.File    // of the tokens
	before  []lexer.Token // without the word that is being typed
	inCode  bool          // not in a comment, a string, assembler or inactive text
	visible []*symtab.Symbol
}

func (s *server) cursorAt(p protocol.TextDocumentPositionParams) (c cursor, err error) {
	if c.view, err = s.view(p.TextDocument.URI); err != nil {
		return c, err
	}
	offset, text := s.encoding.offset(c.buffer, p.Position), c.source().Text
	c.pos, c.rules = c.view.pos(offset), language.Rules(c.File.Rules().Features)
	c.visible = c.visibleSymbols()

	// If a letter were typed here, would it be part of a name?
	c.text = diag.NewFile("", text[:offset]+"z"+text[offset:])
	scanner := c.settings.Scanning().NewScanner(c.text)
	next := scanner.Next()
	for ; next.Span.End <= offset && next.Kind != lexer.EOF; next = scanner.Next() {
		c.before = append(c.before, next)
	}
	const mostRead = 2000 // bounds the recursion over them
	c.before = c.before[max(0, len(c.before)-mostRead):]
	isOpenString := func(d *diag.Diagnostic) bool { // the scanner has guessed where that ends
		return d.Code == diag.UnclosedString && d.Span.Start < offset && c.text.Line(d.Span.Start) == c.text.Line(offset)
	}
	c.inCode = next.Kind == lexer.Ident && next.Span.Start <= offset && !slices.ContainsFunc(scanner.Diagnostics, isOpenString)
	return c, nil
}

// lastKind returns the kind of the last of some tokens, or EOF.
func lastKind(tokens []lexer.Token) lexer.Kind {
	if len(tokens) == 0 {
		return lexer.EOF
	}
	return tokens[len(tokens)-1].Kind
}

// endsWithWord reports whether the last of some tokens is a word that the scanner takes for a name.
func (c cursor) endsWithWord(tokens []lexer.Token, word string) bool {
	return lastKind(tokens) == lexer.Ident && strings.EqualFold(c.text.Slice(tokens[len(tokens)-1].Span), word)
}

// scopes returns the program's scope, and those of the routines round the cursor.
func (c cursor) scopes() []*symtab.Scope {
	scopes := []*symtab.Scope{c.Info.Scope}
	for {
		children := scopes[len(scopes)-1].Children
		inner := slices.IndexFunc(children, func(s *symtab.Scope) bool { return s.Routine != nil && s.Routine.Span().Contains(c.pos) })
		if inner < 0 {
			return scopes
		}
		scopes = append(scopes, children[inner])
	}
}

// visibleSymbols returns the symbols that are in scope, the nearest first.
func (c cursor) visibleSymbols() (symbols []*symtab.Symbol) {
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
	ast.Inspect(c.File.Program, func(n ast.Node) bool {
		if with, ok := n.(*ast.With); ok && with.Span().Contains(c.pos) {
			for _, record := range with.Records {
				if t := c.Info.TypeOf(record); t.Kind == symtab.Record && record.Span().End < c.pos {
					symbols = append(symbols, t.Members()...)
				}
			}
		}
		return true
	})
	slices.Reverse(symbols)
	for symbol := range c.Info.LibraryNames() {
		symbols = append(symbols, symbol.Scope.Lookup(symbol.Name)) // The last of some overloads leads to the rest.
	}
	return symbols
}

// candidates returns the symbols that a name after some tokens can stand for.
func (c cursor) candidates(before []lexer.Token) (symbols []*symtab.Symbol, isMember bool) {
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

func (c cursor) find(symbols []*symtab.Symbol, name string) *symtab.Symbol {
	for _, symbol := range symbols {
		if c.key(symbol.Name) == c.key(name) {
			return symbol
		}
	}
	return nil
}

// key returns what all the ways to write a name have in common.
func (c cursor) key(name string) string {
	if c.rules.Has(feature.CaseSensitiveNames) {
		return name
	}
	return strings.ToLower(name)
}

// symbolOf returns the symbol of the name that some tokens end with, or nil.
func (c cursor) symbolOf(tokens []lexer.Token) *symtab.Symbol {
	if lastKind(tokens) != lexer.Ident {
		return nil
	}
	candidates, _ := c.candidates(tokens[:len(tokens)-1])
	return c.find(candidates, c.text.Slice(tokens[len(tokens)-1].Span))
}

// typeOf returns the type of the variable or call that some tokens end with, or nil.
func (c cursor) typeOf(tokens []lexer.Token) *symtab.Type {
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
