// Package symtab declares the symbols, types and scopes of a Pascal program,
// and the table in which the checker looks names up.
package symtab

import (
	"pascalc/ast"
	"pascalc/diag"
)

// Symbol is what a name stands for. A file that uses a symbol of another unit, or a
// predeclared one, gets a copy of its own. So no check can disturb another.
type Symbol struct {
	Name string    // as it was declared
	Decl diag.Span // of the name; empty if it is predeclared
	// Type is the type of the value, the type that is named, or a routine's signature.
	Type     *Type
	Scope    *Scope  // where it is declared
	Body     *Scope  // the parameters and locals of a routine
	Value    *Value  // of a constant, if it is known
	Overload *Symbol // an earlier routine of the same name
	Member   *Member // nil unless it belongs to an object
	Hint     *Hint   // or nil
	Index    int32   // in Scope.Symbols
	Uses     int32   // mentions besides its declaration; not counted if it is predeclared
	Kind     SymbolKind
	Mode     ast.ParamMode // of a parameter
	Builtin  Builtin
	Flags    Flags
	Traits   Traits
}

// Hint is the warning that a declaration gives to those who use it.
type Hint struct {
	Word   string // such as "deprecated"
	Reason string // or ""
}

// SymbolKind says what kind of thing a symbol is.
type SymbolKind uint8

// The kinds of symbol.
const (
	// Unknown is the kind of a name that a wrong program does not declare.
	Unknown SymbolKind = iota
	Constant
	TypeName
	Variable
	Parameter
	// Bound is a bound of a conformant array parameter.
	Bound
	// Result holds the value that a function returns.
	Result
	Field
	Procedure
	Function
	Label
	Unit
)

// String returns the word for the kind.
func (k SymbolKind) String() string {
	names := [...]string{"unknown", "constant", "type", "variable", "parameter", "bound", "result",
		"field", "procedure", "function", "label", "unit"}
	if int(k) >= len(names) {
		k = Unknown
	}
	return names[k]
}

// Flags is a set of facts about a symbol. All its bits are taken, so further facts are [Traits].
type Flags uint16

const (
	// Predeclared marks a name of the language or of a standard unit.
	Predeclared Flags = 1 << iota
	// Initialised marks a variable that has a value from the start.
	Initialised
	// TypedConstant marks a variable that is declared under 'const'.
	TypedConstant
	// Optional marks a parameter that has a default value.
	Optional
	// StartsGroup marks the first of the parameters that share one type denoter.
	StartsGroup
	// Formal marks a procedure or function that is a parameter.
	Formal
	// Tag marks the field that selects a record's variant.
	Tag
	// ChangedByInner marks a variable that a routine inside its scope may change.
	ChangedByInner
	// Aliased marks a variable that can be reached without its name.
	Aliased
	// UsedOutside marks a routine that is mentioned outside its own body, and a
	// label that another routine jumps to.
	UsedOutside
	// Pure marks a predeclared function whose result depends only on its arguments.
	Pure
	// MayNotReturn marks a routine that can halt, or leave by a 'goto'.
	MayNotReturn
	// Exported marks a name that the interface of a unit declares.
	Exported
	// Imported marks a file's own copy of a name from a unit.
	Imported
	// Overloaded marks a routine with the directive 'overload'. It adds to the
	// routines of its name that are further out, and does not hide them.
	Overloaded
	// ReadOnly marks a constant with a type that {$J-} protects.
	ReadOnly
)

// Is reports whether the symbol has any of the flags.
func (s *Symbol) Is(flags Flags) bool { return s.Flags&flags != 0 }

// Traits is a set of the facts about a symbol that [Flags] has no room for.
type Traits uint16

const (
	// MayBeHidden marks a file's copy of a routine from a unit, if the file also uses a
	// later unit that is not known. That one may have another routine of the name.
	MayBeHidden Traits = 1 << iota
)

// Has reports whether the symbol has any of the traits.
func (s *Symbol) Has(traits Traits) bool { return s.Traits&traits != 0 }

// IsVariable reports whether the symbol is a variable, a parameter or a result.
func (s *Symbol) IsVariable() bool {
	return s.Kind == Variable || s.Kind == Parameter || s.Kind == Result
}

// IsRoutine reports whether the symbol is a procedure or a function.
func (s *Symbol) IsRoutine() bool { return s.Kind == Procedure || s.Kind == Function }

// Value is the value of a constant. Its type says which field holds it.
type Value struct {
	Int  int64 // the ordinal number of an integer, Boolean, character or enumerated value
	Real float64
	Text string
}

// Role returns whether the symbol is a constructor, a destructor or neither.
func (s *Symbol) Role() ast.Role {
	if s.Member == nil {
		return ast.Ordinary
	}
	return s.Member.Role
}

// FullName returns the name, which for a member of an object follows that of the object.
func (s *Symbol) FullName() string {
	if s.Member == nil || s.Member.Object.Name == "" {
		return s.Name
	}
	return s.Member.Object.Name + "." + s.Name
}
