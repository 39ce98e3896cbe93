package lsp

import (
	"cmp"
	"slices"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/editor/assist"
)

// foldingRanges folds whole lines, which every client can do.
func (s *server) foldingRanges(p *protocol.FoldingRangeParams) ([]protocol.FoldingRange, error) {
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	ranges := []protocol.FoldingRange{}
	const whole, keepLast = 0, 1 // the line of an 'end' stays in sight, since an 'else' may follow it
	add := func(span diag.Span, kept int, kind protocol.FoldingRangeKind) {
		if span, ok := v.own(span); ok && v.buffer.Line(span.Start) < v.buffer.Line(span.End)-kept {
			ranges = append(ranges, protocol.FoldingRange{StartLine: uint32(v.buffer.Line(span.Start) - 1), EndLine: uint32(v.buffer.Line(span.End) - kept - 1), Kind: kind})
		}
	}
	ast.Inspect(v.File.Program, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.Routine, *ast.Section:
			add(n.Span(), whole, "")
		case *ast.Compound, *ast.Case, *ast.Repeat, *ast.RecordType, *ast.ObjectType, *ast.Asm:
			add(n.Span(), keepLast, "")
		}
		return true
	})
	_, scanned := v.settings.Scanning().Scan(v.File.Source)
	for comments := scanned.Comments; len(comments) > 0; {
		run := comments[0]
		for comments = comments[1:]; len(comments) > 0 && assist.AreNeighbours(v.File.Source, run, comments[0]); comments = comments[1:] {
			run.End = comments[0].End
		}
		add(run, whole, protocol.FoldingRangeKindComment)
	}
	for _, branch := range scanned.Inactive {
		add(branch, keepLast, protocol.FoldingRangeKindRegion)
	}

	// Of those that begin on one line, the longest counts.
	slices.SortStableFunc(ranges, func(a, b protocol.FoldingRange) int {
		return cmp.Or(cmp.Compare(a.StartLine, b.StartLine), cmp.Compare(b.EndLine, a.EndLine))
	})
	ranges = slices.CompactFunc(ranges, func(a, b protocol.FoldingRange) bool { return a.StartLine == b.StartLine })
	return ranges[:min(len(ranges), cmp.Or(s.client.Document.Folding.Limit, len(ranges)))], nil
}
