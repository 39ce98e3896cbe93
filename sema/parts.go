package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
)

// Checker checks one program that comes in parts, from parser.Parts. Its zero
// value is ready for the first.
type Checker struct{ state *checker }

// Check checks the next part. The info, and the scopes and local symbols of the
// part's routines, serve until the next call.
//
// If ok is false, this part shows that an earlier one was misjudged, as when it
// declares a name that was reported as not declared. Use [Check] then.
func (k *Checker) Check(part *ast.File) (info *Info, ok bool) {
	if k.state == nil {
		k.state = newChecker(part)
		k.state.suggestionBudget, k.state.headingIdents = suggestionBudget, part.Idents
		k.state.Sound = part.Doubts.Spans == nil
	} else {
		k.state.nextPart(part)
	}
	c := k.state
	reported := len(c.diagnostics)
	c.program(part.Program)
	c.partStart = part.Program.Block.End
	c.Sound = c.Sound && c.diagnostics[reported:].Count(diag.Error) == 0
	return c.Info, !c.misjudged
}

// Diagnostics returns those of all the parts, in order of position.
func (k *Checker) Diagnostics() diag.List {
	if k.state == nil {
		return nil
	}
	k.state.diagnostics.Sort()
	return k.state.diagnostics
}

// progress is what a checker carries from one part to the next.
type progress struct {
	headingIdents int      // these keep their IDs in every part
	partStart     diag.Pos // where the part before ended
	inMainBody    bool
	// sought holds the names that were taken to have no declaration in a later part.
	sought    map[lexer.Name]bool
	misjudged bool
}

// nextPart lets go of the last part, whose nodes the parser has used again.
func (c *checker) nextPart(part *ast.File) {
	c.forgetLocals()
	c.Bodies, c.symbols, c.types = c.Bodies[:0], c.symbols[:c.headingIdents], c.types[:0]
	c.values, c.texts = nil, c.texts[:0]
	c.makeRoom(part)
	if c.sought != nil {
		eachDeclared(part.Program.Block.Decls, func(id *ast.Ident) { c.misjudged = c.misjudged || c.sought[id.Name] })
	}
}

// seekInLaterParts notes that a declaration of the name in a later part would matter.
func (c *checker) seekInLaterParts(name lexer.Name) {
	if c.sought == nil {
		c.sought = map[lexer.Name]bool{}
	}
	c.sought[name] = true
}
