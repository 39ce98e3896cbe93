package flow

import (
	"cmp"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// graph is the control-flow graph of one routine. Its blocks are in source order.
type graph struct {
	blocks  []block
	steps   []ast.Stmt // of all the blocks
	targets []place    // by target
	arms    []target   // of all the 'case' statements
	loops   []loop
	stores  []store
	sizings []sizing

	// The state of building.
	open   bool // the last block can take more steps
	live   bool // control can get here
	warned bool // of the unreachable code that is here
	jumps  int  // so far, that leave the normal order
	inside []loopTargets
	labels map[*symtab.Symbol]target
	finish target
}

// block is a run of steps, and the way out of it.
type block struct {
	first, end  int32 // in graph.steps
	exit        exit
	node        ast.Node // what decides the way out
	next, other target
	whole       bool    // the 'for' loop that it enters always runs to its last value
	chain       *ast.If // the first 'if' of the chain of 'else if' that it ends
	inLoop      bool    // the 'if' that ends it is inside a loop
	facts
}

type exit uint8

const (
	stop     exit = iota // nowhere
	jump                 // to next
	branch               // to next if the condition holds, else to other
	choose               // to an arm, listed from graph.arms[other], or to next
	enterFor             // to next with the first value, or past the loop to other
	againFor             // back to next, or on to other
	finish               // out of the routine
)

// target names a block that may not exist yet.
type target int32

type place struct {
	block int32
	live  bool
}

// loop is a 'while' or 'repeat' that no jump leaves.
type loop struct {
	statement  ast.Stmt
	cond       ast.Expr
	first, end int // its blocks
	test       int // the one that ends in the condition
}

// loopTargets says where 'continue' and 'break' lead in an open loop.
type loopTargets struct {
	again, after target
	statement    ast.Stmt
	cond         ast.Expr // nil for a 'for'
}

func (a *analyser) build(body *ast.Compound) {
	g := &a.graph
	*g = graph{blocks: g.blocks[:0], steps: g.steps[:0], targets: g.targets[:0], arms: g.arms[:0], loops: g.loops[:0], inside: g.inside[:0], live: true}
	g.finish = g.newTarget()
	g.begin()
	a.sequence(body.List)
	g.place(g.finish)
	g.end(finish, body, 0, 0)
}

func (g *graph) newTarget() target {
	g.targets = append(g.targets, place{})
	return target(len(g.targets) - 1)
}

func (g *graph) begin() {
	g.blocks = append(g.blocks, block{first: int32(len(g.steps))})
	g.open = true
}

// end closes the current block. Code after it is dead until a target is placed.
func (g *graph) end(how exit, node ast.Node, next, other target) {
	if !g.open {
		g.begin()
	}
	b := &g.blocks[len(g.blocks)-1]
	b.end, b.exit, b.node, b.next, b.other = int32(len(g.steps)), how, node, next, other
	if how != stop && how != finish {
		g.reach(next)
	}
	if how == branch || how == enterFor || how == againFor {
		g.reach(other)
	}
	g.open, g.live = false, false
}

func (g *graph) reach(t target) { g.targets[t].live = g.targets[t].live || g.live }

func (g *graph) jumpTo(t target) {
	if g.open {
		g.end(jump, nil, t, 0)
	}
}

// place begins the block of a target, into which the current one falls.
func (g *graph) place(t target) {
	g.jumpTo(t)
	g.targets[t].block = int32(len(g.blocks))
	g.begin()
	g.live = g.targets[t].live
	g.warned = g.warned && !g.live
}

func (g *graph) step(s ast.Stmt) {
	if !g.open {
		g.begin()
	}
	g.steps = append(g.steps, s)
}

func (a *analyser) sequence(list []ast.Stmt) {
	for i, s := range list {
		_, labeled := s.(*ast.Labeled)
		isUnreachable := !a.live && !labeled
		if isUnreachable && !a.warned && i > 0 {
			a.warned = true
			a.report(diag.UnreachableCode, a.firstLine(s), "this statement can never run").
				WithRelated(a.firstLine(list[i-1]), "control never gets past this")
		}
		a.statement(s)
		if i > 0 {
			a.checkIndentation(list, i)
		}
		switch s := s.(type) {
		case *ast.CallStmt:
			a.checkRestOfLine(list, i)
		case *ast.If:
			if i > 0 {
				a.checkCloseAfterFailure(list[i-1], s)
			}
		}
	}
}

func (a *analyser) statement(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Assign:
		a.step(s)
		a.checkAssignment(s)
		a.noteStore(s.Target, s)
	case *ast.InlineVar:
		a.step(s)
	case *ast.CallStmt:
		a.step(s)
		a.noteInputs(s)
		a.noteSizing(s)
		a.checkDiscardedResult(s)
		a.jumpOfCall(s)
	case *ast.Asm:
		a.step(s)
		a.jumps++
	case *ast.Compound:
		a.sequence(s.List)
	case *ast.If:
		a.ifStatement(s, nil)
	case *ast.While:
		a.whileStatement(s)
	case *ast.Repeat:
		a.repeatStatement(s)
	case *ast.For:
		a.checkLoopEnd(s)
		a.forStatement(s, s.Body)
	case *ast.ForIn:
		a.forStatement(s, s.Body)
	case *ast.Case:
		a.caseStatement(s)
	case *ast.With:
		a.checkEmptyBody(s.Body, lexer.Do)
		a.step(s)
		a.statement(s.Body)
	case *ast.Goto:
		a.jumps++
		if label := a.SymbolOf(s.Label); label != nil && label.Scope == a.scope {
			a.jumpTo(a.labelTarget(label))
		} else {
			a.end(stop, nil, 0, 0)
		}
	case *ast.Labeled:
		if label := a.SymbolOf(s.Label); label != nil && label.Uses > 0 {
			a.jumps++
			a.place(a.labelTarget(label))
		}
		a.statement(s.Body)
	case *ast.Empty:
	default:
		panic(unexpected(s))
	}
}

