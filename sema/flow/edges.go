package flow

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// follow takes the present state through a block, and on to those that can come next.
func (a *analyser) follow(b *block) {
	a.current, a.readUnset, b.waiting, b.findings = b, nil, false, nil
	for _, s := range a.steps[b.first:b.end] {
		a.execute(s)
	}
	switch b.exit {
	case jump:
		a.flowTo(b.next)
	case branch:
		a.branch(b)
	case choose:
		a.choose(b, b.node.(*ast.Case))
	case enterFor:
		a.enterFor(b)
	case againFor:
		a.againFor(b)
	case finish:
		a.checkResult()
	}
}

func (a *analyser) weakenAll() {
	for slot := range a.now {
		a.now[slot].weaken()
	}
}

// excuseAll is for an edge that the program may well never take.
func (a *analyser) excuseAll() {
	for slot := range a.now {
		if v := &a.now[slot]; v.has(unset) {
			v.state = v.state&^unset | excused
		}
	}
}

func (a *analyser) branch(b *block) {
	cond, isLoop := b.node.(ast.Expr)
	if !isLoop {
		cond = b.node.(*ast.If).Cond
	}
	b.tests = 0
	v := a.eval(cond)
	b.repeats = v.kind() != number || v.low == 0
	if v.kind() == number && v.low != 0 {
		a.flowTo(b.next)
		return
	} else if v.kind() == number {
		a.flowTo(b.other)
		return
	}
	if a.weakenAll(); b.inLoop {
		a.excuseAll() // the condition may well wait for a later round
	}
	a.spare = append(a.spare[:0], a.now...)
	a.assume(cond, true)
	a.flowTo(b.next)
	a.now, a.spare = a.spare, a.now
	a.assume(cond, false)
	if a.exhausts(b) {
		a.excuseAll()
	}
	a.flowTo(b.other)
}

// assume learns what it can from a condition's outcome.
func (a *analyser) assume(cond ast.Expr, holds bool) {
	if a.current.tests&outsideWorld != 0 { // a call in it may have changed what it tested
		return
	}
	switch x := cond.(type) {
	case *ast.Paren:
		a.assume(x.X, holds)
	case *ast.Unary:
		if a.TypeOf(x).Kind == symtab.Boolean {
			a.assume(x.X, !holds)
		}
	case *ast.Ident:
		if a.TypeOf(x).Kind != symtab.Integer || !holds { // an integer that counts as true may be any but 0
			a.learn(x, truth(holds), cond)
		}
	case *ast.Binary:
		switch {
		case x.Op == lexer.And && holds, x.Op == lexer.Or && !holds:
			a.assume(x.X, holds)
			a.assume(x.Y, holds)
		case x.Op == lexer.Equal && holds, x.Op == lexer.NotEqual && !holds:
			id, isName := x.X.(*ast.Ident)
			if literal, ok := x.Y.(*ast.Literal); ok && isName {
				a.learn(id, a.literal(literal), cond)
			}
		}
	}
}

// learn notes that a variable has a value, where a condition has just said so.
func (a *analyser) learn(id *ast.Ident, v value, cond ast.Expr) {
	symbol := a.SymbolOf(id)
	slot := a.slotOf(symbol)
	if slot < 0 || a.now[slot].state != unknown|set {
		return
	}
	if v.kind() == real || symbol.Type.Kind == symtab.String {
		return
	}
	if symbol.Type.Kind == symtab.Real {
		v = realValue(float64(v.low))
	}
	a.now[slot] = v.from(cond.Span())
}

// exhausts reports whether a block ends a chain of 'else if' that has tested
// two operands for being less, equal and greater, so that no case is left.
func (a *analyser) exhausts(b *block) bool {
	s, ok := b.node.(*ast.If)
	if !ok || s.Else != nil || b.chain == nil {
		return false
	}
	const all = 1<<3 - 1
	last, ok := ast.Unparen(s.Cond).(*ast.Binary)
	covered := 0
	for link := b.chain; ok && link != nil; link, _ = link.Else.(*ast.If) {
		test, isBinary := ast.Unparen(link.Cond).(*ast.Binary)
		if isBinary && a.same(test.X, last.X) && a.same(test.Y, last.Y) {
			covered |= outcomes(test.Op, false)
		} else if isBinary && a.same(test.X, last.Y) && a.same(test.Y, last.X) {
			covered |= outcomes(test.Op, true)
		}
		a.work++
	}
	return covered == all
}

// outcomes returns a bit for each of less, equal and greater that satisfies an operator.
func outcomes(op lexer.Kind, swapped bool) int {
	less, equal, greater := 1, 2, 4
	if swapped {
		less, greater = greater, less
	}
	switch op {
	case lexer.Less:
		return less
	case lexer.LessEqual:
		return less | equal
	case lexer.Equal:
		return equal
	case lexer.NotEqual:
		return less | greater
	case lexer.GreaterEqual:
		return greater | equal
	case lexer.Greater:
		return greater
	}
	return 0
}

