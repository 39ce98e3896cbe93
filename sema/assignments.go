package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
	"pascalc/symtab"
)

// assignment checks "target := value". 6.8.2.2: the value must be assignable to the target.
func (c *checker) assignment(s *ast.Assign) {
	target := c.target(s.Target)
	x := c.expr(s.Value, wanting(target.typ))
	if s.Op != lexer.Assign {
		x = c.longhand(s, target, x)
	}
	switch {
	case c.forbidsArrayAssignment(target.typ, x.typ):
		c.reject(feature.ArrayAssignment, s, "").WithHelp("copy its elements one at a time, in a loop")
	case c.assignable(target.typ, x.typ):
		c.checkConstantFits(s.Value, x, target.typ)
	case c.mayHaveOperator(target.typ), c.mayHaveOperator(x.typ): // ':=' can be defined too.
	default:
		c.reportAssignment(s, target, x)
	}
}

// longhand returns the value that Free Pascal's "a += b" assigns, which is "a + b".
func (c *checker) longhand(s *ast.Assign, target, x operand) operand {
	sum := &ast.Binary{X: s.Target, Op: syntax.OperatorOf(s.Op), OpPos: s.Target.Span().End, Y: s.Value}
	sum.Extent = s.Extent
	return c.operate(sum, valueOfType(target.typ), x)
}

// target checks the left side of an assignment. 6.8.2.2: that is a variable or, inside
// a function, the function's name.
func (c *checker) target(e ast.Expr) operand {
	x := c.meaning(e, context{role: variableRole, purpose: assigning})
	if result, ok := c.resultNamedBy(e, x); ok {
		x = result
	}
	if !c.change(e, x, "assign to") {
		return invalid()
	}
	return x
}

// change checks that x is a variable that may be changed, and notes that it is.
// The verb completes "cannot ... x".
func (c *checker) change(e ast.Expr, x operand, verb string) bool {
	if !x.is(variable) || x.is(readOnly) {
		c.notAVariable(e, x, verb)
		return false
	}
	c.noteChange(e, x)
	return true
}

// noteChange notes that a variable is changed, which matters to functions (6.6.2) and to loops (6.8.3.9).
func (c *checker) noteChange(e ast.Expr, x operand) {
	symbol := x.symbol
	if symbol == nil || symbol.Is(symtab.Predeclared) || x.is(readOnly) {
		return
	}
	if symbol.Kind == symtab.Result {
		c.blockOf(symbol.Scope).resultSet = true
	}
	if symbol.Scope != c.block.Scope && !symbol.Is(symtab.ChangedByInner) {
		symbol.Flags |= symtab.ChangedByInner
		c.threats[symbol] = e.Span()
	}
	if x.is(entire) {
		c.checkNotLoopVariable(e, symbol)
	}
}

// blockOf returns the open block of a scope.
func (c *checker) blockOf(scope *symtab.Scope) *block {
	b := c.block
	for b.Scope != scope && b.outer != nil {
		b = b.outer
	}
	return b
}

// checkConstantFits checks a constant that goes to a place of type t. Under {$R+}, one outside that type is an error.
func (c *checker) checkConstantFits(e ast.Expr, x operand, t *symtab.Type) {
	if t.Kind == symtab.Set {
		c.checkDistinctMembers(e)
	}
	const widestCharacter = 0xffff
	if t.Kind == symtab.Char && x.bits > widestCharacter && strings.HasPrefix(c.text(e), "#") {
		c.errorf(diag.BadConstant, e, "%s takes two wide characters, so it needs a string", c.quote(e))
	}
	if !x.is(known) || !bothIntegers(c, t, x.typ) || t.Contains(x.bits) {
		return
	}
	if c.isOn(lexer.RangeChecks, e) {
		c.errorf(diag.BadConstant, e, "%d lies outside %d..%d, and '{$R+}' is on", x.bits, t.Low, t.High)
	}
}