func (g *graph) labelTarget(label *symtab.Symbol) target {
	t, known := g.labels[label]
	if !known {
		if t = g.newTarget(); g.labels == nil {
			g.labels = map[*symtab.Symbol]target{}
		}
		g.labels[label], g.targets[t].live = t, true // the 'goto' may come later
	}
	return t
}

// jumpOfCall ends the block at 'break', 'continue', 'exit' and 'halt'.
func (a *analyser) jumpOfCall(s *ast.CallStmt) {
	switch routine, _ := a.callee(s.X); {
	case routine == nil:
		return
	case routine.Builtin == symtab.Break && len(a.inside) > 0:
		a.jumpTo(a.inside[len(a.inside)-1].after)
	case routine.Builtin == symtab.Continue && len(a.inside) > 0:
		a.jumpTo(a.inside[len(a.inside)-1].again)
	case routine.Builtin == symtab.Exit:
		a.jumpTo(a.finish)
	case routine.Builtin == symtab.Halt, routine.Builtin == symtab.Fail:
		a.end(stop, nil, 0, 0)
	case !routine.Is(symtab.MayNotReturn):
		return
	}
	a.jumps++
}

func (a *analyser) ifStatement(s, chain *ast.If) {
	if a.checkCondition(s.Cond, lexer.If); chain != nil {
		a.checkChain(chain, s)
	}
	yes, no := a.newTarget(), a.newTarget()
	a.end(branch, s, yes, no)
	test := &a.blocks[len(a.blocks)-1]
	test.chain, test.inLoop = chain, len(a.inside) > 0
	a.place(yes)
	a.statement(s.Then)
	if s.Else == nil {
		a.checkEmptyBody(s.Then, lexer.Then)
		a.place(no)
		return
	}
	a.checkEmptyBody(s.Else, lexer.Else)
	a.checkBranchesDiffer(s)
	after := a.newTarget()
	a.jumpTo(after)
	a.place(no)
	if next, ok := s.Else.(*ast.If); ok {
		a.ifStatement(next, cmp.Or(chain, s))
	} else {
		a.statement(s.Else)
	}
	a.place(after)
}

