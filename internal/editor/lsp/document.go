package lsp

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
)

// document is an open buffer.
type document struct {
	key, uri   uri.URI // in normal form, and as the client spells it
	path       string  // absolute; a buffer without a file is given one
	version    int32
	buffer     *diag.File
	settings   config.Settings
	result     *project.Result // nil until the present text has been analysed
	reads      map[string]bool // the paths of the units and include files of the last result
	incomplete bool            // the last result lacked some such file
	host       *string         // the path of a file that includes it, or ""; nil until one has been sought
}

const byteOrderMark = "\ufeff"

func (d *document) hasMark() bool { return strings.HasPrefix(d.buffer.Text, byteOrderMark) }

// source returns the text to check. Blanks in place of a byte-order mark keep every offset as it is in the buffer.
func (d *document) source() *diag.File {
	if d.hasMark() {
		return diag.NewFile(d.path, strings.Repeat(" ", len(byteOrderMark))+d.buffer.Text[len(byteOrderMark):])
	}
	return d.buffer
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
	d := &document{key: key, uri: uri.URI(item.URI), version: item.Version, path: pathOf(key)}
	d.buffer, s.documents[key] = diag.NewFile(d.path, item.Text), d
	s.noteEdit(d)
	s.noteComingOrGoing(d)
	return nil, nil
}

// pathOf returns the path of a file. Any other buffer stands in the working folder, under its URI.
func pathOf(location uri.URI) string {
	if location.IsFile() {
		return filepath.Clean(location.FsPath())
	}
	path, _ := filepath.Abs(strings.NewReplacer("/", "-", `\`, "-", ":", "-").Replace(string(location)))
	return path
}

func (s *server) didChange(p *protocol.DidChangeTextDocumentParams) (none, error) {
	d, err := s.opened(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	for _, change := range p.ContentChanges {
		switch change := change.(type) {
		case *protocol.TextDocumentContentChangeWholeDocument:
			d.buffer = diag.NewFile(d.path, change.Text)
		case *protocol.TextDocumentContentChangePartial:
			span, text := s.encoding.span(d.buffer, change.Range), d.buffer.Text
			d.buffer = diag.NewFile(d.path, text[:span.Start]+change.Text+text[span.End:])
		}
	}
	d.version = p.TextDocument.Version
	s.noteEdit(d)
	return nil, nil
}

// didSave publishes the diagnostics again, which some clients wait for.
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
	delete(s.workspace.Unsaved, d.path) // its users go back to the file on disk
	s.edited, s.closed = append(s.edited, d.path), true
	s.noteComingOrGoing(d)
	s.send(notification(protocol.MethodTextDocumentPublishDiagnostics,
		&protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}}))
	return nil, nil
}

func (s *server) noteEdit(d *document) {
	s.workspace.Unsaved[d.path] = d.source().Text
	s.edited = append(s.edited, d.path)
	s.markStale(d)
}

// noteComingOrGoing deals with a buffer that is not on disk, and so changes what its folder holds.
func (s *server) noteComingOrGoing(d *document) {
	_, isListed := s.stamps[filepath.Dir(d.path)]
	if _, err := os.Stat(d.path); err != nil && isListed {
		s.forget()
	}
}

// takeEdits tells the workspace of the files that have changed, and marks the documents that are made of them.
// A document that lacks a file is marked too, since this may be that file.
func (s *server) takeEdits() {
	slices.Sort(s.edited)
	for _, path := range slices.Compact(s.edited) {
		if slices.ContainsFunc(s.sorted(), func(d *document) bool { return d.settings.Prelude == path }) {
			s.forget()
		} else if s.workspace.Changed(path) {
			for _, d := range s.documents {
				mayLackIt := d.incomplete && s.stamps[path].wasSought
				if d.reads[path] || mayLackIt {
					s.markStale(d)
				}
			}
		}
	}
	s.edited = nil
}

// markStale has a document checked again.
func (s *server) markStale(d *document) {
	if d.result = nil; !slices.Contains(s.stale, d) {
		s.stale = append(s.stale, d)
	}
}

// sorted returns the open documents, in an order that is the same on every run.
func (s *server) sorted() []*document {
	return slices.SortedFunc(maps.Values(s.documents), func(a, b *document) int { return strings.Compare(a.path, b.path) })
}

// at returns the open document of a path, or nil.
func (s *server) at(path string) *document {
	for _, d := range s.documents {
		if d.path == path {
			return d
		}
	}
	return nil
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
	} else if len(d.buffer.Text) > diag.MaxFileSize {
		return nil, diag.ErrTooLarge
	}
	d.settings = s.settingsOf(d.path)
	if d.result, err = s.workspace.Check(d.source(), d.settings); err != nil {
		return nil, err
	}
	d.reads, d.incomplete = pathsIn(d.result), false
	for _, r := range append(d.result.Units(), d.result) {
		d.incomplete = d.incomplete || r.Info.UnknownUnits != nil || r.File.Doubts.AnyName
	}
	return d, nil
}

// pathsIn returns the paths of all the files that a result is made of.
func pathsIn(result *project.Result) map[string]bool {
	paths := map[string]bool{}
	for _, r := range append(result.Units(), result) {
		for _, name := range append([]string{r.Path}, r.Includes...) {
			paths[files.FromReach(name)] = true
		}
	}
	return paths
}
