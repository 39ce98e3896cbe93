package meaning

import (
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// convert returns x as a value of a type that the checker has let it go to.
func (b *builder) convert(x Expr, to *symtab.Type) Expr {
	from := x.Facts()
	if types.EitherIsInvalid(to, from.Type) { // It is a gap already.
		return x
	}
	if to.Kind == symtab.Array && from.Type.Kind == symtab.Char {
		x = b.convert(x, types.LongString)
		from = x.Facts()
	}
	conversion, isKnown := conversionOf(to, from.Type)
	switch {
	case !isKnown:
		return b.gap(x, feature.ImplicitConversions)
	case conversion == Keep:
		return x
	case conversion == CheckRange && from.Value != nil && to.Contains(from.Value.Int):
		return x
	}
	converted := &Convert{typed(from.At, to), conversion, x}
	if conversion == IntegerToReal && from.Value != nil && to.Size != singleSize {
		converted.Value = &Value{Value: symtab.Value{Real: float64(from.Value.Int)}}
	}
	return converted
}

const singleSize = 4

// conversionOf says how a value becomes one of another type, if the tree has a name for that.
func conversionOf(to, from *symtab.Type) (conversion Conversion, isKnown bool) {
	switch {
	case to.Kind == symtab.String && from.Kind != symtab.Pointer && types.IsText(from):
		return conversionToString(to, from), true
	case to == from, to.Kind == symtab.Generic:
		return Keep, true
	case to.Kind == symtab.Real && from.Kind == symtab.Integer:
		return IntegerToReal, true
	case to.Kind == symtab.Integer && from.Kind == symtab.Real:
		return RealToInteger, true
	case to.Kind == symtab.Boolean && from.Kind == symtab.Integer:
		return IntegerToBoolean, true
	case to.Kind == symtab.Array && from.Kind == symtab.String:
		return ToCharacters, true
	case to.Kind == symtab.Real && from.Kind == symtab.Real && to.Size == singleSize:
		return RealToSingle, true
	case to.Kind != from.Kind:
		return Keep, false
	case to.IsOrdinal() && !includes(to, from):
		return CheckRange, true
	case to.Kind == symtab.Set && to.Elem != nil && from.Elem != nil && !includes(to.Elem, from.Elem):
		return CheckMembers, true
	}
	return Keep, true
}

// conversionToString cuts even a string of the same type, since an operator may have made it too long for that.
func conversionToString(to, from *symtab.Type) Conversion {
	switch {
	case from.Kind != symtab.String:
		return ToString
	case !types.IsShortString(to), types.IsStringLiteral(from) && from.High <= to.High:
		return Keep
	}
	return ToString
}

func includes(outer, inner *symtab.Type) bool {
	return outer.Low <= inner.Low && inner.High <= outer.High
}

// cast builds "t(x)". A cast that takes the bytes of one value for another is a gap.
func (b *builder) cast(facts Typed, x Expr) Expr {
	to, from := facts.Type, x.Facts().Type
	switch {
	case to.Kind == symtab.Boolean && from.IsOrdinal():
		return &Convert{facts, IntegerToBoolean, x}
	case to.Kind == symtab.Enum && from.IsOrdinal():
		return &Convert{facts, CheckRange, x}
	case to.IsOrdinal() && from.IsOrdinal():
		return &Convert{facts, Wrap, x}
	case to.Kind == symtab.Real && from.Kind == symtab.Real, to.Kind == symtab.String && types.IsText(from):
		return b.convert(x, to)
	}
	return b.gap(&facts, feature.Casts)
}
