package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/symtab"
)

// typeOf returns the type that a type denoter stands for.
func (c *checker) typeOf(t ast.Type) *symtab.Type {
	switch t := t.(type) {
	case *ast.Ident:
		return c.namedType(t, c.resolveType(t))
	case *ast.Selector:
		return c.namedType(t, c.meaning(t, context{role: typeRole}).symbol)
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
	return c.resolve(id, context{role: typeRole})
}

// namedType returns the type that a name stands for, and reports a name of anything
// else.
func (c *checker) namedType(name ast.Node, symbol *symtab.Symbol) *symtab.Type {
	if symbol == nil {
		return symtab.InvalidType
	}
	if symbol.Kind != symtab.TypeName {
		d := c.wrongKind(name, symbol, "a type")
		if meant := c.nativeName(symbol.Name); meant != "" {
			d.WithHelp("Pascal calls this type '%s'", meant).WithSuggestion(diag.Edit{Span: name.Span(), Text: meant})
		} else if symbol.Kind == symtab.Constant && symbol.Type.Kind == symtab.Integer {
			d.WithHelp("if you mean a range, write '1..%s'", c.text(name))
		}
		return symtab.InvalidType
	}
	return c.typeNamedBy(symbol, name)
}

// ordinalType is typeOf for a place that needs an ordinal type.
func (c *checker) ordinalType(denoter ast.Type, role string) *symtab.Type {
	t := c.typeOf(denoter)
	if t.IsOrdinal() || t.Kind == symtab.Invalid {
		return t
	}
	c.errorf(diag.InvalidType, denoter, "%s cannot be %s", role, describe(t)).
		WithHelp("use an ordinal type: an integer, character, Boolean or enumerated type, or a range of one")
	return symtab.InvalidType
}

// shortString checks Turbo Pascal's "string[n]", which keeps its length in one byte.
func (c *checker) shortString(t *ast.StringType) *symtab.Type {
	length := c.constant(t.Length)
	isOutOfRange := length.bits < 1 || length.bits > stringType.High
	switch {
	case length.isInvalid():
	case length.typ.Kind != symtab.Integer, length.is(known) && isOutOfRange:
		c.errorf(diag.BadRange, t.Length, "the length of a string must be an integer from 1 to 255").
			NeedingThat(c.offers("ansistring")).WithHelp("use 'ansistring' for longer text")
	case length.is(known):
		return &symtab.Type{Kind: symtab.String, High: length.bits}
	}
	return stringType
}

// enumType checks an enumerated type. 6.4.2.3: it declares its names as constants,
// numbered from 0.
func (c *checker) enumType(t *ast.EnumType) *symtab.Type {
	enum := &symtab.Type{Kind: symtab.Enum, Size: 4, High: -1}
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
	return enum
}

// hasGaps reports whether an enumerated type leaves out some numbers between its first and last.
func hasGaps(t *symtab.Type) bool { return t.Values != nil && count(t) > int64(len(t.Values)) }

// enumNumber returns the number that e gives to a value which would else have next.
func (c *checker) enumNumber(e ast.Expr, next int64, first bool) int64 {
	x := c.constant(e)
	ascends := first || x.bits >= next
	switch {
	case !x.isInvalid() && !x.typ.IsOrdinal():
		c.errorf(diag.BadRange, e, "the number of an enumerated value cannot be %s", describe(x.typ))
	case x.is(known) && symtab.IntegerType.Contains(x.bits) && ascends:
		return x.bits
	}
	return next
}

// subrangeType checks "low..high". 6.4.2.4: both are constants of one ordinal type,
// and low is not above high.
func (c *checker) subrangeType(t *ast.SubrangeType) *symtab.Type {
	low, high := c.constant(t.Low), c.constant(t.High)
	switch {
	case low.isInvalid() || high.isInvalid():
	case !low.typ.IsOrdinal() || !high.typ.IsOrdinal():
		bound, x := t.Low, low
		if low.typ.IsOrdinal() {
			bound, x = t.High, high
		}
		c.errorf(diag.BadRange, bound, "the bound of a range cannot be %s", describe(x.typ)).
			WithHelp("use integers, characters, Booleans or enumerated values")
	case !c.compatible(low.typ, high.typ):
		c.errorf(diag.BadRange, t, "a range cannot run from %s to %s", describe(low.typ), describe(high.typ))
	case !low.is(known) || !high.is(known):
		return low.typ.Base()
	case low.bits > high.bits:
		c.errorf(diag.BadRange, t, "the range %s is empty: its lower bound is above its upper one", c.quote(t)).
			WithHelp("put the lower bound first").
			WithSuggestion(diag.Edit{Span: t.Low.Span(), Text: c.text(t.High)}, diag.Edit{Span: t.High.Span(), Text: c.text(t.Low)})
	default:
		return newSubrange(low.typ.Base(), low.bits, high.bits)
	}
	return symtab.InvalidType
}

// newSubrange returns a range of a type. A range of integers gets the fewest bytes
// that hold it.
func newSubrange(host *symtab.Type, low, high int64) *symtab.Type {
	t := &symtab.Type{Kind: host.Kind, Host: host, Low: low, High: high, Size: host.Size}
	if host.Kind != symtab.Integer {
		return t
	}
	t.Host = symtab.IntegerType
	for t.Size = 1; t.Size < 8; t.Size *= 2 {
		values := int64(1) << (8 * t.Size)
		fitsUnsigned := low >= 0 && high < values
		fitsSigned := low >= -values/2 && high < values/2
		if fitsUnsigned || fitsSigned {
			break
		}
	}
	return t
}

// count returns the number of values of an ordinal type, or MaxInt64 if there are more.
func count(t *symtab.Type) int64 {
	if n := t.High - t.Low + 1; n > 0 {
		return n
	}
	return math.MaxInt64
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
		if !c.measureArray(array) {
			c.errorf(diag.InvalidType, t, "this array is too large for any memory").WithHelp("give it a smaller index type")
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
	t := c.ordinalType(index, "an array's index")
	if hasGaps(t) && !c.has(feature.SparseIndexes) && c.has(feature.EnumerationValues) {
		c.reject(feature.SparseIndexes, index, "")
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

// measureArray sets the size of an array, if that is known. It returns false if Free Pascal would refuse so large an array.
func (c *checker) measureArray(array *symtab.Type) (fits bool) {
	if array.Form != symtab.Plain || !array.Index.IsOrdinal() {
		return true
	}
	length, elem := count(array.Index), array.Elem
	switch {
	case array.Packed && elem.IsOrdinal() && elem.Kind != symtab.Char: // its elements may share bytes
	case length < math.MaxInt/max(1, sizeOf(elem)):
		array.Size = int(length * sizeOf(elem))
	case length >= math.MaxInt64/max(1, sizeOf(elem)):
		return !c.has(feature.ArraySizeLimit)
	}
	return true
}

// indexSpec declares the bounds of a conformant array, and returns their type.
func (c *checker) indexSpec(spec *ast.IndexSpec) *symtab.Type {
	t := c.ordinalType(spec.Type, "an array's index")
	c.declare(spec.Low, symtab.Bound, t)
	c.declare(spec.High, symtab.Bound, t)
	return t
}

// setType checks a set. 6.4.3.4: its elements are of an ordinal type.
func (c *checker) setType(t *ast.SetType) *symtab.Type {
	elem := c.ordinalType(t.Elem, "the element of a set")
	exceedsByte := elem.Low < 0 || elem.High > math.MaxUint8
	if exceedsByte && c.has(feature.SetLimit) {
		c.errorf(diag.InvalidType, t.Elem, "a set can hold only values from 0 to 255, and %s has others", c.quote(t.Elem)).
			WithHelp("use 'byte', or a range such as 1..100")
	}
	return &symtab.Type{Kind: symtab.Set, Elem: elem, Packed: t.Packed}
}

// fileType checks a file. 6.4.3.5: its elements may hold no file.
func (c *checker) fileType(t *ast.FileType) *symtab.Type {
	file := &symtab.Type{Kind: symtab.File, Packed: t.Packed, HasFile: true}
	if t.Elem != nil {
		file.Elem = c.typeOf(t.Elem)
		if file.Elem.HasFile && !c.has(feature.LooseFiles) {
			c.errorf(diag.InvalidType, t.Elem, "a file cannot hold files")
		} else if part, found := growingPart(file.Elem, map[*symtab.Type]bool{}); found {
			d := c.errorf(diag.InvalidType, t.Elem, "a file cannot hold %s, whose size is not fixed", c.quote(t.Elem)).
				WithHelp("use a type of fixed size, such as string[80]")
			if part != nil {
				d.WithRelated(part.Decl, "this field can grow")
			}
		}
	}
	return file
}

// pointerType checks "^t" (6.4.4). In a 'type' section the target waits; see section.
func (c *checker) pointerType(t *ast.PointerType) *symtab.Type {
	pointer := &symtab.Type{Kind: symtab.Pointer, Elem: symtab.InvalidType, Size: pointerType.Size}
	if !c.has(feature.TypedPointerArithmetic) {
		c.plainPointers[pointer] = true
	}
	if c.declaring.pointers != nil {
		*c.declaring.pointers = append(*c.declaring.pointers, pendingPointer{pointer, t.Target})
	} else {
		pointer.Elem = c.typeOf(t.Target)
	}
	return pointer
}
