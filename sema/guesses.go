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

// A wrong program is often plain enough in what it means. These functions find such a meaning, so that
// the check goes on with it and one mistake draws one message. A right program needs none of them.

// undeclared reports a name that has no meaning. It returns the symbol to go on with, or nil.
func (c *checker) undeclared(id *ast.Ident, want context) *symtab.Symbol {
	name, units := c.names.Text(id.Name), len(c.imports.Used)
	isStandardFile := name == "input" || name == "output"
	mayBeDeclared := func() bool { return c.File.Doubts.MayDeclare(id) || c.imports.MayHave(id) }
	switch {
	case id.Name == lexer.NoName || c.problems.Diagnostics.Full():
		return nil
	case c.isProgramName(id) && strings.HasPrefix(strings.TrimLeft(c.source.After(id.End), " \t"), "."):
		return c.ownUnit()
	case isStandardFile && !c.has(feature.ImplicitFiles) && !mayBeDeclared():
		c.needStandardFile(id, name == "output")
		return c.imports.Own(standard.System.Lookup(name))
	}
	c.report(problem.Undeclared{Name: id, Place: problem.Place{Role: want.role, Type: want.typ}, IsProgramName: c.isProgramName(id)})
	if len(c.imports.Used) > units { // The message has offered a unit, so this use is checked against that.
		return c.lookup(id)
	}
	return nil
}

// isForeignReturn reports whether a statement begins with "return", and the program declares no such name.
func (c *checker) isForeignReturn(name ast.Expr) bool {
	id, isName := name.(*ast.Ident)
	if !isName || c.names.Text(id.Name) != "return" {
		return false
	}
	return c.lookup(id) == nil && !c.imports.MayHave(id)
}

// foreignReturn reports "return" or "return(x)", and takes the latter to set the function's result.
func (c *checker) foreignReturn(k operand.Call, s *ast.CallStmt) {
	c.report(problem.ForeignReturn{Call: k, Statement: s})
	if k.Whole != k.Name && c.block.Result != nil {
		c.unchecked(k.Args)
		c.block.ResultSet = true
	}
}

// isForeignDefault reports whether a label is C's word 'default', and no constant of that name.
func (c *checker) isForeignDefault(label ast.Expr) bool {
	id, isName := label.(*ast.Ident)
	if !isName || c.names.Text(id.Name) != "default" {
		return false
	}
	symbol := c.lookup(id)
	return symbol == nil || symbol.IsRoutine()
}

// needsArguments reports whether a name is surely that of a routine with parameters.
func (c *checker) needsArguments(id *ast.Ident) bool {
	if len(c.body.withs) > 0 {
		return false
	}
	symbol := c.lookup(id)
	if symbol == nil || !symbol.IsRoutine() {
		return false
	}
	return symbol.Type.Params != nil && c.block.Enclosing(id.Name, symbol) == nil
}

// seemsShifted reports whether a wrong argument is one too many, so that the next
// one is for its parameter. One message is then enough.
func (c *checker) seemsShifted(signature *symtab.Type, args []operand.Info, i int) bool {
	if i+1 == len(args) || types.RequiredArguments(signature) == len(args) {
		return false
	}
	p := signature.Params[i]
	return !c.compat.Fits(p, args[i].Type) && c.compat.Fits(p, args[i+1].Type)
}

// excuseMismatch reports whether a call that does not fit its routine may be of another,
// from a unit that is not known. It then draws no error, but is not relied on either.
func (c *checker) excuseMismatch(k operand.Call) bool {
	routine := k.Named()
	if routine == nil || !routine.Has(symtab.MayBeHidden) || types.HasOwnRules(routine) {
		return false
	}
	c.problems.Repeats = append(c.problems.Repeats, k.Whole.Span())
	return true
}

// wronglyTypedLoop checks a loop whose two bounds agree with each other, but not with its
// variable. The variable's type is then the one mistake, so its uses inside draw no message.
func (c *checker) wronglyTypedLoop(s *ast.For, counter operand.Info, bounds *symtab.Type) {
	c.report(problem.CounterOfOtherType{Name: s.Var, Type: counter.Type, Bounds: bounds})
	defer c.closeRegion(c.openRegion(s.Start))
	unknown := *c.SymbolOf(s.Var)
	unknown.Type = symtab.InvalidType
	c.table.Show(s.Var.Name, &unknown)
	c.loopBody(loop{}, s.Body)
}

