package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/symtab"
)

// unary checks a sign, 'not' or '@'. 6.7.2.2: a sign needs a number. 6.7.2.3: 'not'
// needs a Boolean.
func (c *checker) unary(e *ast.Unary) operand {
	if e.Op == lexer.At {
		return c.address(e)
	}
	x := c.expr(e.X)
	switch t := x.typ; {
	case x.isInvalid() || t.Kind == symtab.Variant:
		return x
	case e.Op == lexer.Not && (t.Kind == symtab.Boolean || t.Kind == symtab.Integer && c.has(lexer.BitwiseOperators)),
		e.Op != lexer.Not && t.IsNumeric():
		if e.Op == lexer.Not && c.has(lexer.IntegerComparisons) { // it may work on bits or on truth
			x.traits &^= known
		}
		return foldUnary(e.Op, x)
	case e.Op == lexer.Not:
		c.errorf(diag.OperandMismatch, e, "'not' needs a Boolean, but %s is %s", c.quote(e.X), describe(t)).
			WithHelp("to negate a comparison, put it in parentheses: not (a = b)")
	default:
		c.errorf(diag.OperandMismatch, e, "the sign '%s' needs a number, but %s is %s", e.Op, c.quote(e.X), describe(t))
	}
	return invalid()
}

// binary checks an operator with two operands. Beside 'nil' or an address, a
// procedural variable stands for itself and is not called.
func (c *checker) binary(e *ast.Binary) operand {
	if isNilOrAddress(e.Y) && c.has(lexer.ProceduralVariableValues) {
		return c.operate(e, c.exprFor(e.X, reference), c.expr(e.Y))
	}
	if e.Op.Class() == lexer.ClassRelop && mayLackParentheses(e) {
		return c.suspectComparison(e)
	}
	return c.operate(e, c.expr(e.X), c.expr(e.Y))
}

func isNilOrAddress(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Literal:
		return e.Kind == lexer.Nil
	case *ast.Unary:
		return e.Op == lexer.At
	}
	return false
}

// mayLackParentheses reports whether an operand of a comparison is another
// comparison, or has an 'and' or 'or' outside all brackets.
func mayLackParentheses(e *ast.Binary) bool {
	x, ok := e.X.(*ast.Binary)
	return ok && x.Op.Class() == lexer.ClassRelop || hasLogicalOperator(e.X) || hasLogicalOperator(e.Y)
}

func hasLogicalOperator(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Binary:
		return e.Op == lexer.And || e.Op == lexer.Or || hasLogicalOperator(e.Y) || hasLogicalOperator(e.X)
	case *ast.Unary:
		return e.Op != lexer.Not && hasLogicalOperator(e.X)
	}
	return false
}

// suspectComparison checks a comparison such as "a < b and c < d". If its
// operators do not fit their operands, the one mistake is its grouping.
func (c *checker) suspectComparison(e *ast.Binary) operand {
	before := len(c.diagnostics)
	x := c.chain(e)
	left, isBinary := e.X.(*ast.Binary)
	chained := isBinary && left.Op.Class() == lexer.ClassRelop
	kept, misgrouped := c.diagnostics[:before], false
	for _, d := range c.diagnostics[before:] {
		if d.Code == diag.OperandMismatch && outsideBrackets(e, d.Span) {
			misgrouped = true
		} else {
			kept = append(kept, d)
		}
	}
	c.diagnostics = kept
	if chained && !c.has(lexer.ChainedComparisons) { // the parser has reported it
		return invalid()
	}
	if misgrouped && !c.inDoubt(e) {
		parser.ExplainComparison(&c.diagnostics, c.source, e)
		return invalid()
	}
	return x
}

// outsideBrackets reports whether a span is that of one of e's operations that no bracket encloses.
func outsideBrackets(e ast.Expr, span diag.Span) bool {
	switch e := e.(type) {
	case *ast.Binary:
		if span.End <= e.OpPos {
			return outsideBrackets(e.X, span)
		}
		return e.Span() == span || outsideBrackets(e.Y, span)
	case *ast.Unary:
		return e.Span() == span || outsideBrackets(e.X, span)
	}
	return false
}

// chain checks a comparison, and those that it is chained to, as they stand.
func (c *checker) chain(e *ast.Binary) operand {
	if left, ok := e.X.(*ast.Binary); ok && left.Op.Class() == lexer.ClassRelop {
		return c.operate(e, c.recordAt(left.ID, c.chain(left)), c.expr(e.Y))
	}
	return c.operate(e, c.expr(e.X), c.expr(e.Y))
}

