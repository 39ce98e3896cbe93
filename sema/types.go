package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// typeOf returns the type that a type denoter stands for.
func (c *checker) typeOf(t ast.Type) *symtab.Type {
	switch t := t.(type) {
	case *ast.Ident:
		return c.namedType(t, c.resolveType(t))
	case *ast.Selector:
		return c.namedType(t, c.raw(t).symbol)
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
	if symbol := c.table.Lookup(id.Name); symbol != nil && symbol.Kind == symtab.Parameter && c.has(lexer.LooseScopes) {
		if hidden := c.table.Hidden(id.Name); hidden != nil && hidden.Kind == symtab.TypeName {
			c.bind(id, hidden)
			return hidden
		}
	}
	c.expect(id, typeRole, nil)
	return c.resolve(id)
}

// namedType returns the type that a name stands for, and reports a name of anything
// else.
func (c *checker) namedType(name ast.Node, symbol *symtab.Symbol) *symtab.Type {
	if symbol == nil {
		return symtab.InvalidType
	}
	if symbol.Kind != symtab.TypeName {
		d := c.wrongKind(name, symbol, "a type")
		if meant := foreignName(symbol.Name); meant != "" {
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
	switch {
	case length.isInvalid():
	case length.typ.Kind != symtab.Integer || length.is(known) && (length.bits < 1 || length.bits > stringType.High):
		c.errorf(diag.BadRange, t.Length, "the length of a string must be an integer from 1 to 255").
			WithHelp("use 'ansistring' for longer text")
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
		if enum.High = number; i == 0 {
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
	switch {
	case !x.isInvalid() && !x.typ.IsOrdinal():
		c.errorf(diag.BadRange, e, "the number of an enumerated value cannot be %s", describe(x.typ))
	case x.is(known) && symtab.IntegerType.Contains(x.bits) && (first || x.bits >= next):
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
		if values := int64(1) << (8 * t.Size); low >= 0 && high < values || low >= -values/2 && high < values/2 {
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
	dimensions[0].Form, dimensions[0].Index = symtab.Dynamic, symtab.IntegerType
	for i, index := range t.Indexes {
		if spec, ok := index.(*ast.IndexSpec); ok {
			dimensions[i].Form, dimensions[i].Index = symtab.Conformant, c.indexSpec(spec)
		} else if c.namesSize(index) {
			dimensions[i].Form, dimensions[i].Index = symtab.Plain, c.sizeType(index.(*ast.Ident))
		} else {
			dimensions[i].Form, dimensions[i].Index = symtab.Plain, c.ordinalType(index, "an array's index")
			if hasGaps(dimensions[i].Index) && !c.has(lexer.SparseIndexes) && c.has(lexer.EnumerationValues) {
				c.reject(lexer.SparseIndexes, index, "")
			}
		}
	}
	var elem *symtab.Type
	if id, ok := t.Elem.(*ast.Ident); ok && id.Name == c.defining && t.Indexes == nil && c.pointers != nil {
		// A dynamic array is a pointer, so a record may have one of its own type.
		elem, *c.pointers = symtab.InvalidType, append(*c.pointers, pendingPointer{&dimensions[0], id})
	} else if t.Elem != nil {
		elem = c.typeOf(t.Elem)
	}
	for i := len(dimensions) - 1; i >= 0; i-- {
		array := &dimensions[i]
		array.Kind, array.Elem, array.Packed, array.HasFile = symtab.Array, elem, t.Packed, elem != nil && elem.HasFile
		switch {
		case array.Form != symtab.Plain || !array.Index.IsOrdinal():
		case t.Packed && elem.IsOrdinal() && elem.Kind != symtab.Char: // its elements may share bytes
		case count(array.Index) < math.MaxInt/max(1, sizeOf(elem)):
			array.Size = int(count(array.Index) * sizeOf(elem))
		case c.has(lexer.FreePascalLimits) && count(array.Index) >= math.MaxInt64/max(1, sizeOf(elem)):
			c.errorf(diag.InvalidType, t, "this array is too large for any memory").WithHelp("give it a smaller index type")
			return symtab.InvalidType
		}
		elem = array
	}
	return elem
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
	if elem.IsOrdinal() && c.has(lexer.FreePascalLimits) && (elem.Low < 0 || elem.High > math.MaxUint8) {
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
		if file.Elem.HasFile && !c.has(lexer.LooseFiles) {
			c.errorf(diag.InvalidType, t.Elem, "a file cannot hold files")
		} else if file.Elem.Form == symtab.Dynamic {
			c.errorf(diag.InvalidType, t.Elem, "a file cannot hold %s, whose size is not fixed", c.quote(t.Elem)).
				WithHelp("use a type of fixed size, such as string[80]")
		}
	}
	return file
}

// pointerType checks "^t" (6.4.4). In a 'type' section the target waits; see section.
func (c *checker) pointerType(t *ast.PointerType) *symtab.Type {
	pointer := &symtab.Type{Kind: symtab.Pointer, Elem: symtab.InvalidType, Size: pointerType.Size}
	if !c.has(lexer.TypedPointerArithmetic) && c.loose() {
		c.plainPointers[pointer] = true
	}
	if c.pointers != nil {
		*c.pointers = append(*c.pointers, pendingPointer{pointer, t.Target})
	} else {
		pointer.Elem = c.typeOf(t.Target)
	}
	return pointer
}