func isComparison(e ast.Expr) bool {
	binary, ok := e.(*ast.Binary)
	return ok && binary.Op.Class() == lexer.ClassRelop
}

// mayLackParentheses reports whether e compares another comparison, or an operand
// that has an 'and' or 'or' outside all brackets.
func mayLackParentheses(e *ast.Binary) bool {
	if e.Op.Class() != lexer.ClassRelop {
		return false
	}
	return isComparison(e.X) || hasLogicalOperator(e.X) || hasLogicalOperator(e.Y)
}

func hasLogicalOperator(e ast.Expr) bool {
	switch e := e.(type) {
	case *ast.Binary:
		isLogical := e.Op == lexer.And || e.Op == lexer.Or
		return isLogical || hasLogicalOperator(e.Y) || hasLogicalOperator(e.X)
	case *ast.Unary:
		return e.Op != lexer.Not && hasLogicalOperator(e.X)
	}
	return false
}

// suspectComparison checks a comparison such as "a < b and c < d". If its
// operators do not fit their operands, the one mistake is its grouping.
func (c *checker) suspectComparison(e *ast.Binary, want context) operand.Info {
	x, fits := c.unbracketed(e, want.part())
	switch {
	case isComparison(e.X) && !c.has(feature.ChainedComparisons): // the parser has reported it
		return operand.Invalid()
	case !fits:
		c.report(problem.Ungrouped{Comparison: e})
	}
	return x
}

// unbracketed is expr, but for the operators that stand outside all brackets. It does
// not report their operands, and only says whether all of them fit.
func (c *checker) unbracketed(e ast.Expr, want context) (result operand.Info, allFit bool) {
	switch e := e.(type) {
	case *ast.Binary:
		x, leftFits := c.unbracketed(e.X, want)
		y, rightFits := c.unbracketed(e.Y, want)
		result, fits := c.applyBinary(e, x, y)
		return c.recordAt(e.ID, result), leftFits && rightFits && fits
	case *ast.Unary:
		if e.Op != lexer.At {
			x, innerFits := c.unbracketed(e.X, want)
			result, fits := c.applyUnary(e.Op, x)
			return c.recordAt(e.ID, result), innerFits && fits
		}
	}
	return c.expr(e, want), true
}

// mayHaveOperator reports whether a unit that could not be read may define operators for a
// type. That is a record or an array of another unit's, since it cannot know this file's.
func (c *checker) mayHaveOperator(t *symtab.Type) bool {
	return c.UnknownUnits != nil && types.HasParts(t) && c.imports.HomeOf(t) != nil
}

// mayBeHidden reports whether a broken declaration may have been meant to hide a symbol.
func (c *checker) mayBeHidden(id *ast.Ident, symbol *symtab.Symbol) bool {
	if c.File.Doubts.Names == nil || c.block.Routine == nil {
		return false
	}
	isOuter := symbol.Scope != c.block.Scope && !symbol.Is(symtab.Predeclared)
	declarations := ast.Extent{Start: c.block.Routine.Start, End: c.block.Block.Body.Start}
	return isOuter && c.File.Doubts.MayDeclare(id) && c.inDoubt(declarations)
}

// mayHaveUnseenBody reports whether a routine's body may stand in text that could not be read.
func (c *checker) mayHaveUnseenBody(routine *symtab.Symbol) bool {
	return c.File.Doubts.AnyName || c.File.Doubts.Names[c.names.Lookup(routine.Name)]
}

// keepsItsMeaning reports whether the name of a routine still means that routine,
// under a record whose members are not all known.
func (c *checker) keepsItsMeaning(id *ast.Ident, routine *symtab.Symbol, record operand.Info) bool {
	if record.IsInvalid() && !c.imports.MayHave(id) { // the record is the file's own mistake
		return true
	}
	return c.maybeMember(id, routine) == routine
}

// unlessInDoubt returns t, or the invalid type if the parser guessed at n.
func (c *checker) unlessInDoubt(n ast.Node, t *symtab.Type) *symtab.Type {
	if c.inDoubt(n) {
		return symtab.InvalidType
	}
	return t
}
