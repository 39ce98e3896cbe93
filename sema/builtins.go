package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// builtin checks a call of a routine whose heading cannot say all its rules.
func (c *checker) builtin(k operand.Call) operand.Info {
	switch b := k.Routine.Symbol.Builtin; b {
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
			c.report(problem.OutsideLoop.At(k.Name))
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
	return operand.Info{}
}

// packing checks pack and unpack, given the places of their arguments. 6.6.5.4: they
// copy between an unpacked array, from some index on, and a packed one with the same
// elements.
func (c *checker) packing(k operand.Call, unpackedAt, startAt, packedAt int) {
	if !c.checkCount(k, 3, 3) {
		return
	}
	args := []operand.Info{c.expr(k.Args[0], anyValue), c.expr(k.Args[1], anyValue), c.expr(k.Args[2], anyValue)}
	c.apply(k, args)
	unpacked, packed := args[unpackedAt].Type, args[packedAt].Type
	hasElements := func(t *symtab.Type) bool { return t.Kind == symtab.Array && t.Elem != nil }
	if !hasElements(unpacked) || !hasElements(packed) {
		return
	}
	packingCounts := !c.has(feature.LooseCompatibility)
	switch start := args[startAt]; {
	case !args[0].Is(operand.Variable):
		c.report(problem.NeedsVariable.At(k.Args[0], k.Name))
	case unpacked.Packed && packingCounts:
		c.report(problem.NeedsUnpacked.At(k.Args[unpackedAt], k.Name))
	case !packed.Packed && packingCounts:
		c.report(problem.NeedsPacked.At(k.Args[packedAt], k.Name))
	case !c.compat.Assignable(packed.Elem, unpacked.Elem) || !c.compat.Same(packed.Elem, unpacked.Elem):
		c.report(problem.UnlikeElements.At(k.Whole, k.Name))
	case start.Type.IsOrdinal() && !c.compat.Compatible(unpacked.Index, start.Type):
		c.report(problem.PackingIndex{At: k.Args[startAt], Array: k.Args[unpackedAt], Type: start.Type, Wanted: unpacked.Index})
	}
}

// allocation checks new and dispose (6.6.5.3). In Turbo Pascal, a second argument may
// call a constructor or a destructor.
func (c *checker) allocation(k operand.Call) (result operand.Info) {
	if len(k.Args) == 0 {
		return c.ordinaryCall(k)
	}
	pointer, result := c.allocatedPointer(k)
	if len(k.Args) == 1 {
		return result
	}
	target := cmp.Or(pointer.Elem, symtab.InvalidType)
	mayBeObject := target.Kind == symtab.Invalid && c.has(feature.Objects)
	switch {
	case target.Form == symtab.Object || mayBeObject:
		c.lifeCall(k, target)
	case target.Kind == symtab.Invalid:
		c.unchecked(k.Args[1:])
	case !c.has(feature.VariantChoices) && target.Variants != nil:
		c.report(problem.MissingFeature{Feature: feature.VariantChoices, At: k.Args[1], Routine: k.Name})
	default:
		c.variantTags(target, k.Args[1:])
	}
	return result
}

// allocatedPointer checks the first argument of new or dispose, and returns its type.
// The call has a result only if it is Turbo Pascal's function "new(type)".
func (c *checker) allocatedPointer(k operand.Call) (pointer *symtab.Type, result operand.Info) {
	e := k.Args[0]
	x := c.meaning(e, anyValue)
	mayBeFunction := k.IsOf(symtab.New) && c.has(feature.AllocationFunctions)
	switch {
	case mayBeFunction && x.IsInvalid():
		result = operand.Invalid()
	case mayBeFunction && x.Is(operand.NamesType) && x.Type.Kind == symtab.Pointer:
		result = operand.OfType(x.Type)
	case types.IsUntypedPointer(x.Type) && x.Is(operand.Variable) && c.has(feature.UntypedAllocation):
		c.report(problem.UntypedAllocation.At(e))
	default:
		x = c.toValue(e, x, anyValue)
		k.Args = k.Args[:1]
		c.apply(k, []operand.Info{x})
	}
	return x.Type, result
}

// variantTags checks the further arguments of new and dispose. 6.6.5.3: they are
// labels, each of a variant that lies inside the one before.
func (c *checker) variantTags(target *symtab.Type, tags []ast.Expr) {
	variants := target.Variants
	for i, e := range tags {
		if variants == nil {
			c.report(problem.NoVariantPart.At(e))
			c.unchecked(tags[i:])
			return
		}
		x := c.constant(e)
		inner, exists := variants.Inner[x.Bits]
		isMissing := x.Is(operand.Known) && !exists && !c.has(feature.LooseVariants)
		if isMissing || !c.compat.Compatible(variants.Tag, x.Type) {
			c.report(problem.NoSuchVariant.At(e, target))
		}
		if !x.Is(operand.Known) || !exists {
			c.unchecked(tags[i+1:])
			return
		}
		variants = inner
	}
}
