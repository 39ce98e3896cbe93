package sema

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file words what is wrong with a value or an operand, and what might be done about
// it. No verdict is made here.

// offers reports whether the language has some standard names, so that advice may use them.
func (c *checker) offers(names ...string) bool {
	isAbsent := func(name string) bool { return c.fromUnits(name) == nil }
	return !slices.ContainsFunc(names, isAbsent)
}

// reportAssignment reports a value that cannot be assigned to its target.
func (c *checker) reportAssignment(s *ast.Assign, target, x operand) {
	d := c.errorf(diag.AssignmentMismatch, s.Value, "cannot assign %s to %s, which is %s", describe(x.typ), c.quote(s.Target), describe(target.typ))
	switch {
	case target.typ == x.typ:
		d.Saying("a file, or a variable that holds one, cannot be assigned").
			NeedingThat(c.offers("read", "write")).WithHelp("copy the contents with 'read' and 'write'")
		return
	case x.typ.Form == symtab.Open && isDynamicArray(target.typ):
		d.Saying("cannot assign the open array %s to the dynamic array %s", c.quote(s.Value), c.quote(s.Target))
		c.explainOpenArray(d, x)
		return
	case target.typ.Form == symtab.Open && x.typ.Kind == symtab.Array:
		d.Saying("cannot assign to the whole of %s, which is an open array", c.quote(s.Target))
		c.explainOpenArray(d, target)
		return
	case describe(x.typ) == describe(target.typ):
		d.Saying("cannot assign this to %s: the two types look alike, but are not the same", c.quote(s.Target))
	}
	if target.is(entire) {
		d.WithRelated(target.symbol.Decl, "declared here")
	}
	c.explainMismatch(d, s.Value, x, target.typ)
	if d.Help == "" {
		c.explainMissingSelector(d, s, target.typ, x)
	}
}

// explainMissingSelector says which part of an assignment's target could take its value.
func (c *checker) explainMissingSelector(d language.Report, s *ast.Assign, t *symtab.Type, x operand) {
	written, end := c.text(s.Target), s.Target.Span().End
	switch {
	case hasTarget(t) && t.Kind == symtab.Pointer && c.assignable(t.Elem, x.typ):
		// A variable may lack its '@' instead, and 0 may stand for nil.
		hasOtherReading := x.is(variable) || x.typ.Kind == symtab.Pointer || c.text(s.Value) == "0"
		caret := c.rules.Code("^")
		d.WithHelp("to store it where the pointer leads, write %s", diag.Quote(written+caret)).
			WithFix(diag.Insert(end, caret)).SafeIf(!hasOtherReading)
	case t.Kind == symtab.Array && t.Elem != nil && c.assignable(t.Elem, x.typ):
		d.WithHelp("choose one element, as in %s", diag.Quote(c.rules.Code("%s[i]", written)))
	default:
		c.suggestField(d, s.Target, t, func(field *symtab.Type) bool { return c.assignable(field, x.typ) })
	}
}

// suggestField names a field of e, if e is a record and just one of its fields would do.
func (c *checker) suggestField(d language.Report, e ast.Expr, t *symtab.Type, wouldDo func(*symtab.Type) bool) {
	if t.Kind != symtab.Record {
		return
	}
	isUnfit := func(member *symtab.Symbol) bool { return member.Kind != symtab.Field || !wouldDo(member.Type) }
	if fields := slices.DeleteFunc(slices.Clone(t.Members()), isUnfit); len(fields) == 1 {
		selector := "." + fields[0].Name
		d.WithHelp("choose the field: %s", diag.Quote(c.text(e)+selector)).WithSuggestion(diag.Insert(e.Span().End, selector))
	}
}

// suggestQuotes offers quotes for a name of one letter, and reports whether e is one.
func (c *checker) suggestQuotes(d language.Report, e ast.Expr) bool {
	if _, isName := e.(*ast.Ident); !isName || len(c.text(e)) != 1 || !c.has(feature.Strings) {
		return false
	}
	quoted := c.rules.Quote() + c.text(e) + c.rules.Quote()
	d.WithHelp("if you mean the letter, put it in quotes: %s", quoted).WithSuggestion(diag.Edit{Span: e.Span(), Text: quoted})
	return true
}

// homeOf says where a named type is declared.
func (c *checker) homeOf(t *symtab.Type) string {
	if unit := c.unitOf(t); unit != nil {
		return "the unit " + unit.name
	}
	return "this file"
}

