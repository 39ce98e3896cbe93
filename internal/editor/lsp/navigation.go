package lsp

import (
	"slices"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
	"pascalc/symtab"
)

// mention is a name under the cursor. Its symbol is nil if there is none.
type mention struct {
	view
	span   diag.Span // in the document
	symbol *symtab.Symbol
}

func (s *server) mentionAt(p protocol.TextDocumentPositionParams) (m mention, err error) {
	if m.view, err = s.view(p.TextDocument.URI); err != nil {
		return m, err
	}
	m.symbol, m.span = m.assist().NameAt(s.encoding.offset(m.buffer, p.Position))
	return m, nil
}

// declaration returns where the symbol is declared.
func (m mention) declaration() site { return siteOf(m.File.Source, m.symbol.Decl) }

// identsIn returns the identifiers of a checked file that name the symbol. Each file
// has its own copy of another's symbol, so the place of the declaration tells.
func (m mention) identsIn(r *project.Result) (ids []*ast.Ident) {
	declared := m.declaration().key()
	isCopy := func(other *symtab.Symbol) bool {
		if other == nil || !assist.IsWritten(m.symbol) || !assist.IsWritten(other) {
			return false
		}
		return other.Name == m.symbol.Name && siteOf(r.File.Source, other.Decl).key() == declared
	}
	assist.EachIdent(r.File, func(id *ast.Ident) {
		if other := assist.Named(r.Info, id); other == m.symbol || isCopy(other) {
			ids = append(ids, id)
		}
	})
	return ids
}

// isShared reports whether files other than the checked one may name the symbol.
func (m mention) isShared() bool {
	if !assist.IsWritten(m.symbol) {
		return false
	}
	part, own := m.File.Program.Interface, m.File.Source.Origin()
	isExported := part != nil && part.Span().Contains(m.symbol.Decl.Start)
	isIncluded := func(id *ast.Ident) bool { return siteOf(m.File.Source, id.Span()).file != own }
	return m.declaration().file != own || isExported || slices.ContainsFunc(m.identsIn(m.Result), isIncluded)
}

// audience returns the checked files that can see the symbol and have its name, or another word.
func (s *server) audience(m mention, words ...string) (results []*project.Result, isComplete bool) {
	results = []*project.Result{m.Result}
	if !m.isShared() {
		return results, true
	}
	paths, isComplete := s.pascalFiles(s.foldersRound(m.document))
	for _, unit := range m.Units() { // one may lie in a hidden folder
		if path := files.FromReach(unit.Path); !slices.Contains(paths, path) {
			paths = append(paths, path)
		}
	}
	// An include file may lend a declaration to its host, or borrow one from each of several.
	shared := []string{m.declaration().file.Name}
	for _, at := range m.sitesIn(results) {
		if slices.Contains(m.Includes, files.ToReach(at.file.Name)) {
			shared = append(shared, at.file.Name)
		}
	}
	for _, r := range s.resultsWith(paths, append(words, m.symbol.Name)...) {
		if reads := pathsIn(r); r.Path != m.Path && slices.ContainsFunc(shared, func(path string) bool { return reads[path] }) {
			results = append(results, r)
		}
	}
	return results, isComplete
}

// sitesIn returns every place where some files name the symbol, each once.
func (m mention) sitesIn(results []*project.Result) (sites []site) {
	seen := map[siteKey]bool{}
	for _, r := range results {
		for _, id := range m.identsIn(r) {
			if at := siteOf(r.File.Source, id.Span()); !seen[at.key()] {
				seen[at.key()], sites = true, append(sites, at)
			}
		}
	}
	return sites
}

func (s *server) definition(p *protocol.DefinitionParams) (*protocol.Location, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil || m.symbol.Decl == (diag.Span{}) {
		return nil, err
	} else if heading, ok := m.unitHeading(); ok {
		return new(s.location(heading)), nil
	}
	return new(s.location(m.declaration())), nil
}

// implementation goes to the body of a routine, and from there back to its first heading.
func (s *server) implementation(p *protocol.ImplementationParams) (*protocol.Location, error) {
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil || !m.symbol.IsRoutine() || !assist.IsWritten(m.symbol) {
		return nil, err
	}
	body, hasBody := m.body()
	isAtBody := hasBody && body.key() == siteKey{m.path, m.span.Start}
	if !hasBody || isAtBody {
		return new(s.location(m.declaration())), nil
	}
	return new(s.location(body)), nil
}

