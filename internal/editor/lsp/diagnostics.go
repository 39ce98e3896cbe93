package lsp

import (
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/files"
	"pascalc/internal/tool/report"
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
	if _, err := files.Guard("a changed file", func(string) (none, error) { s.takeEdits(); return nil, nil }); err != nil {
		s.edited = nil
		s.forget() // checking it afresh says what is wrong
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

// diagnosticsByPath gathers the diagnostics of the affected files. It adds to
// those the files that are not open, but that an open one finds fault with.
func (s *server) diagnosticsByPath(affected map[string]bool) map[string][]protocol.Diagnostic {
	found, seen := map[string][]protocol.Diagnostic{}, analysis.Seen{}
	isOpen := func(unit *project.Result) bool { return s.at(files.FromReach(unit.Path)) != nil }
	for _, d := range s.sorted() {
		if d.result == nil || s.isFragment(d) {
			continue
		}
		for _, findings := range analysis.FindingsOf(d.result, d.result.UnitsExcept(isOpen)) {
			path := findings.Name
			isClosedAndFaulty := s.at(path) == nil && len(findings.List) > 0
			if affected[path] || isClosedAndFaulty {
				affected[path] = true
				list := seen.Fresh(findings)
				if path == d.path {
					list = assist.WhileTyping(d.result.File, list)
				}
				for _, item := range report.Limit(list, mostPublished) {
					found[path] = append(found[path], s.diagnostic(findings.Source, item))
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

func (s *server) diagnostic(source *diag.File, found *diag.Diagnostic) protocol.Diagnostic {
	item := protocol.Diagnostic{
		Range: s.location(siteOf(source, found.Span)).Range, Severity: protocol.DiagnosticSeverityError,
		Code: protocol.String(found.Code), Source: protocol.NewOptional("pascalc"),
	}
	if found.Severity == diag.Warning {
		item.Severity = protocol.DiagnosticSeverityWarning
	}
	understood := s.client.Document.Diagnostics
	if understood.Links {
		item.CodeDescription.Href = s.explanation(found.Code)
	}
	switch found.Code {
	case diag.UnusedVariable, diag.UnusedConstant, diag.UnusedLabel, diag.UnusedRoutine, diag.UnreachableCode:
		if slices.Contains(understood.Tags.Values, protocol.DiagnosticTagUnnecessary) {
			item.Tags = protocol.NewDiagnosticTags(protocol.DiagnosticTagUnnecessary)
		}
	}
	message := found.Message
	if found.Help != "" {
		message += "\nhelp: " + found.Help
	}
	for _, related := range found.Related {
		if understood.Related {
			item.RelatedInformation = append(item.RelatedInformation,
				protocol.DiagnosticRelatedInformation{Location: s.location(siteOf(source, related.Span)), Message: related.Label})
		} else {
			message += "\n" + source.Place(related.Span.Start).String() + ": " + related.Label
		}
	}
	item.Message = protocol.String(message)
	return item
}
