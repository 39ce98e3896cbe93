package sema

import (
	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// transfer checks read, readln, write and writeln. 6.9.1 to 6.9.4: the first argument
// may be a file, and without one they use 'input' or 'output'. Only the forms that end
// a line may have nothing else.
func (c *checker) transfer(k operand.Call, routine symtab.Builtin) {
	t := transfer{
		Call:   k,
		writes: routine == symtab.Write || routine == symtab.WriteLn,
		byLine: routine == symtab.ReadLn || routine == symtab.WriteLn,
	}
	for i := range k.Args {
		c.transferArgument(&t, i)
	}
	switch {
	case t.byLine && k.Args == nil:
		c.needStandardFile(k.Name, t.writes)
	case t.byLine, t.items > 0:
	case !c.has(feature.LooseTransfers), t.file != nil && types.IsBinaryFile(t.file):
		c.report(problem.NothingToTransfer{Call: k})
	}
}

// transfer is a call of read, readln, write or writeln, with what its arguments have shown so far.
type transfer struct {
	operand.Call
	writes, byLine bool

	file       *symtab.Type
	items      int  // the arguments that are read or written
	hasMistake bool // among them
}

func (c *checker) transferArgument(t *transfer, i int) {
	e, want := t.Args[i], context{role: operand.VariableRole}
	format, _ := e.(*ast.Formatted)
	if t.writes {
		want = anyValue
		if format != nil {
			e = format.X
		}
	}
	x := c.expr(e, want)
	isFile := x.Type.Kind == symtab.File
	switch {
	case i == 0 && isFile && format == nil:
		t.file = c.transferFile(t.Call, x, t.byLine)
		return
	case i == 1 && isFile && t.hasMistake: // what stands before the file is the one mistake
		t.file = x.Type
		return
	case i == 0 && x.IsInvalid():
		t.file = x.Type // it may have been meant as one
	case i == 0:
		t.file = symtab.TextType
		c.needStandardFile(t.Name, t.writes)
	}
	t.items++
	if t.writes {
		t.hasMistake = !c.writeItem(t.file, e, x, format)
	} else {
		t.hasMistake = !c.change(e, x, problem.ToRead) || !c.readItem(t.file, e, x)
	}
}

// transferFile checks the file that is a first argument, and returns its type. 6.9.2
// and 6.9.4: only a text file has lines.
func (c *checker) transferFile(k operand.Call, x operand.Info, byLine bool) *symtab.Type {
	e := k.Args[0]
	switch {
	case !x.Is(operand.Variable):
		c.report(problem.NeedsVariable.At(e, k.Name))
	case x.Type.Elem == nil:
		c.report(problem.UntypedFile.At(e, k.Name))
		return symtab.InvalidType
	case byLine && x.Type.Form != symtab.Text:
		c.report(problem.NoLines{At: e, Call: k, Type: x.Type})
	}
	return x.Type
}

// readItem checks a variable that is read into, and reports whether it is right.
func (c *checker) readItem(file *symtab.Type, e ast.Expr, x operand.Info) bool {
	switch t := x.Type; {
	case types.EitherIsInvalid(t, file):
	case file.Form == symtab.Text && !c.canReadText(t):
		c.report(problem.NoTextForm{At: e, Type: t})
	case file.Form != symtab.Text && !c.canReadElement(t, file.Elem):
		c.report(problem.ReadOfOtherType.At(e, t, file.Elem))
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
	isExtra := types.IsText(t) || t.Kind == symtab.Enum
	return isExtra && c.has(feature.LooseTransfers)
}

// canReadElement is 6.6.5.2: any other file gives an element, which is then assigned.
// Free Pascal reads the bytes straight into the variable, unless that is a real.
func (c *checker) canReadElement(t, elem *symtab.Type) bool {
	if !c.compat.Assignable(t, elem) {
		return false
	}
	if !c.has(feature.LooseCompatibility) || t.Kind == symtab.Real {
		return true
	}
	haveOneSize := t.IsOrdinal() && t.Size == elem.Size
	return haveOneSize || c.compat.Same(t, elem)
}

// writeItem checks a value that is written, and reports whether it is right.
// 6.9.3: only a text file takes a width.
func (c *checker) writeItem(file *symtab.Type, e ast.Expr, x operand.Info, format *ast.Formatted) (isRight bool) {
	t := x.Type
	switch {
	case types.EitherIsInvalid(t, file):
	case file.Form == symtab.Text && !c.canWriteText(t):
		c.report(problem.NoTextForm{At: e, Type: t, IsWritten: true})
		t = symtab.InvalidType
	case file.Form != symtab.Text && format != nil:
		c.report(problem.WidthWithoutText.At(format.Width, file))
	case file.Form != symtab.Text && !c.compat.Assignable(file.Elem, t):
		c.report(problem.WriteOfOtherType{Expr: e, Value: x, File: file})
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
	case t.IsNumeric(), t.Kind == symtab.Char, t.Kind == symtab.Boolean, t.Kind == symtab.String, types.StringLength(t) > 0:
		return true
	}
	isExtra := types.IsSimple(t) || t.Kind == symtab.Variant
	return isExtra && c.has(feature.LooseTransfers)
}

// checkFileOperation checks eof, eoln, page, get and put. Without an argument, the
// first three use a standard file (6.6.6.5, 6.9.5). Free Pascal has only the first two.
func (c *checker) checkFileOperation(k operand.Call, routine symtab.Builtin) {
	isTest := routine == symtab.EOF || routine == symtab.EOLn
	switch {
	case !isTest && !c.has(feature.FileBuffers):
		c.require(feature.FileBuffers, k.Name)
	case k.Args != nil:
	case isTest, routine == symtab.Page:
		c.needStandardFile(k.Name, routine == symtab.Page)
	}
}

// fieldWidths checks the width and decimals of a value of type t. 6.9.3.1: both are
// integers, and only a real has decimals.
func (c *checker) fieldWidths(format *ast.Formatted, t *symtab.Type) {
	for _, e := range [...]ast.Expr{format.Width, format.Decimals} {
		if e == nil {
			continue
		}
		if x := c.expr(e, anyValue); !c.compat.Assignable(symtab.IntegerType, x.Type) {
			c.report(problem.WidthNotInteger.At(e, x.Type))
			return
		}
	}
	mayBeReal := t.Kind == symtab.Real || t.Kind == symtab.Invalid || t.Kind == symtab.Variant
	if format.Decimals != nil && !mayBeReal {
		c.report(problem.DecimalsWithoutReal{Format: format, Type: t})
	}
}
