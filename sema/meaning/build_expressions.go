package meaning

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// expr builds an expression, which is a call if the checker took it for one.
func (b *builder) expr(e ast.Expr) Expr {
	if b.info.IsCall(e) {
		return b.call(e, e, nil)
	}
	return b.uncalled(e)
}

func (b *builder) uncalled(e ast.Expr) Expr {
	facts := b.factsOf(e)
	switch e := e.(type) {
	case *ast.Paren:
		return b.expr(e.X)
	case *ast.Literal:
		return b.literal(e, facts)
	case *ast.Ident:
		return b.name(e, e)
	case *ast.Selector:
		return b.selector(e)
	case *ast.Index:
		return b.elements(e)
	case *ast.Deref:
		return b.target(e, b.expr(e.X))
	case *ast.Unary:
		return b.unary(e, facts)
	case *ast.Binary:
		return b.operation(facts, e.Op, b.expr(e.X), b.expr(e.Y))
	case *ast.SetValue:
		return b.setOf(e, facts)
	case *ast.Call:
		if named := b.namedBy(e.Fun); named != nil && named.Kind == symtab.TypeName {
			return b.cast(facts, b.expr(e.Args[0]))
		}
		return b.call(e, e.Fun, e.Args)
	case *ast.Inherited:
		return b.gap(e, feature.Objects)
	case *ast.FarAddress:
		return b.gap(e, feature.MachineCode)
	}
	return b.gap(e, feature.DynamicArrays) // It is a slice.
}

func (b *builder) factsOf(e ast.Expr) Typed {
	facts := typed(e.Span(), b.info.TypeOf(e))
	if v, isKnown := b.info.ValueOf(e); isKnown {
		facts.Value = &Value{Value: v}
	}
	return facts
}

func (b *builder) literal(e *ast.Literal, facts Typed) Expr {
	switch {
	case e.Kind == lexer.Nil:
		return &Nil{facts}
	case facts.Value == nil:
		return b.gap(e, feature.LargeNumbers)
	}
	return &Constant{Typed: facts}
}

// namedBy returns the symbol that an expression names, alone or after its unit or record. It is nil for any other form.
func (b *builder) namedBy(e ast.Expr) *symtab.Symbol {
	switch e := e.(type) {
	case *ast.Ident:
		return b.symbolOf(e)
	case *ast.Selector:
		return b.symbolOf(e.Field)
	}
	return nil
}

// use notes a use of a symbol in the present block, and returns its declaration or nil.
func (b *builder) use(symbol *symtab.Symbol) *Declaration {
	d := b.Declarations[symbol]
	if d != nil && d.Block != b.block {
		d.Captured = true
	}
	return d
}

// name builds what an identifier stands for. The whole is the identifier, with any unit before it.
func (b *builder) name(whole ast.Expr, id *ast.Ident) Expr {
	symbol := b.symbolOf(id)
	switch {
	case symbol == nil, symbol.Type.Kind == symtab.Invalid: // The checker has taken it on trust.
		return b.gap(whole, feature.SystemUnit)
	case symbol.Member != nil:
		return b.gap(whole, feature.Objects)
	case symbol.Kind == symtab.Field:
		return b.openField(id, symbol)
	}
	facts, d := typed(whole.Span(), symbol.Type), b.use(symbol)
	switch {
	case symbol.Kind == symtab.Constant:
		if symbol.Value != nil {
			facts.Value = &Value{Value: *symbol.Value}
		} else if d != nil && d.Initial != nil {
			facts.Value = d.Initial.Facts().Value
		}
		return &Constant{facts, symbol}
	case symbol.Kind == symtab.TypeName:
		return &TypeName{facts}
	case symbol.IsRoutine() && !symbol.Is(symtab.Formal):
		return &RoutineName{facts, symbol}
	case d == nil && b.isStandardFile(id, symbol):
		return &StandardFile{Typed: facts, Output: b.info.File.Tables.Names.Text(id.Name) == "output"}
	}
	return &Variable{facts, symbol}
}

// isStandardFile reports whether a variable that has no declaration is 'input' or 'output'.
func (b *builder) isStandardFile(id *ast.Ident, symbol *symtab.Symbol) bool {
	name := b.info.File.Tables.Names.Text(id.Name)
	comesWithLanguage := symbol.Is(symtab.Predeclared) || symbol.Scope == b.info.Scope
	return comesWithLanguage && slices.Contains([]string{"input", "output"}, name)
}

// openField builds a field that is named alone. It is of the innermost 'with' whose record has it.
func (b *builder) openField(id *ast.Ident, field *symtab.Symbol) Expr {
	for _, with := range slices.Backward(b.withs) {
		if t := with.Record.Facts().Type; t.Fields == field.Scope {
			return &Field{typed(id.Span(), field.Type), &OpenRecord{typed(with.Record.Span(), t), with}, field}
		}
	}
	return b.gap(id, feature.Objects)
}

func (b *builder) selector(e *ast.Selector) Expr {
	field := b.symbolOf(e.Field)
	if field == nil || field.Kind != symtab.Field || field.Member != nil {
		return b.name(e, e.Field)
	}
	return &Field{typed(e.Span(), field.Type), b.whole(b.expr(e.X)), field}
}

