package lsp

import (
	"slices"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
)

// document is an open buffer.
type document struct {
	key, uri uri.URI // in normal form, and as the client spells it
	version  int32
	buffer   *diag.File
	settings config.Settings
	result   *analysis.Result // nil until the present text has been analysed
}

// openParams keeps the URI as the client spells it. The protocol's own type
// would respell it, and some clients compare URIs as text.
type openParams struct {
	TextDocument struct {
		URI     string `json:"uri"`
		Version int32  `json:"version"`
		Text    string `json:"text"`
	} `json:"textDocument"`
}

func (s *server) didOpen(p *openParams) (none, error) {
	item := p.TextDocument
	key, err := uri.Parse(item.URI)
	if err != nil {
		return nil, err
	}
	d := &document{key: key, uri: uri.URI(item.URI), version: item.Version, buffer: diag.NewFile("", item.Text)}
	s.documents[key] = d
	s.markStale(d)
	return nil, nil
}

func (s *server) didChange(p *protocol.DidChangeTextDocumentParams) (none, error) {
	d, err := s.opened(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	for _, change := range p.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			d.buffer = diag.NewFile("", change.Text)
		case *protocol.TextDocumentContentChangePartial:
			span, text := d.span(change.Range), d.buffer.Text
			d.buffer = diag.NewFile("", text[:span.Start]+change.Text+text[span.End:])
		}
	}
	d.version = p.TextDocument.Version
	s.markStale(d)
	return nil, nil
}

// didSave checks the document again, since pascalc.json may have changed.
func (s *server) didSave(p *protocol.DidSaveTextDocumentParams) (none, error) {
	d, err := s.opened(p.TextDocument.URI)
	if err == nil {
		s.markStale(d)
	}
	return nil, err
}

func (s *server) didClose(p *protocol.DidCloseTextDocumentParams) (none, error) {
	d, err := s.opened(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	delete(s.documents, d.key)
	s.send(notification(protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}}))
	return nil, nil
}

func (s *server) markStale(d *document) {
	if d.result = nil; !slices.Contains(s.stale, d) {
		s.stale = append(s.stale, d)
	}
}

func (s *server) opened(location uri.URI) (*document, error) {
	if d := s.documents[location]; d != nil {
		return d, nil
	}
	return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "%s is not open", location)
}

// analysed returns an open document with its result.
func (s *server) analysed(location uri.URI) (*document, error) {
	d, err := s.opened(location)
	if err != nil || d.result != nil {
		return d, err
	}
	if len(d.buffer.Text) > diag.MaxFileSize {
		return nil, diag.ErrTooLarge
	}
	d.settings = s.settingsOf(location)
	d.result = analysis.Run(sourceOf(d.buffer.Text), d.settings, analysis.Flow)
	return d, nil
}

// sourceOf blanks out a byte-order mark, which keeps every offset as it is in the buffer.
func sourceOf(text string) *diag.File {
	if rest, marked := strings.CutPrefix(text, "\ufeff"); marked {
		text = strings.Repeat(" ", len(text)-len(rest)) + rest
	}
	return diag.NewFile("", text)
}

func (s *server) settingsOf(location uri.URI) config.Settings {
	path := "untitled"
	if location.IsFile() {
		path = location.FsPath()
	}
	finder, _ := config.NewFinder(s.flags) // the command has checked the flags
	settings, err := finder.For(path)
	if err != nil {
		s.show(err.Error())
	}
	return settings
}

// offset returns the place of a position, whose column counts UTF-16 units.
func (d *document) offset(p protocol.Position) diag.Pos {
	line, units := d.buffer.LineSpan(int(p.Line)+1), uint32(0)
	for i, r := range d.buffer.Slice(line) {
		if units >= p.Character {
			return line.Start + diag.Pos(i)
		}
		units += uint32(utf16.RuneLen(r))
	}
	return line.End
}

func (d *document) span(r protocol.Range) diag.Span {
	start, end := d.offset(r.Start), d.offset(r.End)
	return diag.Span{Start: min(start, end), End: max(start, end)}
}

func (d *document) position(pos diag.Pos) protocol.Position {
	line, units := d.buffer.Line(pos), 0
	for _, r := range d.buffer.Text[d.buffer.LineSpan(line).Start:pos] {
		units += utf16.RuneLen(r)
	}
	return protocol.Position{Line: uint32(line - 1), Character: uint32(units)}
}

func (d *document) rangeOf(span diag.Span) protocol.Range {
	return protocol.Range{Start: d.position(span.Start), End: d.position(span.End)}
}

func (d *document) location(span diag.Span) protocol.Location {
	return protocol.Location{URI: d.uri, Range: d.rangeOf(span)}
}

func (d *document) workspaceEdit(edits []diag.Edit) *protocol.WorkspaceEdit {
	var changes []protocol.TextEdit
	for _, edit := range edits {
		changes = append(changes, protocol.TextEdit{Range: d.rangeOf(edit.Span), NewText: edit.Text})
	}
	return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: changes}}
}
