package lsp

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/diag"
	"pascalc/format"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/analysis"
)

// formatting follows pascalc.json and not the editor's options, so that it agrees with 'pascalc fmt'.
func (s *server) formatting(p *protocol.DocumentFormattingParams) ([]protocol.TextEdit, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	return s.layOut(d, d.buffer.Span()), nil
}

// rangeFormatting lays out the whole lines of a range, as they would be if all the file were.
func (s *server) rangeFormatting(p *protocol.DocumentRangeFormattingParams) ([]protocol.TextEdit, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	first, last := int(p.Range.Start.Line)+1, int(p.Range.End.Line)+1
	if p.Range.End.Character == 0 && last > first { // The selection ends before that line.
		last--
	}
	return s.layOut(d, d.buffer.LineSpan(first).To(d.buffer.LineSpan(last))), nil
}

// layOut returns the edits that end inside some lines. If there can be none, it tells the user why.
// An editor would show a refusal of the request as a fault.
func (s *server) layOut(d *document, lines diag.Span) []protocol.TextEdit {
	changes := []protocol.TextEdit{}
	edits, _, err := s.workspace.Format(d.source(), d.settings)
	if err != nil {
		s.send(notification(protocol.MethodWindowShowMessage, &protocol.ShowMessageParams{Type: protocol.MessageTypeWarning, Message: whyNotLaidOut(d, err)}))
	}
	for _, edit := range edits {
		if d.hasMark() {
			edit.Span.Start = max(edit.Span.Start, diag.Pos(len(byteOrderMark)))
		}
		if lines.Contains(edit.Span.End) {
			changes = append(changes, protocol.TextEdit{Range: s.encoding.rangeOf(d.buffer, edit.Span), NewText: edit.Text})
		}
	}
	return changes
}

func whyNotLaidOut(d *document, err error) string {
	syntax, isSyntax := errors.AsType[*format.SyntaxError](err)
	if !isSyntax {
		return "pascalc: " + err.Error()
	}
	first := analysis.Errors(syntax.Diagnostics)[0]
	place := d.result.File.Source.Place(first.Span.Start)
	where := fmt.Sprintf("line %d", place.Line)
	if place.File != "" {
		where += " of " + filepath.Base(place.File)
	}
	return fmt.Sprintf("pascalc cannot lay out this file until %s is mended: %s.", where, first.Message)
}

// indentTriggers are the characters after which a line's first word is sure.
var indentTriggers = []string{"\n", ";", ".", " "}

// indentOnType indents the line that is being typed. After a line break it also indents the line that has ended.
func (s *server) indentOnType(p *protocol.DocumentOnTypeFormattingParams) ([]protocol.TextEdit, error) {
	changes := []protocol.TextEdit{}
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil || s.isFragment(d) {
		return changes, err
	}
	text, line := d.source(), int(p.Position.Line)+1
	typed := text.Slice(diag.Span{Start: text.LineSpan(line).Start, End: s.encoding.offset(d.buffer, p.Position)})
	first := line
	if p.Ch == "\n" {
		first = line - 1
	} else if p.Ch != ";" && len(strings.Fields(typed)) != 1 { // A space or a '.' counts only after the first word.
		return changes, nil
	}
	step := "\t"
	if p.Options.InsertSpaces {
		step = strings.Repeat(" ", int(min(p.Options.TabSize, 8)))
	}
	const mostComments = 20 // The text is scanned for each.
	first = max(assist.FirstOfComments(text, d.settings.Scanning(), first), first-mostComments)
	for n := max(first, 2); n <= line; n++ { // The first line has nothing above it to go by.
		span := text.LineSpan(n)
		old := strings.TrimSuffix(text.Slice(span), strings.TrimLeft(text.Slice(span), " \t"))
		indentation, ok := assist.Indentation(text, d.settings.Scanning(), n, cmp.Or(d.settings.Style.Indent, step))
		if isLeftEmpty := n < line && old == text.Slice(span); isLeftEmpty {
			indentation = ""
		}
		if !ok || indentation == old {
			continue
		}
		at := protocol.Range{Start: protocol.Position{Line: uint32(n - 1)}, End: protocol.Position{Line: uint32(n - 1), Character: uint32(len(old))}}
		changes = append(changes, protocol.TextEdit{Range: at, NewText: indentation})
		text = diag.NewFile(text.Name, text.Before(span.Start)+indentation+text.After(span.Start)[len(old):])
	}
	return changes, nil
}