func (a *analyser) whileStatement(s *ast.While) {
	test, body, after, jumps := a.newTarget(), a.newTarget(), a.newTarget(), a.jumps
	a.checkCondition(s.Cond, lexer.While)
	a.checkListWalk(s)
	a.checkStringInLoop(statementsOf(s.Body))
	a.place(test)
	first := len(a.blocks) - 1
	if a.isConstant(s.Cond, true) {
		a.jumpTo(body)
	} else {
		a.end(branch, s.Cond, body, after)
	}
	a.place(body)
	a.inside = append(a.inside, loopTargets{test, after, s, s.Cond})
	a.statement(s.Body)
	a.inside = a.inside[:len(a.inside)-1]
	a.jumpTo(test)
	if a.jumps == jumps {
		a.loops = append(a.loops, loop{s, s.Cond, first, len(a.blocks), first})
	}
	a.place(after)
	if _, empty := s.Body.(*ast.Empty); empty && !a.waits(s.Cond) && a.checkEmptyBody(s.Body, lexer.Do) {
		a.loops = a.loops[:len(a.loops)-1] // one warning is enough
	}
}

func (a *analyser) repeatStatement(s *ast.Repeat) {
	body, test, after, jumps := a.newTarget(), a.newTarget(), a.newTarget(), a.jumps
	a.place(body)
	first := len(a.blocks) - 1
	a.inside = append(a.inside, loopTargets{test, after, s, s.Cond})
	a.checkCondition(s.Cond, lexer.Until)
	a.checkStringInLoop(s.List)
	a.sequence(s.List)
	a.inside = a.inside[:len(a.inside)-1]
	a.place(test)
	if a.isConstant(s.Cond, false) {
		a.jumpTo(body)
	} else {
		a.end(branch, s.Cond, after, body)
	}
	if a.jumps == jumps {
		a.loops = append(a.loops, loop{s, s.Cond, first, len(a.blocks), len(a.blocks) - 1})
	}
	a.place(after)
}

// isConstant reports whether a condition is just 'true' or 'false', as given.
func (a *analyser) isConstant(cond ast.Expr, truth bool) bool {
	id, ok := ast.Unparen(cond).(*ast.Ident)
	if !ok {
		return false
	}
	symbol := a.SymbolOf(id)
	if symbol == nil || symbol.Value == nil {
		return false
	}
	return symbol.Is(symtab.Predeclared) && (symbol.Value.Int != 0) == truth
}

func (a *analyser) forStatement(s, statement ast.Stmt) {
	body, again, after, jumps := a.newTarget(), a.newTarget(), a.newTarget(), a.jumps
	a.checkEmptyBody(statement, lexer.Do)
	a.checkStringInLoop(statementsOf(statement))
	a.end(enterFor, s, body, after)
	entry := len(a.blocks) - 1
	a.place(body)
	a.inside = append(a.inside, loopTargets{again, after, s, nil})
	a.statement(statement)
	a.inside = a.inside[:len(a.inside)-1]
	a.place(again)
	a.end(againFor, s, body, after)
	a.blocks[entry].whole = a.jumps == jumps
	a.place(after)
}

func (a *analyser) caseStatement(s *ast.Case) {
	first, otherwise, after := len(a.arms), a.newTarget(), a.newTarget()
	for range s.Arms {
		a.arms = append(a.arms, a.newTarget())
		a.reach(a.arms[len(a.arms)-1])
	}
	a.end(choose, s, otherwise, target(first))
	for i, arm := range s.Arms {
		a.place(a.arms[first+i])
		a.statement(arm.Body)
		a.jumpTo(after)
	}
	a.place(otherwise)
	if s.Else != nil {
		a.statement(s.Else)
	}
	a.place(after)
}
