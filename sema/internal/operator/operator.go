// Package operator says which operands each operator takes, and what it gives for them.
// The table in this file is all of standard Pascal. Other dialects add the rows in turbo.go.
package operator

import (
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/compat"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Rules is what the answers depend on, besides the operands.
type Rules struct {
	*compat.Relations
	// UsesMath reports whether the file uses the Math unit, which defines two operators.
	UsesMath func() bool
	// PlainPointers are the pointer types that have no arithmetic.
	PlainPointers map[*symtab.Type]bool
}

// operatorRule is one way to use an operator.
type operatorRule struct {
	operands func(r *Rules, x, y *symtab.Type) bool
	result   func(r *Rules, x, y *symtab.Type) *symtab.Type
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
	lexer.Equal:        {{areComparable, givesTruth}, {compatibleSets, givesTruth}, {compatiblePointers, givesTruth}},
	lexer.NotEqual:     {{areComparable, givesTruth}, {compatibleSets, givesTruth}, {compatiblePointers, givesTruth}},
	lexer.LessEqual:    {{haveOrder, givesTruth}, {compatibleSets, givesTruth}},
	lexer.GreaterEqual: {{haveOrder, givesTruth}, {compatibleSets, givesTruth}},
	lexer.Less:         {{haveOrder, givesTruth}},
	lexer.Greater:      {{haveOrder, givesTruth}},
	lexer.In:           {{elementAndSet, givesTruth}},
}

// ResultOf returns the type that an operator gives for two operands, or nil if it does not take them.
func (r *Rules) ResultOf(op lexer.Kind, x, y *symtab.Type) *symtab.Type {
	if r.Course() != nil {
		if t := r.byExtensions(courseExtensions, op, x, y); t != nil {
			return t
		}
	}
	if t := r.byRules(standardOperators[op], x, y); t != nil {
		return t
	}
	if t := r.byRules(furtherOperators[op], x, y); t != nil {
		return t
	}
	return r.byExtensions(extensions, op, x, y)
}

func (r *Rules) byRules(rules []operatorRule, x, y *symtab.Type) *symtab.Type {
	for _, rule := range rules {
		if rule.operands(r, x, y) {
			return rule.result(r, x, y)
		}
	}
	return nil
}

// TakesOperand reports whether a sign or 'not' applies to a type. 6.7.2.2: a sign needs
// a number. 6.7.2.3: 'not' needs a Boolean. Turbo Pascal also flips the bits of an integer.
func (r *Rules) TakesOperand(op lexer.Kind, t *symtab.Type) bool {
	if op != lexer.Not {
		return t.IsNumeric()
	}
	flipsBits := t.Kind == symtab.Integer && r.Has(feature.BitwiseOperators)
	return t.Kind == symtab.Boolean || flipsBits
}

// The operands that the table speaks of.

func bothIntegers(_ *Rules, x, y *symtab.Type) bool {
	return x.Kind == symtab.Integer && y.Kind == symtab.Integer
}

// bothNumbers allows any mixture of integers and reals, unless a course keeps the two apart.
func bothNumbers(r *Rules, x, y *symtab.Type) bool {
	return x.IsNumeric() && y.IsNumeric() && !r.KeepsApart(x, y)
}

func bothBooleans(_ *Rules, x, y *symtab.Type) bool {
	return x.Kind == symtab.Boolean && y.Kind == symtab.Boolean
}

func compatibleSets(r *Rules, x, y *symtab.Type) bool {
	return x.Kind == symtab.Set && r.Compatible(x, y)
}

func compatiblePointers(r *Rules, x, y *symtab.Type) bool {
	return x.Kind == symtab.Pointer && r.Compatible(x, y)
}

// haveOrder allows all that can be compared, unless a course gives Booleans no order.
func haveOrder(r *Rules, x, y *symtab.Type) bool {
	lacksOrder := x.Kind == symtab.Boolean && !r.Has(feature.BooleanOrder)
	return !lacksOrder && areComparable(r, x, y)
}

// areComparable allows two numbers, two values of one ordinal type, and two strings of one length.
func areComparable(r *Rules, x, y *symtab.Type) bool {
	if x.IsNumeric() {
		return bothNumbers(r, x, y)
	}
	if x.Kind == symtab.Boolean && !r.Has(feature.BooleanComparisons) {
		return false
	}
	isOrdered := x.IsOrdinal() || types.StringLength(x) > 0
	return isOrdered && r.Compatible(x, y)
}

func elementAndSet(r *Rules, x, y *symtab.Type) bool {
	if !x.IsOrdinal() || y.Kind != symtab.Set {
		return false
	}
	return y.Elem == nil || r.Compatible(x, y.Elem)
}

// The results.

func givesInteger(*Rules, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.IntegerType }

func givesReal(*Rules, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.RealType }

func givesBoolean(*Rules, *symtab.Type, *symtab.Type) *symtab.Type { return symtab.BooleanType }

// givesTruth gives a Boolean, unless a course has integers for truth.
func givesTruth(r *Rules, _, _ *symtab.Type) *symtab.Type {
	if r.Has(feature.IntegerComparisons) {
		return symtab.IntegerType
	}
	return symtab.BooleanType
}

// givesSet is 6.7.2.4: the result is a set of the whole host type, since it may have members
// that neither operand's type has. It is packed if they are.
func givesSet(_ *Rules, x, y *symtab.Type) *symtab.Type {
	if x.Form == symtab.Literal && y.Elem != nil {
		x = y
	}
	if x.Elem == nil || x.Elem.Host == nil {
		return x
	}
	return &symtab.Type{Kind: symtab.Set, Elem: x.Elem.Host, Packed: x.Packed}
}
