package lsp

import (
	"strings"

	"pascalc/internal/editor/assist"

	"go.lsp.dev/protocol"
)

func (s *server) hover(p *protocol.HoverParams) (*protocol.Hover, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil {
		return nil, err
	}
	about := m.assist().Describe(m.symbol)
	declaration, kind := strings.Join(about.Headings, "\n"), assist.KindOf(m.symbol)
	content := &protocol.MarkupContent{Kind: protocol.MarkupKindPlainText}
	if s.client.Document.Hover.Formats.isMarkdown() {
		content.Kind, declaration, about.Text = protocol.MarkupKindMarkdown, "```pascal\n"+declaration+"\n```", escapeMarkdown(about.Text)
	}
	if content.Value = declaration + "\n\n" + kind; about.Text != "" {
		content.Value = declaration + "\n\n" + about.Text + "\n\n" + kind
	}
	return &protocol.Hover{Contents: content, Range: new(s.encoding.rangeOf(m.buffer, m.span))}, nil
}

// escapeMarkdown keeps a comment as text, with its lines.
func escapeMarkdown(text string) string {
	var escaped strings.Builder
	for _, r := range text {
		if strings.ContainsRune("\\`*_[]<>#|~&=-+", r) {
			escaped.WriteByte('\\')
		} else if r == '\n' {
			escaped.WriteString("  ")
		}
		escaped.WriteRune(r)
	}
	return escaped.String()
}
