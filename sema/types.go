package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// typeOf returns the type that a type denoter stands for.
func (c *checker) typeOf(t ast.Type) *symtab.Type {
	switch t := t.(type) {
	case *ast.Ident:
		return c.namedType(t, c.resolveType(t))
	case *ast.Selector:
		return c.namedType(t, c.meaning(t, context{role: operand.TypeRole}).Symbol)
	case *ast.StringType:
		return c.shortString(t)
	case *ast.EnumType:
		return c.enumType(t)
	case *ast.SubrangeType:
		return c.subrangeType(t)
	case *ast.SizeType:
		return c.sizeType(t.Count)
	case *ast.ArrayType:
		return c.arrayType(t)
	case *ast.RecordType:
		return c.recordType(t)
	case *ast.ObjectType:
		return c.unnamedObject(t)
	case *ast.SetType:
		return c.setType(t)
	case *ast.FileType:
		return c.fileType(t)
	case *ast.PointerType:
		return c.pointerType(t)
	case *ast.Heading:
		return c.formalSignature(t)
	case *ast.Bad, *ast.IndexSpec: // an index outside an array has been reported
		return symtab.InvalidType
	}
	panic(unexpected(t))
}

// resolveType is resolve for a type's name, which in Free Pascal a parameter does not hide.
func (c *checker) resolveType(id *ast.Ident) *symtab.Symbol {
	if symbol := c.table.Lookup(id.Name); symbol != nil && symbol.Kind == symtab.Parameter && c.has(feature.LooseScopes) {
		if hidden := c.table.Hidden(id.Name); hidden != nil && hidden.Kind == symtab.TypeName {
			c.bind(id, hidden)
			return hidden
		}
	}
	return c.resolve(id, context{role: operand.TypeRole})
}

// namedType returns the type that a name stands for, and reports a name of anything
// else.
func (c *checker) namedType(name ast.Node, symbol *symtab.Symbol) *symtab.Type {
	if symbol == nil {
		return symtab.InvalidType
	}
	if symbol.Kind != symtab.TypeName {
		c.report(problem.NotAType{At: name, Symbol: symbol})
		return symtab.InvalidType
	}
	return c.typeNamedBy(symbol, name)
}

// ordinalType is typeOf for a place that needs an ordinal type.
func (c *checker) ordinalType(denoter ast.Type, otherwise problem.Typed) *symtab.Type {
	t := c.typeOf(denoter)
	if t.IsOrdinal() || t.Kind == symtab.Invalid {
		return t
	}
	c.report(otherwise.At(denoter, t))
	return symtab.InvalidType
}

// enumType checks an enumerated type. 6.4.2.3: it declares its names as constants,
// numbered from 0.
func (c *checker) enumType(t *ast.EnumType) *symtab.Type {
	enum := &symtab.Type{Kind: symtab.Enum, High: -1}
	for i, value := range t.Values {
		number := enum.High + 1
		if value.Ordinal != nil {
			number = c.enumNumber(value.Ordinal, number, i == 0)
		}
		enum.High = number
		if i == 0 {
			enum.Low = number
		}
		var symbol *symtab.Symbol
		if c.isOn(lexer.ScopedEnums, value) {
			symbol = c.newSymbol(value.Name, symtab.Constant, enum)
		} else {
			symbol = c.declare(value.Name, symtab.Constant, enum)
		}
		symbol.Value = &symtab.Value{Int: number}
		enum.Values = append(enum.Values, symbol)
	}
	return c.sized(enum, t)
}

// subrangeType checks "low..high". 6.4.2.4: both are constants of one ordinal type,
// and low is not above high.
func (c *checker) subrangeType(t *ast.SubrangeType) *symtab.Type {
	low, high := c.constant(t.Low), c.constant(t.High)
	switch {
	case low.IsInvalid() || high.IsInvalid():
	case !low.Type.IsOrdinal() || !high.Type.IsOrdinal():
		bound, x := t.Low, low
		if low.Type.IsOrdinal() {
			bound, x = t.High, high
		}
		c.report(problem.BoundNotOrdinal.At(bound, x.Type))
	case !c.compat.Compatible(low.Type, high.Type):
		c.report(problem.BoundsOfTwoTypes.At(t, low.Type, high.Type))
	case c.isHighestQWord(t.High):
		return types.QWord
	case !low.Is(operand.Known) || !high.Is(operand.Known):
		return low.Type.Base()
	case low.Bits > high.Bits:
		c.report(problem.EmptySubrange{Range: t})
	default:
		return c.sized(types.Subrange(low.Type.Base(), low.Bits, high.Bits), t)
	}
	return symtab.InvalidType
}

