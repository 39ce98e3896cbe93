package lsp

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/files"
	"pascalc/lexer"
	"pascalc/sema/project"
	"pascalc/symtab"
)

// renamable returns the name under the cursor, unless it is of a kind that cannot be renamed.
func (s *server) renamable(p protocol.TextDocumentPositionParams) (mention, error) {
	m, err := s.mentionAt(p)
	switch {
	case err != nil:
	case m.symbol == nil || m.symbol.Kind == symtab.Unknown:
		err = refusal("there is no declared name here")
	case m.symbol.Kind == symtab.Unit:
		err = refusal("a unit has the name of its file, so rename the file and its heading by hand")
	case !assist.IsWritten(m.symbol):
		err = refusal("a predeclared name cannot be renamed")
	case m.symbol.Member != nil && m.symbol.Member.Virtual:
		err = refusal("%s is virtual, so the methods that share its name would have to change with it", diag.Quote(m.symbol.Name))
	}
	return m, err
}

func (s *server) prepareRename(p *protocol.PrepareRenameParams) (*protocol.PrepareRenamePlaceholder, error) {
	m, err := s.renamable(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	}
	return &protocol.PrepareRenamePlaceholder{Range: s.encoding.rangeOf(m.buffer, m.span), Placeholder: m.buffer.Slice(m.span)}, nil
}

// rename tries the new name out, and refuses it if any name would then mean something else.
func (s *server) rename(p *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	m, err := s.renamable(p.TextDocumentPositionParams)
	if err != nil {
		return nil, err
	} else if !m.isName(p.NewName) {
		return nil, refusal("%s cannot be a name", diag.Quote(p.NewName))
	}
	results, isComplete := s.audience(m, p.NewName)
	if !isComplete {
		return nil, refusal("%s, which are too many to search", tooManyFiles)
	}
	for _, r := range results {
		if at, why := m.unseenIn(r, s.settingsOf(files.FromReach(r.Path)).Scanning()); why != "" {
			return nil, refusal("%s occurs in %s, line %d, %s", diag.Quote(m.symbol.Name), filepath.Base(at.file.Name), at.file.Line(at.Start), why)
		}
	}
	sites := m.sitesIn(results)
	slices.SortFunc(sites, func(a, b site) int {
		return cmp.Or(cmp.Compare(a.file.Name, b.file.Name), cmp.Compare(a.Start, b.Start))
	})
	if i := slices.IndexFunc(sites, s.hasUncertainColumn); i >= 0 {
		at := sites[i]
		return nil, refusal("line %d of %s is in a code page that the editor may read in another way; open that file, and rename again",
			at.file.Line(at.Start), filepath.Base(at.file.Name))
	}
	if err := s.tryRename(results, sites, p.NewName); err != nil {
		return nil, err
	}
	return s.workspaceEdit(sites, func(int) string { return p.NewName }), nil
}

// hasUncertainColumn reports whether a site lies in a closed file, after bytes that are not
// Unicode. The editor will guess their code page, and may count two of them as one column.
func (s *server) hasUncertainColumn(at site) bool {
	before := at.file.Slice(diag.Span{Start: at.file.LineSpan(at.file.Line(at.Start)).Start, End: at.Start})
	isASCII := utf8.RuneCountInString(before) == len(before)
	if isASCII || s.at(at.file.Name) != nil {
		return false
	}
	saved, err := at.file.Rewrite(nil)
	isUnicode := utf8.ValidString(saved) || strings.Contains(saved, "\x00") // UTF-16 is full of zero bytes.
	return err != nil || !isUnicode
}

func (m mention) isName(text string) bool {
	tokens, scanned := m.settings.Scanning().Scan(diag.NewFile("", text))
	first := tokens[0]
	if scanned.Diagnostics != nil || int(first.Span.End-first.Span.Start) != len(text) {
		return false
	}
	isLabelNumber := first.Kind == lexer.IntConst && m.symbol.Kind == symtab.Label
	return first.Kind == lexer.Ident || isLabelNumber
}