// explainMismatch adds to d what might be done about a value that does not fit a type.
func (c *checker) explainMismatch(d language.Report, e ast.Expr, x operand, wanted *symtab.Type) {
	if !c.explainConversion(d, e, x.typ, wanted) && !c.explainLookalike(d, x.typ, wanted) {
		c.explainMissingStep(d, e, x, wanted)
	}
}

// explainConversion says how to turn one simple value into another, if that is what is needed.
func (c *checker) explainConversion(d language.Report, e ast.Expr, got, wanted *symtab.Type) (explained bool) {
	switch {
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Real:
		c.explainRounding(d, e)
	case wanted.Kind == symtab.Real && got.Kind == symtab.Integer && !c.has(feature.IntegerToReal):
		d.WithHelp(keptApart)
	case wanted.Kind == symtab.Integer && got.Kind == symtab.Char:
		d.NeedingThat(c.offers("ord")).WithHelp("'ord' gives the code of a character")
	case wanted.Kind == symtab.Char && got.Kind == symtab.Integer:
		d.NeedingThat(c.offers("chr")).WithHelp("write a character in quotes, or use 'chr' to get the one with this code")
	case wanted.Kind == symtab.Char && got.Kind == symtab.String:
		d.WithHelp("a 'char' holds exactly one character")
	case wanted.IsNumeric() && got.Kind == symtab.String && c.offers("val"):
		d.WithHelp("use 'val' to read a number from a string")
	case wanted.Kind == symtab.String && got.IsNumeric():
		d.NeedingThat(c.offers("str")).WithHelp("use 'str' to write a number into a string")
	case stringLength(wanted) > 0 && lengthAsString(got) > 0:
		d.WithHelp("the string must have exactly %d characters, and this one has %d", stringLength(wanted), lengthAsString(got))
	case isCharArray(wanted) && got.Kind == symtab.String:
		d.Needing(feature.PackedTypes).WithHelp("only a 'packed array [1..n] of char' holds a string")
	default:
		return false
	}
	return true
}

const keptApart = "an integer never turns into a real in this language; a real number has a point, as in 1.0"

// lengthAsString is stringLength, with a character taken as a string of one.
func lengthAsString(t *symtab.Type) int64 {
	if t.Kind == symtab.Char {
		return 1
	}
	return stringLength(t)
}

// explainRounding says how to make an integer of a real.
func (c *checker) explainRounding(d language.Report, e ast.Expr) {
	if quotient, ok := ast.Unparen(e).(*ast.Binary); ok && c.dividesIntegers(quotient) {
		d.WithLabel("'/' always gives a real").
			Needing(feature.DivOperator).WithHelp("use 'div' to divide integers").
			WithSuggestion(c.source.Replace(c.operatorSpan(quotient), c.rules.Code("div")))
		return
	}
	d.NeedingThat(c.offers("round", "trunc")).WithHelp("use 'round' or 'trunc' to make it an integer").
		WithSuggestion(diag.Insert(e.Span().Start, c.rules.Code("round(")), diag.Insert(e.Span().End, c.rules.Code(")")))
}

func (c *checker) dividesIntegers(e *ast.Binary) bool {
	return e.Op == lexer.Slash && bothIntegers(c, c.TypeOf(e.X), c.TypeOf(e.Y))
}

// operatorSpan returns where an operator is written. One that recovery has supposed has no width.
func (c *checker) operatorSpan(e *ast.Binary) diag.Span {
	end := e.OpPos + diag.Pos(len(c.rules.Spelling(e.Op)))
	return diag.Span{Start: e.OpPos, End: min(end, max(e.OpPos, e.Y.Span().Start))}
}

