package lsp

import (
	"fmt"

	"go.lsp.dev/protocol"

	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/files"
	"pascalc/symtab"
)

func (s *server) completion(p *protocol.CompletionParams) ([]protocol.CompletionItem, error) {
	items := []protocol.CompletionItem{}
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return items, err
	}
	c := v.assist().CursorAt(s.encoding.offset(v.buffer, p.Position))
	if p.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter && !c.IsAfterDot() { // It is the second dot of '..'.
		return items, nil
	}
	unitNames := func() []string { return s.workspace.Project(v.settings).UnitNames(files.ToReach(v.path)) }
	for i, completion := range c.Completions(unitNames) {
		if completion.Snippet == "" || s.client.Document.Completion.Item.Snippets {
			item := s.itemFor(completion)
			item.SortText = protocol.NewOptional(fmt.Sprintf("%05d", i))
			items = append(items, item)
		}
	}
	return items, nil
}

func (s *server) itemFor(c assist.Completion) protocol.CompletionItem {
	item := protocol.CompletionItem{Label: c.Label, Kind: protocol.CompletionItemKindKeyword}
	switch {
	case c.IsUnit:
		item.Kind = protocol.CompletionItemKindModule
	case c.Snippet != "":
		item.Kind = protocol.CompletionItemKindSnippet
		item.InsertText, item.InsertTextFormat = protocol.NewOptional(c.Snippet), protocol.InsertTextFormatSnippet
	case c.Symbol != nil:
		item.Kind, item.Detail = s.completionKind(c.Symbol), protocol.NewOptional(c.About.Headings[0])
		if c.About.Text != "" {
			item.Documentation = protocol.String(c.About.Text)
		}
	}
	return item
}

func (s *server) completionKind(symbol *symtab.Symbol) protocol.CompletionItemKind {
	switch kinds := s.client.Document.Completion.Kinds; symbol.Kind {
	case symtab.Constant:
		return kinds.choose(protocol.CompletionItemKindConstant, protocol.CompletionItemKindValue)
	case symtab.TypeName:
		return kinds.choose(protocol.CompletionItemKindStruct, protocol.CompletionItemKindClass)
	case symtab.Field:
		return protocol.CompletionItemKindField
	case symtab.Procedure, symtab.Function:
		if symbol.Member != nil {
			return protocol.CompletionItemKindMethod
		}
		return protocol.CompletionItemKindFunction
	case symtab.Unit:
		return protocol.CompletionItemKindModule
	case symtab.Label, symtab.Unknown, symtab.Variable, symtab.Parameter, symtab.Bound, symtab.Result:
	}
	return protocol.CompletionItemKindVariable
}
