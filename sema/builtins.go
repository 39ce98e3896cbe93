package sema

import (
	"cmp"
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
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
		if b != symtab.EOF && b != symtab.EOLn && !c.has(lexer.FileBuffers) {
			c.reject(lexer.FileBuffers, k.name, c.quote(k.name))
		} else if k.args == nil && b != symtab.Get && b != symtab.Put {
			c.needStandardFile(k.name, b == symtab.Page)
		}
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
		if c.checkCount(k, 0, 0) && len(c.loops) == 0 {
			c.errorf(diag.OutsideLoop, k.name, "%s is not inside a loop", c.quote(k.name)).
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

// allocation checks new and dispose. Turbo Pascal's "new(type)" is a function, and a
// second argument may call a constructor or destructor.
func (c *checker) allocation(k call) (result operand) {
	if len(k.args) == 0 {
		return c.ordinaryCall(k)
	}
	isNew, first := k.routine.symbol.Builtin == symtab.New, k
	first.args = k.args[:1]
	x := c.raw(k.args[0])
	switch {
	case isNew && c.loose() && x.isInvalid():
		result = invalid()
	case isNew && c.loose() && x.is(namesType) && x.typ.Kind == symtab.Pointer:
		result = valueOfType(x.typ)
	case isUntypedPointer(x.typ) && c.has(lexer.UntypedAllocation) && x.is(variable):
		c.warnOfMode(lexer.UntypedAllocation, k.args[0], "%s is a pointer without a type", c.quote(k.args[0])).WithHelp("use 'getmem' and 'freemem', with a size")
	default:
		x = c.settle(k.args[0], x)
		c.apply(first, []operand{x})
	}
	switch target := cmp.Or(x.typ.Elem, symtab.InvalidType); {
	case len(k.args) == 1:
	case target.Form == symtab.Object || target.Kind == symtab.Invalid && c.has(lexer.Objects):
		role := ast.Destructor
		if isNew {
			role = ast.Constructor
		}
		c.lifeCall(k, target, role)
	case target.Kind == symtab.Invalid:
		c.unchecked(k.args[1:])
	case !c.has(lexer.VariantChoices) && target.Variants != nil:
		c.reject(lexer.VariantChoices, k.args[1], "choosing a variant in "+c.quote(k.name))
	default:
		c.variantTags(target, k.args[1:])
	}
	return result
}

// variantTags checks the further arguments of new and dispose. 6.6.5.3: they are
// labels, each of a variant that lies inside the one before.
func (c *checker) variantTags(target *symtab.Type, tags []ast.Expr) {
	variants := target.Variants
	for i, e := range tags {
		if variants == nil {
			c.errorf(diag.ArgumentCount, e, "there is no variant part for %s to select from", c.quote(e)).
				WithHelp("the arguments after the pointer are the labels of nested variants")
			c.unchecked(tags[i:])
			break
		}
		x := c.constant(e)
		inner, exists := variants.Inner[x.bits]
		if !c.compatible(variants.Tag, x.typ) || x.is(known) && !exists && !c.has(lexer.LooseVariants) {
			c.errorf(diag.ArgumentMismatch, e, "%s is not the label of a variant of %s", c.quote(e), describe(target))
		}
		if !x.is(known) || !exists {
			c.unchecked(tags[i+1:])
			break
		}
		variants = inner
	}
}

// packing checks pack and unpack, given the places of their arguments. 6.6.5.4: they
// copy between an unpacked array, from some index on, and a packed one with the same
// elements.
func (c *checker) packing(k call, unpackedAt, startAt, packedAt int) {
	if !c.checkCount(k, 3, 3) {
		return
	}
	args := []operand{c.expr(k.args[0]), c.expr(k.args[1]), c.expr(k.args[2])}
	c.apply(k, args)
	unpacked, packed := args[unpackedAt].typ, args[packedAt].typ
	if unpacked.Kind != symtab.Array || packed.Kind != symtab.Array || unpacked.Elem == nil || packed.Elem == nil {
		return
	}
	switch start := args[startAt]; {
	case !args[0].is(variable):
		c.needsVariable(k, k.args[0])
	case unpacked.Packed && !c.loose():
		c.errorf(diag.ArgumentMismatch, k.args[unpackedAt], "%s needs an array that is not packed here", c.quote(k.name))
	case !packed.Packed && !c.loose():
		c.errorf(diag.ArgumentMismatch, k.args[packedAt], "%s needs a packed array here", c.quote(k.name))
	case !c.assignable(packed.Elem, unpacked.Elem) || !c.same(packed.Elem, unpacked.Elem):
		c.errorf(diag.ArgumentMismatch, k.whole, "the arrays of %s need elements of one type, which can be assigned", c.quote(k.name))
	case start.typ.IsOrdinal() && !c.compatible(unpacked.Index, start.typ):
		c.errorf(diag.IndexMismatch, k.args[startAt], "the index of %s must be %s, but this is %s",
			c.quote(k.args[unpackedAt]), describe(unpacked.Index), describe(start.typ))
	}
}

// exit checks Free Pascal's exit, whose argument becomes the function's result.
func (c *checker) exit(k call) {
	result := c.block.Result
	if k.args != nil && c.has(lexer.Returns) && !c.has(lexer.ReturnValues) && k.routine.symbol.Name != "exit" { // the parser has reported it
		c.unchecked(k.args)
		c.block.resultSet = true
	} else if result == nil && k.args != nil {
		c.unchecked(k.args)
		c.errorf(diag.ArgumentCount, k.whole, "%s takes a value only in a function", c.quote(k.name)).
			WithHelp("write '%s' alone; 'halt(code)' ends the program with a status", k.routine.symbol.Name)
	} else if c.checkCount(k, 0, 1) && k.args != nil {
		c.block.resultSet = true
		if x := c.exprFor(k.args[0], result.Type); !c.assignable(result.Type, x.typ) {
			c.explainMismatch(c.errorf(diag.AssignmentMismatch, k.args[0], "%s returns %s, but this is %s",
				diag.Quote(result.Name), describe(result.Type), describe(x.typ)), k.args[0], x, result.Type)
		}
	}
}

// inquiry checks the functions that take a type, or ask only for their argument's.
func (c *checker) inquiry(k call, function symtab.Builtin) operand {
	if !c.checkCount(k, 1, 1) {
		return invalid()
	}
	outer := c.inInquiry
	c.inInquiry = true
	x := c.raw(k.args[0])
	if c.inInquiry = outer; !x.is(namesType) {
		x = c.settle(k.args[0], x)
	}
	t := x.typ
	switch {
	case x.isInvalid():
		return invalid()
	case function == symtab.Default && t.HasFile && (t.Kind == symtab.File || !c.has(lexer.DefaultsWithFiles)):
		c.errorf(diag.ArgumentMismatch, k.args[0], "a file, or a type that holds one, has no default value")
		return invalid()
	case function == symtab.Default:
		return constantIf(t, constant)
	case function == symtab.SizeOf:
		if size := sizeOf(t); size > 0 {
			return ordinal(symtab.IntegerType, size)
		}
		return constantIf(symtab.IntegerType, constant)
	case t.Kind == symtab.Array && t.Form == symtab.Plain:
		t = t.Index
	case t.Kind == symtab.Set && t.Elem != nil:
		t = t.Elem
	case t.Kind == symtab.String && t.Form == symtab.Plain:
		t = newSubrange(symtab.IntegerType, 0, t.High)
	case t.Kind == symtab.Array || t.Kind == symtab.String:
		if t.Form == symtab.Conformant {
			return valueOfType(t.Index)
		} else if function == symtab.Low && t.Kind == symtab.Array {
			return ordinal(symtab.IntegerType, 0)
		}
		return valueOfType(symtab.IntegerType)
	case !t.IsOrdinal():
		c.errorf(diag.ArgumentMismatch, k.args[0], "%s needs an array, a string or an ordinal type, but this is %s", c.quote(k.name), describe(t))
		return invalid()
	}
	if function == symtab.Low {
		return ordinal(t, t.Low)
	}
	return ordinal(t, t.High)
}

// concat checks a call that joins strings, or dynamic arrays.
func (c *checker) concat(k call) operand {
	if !c.checkCount(k, 1, math.MaxInt) {
		return invalid()
	}
	result, all := stringType, constant
	for i, e := range k.args {
		x := c.expr(e)
		if all &= x.traits; i == 0 && (isDynamicArray(x.typ) || isList(x.typ)) {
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
		if x := c.expr(e); !c.assignable(symtab.IntegerType, x.typ) {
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
	if set, elem := c.TypeOf(k.args[0]), c.TypeOf(k.args[1]); set.Kind == symtab.Set && set.Elem != nil && elem.IsOrdinal() && !c.compatible(set.Elem, elem) {
		c.errorf(diag.ArgumentMismatch, k.args[1], "%s cannot hold %s", describe(set), describe(elem))
	}
}
