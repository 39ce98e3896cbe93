package flow

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/sema/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// callee returns the routine that x calls, which is nil if it is not known, and the arguments.
func (p *program) callee(x ast.Expr) (routine *symtab.Symbol, args []ast.Expr) {
	if call, ok := x.(*ast.Call); ok {
		x, args = call.Fun, call.Args
	}
	if qualified, ok := x.(*ast.Selector); ok {
		x = qualified.Field
	} else if inherited, ok := x.(*ast.Inherited); ok && inherited.Name != nil {
		x = inherited.Name
	}
	id, isName := x.(*ast.Ident)
	if !isName {
		return nil, args
	}
	symbol := p.SymbolOf(id)
	if symbol == nil {
		return nil, args
	}
	if symbol.IsRoutine() || symbol.Kind == symtab.TypeName {
		return symbol, args
	}
	return nil, args
}

// call follows a call or a cast.
func (a *analyser) call(x ast.Expr) value {
	routine, args := a.callee(x)
	switch {
	case routine == nil:
		if call, ok := x.(*ast.Call); ok {
			a.locate(call.Fun)
		}
		a.unknownCall(nil, args)
	case routine.Kind == symtab.TypeName:
		for _, arg := range args {
			a.eval(arg)
		}
	case types.HasOwnRules(routine):
		return a.builtin(routine, x, args)
	case routine.Is(symtab.Predeclared):
		a.checkFormat(routine, args)
		a.arguments(routine, args)
	default:
		a.unknownCall(routine, args)
		if object := a.receiver(x); object != nil {
			a.store(object, something())
		}
	}
	return something()
}

// receiver returns the object in "object.method", or nil. The method may set any of its fields.
func (p *program) receiver(x ast.Expr) ast.Expr {
	if call, ok := x.(*ast.Call); ok {
		x = call.Fun
	}
	if selector, ok := x.(*ast.Selector); ok && p.isMethod(selector) {
		return selector.X
	}
	return nil
}

func (p *program) isMethod(x *ast.Selector) bool {
	member := p.SymbolOf(x.Field)
	return member != nil && member.Member != nil && member.IsRoutine()
}

// unknownCall follows a call of one of the program's routines, or of nil for any.
func (a *analyser) unknownCall(routine *symtab.Symbol, args []ast.Expr) {
	a.arguments(routine, args)
	a.work += len(a.now)
	for slot, symbol := range a.variables {
		if symbol.Is(symtab.ChangedByInner) {
			a.now[slot] = something()
		}
	}
	if routine == nil || routine.Is(symtab.MayNotReturn) {
		a.weakenAll()
		a.excuseAll()
	}
}

// arguments follows the arguments of a call, by what its parameters may do to them.
func (a *analyser) arguments(routine *symtab.Symbol, args []ast.Expr) {
	if routine == nil || !routine.Is(symtab.Pure) {
		a.current.tests |= outsideWorld
	}
	for i, arg := range args {
		if routine == nil || i >= len(routine.Type.Params) {
			a.store(arg, something())
			continue
		}
		switch p := routine.Type.Params[i]; {
		case isByReference(p):
			a.checkSetBeforeCall(routine, p, arg)
			a.store(arg, something())
		case p.Type.Kind == symtab.Routine:
			a.unknownCall(nil, nil)
		case p.Is(symtab.Predeclared):
			a.eval(arg)
		default:
			if v := a.eval(arg); v.kind() != unknown {
				a.checkRange(arg, v, p.Type, ast.Extent(p.Decl))
			}
			a.checkConformance(arg, p)
		}
	}
}

// checkConformance checks that the bounds of a conformant array can hold its argument's.
func (a *analyser) checkConformance(arg ast.Expr, p *symtab.Symbol) {
	if t := a.TypeOf(arg); p.Type.Form == symtab.Conformant && t.Kind == symtab.Array && t.Form == symtab.Plain {
		a.checkRange(arg, value{low: t.Index.Low, high: t.Index.High, state: passing | set}, p.Type.Index, ast.Extent(p.Decl))
	}
}

func (a *analyser) builtin(routine *symtab.Symbol, x ast.Expr, args []ast.Expr) value {
	switch b := routine.Builtin; {
	case usesFile(b):
		a.fileCall(routine, x, args)
	case args == nil, b == symtab.TypeOf, b == symtab.Addr:
	case a.callsMethod(b, args):
		a.call(args[1])
		return a.builtin(routine, x, args[:1])
	case b == symtab.Low, b == symtab.High, b == symtab.SizeOf, b == symtab.Default,
		b == symtab.Length && a.TypeOf(args[0]).Kind == symtab.Array:
		if v, known := a.ValueOf(x); known {
			return ofConstant(v, a.TypeOf(x))
		}
	case b == symtab.Concat, b == symtab.WriteStr, b == symtab.ReadStr, b == symtab.Str:
		for i, arg := range args {
			if fillsArgument(b, i) {
				a.store(arg, something())
			} else {
				a.eval(arg)
			}
		}
	case routine.Is(symtab.Pure):
		return a.function(b, x, args[0])
	case b == symtab.Exit:
		a.eval(args[0])
		if slot := a.slotOf(a.scope.Result); slot >= 0 {
			a.now[slot] = something()
		}
	case b == symtab.Dispose:
		a.checkPointer(args[0], disposing)
		if id, ok := args[0].(*ast.Ident); ok {
			a.store(id, ofKind(disposed).from(x.Span()))
		}
	case b == symtab.Pack && len(args) == 3:
		a.packing(args[0], args[1], args[2], args[0], args[2])
	case b == symtab.Unpack && len(args) == 3:
		a.packing(args[1], args[2], args[0], args[0], args[1])
	case b == symtab.Inc, b == symtab.Dec, b == symtab.Include, b == symtab.Exclude:
		if root := a.locateQuietly(args[0]); root != nil {
			a.load(root, args[0])
		}
		fallthrough
	default:
		a.arguments(routine, args[:min(len(args), len(routine.Type.Params))])
	}
	return something()
}