// explainLookalike says why two types differ, if they look as if they should not.
func (c *checker) explainLookalike(d language.Report, got, wanted *symtab.Type) (explained bool) {
	areAlike := wanted.Kind == got.Kind && c.alike(wanted, got, 0)
	areNamesakes := wanted.Kind == symtab.Record && got.Kind == symtab.Record && wanted.Name == got.Name
	switch {
	case areAlike && wanted.Kind == symtab.Set && wanted.Packed != got.Packed:
		d.WithHelp("a packed set and an unpacked one do not mix")
	case wanted.Name == got.Name && c.homeOf(wanted) != c.homeOf(got):
		d.WithLabel("this has the %s of %s", diag.Quote(got.Name), c.homeOf(got)).
			WithHelp("the one of %s is needed, and the one of %s is another type; declare it in only one place", c.homeOf(wanted), c.homeOf(got))
	case areAlike || areNamesakes:
		d.WithHelp("types that are written out separately differ, even if they look alike").
			Needing(feature.TypeDefinitions).AndHelp("name the type once under 'type'")
	case descends(wanted, got), pointsToDescendant(wanted, got):
		d.WithHelp("a descendant can stand for its ancestor, but not the other way round")
	default:
		return false
	}
	return true
}

// explainMissingStep says how to get at the wanted value, if it is one step away from x.
func (c *checker) explainMissingStep(d language.Report, e ast.Expr, x operand, wanted *symtab.Type) {
	switch got := x.typ; {
	case wanted.Kind == symtab.Routine && got == pointerType && strings.HasPrefix(c.text(e), "@"):
		at := diag.Span{Start: e.Span().Start, End: e.Span().Start + 1}
		d.WithHelp("in this mode a routine is assigned without '@'").WithSuggestion(diag.Edit{Span: at})
	case x.is(variable) && isBareFunction(got) && c.assignable(wanted, got.Result):
		d.WithHelp("write %s to call it", diag.Quote(c.rules.Code("%s()", c.text(e))))
	case hasTarget(got) && got.Elem == wanted:
		c.suggestCaret(d, e, got)
	case got.Kind == symtab.Array && got.Elem != nil && c.assignable(wanted, got.Elem):
		d.WithHelp("choose one element, as in %s", diag.Quote(c.rules.Code("%s[i]", c.text(e))))
	default:
		c.suggestField(d, e, got, func(field *symtab.Type) bool { return c.assignable(wanted, field) })
	}
}

// suggestCaret adds the help for a pointer that is used in place of its target.
func (c *checker) suggestCaret(d language.Report, e ast.Expr, t *symtab.Type) {
	if caret := c.rules.Code("^"); hasTarget(t) {
		d.WithHelp("follow the pointer with '^': %s", diag.Quote(c.text(e)+caret)).
			WithSuggestion(diag.Insert(e.Span().End, caret))
	}
}

// explainOpenArray adds to d why a parameter is not the dynamic array that it looks like.
func (c *checker) explainOpenArray(d language.Report, x operand) {
	if x.symbol != nil {
		d.WithRelated(x.symbol.Decl, "in a parameter list, 'array of' means an open array")
	}
	d.Needing(feature.TypeDefinitions).WithHelp("declare 'list = %s' under 'type', and give the parameter that type", x.typ)
}

// reportOperand reports a sign or a 'not' that does not fit its operand.
func (c *checker) reportOperand(e *ast.Unary, x operand) {
	if e.Op == lexer.Not {
		c.errorf(diag.OperandMismatch, e, "'not' needs a Boolean, but %s is %s", c.quote(e.X), describe(x.typ)).
			WithHelp("to negate a comparison, put it in parentheses: not (a = b)")
	} else {
		c.errorf(diag.OperandMismatch, e, "the sign '%s' needs a number, but %s is %s", e.Op, c.quote(e.X), describe(x.typ))
	}
}

// reportOperands reports an operator that does not fit its operands, with the help
// that suits the usual reason.
func (c *checker) reportOperands(e *ast.Binary, x, y operand) {
	a, b := x.typ, y.typ
	d := c.errorf(diag.OperandMismatch, e, "'%s' cannot be applied to %s and %s", e.Op, describe(a), describe(b))
	if slices.Contains(comparisons, e.Op) {
		c.explainComparands(d, e.Op, a, b)
	}
	lacksSet := b.Kind != symtab.Set || !a.IsOrdinal()
	switch {
	case d.Help != "":
	case a.Kind == symtab.Char && e.Op != lexer.In && c.suggestQuotes(d, e.Y):
	case e.Op == lexer.In && lacksSet:
		d.WithHelp("'in' looks for an integer, a character or an enumerated value in a set")
	case a.IsNumeric() && b.IsNumeric() && c.keepsApart(a, b):
		d.WithHelp(keptApart)
	case e.Op == lexer.And, e.Op == lexer.Or:
		d.WithHelp("'%s' joins two conditions, each complete in itself: (x = 1) %[1]s (y = 2)", e.Op)
	case a.IsNumeric() && b.IsNumeric():
		c.explainRealOperand(d, e.Op)
	case e.Op == lexer.Plus && isText(a) && b.IsNumeric():
		d.WithHelp("'+' does not turn a number into text; to write both, separate them with a comma")
	case isText(a) && b.IsNumeric(), a.IsNumeric() && isText(b):
		d.WithHelp("text in quotes is not a number, even if it is made of digits")
	}
}

