package export

import (
	"reflect"
	"regexp"
	"strings"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// This file says what shape each thing has in JSON.

var (
	nodeType       = reflect.TypeFor[meaning.Node]()
	stmtType       = reflect.TypeFor[meaning.Stmt]()
	exprType       = reflect.TypeFor[meaning.Expr]()
	spanType       = reflect.TypeFor[diag.Span]()
	setType        = reflect.TypeFor[constant.Set]()
	knownValueType = reflect.TypeFor[*meaning.Value]()
)

// nodes has one node of each kind.
var nodes = []meaning.Node{
	&meaning.Sequence{}, &meaning.Assign{}, &meaning.If{}, &meaning.While{}, &meaning.Repeat{}, &meaning.For{},
	&meaning.Case{}, &meaning.With{}, &meaning.Labeled{}, &meaning.Goto{}, &meaning.Break{}, &meaning.Continue{},
	&meaning.Exit{}, &meaning.Call{}, &meaning.Gap{}, &meaning.Constant{}, &meaning.Nil{}, &meaning.Variable{},
	&meaning.StandardFile{}, &meaning.RoutineName{}, &meaning.TypeName{}, &meaning.Element{}, &meaning.Field{},
	&meaning.OpenRecord{}, &meaning.Target{}, &meaning.Buffer{}, &meaning.Unary{}, &meaning.Binary{},
	&meaning.SetOf{}, &meaning.Aggregate{}, &meaning.Convert{},
}

// table lists the things of one type.
type table struct {
	name    string
	of, row reflect.Type
}

var tables = []table{
	{"blocks", reflect.TypeFor[*meaning.Block](), reflect.TypeFor[meaning.Block]()},
	{"symbols", reflect.TypeFor[*symtab.Symbol](), reflect.TypeFor[symbolRow]()},
	{"types", reflect.TypeFor[*symtab.Type](), reflect.TypeFor[typeRow]()},
	{"variantParts", reflect.TypeFor[*meaning.VariantPart](), reflect.TypeFor[meaning.VariantPart]()},
	{"variants", reflect.TypeFor[*meaning.Variant](), reflect.TypeFor[meaning.Variant]()},
}

func tableOf(t reflect.Type) (name string) {
	for _, table := range tables {
		if table.of == t {
			return table.name
		}
	}
	return ""
}

// isNumberedStatement reports whether other nodes can refer to statements of a type.
func isNumberedStatement(t reflect.Type) bool {
	switch reflect.Zero(t).Interface().(type) {
	case *meaning.With, *meaning.Labeled, *meaning.While, *meaning.Repeat, *meaning.For:
		return true
	}
	return false
}

func hasNumber(t reflect.Type) bool { return tableOf(t) != "" || isNumberedStatement(t) }

type symbolRow struct {
	Name string            `json:"name"`
	Kind symtab.SymbolKind `json:"kind"`
	At   diag.Span         `json:"at"`
	Type *symtab.Type      `json:"type"`
	// Value is that of a constant.
	Value *meaning.Value `json:"value"`
	// ByReference is true of a parameter that is its argument's variable.
	ByReference bool `json:"byReference"`
	meaning.Declaration
}

type typeRow struct {
	Kind        symtab.Kind          `json:"kind"`
	Form        symtab.Form          `json:"form"`
	Name        string               `json:"name"`
	Size        int                  `json:"size"`
	Low         int64                `json:"low"`
	High        int64                `json:"high"`
	Host        *symtab.Type         `json:"host"`
	Values      []*symtab.Symbol     `json:"values"`
	Packed      bool                 `json:"packed"`
	Index       *symtab.Type         `json:"index"`
	Element     *symtab.Type         `json:"element"`
	Bounds      *meaning.Bounds      `json:"bounds"`
	Fields      []*symtab.Symbol     `json:"fields"`
	VariantPart *meaning.VariantPart `json:"variantPart"`
	Parameters  []*symtab.Symbol     `json:"parameters"`
	Result      *symtab.Type         `json:"result"`
}

// rowOf returns the struct that is written for an entry of a table.
func (e *encoder) rowOf(entry reflect.Value) reflect.Value {
	switch entry := entry.Interface().(type) {
	case *symtab.Symbol:
		return reflect.ValueOf(e.symbolRow(entry))
	case *symtab.Type:
		return reflect.ValueOf(e.typeRow(entry))
	}
	return entry.Elem()
}

func (e *encoder) symbolRow(symbol *symtab.Symbol) symbolRow {
	row := symbolRow{Name: symbol.Name, Kind: symbol.Kind, At: symbol.Decl, Type: symbol.Type}
	row.ByReference = symbol.Mode == ast.ByVar || symbol.Mode == ast.ByOut
	if d := e.Declarations[symbol]; d != nil {
		row.Declaration = *d
	}
	switch {
	case symbol.Kind == symtab.Label:
		row.Type = nil
	case symbol.Value != nil:
		row.Value = &meaning.Value{Value: *symbol.Value}
	case symbol.Kind == symtab.Constant && row.Initial != nil:
		row.Value = row.Initial.Facts().Value
	}
	return row
}

func (e *encoder) typeRow(t *symtab.Type) typeRow {
	row := typeRow{
		Kind: t.Kind, Form: t.Form, Name: t.Name, Size: t.Size, Low: t.Low, High: t.High, Host: t.Host, Values: t.Values,
		Packed: t.Packed, Index: t.Index, Element: t.Elem, Fields: t.Members(), VariantPart: e.Variants[t.Fields],
		Parameters: t.Params, Result: t.Result,
	}
	if bounds, isConformant := e.Bounds[t]; isConformant {
		row.Bounds = &bounds
	}
	return row
}

// field is a field of a struct that has a name in JSON.
type field struct {
	reflect.StructField
	name        string
	isReference bool // it names a statement that stands elsewhere
}

var knownFields sync.Map // of each reflect.Type

func fieldsOf(t reflect.Type) (fields []field) {
	if known, ok := knownFields.Load(t); ok {
		return known.([]field)
	}
	for _, each := range reflect.VisibleFields(t) {
		if name := each.Tag.Get("json"); name != "" && name != "-" {
			fields = append(fields, field{each, name, each.Tag.Get("meaning") == "reference"})
		}
	}
	knownFields.Store(t, fields)
	return fields
}

var innerCapital = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\B[A-Z]`) })

// kindOf returns the name in JSON of a pointer to a node: "open-record" for an OpenRecord.
func kindOf(t reflect.Type) string {
	return strings.ToLower(innerCapital().ReplaceAllString(t.Elem().Name(), "-$0"))
}

var kinds = []string{
	symtab.Invalid: "unknown", symtab.Integer: "integer", symtab.Boolean: "boolean", symtab.Char: "char", symtab.Enum: "enum",
	symtab.Real: "real", symtab.String: "string", symtab.Array: "array", symtab.Record: "record", symtab.Set: "set",
	symtab.File: "file", symtab.Pointer: "pointer", symtab.Routine: "routine", symtab.Variant: "variant",
	symtab.Generic: "generic", symtab.NoValue: "no-value",
}

var forms = []string{
	symtab.Plain: "plain", symtab.Literal: "literal", symtab.Text: "text", symtab.Dynamic: "dynamic", symtab.Open: "open",
	symtab.Conformant: "conformant", symtab.Object: "object", symtab.Method: "method", symtab.Variadic: "variadic",
}

// words has the types that are written as a word, each with a function that lists its words. The list of an open type is empty.
var words = map[reflect.Type]func() []string{
	reflect.TypeFor[symtab.Kind]():        func() []string { return kinds },
	reflect.TypeFor[symtab.Form]():        func() []string { return forms },
	reflect.TypeFor[symtab.SymbolKind]():  func() []string { return wordsUpTo(symtab.Unit) },
	reflect.TypeFor[meaning.Conversion](): func() []string { return wordsUpTo(meaning.ToCharacters) },
	reflect.TypeFor[symtab.Builtin]():     func() []string { return nil },
	reflect.TypeFor[lexer.Feature]():      func() []string { return nil },
	reflect.TypeFor[lexer.Kind](): func() []string {
		return strings.Fields("+ - * / div mod ** and or xor not shl shr >< = <> < <= > >= in")
	},
}

func wordsUpTo[T symtab.SymbolKind | meaning.Conversion](last T) (list []string) {
	for each := T(0); each <= last; each++ {
		list = append(list, wordOf(reflect.ValueOf(each)))
	}
	return list
}
