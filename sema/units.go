package sema

import (
	"embed"
	"math"
	"strings"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/symtab"
)

// The predeclared names are declared in Pascal, in the files under units/. A
// routine's heading stands on one line. It may use the types in generics.go,
// and "= 0" makes a parameter of any type optional.
//
//go:embed units/*.pas
var unitFiles embed.FS

// unit is a set of predeclared names, loaded when it is first needed.
type unit struct {
	name  string
	sees  []*unit
	basic func() []*symtab.Symbol // what Pascal cannot declare

	once     sync.Once
	loaded   *symtab.Scope
	problems diag.List // a test sees that there are none
}

var (
	standardUnit = &unit{name: "standard", basic: standardBasics}
	systemUnit   = &unit{name: "system", basic: systemBasics, sees: []*unit{standardUnit}}
	shortUnit    = &unit{name: "short", sees: []*unit{standardUnit}}
	mathUnit     = &unit{name: "math", sees: []*unit{systemUnit, standardUnit}}
	sysutilsUnit = &unit{name: "sysutils", sees: []*unit{systemUnit, standardUnit}}

	// usableUnits are those that 'uses' may name.
	usableUnits = [...]*unit{{name: "crt", sees: []*unit{systemUnit, standardUnit}}, sysutilsUnit, mathUnit}
)

func (u *unit) scope() *symtab.Scope {
	u.once.Do(u.load)
	return u.loaded
}

func (u *unit) load() {
	u.loaded = &symtab.Scope{}
	u.loaded.Owner = &symtab.Symbol{Name: u.name, Kind: symtab.Unit, Type: symtab.InvalidType, Body: u.loaded, Flags: symtab.Predeclared}
	if u.basic != nil {
		for _, symbol := range u.basic() {
			u.loaded.Insert(symbol)
		}
	}

	file, problems := parser.Parse(diag.NewFile(u.name, u.source()), parser.Config{})
	c := newChecker(file)
	c.inUnit, c.units = true, []*symtab.Scope{u.loaded, generics()}
	for _, other := range u.sees {
		c.units = append(c.units, other.scope())
	}
	c.program(file.Program)
	for _, symbol := range c.Scope.Symbols {
		if u == standardUnit || u == systemUnit {
			symbol.Builtin = builtinNamed(symbol.Name)
			if strings.Contains(pureFunctions, " "+symbol.Name+" ") {
				symbol.Flags |= symtab.Pure
			}
		}
		u.loaded.Insert(symbol)
	}
	u.problems = append(problems, c.diagnostics...)
}

// source returns the unit's declarations as a whole program.
func (u *unit) source() string {
	declarations, _ := unitFiles.ReadFile("units/" + u.name + ".pas")
	var program strings.Builder
	for line := range strings.Lines(string(declarations)) {
		program.WriteString(line)
		if strings.HasPrefix(line, "procedure ") || strings.HasPrefix(line, "function ") {
			program.WriteString("external; ")
		}
	}
	return program.String() + "begin end."
}

const pureFunctions = " abs sqr sqrt sin cos exp ln arctan trunc round ord chr succ pred odd " +
	"pi int frac hi lo swap length low high sizeof concat "

var builtinNames = [...]string{
	symtab.Abs: "abs", symtab.Append: "append", symtab.Assign: "assign", symtab.Break: "break", symtab.Chr: "chr",
	symtab.Close: "close", symtab.Concat: "concat", symtab.Continue: "continue", symtab.Dec: "dec",
	symtab.Default: "default", symtab.Dispose: "dispose", symtab.EOF: "eof", symtab.EOLn: "eoln",
	symtab.Exclude: "exclude", symtab.Exit: "exit", symtab.Get: "get", symtab.Halt: "halt", symtab.High: "high",
	symtab.Inc: "inc", symtab.Include: "include", symtab.Length: "length", symtab.Ln: "ln", symtab.Low: "low",
	symtab.New: "new", symtab.Odd: "odd", symtab.Ord: "ord", symtab.Pack: "pack", symtab.Page: "page",
	symtab.Pred: "pred", symtab.Put: "put", symtab.Read: "read", symtab.ReadLn: "readln", symtab.ReadStr: "readstr",
	symtab.Reset: "reset", symtab.Rewrite: "rewrite", symtab.Round: "round", symtab.SetLength: "setlength",
	symtab.SizeOf: "sizeof", symtab.Sqr: "sqr", symtab.Sqrt: "sqrt", symtab.Str: "str", symtab.Succ: "succ",
	symtab.Trunc: "trunc", symtab.Unpack: "unpack", symtab.Write: "write", symtab.WriteLn: "writeln",
	symtab.WriteStr: "writestr",
}

