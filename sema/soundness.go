package sema

import (
	"cmp"
	"slices"
	"sort"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// judgeSoundness finds the routines that flow analysis can trust. A mistake
// spoils only the routine that it stands in. But that routine may have been meant
// to use or set any name that it mentions, so those names are taken to be both.
func (c *checker) judgeSoundness() {
	faults := slices.Concat(c.File.Mistakes, c.File.Doubts.Spans, c.problems.Repeats)
	for _, d := range c.problems.Diagnostics {
		if d.Severity == diag.Error {
			faults = append(faults, d.Span)
		}
	}
	if c.Sound = faults == nil; c.Sound {
		return
	}
	c.unsound = map[*symtab.Scope]bool{}
	var bodies []*symtab.Scope
	for _, scope := range c.Bodies {
		c.unsound[scope] = c.File.Doubts.AnyName
		if scope.Routine != nil {
			bodies = append(bodies, scope)
		}
	}
	slices.SortFunc(bodies, func(a, b *symtab.Scope) int { return cmp.Compare(a.Routine.Start, b.Routine.Start) })
	for _, fault := range faults {
		c.spoil(bodies, fault)
	}
	c.excuseMentionedNames()
}

// spoil marks each routine that a fault touches. The routines are in order of position.
func (c *checker) spoil(bodies []*symtab.Scope, fault diag.Span) {
	next := sort.Search(len(bodies), func(i int) bool { return bodies[i].Routine.Start > fault.Start })
	for i := next; i < len(bodies) && bodies[i].Routine.Start < fault.End; i++ {
		c.unsound[bodies[i]] = true
	}
	around := c.Scope
	if next > 0 {
		around = bodies[next-1]
	}
	endsBefore := func(pos diag.Pos) bool { return around.Routine == nil || around.Routine.End < pos }
	for around != c.Scope && endsBefore(fault.Start) {
		around = around.Parent
	}
	c.unsound[around] = true
	for around != c.Scope && around.Routine != nil && endsBefore(fault.End) {
		around = around.Parent
		c.unsound[around] = true
	}
}

func (c *checker) excuseMentionedNames() {
	mentioned, around := map[lexer.Name]bool{}, map[*symtab.Scope]bool{}
	note := func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			mentioned[id.Name] = true
		}
		_, isRoutine := n.(*ast.Routine) // it has a turn of its own
		return !isRoutine
	}
	for _, scope := range c.Bodies {
		if c.unsound[scope] && scope.Routine != nil {
			ast.Inspect(scope.Block, note)
			for outer := scope.Parent; outer != nil && !around[outer]; outer = outer.Parent {
				around[outer] = true
			}
		}
	}
	for scope := range around {
		for _, symbol := range scope.Symbols {
			if name := c.names.Lookup(symbol.Name); mentioned[name] || c.File.Doubts.Names[name] {
				symbol.Flags |= symtab.Aliased | symtab.UsedOutside
			}
		}
	}
}