// body returns the name in the heading of the routine's body.
func (m mention) body() (name site, isFound bool) {
	for _, r := range append(m.Units(), m.Result) {
		ids := m.identsIn(r)
		ast.Inspect(r.File.Program, func(n ast.Node) bool {
			if routine, ok := n.(*ast.Routine); ok && routine.Block != nil && slices.Contains(ids, routine.Heading.Name) {
				name, isFound = siteOf(r.File.Source, routine.Heading.Name.Span()), true
			}
			_, isStatement := n.(ast.Stmt)
			return !isStatement
		})
	}
	return name, isFound
}

// unitHeading returns the name in the heading of the unit that is mentioned, if it has a source.
func (m mention) unitHeading() (site, bool) {
	if m.symbol.Kind != symtab.Unit || m.symbol.Body == nil || m.symbol.Body.Owner == nil {
		return site{}, false
	}
	for _, unit := range m.Units() {
		if name := unit.File.Program.Name; name != nil && unit.File.Source.Slice(name.Span()) == m.symbol.Body.Owner.Name {
			return siteOf(unit.File.Source, name.Span()), true
		}
	}
	return site{}, false
}

// mayChangeArgument reports whether a routine may store to its argument number i.
func mayChangeArgument(routine *symtab.Symbol, i int) bool {
	if routine.Builtin == symtab.Read || routine.Builtin == symtab.ReadLn {
		return true
	}
	if params := routine.Type.Params; i < len(params) {
		return params[i].Mode == ast.ByVar || params[i].Mode == ast.ByOut
	}
	return false
}

func (s *server) references(p *protocol.ReferenceParams) ([]protocol.Location, error) {
	locations := []protocol.Location{}
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil {
		return locations, err
	}
	results, isComplete := s.audience(m)
	if !isComplete {
		s.show(tooManyFiles + ", so some references may be missing")
	}
	for _, at := range m.sitesIn(results) {
		if p.Context.IncludeDeclaration || !assist.IsWritten(m.symbol) || at.key() != m.declaration().key() {
			locations = append(locations, s.location(at))
		}
	}
	return locations, nil
}

const tooManyFiles = "this project has more than 20,000 Pascal files"

func (s *server) highlights(p *protocol.DocumentHighlightParams) ([]protocol.DocumentHighlight, error) {
	highlights := []protocol.DocumentHighlight{}
	m, err := s.mentionAt(p.TextDocumentPositionParams)
	if m.symbol == nil {
		return highlights, err
	}
	written := m.writtenNames()
	holdsValue := m.symbol.IsVariable() || m.symbol.Kind == symtab.Field
	for _, id := range m.identsIn(m.Result) {
		kind := protocol.DocumentHighlightKindRead
		if written[id] {
			kind = protocol.DocumentHighlightKindWrite
		} else if id.Span() == m.symbol.Decl || !holdsValue {
			kind = protocol.DocumentHighlightKindText
		}
		if span, ok := m.own(id.Span()); ok {
			highlights = append(highlights, protocol.DocumentHighlight{Range: s.encoding.rangeOf(m.buffer, span), Kind: kind})
		}
	}
	return highlights, nil
}

// writtenNames returns the identifiers that are assigned to, read into, or passed to a 'var' parameter.
func (v view) writtenNames() map[*ast.Ident]bool {
	written := map[*ast.Ident]bool{}
	var write func(x ast.Expr)
	write = func(x ast.Expr) {
		switch x := x.(type) {
		case *ast.Ident:
			written[x] = true
		case *ast.Selector:
			write(x.Field)
		case *ast.Index:
			write(x.X)
		}
	}
	ast.Inspect(v.File.Program, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Assign:
			write(n.Target)
		case *ast.For:
			write(n.Var)
		case *ast.ForIn:
			write(n.Var)
		case *ast.Call:
			id, _ := n.Fun.(*ast.Ident)
			for i := 0; id != nil && v.Info.SymbolOf(id) != nil && i < len(n.Args); i++ {
				if mayChangeArgument(v.Info.SymbolOf(id), i) {
					write(n.Args[i])
				}
			}
		}
		return true
	})
	return written
}
