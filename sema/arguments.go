package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

func byReference(p *symtab.Symbol) bool { return p.Mode == ast.ByVar || p.Mode == ast.ByOut }

// argument checks argument i of a call against its parameter, and reports whether it
// is right.
func (c *checker) argument(k call, i int, args []operand) bool {
	p, e, x := k.routine.typ.Params[i], k.args[i], args[i]
	switch {
	case x.isInvalid() || p.Type.Kind == symtab.Invalid:
		return true
	case p.Is(symtab.Formal):
		return c.routineArgument(p, e, x)
	case byReference(p) && !x.is(variable) && c.assignable(p.Type, x.typ): // its type is not what is wrong
		return c.variableArgument(k, p, e, x)
	case !c.fits(p, x.typ):
		c.argumentMismatch(k, p, e, x)
		return false
	case byReference(p) && !(c.variableArgument(k, p, e, x) && c.checkStringLength(k, p, e, x.typ)):
		return false
	case p.Type.Form == symtab.Conformant:
		return c.conformantArgument(k, i, args)
	}
	c.checkConstantFits(e, x, p.Type)
	return true
}

// fits reports whether an argument of type t suits a parameter.
//
// 6.6.3.2: a value parameter takes whatever could be assigned to it. 6.6.3.3: a 'var'
// parameter takes a variable of the very same type, since the routine works on that
// variable itself.
func (c *checker) fits(p *symtab.Symbol, t *symtab.Type) bool {
	switch wanted := p.Type; {
	case wanted == t:
		return true
	case wanted.Form == symtab.Conformant:
		return c.conforms(wanted, t)
	case wanted.Form == symtab.Open:
		return c.fitsOpenArray(wanted.Elem, t)
	case !byReference(p) || wanted.Kind == symtab.Generic:
		// An array that the subset writes out in a heading takes any of its shape.
		return c.assignable(wanted, t) || wanted.Kind == symtab.Array && c.has(lexer.ArrayParameters) && c.sameShape(wanted, t)
	case c.loose() && (wanted.Kind == symtab.Pointer && (c.compatible(wanted, t) || t.Kind == symtab.Pointer && descends(t.Elem, wanted.Elem)) || t == untyped), descends(t, wanted):
		return true
	case wanted.Kind == symtab.String && t.Kind == symtab.String:
		return p.Is(symtab.Predeclared) || c.sameStorage(wanted, t)
	case c.loose() && wanted.Kind == symtab.File && wanted.Elem == nil:
		return t.Kind == symtab.File && t.Form != symtab.Text
	}
	return c.same(p.Type, t) || p.Type.Kind == symtab.Array && p.Type.Name == "" && c.has(lexer.ArrayParameters) && c.sameShape(p.Type, t)
}

// sameShape reports whether two arrays have the same bounds and the same element type.
func (c *checker) sameShape(a, b *symtab.Type) bool {
	return b.Kind == symtab.Array && b.Form == a.Form && sameBounds(a.Index, b.Index) && b.Elem != nil &&
		(c.same(a.Elem, b.Elem) || a.Elem.Kind == symtab.Array && c.sameShape(a.Elem, b.Elem))
}

// fitsOpenArray reports whether a type suits the parameter "array of elem". Free
// Pascal takes any array of such elements, a list in brackets, or a single one. A nil
// elem means "array of const".
func (c *checker) fitsOpenArray(elem, t *symtab.Type) bool {
	switch {
	case isList(t):
		return c.listFits(elem, t)
	case elem == nil || t.Kind == symtab.Array && t.Elem == nil:
		return t.Kind == symtab.Array && t.Elem == elem || elem == nil && t == systemUnit.lookup("tvarrec").Type
	case t.Kind == symtab.Array && c.same(elem, t.Elem):
		return true
	}
	return c.same(elem, t) || t.Kind == elem.Kind && t.IsOrdinal() && c.compatible(elem, t) ||
		elem.Kind == symtab.Char && t.Kind == symtab.String && (t.Form == symtab.Literal || t == stringType && c.has(lexer.EitherStringType))
}

// conforms reports whether a type fits a conformant array schema. 6.6.3.8: it is an
// array, packed as the schema is, whose index is compatible and whose elements conform
// in turn.
func (c *checker) conforms(schema, t *symtab.Type) bool {
	switch {
	case schema.Form != symtab.Conformant || t.Kind == symtab.Invalid:
		return c.same(schema, t)
	case t.Kind == symtab.String:
		return schema.Packed && schema.Elem == symtab.CharType && c.compatible(schema.Index, symtab.IntegerType)
	}
	return t.Kind == symtab.Array && t.Elem != nil && t.Packed == schema.Packed &&
		c.compatible(schema.Index, t.Index) && c.conforms(schema.Elem, t.Elem)
}