// choose follows a 'case' into each arm that its selector can choose.
func (a *analyser) choose(b *block, s *ast.Case) {
	v, t := a.eval(s.Selector), a.TypeOf(s.Selector)
	fallsThrough := s.Else != nil || a.has(feature.CaseFallThrough)
	if v.kind() != number {
		a.weakenAll()
	}
	covered := int64(0)
	for i, arm := range s.Arms {
		count, has, certain := a.labelValues(arm, v)
		covered += count
		if has || v.kind() != number || !certain {
			a.flowTo(a.arms[int(b.other)+i])
		}
		if has && v.kind() == number {
			return
		}
		if !certain {
			v = something()
		}
	}
	if v.kind() == number && !fallsThrough {
		a.showOrigin(a.warn(diag.FaultCase, s.Selector, nil, "the 'case' has no arm for %s", format(t, v.low)), v).
			WithHelp("add an arm for this value, or test for it before the 'case'")
	}
	spread := t.High - t.Low // negative if it overflows
	coversAll := t.IsOrdinal() && spread >= 0 && covered > spread
	if fallsThrough && s.Else == nil && coversAll {
		a.excuseAll()
	}
	if fallsThrough || v.kind() == number {
		a.flowTo(b.next)
	}
}

// labelValues returns how many values an arm has, whether v is one, and whether that is certain.
func (a *analyser) labelValues(arm *ast.CaseArm, v value) (count int64, has, certain bool) {
	a.work += len(arm.Labels)
	for _, label := range arm.Labels {
		first, last := label, label
		if r, ok := label.(*ast.Range); ok {
			first, last = r.Low, r.High
		}
		low, lowKnown := a.ValueOf(first)
		high, highKnown := a.ValueOf(last)
		if !lowKnown || !highKnown {
			return count, false, false
		}
		count += high.Int - low.Int + 1
		if low.Int <= v.low && v.low <= high.Int {
			has = true
		}
	}
	return count, has, true
}

func (a *analyser) enterFor(b *block) {
	s, counts := b.node.(*ast.For)
	if !counts {
		in := b.node.(*ast.ForIn)
		a.eval(in.Values)
		a.store(in.Var, something())
		a.flowTo(b.next)
		a.excuseAll()
		a.flowTo(b.other)
		return
	}
	first, last := a.eval(s.First), a.eval(s.Last)
	known := first.kind() == number && last.kind() == number
	isInOrder := first.low <= last.low
	if s.Down {
		isInOrder = first.low >= last.low
	}
	runs := known && isInOrder
	if runs && a.checkRange(s.First, first, a.TypeOf(s.Var), s.Var) {
		a.checkRange(s.Last, last, a.TypeOf(s.Var), s.Var)
	}
	if !known {
		a.weakenAll()
	}
	if first.kind() != number {
		first = something()
	}
	if runs || !known {
		a.store(s.Var, first.from(s.First.Span()))
		a.flowTo(b.next)
		a.setLaterRounds(b, s, first, last)
	}
	if !runs {
		a.excuseAll() // to be told that a loop might not run at all is seldom news
		a.leaveFor(s, b.other)
	}
}

// setLaterRounds works out what the loop's variable holds after its first round.
func (a *analyser) setLaterRounds(b *block, s *ast.For, first, last value) {
	later := something()
	if first.kind() == number {
		later = value{first.low, first.low, s.First.Span().To(s.Last.Span()), passing | set}
		if last.kind() == number && b.whole && a.TypeOf(s.Var).Contains(last.low) {
			later.low, later.high = min(first.low, last.low), max(first.low, last.low)
		}
	}
	again := &a.blocks[a.targets[b.other].block-1]
	if again.later.state == 0 {
		again.later = later
	} else if again.later.join(&later) && again.reached {
		again.waiting = true
	}
}

func (a *analyser) againFor(b *block) {
	s, counts := b.node.(*ast.For)
	if !counts {
		a.flowTo(b.next)
		a.flowTo(b.other)
		return
	}
	later := b.later
	later.state |= set // a 'goto' may have led into the loop
	a.store(s.Var, later)
	a.flowTo(b.next)
	a.leaveFor(s, b.other)
}

func (a *analyser) leaveFor(s *ast.For, after target) {
	if a.standard {
		a.store(s.Var, value{origin: s.Var.Span(), state: finished})
	} else {
		a.store(s.Var, something())
	}
	a.flowTo(after)
}

func (a *analyser) checkResult() {
	result := a.scope.Result
	slot := a.slotOf(result)
	if slot < 0 {
		return
	}
	name := a.scope.Routine.Heading.Name
	switch v := a.now[slot]; {
	case !v.has(set):
		a.warn(diag.FaultNoResult, name, nil, "the function %s never sets its result", a.quote(name)).
			WithHelp("assign to its name, as in '%s := ...', or make it a procedure", result.Name)
	case v.has(unset):
		a.warn(diag.MaybeNoResult, name, nil, "the function %s can end without setting its result", a.quote(name)).
			WithHelp("give every path an assignment to '%s', or assign to it at the start", result.Name)
	}
}
