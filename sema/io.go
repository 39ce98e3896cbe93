package sema

import (
	"math"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// transfer checks read, readln, write and writeln. 6.9.1 to 6.9.4: the first argument
// may be a file, and without one they use 'input' or 'output'. Only the forms that end
// a line may have nothing else.
func (c *checker) transfer(k call, routine symtab.Builtin) {
	writes := routine == symtab.Write || routine == symtab.WriteLn
	byLine := routine == symtab.ReadLn || routine == symtab.WriteLn
	var file *symtab.Type
	items, reported := 0, len(c.diagnostics)
	for i, e := range k.args {
		format, _ := e.(*ast.Formatted)
		if format != nil && writes {
			e = format.X
		}
		if !writes {
			c.expect(e, variableRole, nil)
		}
		x := c.expr(e)
		switch {
		case i == 0 && format == nil && x.typ.Kind == symtab.File:
			file = c.transferFile(k, x, byLine)
			continue
		case i == 1 && x.typ.Kind == symtab.File && len(c.diagnostics) > reported: // what stands before it is the one mistake
			file = x.typ
			continue
		case i == 0 && x.isInvalid():
			file = x.typ // it may have been meant as one
		case i == 0:
			file = symtab.TextType
			c.needStandardFile(k.name, writes)
		}
		if items++; writes {
			c.writeItem(file, e, x, format)
		} else if c.change(e, x, "read into") {
			c.readItem(file, e, x)
		}
	}
	if k.args == nil && byLine {
		c.needStandardFile(k.name, writes)
	}
	if items == 0 && !byLine && (!c.loose() || file != nil && file.Form != symtab.Text && file.Kind == symtab.File) {
		c.errorf(diag.ArgumentCount, k.whole, "%s needs something to %s", c.quote(k.name), k.routine.symbol.Name).
			WithHelp("'%sln' alone goes to the next line", k.routine.symbol.Name)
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

// readItem checks a variable that is read into. 6.9.1: a text file gives characters,
// integers and reals. 6.6.5.2: any other file gives values of its element type.
func (c *checker) readItem(file *symtab.Type, e ast.Expr, x operand) {
	switch t := x.typ; {
	case x.isInvalid() || file.Kind == symtab.Invalid:
	case file.Form != symtab.Text:
		if !c.assignable(t, file.Elem) || c.loose() && t.Kind != symtab.Real && !c.same(t, file.Elem) && (!t.IsOrdinal() || t.Size != file.Elem.Size) {
			c.errorf(diag.ArgumentMismatch, e, "this file holds values of type %s, but %s has type %s",
				diag.Quote(file.Elem.String()), c.quote(e), diag.Quote(t.String()))
		}
	case t.IsNumeric() || t.Kind == symtab.Char || t.Kind == symtab.String:
	case !c.loose() || !isText(t) && t.Kind != symtab.Enum:
		c.explainTransfer(c.errorf(diag.ArgumentMismatch, e, "cannot read %s, which is %s", c.quote(e), describe(t)), t)
	}
}

// writeItem checks a value that is written. 6.9.3.1: a text file takes integers,
// reals, characters, Booleans and strings, and only a text file takes a width.
func (c *checker) writeItem(file *symtab.Type, e ast.Expr, x operand, format *ast.Formatted) {
	t := x.typ
	switch {
	case x.isInvalid() || file.Kind == symtab.Invalid:
	case file.Form != symtab.Text && format != nil:
		c.errorf(diag.BadWriteFormat, format.Width, "a field width needs a text file, and this is %s", describe(file))
	case file.Form != symtab.Text:
		if !c.assignable(file.Elem, t) {
			c.explainMismatch(c.errorf(diag.ArgumentMismatch, e, "cannot write %s to %s", describe(t), describe(file)), e, x, file.Elem)
		}
	case t.IsNumeric() || t.Kind == symtab.Char || t.Kind == symtab.Boolean || t.Kind == symtab.String || stringLength(t) > 0:
	case !c.loose() || !isSimple(t) && t.Kind != symtab.Variant:
		c.explainTransfer(c.errorf(diag.ArgumentMismatch, e, "cannot write %s, which is %s", c.quote(e), describe(t)), t)
		t = symtab.InvalidType
	}
	if format != nil {
		c.fieldWidths(format, t)
	}
}

// explainTransfer adds what to do with a value that cannot be read or written whole.
func (c *checker) explainTransfer(d *diag.Diagnostic, t *symtab.Type) {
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
		if x := c.expr(e); !c.assignable(symtab.IntegerType, x.typ) {
			c.errorf(diag.BadWriteFormat, e, "a field width must be an integer, but this is %s", describe(x.typ))
			return
		}
	}
	if format.Decimals != nil && t.Kind != symtab.Real && t.Kind != symtab.Invalid && t.Kind != symtab.Variant {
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
		switch x := c.expr(e); {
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
