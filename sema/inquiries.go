package sema

import (
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// inquiry checks the functions that take a type, or ask only for their argument's.
func (c *checker) inquiry(k call, function symtab.Builtin) operand {
	if !c.checkCount(k, 1, 1) {
		return invalid()
	}
	want := context{purpose: measuring}
	x := c.meaning(k.args[0], want)
	if !x.is(namesType) {
		x = c.toValue(k.args[0], x, want)
	}
	switch {
	case x.isInvalid():
		return invalid()
	case function == symtab.Default:
		return c.defaultValue(k, x.typ)
	case function == symtab.SizeOf && sizeOf(x.typ) > 0:
		return ordinal(symtab.IntegerType, sizeOf(x.typ))
	case function == symtab.SizeOf:
		return constantIf(symtab.IntegerType, constant)
	case function == symtab.High && c.comesWithoutLength(x):
		c.errorf(diag.ArgumentMismatch, k.args[0], "a 'cdecl' routine is not told the length of %s", c.quote(k.args[0])).
			WithHelp("pass the length as a parameter of its own, or remove 'cdecl'")
		return invalid()
	}
	return c.bound(k, x.typ)
}

// defaultValue checks "default(t)". Only Delphi has one for a type that holds a file.
func (c *checker) defaultValue(k call, t *symtab.Type) operand {
	holdsForbiddenFile := t.HasFile && !c.has(feature.DefaultsWithFiles)
	if t.Kind == symtab.File || holdsForbiddenFile {
		c.errorf(diag.ArgumentMismatch, k.args[0], "a file, or a type that holds one, has no default value")
		return invalid()
	}
	return constantIf(t, constant)
}

// bound checks "low(t)" and "high(t)".
func (c *checker) bound(k call, t *symtab.Type) operand {
	isLow := k.isOf(symtab.Low)
	switch {
	case isFixedArray(t):
		t = t.Index
	case t.Kind == symtab.Set && t.Elem != nil:
		t = t.Elem
	case isShortString(t):
		t = newSubrange(symtab.IntegerType, 0, t.High)
	case t.Form == symtab.Conformant:
		return valueOfType(t.Index)
	case t.Kind == symtab.Array && isLow:
		return ordinal(symtab.IntegerType, 0)
	case t.Kind == symtab.Array, t.Kind == symtab.String:
		return valueOfType(symtab.IntegerType)
	case !t.IsOrdinal():
		c.errorf(diag.ArgumentMismatch, k.args[0], "%s needs an array, a string or an ordinal type, but this is %s", c.quote(k.name), describe(t))
		return invalid()
	}
	if isLow {
		return ordinal(t, t.Low)
	}
	return ordinal(t, t.High)
}

// comesWithoutLength reports whether x is an open parameter of a routine that is called as in C.
func (c *checker) comesWithoutLength(x operand) bool {
	isOpen := x.typ.Form == symtab.Open || x.typ == openStringType
	if !isOpen || !x.is(entire) || x.symbol.Kind != symtab.Parameter {
		return false
	}
	routine := x.symbol.Scope.Routine
	return routine != nil && routine.Heading.Convention == "cdecl"
}
