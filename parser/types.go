package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// typeDenoter parses:
//
//	type = type_name | enumerated_type | subrange_type | pointer_type | procedural_type
//	     | [ "packed" ] ( array_type | record_type | object_type | set_type | file_type )
func (p *parser) typeDenoter() ast.Type {
	defer p.enter("type").leave()
	p.descend()
	t := p.oneType()
	p.ascend()
	return t
}

func (p *parser) oneType() ast.Type {
	start := p.start()
	switch packed := p.packed(); {
	case p.at(lexer.Array):
		return p.arrayType(start, packed, false)
	case p.at(lexer.Record):
		return p.recordType(start, packed)
	case p.atObjectType():
		return p.objectType(start, packed)
	case p.at(lexer.Set):
		return p.setType(start, packed)
	case p.at(lexer.File):
		return p.fileType(start, packed)
	case packed:
		return p.bad(repair.APackableType)
	case p.atControlCharacter() && p.peek(2) == lexer.DotDot:
		// It is the first bound of a subrange.
	case p.at(lexer.Caret), p.at(lexer.At):
		return p.pointerType()
	case p.at(lexer.Procedure), p.at(lexer.Function):
		return p.proceduralType()
	}
	simple := p.simpleType()
	if _, isSubrange := simple.(*ast.SubrangeType); isSubrange {
		p.require(feature.Subranges, simple.Span())
	}
	return simple
}

func (p *parser) packed() bool {
	if p.at(lexer.Packed) {
		p.require(feature.PackedTypes, p.tok.Span)
	}
	return p.got(lexer.Packed) || p.gotBitpacked()
}

