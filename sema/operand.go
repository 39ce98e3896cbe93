package sema

import (
	"math"
	"unicode/utf8"

	"pascalc/symtab"
)

// operand is what is known of an expression. It is small enough to stay in registers.
type operand struct {
	typ *symtab.Type
	// symbol is the routine, type or unit that is named, or the variable that
	// the operand is part of.
	symbol *symtab.Symbol
	// bits holds a known value: an ordinal number, the bits of a real, or an
	// index for checker.textAt.
	bits int64
	traits
}

// traits is a set of facts about an operand.
type traits uint16

const (
	variable traits = 1 << iota
	entire          // a whole variable, given by its name
	readOnly        // a 'const' parameter, or part of one
	inPacked        // a component of a packed variable
	tagField
	constant
	known // a constant whose value has been worked out

	namesRoutine
	namesType
	namesUnit

	routineAddress // "@routine"
	direct         // a method that is named through its type or 'inherited', so that no descendant replaces it
	lacksObject    // a method that is named through its type, where there is no Self
)

func (t traits) is(any traits) bool { return t&any != 0 }

// invalid is the operand of an expression that has been reported.
func invalid() operand { return operand{typ: symtab.InvalidType, traits: variable | constant} }

func (x operand) isInvalid() bool { return x.typ.Kind == symtab.Invalid }

func valueOfType(t *symtab.Type) operand { return operand{typ: t} }

// constantIf returns a value that is constant if its operands are, but is not known.
func constantIf(t *symtab.Type, operands traits) operand {
	return operand{typ: t, traits: operands & constant}
}

// ordinal returns a known constant of an ordinal type.
func ordinal(t *symtab.Type, n int64) operand {
	return operand{typ: t, bits: n, traits: constant | known}
}

func realConstant(x float64) operand { return ordinal(symtab.RealType, int64(math.Float64bits(x))) }

// real returns the value of a known number.
func (x operand) real() float64 {
	if x.typ.Kind == symtab.Real {
		return math.Float64frombits(uint64(x.bits))
	}
	return float64(x.bits)
}

// stringConstant returns the operand for the text at an index, which is a
// character if it has only one.
func (c *checker) stringConstant(index int) operand {
	text := c.textAt(index)
	length := utf8.RuneCountInString(text)
	if length == 1 {
		r, _ := utf8.DecodeRuneInString(text)
		return ordinal(symtab.CharType, int64(r))
	}
	t := c.stringTypes[length]
	if t == nil {
		t = newStringType(length)
		c.stringTypes[length] = t
	}
	return ordinal(t, int64(index))
}

func (c *checker) newString(text string) operand { return c.stringConstant(c.addText(text)) }

func (c *checker) addText(text string) (index int) {
	c.texts = append(c.texts, text)
	return len(c.File.Tables.Strings) + len(c.texts) - 1
}

// textAt counts through the scanner's strings, and then the checker's own.
func (c *checker) textAt(index int) string {
	if literals := c.File.Tables.Strings; index < len(literals) {
		return literals[index]
	}
	return c.texts[index-len(c.File.Tables.Strings)]
}

// textOf returns the value of a known string or character.
func (c *checker) textOf(x operand) string {
	if x.typ.Kind == symtab.Char {
		return string(rune(x.bits))
	}
	return c.textAt(int(x.bits))
}

// value returns the value of a known operand.
func (c *checker) value(x operand) symtab.Value {
	if x.typ.Kind == symtab.Real {
		return symtab.Value{Real: x.real()}
	} else if x.typ.Kind == symtab.String {
		return symtab.Value{Text: c.textOf(x)}
	}
	return symtab.Value{Int: x.bits}
}

// namedConstant returns the operand for the name of a constant.
func (c *checker) namedConstant(symbol *symtab.Symbol) operand {
	switch {
	case symbol.Value == nil:
		return constantIf(symbol.Type, constant)
	case symbol.Type.Kind == symtab.Real:
		return realConstant(symbol.Value.Real)
	case symbol.Type.Kind == symtab.String:
		return ordinal(symbol.Type, int64(c.addText(symbol.Value.Text)))
	}
	return ordinal(symbol.Type, symbol.Value.Int)
}
