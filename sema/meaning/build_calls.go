package meaning

import (
	"cmp"
	"math"
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// callOrGap is both a statement and an expression.
type callOrGap interface {
	Stmt
	Expr
}

// call builds a call of what name stands for.
func (b *builder) call(whole, name ast.Expr, args []ast.Expr) callOrGap {
	call := &Call{Typed: b.factsOf(whole)}
	var signature *symtab.Type
	switch callee := b.uncalled(name).(type) {
	case *Gap:
		return callee
	case *RoutineName:
		call.Routine, call.Builtin, signature = callee.Routine, callee.Routine.Builtin, callee.Type
	default:
		call.Callee, signature = callee, callee.Facts().Type
	}
	if whole == name {
		call.Type = cmp.Or(signature.Result, symtab.NoValueType)
	}
	if call.Builtin == symtab.Pi {
		call.Value = &Value{Value: symtab.Value{Real: math.Pi}}
	}
	switch {
	case call.Type.Kind == symtab.Invalid, signature.Kind != symtab.Routine: // The checker has taken it on trust.
		return b.gap(whole, feature.SystemUnit)
	case call.Builtin == symtab.NotBuiltin:
		b.arguments(call, signature.Params, args)
	default:
		b.builtinArguments(call, signature.Params, b.takeFile(call, args))
	}
	return call
}

// arguments pairs arguments with parameters, in order (6.7.3).
func (b *builder) arguments(call *Call, parameters []*symtab.Symbol, args []ast.Expr) {
	for i, e := range args {
		argument := Argument{Value: b.expr(e)}
		if i < len(parameters) {
			argument.Parameter, argument.ByReference = parameters[i], types.IsByReference(parameters[i])
		}
		if argument.Parameter != nil && !argument.ByReference {
			argument.Value = b.convert(argument.Value, argument.Parameter.Type)
		}
		call.Arguments = append(call.Arguments, argument)
	}
	for _, parameter := range parameters[min(len(args), len(parameters)):] {
		if d := b.Declarations[parameter]; d != nil && d.Initial != nil {
			call.Arguments = append(call.Arguments, Argument{Value: d.Initial, Parameter: parameter})
		} else {
			call.Arguments = append(call.Arguments, Argument{Value: b.gap(call, feature.DefaultParameters), Parameter: parameter})
		}
	}
}

// The families of built-in routines.
var (
	usesInput  = []symtab.Builtin{symtab.Read, symtab.ReadLn, symtab.EOF, symtab.EOLn}
	usesOutput = []symtab.Builtin{symtab.Write, symtab.WriteLn, symtab.Page}
	namesFile  = []symtab.Builtin{
		symtab.Reset, symtab.Rewrite, symtab.Get, symtab.Put, symtab.Assign, symtab.Append, symtab.Close, symtab.Flush,
	}
	takesReal = []symtab.Builtin{
		symtab.Sqrt, symtab.Sin, symtab.Cos, symtab.Exp, symtab.Ln, symtab.ArcTan,
		symtab.Trunc, symtab.Round, symtab.Int, symtab.Frac,
	}
	takesTypes = []symtab.Builtin{symtab.Low, symtab.High, symtab.SizeOf, symtab.Default, symtab.TypeOf, symtab.Addr}
)

// takeFile gives a call the file that it works on, if any, and returns its other arguments.
// 6.9: without one, it works on 'input' or 'output'.
func (b *builder) takeFile(call *Call, args []ast.Expr) []ast.Expr {
	isOutput := slices.Contains(usesOutput, call.Builtin)
	mayImplyFile := isOutput || slices.Contains(usesInput, call.Builtin)
	worksOnFile := mayImplyFile || slices.Contains(namesFile, call.Builtin)
	switch {
	case worksOnFile && args != nil && b.info.TypeOf(args[0]).Kind == symtab.File:
		call.File = b.expr(args[0])
		return args[1:]
	case mayImplyFile:
		call.File = &StandardFile{Typed: typed(call.At, symtab.TextType), Output: isOutput, Implied: true}
	}
	return args
}

func (b *builder) builtinArguments(call *Call, parameters []*symtab.Symbol, args []ast.Expr) {
	if call.File != nil && parameters != nil {
		parameters = parameters[1:]
	}
	for i, e := range args {
		var argument Argument
		switch call.Builtin {
		case symtab.Read, symtab.ReadLn:
			argument = b.readItem(e, call.File.Facts().Type)
		case symtab.Write, symtab.WriteLn:
			argument = b.writeItem(e, call.File.Facts().Type)
		case symtab.Str, symtab.WriteStr, symtab.ReadStr:
			argument = b.stringTransferItem(call.Builtin, i, e)
		default:
			argument = b.builtinArgument(call.Builtin, parameters[min(i, len(parameters)):], e)
		}
		call.Arguments = append(call.Arguments, argument)
	}
}

// builtinArgument builds the argument for the first of the parameters that are left, if any is.
func (b *builder) builtinArgument(builtin symtab.Builtin, parameters []*symtab.Symbol, e ast.Expr) Argument {
	x := b.expr(e)
	t := x.Facts().Type
	wantsString := len(parameters) > 0 && parameters[0].Type.Kind == symtab.String
	isLengthOfText := builtin == symtab.Length && t.Kind != symtab.Array
	switch {
	case len(parameters) > 0 && types.IsByReference(parameters[0]):
		return Argument{Value: x, ByReference: true}
	case slices.Contains(takesTypes, builtin):
	case slices.Contains(takesReal, builtin):
		x = b.convert(x, symtab.RealType)
	case wantsString, isLengthOfText, builtin == symtab.Concat:
		x = b.convert(x, types.LongString)
	case t.Kind == symtab.Real && builtin != symtab.Abs && builtin != symtab.Sqr: // A course lets it stand for an integer.
		x = b.convert(x, symtab.IntegerType)
	}
	return Argument{Value: x}
}

// readItem builds a variable that is read into. 6.9.1: a text file gives a value of the variable's own kind.
func (b *builder) readItem(e ast.Expr, file *symtab.Type) Argument {
	argument := Argument{Value: b.expr(e), ByReference: true}
	t, read := argument.Value.Facts().Type, file.Elem
	switch {
	case file.Form != symtab.Text, t.Kind == symtab.Char:
	case t.Kind == symtab.Integer:
		read = types.Int64
	case t.Kind == symtab.Real:
		read = symtab.RealType
	case types.IsText(t):
		read = types.LongString
	default:
		read = t.Base()
	}
	var isKnown bool
	if argument.Reading, isKnown = conversionOf(t, read); !isKnown {
		argument.Value = b.gap(e, feature.LooseTransfers)
	}
	return argument
}

func (b *builder) writeItem(e ast.Expr, file *symtab.Type) (argument Argument) {
	if format, ok := e.(*ast.Formatted); ok {
		e, argument.Width = format.X, b.convert(b.expr(format.Width), symtab.IntegerType)
		if format.Decimals != nil {
			argument.Decimals = b.convert(b.expr(format.Decimals), symtab.IntegerType)
		}
	}
	argument.Value = b.expr(e)
	switch t := argument.Value.Facts().Type; {
	case file.Form != symtab.Text:
		argument.Value = b.convert(argument.Value, file.Elem)
	case t.Kind != symtab.Char && types.IsText(t):
		argument.Value = b.convert(argument.Value, types.LongString)
	}
	return argument
}

// stringTransferItem builds argument i of a routine that uses a string as a text file.
func (b *builder) stringTransferItem(builtin symtab.Builtin, i int, e ast.Expr) Argument {
	isTheString := i == 0
	if builtin == symtab.Str {
		isTheString = i == 1
	}
	if reads := builtin == symtab.ReadStr; reads == isTheString {
		return b.writeItem(e, symtab.TextType)
	}
	return b.readItem(e, symtab.TextType)
}