// unseenIn finds a place in a file that has the symbol's name, but whose meaning is not known.
func (m mention) unseenIn(r *project.Result, scanning lexer.Config) (at site, why string) {
	source, reach := r.File.Source, r.File.Source.Span()
	// A parameter is not confined to its routine, since it may be in an earlier heading too.
	scope := m.symbol.Scope
	isLocal := scope != nil && scope.Routine != nil && m.symbol.Kind != symtab.Parameter
	if isLocal && r == m.Result && !m.isShared() {
		reach = scope.Routine.Span()
	}
	tokens, scanned := scanning.Scan(source)
	for _, branch := range scanned.Inactive {
		if i := indexOfWord(source.Slice(branch), m.symbol.Name); i >= 0 && reach.Contains(branch.Start) {
			return siteOf(source, diag.At(branch.Start+diag.Pos(i))), "in text that a conditional directive leaves out; rename it by hand"
		}
	}
	bound := map[diag.Pos]bool{}
	assist.EachIdent(r.File, func(id *ast.Ident) { bound[id.Start] = r.Info.SymbolOf(id) != nil })
	name := scanned.Tables.Names.Lookup(m.symbol.Name)
	for _, t := range tokens {
		isUnbound := t.Kind == lexer.Ident && t.Name() == name && !bound[t.Span.Start]
		if isUnbound && reach.Contains(t.Span.Start) && r.File.Doubts.Touch(t.Span) {
			return siteOf(source, t.Span), "where the syntax is too broken to read, or is not supported; mend that first"
		}
	}
	return site{}, ""
}

// indexOfWord returns where a text has a word, in any case, or -1.
func indexOfWord(text, word string) int {
	start := 0
	for i, r := range text + " " {
		if r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) {
			continue
		} else if strings.EqualFold(text[start:i], word) {
			return start
		}
		start = i + len(string(r))
	}
	return -1
}

// tryRename checks the files again with the new name at the sites, which are in order.
func (s *server) tryRename(results []*project.Result, sites []site, name string) error {
	trial := s.newWorkspace()
	trial.Passes, trial.OnlySuggest = project.ThroughTypes, true
	for len(sites) > 0 {
		var edits []diag.Edit
		file, _ := s.load(sites[0].file.Name)
		if file == nil {
			return refusal("%s cannot be read", sites[0].file.Name)
		}
		for ; len(sites) > 0 && sites[0].file.Name == file.Name; sites = sites[1:] {
			edits = append(edits, diag.Edit{Span: sites[0].Span, Text: name})
		}
		text, err := diag.NewFile(file.Name, file.Text).Rewrite(edits)
		if err != nil {
			return err
		}
		trial.Unsaved[file.Name] = text
	}
	for _, before := range results {
		path, source := files.FromReach(before.Path), before.File.Source.Origin()
		if text, isChanged := trial.Unsaved[path]; isChanged {
			source = diag.NewFile(path, text)
		}
		after, err := trial.Check(source, s.settingsOf(path))
		if err != nil {
			return err
		}
		if after.Diagnostics.Count(diag.Error) > before.Diagnostics.Count(diag.Error) || !slices.Equal(bindings(before), bindings(after)) {
			return refusal("%s would clash with, hide or be hidden by another name in %s", diag.Quote(name), filepath.Base(path))
		}
	}
	return nil
}

// bindings gives, for each identifier in order, the number of the first that
// has the same meaning. Renaming must leave this as it is.
func bindings(result *project.Result) (firsts []int) {
	const undeclared, predeclared = -1, -2
	seen := map[*symtab.Symbol]int{nil: undeclared}
	assist.EachIdent(result.File, func(id *ast.Ident) {
		symbol := result.Info.SymbolOf(id)
		if _, known := seen[symbol]; !known && symbol.Is(symtab.Predeclared) {
			seen[symbol] = predeclared
		} else if !known {
			seen[symbol] = len(firsts)
		}
		firsts = append(firsts, seen[symbol])
	})
	return firsts
}