// argumentMismatch reports an argument whose type does not suit its parameter.
func (c *checker) argumentMismatch(k call, p *symtab.Symbol, e ast.Expr, x operand) {
	if c.isMisdeclaredAs(e, x, p.Type) {
		return
	}
	role := c.quote(k.name)
	if !p.Is(symtab.Predeclared) {
		role = "the parameter " + diag.Quote(p.Name) + " of " + role
	}
	d := c.errorf(diag.ArgumentMismatch, e, "%s needs %s, but this is %s", role, describe(p.Type), describe(x.typ)).
		WithRelated(p.Decl, "declared here")
	c.noteMisdeclared(d, x, p.Type)
	switch {
	case x.typ.Form == symtab.Open && (k.routine.symbol != nil && k.routine.symbol.Builtin == symtab.SetLength || isDynamicArray(p.Type)):
		d.Message = role + " needs a dynamic array, but " + c.quote(e) + " is an open array"
		c.explainOpenArray(d, x)
	case byReference(p) && p.Type.Kind != symtab.Generic && c.assignable(p.Type, x.typ):
		d.Message = role + " needs a variable of type " + diag.Quote(p.Type.String()) + ", but this has type " + diag.Quote(x.typ.String())
		d.WithHelp("the argument of a 'var' parameter must have the very same type, declared once")
	case p.Type.Form == symtab.Conformant && x.typ.Kind == symtab.Array && p.Type.Packed != x.typ.Packed:
		d.WithHelp("both arrays must be packed, or neither")
	default:
		c.explainMismatch(d, e, x, p.Type)
	}
}

// variableArgument checks the argument of a 'var' parameter. 6.6.3.3: it is a
// variable, and neither the tag of a variant nor a part of a packed variable.
func (c *checker) variableArgument(k call, p *symtab.Symbol, e ast.Expr, x operand) bool {
	if !x.is(variable) && p.Is(symtab.Predeclared) {
		c.needsVariable(k, e)
		return false
	} else if !x.is(variable) {
		c.errorf(diag.NotAVariable, e, "the 'var' parameter %s of %s needs a variable, and %s is not one", diag.Quote(p.Name), c.quote(k.name), c.quote(e)).
			WithRelated(p.Decl, "declared here").WithHelp("assign the value to a variable, and pass that")
		return false
	}
	if x.is(readOnly) && x.typ.Kind == symtab.File || !c.change(e, x, "change") {
		return x.is(variable)
	}
	if x.is(inPacked|tagField) && !c.has(lexer.PackedArguments) && !p.Is(symtab.Predeclared) {
		what := "part of a packed variable"
		if x.is(tagField) {
			what = "the tag of a record"
		}
		c.errorf(diag.NotAVariable, e, "%s is %s, so it cannot go to the 'var' parameter %s", c.quote(e), what, diag.Quote(p.Name)).
			WithRelated(p.Decl, "declared here").WithHelp("pass a variable of its own, and assign that afterwards")
		return false
	}
	return true
}

func (c *checker) needsVariable(k call, e ast.Expr) {
	c.errorf(diag.NotAVariable, e, "%s needs a variable, and %s is not one", c.quote(k.name), c.quote(e))
}

// conformantArgument checks the further rules of 6.6.3.7: arrays whose parameters
// share their bounds have one type, and a conformant array is not passed on by value.
func (c *checker) conformantArgument(k call, i int, args []operand) bool {
	p, e, x := k.routine.typ.Params[i], k.args[i], args[i]
	switch {
	case p.Mode == ast.ByValue && x.typ.Form == symtab.Conformant:
		c.errorf(diag.ArgumentMismatch, e, "a conformant array cannot be passed on by value").
			WithRelated(p.Decl, "declared here").WithHelp("make %s a 'var' parameter", diag.Quote(p.Name))
	case !p.Is(symtab.StartsGroup) && !c.same(x.typ, args[i-1].typ):
		c.errorf(diag.ArgumentMismatch, e, "this array must have the same type as %s, because their parameters share their bounds", c.quote(k.args[i-1])).
			WithRelated(p.Decl, "declared here")
	default:
		return true
	}
	return false
}

// routineArgument checks the argument of a procedural or functional parameter. 6.6.3.4
// and 6.6.3.5: it names a routine of the program's own, whose heading matches.
func (c *checker) routineArgument(p *symtab.Symbol, e ast.Expr, x operand) bool {
	var d *diag.Diagnostic
	switch {
	case x.typ.Kind != symtab.Routine:
		d = c.errorf(diag.ArgumentMismatch, e, "the parameter %s needs the name of a %s, but this is %s", diag.Quote(p.Name), p.Kind, describe(x.typ))
	case x.is(namesRoutine) && x.symbol.Is(symtab.Predeclared):
		d = c.errorf(diag.ArgumentMismatch, e, "%s is predeclared, so it cannot be passed as an argument", c.quote(e)).
			WithHelp("declare a %s of your own that calls it", x.symbol.Kind)
	case !c.congruent(p.Type, x.typ):
		d = c.errorf(diag.ArgumentMismatch, e, "the heading of %s does not match the parameter %s", c.quote(e), diag.Quote(p.Name)).
			WithHelp("it needs the same result, and the same parameters in the same groups, as: %s", p)
	default:
		return true
	}
	d.WithRelated(p.Decl, "declared here")
	return false
}
