package dialect

import (
	"strings"
	"unicode"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// Result reports a procedure that has a result type, or a function that lacks one.
func (c Checks) Result(heading *ast.Heading) {
	// A function's name alone may begin the body of a forward one.
	isWholeHeading := heading.Params != nil || heading.Name == nil
	switch {
	case !heading.IsFunction && heading.Result != nil:
		d := c.Errorf(diag.BadHeading, heading.Result.Span(), "a procedure has no result type").
			Needing(feature.Functions).WithHelp("write 'function' for a routine that returns a value")
		if keyword := c.KeywordAt(heading.Start, lexer.Procedure); keyword.End <= heading.End {
			d.WithFix(diag.Edit{Span: keyword, Text: c.Rules.Code("function")}).Assuming(diag.UsedAsFunction)
		}
		heading.IsFunction = true
		c.Doubt(heading.Span())
	case heading.IsFunction && heading.Result == nil && isWholeHeading:
		c.Errorf(diag.BadHeading, diag.At(heading.End), "this function has no result type").
			WithHelp("add ':' and the type of the result, or write 'procedure'")
		heading.Result = &ast.Bad{Extent: c.From(c.End)}
		c.Doubt(heading.Span())
	}
}

// KeywordAt returns the span of a keyword that begins at start, however the language spells it.
func (c Checks) KeywordAt(start diag.Pos, keyword lexer.Kind) diag.Span {
	text := c.Source.After(start)
	length := len(text) - len(strings.TrimLeftFunc(text, unicode.IsLetter))
	if !c.Rules.Respells(keyword) || length == 0 {
		length = len(c.Rules.Spelling(keyword))
	}
	return diag.Span{Start: start, End: start + diag.Pos(length)}
}

// ParameterType applies 6.6.2 and 6.6.3.1: in a heading, a type is given by its name.
func (c Checks) ParameterType(denoter ast.Type, isParameter bool) {
	switch t := denoter.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad:
		return
	case *ast.FileType:
		if t.Elem == nil {
			return
		}
	case *ast.ArrayType:
		if isParameter {
			c.checkArrayParameter(t)
			return
		}
	}
	role := "a function's result"
	if isParameter {
		role = "a parameter"
	}
	c.Errorf(diag.BadHeading, denoter.Span(), "the type of %s must be given by its name", role).
		Needing(feature.TypeDefinitions).WithHelp("declare it in a 'type' section, and write its name here")
	c.Doubt(denoter.Span())
}

// checkArrayParameter checks an array that is written out in a list of parameters.
func (c Checks) checkArrayParameter(t *ast.ArrayType) {
	switch {
	case t.Indexes == nil && t.Elem != nil:
		c.checkOpenArray(t)
	case t.Indexes != nil && !IsConformant(t) && !c.Rules.Has(feature.ArrayParameters):
		d := c.Reject(feature.ArrayParameters, t.Span(), "").Needing(feature.TypeDefinitions)
		if c.Rules.Column().IsMode() {
			d.WithHelp("name the type in a 'type' section, and write its name here")
		} else {
			d.WithHelp("name the type in a 'type' section").OrUse(feature.Union)
		}
		c.Doubt(t.Span())
	}
}

// IsConformant reports whether a type is a conformant array.
func IsConformant(t ast.Type) bool {
	array, ok := t.(*ast.ArrayType)
	if ok && array.Indexes != nil {
		_, ok = array.Indexes[0].(*ast.IndexSpec)
		return ok
	}
	return false
}

func (c Checks) checkConformantArray(array *ast.ArrayType) {
	hasInnerDimension := len(array.Indexes) > 1 || IsConformant(array.Elem)
	if array.Packed && hasInnerDimension {
		c.Errorf(diag.BadHeading, array.Span(), "only the last dimension of a conformant array can be packed").
			WithHelp("write 'array [...] of packed array [...] of ...'")
	}
}

func (c Checks) checkOpenArray(array *ast.ArrayType) {
	switch array.Elem.(type) {
	case *ast.Ident, *ast.Selector, *ast.Bad, *ast.FileType:
	default:
		c.Errorf(diag.BadHeading, array.Elem.Span(), "the elements of an open array must be given by the name of their type").
			Needing(feature.TypeDefinitions).WithHelp("declare the type in a 'type' section, and write its name here")
		c.Doubt(array.Span())
	}
}
