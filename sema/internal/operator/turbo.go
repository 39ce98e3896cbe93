package operator

import (
	"slices"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// extension is a rule that some operators have only with a feature.
type extension struct {
	feature   feature.Feature
	operators operators
	operands  func(r *Rules, x, y *symtab.Type) bool
	result    func(r *Rules, x, y *symtab.Type) *symtab.Type
}

type operators []lexer.Kind

var (
	plus        = operators{lexer.Plus}
	minus       = operators{lexer.Minus}
	plusOrMinus = operators{lexer.Plus, lexer.Minus}
	equalities  = operators{lexer.Equal, lexer.NotEqual}
	orderings   = operators{lexer.Less, lexer.LessEqual, lexer.Greater, lexer.GreaterEqual}
	comparisons = slices.Concat(equalities, orderings)
	arithmetic  = operators{
		lexer.Plus, lexer.Minus, lexer.Star, lexer.Slash, lexer.Div, lexer.Mod, lexer.And, lexer.Or,
		lexer.Xor, lexer.Shl, lexer.Shr, lexer.Power, lexer.SymmetricDifference,
	}
)

// courseExtensions may give another result than the standard does, so they are tried before it.
var courseExtensions = []extension{
	{feature.IntegerSlash, operators{lexer.Slash}, bothIntegers, givesInteger},
	{feature.RealDivMod, operators{lexer.Div}, bothNumbers, givesInteger},
	{feature.RealDivMod, operators{lexer.Mod}, bothNumbers, givesWiderNumber},
}

// extensions take operands that the standard refuses.
var extensions = []extension{
	{feature.BitwiseOperators, operators{lexer.And, lexer.Or}, bothIntegers, givesInteger},

	{feature.ImplicitConversions, arithmetic, variantAndValue, givesLeft},
	{feature.ImplicitConversions, arithmetic, swapped(variantAndValue), givesRight},
	{feature.ImplicitConversions, comparisons, convertibleVariant, givesTruth},
	{feature.ImplicitConversions, equalities, convertibleReferences, givesTruth},

	{feature.TextOperations, plus, bothTexts, givesString},
	{feature.TextOperations, comparisons, bothTexts, givesTruth},

	{feature.PointerArithmetic, plusOrMinus, pointerAndOffset, givesLeft},
	{feature.PointerArithmetic, plusOrMinus, bufferAndOffset, givesPChar},
	{feature.PointerArithmetic, plus, swapped(pointerAndOffset), givesRight},
	{feature.PointerArithmetic, minus, twoAddresses, givesInteger},
	{feature.PointerArithmetic, orderings, relatedPointers, givesTruth},
	{feature.Objects, equalities, relatedPointers, givesTruth},

	{feature.ArrayConcatenation, plus, arrayAndMore, givesLeft},
	{feature.ArrayConcatenation, plus, swapped(arrayAndMore), givesRight},
}

func (r *Rules) byExtensions(rules []extension, op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	for _, rule := range rules {
		if r.Has(rule.feature) && slices.Contains(rule.operators, op) && rule.operands(r, x, y) {
			return rule.result(r, x, y)
		}
	}
	return nil
}

// furtherOperators are those that the standard lacks, and the 'mod' of the Math unit.
// The parser has said whether the language has each.
var furtherOperators = map[lexer.Kind][]operatorRule{
	lexer.Shl:                 {{bothIntegers, givesInteger}},
	lexer.Shr:                 {{bothIntegers, givesInteger}},
	lexer.Xor:                 {{bothBooleans, givesBoolean}, {bothIntegers, givesInteger}},
	lexer.SymmetricDifference: {{compatibleSets, givesSet}},
	lexer.Power:               {{baseAndExponent, givesWiderNumber}},
	lexer.Mod:                 {{numbersUnderMath, givesReal}},
}

// The operands of the extensions.

func numbersUnderMath(r *Rules, x, y *symtab.Type) bool {
	return bothNumbers(r, x, y) && r.UsesMath()
}

// baseAndExponent allows two numbers. Free Pascal has its '**' from the Math unit.
func baseAndExponent(r *Rules, x, y *symtab.Type) bool {
	if r.Has(feature.FreePascalArithmetic) {
		return numbersUnderMath(r, x, y)
	}
	return bothNumbers(r, x, y)
}

func variantAndValue(_ *Rules, x, y *symtab.Type) bool {
	isValue := y.Kind == symtab.Variant || types.IsSimple(y)
	return x.Kind == symtab.Variant && isValue
}

func convertibleVariant(r *Rules, x, y *symtab.Type) bool {
	hasVariant := x.Kind == symtab.Variant || y.Kind == symtab.Variant
	return hasVariant && r.Assignable(x, y)
}

func convertibleReferences(r *Rules, x, y *symtab.Type) bool {
	if !types.IsReference(x) || !types.IsReference(y) {
		return false
	}
	return r.Assignable(x, y) || r.Assignable(y, x)
}

// bothTexts leaves out two pointers to characters, which are taken as addresses.
func bothTexts(_ *Rules, x, y *symtab.Type) bool {
	areAddresses := types.IsPChar(x) && types.IsPChar(y)
	return types.IsText(x) && types.IsText(y) && !areAddresses
}

func pointerAndOffset(r *Rules, x, y *symtab.Type) bool {
	return r.HasArithmetic(x) && y.Kind == symtab.Integer
}

func bufferAndOffset(_ *Rules, x, y *symtab.Type) bool {
	return types.IsCharBuffer(x) && y.Kind == symtab.Integer
}

// twoAddresses allows two places whose distance can be asked for.
func twoAddresses(r *Rules, x, y *symtab.Type) bool {
	switch {
	case types.IsPChar(x) && types.IsCharBuffer(y), types.IsCharBuffer(x) && types.IsPChar(y):
		return true
	}
	return compatiblePointers(r, x, y)
}

// relatedPointers allows two pointers that could lead to one variable.
func relatedPointers(r *Rules, x, y *symtab.Type) bool {
	if x.Kind != symtab.Pointer || y.Kind != symtab.Pointer {
		return false
	}
	return r.Compatible(x, y) || types.Descends(x.Elem, y.Elem) || types.Descends(y.Elem, x.Elem)
}

func arrayAndMore(r *Rules, x, y *symtab.Type) bool {
	return types.IsDynamicArray(x) && r.Assignable(x, y)
}

// swapped allows the same operands the other way round.
func swapped(operands func(*Rules, *symtab.Type, *symtab.Type) bool) func(*Rules, *symtab.Type, *symtab.Type) bool {
	return func(r *Rules, x, y *symtab.Type) bool { return operands(r, y, x) }
}

// HasArithmetic reports whether a type is a pointer that can be indexed and added to.
// In Turbo Pascal's modes, those that the file itself declares cannot, but for characters.
func (r *Rules) HasArithmetic(t *symtab.Type) bool {
	if t.Kind != symtab.Pointer || t == symtab.NilType || !r.Has(feature.PointerArithmetic) {
		return false
	}
	return !r.PlainPointers[t] || types.HoldsChars(t)
}

// The results.

func givesString(*Rules, *symtab.Type, *symtab.Type) *symtab.Type { return types.String }

func givesPChar(r *Rules, _, _ *symtab.Type) *symtab.Type {
	return r.SystemType("pchar")
}

func givesLeft(_ *Rules, x, _ *symtab.Type) *symtab.Type { return x }

func givesRight(_ *Rules, _, y *symtab.Type) *symtab.Type { return y }

func givesWiderNumber(r *Rules, x, y *symtab.Type) *symtab.Type {
	if bothIntegers(r, x, y) {
		return symtab.IntegerType
	}
	return symtab.RealType
}
