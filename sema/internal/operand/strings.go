package operand

import (
	"unicode/utf8"

	"pascalc/lexer"
	"pascalc/sema/internal/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Strings holds the text of string constants, so that an operand needs only an index. The
// indexes count through the scanner's strings, and then through those that were worked out.
type Strings struct {
	scanned *lexer.Tables
	further []string
	types   map[int]*symtab.Type // by length
}

// NewStrings returns the strings of a scanned file.
func NewStrings(scanned *lexer.Tables) Strings {
	return Strings{scanned: scanned, types: map[int]*symtab.Type{}}
}

// At returns the operand for the text at an index, which is a character if it has only one.
func (s *Strings) At(index int) Info {
	text := s.text(index)
	length := utf8.RuneCountInString(text)
	if length == 1 {
		r, _ := utf8.DecodeRuneInString(text)
		return Ordinal(symtab.CharType, int64(r))
	}
	if s.types[length] == nil {
		s.types[length] = types.StringLiteral(length)
	}
	return Ordinal(s.types[length], int64(index))
}

func (s *Strings) text(index int) string {
	if literals := s.scanned.Strings; index < len(literals) {
		return literals[index]
	}
	return s.further[index-len(s.scanned.Strings)]
}

// ValueOf returns the value of a known operand.
func (s *Strings) ValueOf(x Info) constant.Value {
	if x.Type.Kind == symtab.String {
		return constant.Text(s.text(int(x.Bits)))
	}
	return constant.Ordinal(x.Type.Kind, x.Bits)
}

// Known returns the operand for a value. If that is ordinal, t is its type.
func (s *Strings) Known(t *symtab.Type, v constant.Value) Info {
	if v.Kind == symtab.Real {
		return Ordinal(symtab.RealType, v.Int)
	}
	if v.Kind == symtab.String {
		s.further = append(s.further, v.Text)
		return s.At(len(s.scanned.Strings) + len(s.further) - 1)
	}
	return Ordinal(t, v.Int)
}
