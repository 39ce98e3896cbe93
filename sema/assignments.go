package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// assignment checks "target := value". 6.8.2.2: the value must be assignable to the target.
func (c *checker) assignment(s *ast.Assign) {
	target := c.target(s.Target)
	x := c.expr(s.Value, wanting(target.Type))
	if s.Op != lexer.Assign {
		x = c.longhand(s, target, x)
	}
	switch {
	case c.forbidsArrayAssignment(target.Type, x.Type):
		c.require(feature.ArrayAssignment, s)
	case c.compat.Assignable(target.Type, x.Type):
		c.checkConstantFits(s.Value, x, target.Type)
	case c.mayHaveOperator(target.Type), c.mayHaveOperator(x.Type): // ':=' can be defined too.
	default:
		c.report(problem.Assignment{Statement: s, Target: target, Value: x})
	}
}

// target checks the left side of an assignment. 6.8.2.2: that is a variable or, inside
// a function, the function's name.
func (c *checker) target(e ast.Expr) operand.Info {
	x := c.meaning(e, context{role: operand.VariableRole, purpose: assigning})
	if result, ok := c.resultNamedBy(e, x); ok {
		x = result
	}
	if !c.change(e, x, problem.ToAssign) {
		return operand.Invalid()
	}
	return x
}

// change checks that x is a variable that may be changed, and notes that it is.
func (c *checker) change(e ast.Expr, x operand.Info, attempt problem.Attempt) bool {
	if !x.Is(operand.Variable) || x.Is(operand.ReadOnly) {
		c.report(problem.NotAVariable{Expr: e, Value: x, Attempt: attempt})
		return false
	}
	c.noteChange(e, x)
	return true
}

// noteChange notes that a variable is changed, which matters to functions (6.6.2) and to loops (6.8.3.9).
func (c *checker) noteChange(e ast.Expr, x operand.Info) {
	symbol := x.Symbol
	if symbol == nil || symbol.Is(symtab.Predeclared) || x.Is(operand.ReadOnly) {
		return
	}
	if symbol.Kind == symtab.Result {
		c.block.Of(symbol.Scope).ResultSet = true
	}
	if symbol.Scope != c.block.Scope && !symbol.Is(symtab.ChangedByInner) {
		symbol.Flags |= symtab.ChangedByInner
		c.threats[symbol] = e.Span()
	}
	if x.Is(operand.Entire) {
		c.checkNotLoopVariable(e, symbol)
	}
}

// checkConstantFits checks a constant that goes to a place of type t. Under {$R+}, one outside that type is an error.
func (c *checker) checkConstantFits(e ast.Expr, x operand.Info, t *symtab.Type) {
	if t.Kind == symtab.Set {
		c.checkDistinctMembers(e)
	}
	const widestCharacter = 0xffff
	if t.Kind == symtab.Char && x.Bits > widestCharacter && strings.HasPrefix(c.text(e), "#") {
		c.report(problem.WidePair.At(e))
	}
	if !x.Is(operand.Known) || !types.BothIntegers(t, x.Type) || t.Contains(x.Bits) {
		return
	}
	if c.isOn(lexer.RangeChecks, e) {
		c.report(problem.ConstantOutOfRange{At: e, Ordinal: x.Bits, Type: t})
	}
}
