package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// builtin checks a call of a routine whose heading cannot say all its rules.
func (c *checker) builtin(k call) operand {
	switch b := k.routine.symbol.Builtin; b {
	case symtab.Read, symtab.ReadLn, symtab.Write, symtab.WriteLn:
		c.transfer(k, b)
	case symtab.ReadStr, symtab.WriteStr, symtab.Str:
		c.transferString(k, b)
	case symtab.EOF, symtab.EOLn, symtab.Page, symtab.Get, symtab.Put:
		c.checkFileOperation(k, b)
		return c.ordinaryCall(k)
	case symtab.Fail:
		c.fail(k)
	case symtab.TypeOf:
		return c.typeOfObject(k)
	case symtab.Addr:
		return c.addressOf(k)
	case symtab.New, symtab.Dispose:
		return c.allocation(k)
	case symtab.Pack:
		c.packing(k, 0, 1, 2)
	case symtab.Unpack:
		c.packing(k, 1, 2, 0)
	case symtab.Break, symtab.Continue:
		if c.checkCount(k, 0, 0) && len(c.body.loops) == 0 {
			c.errorf(diag.OutsideLoop, k.name, "%s is not inside a loop", c.quote(k.name)).
				Needing(feature.CaseStatements).NeedingThat(c.offers("exit")).
				WithHelp("'exit' leaves a routine, and an arm of a 'case' ends by itself")
		}
	case symtab.Halt:
		c.mayNotReturn()
		return c.ordinaryCall(k)
	case symtab.Exit:
		c.exit(k)
	case symtab.Low, symtab.High, symtab.SizeOf, symtab.Default:
		return c.inquiry(k, b)
	case symtab.Concat:
		return c.concat(k)
	case symtab.SetLength:
		c.setLength(k)
	case symtab.Include, symtab.Exclude:
		c.ordinaryCall(k)
		c.checkElement(k)
	default:
		return c.ordinaryCall(k)
	}
	return operand{}
}

// firstArguments checks the first n arguments as an ordinary call's, and returns the rest.
func (c *checker) firstArguments(k call, n int) (rest []ast.Expr) {
	if len(k.args) > n {
		k.args, rest = k.args[:n], k.args[n:]
	}
	c.ordinaryCall(k)
	return rest
}

// packing checks pack and unpack, given the places of their arguments. 6.6.5.4: they
// copy between an unpacked array, from some index on, and a packed one with the same
// elements.
func (c *checker) packing(k call, unpackedAt, startAt, packedAt int) {
	if !c.checkCount(k, 3, 3) {
		return
	}
	args := []operand{c.expr(k.args[0], anyValue), c.expr(k.args[1], anyValue), c.expr(k.args[2], anyValue)}
	c.apply(k, args)
	unpacked, packed := args[unpackedAt].typ, args[packedAt].typ
	hasElements := func(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Elem != nil }
	if !hasElements(unpacked) || !hasElements(packed) {
		return
	}
	packingCounts := !c.has(feature.LooseCompatibility)
	switch start := args[startAt]; {
	case !args[0].is(variable):
		c.needsVariable(k, k.args[0])
	case unpacked.Packed && packingCounts:
		c.errorf(diag.ArgumentMismatch, k.args[unpackedAt], "%s needs an array that is not packed here", c.quote(k.name))
	case !packed.Packed && packingCounts:
		c.errorf(diag.ArgumentMismatch, k.args[packedAt], "%s needs a packed array here", c.quote(k.name))
	case !c.assignable(packed.Elem, unpacked.Elem) || !c.same(packed.Elem, unpacked.Elem):
		c.errorf(diag.ArgumentMismatch, k.whole, "the arrays of %s need elements of one type, which can be assigned", c.quote(k.name))
	case start.typ.IsOrdinal() && !c.compatible(unpacked.Index, start.typ):
		c.errorf(diag.IndexMismatch, k.args[startAt], "the index of %s must be %s, but this is %s",
			c.quote(k.args[unpackedAt]), describe(unpacked.Index), describe(start.typ))
	}
}

// exit checks Free Pascal's exit, and a course's 'return'. The argument becomes the function's result.
func (c *checker) exit(k call) {
	result := c.block.Result
	isRefusedReturn := k.routine.symbol.Name != "exit" && c.has(feature.Returns) && !c.has(feature.ReturnValues)
	switch {
	case k.args == nil:
		c.checkBareReturn(k)
	case isRefusedReturn: // the parser has reported its value
		c.unchecked(k.args)
		c.block.resultSet = true
	case result == nil:
		c.unchecked(k.args)
		c.errorf(diag.ArgumentCount, k.whole, "%s takes a value only in a function", c.quote(k.name)).
			WithHelp("write '%s' alone", k.routine.symbol.Name).
			NeedingThat(c.offers("halt")).AndHelp("'halt(code)' ends the program with a status")
	case c.checkCount(k, 0, 1):
		c.block.resultSet = true
		if x := c.expr(k.args[0], wanting(result.Type)); !c.assignable(result.Type, x.typ) {
			d := c.errorf(diag.AssignmentMismatch, k.args[0], "%s returns %s, but this is %s", diag.Quote(result.Name), describe(result.Type), describe(x.typ))
			c.explainMismatch(d, k.args[0], x, result.Type)
		}
	}
}

// concat checks a call that joins strings, or dynamic arrays.
func (c *checker) concat(k call) operand {
	if !c.checkCount(k, 1, math.MaxInt) {
		return invalid()
	}
	result, all := stringType, constant
	for i, e := range k.args {
		x := c.expr(e, anyValue)
		all &= x.traits
		isArray := isDynamicArray(x.typ) || isList(x.typ)
		if i == 0 && isArray {
			result = x.typ
		} else if !c.assignable(result, x.typ) && !isList(result) {
			c.errorf(diag.ArgumentMismatch, e, "%s needs %s, but this is %s", c.quote(k.name), describe(result), describe(x.typ))
		}
	}
	return constantIf(result, all)
}

// setLength takes a length for each dimension of a dynamic array.
func (c *checker) setLength(k call) {
	for i, e := range c.firstArguments(k, 2) {
		t := c.TypeOf(k.args[0])
		for range i + 1 {
			if isDynamicArray(t) {
				t = t.Elem
			}
		}
		if x := c.expr(e, anyValue); !c.assignable(symtab.IntegerType, x.typ) {
			c.errorf(diag.ArgumentMismatch, e, "a length must be an integer, but this is %s", describe(x.typ))
		} else if t.Kind != symtab.Invalid && !isDynamicArray(t) {
			c.errorf(diag.ArgumentCount, e, "%s has no dimension for this length", c.quote(k.args[0]))
			return
		}
	}
}

// checkElement checks the second argument of include or exclude against the first.
func (c *checker) checkElement(k call) {
	if len(k.args) != 2 {
		return
	}
	set, elem := c.TypeOf(k.args[0]), c.TypeOf(k.args[1])
	if set.Kind == symtab.Set && elem.IsOrdinal() && !elementAndSet(c, elem, set) {
		c.errorf(diag.ArgumentMismatch, k.args[1], "%s cannot hold %s", describe(set), describe(elem))
	}
}
