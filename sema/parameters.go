package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// resultType returns the type of a function's result, or nil for a procedure. 6.6.2:
// that is a simple type or a pointer.
func (c *checker) resultType(heading *ast.Heading) *symtab.Type {
	if !heading.IsFunction {
		return nil
	}
	if heading.Result == nil {
		if heading.Name != nil {
			c.errorf(diag.BadHeading, heading.Name, "the function %s has no result type", c.quote(heading.Name)).
				WithHelp("add ':' and the type of the result, or write 'procedure'")
		}
		return symtab.InvalidType
	}
	t := c.typeOf(heading.Result)
	switch {
	case t.Kind == symtab.File:
		c.errorf(diag.InvalidType, heading.Result, "a function cannot return a file").WithHelp("pass the file to a 'var' parameter")
	case c.has(lexer.StructuredResults) || !isNamed(heading.Result):
	case isStructured(t):
		c.reject(lexer.StructuredResults, heading.Result, "")
	case t.Kind == symtab.Routine && c.has(lexer.ProceduralTypes):
		c.reject(lexer.StructuredResults, heading.Result, "a function that returns a routine")
	}
	return t
}

func isStructured(t *symtab.Type) bool {
	return t.Kind == symtab.Array || t.Kind == symtab.Record || t.Kind == symtab.Set
}

// formalSignature returns the type of a procedural parameter or procedural
// type. The names of its parameters have a scope of their own.
func (c *checker) formalSignature(heading *ast.Heading) *symtab.Type {
	result := c.resultType(heading)
	c.enter(c.newScope(nil), lexer.NoName)
	defer c.leave()
	t := &symtab.Type{Kind: symtab.Routine, Params: c.parameters(heading), Result: result, Size: pointerType.Size, Convention: heading.Convention}
	if heading.OfObject {
		t.Form, t.Size = symtab.Method, 2*pointerType.Size
	}
	return t
}

// parameters declares the parameters of a heading in the current scope (6.6.3.1).
func (c *checker) parameters(heading *ast.Heading) (params []*symtab.Symbol) {
	// Free Pascal knows no parameter's name until it has read every type.
	var types []*symtab.Type
	if c.has(lexer.LooseScopes) {
		for _, group := range heading.Params {
			types = append(types, c.parameterType(group))
		}
	}
	for i, group := range heading.Params {
		var t *symtab.Type
		if types != nil {
			t = types[i]
		} else {
			t = c.parameterType(group)
		}
		kind, flags := symtab.Parameter, symtab.StartsGroup
		if formal, ok := group.Type.(*ast.Heading); ok && formal.Name != nil {
			kind, flags = routineKind(formal), flags|symtab.Formal
		}
		if group.Default != nil {
			flags |= symtab.Optional
			c.checkDefault(group, t)
		} else if len(params) > 0 && params[len(params)-1].Is(symtab.Optional) {
			c.errorf(diag.BadHeading, group, "a parameter that follows one with a default value needs one too")
		}
		for _, id := range group.Names {
			symbol := c.declare(id, kind, t)
			symbol.Mode, symbol.Flags = group.Mode, symbol.Flags|flags
			params, flags = append(params, symbol), flags&^symtab.StartsGroup
		}
	}
	return params
}

// parameterType returns the type of a group of parameters. A file cannot be assigned,
// so it cannot be passed by value (6.6.3.2).
func (c *checker) parameterType(group *ast.ParamGroup) *symtab.Type {
	if group.Type == nil {
		return untyped
	}
	t := c.typeOf(group.Type)
	if array, ok := group.Type.(*ast.ArrayType); ok && array.Indexes == nil {
		t.Form = symtab.Open
	}
	if isStructured(t) && isNamed(group.Type) && !c.has(lexer.StructuredParameters) {
		c.reject(lexer.StructuredParameters, group.Type, "")
	}
	if group.Mode == ast.ByVar && t.Kind == symtab.String && t.High == stringType.High && c.isOn(lexer.OpenStrings, group) {
		return openStringType
	}
	if group.Mode == ast.ByValue && (t.Kind == symtab.File || t.HasFile && !c.has(lexer.LooseFiles)) {
		c.errorf(diag.InvalidType, group, "a file cannot be passed by value").
			WithHelp("make it a 'var' parameter").WithFix(diag.Insert(group.Start, "var "))
		return symtab.InvalidType
	}
	return t
}

// checkDefault checks the value that a parameter has when its argument is left out.
func (c *checker) checkDefault(group *ast.ParamGroup, t *symtab.Type) {
	switch {
	case c.predeclaring:
	case len(group.Names) > 1:
		c.errorf(diag.BadHeading, group.Default, "a default value can belong to only one parameter")
	case group.Mode == ast.ByVar || group.Mode == ast.ByOut:
		c.errorf(diag.BadHeading, group.Default, "a '%s' parameter cannot have a default value", group.Mode)
	default:
		c.simpleInitialValue(group.Default, t, group.Names[0])
	}
}

// required returns how many arguments a routine needs at least.
func required(signature *symtab.Type) (n int) {
	for n < len(signature.Params) && !signature.Params[n].Is(symtab.Optional) {
		n++
	}
	return n
}

// congruent reports whether one routine can stand for another.
//
// Procedural types can nest, and refer to themselves through pointers. So each
// pair is compared once, and is taken to match while that is under way.
func (c *checker) congruent(a, b *symtab.Type) bool {
	const deepest = 1000
	pair := [2]*symtab.Type{a, b}
	if match, known := c.congruence[pair]; known || c.comparing > deepest {
		return match || !known
	}
	c.congruence[pair] = true
	c.comparing++
	c.congruence[pair] = c.sameSignature(a, b)
	c.comparing--
	return c.congruence[pair]
}

// sameSignature compares two headings. 6.6.3.6: they have the same result, and the
// same parameters in the same groups. Free Pascal ignores the groups.
func (c *checker) sameSignature(a, b *symtab.Type) bool {
	if len(a.Params) != len(b.Params) || (a.Result == nil) != (b.Result == nil) || a.Result != nil && !c.same(a.Result, b.Result) {
		return false
	}
	for i, p := range a.Params {
		q := b.Params[i]
		if p.Mode != q.Mode || !c.sameParameterType(p.Type, q.Type) ||
			!c.loose() && p.Is(symtab.StartsGroup) != q.Is(symtab.StartsGroup) {
			return false
		}
	}
	return true
}

// sameParameterType is same, widened to the types that only a heading can write.
func (c *checker) sameParameterType(a, b *symtab.Type) bool {
	switch {
	case a.Kind == symtab.Routine && b.Kind == symtab.Routine:
		return a == b || c.congruent(a, b)
	case a.Form == symtab.Conformant && b.Form == symtab.Conformant:
		return a.Packed == b.Packed && c.same(a.Index, b.Index) && c.sameParameterType(a.Elem, b.Elem)
	}
	return c.same(a, b)
}
