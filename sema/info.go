package sema

import (
	"cmp"
	"math"
	"unicode/utf8"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/internal/library"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Info is what the checker has learnt about a file. Its methods take nodes of
// that file's tree, and are safe for concurrent use.
type Info struct {
	File *ast.File
	// Scope is the program's own scope. Units are the scopes that it sees beyond
	// that, the nearest first. Other files share those, so they must not be changed.
	Scope *symtab.Scope
	Units []*symtab.Scope
	// UnknownUnits are the names in 'uses' for which no interface could be had.
	// If there are any, an undeclared name may have gone unreported.
	UnknownUnits []*ast.Ident
	// Bodies are the scopes of the routines that have statements, and last of the program.
	Bodies []*symtab.Scope
	// Sound is true if no pass up to here has found an error in the file.
	Sound bool

	// Repeats are the places of mistakes that draw no error of their own, since
	// one at another place stands for them.
	Repeats []diag.Span

	imports *library.Imports
	unsound map[*symtab.Scope]bool
	symbols []*symtab.Symbol       // by ast.Ident.ID
	types   []*symtab.Type         // by ast.Operation.ID
	values  map[int32]symtab.Value // by ast.Operation.ID

	// Few programs have these, so they cost a plain check nothing.
	isCalled map[ast.Expr]bool // where the kind of a symbol does not tell
	updates  map[*ast.Assign]*symtab.Type
}

// IsSound reports whether one of the Bodies is free of errors and of guesses,
// whatever is wrong in other routines.
func (info *Info) IsSound(body *symtab.Scope) bool { return !info.unsound[body] }

// operation is any expression that embeds an ast.Operation.
type operation interface{ OperationID() int32 }

// SymbolOf returns what an identifier declares or refers to, or nil. Where a
// function's name stands for its result, that is the scope's Result.
func (info *Info) SymbolOf(id *ast.Ident) *symtab.Symbol { return info.symbols[id.ID] }

// IsCall reports whether an operand is a call that has no parentheses. The name of a
// routine may also be a value, and in some modes a procedural variable is called unasked.
func (info *Info) IsCall(x ast.Expr) bool {
	if isCalled, isNoted := info.isCalled[x]; isNoted {
		return isCalled
	}
	id := nameOf(x)
	return id != nil && info.SymbolOf(id) != nil && info.SymbolOf(id).IsRoutine()
}

// TypeOfUpdate returns the type of "a + b" in the statement "a += b", and likewise for its kin.
func (info *Info) TypeOfUpdate(s *ast.Assign) *symtab.Type {
	return cmp.Or(info.updates[s], symtab.InvalidType)
}

// TypeOf returns the type of an expression; for a function's name, that of its
// result. It is [symtab.InvalidType] if the expression is wrong, and [symtab.NoValueType] for a call of a procedure.
func (info *Info) TypeOf(x ast.Expr) *symtab.Type {
	var t *symtab.Type
	switch x := x.(type) {
	case *ast.Ident:
		if symbol := info.SymbolOf(x); symbol != nil && symbol.Kind == symtab.Function {
			t = symbol.Type.Result
		} else if symbol != nil {
			t = symbol.Type
		}
	case *ast.Literal:
		t = info.literalType(x)
	case *ast.Formatted:
		t = info.TypeOf(x.X)
	case operation:
		t = info.types[x.OperationID()]
	}
	if t == nil {
		return symtab.InvalidType
	}
	return t
}

func (info *Info) literalType(x *ast.Literal) *symtab.Type {
	switch x.Kind {
	case lexer.IntConst:
		if n := info.File.Tables.Numbers[x.Index].Int; n <= math.MaxInt64 {
			return typeOfInteger(int64(n))
		}
		return types.QWord
	case lexer.RealConst:
		return symtab.RealType
	case lexer.Nil:
		return symtab.NilType
	}
	if length := utf8.RuneCountInString(info.File.Tables.Strings[x.Index]); length != 1 {
		return types.StringLiteral(length)
	}
	return symtab.CharType
}

// ValueOf returns the value of a constant expression, if it is known.
func (info *Info) ValueOf(x ast.Expr) (value symtab.Value, known bool) {
	switch x := x.(type) {
	case *ast.Ident:
		if symbol := info.SymbolOf(x); symbol != nil && symbol.Value != nil {
			return *symbol.Value, true
		}
	case *ast.Literal:
		return info.literalValue(x)
	case operation:
		value, known = info.values[x.OperationID()]
	}
	return value, known
}

func (info *Info) literalValue(x *ast.Literal) (value symtab.Value, known bool) {
	switch tables := info.File.Tables; x.Kind {
	case lexer.IntConst:
		number := &tables.Numbers[x.Index]
		return symtab.Value{Int: int64(number.Int)}, !number.Invalid && int64(number.Int) >= 0
	case lexer.RealConst:
		return symtab.Value{Real: tables.Numbers[x.Index].Real}, !tables.Numbers[x.Index].Invalid
	case lexer.StringConst:
		text := tables.Strings[x.Index]
		if r, size := utf8.DecodeRuneInString(text); size == len(text) && size > 0 {
			return symtab.Value{Int: int64(r)}, true
		}
		return symtab.Value{Text: text}, true
	}
	return value, false
}
