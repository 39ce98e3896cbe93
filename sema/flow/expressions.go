package flow

import (
	"cmp"
	"math"
	"reflect"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// eval follows an expression, and returns what is known of its value.
func (a *analyser) eval(x ast.Expr) value {
	switch x := x.(type) {
	case *ast.Ident:
		return a.name(x)
	case *ast.Literal:
		return a.literal(x)
	case *ast.Binary:
		return a.binary(x)
	case *ast.Paren:
		return a.eval(x.X)
	case *ast.Call:
		return a.call(x)
	case *ast.Unary:
		return a.unary(x)
	case *ast.SetValue:
		return a.setValue(x)
	case *ast.Selector:
		if a.isQualified(x) {
			return a.name(x.Field)
		} else if a.isMethod(x) {
			return a.call(x)
		}
		a.loadPart(x)
	case *ast.Inherited:
		return a.call(x)
	case *ast.FarAddress:
		a.eval(x.Segment)
		a.eval(x.Offset)
	case *ast.Index, *ast.Deref:
		a.loadPart(x)
	case *ast.Range:
		a.eval(x.Low)
		a.eval(x.High)
	case *ast.Formatted:
		a.eval(x.X)
		a.checkWidth(x.Width, "field width")
		if x.Decimals != nil {
			a.checkWidth(x.Decimals, "number of decimals")
		}
	default:
		panic(unexpected(x))
	}
	return something()
}

func (a *analyser) loadPart(x ast.Expr) {
	if root := a.locate(x); root != nil {
		a.load(root, x)
	}
}

func (a *analyser) name(id *ast.Ident) value {
	switch symbol := a.SymbolOf(id); {
	case symbol == nil || symbol.IsRoutine():
		return a.call(id)
	case symbol.Kind == symtab.Constant:
		if symbol.Value == nil {
			return something()
		}
		return ofConstant(*symbol.Value, symbol.Type).from(symbol.Decl)
	case a.mayBeCall(id, symbol):
		if a.rules.IsUnion() { // It is read, unless the compiler is Turbo Pascal.
			a.load(id, id)
		}
		fallthrough
	case symbol.Type.Kind == symtab.Routine:
		a.unknownCall(nil, nil)
		return something()
	}
	return a.load(id, id)
}

func ofConstant(v symtab.Value, t *symtab.Type) value {
	switch {
	case t.IsOrdinal():
		return ordinal(v.Int)
	case t.Kind == symtab.Real:
		return realValue(v.Real)
	}
	return something()
}

func truth(holds bool) value { return ordinal(constant.Truth(holds).Int) }

func (a *analyser) literal(x *ast.Literal) value {
	if x.Kind == lexer.Nil {
		return ofKind(null)
	}
	if x.Kind == lexer.StringConst {
		if v, _ := a.ValueOf(x); v.Int != 0 {
			return ordinal(v.Int)
		}
		return something()
	}
	switch n := &a.File.Tables.Numbers[x.Index]; {
	case n.Invalid:
	case x.Kind == lexer.RealConst:
		return realValue(n.Real)
	case n.Int > math.MaxInt32 && n.Text[0] == '$': // $FFFFFFFF is a pattern of bits.
	case n.Int <= math.MaxInt64:
		return ordinal(int64(n.Int))
	}
	return something()
}

func (a *analyser) unary(x *ast.Unary) value {
	if x.Op == lexer.At {
		if routine, _ := a.callee(x.X); routine == nil {
			a.locate(x.X)
		}
		return something()
	}
	v := a.eval(x.X)
	first, last, known := v.ends()
	apply := func(operand constant.Value) constant.Value {
		result, _ := a.arithmetic.Unary(x.Op, operand)
		return result
	}
	switch {
	case x.Op == lexer.Plus:
		return v
	case x.Op == lexer.Minus && v.isOrdinal():
		v.low, v.high = apply(last).Int, apply(first).Int
		return v
	case x.Op == lexer.Minus && known:
		return realValue(apply(first).AsReal()).from(v.origin)
	case v.kind() == number && a.TypeOf(x).Kind == symtab.Boolean:
		return ordinal(apply(constant.Truth(v.low != 0)).Int)
	}
	return something()
}

func (a *analyser) binary(x *ast.Binary) value {
	left := a.eval(x.X)
	isConnective := x.Op == lexer.And || x.Op == lexer.Or
	if isConnective && a.TypeOf(x).Kind == symtab.Boolean {
		return a.logical(x, left)
	}
	right := a.eval(x.Y)
	if right.kind() == unknown {
		return something()
	}
	isFault := constant.Divides(x.Op) && !a.checkDivisor(x, right)
	if isFault || left.kind() == unknown {
		return something()
	}
	if x.Op.Class() == lexer.ClassRelop {
		return a.compare(x.Op, left, right)
	}
	return a.operate(x, left, right).from(cmp.Or(left.origin, right.origin))
}

// logical follows 'and' and 'or', whose right operand may be skipped.
func (a *analyser) logical(x *ast.Binary, left value) value {
	decisive := constant.Truth(x.Op == lexer.Or).Int
	if left.kind() == number && left.low == decisive {
		a.current.tests |= outsideWorld // what the rest would read is not known
		return left
	}
	if left.kind() == number {
		return a.eval(x.Y)
	}
	// The left operand may guard the right one, as in (i <= n) and (a[i] > 0).
	a.weakenAll()
	a.work += len(a.now)
	if right := a.eval(x.Y); right.kind() == number && right.low == decisive {
		return right
	}
	return something()
}

func (a *analyser) compare(op lexer.Kind, left, right value) value {
	x, xKnown := left.exactly()
	y, yKnown := right.exactly()
	areNil := left.kind() == null && right.kind() == null
	areKnown := xKnown && yKnown
	isDecided := areKnown || areNil
	if op == lexer.In || !isDecided {
		return something()
	}
	return truth(a.arithmetic.Compare(op, x, y))
}

// operate applies an operator that does not compare.
func (a *analyser) operate(x *ast.Binary, left, right value) value {
	t := a.TypeOf(x)
	if t.Kind == symtab.Set && x.Op == lexer.Plus && left.kind() == members && right.kind() == members {
		return value{low: min(left.low, right.low), high: max(left.high, right.high), state: members | set}
	}
	leftFirst, leftLast, isLeftKnown := left.ends()
	rightFirst, rightLast, isRightKnown := right.ends()
	if !isLeftKnown || !isRightKnown || !t.IsNumeric() || restsOnWidth(x.Op, left, right) {
		return something()
	}
	// With a 'for' variable, the results are those of its first and last rounds.
	first, firstOutcome := a.arithmetic.Binary(x.Op, leftFirst, rightFirst, t.Kind)
	last, lastOutcome := a.arithmetic.Binary(x.Op, leftLast, rightLast, t.Kind)
	switch {
	case firstOutcome != constant.OK, lastOutcome != constant.OK:
	case t.Kind == symtab.Real:
		if left.kind() != passing && right.kind() != passing {
			return realValue(first.AsReal())
		}
	case left.kind() == number, right.kind() == number:
		v := value{min(first.Int, last.Int), max(first.Int, last.Int), cmp.Or(left.origin, right.origin), max(left.kind(), right.kind()) | set}
		if a.checkOverflow(x, v) {
			return v
		}
	}
	return something()
}

// restsOnWidth reports whether a shift may give one result in 32 bits and another in 64.
func restsOnWidth(op lexer.Kind, left, right value) bool {
	if op == lexer.Shr {
		return left.low < 0 || right.low < 0 || right.high >= 32
	}
	return op == lexer.Shl
}

func (a *analyser) setValue(x *ast.SetValue) value {
	result := value{low: math.MaxInt64, high: math.MinInt64, state: members | set}
	for _, elem := range x.Elems {
		var low, high value
		if r, isRange := elem.(*ast.Range); isRange {
			low, high = a.eval(r.Low), a.eval(r.High)
		} else {
			low = a.eval(elem)
			high = low
		}
		if low.kind() != number || high.kind() != number {
			result.state = unknown | set
		} else if low.low <= high.low {
			result.low, result.high = min(result.low, low.low), max(result.high, high.low)
		}
	}
	if result.kind() == unknown || result.low > result.high {
		return something()
	}
	return result
}

// waits reports whether a condition calls a function, and so may do the loop's work itself.
func (p *program) waits(cond ast.Expr) (calls bool) {
	ast.Inspect(cond, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && mayWork(p.SymbolOf(id)) {
			calls = true
		}
		return !calls
	})
	return calls
}

