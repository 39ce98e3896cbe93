package interp

import (
	"fmt"

	"pascalc/diag"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// anyCall compiles a call of a standard routine (6.6.5, 6.6.6, 6.9), or of one of the program's.
func (c *compiler) anyCall(call *meaning.Call, needsResult bool) expr {
	switch call.Builtin {
	case symtab.NotBuiltin:
		return c.call(call, needsResult)
	case symtab.Abs, symtab.Sqr, symtab.Sqrt, symtab.Sin, symtab.Cos, symtab.Exp, symtab.Ln, symtab.ArcTan,
		symtab.Trunc, symtab.Round, symtab.Int, symtab.Frac, symtab.Ord, symtab.Chr, symtab.Succ, symtab.Pred, symtab.Odd:
		argument := call.Arguments[0].Value
		get, apply := c.expr(argument), c.function(call, call.Builtin, argument.Facts().Type, call.Type)
		return func(f *frame) value { return apply(get(f)) }
	case symtab.New:
		return c.newVariable(call)
	case symtab.Dispose:
		return c.dispose(call)
	case symtab.Pack:
		return c.packing(call, 0, 1, 2)
	case symtab.Unpack:
		return c.packing(call, 1, 2, 0)
	case symtab.Read, symtab.ReadLn:
		return c.read(call)
	case symtab.Write, symtab.WriteLn:
		return c.write(call)
	case symtab.Reset, symtab.Rewrite, symtab.Get, symtab.Put, symtab.EOF, symtab.EOLn, symtab.Page, symtab.Flush:
		return c.fileOperation(call)
	}
	return c.turboCall(call)
}

// function compiles a function that only gives a value for its one argument.
func (c *compiler) function(at meaning.Expr, function symtab.Builtin, argument, result *symtab.Type) func(value) value {
	m, arithmetic := c.machine, c.arithmetic()
	return func(v value) value {
		made, outcome := arithmetic.Function(function, constant.Ordinal(argument.Kind, v.n))
		keepsCharacter := function == symtab.Ord // even one beyond the 256 of 'char'
		if !fits(made.Int, outcome, result) && !keepsCharacter {
			panic(m.arithmeticFault(at, outcome, fmt.Sprintf("%s(%s)", function.Name(), show(v, argument))))
		}
		return ordinal(made.Int)
	}
}

// packing compiles pack and unpack, given the places of their arguments (6.6.5.4). The first is copied from.
func (c *compiler) packing(call *meaning.Call, unpackedAt, startAt, packedAt int) expr {
	m, unpacked, start := c.machine, call.Arguments[unpackedAt].Value, call.Arguments[startAt].Value
	useOf := func(at int) use {
		if at == 0 {
			return reading
		}
		return writing
	}
	findUnpacked, getStart := c.place(unpacked, useOf(unpackedAt)), c.expr(start)
	findPacked := c.place(call.Arguments[packedAt].Value, useOf(packedAt))
	if unpacked.Facts().Type.HasFile {
		c.refuseCopyOfFile(unpacked)
	}
	return func(f *frame) value {
		whole, first, to := findUnpacked(f).body().(*array), getStart(f).n, findPacked(f).parts()
		for _, index := range [...]int64{first, first + int64(len(to)) - 1} { // D.26, D.28, D.29, D.31
			if uint64(index-whole.low) >= uint64(len(whole.elements)) {
				panic(m.indexFault(start, index, unpacked, whole))
			}
		}
		from := whole.elements[first-whole.low:][:len(to)]
		if packedAt == 0 {
			from, to = to, from
		}
		for i, element := range from {
			if source := call.Arguments[0].Value; element.isUnset() { // D.27, D.30
				panic(m.fault(diag.FaultUnset, source, "an element of %s is copied, but has no value", m.quote(source)))
			}
			m.assign(call, &to[i], element)
		}
		return value{}
	}
}
