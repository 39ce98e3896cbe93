package interp

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// stringCall compiles a routine on strings, and refuses any other.
func (c *compiler) stringCall(call *meaning.Call) expr {
	argument := func(i int) expr { return c.expr(call.Arguments[i].Value) }
	switch call.Builtin {
	case symtab.Concat:
		joined := argument(0)
		for i := 1; i < len(call.Arguments); i++ {
			joined = c.join(call, joined, argument(i))
		}
		return joined
	case symtab.Copy:
		whole, start, count := argument(0), c.argumentOr(call, 1, 1), c.argumentOr(call, 2, math.MaxInt64)
		return func(f *frame) value {
			_, part, _ := cut(whole(f).characters(), start(f).n, count(f).n)
			return textOf(part)
		}
	case symtab.Pos:
		part, whole, start := argument(0), argument(1), c.argumentOr(call, 2, 1)
		return func(f *frame) value { return ordinal(position(part(f), whole(f), start(f).n)) }
	case symtab.UpCase:
		return mapLetters(argument(0), 'a', 'A')
	case symtab.LowerCase:
		return mapLetters(argument(0), 'A', 'a')
	case symtab.Insert, symtab.Delete, symtab.SetLength:
		return c.editString(call)
	case symtab.Str:
		format, target := c.formatter(call.Arguments[0]), call.Arguments[1]
		store, convert := c.store(target.Value), c.conversion(target.Value, target.Reading, target.Value.Facts().Type)
		return func(f *frame) value {
			store(f, convert(textOf(charactersOf(format(f)))))
			return value{}
		}
	case symtab.Val:
		return c.val(call)
	}
	return c.refuse(call, "the routine "+diag.Quote(call.Routine.Name))
}

func (c *compiler) join(at meaning.Node, left, right expr) expr {
	m := c.machine
	return func(f *frame) value {
		a := left(f).characters()
		m.spend(at, int64(len(a))) // It stays in memory while the right operand is worked out.
		b := right(f).characters()
		m.afford(at, int64(len(b)))
		m.cells -= int64(len(a))
		return textOf(slices.Concat(a, b))
	}
}

// cut parts a string round some characters, of which the first has the number start. What lies outside the string is left out.
func cut(s []value, start, count int64) (before, part, after []value) {
	first := min(max(start, 1)-1, int64(len(s)))
	end := first + min(max(count, 0), int64(len(s))-first)
	return s[:first], s[first:end], s[end:]
}

func position(part, whole value, start int64) int64 {
	_, rest, _ := cut(whole.characters(), start, math.MaxInt64)
	before, _, isFound := strings.Cut(stringOf(rest), stringOf(part.characters()))
	if !isFound || start < 1 || len(part.characters()) == 0 {
		return 0
	}
	return start + int64(utf8.RuneCountInString(before))
}

// mapLetters gives the English letters of a character or a string another case, which is named by its 'a'.
func mapLetters(get expr, from, to int64) expr {
	change := func(character value) value {
		if from <= character.n && character.n <= from+'z'-'a' {
			character.n += to - from
		}
		return character
	}
	return func(f *frame) value {
		v := clone(get(f))
		if whole, isString := v.body().(*text); isString {
			for i, character := range whole.characters {
				whole.characters[i] = change(character)
			}
			return v
		}
		return change(v)
	}
}

// editString compiles 'insert', 'delete' and 'setlength'.
func (c *compiler) editString(call *meaning.Call) expr {
	m, edited := c.machine, 0
	if call.Builtin == symtab.Insert {
		edited = 1
	}
	x := call.Arguments[edited].Value
	t, number := x.Facts().Type, c.argumentOr(call, edited+1, 0)
	switch call.Builtin {
	case symtab.Insert:
		part := c.expr(call.Arguments[0].Value)
		return c.update(call, edited, func(f *frame, old value) value {
			before, _, after := cut(old.characters(), number(f).n, 0)
			return m.toString(call, textOf(slices.Concat(before, part(f).characters(), after)), t)
		})
	case symtab.Delete:
		count := c.argumentOr(call, 2, 0)
		return c.update(call, edited, func(f *frame, old value) value {
			start := number(f).n
			if before, _, after := cut(old.characters(), start, count(f).n); start >= 1 {
				return textOf(slices.Concat(before, after))
			}
			return old
		})
	}
	find := c.place(x, writing)
	return func(f *frame) value {
		length, variable := max(number(f).n, 0), find(f)
		m.afford(call, length)
		resized := make([]value, length)
		if old, isSet := variable.body().(*text); isSet {
			copy(resized, old.characters)
		}
		m.assign(x, variable, m.toString(call, textOf(resized), t))
		return value{}
	}
}

// val reads a number from a string. Its code is 0, or the place of the first character that does not fit.
func (c *compiler) val(call *meaning.Call) expr {
	m, target := c.machine, call.Arguments[1].Value
	t, get, store := target.Facts().Type, c.expr(call.Arguments[0].Value), c.store(target)
	if !t.IsNumeric() {
		return c.refuse(call, "'val' for anything but a number")
	}
	storeCode := func(*frame, value) {}
	if len(call.Arguments) > 2 {
		storeCode = c.store(call.Arguments[2].Value)
	}
	return func(f *frame) value {
		s := stringOf(get(f).characters())
		word := strings.TrimLeft(s, " \t")
		number, isNumber := parseNumber(word, t.Kind)
		code := 0
		if !isNumber {
			code = 1 + len(s) - len(word) + len(numberStart[t.Kind]().FindString(word))
		} else if t.Kind == symtab.Integer {
			m.inRange(target, number, t)
		}
		store(f, number)
		storeCode(f, ordinal(int64(code)))
		return value{}
	}
}
