package main

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"pascalc/symtab"
)

// probe is a program that uses one name in many ways, right and wrong, a
// statement to a line.
type probe struct {
	name       string
	variables  []string
	statements []string
}

// palette holds the types that are tried in every place.
var palette = []string{
	"byte", "smallint", "word", "longint", "int64", "single", "double", "char", "boolean", "shortstring", "ansistring", "pchar", "pointer", "text",
}

// firstStatement is the line of a probe's first statement.
const firstStatement = 2

func (p *probe) program(unit string, statements []string) string {
	if unit != "" {
		unit = "uses " + unit + "; "
	}
	return unit + "var " + strings.Join(p.variables, " ") + " begin\n" + strings.Join(statements, ";\n") + "\nend."
}

// variable returns a variable of a type, which it declares if need be.
func (p *probe) variable(typeText string) string {
	name := "v_" + strings.Map(func(r rune) rune {
		if unicode.IsLower(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, typeText)
	if declaration := name + ": " + typeText + ";"; !slices.Contains(p.variables, declaration) {
		p.variables = append(p.variables, declaration)
	}
	return name
}

func (p *probe) try(statement string) {
	if !slices.Contains(p.statements, statement) {
		p.statements = append(p.statements, statement)
	}
}

// add adds the statements that test what pascalc takes a symbol to be.
func (p *probe) add(symbol *symtab.Symbol) {
	switch {
	case symbol.IsRoutine():
		p.addCalls(symbol)
	case symbol.Kind == symtab.Constant && symbol.Type.Kind == symtab.Integer && symbol.Value != nil:
		// The labels clash only if the constant has this value.
		p.try(fmt.Sprintf("case %s of %s, %d: end", p.variable("int64"), symbol.Name, symbol.Value.Int))
	case symbol.Kind == symtab.Constant, symbol.Kind == symtab.Variable:
		p.addValue(symbol.Name)
	case symbol.Kind == symtab.TypeName && symbol.Type.Kind == symtab.Record:
		for _, field := range symbol.Type.Fields.Symbols {
			if field.Type.Kind != symtab.Invalid {
				p.addValue(p.variable(symbol.Name) + "." + field.Name)
			}
		}
	case symbol.Kind == symtab.TypeName:
		p.addValue(p.variable(symbol.Name))
	}
}

// addValue assigns an expression to a variable of each type.
func (p *probe) addValue(expression string) {
	for _, t := range palette {
		p.try(p.variable(t) + " := " + expression)
	}
}

// addCalls tries a right call, one with each count of arguments, and one with
// each type in each place.
func (p *probe) addCalls(routine *symtab.Symbol) {
	if routine.Builtin == symtab.Break || routine.Builtin == symtab.Continue || routine.Builtin == symtab.Default {
		return // they need a loop or a type
	}
	var right []string
	for _, parameter := range routine.Type.Params {
		right = append(right, p.variable(p.typeFor(parameter.Type)))
	}
	call := func(arguments []string) string { return routine.Name + "(" + strings.Join(arguments, ", ") + ")" }
	use := func(arguments []string) {
		if routine.Type.Result == nil {
			p.try(call(arguments))
		} else {
			p.try(p.variable("int64") + " := sizeof(" + call(arguments) + ")")
		}
	}
	if routine.Type.Result != nil {
		p.addValue(call(right))
	}
	for count := range len(right) + 2 {
		use(append(slices.Clone(right), p.variable("longint"))[:count])
	}
	for i := range right {
		for _, t := range palette {
			use(slices.Replace(slices.Clone(right), i, i+1, p.variable(t)))
		}
		use(slices.Replace(slices.Clone(right), i, i+1, "1"))
	}
}

// typeFor returns the text of a type that suits a parameter.
func (p *probe) typeFor(t *symtab.Type) string {
	switch {
	case t.Kind == symtab.Generic:
		for _, sample := range genericSamples {
			if t.Accepts(sample.t) {
				return sample.text
			}
		}
		return "longint"
	case t.Kind == symtab.Invalid:
		return "longint"
	case t.Form == symtab.Open && t.Elem == nil:
		return "array [0..1] of tvarrec"
	case t.Form == symtab.Open:
		return "array [0..1] of " + t.Elem.String()
	}
	return t.String()
}

// genericSamples are tried in turn for a parameter that takes many types.
var genericSamples = []struct {
	text string
	t    *symtab.Type
}{
	{"longint", symtab.IntegerType},
	{"extended", symtab.RealType},
	{"ansistring", &symtab.Type{Kind: symtab.String, Form: symtab.Dynamic}},
	{"file", &symtab.Type{Kind: symtab.File}},
	{"array of longint", &symtab.Type{Kind: symtab.Array, Form: symtab.Dynamic, Elem: symtab.IntegerType}},
	{"array of double", &symtab.Type{Kind: symtab.Array, Form: symtab.Dynamic, Elem: symtab.RealType}},
	{"set of byte", &symtab.Type{Kind: symtab.Set, Elem: symtab.IntegerType}},
	{"pchar", &symtab.Type{Kind: symtab.Pointer, Elem: symtab.CharType}},
}