// whole returns the record or array that a selector is applied to. Delphi lets the '^' before that be left out.
func (b *builder) whole(x Expr) Expr {
	if t := x.Facts().Type; types.HasTarget(t) && types.HasParts(t.Elem) && b.rules.Has(feature.ImplicitDereference) {
		return b.target(x, x)
	}
	return x
}

// elements builds an indexing for each index. 6.5.3.2: "a[i, j]" means "a[i][j]".
func (b *builder) elements(e *ast.Index) Expr {
	x := b.expr(e.X)
	for i, written := range e.Indexes {
		x = b.whole(x)
		whole, index := x.Facts().Type, b.expr(written)
		facts := typed(e.X.Span().To(written.Span()), whole.Elem)
		switch {
		case whole.Kind == symtab.String:
			facts.Type = cmp.Or(whole.Elem, symtab.CharType)
		case whole.Kind != symtab.Array || whole.Elem == nil:
			return b.gap(e, feature.TypedPointerArithmetic)
		}
		if i == len(e.Indexes)-1 {
			facts.At = e.Span()
		}
		if !index.Facts().Type.IsOrdinal() { // A course may let a real stand for an integer.
			index = b.convert(index, symtab.IntegerType)
		}
		x = &Element{facts, x, index}
	}
	return x
}

// target builds "x^".
func (b *builder) target(at Node, x Expr) Expr {
	switch t := x.Facts().Type; {
	case t.Elem == nil:
		return b.gap(at, feature.AddressOperator)
	case t.Kind == symtab.File:
		return &Buffer{typed(at.Span(), t.Elem), x}
	default:
		return &Target{typed(at.Span(), t.Elem), x}
	}
}

func (b *builder) unary(e *ast.Unary, facts Typed) Expr {
	if e.Op == lexer.At {
		return b.gap(e, feature.AddressOperator)
	}
	x := b.expr(e.X)
	if e.Op == lexer.Not && b.rules.Has(feature.IntegerComparisons) { // Integers are truths there.
		x = b.convert(x, symtab.BooleanType)
	}
	return &Unary{facts, e.Op, x}
}

// operation builds an operator with two operands, and converts those to one kind of type.
func (b *builder) operation(facts Typed, op lexer.Kind, left, right Expr) Expr {
	x, y := left.Facts().Type, right.Facts().Type
	areOrdinal := x.IsOrdinal() && y.IsOrdinal()
	isReal := x.Kind == symtab.Real || y.Kind == symtab.Real || facts.Type.Kind == symtab.Real
	areAddresses := x.Kind == symtab.Pointer && y.Kind == symtab.Pointer
	switch {
	case x.IsNumeric() && y.IsNumeric() && isReal:
		left, right = b.convert(left, symtab.RealType), b.convert(right, symtab.RealType)
	case areOrdinal && facts.Type.Kind != symtab.String, y.Kind == symtab.Set && x.Kind != symtab.Array:
	case areAddresses && slices.Contains([]lexer.Kind{lexer.Equal, lexer.NotEqual}, op):
	case x.Kind == symtab.Pointer, y.Kind == symtab.Pointer:
		return b.gap(&facts, feature.PointerArithmetic)
	case types.IsText(x) && types.IsText(y):
		left, right = b.convert(left, types.LongString), b.convert(right, types.LongString)
	default:
		return b.gap(&facts, feature.ImplicitConversions)
	}
	binary := &Binary{Typed: facts, Operator: op, Left: left, Right: right}
	isConnective := op == lexer.And || op == lexer.Or
	binary.ShortCircuit = isConnective && x.Kind == symtab.Boolean && !b.info.File.Switches.On(completeEvaluation, facts.At.Start)
	if y.Kind == symtab.Set {
		binary.Value = onSets(op, left.Facts().Value, right.Facts().Value)
	}
	return binary
}

// completeEvaluation is {$B+}.
const completeEvaluation lexer.Switch = 'B'

// onSets works out an operator whose right operand is a set, if both are known. The checker has no need of that.
func onSets(op lexer.Kind, x, y *Value) *Value {
	switch {
	case x == nil || y == nil:
		return nil
	case op == lexer.In:
		return &Value{Value: constant.Truth(y.Members.Has(x.Int)).Stored()}
	case op.Class() == lexer.ClassRelop:
		return &Value{Value: constant.Truth(x.Members.Compare(op, y.Members)).Stored()}
	}
	return &Value{Members: x.Members.Operate(op, y.Members)}
}

func (b *builder) setOf(e *ast.SetValue, facts Typed) Expr {
	if facts.Type.Kind != symtab.Set {
		return b.gap(e, feature.ListValues)
	}
	set := &SetOf{Typed: facts}
	var known []constant.Range
	for _, item := range e.Elems {
		var members Members
		if r, isRange := item.(*ast.Range); isRange {
			members = Members{b.expr(r.Low), b.expr(r.High)}
		} else {
			members.First = b.expr(item)
		}
		set.Members = append(set.Members, members)
		if low, high := members.First.Facts().Value, cmp.Or(members.Last, members.First).Facts().Value; low != nil && high != nil {
			known = append(known, constant.Range{Low: low.Int, High: high.Int})
		}
	}
	if len(known) == len(e.Elems) {
		set.Value = &Value{Members: constant.SetOf(known...)}
	}
	return set
}
