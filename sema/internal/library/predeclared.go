package library

import (
	"math"
	"strings"

	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// This file has what the standard units cannot say in Pascal: the basic types,
// and which routines have rules of their own.

// markBuiltin tells a routine of the language what the checker knows of it.
func markBuiltin(symbol *symtab.Symbol) {
	symbol.Builtin = builtinNamed(symbol.Name)
	if strings.Contains(pureFunctions, " "+symbol.Name+" ") {
		symbol.Flags |= symtab.Pure
	}
}

const pureFunctions = " abs sqr sqrt sin cos exp ln arctan trunc round ord chr succ pred odd " +
	"pi int frac hi lo swap length low high sizeof concat ptr "

func builtinNamed(name string) symtab.Builtin {
	switch name {
	case "assignfile", "closefile":
		name = strings.TrimSuffix(name, "file")
	case "seg", "ofs":
		name = "addr"
	case "runerror":
		name = "halt"
	}
	for builtin := symtab.Abs; builtin.Name() != ""; builtin++ {
		if builtin.Name() == name {
			return builtin
		}
	}
	return symtab.NotBuiltin
}

// requiredBasics returns the simple types of 6.4.2.2, and 'text' of 6.4.3.5.
func requiredBasics() []*symtab.Symbol {
	truth := func(name string, n int64) *symtab.Symbol {
		return &symtab.Symbol{Name: name, Kind: symtab.Constant, Type: symtab.BooleanType, Value: &symtab.Value{Int: n}, Flags: symtab.Predeclared}
	}
	return append(typeNames(symtab.IntegerType, symtab.RealType, symtab.BooleanType, symtab.CharType, symtab.TextType),
		truth("false", 0), truth("true", 1))
}

func systemBasics() []*symtab.Symbol {
	sized := func(name string, kind symtab.Kind, size int, high int64) *symtab.Type {
		return &symtab.Type{Name: name, Kind: kind, Size: size, High: high, Distinct: kind == symtab.Real || kind == symtab.Boolean}
	}
	wideChar := sized("widechar", symtab.Char, 2, math.MaxUint16)
	return typeNames(types.String, types.OpenString, types.Pointer, wideChar, sized("shortstring", symtab.String, 0, math.MaxUint8),
		&symtab.Type{Name: "ansistring", Kind: symtab.String, Form: symtab.Dynamic, Size: 8},
		&symtab.Type{Name: "unicodestring", Kind: symtab.String, Form: symtab.Dynamic, Size: 8, Elem: wideChar},
		&symtab.Type{Name: "file", Kind: symtab.File, HasFile: true}, // for a cast
		types.Int64, types.QWord,
		sized("bytebool", symtab.Boolean, 1, 1), sized("wordbool", symtab.Boolean, 2, 1),
		sized("longbool", symtab.Boolean, 4, 1), sized("qwordbool", symtab.Boolean, 8, 1),
		sized("single", symtab.Real, 4, 0), sized("extended", symtab.Real, 10, 0),
		sized("comp", symtab.Real, 8, 0), sized("currency", symtab.Real, 8, 0), sized("variant", symtab.Variant, 24, 0))
}

func typeNames(named ...*symtab.Type) (symbols []*symtab.Symbol) {
	for _, t := range named {
		symbols = append(symbols, &symtab.Symbol{Name: t.Name, Kind: symtab.TypeName, Type: t, Flags: symtab.Predeclared})
	}
	return symbols
}