// arrayType checks an array. 6.4.3.2: "array [a, b] of t" means "array [a] of array
// [b] of t", so each index makes a type.
func (c *checker) arrayType(t *ast.ArrayType) *symtab.Type {
	dimensions := make([]symtab.Type, max(1, len(t.Indexes)))
	dimensions[0].Form, dimensions[0].Index = symtab.Dynamic, symtab.IntegerType // unless it has an index
	for i, index := range t.Indexes {
		dimensions[i].Form, dimensions[i].Index = c.indexType(index)
	}
	elem := c.elementType(t, &dimensions[0])
	for i := len(dimensions) - 1; i >= 0; i-- {
		array := &dimensions[i]
		array.Kind, array.Elem, array.Packed = symtab.Array, elem, t.Packed
		array.HasFile = elem != nil && elem.HasFile
		var fits bool
		if array.Size, fits = size.OfArray(array); !fits && c.has(feature.ArraySizeLimit) {
			c.report(problem.ArrayTooLarge.At(t))
			return symtab.InvalidType
		}
		elem = array
	}
	return elem
}

// indexType checks one index of an array, and says what form of array it makes.
func (c *checker) indexType(index ast.Type) (symtab.Form, *symtab.Type) {
	if spec, ok := index.(*ast.IndexSpec); ok {
		return symtab.Conformant, c.indexSpec(spec)
	}
	if c.namesSize(index) {
		return symtab.Plain, c.sizeType(index.(*ast.Ident))
	}
	t := c.ordinalType(index, problem.IndexNotOrdinal)
	if types.HasGaps(t) && !c.has(feature.SparseIndexes) && c.has(feature.EnumerationValues) {
		c.require(feature.SparseIndexes, index)
	}
	return symtab.Plain, t
}

// elementType checks what follows 'of' in an array. It is nil for "array of const".
func (c *checker) elementType(t *ast.ArrayType, array *symtab.Type) *symtab.Type {
	id, isName := t.Elem.(*ast.Ident)
	namesOwnRecord := isName && id.Name == c.declaring.record && c.declaring.pointers != nil
	switch {
	case namesOwnRecord && t.Indexes == nil: // a dynamic array is a pointer, so its element can wait
		*c.declaring.pointers = append(*c.declaring.pointers, pendingPointer{array, id})
		return symtab.InvalidType
	case t.Elem == nil:
		return nil
	}
	return c.typeOf(t.Elem)
}

// indexSpec declares the bounds of a conformant array, and returns their type.
func (c *checker) indexSpec(spec *ast.IndexSpec) *symtab.Type {
	t := c.ordinalType(spec.Type, problem.IndexNotOrdinal)
	c.declare(spec.Low, symtab.Bound, t)
	c.declare(spec.High, symtab.Bound, t)
	return t
}

// setType checks a set. 6.4.3.4: its elements are of an ordinal type.
func (c *checker) setType(t *ast.SetType) *symtab.Type {
	elem := c.ordinalType(t.Elem, problem.MemberTypeNotOrdinal)
	exceedsByte := elem.Low < 0 || elem.High > math.MaxUint8
	if exceedsByte && c.has(feature.SetLimit) {
		c.report(problem.SetTooWide.At(t.Elem))
	}
	return &symtab.Type{Kind: symtab.Set, Elem: elem, Packed: t.Packed}
}

// fileType checks a file. 6.4.3.5: its elements may hold no file.
func (c *checker) fileType(t *ast.FileType) *symtab.Type {
	file := &symtab.Type{Kind: symtab.File, Packed: t.Packed, HasFile: true}
	if t.Elem != nil {
		file.Elem = c.typeOf(t.Elem)
		if file.Elem.HasFile && !c.has(feature.LooseFiles) {
			c.report(problem.FileOfFiles.At(t.Elem))
		} else if part, found := size.GrowingPart(file.Elem); found {
			c.report(problem.GrowingElement.At(t.Elem, part))
		}
	}
	return file
}

// pointerType checks "^t" (6.4.4). In a 'type' section the target waits; see section.
func (c *checker) pointerType(t *ast.PointerType) *symtab.Type {
	pointer := &symtab.Type{Kind: symtab.Pointer, Elem: symtab.InvalidType, Size: types.Pointer.Size}
	if !c.has(feature.TypedPointerArithmetic) {
		c.operators.PlainPointers[pointer] = true
	}
	if c.declaring.pointers != nil {
		*c.declaring.pointers = append(*c.declaring.pointers, pendingPointer{pointer, t.Target})
	} else {
		pointer.Elem = c.typeOf(t.Target)
	}
	return pointer
}
