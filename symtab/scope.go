package symtab

import (
	"strings"

	"pascalc/ast"
)

// Scope is the names that a program, routine, record or unit declares.
type Scope struct {
	Parent   *Scope
	Children []*Scope     // of the routines that it declares
	Symbols  []*Symbol    // in order of declaration
	Owner    *Symbol      // the routine, unit or object type; nil for the program and for a record
	Result   *Symbol      // of a function
	Routine  *ast.Routine // the declaration that has the routine's body
	Block    *ast.Block   // nil if there is none

	// Exact is true if case tells its names apart. Set it before the first [Scope.Insert].
	Exact bool

	// bySpelling is kept for a large scope that is searched by [Scope.Lookup].
	bySpelling map[string]*Symbol
}

// largeScope is the size from which a map is quicker than a search.
const largeScope = 12

// Insert adds a symbol to a scope that is searched by spelling: the fields of a
// record, or the names of a unit.
func (s *Scope) Insert(symbol *Symbol) {
	s.add(symbol)
	if len(s.Symbols) < largeScope {
		return
	}
	unindexed := s.Symbols[len(s.Symbols)-1:]
	if s.bySpelling == nil {
		s.bySpelling, unindexed = map[string]*Symbol{}, s.Symbols
	}
	for _, symbol := range unindexed {
		s.bySpelling[s.key(symbol.Name)] = symbol
	}
}

func (s *Scope) add(symbol *Symbol) {
	symbol.Scope, symbol.Index = s, int32(len(s.Symbols))
	s.Symbols = append(s.Symbols, symbol)
}

// Lookup returns the scope's last symbol of a name, or nil. Case is ignored unless the scope is Exact.
func (s *Scope) Lookup(name string) *Symbol {
	if s.bySpelling != nil {
		return s.bySpelling[s.key(name)]
	}
	for i := len(s.Symbols) - 1; i >= 0; i-- {
		if symbol := s.Symbols[i]; len(symbol.Name) == len(name) && s.isSameName(symbol.Name, name) {
			return symbol
		}
	}
	return nil
}

func (s *Scope) key(name string) string {
	if s.Exact {
		return name
	}
	return strings.ToLower(name)
}

func (s *Scope) isSameName(a, b string) bool {
	if a == b || s.Exact {
		return a == b
	}
	return strings.EqualFold(a, b)
}
