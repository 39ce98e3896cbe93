package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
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
	case !isNamed(heading.Result): // the parser has reported it
	case isStructured(t) && !c.has(feature.StructuredResults):
		c.reject(feature.StructuredResults, heading.Result, "")
	case t.Kind == symtab.Routine && c.has(feature.ProceduralTypes) && !c.has(feature.RoutineResults):
		c.reject(feature.RoutineResults, heading.Result, "")
	}
	return t
}

// formalSignature returns the type of a procedural parameter or procedural
// type. The names of its parameters have a scope of their own.
func (c *checker) formalSignature(heading *ast.Heading) *symtab.Type {
	result := c.resultType(heading)
	c.enter(c.newScope(nil), lexer.NoName)
	defer c.leave()
	t := c.signature(heading, result)
	if heading.OfObject {
		t.Form, t.Size = symtab.Method, 2*pointerType.Size
	}
	return t
}

// parameters declares the parameters of a heading in the current scope (6.6.3.1).
func (c *checker) parameters(heading *ast.Heading) (params []*symtab.Symbol) {
	// Free Pascal knows no parameter's name until it has read every type.
	var types []*symtab.Type
	if c.has(feature.LooseScopes) {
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
			symbol.Mode = group.Mode
			symbol.Flags |= flags
			params = append(params, symbol)
			flags &^= symtab.StartsGroup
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
	if isStructured(t) && isNamed(group.Type) && !c.has(feature.StructuredParameters) {
		c.reject(feature.StructuredParameters, group.Type, "")
	}
	isFullString := t.Kind == symtab.String && t.High == stringType.High
	if group.Mode == ast.ByVar && isFullString && c.isOn(lexer.OpenStrings, group) {
		return openStringType
	}
	if group.Mode == ast.ByValue && !c.mayBeCopied(t) {
		c.errorf(diag.InvalidType, group, "a file cannot be passed by value").
			WithHelp("make it a 'var' parameter").WithFix(diag.Insert(group.Start, c.rules.Code("var ")))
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
	return len(a.Params) == len(b.Params) && c.sameResult(a, b) && slices.EqualFunc(a.Params, b.Params, c.sameParameter)
}

func (c *checker) sameResult(a, b *symtab.Type) bool {
	if a.Result == nil || b.Result == nil {
		return a.Result == b.Result
	}
	return c.same(a.Result, b.Result)
}

func (c *checker) sameParameter(p, q *symtab.Symbol) bool {
	areGroupedAlike := p.Is(symtab.StartsGroup) == q.Is(symtab.StartsGroup) || c.has(feature.LooseCompatibility)
	return p.Mode == q.Mode && c.sameParameterType(p.Type, q.Type) && areGroupedAlike
}

// mayBeCopied reports whether a parameter can have a copy of a value. Free Pascal copies a record that holds a file.
func (c *checker) mayBeCopied(t *symtab.Type) bool {
	if t.Kind == symtab.File {
		return false
	}
	return !t.HasFile || c.has(feature.LooseFiles)
}

// signature declares the parameters of a heading, and returns the type of its routine.
func (c *checker) signature(heading *ast.Heading, result *symtab.Type) *symtab.Type {
	return &symtab.Type{
		Kind: symtab.Routine, Params: c.parameters(heading), Result: result,
		Size: pointerType.Size, Convention: heading.Convention,
	}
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
