package flow

import (
	"cmp"
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/symtab"
)

// comparison is "subject op constant", whichever way round it is written.
type comparison struct {
	subject ast.Expr
	op      lexer.Kind
	value   symtab.Value
}

// mirrored gives the operator that says the same with its operands exchanged.
var mirrored = map[lexer.Kind]lexer.Kind{
	lexer.Equal: lexer.Equal, lexer.NotEqual: lexer.NotEqual, lexer.Less: lexer.Greater, lexer.Greater: lexer.Less,
	lexer.LessEqual: lexer.GreaterEqual, lexer.GreaterEqual: lexer.LessEqual,
}

// asComparison reads an expression as a comparison of something that varies with a constant.
func (a *analyser) asComparison(x ast.Expr) (c comparison, ok bool) {
	b, ok := ast.Unparen(x).(*ast.Binary)
	if !ok || b.Op.Class() != lexer.ClassRelop || b.Op == lexer.In {
		return c, false
	}
	left, leftKnown := a.ValueOf(b.X)
	right, rightKnown := a.ValueOf(b.Y)
	if rightKnown {
		return comparison{b.X, b.Op, right}, !leftKnown && a.TypeOf(b.Y).Kind != symtab.Real
	}
	return comparison{b.Y, mirrored[b.Op], left}, leftKnown && a.TypeOf(b.X).Kind != symtab.Real
}

// checkCondition looks for a test whose outcome is settled. The keyword is the
// one before the condition.
func (a *analyser) checkCondition(cond ast.Expr, keyword lexer.Kind) {
	a.checkParts(cond)
	c, ok := a.asComparison(cond)
	if !ok {
		return
	}
	// The harm is a branch that never runs, or a loop that never ends.
	harmfulOutcome := keyword == lexer.While
	if outcome, settled := a.settledByRange(c); settled && outcome == harmfulOutcome {
		low, high := storedRange(a.TypeOf(c.subject))
		a.report(diag.ConstantCondition, ast.Unparen(cond).Span(), "this is always %t, since %s holds only %d..%d", outcome, a.quote(c.subject), low, high).
			NeedingThat(a.rules.KeepsNames("longint")).WithHelp("give it a wider type, such as 'longint'")
	}
}

// storedRange returns the values that an integer variable can hold. Free Pascal
// does not keep a subrange within its bounds, only within its bytes.
func storedRange(t *symtab.Type) (low, high int64) {
	switch bits := 8 * t.Size; {
	case bits >= 64 || bits == 0:
		return math.MinInt64, math.MaxInt64
	case t.Low == 0 && t.High == 1<<bits-1:
		return t.Low, t.High
	case t.Low >= 0: // it may be stored with a sign or without
		return -1 << (bits - 1), 1<<bits - 1
	default:
		return -1 << (bits - 1), 1<<(bits-1) - 1
	}
}

func (a *analyser) settledByRange(c comparison) (outcome, settled bool) {
	t := a.TypeOf(c.subject)
	if root, _ := a.rootOf(c.subject); root == nil || t.Kind != symtab.Integer || a.standard {
		return false, false
	}
	low, high := storedRange(t)
	if c.op == lexer.Equal || c.op == lexer.NotEqual {
		return c.op == lexer.NotEqual, c.value.Int < low || c.value.Int > high
	}
	return c.holdsFor(low), c.holdsFor(low) == c.holdsFor(high)
}

// checkParts reports "(x <> 1) or (x <> 2)", which every x satisfies, and
// "(x = 1) and (x = 2)", which none does.
func (a *analyser) checkParts(cond ast.Expr) {
	switch x := cond.(type) {
	case *ast.Paren:
		a.checkParts(x.X)
	case *ast.Unary:
		a.checkParts(x.X)
	case *ast.Binary:
		if x.Op != lexer.And && x.Op != lexer.Or {
			return
		}
		var room [8]ast.Expr
		parts := joinedBy(x.Op, x, room[:0])
		for _, part := range parts {
			a.checkParts(part)
		}
		for i := 1; i < len(parts); i++ {
			if a.contradict(x.Op, parts[i-1], parts[i]) {
				a.reportContradiction(x.Op, parts[i-1], parts[i])
				return
			}
		}
	}
}