// mayWork reports whether a name may be a function that does more than return a value.
func mayWork(symbol *symtab.Symbol) bool {
	if symbol == nil {
		return true
	}
	return symbol.IsRoutine() && !symbol.Is(symtab.Pure) && !types.HasOwnRules(symbol)
}

// showOrigin adds to a warning where a value came from.
func (a *analyser) showOrigin(d language.Report, v value) language.Report {
	if v.origin.Start <= d.Span.Start && d.Span.End <= v.origin.End {
		return d
	}
	label := "the value comes from here"
	switch slot := a.declaredAt(v.origin); {
	case v.kind() == passing:
		label = "the loop runs through these values"
	case slot >= 0:
		label = "a global variable starts at zero"
		if a.scope.Owner != nil {
			label = "a variable starts at zero"
		}
	}
	return d.WithRelated(v.origin, "%s", label)
}

// declaredAt returns the slot of the variable that a span declares, or -1.
func (a *analyser) declaredAt(span diag.Span) int {
	a.work += len(a.variables)
	for slot, symbol := range a.variables {
		if symbol.Decl == span {
			return slot
		}
	}
	return -1
}

// isQualified reports whether a selector is "unit.name" or "type.value", and not a field.
func (p *program) isQualified(x *ast.Selector) bool {
	symbol := p.SymbolOf(x.Field)
	return symbol != nil && symbol.Kind != symtab.Field
}

// same reports whether two expressions are alike but for spacing, parentheses and
// the case of their letters.
func (p *program) same(x, y ast.Expr) bool {
	x, y = ast.Unparen(x), ast.Unparen(y)
	switch x := x.(type) {
	case *ast.Ident:
		y, ok := y.(*ast.Ident)
		return ok && x.Name == y.Name
	case *ast.Literal:
		y, ok := y.(*ast.Literal)
		return ok && x.Kind == y.Kind && x.Index == y.Index
	}
	if reflect.TypeOf(x) != reflect.TypeOf(y) || operator(x) != operator(y) {
		return false
	}
	return slices.EqualFunc(operands(x), operands(y), p.same)
}

// operator returns the operator of a unary or binary expression, and else EOF.
func operator(x ast.Expr) lexer.Kind {
	switch x := x.(type) {
	case *ast.Unary:
		return x.Op
	case *ast.Binary:
		return x.Op
	}
	return lexer.EOF
}

func operands(x ast.Expr) (list []ast.Expr) {
	ast.Children(x, func(_ string, child ast.Node) { list = append(list, child.(ast.Expr)) })
	return list
}