// operate applies the operator of e to x and y, and works out the result if both are
// known.
func (c *checker) operate(e *ast.Binary, x, y operand) operand {
	if x.isInvalid() || y.isInvalid() {
		return invalid()
	}
	var t *symtab.Type
	if e.Op.Class() != lexer.ClassRelop {
		t = c.resultOfOperator(e.Op, x.typ, y.typ)
	} else if c.comparable(e.Op, x.typ, y.typ) {
		if t = symtab.BooleanType; c.has(lexer.IntegerComparisons) {
			t = symtab.IntegerType
		}
	}
	if t == nil {
		c.operandMismatch(e, x, y)
		return invalid()
	}
	if (e.Op == lexer.Div || e.Op == lexer.Mod) && y.is(known) && y.bits == 0 && c.has(lexer.FreePascalLimits) {
		c.errorf(diag.BadConstant, e, "this divides by zero")
	}
	if (x.traits & y.traits).is(known) {
		result := c.fold(e.Op, x, y, t)
		if !result.is(known) && t.Kind == symtab.Integer && c.has(lexer.FreePascalLimits) && overflows(e.Op, x.bits, y.bits) {
			c.errorf(diag.BadConstant, e, "this constant is too large for any integer type")
		}
		return result
	}
	return constantIf(t, x.traits&y.traits)
}

// resultOfOperator returns the type that an addop or mulop gives, or nil if it does
// not apply.
//
// 6.7.2.2: '+', '-' and '*' give an integer for two integers, and otherwise a real.
// '/' always gives a real. 'div' and 'mod' need integers. 6.7.2.4: '+', '-' and '*'
// also join, subtract and intersect sets.
func (c *checker) resultOfOperator(op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	integers := x.Kind == symtab.Integer && y.Kind == symtab.Integer
	numbers := x.IsNumeric() && y.IsNumeric() && !c.mixesNumbers(x, y)
	switch op {
	case lexer.Plus, lexer.Minus, lexer.Star:
		if numbers {
			return numericResult(integers)
		}
	case lexer.Slash:
		if numbers {
			return numericResult(integers && c.has(lexer.IntegerSlash))
		}
	case lexer.Div, lexer.Shl, lexer.Shr:
		if integers || numbers && op == lexer.Div && c.has(lexer.RealDivMod) {
			return symtab.IntegerType
		}
	case lexer.Mod, lexer.Power:
		if integers && op == lexer.Mod || numbers && (c.usesUnit(mathUnit) || c.has(lexer.RealDivMod) || op == lexer.Power && !c.loose()) {
			return numericResult(integers)
		}
	case lexer.And, lexer.Or, lexer.Xor:
		if x.Kind == symtab.Boolean && y.Kind == symtab.Boolean {
			return symtab.BooleanType
		} else if integers && (c.has(lexer.BitwiseOperators) || op == lexer.Xor) {
			return symtab.IntegerType
		}
	}
	setOperator := op == lexer.Plus || op == lexer.Minus || op == lexer.Star || op == lexer.SymmetricDifference
	switch {
	case setOperator && x.Kind == symtab.Set && y.Kind == symtab.Set && c.compatible(x, y):
		if x.Form == symtab.Literal && y.Elem != nil {
			return y
		}
		return x
	case c.loose():
		return c.resultOfExtension(op, x, y)
	}
	return nil
}

func numericResult(integers bool) *symtab.Type {
	if integers {
		return symtab.IntegerType
	}
	return symtab.RealType
}

// resultOfExtension covers the operands that only Free Pascal allows.
func (c *checker) resultOfExtension(op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	switch {
	case x.Kind == symtab.Variant && (y.Kind == symtab.Variant || isSimple(y)):
		return x
	case y.Kind == symtab.Variant && isSimple(x):
		return y
	case op == lexer.Plus && isText(x) && isText(y) && !(isPChar(x) && isPChar(y)):
		return stringType
	case (op == lexer.Plus || op == lexer.Minus) && c.hasArithmetic(x) && y.Kind == symtab.Integer:
		return x
	case (op == lexer.Plus || op == lexer.Minus) && isCharBuffer(x) && y.Kind == symtab.Integer:
		return systemUnit.lookup("pchar").Type
	case op == lexer.Plus && x.Kind == symtab.Integer && c.hasArithmetic(y):
		return y
	case op == lexer.Minus && (x.Kind == symtab.Pointer && (c.compatible(x, y) || isPChar(x) && isCharBuffer(y)) || isCharBuffer(x) && isPChar(y)):
		return symtab.IntegerType
	case op == lexer.Plus && isDynamicArray(x) && c.assignable(x, y) && c.has(lexer.ArrayConcatenation):
		return x
	case op == lexer.Plus && isDynamicArray(y) && c.assignable(y, x) && c.has(lexer.ArrayConcatenation):
		return y
	}
	return nil
}

