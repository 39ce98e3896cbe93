package lsp

import (
	"cmp"
	"slices"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/project"
	"pascalc/symtab"
)

func refusal(reason string) error {
	return jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), reason)
}

// rename tries the new name out, and refuses it if any name would then mean something else.
func (s *server) rename(p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	switch {
	case err != nil:
		return nil, err
	case m.symbol == nil:
		return nil, refusal("there is no declared name here")
	case m.symbol.Is(symtab.Predeclared) || m.symbol.Kind == symtab.Unit || m.symbol.Index < 0: // 'Result' and 'Self' are in no scope's list
		return nil, refusal("a predeclared name cannot be renamed")
	case m.symbol.Is(symtab.Imported|symtab.Exported) || m.isInInterface() || slices.ContainsFunc(m.all(), func(span diag.Span) bool { return !m.holds(span) }) || s.isFragment(m.document):
		return nil, refusal(diag.Quote(m.symbol.Name) + " is shared with other files, and rename changes only this one")
	case m.symbol.Member != nil && m.symbol.Member.Virtual:
		return nil, refusal(diag.Quote(m.symbol.Name) + " is virtual, so the methods that share its name would have to change with it")
	case !m.isName(p.NewName):
		return nil, refusal(diag.Quote(p.NewName) + " cannot be a name")
	case m.isInUnreadableText():
		return nil, refusal(diag.Quote(m.symbol.Name) + " occurs where the syntax is too broken to read; mend that first")
	}
	var edits []diag.Edit
	for _, span := range m.all() {
		edits = append(edits, diag.Edit{Span: span, Text: p.NewName})
	}
	slices.SortFunc(edits, func(a, b diag.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	inBuffer := slices.Clone(edits)
	for i, edit := range edits {
		_, inBuffer[i].Span = m.result.File.Source.Locate(edit.Span)
	}
	text, err := m.buffer.Rewrite(inBuffer)
	if err != nil {
		return nil, err
	}
	after, err := s.check(m.document, text)
	if err != nil {
		return nil, err
	}
	if after.Diagnostics.Count(diag.Error) > m.result.Diagnostics.Count(diag.Error) || !slices.Equal(bindings(m.result), bindings(after)) {
		return nil, refusal(diag.Quote(p.NewName) + " would clash with, hide or be hidden by another name")
	}
	return m.workspaceEdit(edits), nil
}

// isInInterface reports whether the symbol is a field or method that a unit's users can see.
func (m mention) isInInterface() bool {
	part := m.result.File.Program.Interface
	return (m.symbol.Kind == symtab.Field || m.symbol.Member != nil) && part != nil && part.Span().Contains(m.symbol.Decl.Start)
}

func (m mention) isName(text string) bool {
	tokens, scanned := lexer.Scan(diag.NewFile("", text), m.settings.Dialect)
	kind := tokens[0].Kind
	return scanned.Diagnostics == nil && int(tokens[0].Span.End-tokens[0].Span.Start) == len(text) &&
		(kind == lexer.Ident || kind == lexer.IntConst && m.symbol.Kind == symtab.Label)
}

// isInUnreadableText reports whether the name stands in text that the parser skipped.
func (m mention) isInUnreadableText() (found bool) {
	source := m.result.File.Source
	ast.Inspect(m.result.File.Program, func(n ast.Node) bool {
		if bad, ok := n.(*ast.Bad); ok && !found {
			_, scanned := lexer.Scan(diag.NewFile("", source.Slice(bad.Span())), m.settings.Dialect)
			found = scanned.Tables.Names.Lookup(m.symbol.Name) != lexer.NoName
		}
		return true
	})
	return found
}

// bindings gives, for each identifier in order, the number of the first that
// has the same meaning. Renaming must leave this as it is.
func bindings(result *project.Result) (firsts []int) {
	const undeclared, predeclared = -1, -2
	seen := map[*symtab.Symbol]int{nil: undeclared}
	eachIdent(result.File, func(id *ast.Ident) {
		symbol := result.Info.SymbolOf(id)
		if _, known := seen[symbol]; !known && symbol.Is(symtab.Predeclared) {
			seen[symbol] = predeclared
		} else if !known {
			seen[symbol] = len(firsts)
		}
		firsts = append(firsts, seen[symbol])
	})
	return firsts
}
