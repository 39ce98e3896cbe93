package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/dialect"
	"pascalc/parser/internal/repair"
)

// typeDenoter parses:
//
//	type = type_name | enumerated_type | subrange_type | pointer_type | procedural_type
//	     | [ "packed" ] ( array_type | record_type | object_type | set_type | file_type )
func (p *parser) typeDenoter() ast.Type {
	defer p.Nest("type").Leave()
	return p.oneType()
}

func (p *parser) oneType() ast.Type {
	start := p.Start()
	switch packed := p.packed(); {
	case p.At(lexer.Array):
		return p.arrayType(start, packed, false)
	case p.At(lexer.Record):
		return p.recordType(start, packed)
	case p.atObjectType():
		return p.objectType(start, packed)
	case p.At(lexer.Set):
		return p.setType(start, packed)
	case p.At(lexer.File):
		return p.fileType(start, packed)
	case packed:
		return p.bad(repair.APackableType)
	case p.atControlCharacter() && p.Peek(2) == lexer.DotDot:
		// It is the first bound of a subrange.
	case p.At(lexer.Caret), p.At(lexer.At):
		return p.pointerType()
	case p.At(lexer.Procedure), p.At(lexer.Function):
		return p.proceduralType()
	}
	simple := p.simpleType()
	if _, isSubrange := simple.(*ast.SubrangeType); isSubrange {
		p.Require(feature.Subranges, simple.Span())
	}
	return simple
}

func (p *parser) packed() bool {
	if !p.At(lexer.Packed) {
		return p.gotBitpacked()
	}
	p.Take(feature.PackedTypes)
	return true
}

// simple_type = type_name | enumerated_type | subrange_type
func (p *parser) simpleType() ast.Type {
	switch p.Tok.Kind {
	case lexer.LParen:
		return p.enumeratedType()
	case lexer.IntConst, lexer.RealConst, lexer.StringConst, lexer.Plus, lexer.Minus:
		return p.subrangeType()
	case lexer.Caret:
		if p.atControlCharacter() {
			return p.subrangeType()
		}
	case lexer.Ident:
		if p.atNamedBound() {
			return p.subrangeType()
		}
	}
	return p.typeName()
}

// type_name = "integer" | "real" | [ id "." ] id | "string" "[" expression "]"
func (p *parser) typeName() ast.Type {
	defer p.Enter("standard_type").Leave()
	if p.At(lexer.Integer) || p.At(lexer.Real) {
		p.check.RealType()
		return p.takeIdent()
	}
	if !p.At(lexer.Ident) || p.check.IsMisspeltStandardType() {
		return p.bad(repair.AType)
	}
	isString := p.Word() == "string"
	name := p.takeIdent()
	switch {
	case isString && p.Got(lexer.LBracket):
		length := p.expression()
		p.Want(lexer.RBracket)
		p.Require(feature.StringTypes, name.Span())
		return &ast.StringType{Extent: p.From(name.Start), Length: length}
	case p.At(lexer.Dot) && p.atQualifiedType(name):
		qualified := p.fieldDesignator(name)
		for range p.Selectors(func() bool { return p.At(lexer.Dot) }) {
			qualified = p.fieldDesignator(qualified)
		}
		return qualified
	}
	p.check.TypeName(name)
	return name
}

// enumerated_type = "(" enumerated_value { "," enumerated_value } ")"
// enumerated_value = id [ ( "=" | ":=" ) expression ]
func (p *parser) enumeratedType() ast.Type {
	defer p.Enter("enumerated_type").Leave()
	start, enum := p.Start(), &ast.EnumType{}
	p.Next()
	for range p.SeparatedBy(lexer.Comma) {
		value := &ast.EnumValue{Name: p.identifier()}
		if marker := p.Tok.Span; p.Got(lexer.Equal) || p.Got(lexer.Assign) {
			p.check.EnumerationValue(marker)
			value.Ordinal = p.expression()
		}
		value.Extent = p.From(value.Name.Start)
		enum.Values = append(enum.Values, value)
	}
	p.Want(lexer.RParen)
	enum.Extent = p.From(start)
	p.Require(feature.Enumerations, enum.Span())
	return enum
}

// subrange_type = constant ".." constant
func (p *parser) subrangeType() *ast.SubrangeType {
	defer p.Enter("subrange_type").Leave()
	start := p.Start()
	low := p.constant((*parser).simpleExpression)
	p.Want(lexer.DotDot)
	high := p.constant((*parser).simpleExpression)
	return p.subranges.new(ast.SubrangeType{Extent: p.From(start), Low: low, High: high})
}

