package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// Checker checks one program that comes in parts, from parser.Parts. Its zero
// value is ready for the first.
type Checker struct{ state *checker }

// Check checks the next part, and returns the diagnostics so far. The info, and
// the scopes and local symbols of the part's routines, serve until the next call.
//
// The verdict is that of [Check] on the whole tree as long as [Info.Sound] is
// true. If it is false, stop and check the whole tree: the right message, or
// the verdict on an earlier part, rests on what lies in another.
func (k *Checker) Check(part *ast.File) (*Info, diag.List) {
	if k.state == nil {
		k.state = newChecker(part)
		k.state.suggestionBudget, k.state.headingIdents = suggestionBudget, part.Idents
	} else {
		k.state.forgetPart()
		k.state.makeRoom(part)
	}
	c := k.state
	c.program(part.Program)
	c.partStart = part.Program.Block.End
	c.diagnostics.Sort()
	c.Sound = c.diagnostics.Count(diag.Error) == 0 && part.Doubts.Spans == nil && !c.misjudged
	return c.Info, c.diagnostics
}

// progress is what a checker carries from one part to the next.
type progress struct {
	headingIdents int      // these keep their IDs in every part
	partStart     diag.Pos // where the part before ended
	inMainBody    bool
	resumed       map[*symtab.Symbol]bool // outermost forward routines whose bodies came under a bare heading
	misjudged     bool                    // an earlier part was checked on a guess that has proved wrong
}

// forgetPart lets go of the last part, whose nodes the parser uses again.
func (c *checker) forgetPart() {
	c.forgetLocals()
	c.Bodies, c.symbols, c.types, c.texts = c.Bodies[:0], c.symbols[:c.headingIdents], c.types[:0], c.texts[:0]
	c.values = nil
}