// joinedBy appends the operands of a chain of one operator.
func joinedBy(op lexer.Kind, x ast.Expr, parts []ast.Expr) []ast.Expr {
	if b, ok := ast.Unparen(x).(*ast.Binary); ok && b.Op == op {
		return joinedBy(op, b.Y, joinedBy(op, b.X, parts))
	}
	return append(parts, x)
}

// contradict reports whether two comparisons of one subject settle the 'and' or
// 'or' between them. Only the values at and beside the two constants need trying.
func (a *analyser) contradict(op lexer.Kind, x, y ast.Expr) bool {
	first, ok := a.asComparison(x)
	if !ok {
		return false
	}
	second, ok := a.asComparison(y)
	if !ok || !a.same(first.subject, second.subject) || a.calls(first.subject) {
		return false
	}
	// An 'or' that is settled is always true, and an 'and' always false.
	settledOutcome, settlingTest := false, lexer.Equal
	if op == lexer.Or {
		settledOutcome, settlingTest = true, lexer.NotEqual
	}
	if t := a.TypeOf(first.subject); !t.IsOrdinal() || t.Kind == symtab.Boolean { // There may be values between any two.
		return first.op == settlingTest && second.op == settlingTest && first.value != second.value
	}
	hasEquality := first.op == lexer.Equal || second.op == lexer.Equal
	if op == lexer.Or && hasEquality {
		return false
	}
	for _, n := range [...]int64{first.value.Int, second.value.Int} {
		for _, v := range [...]int64{n - 1, n, n + 1} {
			if first.holdsFor(v) != settledOutcome && second.holdsFor(v) != settledOutcome {
				return false
			}
		}
	}
	return true
}

func (c comparison) holdsFor(subject int64) bool {
	return constant.Holds(c.op, cmp.Compare(subject, c.value.Int))
}

func (a *analyser) reportContradiction(op lexer.Kind, x, y ast.Expr) {
	c, _ := a.asComparison(x)
	if op == lexer.Or {
		a.report(diag.ConstantCondition, x.Span().To(y.Span()), "this is always true, since every value of %s passes one of the two tests", a.quote(c.subject)).
			WithHelp("did you mean 'and'?")
	} else {
		a.report(diag.ConstantCondition, x.Span().To(y.Span()), "this is never true, since no value of %s passes both tests", a.quote(c.subject)).
			WithHelp("did you mean 'or'?")
	}
}

// checkChain reports a condition that an earlier 'if' of its chain of 'else if'
// has already found false.
func (a *analyser) checkChain(first, s *ast.If) {
	const longest = 64 // a longer chain is compared only with its start
	for link, i := first, 0; link != s && i < longest; link, i = link.Else.(*ast.If), i+1 {
		if a.same(link.Cond, s.Cond) {
			for between := link; between != s; between = between.Else.(*ast.If) {
				if a.calls(between.Cond) {
					return
				}
			}
			a.report(diag.RepeatedCondition, s.Cond.Span(), "this branch can never run, since the same condition is tested earlier").
				WithRelated(link.Cond.Span(), "first tested here").WithHelp("change one of the two conditions")
			return
		}
	}
}

// calls reports whether an expression calls a routine whose result may differ each time.
func (a *analyser) calls(x ast.Expr) (found bool) {
	mayDiffer := func(symbol *symtab.Symbol) bool { return symbol.Type.Kind == symtab.Routine && !isRepeatable(symbol) }
	whole := a.inspect(x, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			symbol := a.SymbolOf(id)
			found = found || symbol == nil || mayDiffer(symbol)
		}
		return !found
	})
	return found || !whole
}