// callsMethod reports whether a call is "new(p, init)" or "dispose(p, done)".
func (p *program) callsMethod(b symtab.Builtin, args []ast.Expr) bool {
	isAllocation := b == symtab.New || b == symtab.Dispose
	if !isAllocation || len(args) != 2 {
		return false
	}
	if routine, _ := p.callee(args[1]); routine != nil {
		return routine.Member != nil
	}
	_, isCall := args[1].(*ast.Call)
	return isCall
}

// fillsArgument reports whether a routine that converts strings stores to its argument number i.
func fillsArgument(b symtab.Builtin, i int) bool {
	switch b {
	case symtab.ReadStr:
		return i > 0
	case symtab.WriteStr:
		return i == 0
	case symtab.Str:
		return i == 1
	}
	return false
}

// locateQuietly is locate for a variable that is about to be located again.
func (a *analyser) locateQuietly(x ast.Expr) *ast.Ident {
	found := len(a.current.findings)
	root := a.locate(x)
	a.current.findings = a.current.findings[:found]
	return root
}

// packing follows pack and unpack, which copy source to target.
func (a *analyser) packing(unpacked, start, packed, source, target ast.Expr) {
	a.eval(source)
	v, whole, part := a.eval(start), a.TypeOf(unpacked), a.TypeOf(packed)
	startsInside := v.kind() == number && whole.Kind == symtab.Array && a.checkIndex(start, v, whole, unpacked)
	if startsInside && part.Kind == symtab.Array && part.Form == symtab.Plain {
		a.checkIndex(start, ordinal(v.low+part.Index.High-part.Index.Low).from(v.origin), whole, unpacked)
	}
	a.store(target, something())
}

// function follows a pure function of one argument.
func (a *analyser) function(b symtab.Builtin, x, arg ast.Expr) value {
	v := a.eval(arg)
	first, last, known := v.ends()
	if !known {
		return something()
	}
	t := a.TypeOf(x)
	low, outcome := a.arithmetic.Function(b, first)
	isBounded := a.standard || t.Kind != symtab.Integer // Free Pascal's integers wrap round.
	switch {
	case outcome == constant.OutsideDomain:
		a.outsideDomain(x, v, symtab.RealType.Format(symtab.Value{Real: first.AsReal()}))
	case b == symtab.Chr && v.low < t.Low, b == symtab.Chr && v.high > t.High:
		n, _ := outside(v, &symtab.Type{Kind: symtab.Integer, Low: t.Low, High: t.High})
		a.outsideDomain(x, v, format(symtab.IntegerType, n))
	case b == symtab.Succ && v.high == t.High && isBounded:
		a.outsideDomain(x, v, format(t, v.high))
	case b == symtab.Pred && v.low == t.Low && isBounded:
		a.outsideDomain(x, v, format(t, v.low))
	case b == symtab.Ord, b == symtab.Chr, b == symtab.Succ, b == symtab.Pred: // These keep the order of their arguments.
		high, _ := a.arithmetic.Function(b, last)
		v.low, v.high = low.Int, high.Int
		return v
	case v.kind() == passing, outcome == constant.NotWorkedOut:
	case b == symtab.Odd, b == symtab.Abs, b == symtab.Sqr, b == symtab.Trunc, b == symtab.Round && a.standard:
		return a.numericResult(x, v, low).from(v.origin)
	}
	return something().from(v.origin)
}

// numericResult returns what a function gives for the argument v, unless that overflows.
func (a *analyser) numericResult(x ast.Expr, v value, result constant.Value) value {
	const longestShown = 1 << 53 // Beyond this, the last digits of what 'trunc' gives mean nothing.
	switch {
	case a.TypeOf(x).Kind == symtab.Real:
		return realValue(result.AsReal())
	case math.Abs(result.AsReal()) < longestShown:
		if n := ordinal(result.Int).from(v.origin); a.checkOverflow(x, n) {
			return n
		}
	case a.standard:
		a.showOrigin(a.warn(diag.FaultOverflow, x, nil, "the result, %g, is too large for an integer", result.AsReal()), v)
	}
	return something()
}

func (a *analyser) outsideDomain(x ast.Expr, v value, argument string) {
	routine, _ := a.callee(x)
	a.showOrigin(a.warn(diag.FaultDomain, x, nil, "'%s' has no result for %s", routine.Name, argument), v)
}
