package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// declarations checks the declarations of a block, in order (6.2.1).
func (c *checker) declarations(decls []ast.Decl) {
	for _, decl := range decls {
		switch decl := decl.(type) {
		case *ast.Section:
			c.section(decl)
		case *ast.Routine:
			c.routine(decl)
		default:
			panic(unexpected(decl))
		}
	}
}

// pendingPointer is a pointer type whose target may be defined later in its section.
type pendingPointer struct {
	pointer *symtab.Type
	target  ast.Type
}

// section checks the declarations under one keyword. 6.2.2.9: a pointer type may name
// a type that the same section defines later. So pointers get their targets only at
// the end of a 'type' section.
func (c *checker) section(section *ast.Section) {
	if section.Keyword == lexer.Type {
		c.declaring.pointers = new([]pendingPointer)
		defer c.resolvePointers()
	}
	for _, decl := range section.Decls {
		switch decl := decl.(type) {
		case *ast.LabelDecl:
			c.labelDecl(decl)
		case *ast.ConstDecl:
			c.constDecl(decl)
		case *ast.TypeDecl:
			c.typeDecl(decl)
		case *ast.VarDecl:
			c.varDecl(decl)
		default:
			panic(unexpected(decl))
		}
	}
}

func (c *checker) resolvePointers() {
	pending := *c.declaring.pointers
	c.declaring.pointers = nil
	for _, p := range pending {
		p.pointer.Elem = c.typeOf(p.target)
	}
}

// constDecl checks a constant definition. 6.3: the name stands for the value, and may
// not be used in it. Turbo Pascal's constant with a type is a variable that starts
// with a value.
func (c *checker) constDecl(decl *ast.ConstDecl) {
	if decl.Type != nil {
		t := c.unlessInDoubt(decl, c.typeOf(decl.Type))
		symbol := c.declare(decl.Name, symtab.Variable, t)
		symbol.Flags |= symtab.Initialised | symtab.TypedConstant
		symbol.Hint = c.hintOf(decl.Hint)
		if !c.isOn(lexer.WritableConstants, decl) {
			symbol.Flags |= symtab.ReadOnly
		}
		c.initialValue(decl.Value, t, decl.Name)
		return
	}
	x := c.constant(decl.Value)
	c.checkDistinctMembers(decl.Value)
	symbol := c.declare(decl.Name, symtab.Constant, c.unlessInDoubt(decl, x.Type))
	symbol.Hint = c.hintOf(decl.Hint)
	if x.Is(operand.Known) && symbol.Type == x.Type {
		value := c.constants.ValueOf(x).Stored()
		symbol.Value = &value
	}
	if x.Is(operand.LongReal) {
		c.longReals[symbol] = x
	}
}

// constant checks an expression that must be constant.
func (c *checker) constant(e ast.Expr) operand.Info {
	x := c.expr(e, anyValue)
	if x.Is(operand.Constant) || x.IsInvalid() {
		return x
	}
	if _, isName := e.(*ast.Ident); !isName && !c.has(feature.ConstantExpressions) && !isSigned(e) {
		return operand.Invalid() // the parser has refused the expression
	}
	c.report(problem.NotConstant{At: e, Value: x})
	return operand.Invalid()
}

// isSigned reports whether an expression is a name with a sign, which 6.3 allows as a
// constant.
func isSigned(e ast.Expr) bool {
	sign, ok := e.(*ast.Unary)
	if ok {
		_, ok = sign.X.(*ast.Ident)
	}
	return ok && sign.Op != lexer.Not
}

// typeDecl checks a type definition (6.4.1). A type that is written out takes the
// first name that it is given, for use in messages.
func (c *checker) typeDecl(decl *ast.TypeDecl) {
	if object, ok := decl.Type.(*ast.ObjectType); ok {
		c.objectDecl(decl.Name, object).Hint = c.hintOf(decl.Hint)
		return
	}
	if _, isRecord := decl.Type.(*ast.RecordType); isRecord && c.has(feature.DynamicArrays) {
		c.declaring.record = decl.Name.Name
	}
	start := c.table.Now()
	t := c.unlessInDoubt(decl, c.typeOf(decl.Type))
	c.declaring.record = lexer.NoName
	if outer := c.table.Lookup(decl.Name.Name); outer != nil && outer.Scope != c.block.Scope && c.has(feature.LooseScopes) {
		c.checkNotUsedSince(decl.Name, start) // Even Free Pascal hides the outer name from here on.
	}
	isComplete := t.Kind != symtab.Invalid && !c.isPending(t)
	if decl.Distinct && isNamed(decl.Type) && isComplete {
		t = distinctCopy(t, c.text(decl.Name))
	}
	symbol := c.declare(decl.Name, symtab.TypeName, t)
	symbol.Hint = c.hintOf(decl.Hint)
	if t.Name == "" && !isNamed(decl.Type) {
		t.Name = symbol.Name
	}
}

// isPending reports whether a type is a pointer whose target is not yet known.
func (c *checker) isPending(t *symtab.Type) bool {
	return t.Kind == symtab.Pointer && t.Elem == symtab.InvalidType
}

// isNamed reports whether a type is given by its name.
func isNamed(t ast.Type) bool {
	switch t.(type) {
	case *ast.Ident, *ast.Selector:
		return true
	}
	return false
}

// varDecl checks a variable declaration. 6.5.1: all its names share one type, even if
// that is written out.
func (c *checker) varDecl(decl *ast.VarDecl) {
	// The names come first, so that "var t: t" cannot mean an outer t.
	for _, id := range decl.Names {
		c.declare(id, symtab.Variable, symtab.InvalidType)
	}
	t := c.unlessInDoubt(decl, c.typeOfVariables(decl))
	var flags symtab.Flags
	switch {
	case decl.Value != nil && len(decl.Names) > 1:
		c.report(problem.SharedInitialValue.At(decl.Value))
	case decl.Value != nil:
		flags = symtab.Initialised
		c.initialValue(decl.Value, t, decl.Names[0])
	case decl.Absolute != nil:
		flags = symtab.Initialised | symtab.Aliased
		c.alias(c.meaning(decl.Absolute, anyValue))
		if c.isOnHeap(decl.Absolute) {
			c.report(problem.AbsoluteOnHeap.At(decl.Absolute))
		}
	}
	if decl.External {
		flags |= symtab.Initialised | symtab.Aliased | symtab.UsedOutside
	}
	for _, id := range decl.Names {
		symbol := c.symbols[id.ID]
		symbol.Type, symbol.Hint = t, c.hintOf(decl.Hint)
		symbol.Flags |= flags
	}
}
