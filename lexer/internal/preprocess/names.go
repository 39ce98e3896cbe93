package preprocess

import "pascalc/internal/language/feature"

// This file answers what an {$if} asks about a name.

// standardSizes gives the bytes of the simple types on 64-bit Linux.
var standardSizes = map[string]int64{
	"byte": 1, "shortint": 1, "char": 1, "ansichar": 1, "boolean": 1, "bytebool": 1,
	"word": 2, "smallint": 2, "widechar": 2, "unicodechar": 2, "wordbool": 2,
	"integer": 4, "longint": 4, "longword": 4, "cardinal": 4, "dword": 4, "single": 4, "longbool": 4,
	"int64": 8, "qword": 8, "sizeint": 8, "sizeuint": 8, "ptrint": 8, "ptruint": 8, "nativeint": 8, "nativeuint": 8,
	"pointer": 8, "codepointer": 8, "pchar": 8, "ansistring": 8, "widestring": 8, "unicodestring": 8,
	"real": 8, "double": 8, "comp": 8, "currency": 8, "extended": 10, "valreal": 10, "shortstring": 256,
}

// standardValues gives the constants that need no declaration.
var standardValues = map[string]int64{
	"false": 0, "true": 1, "maxlongint": 1<<31 - 1, "maxsmallint": 1<<15 - 1,
	"fpc_fullversion": 30202, "fpc_version": 3, "fpc_release": 2, "fpc_patch": 2, "fpc_stackalignment": 16,
}

// valueOf returns the value of the constant that a name stands for here.
func (p *Preprocessor) valueOf(name string) (value int64, known bool) {
	if meaning, isDeclared := p.glimpse.lookup(name); isDeclared {
		return meaning.value, meaning.hasValue
	}
	if name == "maxint" {
		return p.highOf("integer")
	}
	value, known = standardValues[name]
	return value, known
}

// sizeOf returns the bytes of the type or variable that a name stands for here.
func (p *Preprocessor) sizeOf(name string) (size int64, known bool) {
	if meaning, isDeclared := p.glimpse.lookup(name); isDeclared {
		return meaning.size, meaning.size > 0
	}
	if name == "integer" && p.host.Rules.Has(feature.ShortIntegers) {
		return 2, true
	}
	size, known = standardSizes[name]
	return size, known
}

// highOf returns the largest value of one of the usual signed types.
func (p *Preprocessor) highOf(name string) (high int64, known bool) {
	switch name {
	case "integer", "longint", "smallint":
		size, known := p.sizeOf(name)
		return 1<<(8*max(size, 1)-1) - 1, known
	}
	return 0, false
}

func (p *Preprocessor) isDeclared(name string) bool {
	_, isOwn := p.glimpse.lookup(name)
	_, isSimpleType := standardSizes[name]
	isPredeclared := p.host.IsPredeclared != nil && p.host.IsPredeclared(name)
	return isOwn || isSimpleType || isPredeclared
}

// inquire answers a question such as "sizeof(name)".
func (p *Preprocessor) inquire(question, name string) (value int64, known bool) {
	switch question {
	case "defined":
		return bit(p.symbols.isDefined(name)), true
	case "undefined":
		return bit(!p.symbols.isDefined(name)), true
	case "declared":
		return bit(p.isDeclared(name)), true
	case "high":
		return p.highOf(name)
	case "sizeof":
		return p.sizeOf(name)
	}
	return 0, false
}
