package lsp

import (
	"cmp"

	"go.lsp.dev/protocol"

	"pascalc/diag"
	"pascalc/internal/files"
	"pascalc/internal/report"
)

// mostPublished is how many errors, and how many warnings, an editor is sent.
const mostPublished = 5000

func (s *server) publishStale() {
	for _, d := range s.stale {
		params, err := files.Guard(string(d.uri), func(string) (*protocol.PublishDiagnosticsParams, error) { return s.diagnostics(d) })
		if err != nil {
			s.show(err.Error())
			params = &protocol.PublishDiagnosticsParams{URI: d.uri, Diagnostics: []protocol.Diagnostic{}}
		}
		s.send(notification(protocol.MethodTextDocumentPublishDiagnostics, params))
	}
	s.stale = nil
}

func (s *server) diagnostics(d *document) (*protocol.PublishDiagnosticsParams, error) {
	if _, err := s.analysed(d.key); err != nil {
		return nil, err
	}
	params := &protocol.PublishDiagnosticsParams{URI: d.uri, Version: protocol.NewOptional(d.version), Diagnostics: []protocol.Diagnostic{}}
	for _, found := range report.Limit(d.result.Diagnostics, mostPublished) {
		params.Diagnostics = append(params.Diagnostics, d.diagnostic(found))
	}
	return params, nil
}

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
	lines := d.buffer.LineSpan(int(p.Range.Start.Line) + 1).To(d.buffer.LineSpan(int(p.Range.End.Line) + 1))
	for _, found := range report.Limit(d.result.Diagnostics, mostPublished) {
		if found.Fix != nil && found.Span.Start <= lines.End && lines.Start <= found.Span.End {
			actions = append(actions, protocol.CodeAction{
				Title: cmp.Or(found.Help, found.Message), Kind: new(protocol.CodeActionKindQuickFix), IsPreferred: new(found.Fix.Safe),
				Diagnostics: []protocol.Diagnostic{d.diagnostic(found)}, Edit: d.workspaceEdit(found.Fix.Edits),
			})
		}
	}
	return actions, nil
}
