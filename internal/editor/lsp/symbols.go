package lsp

import (
	"cmp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/tool/files"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/symtab"
)

func (s *server) documentSymbols(p *protocol.DocumentSymbolParams) (protocol.DocumentSymbolResult, error) {
	v, err := s.view(p.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	tree := s.outline(v, v.Info.Scope, 0)
	if s.client.Document.Symbol.Hierarchical {
		return protocol.DocumentSymbolSlice(tree), nil
	}
	return protocol.SymbolInformationSlice(flatten([]protocol.SymbolInformation{}, v, tree, nil)), nil
}

func flatten(list []protocol.SymbolInformation, v view, tree []protocol.DocumentSymbol, container *string) []protocol.SymbolInformation {
	for _, item := range tree {
		list = append(list, protocol.SymbolInformation{
			BaseSymbolInformation: protocol.BaseSymbolInformation{Name: item.Name, Kind: item.Kind, ContainerName: container},
			Location:              protocol.Location{URI: v.uri, Range: item.Range},
		})
		list = flatten(list, v, item.Children, &item.Name)
	}
	return list
}

func (s *server) outline(v view, scope *symtab.Scope, depth int) []protocol.DocumentSymbol {
	const deepest = 100 // the encoder and the editors limit the nesting of JSON
	rangeOf := func(span diag.Span) (protocol.Range, bool) {
		if span, ok := v.own(span); ok {
			return s.encoding.rangeOf(v.buffer, span), true
		}
		return protocol.Range{}, false
	}
	items := []protocol.DocumentSymbol{}
	for _, symbol := range scope.Symbols {
		name, isOwn := rangeOf(symbol.Decl)
		if symbol.Decl.Start == symbol.Decl.End || !isOwn || depth > deepest {
			continue
		}
		item := protocol.DocumentSymbol{Name: symbol.Name, Kind: s.client.Document.Symbol.kindOf(symbol), Detail: new(symbol.String()), Range: name, SelectionRange: name}
		switch t := symbol.Type; {
		case symbol.IsRoutine() && symbol.Body != nil && symbol.Member == nil: // a method is listed inside its type
			if decl := symbol.Body.Routine; decl != nil {
				whole, hasWhole := rangeOf(decl.Span())
				if name, hasName := rangeOf(decl.Heading.Name.Span()); hasWhole && hasName {
					item.Range, item.SelectionRange = whole, name
				}
			}
			item.Children = s.outline(v, symbol.Body, depth+1)
		case symbol.Kind == symtab.TypeName && t.Kind == symtab.Record && t.Name == symbol.Name:
			if item.Children = s.outline(v, t.Fields, depth+1); len(item.Children) > 0 {
				item.Range.End = item.Children[len(item.Children)-1].Range.End
			}
		}
		items = append(items, item)
	}
	return items
}

func (support symbolSupport) kindOf(symbol *symtab.Symbol) protocol.SymbolKind {
	switch symbol.Kind {
	case symtab.Constant:
		return protocol.SymbolKindConstant
	case symtab.TypeName:
		return support.Kinds.choose(protocol.SymbolKindStruct, protocol.SymbolKindClass)
	case symtab.Field:
		return protocol.SymbolKindField
	case symtab.Procedure, symtab.Function:
		if symbol.Member != nil {
			return protocol.SymbolKindMethod
		}
		return protocol.SymbolKindFunction
	case symtab.Unit:
		return protocol.SymbolKindModule
	case symtab.Label:
		return support.Kinds.choose(protocol.SymbolKindKey, protocol.SymbolKindConstant)
	case symtab.Unknown, symtab.Variable, symtab.Parameter, symtab.Bound, symtab.Result:
	}
	return protocol.SymbolKindVariable
}

// indexEntry holds the names that a file declares outside its routines.
type indexEntry struct {
	stamp   stamp
	symbols []protocol.SymbolInformation
}

// mostFound is how many symbols a search returns. The editor asks again as the query grows.
const mostFound = 200

// workspaceSymbols finds the names that have the query's letters in order. Those that begin with it come first.
func (s *server) workspaceSymbols(p *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	folders := s.folders
	for _, d := range s.documents {
		if s.folders == nil {
			folders = append(folders, d.settings.Reach...)
		}
	}
	paths, isComplete := s.pascalFiles(folders)
	if !isComplete {
		s.show(tooManyFiles + ", so some symbols may be missing")
	}
	var ranks [3][]protocol.SymbolInformation
	query := strings.ToLower(p.Query)
	for _, path := range paths {
		for _, symbol := range s.indexOf(path) {
			switch name := strings.ToLower(symbol.Name); {
			case strings.HasPrefix(name, query):
				ranks[0] = append(ranks[0], symbol)
			case strings.Contains(name, query):
				ranks[1] = append(ranks[1], symbol)
			case hasInOrder(name, query):
				ranks[2] = append(ranks[2], symbol)
			}
		}
	}
	slices.SortStableFunc(ranks[0], func(a, b protocol.SymbolInformation) int { return cmp.Compare(len(a.Name), len(b.Name)) })
	found := append([]protocol.SymbolInformation{}, slices.Concat(ranks[:]...)...)
	return found[:min(len(found), mostFound)], nil
}

func hasInOrder(name, letters string) (found bool) {
	for _, letter := range letters {
		if _, name, found = strings.Cut(name, string(letter)); !found {
			return false
		}
	}
	return true
}

// indexOf returns the symbols of a file. Parsing is enough for that, and is done once for each text.
func (s *server) indexOf(path string) []protocol.SymbolInformation {
	if d := s.at(path); d != nil && d.result != nil {
		return s.declaredIn(d.result.File)
	}
	now := stampOf(path)
	if entry, known := s.index[path]; known && entry.stamp.matches(now) {
		return entry.symbols
	}
	entry := indexEntry{stamp: now}
	if source, settings := s.load(path); source != nil {
		p := s.workspace.Project(settings)
		file, _ := parser.Parse(p.Expand(files.ToReach(path), source), p.Parsing())
		entry.symbols = s.declaredIn(file)
	}
	s.index[path] = entry
	return entry.symbols
}

func (s *server) declaredIn(file *ast.File) (symbols []protocol.SymbolInformation) {
	listed := map[string]bool{} // a routine may have two headings
	add := func(id *ast.Ident, kind protocol.SymbolKind, container *ast.Ident) {
		if id == nil || id.Name == lexer.NoName || id.Start == id.End {
			return
		}
		symbol := protocol.SymbolInformation{Location: s.location(siteOf(file.Source, id.Span()))}
		symbol.Name, symbol.Kind = file.Source.Slice(id.Span()), kind
		fullName := symbol.Name
		if container != nil {
			symbol.ContainerName = new(file.Source.Slice(container.Span()))
			fullName = *symbol.ContainerName + "." + fullName
		}
		if key := strings.ToLower(fullName); !listed[key] {
			listed[key], symbols = true, append(symbols, symbol)
		}
	}
	var inside func(owner *ast.Ident) func(ast.Node) bool
	inside = func(owner *ast.Ident) func(ast.Node) bool {
		variable, routine := protocol.SymbolKindVariable, protocol.SymbolKindFunction
		if owner != nil {
			variable, routine = protocol.SymbolKindField, protocol.SymbolKindMethod
		}
		return func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.ConstDecl:
				add(n.Name, protocol.SymbolKindConstant, owner)
			case *ast.EnumValue:
				add(n.Name, protocol.SymbolKindConstant, owner)
			case *ast.VarDecl:
				for _, name := range n.Names {
					add(name, variable, owner)
				}
			case *ast.TypeDecl:
				add(n.Name, s.client.Workspace.Symbol.Kinds.choose(protocol.SymbolKindStruct, protocol.SymbolKindClass), owner)
				ast.Inspect(n.Type, inside(n.Name))
			case *ast.Routine:
				add(n.Heading.Name, routine, cmp.Or(n.Heading.Owner, owner))
			case ast.Stmt:
			default:
				return true
			}
			return false
		}
	}
	ast.Inspect(file.Program, inside(nil))
	add(file.Program.Name, protocol.SymbolKindModule, nil)
	return symbols
}
