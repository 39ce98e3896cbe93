package operand

import (
	"unicode/utf8"

	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Constants holds the values that do not fit in an operand, so that it needs only an index. The
// indexes count through the scanner's strings, and then through the values that were worked out.
type Constants struct {
	scanned *lexer.Tables
	further []constant.Value
	types   map[int]*symtab.Type // of strings, by length
}

// NewConstants returns the constants of a scanned file.
func NewConstants(scanned *lexer.Tables) Constants {
	return Constants{scanned: scanned, types: map[int]*symtab.Type{}}
}

// StringAt returns the operand for the text at an index, which is a character if it has only one.
func (c *Constants) StringAt(index int) Info {
	text := c.at(index).Text
	length := utf8.RuneCountInString(text)
	if length == 1 {
		r, _ := utf8.DecodeRuneInString(text)
		return Ordinal(symtab.CharType, int64(r))
	}
	if c.types[length] == nil {
		c.types[length] = types.StringLiteral(length)
	}
	return Ordinal(c.types[length], int64(index))
}

func (c *Constants) at(index int) constant.Value {
	if literals := c.scanned.Strings; index < len(literals) {
		return constant.Text(literals[index])
	}
	return c.further[index-len(c.scanned.Strings)]
}

func (c *Constants) add(v constant.Value) (index int) {
	c.further = append(c.further, v)
	return len(c.scanned.Strings) + len(c.further) - 1
}

// ValueOf returns the value of a known operand.
func (c *Constants) ValueOf(x Info) constant.Value {
	if x.Type.Kind == symtab.String || x.Is(LongReal) {
		return c.at(int(x.Bits))
	}
	return constant.Ordinal(x.Type.Kind, x.Bits)
}

// Known returns the operand for a value. If that is ordinal, t is its type.
func (c *Constants) Known(t *symtab.Type, v constant.Value) Info {
	switch {
	case v.Kind == symtab.String:
		return c.StringAt(c.add(v))
	case v.Kind == symtab.Real && v.Text != "":
		return Info{Type: symtab.RealType, Bits: int64(c.add(v)), Traits: Constant | Known | LongReal}
	case v.Kind == symtab.Real:
		return Ordinal(symtab.RealType, v.Int)
	}
	return Ordinal(t, v.Int)
}