// comparable reports whether a relop applies to two types.
//
// 6.7.2.5: numbers, compatible ordinals and strings of one length have an order. Sets
// and pointers can be equal or not, and '<=' asks whether one set lies within another.
func (c *checker) comparable(op lexer.Kind, x, y *symtab.Type) bool {
	equality := op == lexer.Equal || op == lexer.NotEqual
	switch {
	case op == lexer.In:
		return x.IsOrdinal() && y.Kind == symtab.Set && (y.Elem == nil || c.compatible(x, y.Elem))
	case x.IsNumeric() && y.IsNumeric():
		return !c.mixesNumbers(x, y)
	case x.IsOrdinal() && y.IsOrdinal():
		return c.compatible(x, y)
	case x.Kind == symtab.Set:
		return op != lexer.Less && op != lexer.Greater && c.compatible(x, y)
	case x.Kind == symtab.Pointer && y.Kind == symtab.Pointer:
		return (equality || c.has(lexer.PointerArithmetic)) && (c.compatible(x, y) || descends(x.Elem, y.Elem) || descends(y.Elem, x.Elem))
	case !c.loose():
		return stringLength(x) > 0 && c.compatible(x, y)
	case isReference(x) && isReference(y):
		return equality && (c.assignable(x, y) || c.assignable(y, x))
	}
	return isText(x) && isText(y) || (x.Kind == symtab.Variant || y.Kind == symtab.Variant) && c.assignable(x, y)
}

// operatorSpan returns where an operator is written. One that recovery has supposed
// has no width.
func operatorSpan(e *ast.Binary) diag.Span {
	return diag.Span{Start: e.OpPos, End: min(e.OpPos+diag.Pos(len(e.Op.String())), max(e.OpPos, e.Y.Span().Start))}
}

// operandMismatch reports an operator that does not fit its operands, with the help
// that suits the usual reason.
func (c *checker) operandMismatch(e *ast.Binary, x, y operand) {
	a, b := x.typ, y.typ
	isComparison := e.Op.Class() == lexer.ClassRelop && e.Op != lexer.In
	d := c.errorf(diag.OperandMismatch, e, "'%s' cannot be applied to %s and %s", c.rules.Spelling(e.Op), describe(a), describe(b))
	if isComparison {
		d.Message = "cannot compare " + describe(a) + " with " + describe(b)
	}
	switch {
	case e.Op == lexer.In && (b.Kind != symtab.Set || !a.IsOrdinal()):
		d.WithHelp("'in' looks for an integer, a character or an enumerated value in a set")
	case a.IsNumeric() && b.IsNumeric() && c.mixesNumbers(a, b):
		d.WithHelp("%s", keptApart)
	case e.Op == lexer.Power && a.IsNumeric() && b.IsNumeric():
		d.Message = "'**' needs the Math unit"
		d.WithHelp("add 'uses math'").WithFix(c.addUses("math"))
	case (e.Op == lexer.Div || e.Op == lexer.Mod) && a.IsNumeric() && b.IsNumeric():
		d.WithHelp("'%s' needs two integers; '/' divides reals, and 'trunc' or 'round' makes an integer", e.Op)
	case e.Op == lexer.And || e.Op == lexer.Or:
		d.WithHelp("'%s' joins two conditions, each complete in itself: (x = 1) %[1]s (y = 2)", e.Op)
	case isComparison && (a.Kind == symtab.Pointer || a.Kind == symtab.Set) && c.compatible(a, b):
		d.Message = "'" + e.Op.String() + "' cannot compare two " + noun(a) + "s"
		d.WithHelp("use '=' or '<>'")
	case isComparison && stringLength(a) > 0 && (stringLength(b) > 0 || b.Kind == symtab.Char):
		d.Message = "cannot compare strings of different lengths"
		d.WithHelp("these have %d and %d characters; pad the shorter one with spaces", stringLength(a), max(1, stringLength(b)))
	case isComparison && a.Kind == b.Kind && (a.Kind == symtab.Array || a.Kind == symtab.Record):
		d.Message = "cannot compare whole " + noun(a) + "s"
		d.WithHelp("compare their parts one by one")
	case e.Op == lexer.Plus && isText(a) && b.IsNumeric():
		d.WithHelp("'+' does not turn a number into text; to write both, separate them with a comma")
	case isText(a) && b.IsNumeric() || a.IsNumeric() && isText(b):
		d.WithHelp("text in quotes is not a number, even if it is made of digits")
	}
}

// hasArithmetic reports whether a type is a pointer that can be indexed and added to.
// In Turbo Pascal's modes, those that the file itself declares cannot, but for characters.
func (c *checker) hasArithmetic(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer && t != symtab.NilType && c.has(lexer.PointerArithmetic) && (!c.plainPointers[t] || holdsChars(t))
}