// simple_type = type_name | enumerated_type | subrange_type
func (p *parser) simpleType() ast.Type {
	switch p.tok.Kind {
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
	defer p.enter("standard_type").leave()
	if p.at(lexer.Integer) || p.at(lexer.Real) {
		p.checkRealType()
		return p.takeIdent()
	}
	if !p.at(lexer.Ident) || p.misspeltStandardType() {
		return p.bad(repair.AType)
	}
	isString := p.word() == "string"
	name := p.takeIdent()
	switch {
	case isString && p.got(lexer.LBracket):
		length := p.expression()
		p.want(lexer.RBracket)
		p.require(feature.StringTypes, name.Span())
		return &ast.StringType{Extent: p.from(name.Start), Length: length}
	case p.at(lexer.Dot) && p.atQualifiedType(name):
		qualified := p.fieldDesignator(name)
		for links := 0; p.at(lexer.Dot); links++ {
			p.chain(links)
			qualified = p.fieldDesignator(qualified)
		}
		return qualified
	}
	p.checkTypeName(name)
	return name
}

// enumerated_type = "(" enumerated_value { "," enumerated_value } ")"
// enumerated_value = id [ ( "=" | ":=" ) expression ]
func (p *parser) enumeratedType() ast.Type {
	defer p.enter("enumerated_type").leave()
	start, enum := p.start(), &ast.EnumType{}
	p.next()
	for list, more := p.index(), true; more; more = p.got(lexer.Comma) {
		p.item(list)
		value := &ast.EnumValue{Name: p.identifier()}
		if marker := p.tok.Span; p.got(lexer.Equal) || p.got(lexer.Assign) {
			p.checkEnumerationValue(marker)
			value.Ordinal = p.expression()
		}
		value.Extent = p.from(value.Name.Start)
		enum.Values = append(enum.Values, value)
	}
	p.want(lexer.RParen)
	enum.Extent = p.from(start)
	p.require(feature.Enumerations, enum.Span())
	return enum
}

// subrange_type = constant ".." constant
func (p *parser) subrangeType() *ast.SubrangeType {
	defer p.enter("subrange_type").leave()
	start := p.start()
	low := p.constant((*parser).simpleExpression)
	p.want(lexer.DotDot)
	high := p.constant((*parser).simpleExpression)
	return p.subranges.new(ast.SubrangeType{Extent: p.from(start), Low: low, High: high})
}

// array_type = "array" [ "[" index_list "]" ] "of" type
func (p *parser) arrayType(start diag.Pos, packed, isParameter bool) ast.Type {
	p.descend()
	defer p.ascend()
	array := p.arrays.new(ast.ArrayType{Packed: packed})
	wasMuted := p.enterConstruct(feature.Arrays)
	p.next()
	if p.got(lexer.LBracket) {
		array.Indexes = p.indexList(isParameter)
		p.want(lexer.RBracket)
	}
	p.want(lexer.Of)
	switch {
	case isParameter && array.Indexes == nil && p.got(lexer.Const):
	case isConformant(array):
		array.Elem = p.parameterType(true)
	default:
		array.Elem = p.typeDenoter()
	}
	array.Extent = p.from(start)
	p.checkArray(array)
	p.muted = wasMuted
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
	p.chain(len(indexes)) // each index is a level of the type
	for p.got(separator) {
		indexes = append(indexes, item(p))
		p.chain(len(indexes))
	}
	return indexes
}

// record_type = "record" field_list "end"
func (p *parser) recordType(start diag.Pos, packed bool) ast.Type {
	defer p.enter("record_type").leave()
	wasMuted := p.enterConstruct(feature.Records)
	p.next()
	fields := p.fieldList()
	p.want(lexer.End)
	p.muted = wasMuted
	return &ast.RecordType{Extent: p.from(start), Fields: fields, Packed: packed}
}

// field_list = { identifier_list ":" type ";" } [ variant_part ]
//
// The last ";" is optional.
func (p *parser) fieldList() *ast.FieldList {
	defer p.enter("field_list").leave()
	p.descend()
	start, fields := p.start(), &ast.FieldList{}
	separated := true
	for list := p.index(); separated && p.atVariableDeclaration(); separated = p.got(lexer.Semicolon) {
		p.item(list)
		if !p.skippedItem() {
			fields.Fixed = append(fields.Fixed, p.field())
		}
	}
	if separated && p.at(lexer.Case) {
		fields.Variant = p.variantPart()
	}
	fields.Extent = p.from(start)
	p.ascend()
	return fields
}

// variant_part = "case" [ id ":" ] type_name "of" variant { ";" variant } [ ";" ]
// variant      = case_labels ":" "(" field_list ")"
func (p *parser) variantPart() *ast.VariantPart {
	defer p.enter("variant_part").leave()
	start, part := p.start(), &ast.VariantPart{}
	p.next()
	if p.peek(1) == lexer.Colon {
		part.Tag = p.identifier()
		p.want(lexer.Colon)
	}
	part.Type = p.simpleType()
	p.checkTagType(part.Type)
	p.want(lexer.Of)
	for list, more := p.index(), true; more; more = p.got(lexer.Semicolon) && !p.at(lexer.End) && !p.at(lexer.RParen) {
		p.item(list)
		first := p.start()
		labels := p.caseLabels()
		p.want(lexer.LParen)
		fields := p.fieldList()
		p.want(lexer.RParen)
		part.Variants = append(part.Variants, &ast.Variant{Extent: p.from(first), Labels: labels, Fields: fields})
	}
	part.Extent = p.from(start)
	return part
}

// set_type = "set" "of" type
func (p *parser) setType(start diag.Pos, packed bool) ast.Type {
	defer p.enter("set_type").leave()
	wasMuted := p.enterConstruct(feature.Sets)
	p.next()
	p.want(lexer.Of)
	elem := p.typeDenoter()
	p.muted = wasMuted
	return &ast.SetType{Extent: p.from(start), Elem: elem, Packed: packed}
}

// file_type = "file" [ "of" type ]
func (p *parser) fileType(start diag.Pos, packed bool) ast.Type {
	defer p.enter("file_type").leave()
	wasMuted := p.enterConstruct(feature.Files)
	file := &ast.FileType{Packed: packed}
	p.next()
	if p.got(lexer.Of) {
		file.Elem = p.typeDenoter()
	} else {
		p.require(feature.UntypedFiles, p.from(start).Span())
	}
	file.Extent = p.from(start)
	p.muted = wasMuted
	return file
}

// pointer_type = "^" type_name
func (p *parser) pointerType() ast.Type {
	defer p.enter("pointer_type").leave()
	start := p.start()
	wasMuted := p.enterConstruct(feature.Pointers)
	p.next()
	target := p.pointerTarget()
	p.muted = wasMuted
	return &ast.PointerType{Extent: p.from(start), Target: target}
}