func builtinNamed(name string) symtab.Builtin {
	switch name {
	case "assignfile", "closefile":
		name = strings.TrimSuffix(name, "file")
	case "runerror":
		name = "halt"
	}
	for builtin, spelling := range builtinNames {
		if spelling == name {
			return symtab.Builtin(builtin)
		}
	}
	return symtab.NotBuiltin
}

// The types of the System unit that the checker itself makes values of.
var (
	stringType  = &symtab.Type{Kind: symtab.String, Name: "string", High: math.MaxUint8}
	pointerType = &symtab.Type{Kind: symtab.Pointer, Name: "pointer", Size: 8}
)

func standardBasics() []*symtab.Symbol {
	truth := func(name string, n int64) *symtab.Symbol {
		return &symtab.Symbol{Name: name, Kind: symtab.Constant, Type: symtab.BooleanType, Value: &symtab.Value{Int: n}, Flags: symtab.Predeclared}
	}
	return append(typeNames(symtab.IntegerType, symtab.RealType, symtab.BooleanType, symtab.CharType, symtab.TextType),
		truth("false", 0), truth("true", 1))
}

func systemBasics() []*symtab.Symbol {
	sized := func(name string, kind symtab.Kind, size int, high int64) *symtab.Type {
		return &symtab.Type{Name: name, Kind: kind, Size: size, High: high}
	}
	return typeNames(stringType, pointerType,
		&symtab.Type{Name: "ansistring", Kind: symtab.String, Form: symtab.Dynamic, Size: 8},
		sized("qword", symtab.Integer, 8, math.MaxInt64), sized("widechar", symtab.Char, 2, math.MaxUint16),
		sized("bytebool", symtab.Boolean, 1, 1), sized("wordbool", symtab.Boolean, 2, 1),
		sized("longbool", symtab.Boolean, 4, 1), sized("qwordbool", symtab.Boolean, 8, 1),
		sized("single", symtab.Real, 4, 0), sized("extended", symtab.Real, 10, 0),
		sized("comp", symtab.Real, 8, 0), sized("currency", symtab.Real, 8, 0), sized("variant", symtab.Variant, 24, 0))
}

func typeNames(types ...*symtab.Type) (symbols []*symtab.Symbol) {
	for _, t := range types {
		symbols = append(symbols, &symtab.Symbol{Name: t.Name, Kind: symtab.TypeName, Type: t, Flags: symtab.Predeclared})
	}
	return symbols
}

// useUnits makes the names of the dialect and of a 'uses' clause visible.
func (c *checker) useUnits(uses []*ast.Ident) {
	c.units = []*symtab.Scope{standardUnit.scope()}
	if c.has(lexer.SystemUnit) || uses != nil {
		c.addUnit(systemUnit)
	}
	if c.has(lexer.ShortIntegers) {
		c.addUnit(shortUnit)
	}
	for _, id := range uses {
		if u := usableUnit(c.names.Text(id.Name)); u != nil {
			c.addUnit(u)
		} else if !c.anyName {
			c.anyName = true
			c.errorf(diag.UnknownUnit, id, "the unit %s is not known, so undeclared names are not reported", c.quote(id)).
				WithHelp("pascalc knows the units Crt, SysUtils and Math")
		}
	}
}

func (c *checker) addUnit(u *unit) { c.units = append([]*symtab.Scope{u.scope()}, c.units...) }

func usableUnit(name string) *unit {
	for _, u := range usableUnits {
		if u.name == name {
			return u
		}
	}
	return nil
}

func (c *checker) usesUnit(u *unit) bool {
	for _, scope := range c.units {
		if scope.Owner != nil && scope.Owner.Name == u.name {
			return true
		}
	}
	return false
}

// predeclared returns the predeclared symbol of a name, or nil.
func (c *checker) predeclared(name string) *symtab.Symbol {
	for _, scope := range c.units {
		if symbol := scope.Lookup(name); symbol != nil {
			return symbol
		}
	}
	if name == systemUnit.name && c.has(lexer.SystemUnit) {
		return systemUnit.loaded.Owner
	}
	return nil
}
