package lsp

import (
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/format"
	"pascalc/internal/files"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

func (s *server) completion(p *protocol.CompletionParams) ([]protocol.CompletionItem, error) {
	items := []protocol.CompletionItem{}
	c, err := s.cursorAt(p.TextDocumentPositionParams)
	// The trigger may be the second dot of '..'.
	isFalseTrigger := p.Context.TriggerKind == protocol.CompletionTriggerKindTriggerCharacter && lastKind(c.before) != lexer.Dot
	if !c.inCode || isFalseTrigger {
		return items, err
	}
	if used, ok := c.usedUnits(); ok {
		for _, name := range s.workspace.Project(c.settings).UnitNames(files.ToReach(c.path)) {
			if key := strings.ToLower(name); !used[key] {
				used[key], items = true, append(items, protocol.CompletionItem{Label: name, Kind: protocol.CompletionItemKindModule})
			}
		}
		return items, nil
	}

	symbols, isMember := c.candidates(c.before)
	seen := map[string]bool{"": true}
	for _, symbol := range symbols {
		key := c.key(symbol.Name)
		if !seen[key] && symbol.Kind != symtab.Label && symbol.Kind != symtab.Unknown {
			seen[key], items = true, append(items, s.itemFor(c.view, symbol))
		}
	}
	if isMember {
		return items, nil
	}
	for _, word := range c.keywords() {
		if !seen[strings.ToLower(word)] {
			items = append(items, protocol.CompletionItem{Label: c.inCase(word), Kind: protocol.CompletionItemKindKeyword})
		}
	}
	if s.client.Document.Completion.Item.Snippets && c.beginsStatement() {
		items = append(items, c.snippets()...)
	}
	return items, nil
}

func (s *server) itemFor(v view, symbol *symtab.Symbol) protocol.CompletionItem {
	item := protocol.CompletionItem{Label: symbol.Name, Kind: protocol.CompletionItemKindVariable, Detail: protocol.NewOptional(symbol.String())}
	if entry, ok := v.lookUp(symbol); ok {
		item.Detail, item.Documentation = protocol.NewOptional(entry.headings[0]), protocol.String(entry.text)
	}
	switch kinds := s.client.Document.Completion.Kinds; symbol.Kind {
	case symtab.Constant:
		item.Kind = kinds.choose(protocol.CompletionItemKindConstant, protocol.CompletionItemKindValue)
	case symtab.TypeName:
		item.Kind = kinds.choose(protocol.CompletionItemKindStruct, protocol.CompletionItemKindClass)
	case symtab.Field:
		item.Kind = protocol.CompletionItemKindField
	case symtab.Procedure, symtab.Function:
		if item.Kind = protocol.CompletionItemKindFunction; symbol.Member != nil {
			item.Kind = protocol.CompletionItemKindMethod
		}
	case symtab.Unit:
		item.Kind = protocol.CompletionItemKindModule
	case symtab.Label, symtab.Unknown, symtab.Variable, symtab.Parameter, symtab.Bound, symtab.Result:
	}
	return item
}

// usedUnits reports whether the cursor is in a 'uses', and which units that has so far.
func (c cursor) usedUnits() (used map[string]bool, ok bool) {
	used = map[string]bool{}
	for tokens := c.before; c.rules.Has(feature.Units); tokens = tokens[:len(tokens)-1] {
		switch kind := lastKind(tokens); {
		case c.endsWithWord(tokens, "uses"):
			return used, lastKind(c.before) == lexer.Comma || len(tokens) == len(c.before)
		case kind == lexer.Ident:
			used[strings.ToLower(c.text.Slice(tokens[len(tokens)-1].Span))] = true
		case kind == lexer.Comma, kind == lexer.Dot, kind == lexer.In, kind == lexer.StringConst:
		default:
			return nil, false
		}
	}
	return nil, false
}

// keywords returns the words that the language has a use for.
func (c cursor) keywords() []string {
	rules := c.File.Rules()
	words := slices.DeleteFunc(rules.ReservedWords(), func(word string) bool {
		kind, isToken := rules.Token(word)
		return isToken && !rules.Uses(kind)
	})
	for _, word := range language.Words {
		if word.Is(language.Everyday) && c.rules.Has(word.Feature) {
			words = append(words, word.Text)
		}
	}
	return words
}

// inCase returns a keyword as 'pascalc fmt' would write it.
func (c cursor) inCase(word string) string {
	if c.settings.Style.Keywords == format.Upper && c.rules.IgnoresCase() {
		return strings.ToUpper(word)
	}
	return word
}

// beginsStatement reports whether a statement can begin at the cursor.
func (c cursor) beginsStatement() bool {
	switch lastKind(c.before) {
	case lexer.Begin, lexer.Then, lexer.Else, lexer.Do, lexer.Repeat:
		return true
	case lexer.Semicolon, lexer.Colon:
		inBody := false
		ast.Inspect(c.File.Program, func(n ast.Node) bool {
			if _, isBody := n.(*ast.Compound); isBody && n.Span().Start < c.pos && c.pos <= n.Span().End {
				inBody = true
			}
			return !inBody
		})
		return inBody
	}
	return false
}

// snippets returns the outlines of the statements that the language has, in its own spelling.
func (c cursor) snippets() (items []protocol.CompletionItem) {
	const block = " \n begin \n\t $0 \n end"
	for _, row := range []struct {
		needs       []feature.Feature
		label, text string
	}{
		{nil, "begin end", "begin \n\t $0 \n end"},
		{[]feature.Feature{feature.IfStatements, feature.IfWithoutElse}, "if then", "if ${1:condition} then" + block},
		{[]feature.Feature{feature.IfStatements, feature.ElseParts}, "if then else", "if ${1:condition} then \n begin \n\t $2 \n end \n else" + block},
		{[]feature.Feature{feature.WhileLoops}, "while do", "while ${1:condition} do" + block},
		{[]feature.Feature{feature.ForLoops}, "for to do", "for ${1:i} := ${2:1} to ${3:n} do" + block},
		{[]feature.Feature{feature.ForLoops}, "for downto do", "for ${1:i} := ${2:n} downto ${3:1} do" + block},
		{[]feature.Feature{feature.RepeatLoops}, "repeat until", "repeat \n\t $0 \n until ${1:condition}"},
		{[]feature.Feature{feature.CaseStatements}, "case of", "case ${1:selector} of \n\t ${2:value}: $0 \n end"},
		{[]feature.Feature{feature.WithStatements}, "with do", "with ${1:variable} do" + block},
	} {
		if !slices.ContainsFunc(row.needs, func(f feature.Feature) bool { return !c.rules.Has(f) }) {
			items = append(items, protocol.CompletionItem{
				Label: c.spell(row.label), Kind: protocol.CompletionItemKindSnippet,
				InsertText: protocol.NewOptional(c.spell(row.text)), InsertTextFormat: protocol.InsertTextFormatSnippet,
			})
		}
	}
	return items
}

// spell puts the keywords and symbols of a snippet, which stand between spaces, into the language's spelling.
func (c cursor) spell(snippet string) string {
	pascal, words := lexer.Common.Language().With(nil), strings.Split(snippet, " ")
	for i, word := range words {
		if kind, ok := pascal.Token(word); ok {
			words[i] = strings.NewReplacer(`\`, `\\`, "$", `\$`).Replace(c.inCase(c.rules.Spelling(kind)))
		}
	}
	return strings.NewReplacer(" \n\t ", "\n\t", " \n ", "\n").Replace(strings.Join(words, " "))
}
