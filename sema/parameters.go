package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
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
			c.report(problem.NoResultType.At(heading.Name))
		}
		return symtab.InvalidType
	}
	t := c.typeOf(heading.Result)
	switch {
	case t.Kind == symtab.File:
		c.report(problem.FileResult.At(heading.Result))
	case !isNamed(heading.Result): // the parser has reported it
	case types.IsStructured(t) && !c.has(feature.StructuredResults):
		c.require(feature.StructuredResults, heading.Result)
	case t.Kind == symtab.Routine && c.has(feature.ProceduralTypes) && !c.has(feature.RoutineResults):
		c.require(feature.RoutineResults, heading.Result)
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
		t.Form, t.Size = symtab.Method, 2*types.Pointer.Size
	}
	return t
}

// parameters declares the parameters of a heading in the current scope (6.6.3.1).
func (c *checker) parameters(heading *ast.Heading) (params []*symtab.Symbol) {
	// Free Pascal knows no parameter's name until it has read every type.
	var early []*symtab.Type
	if c.has(feature.LooseScopes) {
		for _, group := range heading.Params {
			early = append(early, c.parameterType(group))
		}
	}
	for i, group := range heading.Params {
		var t *symtab.Type
		if early != nil {
			t = early[i]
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
			c.report(problem.DefaultThenNone.At(group))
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
	if group.Type == nil && c.has(feature.UntypedParameters) {
		return symtab.IntegerType
	} else if group.Type == nil {
		return types.Untyped
	}
	t := c.typeOf(group.Type)
	if array, ok := group.Type.(*ast.ArrayType); ok && array.Indexes == nil {
		t.Form = symtab.Open
	}
	if types.IsStructured(t) && isNamed(group.Type) && !c.has(feature.StructuredParameters) {
		c.require(feature.StructuredParameters, group.Type)
	}
	isFullString := t.Kind == symtab.String && t.High == types.String.High
	if group.Mode == ast.ByVar && isFullString && c.isOn(lexer.OpenStrings, group) {
		return types.OpenString
	}
	if group.Mode == ast.ByValue && !c.mayBeCopied(t) {
		c.report(problem.FileByValue{Group: group})
		return symtab.InvalidType
	}
	return t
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
		Size: types.Pointer.Size, Convention: heading.Convention,
	}
}
