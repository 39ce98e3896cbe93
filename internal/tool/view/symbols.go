package view

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema"
	"pascalc/symtab"
)

// Symbols is the symbol table's view of a file.
type Symbols struct {
	Version int   `json:"version"`
	Scope   Scope `json:"scope"`

	hasReferences bool
}

// Scope is the table of a program, a routine or a record, and those inside it.
type Scope struct {
	Kind    string   `json:"kind"`
	Name    string   `json:"name"`
	Symbols []symbol `json:"symbols"`
	Scopes  []Scope  `json:"scopes"`
}

type symbol struct {
	Name       string       `json:"name"`
	Kind       string       `json:"kind"`
	Mode       string       `json:"mode,omitempty"`
	Type       string       `json:"type,omitempty"`
	Value      string       `json:"value,omitempty"`
	Declared   diag.Place   `json:"declared"`
	Exported   bool         `json:"exported,omitempty"`
	Uses       int32        `json:"uses"`
	References []diag.Place `json:"references,omitempty"`

	Decl     diag.Span   `json:"-"`
	UseSpans []diag.Span `json:"-"` // of the references
}

// ListSymbols returns the scopes of a checked file.
func ListSymbols(info *sema.Info) *Symbols {
	name := ""
	if id := info.File.Program.Name; id != nil {
		name = info.File.Source.Slice(id.Span())
	}
	kind := "program"
	if info.File.Program.Interface != nil {
		kind = "unit"
	}
	return &Symbols{Version: formatVersion, Scope: listScope(info.File.Source, info.Scope, kind, name)}
}

// AddReferences adds to each symbol the places that use it.
func (v *Symbols) AddReferences(info *sema.Info) {
	uses := map[diag.Span][]diag.Span{} // by declaration, which a function shares with its result
	ast.Inspect(info.File.Program, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && info.SymbolOf(id) != nil && info.SymbolOf(id).Decl != id.Span() {
			decl := info.SymbolOf(id).Decl
			uses[decl] = append(uses[decl], id.Span())
		}
		return true
	})
	v.hasReferences = true
	v.Scope.addReferences(info.File.Source, uses)
}

func (s *Scope) addReferences(source *diag.File, uses map[diag.Span][]diag.Span) {
	for i := range s.Symbols {
		row := &s.Symbols[i]
		row.UseSpans = uses[row.Decl]
		for _, use := range row.UseSpans {
			row.References = append(row.References, source.Place(use.Start))
		}
	}
	for i := range s.Scopes {
		s.Scopes[i].addReferences(source, uses)
	}
}

// lines returns the lines that use a symbol, each once.
func (s symbol) lines() string {
	var lines []string
	for _, place := range s.References {
		lines = append(lines, strings.TrimPrefix(fmt.Sprint(diag.Visible(place.File), ":", place.Line), ":"))
	}
	return cmp.Or(strings.Join(slices.Compact(lines), ", "), "-")
}

func listScope(source *diag.File, s *symtab.Scope, kind, name string) Scope {
	view := Scope{kind, name, []symbol{}, []Scope{}}
	for _, sym := range s.Symbols {
		row := symbol{Name: sym.Name, Kind: sym.Kind.String(), Mode: sym.Mode.String(), Declared: source.Place(sym.Decl.Start), Exported: sym.Is(symtab.Exported), Uses: sym.Uses, Decl: sym.Decl}
		if sym.Kind != symtab.Label && sym.Kind != symtab.Unit {
			row.Type = sym.Definition()
		}
		if sym.Value != nil {
			row.Value = sym.Type.Format(*sym.Value)
		}
		view.Symbols = append(view.Symbols, row)
		if t := sym.Type; declaresFields(source, sym) {
			kind := "record"
			if t.Form == symtab.Object {
				kind = "object"
			}
			view.Scopes = append(view.Scopes, listScope(source, t.Fields, kind, sym.Name))
		}
	}
	for _, child := range s.Children {
		view.Scopes = append(view.Scopes, listScope(source, child, child.Owner.Role().Keyword(child.Owner.Kind == symtab.Function), child.Owner.FullName()))
	}
	return view
}

// Text writes the view as nested tables.
func (v *Symbols) Text(w io.Writer) error {
	out := newTable(w)
	v.Scope.write(out, 0, v.hasReferences)
	return out.Flush()
}

func (s Scope) write(out io.Writer, depth int, references bool) {
	indent := indentation(depth)
	fmt.Fprintln(out, indent+strings.TrimSpace(s.Kind+" "+diag.Visible(s.Name)))
	if len(s.Symbols) > 0 && references {
		fmt.Fprintln(out, indent+"  NAME\tKIND\tTYPE\tDECLARED\tUSED ON LINES")
	} else if len(s.Symbols) > 0 {
		fmt.Fprintln(out, indent+"  NAME\tKIND\tDECLARED\tUSES\tTYPE")
	}
	for _, row := range s.Symbols {
		if row.Type == "" {
			row.Type = "-"
		} else if row.Value != "" {
			row.Type += " = " + row.Value
		}
		if row.Exported {
			row.Mode = "exported"
		}
		fmt.Fprintf(out, "%s  %s\t%s\t", indent, cell(row.Name), strings.TrimSpace(row.Mode+" "+row.Kind))
		if references {
			fmt.Fprintf(out, "%s\t%s\t%s\n", cell(row.Type), row.Declared, row.lines())
		} else {
			fmt.Fprintf(out, "%s\t%d\t%s\n", row.Declared, row.Uses, diag.Visible(row.Type))
		}
	}
	for _, inner := range s.Scopes {
		fmt.Fprintln(out)
		inner.write(out, depth+1, references)
	}
}

// indentation stops growing at a depth that no one could read.
func indentation(depth int) string { return strings.Repeat("  ", min(depth, 100)) }

// JSON writes the view as JSON.
func (v *Symbols) JSON(w io.Writer) error { return writeJSON(w, v) }

// TypeNames returns the function that gives an [ast.Printer] its types.
func TypeNames(info *sema.Info) func(ast.Expr) string {
	return func(x ast.Expr) string {
		if id, ok := x.(*ast.Ident); ok && info.SymbolOf(id) != nil && info.SymbolOf(id).Kind == symtab.TypeName {
			return ""
		}
		if t := info.TypeOf(x); t.Kind != symtab.Invalid && t.Kind != symtab.Routine && t.Kind != symtab.NoValue {
			return t.String()
		}
		return ""
	}
}

// declaresFields reports whether a symbol is the first name of a record whose fields are in a file.
func declaresFields(source *diag.File, symbol *symtab.Symbol) bool {
	t := symbol.Type
	isFirstName := symbol.Kind == symtab.TypeName && t.Name == symbol.Name
	if !isFirstName || t.Kind != symtab.Record || t.Fields.Symbols == nil {
		return false
	}
	field := t.Fields.Symbols[0]
	return !field.Is(symtab.Predeclared) && source.Span().Contains(field.Decl.Start)
}
