package lsp

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"pascalc/diag"
	"pascalc/internal/tool/mend"
	"pascalc/internal/tool/report"
)

const (
	fixAllKind = protocol.CodeActionKindSourceFixAll
	// applyCommand makes an edit, for a client whose code actions can only be commands.
	applyCommand = "pascalc.applyEdit"
)

// codeActions offers the fixes of the diagnostics on the lines of a range, and all that 'pascalc fix' would do.
func (s *server) codeActions(p *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	d, err := s.analysed(p.TextDocument.URI)
	if err != nil || s.isFragment(d) {
		return []protocol.CommandOrCodeAction{}, err
	}
	isWanted := func(kind protocol.CodeActionKind) bool {
		return len(p.Context.Only) == 0 || slices.ContainsFunc(p.Context.Only, func(only protocol.CodeActionKind) bool {
			return strings.HasPrefix(string(kind)+".", string(only)+".")
		})
	}
	var actions []protocol.CodeAction
	if isWanted(protocol.CodeActionKindQuickFix) {
		actions = s.quickFixes(d, p.Range)
	}
	// Mending takes several checks, which is too much for each move of the cursor.
	isIdle := len(p.Context.Only) == 0 && p.Context.TriggerKind == protocol.CodeActionTriggerKindAutomatic
	if isWanted(fixAllKind) && !isIdle && d.result.Diagnostics.SafeEdits() != nil {
		if edit := s.fixAll(d); edit != nil {
			actions = append(actions, protocol.CodeAction{Title: "mend every mistake that has one safe repair", Kind: new(fixAllKind), Edit: edit})
		}
	}
	offered := []protocol.CommandOrCodeAction{}
	for _, action := range actions {
		if s.client.Document.CodeAction.Literals != nil {
			offered = append(offered, &action)
		} else if edit, err := protocol.Marshal(action.Edit); err == nil {
			offered = append(offered, &protocol.Command{Title: action.Title, Command: applyCommand, Arguments: []protocol.LSPAny{edit}})
		}
	}
	return offered, nil
}

func (s *server) quickFixes(d *document, r protocol.Range) (actions []protocol.CodeAction) {
	source := d.result.File.Source
	lines := d.buffer.LineSpan(int(r.Start.Line) + 1).To(d.buffer.LineSpan(int(r.End.Line) + 1))
	for _, found := range report.Limit(d.result.Diagnostics, mostPublished) {
		at := siteOf(source, found.Span)
		isOnLines := at.file.Name == d.path && at.Start <= lines.End && at.End >= lines.Start
		if found.Fix == nil || !isOnLines {
			continue
		}
		var sites []site
		for _, edit := range found.Fix.Edits {
			sites = append(sites, siteOf(source, edit.Span))
		}
		action := protocol.CodeAction{
			Title: cmp.Or(found.Help, found.Message), Kind: new(protocol.CodeActionKindQuickFix), Diagnostics: []protocol.Diagnostic{s.diagnostic(source, found)},
			Edit: s.workspaceEdit(sites, func(i int) string { return found.Fix.Edits[i].Text }),
		}
		if s.client.Document.CodeAction.Preferred {
			action.IsPreferred = new(found.Fix.Safe)
		}
		actions = append(actions, action)
	}
	return actions
}

// fixAll returns one edit that runs from the first mended place to the last, or nil.
func (s *server) fixAll(d *document) *protocol.WorkspaceEdit {
	source := d.source()
	mended, err := mend.Among(s.workspace.Unsaved, source, d.settings)
	if err != nil || mended.Saved == source.Text {
		return nil
	}
	// An edit may begin or end neither inside a character nor between CR and LF.
	divides := func(text string, i int) bool {
		if i == 0 || i == len(text) {
			return true
		}
		return utf8.RuneStart(text[i]) && text[i] != '\n'
	}
	old, text := source.Text, mended.Saved
	head, tail := 0, 0
	for head < min(len(old), len(text)) && old[head] == text[head] {
		head++
	}
	for !divides(old, head) {
		head--
	}
	for head+tail < min(len(old), len(text)) && old[len(old)-1-tail] == text[len(text)-1-tail] {
		tail++
	}
	for !divides(old, len(old)-tail) {
		tail--
	}
	changed := site{source, diag.Span{Start: diag.Pos(head), End: diag.Pos(len(old) - tail)}}
	return s.workspaceEdit([]site{changed}, func(int) string { return text[head : len(text)-tail] })
}

func (s *server) executeCommand(p *protocol.ExecuteCommandParams) (none, error) {
	if p.Command != applyCommand || len(p.Arguments) != 1 {
		return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "the only command is %s, with one edit", applyCommand)
	}
	s.request(protocol.MethodWorkspaceApplyEdit, slices.Concat([]byte(`{"edit":`), p.Arguments[0], []byte("}")))
	return nil, nil
}