// array_type = "array" [ "[" index_list "]" ] "of" type
func (p *parser) arrayType(start diag.Pos, packed, isParameter bool) ast.Type {
	defer p.Descend().Leave()
	array := p.arrays.new(ast.ArrayType{Packed: packed})
	p.Begin(feature.Arrays)
	if p.Got(lexer.LBracket) {
		array.Indexes = p.indexList(isParameter)
		p.Want(lexer.RBracket)
	}
	p.Want(lexer.Of)
	switch {
	case isParameter && array.Indexes == nil && p.Got(lexer.Const):
	case dialect.IsConformant(array):
		array.Elem = p.parameterType(true)
	default:
		array.Elem = p.typeDenoter()
	}
	array.Extent = p.From(start)
	p.check.Array(array)
	return array
}

// index_list = array_index { "," array_index } | index_spec { ";" index_spec }
//
// Only a parameter can have the second form.
func (p *parser) indexList(isParameter bool) (indexes []ast.Type) {
	first := p.arrayIndex()
	if isParameter {
		first = p.indexSpec(first)
	}
	separator, item := lexer.Comma, (*parser).arrayIndex
	if _, isSpec := first.(*ast.IndexSpec); isSpec {
		separator, item = lexer.Semicolon, (*parser).furtherIndexSpec
	}
	indexes = append(indexes, first)
	for p.Sink(len(indexes)); p.Got(separator); p.Sink(len(indexes)) { // Each index is a level of the type.
		indexes = append(indexes, item(p))
	}
	return indexes
}

// record_type = "record" field_list "end"
func (p *parser) recordType(start diag.Pos, packed bool) ast.Type {
	defer p.Enter("record_type").Leave()
	p.Begin(feature.Records)
	fields := p.fieldList()
	p.Want(lexer.End)
	return &ast.RecordType{Extent: p.From(start), Fields: fields, Packed: packed}
}

// field_list = { identifier_list ":" type ";" } [ variant_part ]
//
// The last ";" is optional.
func (p *parser) fieldList() *ast.FieldList {
	defer p.Nest("field_list").Leave()
	start, fields := p.Start(), &ast.FieldList{}
	isSeparated := true
	for range p.While(func() bool { return isSeparated && p.atVariableDeclaration() }) {
		if !p.skippedItem() {
			fields.Fixed = append(fields.Fixed, p.field())
		}
		isSeparated = p.Got(lexer.Semicolon)
	}
	if isSeparated && p.At(lexer.Case) {
		fields.Variant = p.variantPart()
	}
	fields.Extent = p.From(start)
	return fields
}

// variant_part = "case" [ id ":" ] type_name "of" variant { ";" variant } [ ";" ]
// variant      = case_labels ":" "(" field_list ")"
func (p *parser) variantPart() *ast.VariantPart {
	defer p.Enter("variant_part").Leave()
	start, part := p.Start(), &ast.VariantPart{}
	p.Next()
	if p.Peek(1) == lexer.Colon {
		part.Tag = p.identifier()
		p.Want(lexer.Colon)
	}
	part.Type = p.simpleType()
	p.check.TagType(part.Type)
	p.Want(lexer.Of)
	for range p.Items(func() bool { return p.Got(lexer.Semicolon) && !p.At(lexer.End) && !p.At(lexer.RParen) }) {
		first := p.Start()
		labels := p.caseLabels()
		p.Want(lexer.LParen)
		fields := p.fieldList()
		p.Want(lexer.RParen)
		part.Variants = append(part.Variants, &ast.Variant{Extent: p.From(first), Labels: labels, Fields: fields})
	}
	part.Extent = p.From(start)
	return part
}

// set_type = "set" "of" type
func (p *parser) setType(start diag.Pos, packed bool) ast.Type {
	defer p.Enter("set_type").Leave()
	p.Begin(feature.Sets)
	p.Want(lexer.Of)
	elem := p.typeDenoter()
	return &ast.SetType{Extent: p.From(start), Elem: elem, Packed: packed}
}

// file_type = "file" [ "of" type ]
func (p *parser) fileType(start diag.Pos, packed bool) ast.Type {
	defer p.Enter("file_type").Leave()
	file := &ast.FileType{Packed: packed}
	p.Begin(feature.Files)
	if p.Got(lexer.Of) {
		file.Elem = p.typeDenoter()
	} else {
		p.Require(feature.UntypedFiles, p.From(start).Span())
	}
	file.Extent = p.From(start)
	return file
}

// pointer_type = "^" type_name
func (p *parser) pointerType() ast.Type {
	defer p.Enter("pointer_type").Leave()
	start := p.Start()
	p.Begin(feature.Pointers)
	target := p.pointerTarget()
	return &ast.PointerType{Extent: p.From(start), Target: target}
}
