package sema

import "pascalc/symtab"

// memory supplies symbols and scopes. When a program comes in parts, what was
// local to one part's routines serves the next.
type memory struct {
	globals, locals symbolSlab
	spareScopes     spares[symtab.Scope]
	spareBlocks     spares[block]
}

// blankSymbol counts an outermost routine's parameters as global, since its signature holds them.
func (c *checker) blankSymbol() *symtab.Symbol {
	for b := c.block; b.outer != nil; b = b.outer {
		if b.Block != nil {
			return c.locals.next()
		}
	}
	return c.globals.next()
}

func (c *checker) newScope(owner *symtab.Symbol) *symtab.Scope {
	scope := c.spareScopes.take()
	*scope = symtab.Scope{Parent: c.block.Scope, Owner: owner, Symbols: scope.Symbols[:0]}
	return scope
}

// forgetLocals takes back the scopes and symbols of the routines that have ended.
func (c *checker) forgetLocals() {
	for _, scope := range c.Bodies {
		for _, symbol := range scope.Symbols {
			symbol.Scope = nil
		}
		scope.Owner.Body = nil
		c.spareScopes.give(scope)
	}
	c.Scope.Children = c.Scope.Children[:0]
	for i := 0; i < c.locals.used && len(c.forwards) > 0; i++ {
		delete(c.forwards, &c.locals.symbols[i]) // a duplicate is still there
	}
	clear(c.locals.symbols[:c.locals.used])
	c.locals.used = 0
}

// symbolSlab hands out the elements of one array after another.
type symbolSlab struct {
	symbols []symtab.Symbol
	used    int
}

func (s *symbolSlab) next() *symtab.Symbol {
	const smallest, largest = 16, 512
	if s.used == len(s.symbols) {
		s.symbols, s.used = make([]symtab.Symbol, min(max(2*len(s.symbols), smallest), largest)), 0
	}
	s.used++
	return &s.symbols[s.used-1]
}

// spares holds values that are no longer in use.
type spares[T any] []*T

func (s *spares[T]) give(spare *T) { *s = append(*s, spare) }

// take returns a spare value as it was left, or a new one.
func (s *spares[T]) take() *T {
	last := len(*s) - 1
	if last < 0 {
		return new(T)
	}
	spare := (*s)[last]
	*s = (*s)[:last]
	return spare
}
