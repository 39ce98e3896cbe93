package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// hintOf returns what a declaration's hint says to those who use it. The hint may be nil.
func (c *checker) hintOf(hint *ast.Hint) *symtab.Hint {
	if hint == nil {
		return nil
	} else if hint.Reason == nil {
		return &symtab.Hint{Word: hint.Word}
	}
	return &symtab.Hint{Word: hint.Word, Reason: c.File.Tables.Strings[hint.Reason.Index]}
}

// distinctCopy returns the type that "name = type t" makes.
func distinctCopy(t *symtab.Type, name string) *symtab.Type {
	own := *t
	own.Name, own.Distinct = name, true
	if t.Kind == symtab.Enum {
		own.Host = t.Base()
	}
	return &own
}

// alias notes that a variable can now be changed without being named.
func (c *checker) alias(x operand.Info) {
	if x.Is(operand.Variable) && x.Symbol != nil {
		x.Symbol.Flags |= symtab.Aliased
	}
}

// enumNumber returns the number that e gives to a value which would else have next.
func (c *checker) enumNumber(e ast.Expr, next int64, first bool) int64 {
	x := c.constant(e)
	ascends := first || x.Bits >= next
	switch {
	case !x.IsInvalid() && !x.Type.IsOrdinal():
		c.report(problem.EnumNumberNotOrdinal.At(e, x.Type))
	case x.Is(operand.Known) && symtab.IntegerType.Contains(x.Bits) && ascends:
		return x.Bits
	}
	return next
}

// sized gives a new enumerated type, or a range of one, the bytes that Free Pascal does where it is declared.
func (c *checker) sized(t *symtab.Type, at ast.Node) *symtab.Type {
	if t.Kind == symtab.Enum {
		needed := types.Subrange(symtab.IntegerType, t.Low, t.High).Size
		t.Size = max(needed, c.File.Switches.LeastEnumSize(at.Span().Start))
	}
	return t
}

// checkDefault checks the value that a parameter has when its argument is left out.
func (c *checker) checkDefault(group *ast.ParamGroup, t *symtab.Type) {
	switch {
	case c.predeclaring:
	case len(group.Names) > 1:
		c.report(problem.SharedDefault.At(group.Default))
	case group.Mode == ast.ByVar || group.Mode == ast.ByOut:
		c.report(problem.DefaultByReference{Group: group})
	default:
		c.simpleInitialValue(group.Default, t, group.Names[0])
	}
}

// checkCalledAsInC reports an 'array of const' in a 'cdecl' routine that has a body.
// C passes no length with it, so only a routine in C could use it.
func (c *checker) checkCalledAsInC(heading *ast.Heading, routine *symtab.Symbol) {
	isListOfAny := func(p *symtab.Symbol) bool { return p.Type.Kind == symtab.Array && p.Type.Elem == nil }
	if heading.Convention == "cdecl" && slices.ContainsFunc(routine.Type.Params, isListOfAny) {
		c.report(problem.ListOfAnyInC.At(heading.Name))
	}
}

func (c *checker) takesAnyArguments(decl *ast.Routine) bool {
	isUnchecked := decl.External && decl.Heading.Params == nil && c.has(feature.UncheckedExternals)
	return decl.Varargs || isUnchecked
}

// declareLate declares a routine after checking its heading, which in Free
// Pascal may use an outer type of the routine's own name.
func (c *checker) declareLate(heading *ast.Heading) *symtab.Symbol {
	checked := c.newSymbol(heading.Name, routineKind(heading), symtab.InvalidType)
	c.enterRoutine(heading, checked)
	c.leave()
	symbol := c.declare(heading.Name, checked.Kind, checked.Type)
	symbol.Body, checked.Body.Owner = checked.Body, symbol
	c.reenter(heading, symbol)
	return symbol
}

// usesOwnName reports whether a heading has the routine's name as one of its types.
func usesOwnName(heading *ast.Heading) bool {
	isOwn := func(t ast.Type) bool {
		if array, ok := t.(*ast.ArrayType); ok {
			t = array.Elem
		}
		id, ok := t.(*ast.Ident)
		return ok && id.Name == heading.Name.Name
	}
	return isOwn(heading.Result) || slices.ContainsFunc(heading.Params, func(group *ast.ParamGroup) bool { return isOwn(group.Type) })
}

// namesType reports whether an identifier stands for a type here.
func (c *checker) namesType(id *ast.Ident) bool {
	symbol := c.lookup(id)
	return symbol != nil && symbol.Kind == symtab.TypeName
}

// mayReuseUnitName reports whether a new symbol may take the name of an old one, since that is
// a unit. A routine always may. For anything else it depends on the mode.
func (c *checker) mayReuseUnitName(id *ast.Ident, symbol, old *symtab.Symbol) bool {
	switch {
	case old.Kind != symtab.Unit:
		return false
	case symbol.IsRoutine():
		return true
	case c.has(feature.ProgramNameReuse):
		c.report(problem.UnitNameReused.At(id, old))
		return true
	}
	return false
}

// checkProgramName reports a global name that the program has too. Free Pascal
// lets a routine have it.
func (c *checker) checkProgramName(program *ast.Program) {
	if program.Name == nil || !c.isProgramName(program.Name) {
		return
	}
	symbol := c.table.Lookup(program.Name.Name)
	if symbol == nil || symbol.Scope != c.Scope || symbol.IsRoutine() {
		return
	}
	isExcused := c.has(feature.ProgramNameReuse) && symbol.Kind != symtab.Unit
	c.report(problem.ProgramNameReused{Symbol: symbol, IsExcused: isExcused})
}
