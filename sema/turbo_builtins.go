package sema

import (
	"math"
	"strings"
	"unicode"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/size"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// inquiry checks the functions that take a type, or ask only for their argument's.
func (c *checker) inquiry(k operand.Call, function symtab.Builtin) operand.Info {
	if !c.checkCount(k, 1, 1) {
		return operand.Invalid()
	}
	want := context{purpose: measuring}
	x := c.meaning(k.Args[0], want)
	if !x.Is(operand.NamesType) {
		x = c.toValue(k.Args[0], x, want)
	}
	switch {
	case x.IsInvalid():
		return operand.Invalid()
	case function == symtab.Default:
		return c.defaultValue(k, x.Type)
	case function == symtab.SizeOf:
		return sizeOf(x)
	case function == symtab.High && c.comesWithoutLength(x):
		c.report(problem.LengthUnknownToC.At(k.Args[0]))
		return operand.Invalid()
	}
	return c.bound(k, x.Type)
}

// sizeOf returns the value of 'sizeof'. It has none for a number whose type Free Pascal
// chooses by its value, or by how the value was written.
func sizeOf(x operand.Info) operand.Info {
	isOfAnySize := x.Is(operand.Constant) && x.Type.IsNumeric()
	if x.Type.Kind == symtab.Real && !x.Is(operand.Variable|operand.NamesType) {
		isOfAnySize = true
	}
	if bytes := size.Of(x.Type); bytes > 0 && !isOfAnySize {
		return operand.Ordinal(typeOfInteger(bytes), bytes)
	}
	return operand.ConstantIf(symtab.IntegerType, operand.Constant)
}

// isUnsureInFreePascal reports whether Free Pascal may give a function another value than the plain one.
// It counts the bytes of a string, which depend on how the file was saved. And the least integer stays negative.
func isUnsureInFreePascal(function symtab.Builtin, argument constant.Value) bool {
	switch function {
	case symtab.Length:
		return strings.ContainsFunc(argument.AsText(), func(r rune) bool { return r > unicode.MaxASCII })
	case symtab.Abs:
		return argument == constant.Integer(math.MinInt32)
	}
	return false
}

// defaultValue checks "default(t)". Only Delphi has one for a type that holds a file.
func (c *checker) defaultValue(k operand.Call, t *symtab.Type) operand.Info {
	holdsForbiddenFile := t.HasFile && !c.has(feature.DefaultsWithFiles)
	if t.Kind == symtab.File || holdsForbiddenFile {
		c.report(problem.NoDefaultValue.At(k.Args[0]))
		return operand.Invalid()
	}
	return operand.ConstantIf(t, operand.Constant)
}

// bound checks "low(t)" and "high(t)".
func (c *checker) bound(k operand.Call, t *symtab.Type) operand.Info {
	isLow := k.IsOf(symtab.Low)
	switch {
	case types.IsFixedArray(t):
		t = t.Index
	case t.Kind == symtab.Set && t.Elem != nil:
		t = t.Elem
	case types.IsShortString(t):
		t = types.Subrange(symtab.IntegerType, 0, t.High)
	case t.Form == symtab.Conformant:
		return operand.OfType(t.Index)
	case t.Kind == symtab.Array && isLow:
		return operand.Ordinal(symtab.IntegerType, 0)
	case t.Kind == symtab.Array, t.Kind == symtab.String:
		return operand.OfType(symtab.IntegerType)
	case !t.IsOrdinal():
		c.report(problem.NoBounds.At(k.Args[0], k.Name, t))
		return operand.Invalid()
	}
	switch {
	case isLow:
		return operand.Ordinal(t, t.Low)
	case types.IsQWord(t): // No Value holds it.
		return operand.ConstantIf(t, operand.Constant)
	}
	return operand.Ordinal(t, t.High)
}

// isHighestQWord reports whether a checked expression is "high(qword)", which has no known value.
func (c *checker) isHighestQWord(e ast.Expr) bool {
	call, isCall := e.(*ast.Call)
	if !isCall || !types.IsQWord(c.TypeOf(e)) || nameOf(call.Fun) == nil {
		return false
	}
	return c.SymbolOf(nameOf(call.Fun)).Builtin == symtab.High
}

// comesWithoutLength reports whether x is an open parameter of a routine that is called as in C.
func (c *checker) comesWithoutLength(x operand.Info) bool {
	isOpen := x.Type.Form == symtab.Open || x.Type == types.OpenString
	if !isOpen || !x.Is(operand.Entire) || x.Symbol.Kind != symtab.Parameter {
		return false
	}
	routine := x.Symbol.Scope.Routine
	return routine != nil && routine.Heading.Convention == "cdecl"
}

// exit checks Free Pascal's exit, and a course's 'return'. The argument becomes the function's result.
func (c *checker) exit(k operand.Call) {
	result := c.block.Result
	isRefusedReturn := k.Routine.Symbol.Name != "exit" && c.has(feature.Returns) && !c.has(feature.ReturnValues)
	switch {
	case k.Args == nil:
		c.checkBareReturn(k)
	case isRefusedReturn: // the parser has reported its value
		c.unchecked(k.Args)
		c.block.ResultSet = true
	case result == nil:
		c.unchecked(k.Args)
		c.report(problem.ValueOutsideFunction{Call: k})
	case c.checkCount(k, 0, 1):
		c.block.ResultSet = true
		if x := c.expr(k.Args[0], wanting(result.Type)); !c.compat.Assignable(result.Type, x.Type) {
			c.report(problem.WrongReturn{Expr: k.Args[0], Value: x, Result: result})
		}
	}
}

// concat checks a call that joins strings, or dynamic arrays.
func (c *checker) concat(k operand.Call) operand.Info {
	if !c.checkCount(k, 1, math.MaxInt) {
		return operand.Invalid()
	}
	result, all := types.String, operand.Constant
	for i, e := range k.Args {
		x := c.expr(e, anyValue)
		all &= x.Traits
		isArray := types.IsDynamicArray(x.Type) || types.IsList(x.Type)
		if i == 0 && isArray {
			result = x.Type
		} else if !c.compat.Assignable(result, x.Type) && !types.IsList(result) {
			c.report(problem.UnlikeParts{At: e, Call: k, Type: x.Type, Wanted: result})
		}
	}
	return operand.ConstantIf(result, all)
}

// setLength takes a length for each dimension of a dynamic array.
func (c *checker) setLength(k operand.Call) {
	for i, e := range c.firstArguments(k, 2) {
		t := c.TypeOf(k.Args[0])
		for range i + 1 {
			if types.IsDynamicArray(t) {
				t = t.Elem
			}
		}
		if x := c.expr(e, anyValue); !c.compat.Assignable(symtab.IntegerType, x.Type) {
			c.report(problem.LengthNotInteger.At(e, x.Type))
		} else if t.Kind != symtab.Invalid && !types.IsDynamicArray(t) {
			c.report(problem.LengthTooMany.At(e, k.Args[0]))
			return
		}
	}
}

// firstArguments checks the first n arguments as an ordinary call's, and returns the rest.
func (c *checker) firstArguments(k operand.Call, n int) (rest []ast.Expr) {
	if len(k.Args) > n {
		k.Args, rest = k.Args[:n], k.Args[n:]
	}
	c.ordinaryCall(k)
	return rest
}

// checkElement checks the second argument of include or exclude against the first.
func (c *checker) checkElement(k operand.Call) {
	if len(k.Args) != 2 {
		return
	}
	set, elem := c.TypeOf(k.Args[0]), c.TypeOf(k.Args[1])
	if set.Kind == symtab.Set && elem.IsOrdinal() && c.operators.ResultOf(lexer.In, elem, set) == nil {
		c.report(problem.CannotHold.At(k.Args[1], elem, set))
	}
}

// transferString checks str, readstr and writestr, which use a string as a text file.
func (c *checker) transferString(k operand.Call, routine symtab.Builtin) {
	stringAt, most := 0, math.MaxInt
	if routine == symtab.Str {
		stringAt, most = 1, 2
	}
	if !c.checkCount(k, 2, most) {
		return
	}
	for i, e := range k.Args {
		format, _ := e.(*ast.Formatted)
		if format != nil && i != stringAt && routine != symtab.ReadStr {
			e = format.X
		}
		switch x := c.expr(e, anyValue); {
		case x.IsInvalid():
		case i == stringAt && !types.IsText(x.Type):
			c.report(problem.NeedsString.At(e, k.Name, x.Type))
		case i == stringAt:
			if routine != symtab.ReadStr {
				c.change(e, x, problem.ToWrite)
			}
		case routine == symtab.Str && types.IsText(x.Type):
			c.report(problem.NeedsNumber.At(e, k.Name, x.Type))
		case routine != symtab.ReadStr:
			c.writeItem(symtab.TextType, e, x, format)
		case c.change(e, x, problem.ToRead):
			c.readItem(symtab.TextType, e, x)
		}
	}
}
