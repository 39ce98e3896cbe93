package symtab

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// Table says what each name means at the place being checked. Its zero value is
// empty, and needs [Table.MakeRoom].
//
// It does not search a chain of scopes. It keeps the visible symbol of each
// name in a slice, and puts back the shadowed ones when a scope closes.
type Table struct {
	visible  []binding // by name
	shadowed []shadow
	open     []openScope
	now      Moment
}

// Moment is a point in the checker's progress through a program.
type Moment int32

type binding struct {
	symbol  *Symbol
	lastUse diag.Span
	usedAt  Moment
}

type shadow struct {
	name lexer.Name
	binding
}

type openScope struct {
	*Scope
	shadowed int // how many there were when it opened
}

// MakeRoom makes room for the names of a file.
func (t *Table) MakeRoom(names *lexer.Names) {
	t.visible = append(t.visible, make([]binding, max(0, names.Len()-len(t.visible)))...)
}

// Open makes a scope the innermost one.
func (t *Table) Open(scope *Scope) { t.open = append(t.open, openScope{scope, len(t.shadowed)}) }

// Close leaves the innermost scope. The outermost is never left.
func (t *Table) Close() {
	kept := t.open[len(t.open)-1].shadowed
	for i := len(t.shadowed) - 1; i >= kept; i-- {
		t.visible[t.shadowed[i].name] = t.shadowed[i].binding
	}
	t.shadowed, t.open = t.shadowed[:kept], t.open[:len(t.open)-1]
}

// Declare adds a symbol to the innermost scope, and makes it visible.
func (t *Table) Declare(name lexer.Name, symbol *Symbol) {
	t.open[len(t.open)-1].add(symbol)
	t.Show(name, symbol)
}

// Show makes a symbol visible until the innermost scope closes.
func (t *Table) Show(name lexer.Name, symbol *Symbol) {
	if len(t.open) > 1 || t.visible[name].symbol != nil {
		t.shadowed = append(t.shadowed, shadow{name, t.visible[name]})
	}
	t.visible[name] = binding{symbol: symbol}
}

// Predeclare gives a meaning, outside every scope, to a name that has none.
func (t *Table) Predeclare(name lexer.Name, symbol *Symbol) { t.visible[name].symbol = symbol }

// Lookup returns the visible symbol of a name, or nil.
func (t *Table) Lookup(name lexer.Name) *Symbol { return t.visible[name].symbol }

// Hidden returns the symbol that a name's visible one hides, or nil.
func (t *Table) Hidden(name lexer.Name) *Symbol {
	for _, s := range slices.Backward(t.shadowed) {
		if s.name == name {
			return s.symbol
		}
	}
	return nil
}

// Use is [Table.Lookup] that also notes the use for [Table.UsedSince].
func (t *Table) Use(id *ast.Ident) *Symbol {
	b := &t.visible[id.Name]
	b.lastUse, b.usedAt = id.Span(), t.now
	return b.symbol
}

// Now returns a moment that is later than every use so far.
func (t *Table) Now() Moment {
	t.now++
	return t.now
}

// UsedSince returns the last use of a name's visible symbol, if there has been
// one since the moment.
func (t *Table) UsedSince(name lexer.Name, since Moment) (use diag.Span, used bool) {
	b := t.visible[name]
	return b.lastUse, b.symbol != nil && b.usedAt >= since
}
