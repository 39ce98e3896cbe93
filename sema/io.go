package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// transfer checks read, readln, write and writeln. 6.9.1 to 6.9.4: the first argument
// may be a file, and without one they use 'input' or 'output'. Only the forms that end
// a line may have nothing else.
func (c *checker) transfer(k call, routine symtab.Builtin) {
	t := transfer{
		call:   k,
		writes: routine == symtab.Write || routine == symtab.WriteLn,
		byLine: routine == symtab.ReadLn || routine == symtab.WriteLn,
	}
	for i := range k.args {
		c.transferArgument(&t, i)
	}
	switch {
	case t.byLine && k.args == nil:
		c.needStandardFile(k.name, t.writes)
	case t.byLine, t.items > 0:
	case !c.has(feature.LooseTransfers), t.file != nil && isBinaryFile(t.file):
		name := k.routine.symbol.Name
		c.errorf(diag.ArgumentCount, k.whole, "%s needs something to %s", c.quote(k.name), name).
			NeedingThat(c.offers(name+"ln")).WithHelp("'%sln' alone goes to the next line", name)
	}
}

// transfer is a call of read, readln, write or writeln, with what its arguments have shown so far.
type transfer struct {
	call
	writes, byLine bool

	file       *symtab.Type
	items      int  // the arguments that are read or written
	hasMistake bool // among them
}

func (c *checker) transferArgument(t *transfer, i int) {
	e, want := t.args[i], context{role: variableRole}
	format, _ := e.(*ast.Formatted)
	if t.writes {
		want = anyValue
		if format != nil {
			e = format.X
		}
	}
	x := c.expr(e, want)
	isFile := x.typ.Kind == symtab.File
	switch {
	case i == 0 && isFile && format == nil:
		t.file = c.transferFile(t.call, x, t.byLine)
		return
	case i == 1 && isFile && t.hasMistake: // what stands before the file is the one mistake
		t.file = x.typ
		return
	case i == 0 && x.isInvalid():
		t.file = x.typ // it may have been meant as one
	case i == 0:
		t.file = symtab.TextType
		c.needStandardFile(t.name, t.writes)
	}
	t.items++
	if t.writes {
		t.hasMistake = !c.writeItem(t.file, e, x, format)
	} else {
		t.hasMistake = !c.change(e, x, "read into") || !c.readItem(t.file, e, x)
	}
}

// transferFile checks the file that is a first argument, and returns its type. 6.9.2
// and 6.9.4: only a text file has lines.
func (c *checker) transferFile(k call, x operand, byLine bool) *symtab.Type {
	e := k.args[0]
	switch {
	case !x.is(variable):
		c.needsVariable(k, e)
	case x.typ.Elem == nil:
		c.errorf(diag.ArgumentMismatch, e, "%s cannot use a file that has no type", c.quote(k.name)).WithHelp("use 'blockread' or 'blockwrite'")
		return symtab.InvalidType
	case byLine && x.typ.Form != symtab.Text:
		c.errorf(diag.ArgumentMismatch, e, "only a text file has lines, and %s is %s", c.quote(e), describe(x.typ)).
			WithHelp("use '%s'", k.routine.symbol.Name[:len(k.routine.symbol.Name)-len("ln")])
	}
	return x.typ
}

// readItem checks a variable that is read into, and reports whether it is right.
func (c *checker) readItem(file *symtab.Type, e ast.Expr, x operand) bool {
	switch t := x.typ; {
	case eitherIsInvalid(t, file):
	case file.Form == symtab.Text && !c.canReadText(t):
		c.explainTransfer(c.errorf(diag.ArgumentMismatch, e, "cannot read %s, which is %s", c.quote(e), describe(t)), t)
	case file.Form != symtab.Text && !c.canReadElement(t, file.Elem):
		c.errorf(diag.ArgumentMismatch, e, "this file holds values of type %s, but %s has type %s",
			diag.Quote(file.Elem.String()), c.quote(e), diag.Quote(t.String()))
	default:
		return true
	}
	return false
}

// canReadText is 6.9.1: a text file gives characters, integers and reals. It also gives
// strings where there are any, and to Free Pascal any text and enumerated values.
func (c *checker) canReadText(t *symtab.Type) bool {
	if t.IsNumeric() || t.Kind == symtab.Char || t.Kind == symtab.String {
		return true
	}
	isExtra := isText(t) || t.Kind == symtab.Enum
	return isExtra && c.has(feature.LooseTransfers)
}

// canReadElement is 6.6.5.2: any other file gives an element, which is then assigned.
// Free Pascal reads the bytes straight into the variable, unless that is a real.
func (c *checker) canReadElement(t, elem *symtab.Type) bool {
	if !c.assignable(t, elem) {
		return false
	}
	if !c.has(feature.LooseCompatibility) || t.Kind == symtab.Real {
		return true
	}
	haveOneSize := t.IsOrdinal() && t.Size == elem.Size
	return haveOneSize || c.same(t, elem)
}

