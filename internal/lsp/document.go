package lsp

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf16"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/config"
	"pascalc/internal/files"
	"pascalc/sema/project"
)

// document is an open buffer.
type document struct {
	key, uri   uri.URI // in normal form, and as the client spells it
	path       string  // absolute; for a buffer without a file, its URI
	version    int32
	buffer     *diag.File
	settings   config.Settings
	result     *project.Result // nil until the present text has been analysed
	reads      map[string]bool // the paths of the units and include files of the last result
	incomplete bool            // the last result lacked some such file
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
	if d.path = string(key); key.IsFile() {
		d.path = filepath.Clean(key.FsPath())
	}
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
	s.markStale(d) // its users go back to the file on disk
	s.closed = true
	s.send(notification(protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}}))
	return nil, nil
}

// markStale has a document checked again, and those that are made of it. A
// document that lacks a file is checked too, since this may be that file.
func (s *server) markStale(changed *document) {
	for _, d := range s.sorted() {
		if d != changed && !d.reads[changed.path] && !(d.incomplete && changed.reads == nil) {
			continue
		}
		if d.result = nil; !slices.Contains(s.stale, d) {
			s.stale = append(s.stale, d)
		}
	}
}

// sorted returns the open documents, in an order that is the same on every run.
func (s *server) sorted() []*document {
	return slices.SortedFunc(maps.Values(s.documents), func(a, b *document) int { return strings.Compare(a.path, b.path) })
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
	d.settings = s.settingsOf(location)
	if d.result, err = s.check(d, d.buffer.Text); err != nil {
		return nil, err
	}
	d.reads, d.incomplete = map[string]bool{}, false
	for _, r := range append(d.result.Units(), d.result) {
		for _, name := range append([]string{r.Path}, r.Includes...) {
			d.reads[files.FromReach(name)] = true
		}
		d.incomplete = d.incomplete || r.Info.UnknownUnits != nil || r.File.Doubts.AnyName
	}
	return d, nil
}

// check checks a text in place of a document's, against the other buffers.
func (s *server) check(d *document, text string) (*project.Result, error) {
	if len(text) > diag.MaxFileSize {
		return nil, diag.ErrTooLarge
	}
	w := analysis.Workspace{Name: func(path string) string { return path }, Unsaved: map[string]string{}}
	for _, other := range s.documents {
		w.Unsaved[other.path] = other.buffer.Text
	}
	// Blanks in place of a byte-order mark keep every offset as it is in the buffer.
	if rest, marked := strings.CutPrefix(text, "\ufeff"); marked {
		text = strings.Repeat(" ", len(text)-len(rest)) + rest
	}
	return w.Check(diag.NewFile(d.path, text), d.settings)
}

func position(file *diag.File, pos diag.Pos) protocol.Position {
	line, units := file.Line(pos), 0
	for _, r := range file.Text[file.LineSpan(line).Start:pos] {
		units += utf16.RuneLen(r)
	}
	return protocol.Position{Line: uint32(line - 1), Character: uint32(units)}
}

// pos returns the place of a position in the document's tree.
func (d *document) pos(p protocol.Position) diag.Pos { return d.result.File.Source.PosOf(d.offset(p)) }

// holds reports whether a span of the tree was written in the document itself.
func (d *document) holds(span diag.Span) bool {
	file, _ := d.result.File.Source.Locate(span)
	return file == d.result.File.Source.Origin()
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

func (d *document) rangeOf(span diag.Span) protocol.Range { return d.location(span).Range }

// location returns where a span of the tree was written, which may be another file.
func (d *document) location(span diag.Span) protocol.Location {
	file, located := d.result.File.Source.Locate(span)
	name := d.uri
	if file == d.result.File.Source.Origin() {
		file = d.buffer
	} else {
		name = uri.File(file.Name)
	}
	return protocol.Location{URI: name, Range: protocol.Range{Start: position(file, located.Start), End: position(file, located.End)}}
}

func (d *document) workspaceEdit(edits []diag.Edit) *protocol.WorkspaceEdit {
	var changes []protocol.TextEdit
	for _, edit := range edits {
		changes = append(changes, protocol.TextEdit{Range: d.rangeOf(edit.Span), NewText: edit.Text})
	}
	return &protocol.WorkspaceEdit{Changes: map[uri.URI][]protocol.TextEdit{d.uri: changes}}
}
