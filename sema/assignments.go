package sema

import (
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// assignment checks "target := value". 6.8.2.2: the value must be assignable to the
// target. Free Pascal's "a += b" is checked as "a := a + b".
func (c *checker) assignment(s *ast.Assign) {
	target := c.target(s.Target)
	c.expect(s.Value, valueRole, target.typ)
	x := c.exprFor(s.Value, target.typ)
	if s.Op != lexer.Assign {
		operator := [...]lexer.Kind{lexer.Plus, lexer.Minus, lexer.Star, lexer.Slash}[s.Op-lexer.PlusAssign]
		whole := &ast.Binary{Operation: ast.Operation{Extent: s.Extent}, X: s.Target, Op: operator, OpPos: s.Target.Span().End, Y: s.Value}
		x = c.operate(whole, valueOfType(target.typ), x)
	}
	if target.typ.Kind == symtab.Array && x.typ.Kind == symtab.Array && !c.has(lexer.ArrayAssignment) {
		c.reject(lexer.ArrayAssignment, s, "").WithHelp("copy its elements one at a time, in a loop")
		return
	}
	if c.assignable(target.typ, x.typ) {
		c.checkConstantFits(s.Value, x, target.typ)
		return
	}
	if target.typ == x.typ {
		c.errorf(diag.AssignmentMismatch, s.Value, "a file, or a variable that holds one, cannot be assigned").
			WithHelp("copy the contents with 'read' and 'write'")
		return
	}
	d := c.errorf(diag.AssignmentMismatch, s.Value, "cannot assign %s to %s, which is %s", describe(x.typ), c.quote(s.Target), describe(target.typ))
	if x.typ.Form == symtab.Open && isDynamicArray(target.typ) {
		d.Message = "cannot assign the open array " + c.quote(s.Value) + " to the dynamic array " + c.quote(s.Target)
		c.explainOpenArray(d, x)
		return
	} else if describe(x.typ) == describe(target.typ) {
		d.Message = "cannot assign this to " + c.quote(s.Target) + ": the two types look alike, but are not the same"
	}
	if target.is(entire) {
		d.WithRelated(target.symbol.Decl, "declared here")
	}
	c.explainMismatch(d, s.Value, x, target.typ)
}

// target checks the left side of an assignment. 6.8.2.2: that is a variable or, inside
// a function, the function's name.
func (c *checker) target(e ast.Expr) operand {
	c.expect(e, variableRole, nil)
	c.inTarget = true
	x := c.raw(e)
	c.inTarget = false
	if id, ok := e.(*ast.Ident); ok && x.is(namesRoutine) {
		if result, ok := c.resultOf(id, x.symbol); ok {
			x = result
		}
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
	symbol := x.symbol
	if symbol == nil || symbol.Is(symtab.Predeclared) {
		return true
	}
	if symbol.Kind == symtab.Result {
		c.blockOf(symbol.Scope).resultSet = true
	}
	if symbol.Scope != c.block.Scope && !symbol.Is(symtab.ChangedByInner) {
		symbol.Flags |= symtab.ChangedByInner
		c.threats[symbol] = e.Span()
	}
	if len(c.loops) > 0 && x.is(entire) {
		c.checkNotLoopVariable(e, symbol)
	}
	return true
}

// blockOf returns the open block of a scope.
func (c *checker) blockOf(scope *symtab.Scope) *block {
	b := c.block
	for b.Scope != scope && b.outer != nil {
		b = b.outer
	}
	return b
}

// notAVariable reports something that cannot be changed, and says what it is instead.
func (c *checker) notAVariable(e ast.Expr, x operand, verb string) {
	var symbol *symtab.Symbol
	if id, ok := e.(*ast.Ident); ok {
		symbol = c.SymbolOf(id)
	}
	switch {
	case x.isInvalid():
	case x.is(namesType) && !x.symbol.Is(symtab.Imported):
		c.typeAsVariable(e, x.symbol)
	case x.is(readOnly) && x.symbol.Is(symtab.ReadOnly):
		c.errorf(diag.NotAVariable, e, "cannot %s %s, because %s is a constant", verb, c.quote(e), diag.Quote(x.symbol.Name)).
			WithRelated(x.symbol.Decl, "declared here, under '{$J-}'").WithHelp("declare it under 'var'")
	case x.is(readOnly):
		c.errorf(diag.NotAVariable, e, "cannot %s %s, because %s is a 'const' parameter", verb, c.quote(e), diag.Quote(x.symbol.Name)).
			WithRelated(x.symbol.Decl, "declared here").WithHelp("remove 'const' to change a copy, or write 'var' to change the original")
	case symbol == nil:
		c.errorf(diag.NotAVariable, e, "cannot %s %s, which is not a variable", verb, c.quote(e))
	case symbol.Is(symtab.Predeclared) || !c.inDoubt(ast.Extent(symbol.Decl)):
		d := c.errorf(diag.NotAVariable, e, "cannot %s %s, which is %s", verb, c.quote(e), describeKind(symbol)).
			WithRelated(symbol.Decl, "declared here")
		switch {
		case symbol.Is(symtab.Predeclared):
			d.WithHelp("if you mean a variable of this name, declare it under 'var'")
		case symbol.Kind == symtab.Function && !symbol.Is(symtab.Formal):
			d.WithHelp("a function's result can be set only by an assignment inside the function")
		case symbol.Kind == symtab.Procedure:
			d.WithHelp("only a function has a result")
		}
	}
}

// explainMismatch adds to d what might be done about a value that does not fit a type.
func (c *checker) explainMismatch(d *diag.Diagnostic, e ast.Expr, x operand, wanted *symtab.Type) {
	switch got := x.typ; {
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Real:
		if quotient, ok := ast.Unparen(e).(*ast.Binary); ok && quotient.Op == lexer.Slash &&
			c.TypeOf(quotient.X).Kind == symtab.Integer && c.TypeOf(quotient.Y).Kind == symtab.Integer {
			d.WithLabel("'/' always gives a real").WithHelp("use 'div' to divide integers").
				WithSuggestion(c.source.Replace(operatorSpan(quotient), "div"))
		} else {
			d.WithHelp("use 'round' or 'trunc' to make it an integer").WithSuggestion(wrap(e, "round")...)
		}
	case wanted.Kind == symtab.Real && got.Kind == symtab.Integer && !c.has(lexer.IntegerToReal):
		d.WithHelp("%s", keptApart)
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Char:
		d.WithHelp("'ord' gives the code of a character")
	case wanted.Kind == symtab.Char && got.Kind == symtab.Integer:
		d.WithHelp("write a character in quotes, or use 'chr' to get the one with this code")
	case wanted.Kind == symtab.Char && got.Kind == symtab.String:
		d.WithHelp("a 'char' holds exactly one character")
	case wanted.IsNumeric() && got.Kind == symtab.String && c.loose():
		d.WithHelp("use 'val' to read a number from a string")
	case wanted.Kind == symtab.String && got.IsNumeric():
		d.WithHelp("use 'str' to write a number into a string")
	case stringLength(wanted) > 0 && (stringLength(got) > 0 || got.Kind == symtab.Char):
		d.WithHelp("the string must have exactly %d characters, and this one has %d", stringLength(wanted), max(1, stringLength(got)))
	case isCharArray(wanted) && got.Kind == symtab.String:
		d.WithHelp("only a 'packed array [1..n] of char' holds a string")
	case wanted.Kind == symtab.Set && got.Kind == symtab.Set && wanted.Packed != got.Packed && c.alike(wanted, got, 0):
		d.WithHelp("a packed set and an unpacked one do not mix")
	case wanted.Kind == got.Kind && (c.alike(wanted, got, 0) || wanted.Kind == symtab.Record && wanted.Name == got.Name):
		d.WithHelp("types that are written out separately differ, even if they look alike; name the type once under 'type'")
	case descends(wanted, got), wanted.Kind == symtab.Pointer && got.Kind == symtab.Pointer && descends(wanted.Elem, got.Elem):
		d.WithHelp("a descendant can stand for its ancestor, but not the other way round")
	case wanted.Kind == symtab.Routine && got == pointerType && strings.HasPrefix(c.text(e), "@"):
		d.WithHelp("in this mode a routine is assigned without '@'").WithSuggestion(diag.Edit{Span: diag.Span{Start: e.Span().Start, End: e.Span().Start + 1}})
	case got.Kind == symtab.Routine && x.is(variable) && got.Params == nil && got.Result != nil && c.assignable(wanted, got.Result):
		d.WithHelp("write %s to call it", diag.Quote(c.text(e)+"()"))
	case got.Kind == symtab.Pointer && got.Elem != nil && got.Elem == wanted:
		c.suggestCaret(d, e, got)
	case got.Kind == symtab.Array && got.Elem != nil && c.assignable(wanted, got.Elem):
		d.WithHelp("choose one element, as in %s", diag.Quote(c.text(e)+"[i]"))
	}
}

// explainOpenArray adds to d why a parameter is not the dynamic array that it looks like.
func (c *checker) explainOpenArray(d *diag.Diagnostic, x operand) {
	if x.symbol != nil {
		d.WithRelated(x.symbol.Decl, "in a parameter list, 'array of' means an open array")
	}
	d.WithHelp("declare 'list = %s' under 'type', and give the parameter that type", x.typ)
}

// wrap returns the edits that make e the argument of a function.
func wrap(e ast.Expr, function string) []diag.Edit {
	return []diag.Edit{diag.Insert(e.Span().Start, function+"("), diag.Insert(e.Span().End, ")")}
}

// checkConstantFits applies {$R+}, under which a constant outside its type is an
// error. Only a plain number is judged: $FFFF or 'not 0' may be meant as bits.
func (c *checker) checkConstantFits(e ast.Expr, x operand, t *symtab.Type) {
	if !x.is(known) || t.Kind != symtab.Integer || x.typ.Kind != symtab.Integer || t.Contains(x.bits) || !c.isOn(lexer.RangeChecks, e) {
		return
	}
	if strings.Trim(c.text(e), "-0123456789") == "" {
		c.errorf(diag.BadConstant, e, "%d lies outside %d..%d, and '{$R+}' is on", x.bits, t.Low, t.High)
	}
}