// writeItem checks a value that is written, and reports whether it is right.
// 6.9.3: only a text file takes a width.
func (c *checker) writeItem(file *symtab.Type, e ast.Expr, x operand, format *ast.Formatted) (isRight bool) {
	t := x.typ
	switch {
	case eitherIsInvalid(t, file):
	case file.Form == symtab.Text && !c.canWriteText(t):
		c.explainTransfer(c.errorf(diag.ArgumentMismatch, e, "cannot write %s, which is %s", c.quote(e), describe(t)), t)
		t = symtab.InvalidType
	case file.Form != symtab.Text && format != nil:
		c.errorf(diag.BadWriteFormat, format.Width, "a field width needs a text file, and this is %s", describe(file))
	case file.Form != symtab.Text && !c.assignable(file.Elem, t):
		c.explainMismatch(c.errorf(diag.ArgumentMismatch, e, "cannot write %s to %s", describe(t), describe(file)), e, x, file.Elem)
	default:
		isRight = true
	}
	if format != nil {
		c.fieldWidths(format, t)
	}
	return isRight
}

// canWriteText is 6.9.3.1: a text file takes integers, reals, characters, Booleans and
// strings. Free Pascal writes any simple value.
func (c *checker) canWriteText(t *symtab.Type) bool {
	switch {
	case t.IsNumeric(), t.Kind == symtab.Char, t.Kind == symtab.Boolean, t.Kind == symtab.String, stringLength(t) > 0:
		return true
	}
	isExtra := isSimple(t) || t.Kind == symtab.Variant
	return isExtra && c.has(feature.LooseTransfers)
}

// reportStrayWidth reports a field width in any other place than an argument of 'write'.
func (c *checker) reportStrayWidth(e *ast.Formatted) {
	c.errorf(diag.BadWriteFormat, ast.Extent{Start: e.X.Span().End, End: e.End}, "only 'write' and 'writeln' take a field width").
		WithHelp("remove the ':' and what follows it")
}

// checkFileOperation checks eof, eoln, page, get and put. Without an argument, the
// first three use a standard file (6.6.6.5, 6.9.5). Free Pascal has only the first two.
func (c *checker) checkFileOperation(k call, routine symtab.Builtin) {
	isTest := routine == symtab.EOF || routine == symtab.EOLn
	switch {
	case !isTest && !c.has(feature.FileBuffers):
		c.reject(feature.FileBuffers, k.name, c.quote(k.name))
	case k.args != nil:
	case isTest, routine == symtab.Page:
		c.needStandardFile(k.name, routine == symtab.Page)
	}
}

// explainTransfer adds what to do with a value that cannot be read or written whole.
func (c *checker) explainTransfer(d language.Report, t *symtab.Type) {
	switch t.Kind {
	case symtab.Array:
		d.WithHelp("take its elements one at a time, in a loop")
	case symtab.Record:
		d.WithHelp("take its fields one at a time")
	case symtab.File:
		d.WithHelp("a file goes first among the arguments")
	case symtab.Boolean, symtab.Enum:
		d.WithHelp("use a number or a character that stands for the value")
	case symtab.Invalid, symtab.Integer, symtab.Char, symtab.Real, symtab.String, symtab.Set, symtab.Pointer, symtab.Routine, symtab.Variant, symtab.Generic:
	}
}

// fieldWidths checks the width and decimals of a value of type t. 6.9.3.1: both are
// integers, and only a real has decimals.
func (c *checker) fieldWidths(format *ast.Formatted, t *symtab.Type) {
	for _, e := range [...]ast.Expr{format.Width, format.Decimals} {
		if e == nil {
			continue
		}
		if x := c.expr(e, anyValue); !c.assignable(symtab.IntegerType, x.typ) {
			c.errorf(diag.BadWriteFormat, e, "a field width must be an integer, but this is %s", describe(x.typ))
			return
		}
	}
	mayBeReal := t.Kind == symtab.Real || t.Kind == symtab.Invalid || t.Kind == symtab.Variant
	if format.Decimals != nil && !mayBeReal {
		extra := diag.Span{Start: format.Width.Span().End, End: format.End}
		c.errorf(diag.BadWriteFormat, format.Decimals, "only a real has decimals, and %s is %s", c.quote(format.X), describe(t)).
			WithHelp("remove the %s", c.quote(ast.Extent(extra))).WithSuggestion(diag.Edit{Span: extra})
	}
}

// transferString checks str, readstr and writestr, which use a string as a text file.
func (c *checker) transferString(k call, routine symtab.Builtin) {
	stringAt, most := 0, math.MaxInt
	if routine == symtab.Str {
		stringAt, most = 1, 2
	}
	if !c.checkCount(k, 2, most) {
		return
	}
	for i, e := range k.args {
		format, _ := e.(*ast.Formatted)
		if format != nil && i != stringAt && routine != symtab.ReadStr {
			e = format.X
		}
		switch x := c.expr(e, anyValue); {
		case x.isInvalid():
		case i == stringAt && !isText(x.typ):
			c.errorf(diag.ArgumentMismatch, e, "%s needs a string here, but this is %s", c.quote(k.name), describe(x.typ))
		case i == stringAt:
			if routine != symtab.ReadStr {
				c.change(e, x, "write into")
			}
		case routine == symtab.Str && isText(x.typ):
			c.errorf(diag.ArgumentMismatch, e, "%s needs a number, but this is %s", c.quote(k.name), describe(x.typ))
		case routine != symtab.ReadStr:
			c.writeItem(symtab.TextType, e, x, format)
		case c.change(e, x, "read into"):
			c.readItem(symtab.TextType, e, x)
		}
	}
}