// explainRealOperand says why an operator does not take two numbers.
func (c *checker) explainRealOperand(d language.Report, op lexer.Kind) {
	switch op {
	case lexer.Power:
		d.Saying("'**' needs the Math unit").Needing(feature.Units).WithHelp("add 'uses math'").WithFix(c.addUses("math"))
	case lexer.Div, lexer.Mod:
		d.WithHelp("'%s' needs two integers", op).
			Needing(feature.SlashOperator).NeedingThat(c.offers("trunc", "round")).
			AndHelp("'/' divides reals, and 'trunc' or 'round' makes an integer")
	}
}

// explainComparands says why two values cannot be compared.
func (c *checker) explainComparands(d language.Report, op lexer.Kind, a, b *symtab.Type) {
	haveNoOrder := compatiblePointers(c, a, b) || compatibleSets(c, a, b)
	haveParts := a.Kind == symtab.Array || a.Kind == symtab.Record
	switch {
	case haveNoOrder:
		d.Saying("'%s' cannot compare two %ss", op, noun(a)).
			Needing(feature.EqualOperator, feature.NotEqualOperator).WithHelp("use '=' or '<>'")
	case stringLength(a) > 0 && lengthAsString(b) > 0:
		d.Saying("cannot compare strings of different lengths").
			WithHelp("these have %d and %d characters; pad the shorter one with spaces", stringLength(a), lengthAsString(b))
	case a.Kind == symtab.Boolean && b.Kind == symtab.Boolean:
		d.Saying("comparing Booleans is not part of %s", &c.rules).WithHelp("use one as a condition by itself, or join them with 'and' or 'or'")
	case haveParts && a.Kind == b.Kind:
		d.Saying("cannot compare whole %ss", noun(a)).WithHelp("compare their parts one by one")
	default:
		d.Saying("cannot compare %s with %s", describe(a), describe(b))
	}
}

// reportCondition reports the expression after a keyword, which is not a Boolean.
func (c *checker) reportCondition(e ast.Expr, keyword lexer.Kind, t *symtab.Type) {
	d := c.errorf(diag.ConditionNotBoolean, e, "the condition of '%s' must be true or false, but this is %s", keyword, describe(t)).
		Needing(feature.NotEqualOperator)
	if t.IsNumeric() {
		d.WithHelp("compare it with something, as in %s", diag.Quote(c.rules.Code("%s <> 0", c.text(e))))
	} else if t.Kind == symtab.Pointer {
		d.WithHelp("compare it with nil: %s", diag.Quote(c.rules.Code("%s <> nil", c.text(e))))
	}
}

// isForeignReturn reports whether a statement begins with "return", and the program declares no such name.
func (c *checker) isForeignReturn(name ast.Expr) bool {
	id, isName := name.(*ast.Ident)
	if !isName || c.names.Text(id.Name) != "return" {
		return false
	}
	return c.lookup(id) == nil && !c.mayComeFromElsewhere(id)
}

// reportForeignReturn reports "return" or "return(x)".
func (c *checker) reportForeignReturn(k call, s *ast.CallStmt) {
	d := c.errorf(diag.ForeignStatement, k.name, "Pascal has no 'return'")
	hasParentheses := k.whole != k.name
	switch {
	case hasParentheses && c.block.Result != nil:
		c.unchecked(k.args)
		c.block.resultSet = true
		function, statements := c.block.Owner.Name, c.block.Block.Body.List
		isLast := statements[len(statements)-1] == s // assigning does not leave the function
		d.WithHelp("assign the result to the function's name: '%s := ...'", function).
			WithFix(c.source.Replace(k.name.Span(), c.rules.Code("%s := ", function))).
			SafeIf(isLast && len(k.args) == 1)
	case c.offers("exit"):
		d.WithHelp("write 'exit' to leave a routine").WithSuggestion(diag.Edit{Span: k.name.Span(), Text: "exit"})
	}
}
