package dialect

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
)

// IsMisspeltStandardType reports a slip for one of the subset's two type keywords.
func (c Checks) IsMisspeltStandardType() bool {
	if !c.Rules.Has(feature.ReservedTypeNames) || c.Rejected.Has(feature.TypeDefinitions) || c.Rules.Has(feature.NamedTypes) {
		return false
	}
	_, likeInteger := diag.Misspelling(c.Word(), "integer")
	_, likeReal := diag.Misspelling(c.Word(), "real")
	return likeInteger || likeReal
}

// TypeName reports a type's name in the subset, which has only two types.
// Another dialect is named only if it has a type of that name.
func (c Checks) TypeName(name *ast.Ident) {
	if c.Rules.Has(feature.NamedTypes) || c.Rejected.Has(feature.TypeDefinitions) {
		return
	}
	word := c.Scanned.Tables.Names.Text(name.Name)
	if word == "integer" || word == "real" || c.Rules.Course().Lists(word) {
		return
	}
	what := "the type " + diag.Quote(c.Source.Slice(name.Span()))
	switch word {
	case "boolean", "char", "text":
		c.Reject(feature.NamedTypes, name.Span(), what)
	case "string":
		c.Reject(feature.StringTypes, name.Span(), what)
	case "ansistring", "byte", "word", "shortint", "smallint", "longint", "int64", "cardinal", "single", "double", "extended", "pointer":
		c.Reject(feature.SystemUnit, name.Span(), what)
	default:
		c.Reject(feature.NamedTypes, name.Span(), what).Needing(feature.Reals).WithHelp("write 'integer' or 'real'")
	}
	c.DoubtName(name.Name, c.Source.Span())
}

// EnumerationValue checks the '=' or ':=' that has just been taken.
func (c Checks) EnumerationValue(marker diag.Span) {
	if c.Previous == lexer.Assign {
		c.RequireBoth(feature.EnumerationValues, feature.AssignedEnumerations, marker)
	} else {
		c.Require(feature.EnumerationValues, marker)
	}
}

// TagType applies 6.4.3.3: the type of a variant's tag is given by its name.
func (c Checks) TagType(tag ast.Type) {
	switch tag.(type) {
	case *ast.EnumType, *ast.SubrangeType:
		if !c.Rules.Has(feature.WrittenTagTypes) {
			c.Reject(feature.WrittenTagTypes, tag.Span(), "").
				Needing(feature.TypeDefinitions).WithHelp("name the type in a 'type' section").OrUse(feature.Union)
		}
	}
}

// Array checks the form of an array type.
func (c Checks) Array(array *ast.ArrayType) {
	switch {
	case array.Indexes == nil && array.Elem == nil:
		c.RequireBoth(feature.DynamicArrays, feature.ConstArrays, array.Span())
	case array.Indexes == nil:
		c.Require(feature.DynamicArrays, array.Span())
	case IsConformant(array):
		c.Require(feature.ConformantArrays, array.Span())
		c.checkConformantArray(array)
	case !c.Rules.Has(feature.GeneralArrays):
		c.checkSimpleArray(array)
	}
}

// checkSimpleArray reports an array that is more than the subset's "array [num .. num] of standard_type".
func (c Checks) checkSimpleArray(array *ast.ArrayType) {
	if _, ofArrays := array.Elem.(*ast.ArrayType); ofArrays || len(array.Indexes) > 1 {
		c.Reject(feature.GeneralArrays, array.Span(), "an array of more than one dimension")
		return
	}
	bounds, isSubrange := array.Indexes[0].(*ast.SubrangeType)
	if !isSubrange || c.Rejected.Has(feature.Constants) {
		return
	}
	low, high := bounds.Low, bounds.High
	if c.Rules.Has(feature.SignedBounds) {
		low, high = withoutSign(low), withoutSign(high)
	}
	if !isNumber(low) || !isNumber(high) {
		c.Reject(feature.GeneralArrays, bounds.Span(), "an array bound that is not an unsigned number")
	}
}

func isNumber(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Literal:
		return x.Kind != lexer.Nil // and a string has been reported already
	case *ast.Bad:
		return true
	}
	return false
}
