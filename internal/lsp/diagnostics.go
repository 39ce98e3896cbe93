package lsp

import (
	"cmp"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/analysis"
	"pascalc/internal/files"
	"pascalc/internal/report"
	"pascalc/sema/project"
)

// mostPublished is how many errors, and how many warnings, an editor is sent.
const mostPublished = 5000

// publishStale checks the documents that have changed, and publishes the
// diagnostics of every file that they are made of.
func (s *server) publishStale() {
	if s.stale == nil && !s.closed {
		return
	}
	affected := maps.Clone(s.published)
	for _, d := range s.stale {
		if s.documents[d.key] != d {
			continue
		}
		affected[d.path] = true
		for path := range d.reads { // it may have stopped including an open file
			affected[path] = affected[path] || isIncludeFile(path)
		}
		if _, err := files.Guard(string(d.uri), func(string) (*document, error) { return s.analysed(d.key) }); err != nil {
			s.show(err.Error())
		} else {
			for _, name := range d.result.Includes {
				affected[files.FromReach(name)] = true
			}
		}
	}
	s.stale, s.closed = nil, false
	found := s.diagnosticsByPath(affected)
	for _, path := range slices.Sorted(maps.Keys(affected)) {
		if affected[path] {
			s.publish(path, found[path])
		}
	}
}

func (s *server) publish(path string, items []protocol.Diagnostic) {
	params := &protocol.PublishDiagnosticsParams{URI: uri.File(path), Diagnostics: append([]protocol.Diagnostic{}, items...)}
	wasShown := s.published[path]
	delete(s.published, path)
	if d := s.at(path); d != nil {
		params.URI, params.Version = d.uri, protocol.NewOptional(d.version)
	} else if items != nil {
		s.published[path] = true
	} else if !wasShown {
		return
	}
	s.send(notification(protocol.MethodTextDocumentPublishDiagnostics, params))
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

// diagnosticsByPath gathers the diagnostics of the affected files. It adds to
// those the files that are not open, but that an open one finds fault with.
func (s *server) diagnosticsByPath(affected map[string]bool) map[string][]protocol.Diagnostic {
	found, seen := map[string][]protocol.Diagnostic{}, analysis.Seen{}
	isOpen := func(unit *project.Result) bool { return s.at(files.FromReach(unit.Path)) != nil }
	for _, d := range s.sorted() {
		if d.result == nil || s.isFragment(d) {
			continue
		}
		for _, findings := range analysis.FindingsOf(d.result, isOpen) {
			if path := findings.Name; affected[path] || s.at(path) == nil && len(findings.List) > 0 {
				affected[path] = true
				for _, item := range report.Limit(seen.Fresh(findings), mostPublished) {
					found[path] = append(found[path], d.diagnostic(item))
				}
			}
		}
	}
	return found
}

// isFragment reports whether a document is an include file, which makes no sense on its own.
func (s *server) isFragment(d *document) bool {
	for _, other := range s.documents {
		if other.result != nil && slices.Contains(other.result.Includes, files.ToReach(d.path)) {
			return true
		}
	}
	return isIncludeFile(d.path)
}

func isIncludeFile(path string) bool { return strings.EqualFold(filepath.Ext(path), ".inc") }

func (d *document) diagnostic(found *diag.Diagnostic) protocol.Diagnostic {
	message := found.Message
	if found.Help != "" {
		message += "\nhelp: " + found.Help
	}
	item := protocol.Diagnostic{
		Range: d.rangeOf(found.Span), Severity: protocol.DiagnosticSeverityError, Code: protocol.String(found.Code),
		Source: protocol.NewOptional("pascalc"), Message: protocol.String(message),
	}
	if found.Severity == diag.Warning {
		item.Severity = protocol.DiagnosticSeverityWarning
	}
	switch found.Code {
	case diag.UnusedVariable, diag.UnusedConstant, diag.UnusedLabel, diag.UnusedRoutine, diag.UnreachableCode:
		item.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
	}
	for _, related := range found.Related {
		item.RelatedInformation = append(item.RelatedInformation,
			protocol.DiagnosticRelatedInformation{Location: d.location(related.Span), Message: related.Label})
	}
	return item
}

// codeActions offers the fixes of the diagnostics on the lines of a range.
func (s *server) codeActions(p *protocol.CodeActionParams) ([]protocol.CodeAction, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	actions := []protocol.CodeAction{}
	if s.isFragment(d) {
		return actions, nil
	}
	lines := d.buffer.LineSpan(int(p.Range.Start.Line) + 1).To(d.buffer.LineSpan(int(p.Range.End.Line) + 1))
	for _, found := range report.Limit(d.result.Diagnostics, mostPublished) {
		if _, span := d.result.File.Source.Locate(found.Span); found.Fix != nil && d.holds(found.Span) && span.Start <= lines.End && lines.Start <= span.End {
			actions = append(actions, protocol.CodeAction{
				Title: cmp.Or(found.Help, found.Message), Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(found.Fix.Safe),
				Diagnostics: []protocol.Diagnostic{d.diagnostic(found)}, Edit: d.workspaceEdit(found.Fix.Edits),
			})
		}
	}
	return actions, nil
}
