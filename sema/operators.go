package sema

import (
	"slices"

	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// This file says which operands each operator takes, and what it gives for them.

// operatorRule is one way to use an operator.
type operatorRule struct {
	operands func(c *checker, x, y *symtab.Type) bool
	result   func(c *checker, x, y *symtab.Type) *symtab.Type
}

// standardOperators holds all of 6.7.2 for two operands. An operator's first rule that fits is the one.
var standardOperators = [lexer.Assembly][]operatorRule{
	// 6.7.2.2 for numbers, and 6.7.2.4 for sets.
	lexer.Plus:  {{bothIntegers, givesInteger}, {bothNumbers, givesReal}, {compatibleSets, givesSet}},
	lexer.Minus: {{bothIntegers, givesInteger}, {bothNumbers, givesReal}, {compatibleSets, givesSet}},
	lexer.Star:  {{bothIntegers, givesInteger}, {bothNumbers, givesReal}, {compatibleSets, givesSet}},
	lexer.Slash: {{bothNumbers, givesReal}},
	lexer.Div:   {{bothIntegers, givesInteger}},
	lexer.Mod:   {{bothIntegers, givesInteger}},

	// 6.7.2.3
	lexer.And: {{bothBooleans, givesBoolean}},
	lexer.Or:  {{bothBooleans, givesBoolean}},

	// 6.7.2.5. Of sets, '<=' asks whether one lies within the other.
	lexer.Equal:        {{haveOrder, givesTruth}, {compatibleSets, givesTruth}, {compatiblePointers, givesTruth}},
	lexer.NotEqual:     {{haveOrder, givesTruth}, {compatibleSets, givesTruth}, {compatiblePointers, givesTruth}},
	lexer.LessEqual:    {{haveOrder, givesTruth}, {compatibleSets, givesTruth}},
	lexer.GreaterEqual: {{haveOrder, givesTruth}, {compatibleSets, givesTruth}},
	lexer.Less:         {{haveOrder, givesTruth}},
	lexer.Greater:      {{haveOrder, givesTruth}},
	lexer.In:           {{elementAndSet, givesTruth}},
}

// extension is a rule that some operators have only with a feature.
type extension struct {
	feature   feature.Feature
	operators operators
	operands  func(c *checker, x, y *symtab.Type) bool
	result    func(c *checker, x, y *symtab.Type) *symtab.Type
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

// resultOf returns the type that an operator gives for two operands, or nil if it does not take them.
func (c *checker) resultOf(op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	if c.rules.Course() != nil {
		if t := c.byExtensions(courseExtensions, op, x, y); t != nil {
			return t
		}
	}
	if t := c.byRules(standardOperators[op], x, y); t != nil {
		return t
	}
	if t := c.byRules(furtherOperators[op], x, y); t != nil {
		return t
	}
	return c.byExtensions(extensions, op, x, y)
}

func (c *checker) byRules(rules []operatorRule, x, y *symtab.Type) *symtab.Type {
	for _, rule := range rules {
		if rule.operands(c, x, y) {
			return rule.result(c, x, y)
		}
	}
	return nil
}

func (c *checker) byExtensions(rules []extension, op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	for _, rule := range rules {
		if c.has(rule.feature) && slices.Contains(rule.operators, op) && rule.operands(c, x, y) {
			return rule.result(c, x, y)
		}
	}
	return nil
}

// takesOperand reports whether a sign or 'not' applies to a type. 6.7.2.2: a sign needs
// a number. 6.7.2.3: 'not' needs a Boolean. Turbo Pascal also flips the bits of an integer.
func (c *checker) takesOperand(op lexer.Kind, t *symtab.Type) bool {
	if op != lexer.Not {
		return t.IsNumeric()
	}
	flipsBits := t.Kind == symtab.Integer && c.has(feature.BitwiseOperators)
	return t.Kind == symtab.Boolean || flipsBits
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
