package lsp

import (
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema"
	"pascalc/symtab"
)

// eachIdent visits the identifiers that were written, and not supposed by recovery.
func eachIdent(file *ast.File, visit func(*ast.Ident)) {
	ast.Inspect(file.Program, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && id.Start < id.End {
			visit(id)
		}
		return true
	})
}

// named returns the symbol of an identifier. A function's name stands for the
// function, even where it means the result.
func named(info *sema.Info, id *ast.Ident) *symtab.Symbol {
	symbol := info.SymbolOf(id)
	if symbol != nil && symbol.Kind == symtab.Result && strings.EqualFold(info.File.Source.Slice(id.Span()), symbol.Name) {
		return symbol.Scope.Owner
	}
	return symbol
}

// mention is a name under the cursor. Its symbol is nil if there is none.
type mention struct {
	*document
	id     *ast.Ident
	symbol *symtab.Symbol
}

func (s *server) mentionAt(p protocol.TextDocumentPositionParams) (m mention, err error) {
	if m.document, err = s.analysed(p.TextDocument.URI); err != nil {
		return m, err
	}
	pos := m.pos(p.Position)
	eachIdent(m.result.File, func(id *ast.Ident) {
		if id.Span().Contains(pos) {
			m.id, m.symbol = id, named(m.result.Info, id)
		}
	})
	return m, nil
}

// all returns every place where the symbol is named.
func (m mention) all() (spans []diag.Span) {
	eachIdent(m.result.File, func(id *ast.Ident) {
		if named(m.result.Info, id) == m.symbol {
			spans = append(spans, id.Span())
		}
	})
	return spans
}

func (s *server) hover(p *protocol.HoverParams) (*protocol.Hover, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil {
		return nil, err
	}
	text := "```pascal\n" + m.symbol.String() + "\n```\n"
	if m.symbol.Is(symtab.Predeclared) {
		text += "predeclared "
	}
	text += m.symbol.Kind.String()
	return &protocol.Hover{Contents: &protocol.MarkupContent{Kind: protocol.MarkupKindMarkdown, Value: text}, Range: new(m.rangeOf(m.id.Span()))}, nil
}

func (s *server) definition(p *protocol.DefinitionParams) (*protocol.Location, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil || m.symbol.Decl == (diag.Span{}) {
		return nil, err
	}
	return new(m.location(m.symbol.Decl)), nil
}

func (s *server) references(p *protocol.ReferenceParams) ([]protocol.Location, error) {
	locations := []protocol.Location{}
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol != nil {
		for _, span := range m.all() {
			if span != m.symbol.Decl || p.Context.IncludeDeclaration {
				locations = append(locations, m.location(span))
			}
		}
	}
	return locations, err
}

func (s *server) documentSymbols(p *protocol.DocumentSymbolParams) ([]protocol.DocumentSymbol, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	return d.outline(d.result.Info.Scope, 0), nil
}

func (d *document) outline(scope *symtab.Scope, depth int) []protocol.DocumentSymbol {
	const deepest = 100 // the encoder and the editors limit the nesting of JSON
	items := []protocol.DocumentSymbol{}
	for _, symbol := range scope.Symbols {
		if symbol.Decl.Start == symbol.Decl.End || !d.holds(symbol.Decl) || depth > deepest {
			continue
		}
		item := protocol.DocumentSymbol{Name: symbol.Name, Detail: new(symbol.String()), Range: d.rangeOf(symbol.Decl), SelectionRange: d.rangeOf(symbol.Decl)}
		item.Kind, _ = kindsOf(symbol)
		switch t := symbol.Type; {
		case symbol.IsRoutine() && symbol.Body != nil && symbol.Member == nil: // a method is listed inside its type
			if decl := symbol.Body.Routine; decl != nil && d.holds(decl.Span()) && d.holds(decl.Heading.Name.Span()) {
				item.Range, item.SelectionRange = d.rangeOf(decl.Span()), d.rangeOf(decl.Heading.Name.Span())
			}
			item.Children = d.outline(symbol.Body, depth+1)
		case symbol.Kind == symtab.TypeName && t.Kind == symtab.Record && t.Name == symbol.Name:
			if item.Children = d.outline(t.Fields, depth+1); len(item.Children) > 0 {
				item.Range.End = item.Children[len(item.Children)-1].Range.End
			}
		}
		items = append(items, item)
	}
	return items
}

func kindsOf(symbol *symtab.Symbol) (protocol.SymbolKind, protocol.CompletionItemKind) {
	switch symbol.Kind {
	case symtab.Constant:
		return protocol.SymbolKindConstant, protocol.CompletionItemKindConstant
	case symtab.TypeName:
		return protocol.SymbolKindStruct, protocol.CompletionItemKindStruct
	case symtab.Field:
		return protocol.SymbolKindField, protocol.CompletionItemKindField
	case symtab.Procedure, symtab.Function:
		return protocol.SymbolKindFunction, protocol.CompletionItemKindFunction
	case symtab.Unit:
		return protocol.SymbolKindModule, protocol.CompletionItemKindModule
	case symtab.Label:
		return protocol.SymbolKindKey, protocol.CompletionItemKindReference
	case symtab.Unknown, symtab.Variable, symtab.Parameter, symtab.Bound, symtab.Result:
	}
	return protocol.SymbolKindVariable, protocol.CompletionItemKindVariable
}
