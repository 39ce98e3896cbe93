package lsp

import (
	"unicode/utf16"
	"unicode/utf8"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
)

// encoding is what the client's columns count.
type encoding protocol.PositionEncodingKind

// width returns how many columns a text takes.
func (e encoding) width(text string) (columns uint32) {
	switch protocol.PositionEncodingKind(e) {
	case protocol.PositionEncodingKindUTF8:
		return uint32(len(text))
	case protocol.PositionEncodingKindUTF32:
		return uint32(utf8.RuneCountInString(text))
	}
	for _, r := range text {
		columns += uint32(utf16.RuneLen(r))
	}
	return columns
}

func (e encoding) position(file *diag.File, pos diag.Pos) protocol.Position {
	line := file.Line(pos)
	return protocol.Position{Line: uint32(line - 1), Character: e.width(file.Text[file.LineSpan(line).Start:pos])}
}

func (e encoding) rangeOf(file *diag.File, span diag.Span) protocol.Range {
	return protocol.Range{Start: e.position(file, span.Start), End: e.position(file, span.End)}
}

// offset is the inverse of position. A column past the end of its line means the end.
func (e encoding) offset(file *diag.File, p protocol.Position) diag.Pos {
	line, columns := file.LineSpan(int(p.Line)+1), uint32(0)
	for i, r := range file.Slice(line) {
		if columns >= p.Character {
			return line.Start + diag.Pos(i)
		}
		columns += e.width(string(r))
	}
	return line.End
}

func (e encoding) span(file *diag.File, r protocol.Range) diag.Span {
	start, end := e.offset(file, r.Start), e.offset(file, r.End)
	return diag.Span{Start: min(start, end), End: max(start, end)}
}

// site is a span in the file where it was written. The file's name is its absolute path.
type site struct {
	file *diag.File
	diag.Span
}

// siteOf returns where a span of a tree was written, which may be an include file or another unit.
func siteOf(source *diag.File, span diag.Span) site {
	file, located := source.Locate(span)
	return site{file, located}
}

// siteKey is equal for the same place in the results of different checks.
type siteKey struct {
	path  string
	start diag.Pos
}

func (at site) key() siteKey { return siteKey{at.file.Name, at.Start} }

// location puts a site in the client's terms.
func (s *server) location(at site) protocol.Location {
	d := s.at(at.file.Name)
	if d == nil {
		return protocol.Location{URI: uri.File(at.file.Name), Range: s.encoding.rangeOf(at.file, at.Span)}
	} else if d.hasMark() && len(d.buffer.Text) == len(at.file.Text) {
		at.file = d.buffer
	}
	return protocol.Location{URI: d.uri, Range: s.encoding.rangeOf(at.file, at.Span)}
}

// workspaceEdit returns the edit that puts a text at each site.
func (s *server) workspaceEdit(sites []site, text func(i int) string) *protocol.WorkspaceEdit {
	changes := map[uri.URI][]protocol.TextEdit{}
	for i, at := range sites {
		location := s.location(at)
		changes[location.URI] = append(changes[location.URI], protocol.TextEdit{Range: location.Range, NewText: text(i)})
	}
	return &protocol.WorkspaceEdit{Changes: changes}
}
