package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

func (s *server) completion(p *protocol.CompletionParams) ([]protocol.CompletionItem, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	pos, symbols := d.offset(p.Position), d.visibleAt(d.pos(p.Position))

	// What is being typed seldom parses, so it is read from the tokens of its line.
	line := diag.NewFile("", d.buffer.Text[d.buffer.LineSpan(d.buffer.Line(pos)).Start:pos])
	tokens, _ := lexer.Scan(line, lexer.Common)
	tokens = tokens[:len(tokens)-1]
	if last := len(tokens) - 1; last >= 0 && int(tokens[last].Span.End) == len(line.Text) && isWord(tokens[last].Kind) {
		tokens = tokens[:last]
	}
	if last := len(tokens) - 1; last >= 0 && tokens[last].Kind == lexer.Dot {
		if t := (designator{line, symbols}).typeOf(tokens[:last]); t != nil && t.Kind == symtab.Record {
			symbols = t.Members()
		} else {
			symbols = nil
		}
	}

	items, seen := []protocol.CompletionItem{}, map[string]bool{}
	for _, symbol := range symbols {
		if name := strings.ToLower(symbol.Name); !seen[name] && name != "" && symbol.Kind != symtab.Label && symbol.Kind != symtab.Unknown {
			seen[name] = true
			_, kind := kindsOf(symbol)
			items = append(items, protocol.CompletionItem{Label: symbol.Name, Kind: kind, Detail: protocol.NewOptional(symbol.String())})
		}
	}
	return items, nil
}

func isWord(kind lexer.Kind) bool { return kind == lexer.Ident || kind.IsKeyword() }

// visibleAt returns the symbols that are in scope at a place, the nearest first.
func (d *document) visibleAt(pos diag.Pos) (symbols []*symtab.Symbol) {
	info := d.result.Info
	for scope := info.Scope; scope != nil; {
		if scope.Result != nil && info.File.Language.Has(lexer.ResultVariable) {
			symbols = append(symbols, &symtab.Symbol{Name: "Result", Kind: symtab.Result, Type: scope.Result.Type})
		}
		if owner := scope.Owner; owner != nil && owner.Member != nil {
			members := owner.Member.Object.Members()
			slices.Reverse(members)
			symbols = append(append(symbols, members...), &symtab.Symbol{Name: "Self", Kind: symtab.Parameter, Type: owner.Member.Object})
		}
		for _, symbol := range scope.Symbols {
			if symbol.Decl.End < pos {
				symbols = append(symbols, symbol)
			}
		}
		inner := slices.IndexFunc(scope.Children, func(s *symtab.Scope) bool { return s.Routine != nil && s.Routine.Span().Contains(pos) })
		if children := scope.Children; inner >= 0 {
			scope = children[inner]
		} else {
			scope = nil
		}
	}
	ast.Inspect(info.File.Program, func(n ast.Node) bool {
		if with, ok := n.(*ast.With); ok && with.Span().Contains(pos) {
			for _, record := range with.Records {
				if t := info.TypeOf(record); t.Kind == symtab.Record && record.Span().End < pos {
					symbols = append(symbols, t.Members()...)
				}
			}
		}
		return true
	})
	slices.Reverse(symbols)
	for _, unit := range info.Units {
		symbols = append(symbols, unit.Symbols...)
	}
	return symbols
}

// designator works out the type of a variable from its tokens, right to left.
type designator struct {
	line    *diag.File
	visible []*symtab.Symbol
}

// typeOf returns the type of the variable that the tokens end with, or nil.
func (d designator) typeOf(tokens []lexer.Token) *symtab.Type {
	const longest = 500
	if len(tokens) == 0 {
		return nil
	}
	tokens = tokens[max(0, len(tokens)-longest):]
	rest, last := tokens[:len(tokens)-1], tokens[len(tokens)-1]
	switch last.Kind {
	case lexer.Ident:
		return d.typeOfName(rest, d.line.Slice(last.Span))
	case lexer.Caret:
		return elemOf(d.typeOf(rest))
	case lexer.RParen:
		open, _ := opener(tokens)
		return d.typeOf(tokens[:open])
	case lexer.RBracket:
		open, commas := opener(tokens)
		t := d.typeOf(tokens[:open])
		for range commas + 1 {
			t = elemOf(t)
		}
		return t
	}
	return nil
}

func (d designator) typeOfName(before []lexer.Token, name string) *symtab.Type {
	candidates := d.visible
	if last := len(before) - 1; last >= 0 && before[last].Kind == lexer.Dot {
		record := d.typeOf(before[:last])
		if record == nil || record.Kind != symtab.Record {
			return nil
		}
		candidates = record.Members()
	}
	for _, symbol := range candidates {
		if strings.EqualFold(symbol.Name, name) && symbol.IsRoutine() {
			return symbol.Type.Result
		} else if strings.EqualFold(symbol.Name, name) {
			return symbol.Type
		}
	}
	return nil
}

func elemOf(t *symtab.Type) *symtab.Type {
	if t == nil {
		return nil
	}
	return t.Elem
}

// opener returns where the bracket that the last token closes was opened, and the commas between the two.
func opener(tokens []lexer.Token) (index, commas int) {
	depth := 0
	for index = len(tokens) - 1; index > 0; index-- {
		switch tokens[index].Kind {
		case lexer.RParen, lexer.RBracket:
			depth++
		case lexer.LParen, lexer.LBracket:
			depth--
		case lexer.Comma:
			if depth == 1 {
				commas++
			}
		}
		if depth == 0 {
			break
		}
	}
	return index, commas
}
