package problem

import (
	"fmt"
	"strings"

	"pascalc/diag"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// describe returns what a message calls a value of the type.
func describe(t *symtab.Type) string {
	switch t.Kind {
	case symtab.Integer:
		return "an integer"
	case symtab.Real:
		return "a real"
	case symtab.Boolean:
		return "a Boolean"
	case symtab.Char:
		return "a character"
	case symtab.String:
		return "a string"
	case symtab.Generic:
		if t == types.Untyped {
			return "a value without a type"
		}
		return t.Name
	case symtab.Array, symtab.Set:
		if types.IsList(t) && t.Elem == types.Untyped {
			return "a list of mixed values"
		} else if types.IsList(t) && t.Kind == symtab.Array {
			return "a list of " + t.Elem.String()
		}
	case symtab.File:
		if t.Form == symtab.Text {
			return "a text file"
		}
	case symtab.Pointer:
		if t == symtab.NilType {
			return "nil"
		} else if t.Name == "" && t.Elem != nil {
			return "a pointer to " + t.Elem.String()
		}
	case symtab.Invalid, symtab.Enum, symtab.Record, symtab.Routine, symtab.Variant, symtab.NoValue: // these go by their names
	}
	switch {
	case t.Name != "" && t != types.Pointer:
		return withArticle(noun(t)) + " of type " + diag.Quote(t.Name)
	case t.Kind == symtab.Record:
		return "a record"
	case t.Kind == symtab.Enum:
		return "a value of " + t.String()
	}
	return withArticle(t.String())
}

// noun returns one word for a value of the type.
func noun(t *symtab.Type) string {
	switch t.Kind {
	case symtab.Array:
		return "array"
	case symtab.Record:
		if t.Form == symtab.Object {
			return "object"
		}
		return "record"
	case symtab.Set:
		return "set"
	case symtab.File:
		return "file"
	case symtab.Pointer:
		return "pointer"
	case symtab.Routine:
		return "routine"
	case symtab.Invalid, symtab.Integer, symtab.Boolean, symtab.Char, symtab.Enum, symtab.Real, symtab.String, symtab.Variant, symtab.Generic, symtab.NoValue:
	}
	return "value"
}

// describeKind returns what a message calls a symbol, such as "a constant".
func describeKind(symbol *symtab.Symbol) string {
	switch {
	case symbol.Kind == symtab.Bound:
		return "the bound of an array parameter"
	case symbol.Kind == symtab.Result:
		return "a function's result"
	case symbol.Member != nil && symbol.IsRoutine():
		return "a method"
	case symbol.Kind == symtab.Unit:
		return "a unit"
	}
	return withArticle(symbol.Kind.String())
}

func withArticle(text string) string {
	if strings.ContainsAny(text[:min(1, len(text))], "aeiou") {
		return "an " + text
	}
	return "a " + text
}

func plural[N int | int64](n N, word string) string {
	switch n {
	case 0:
		return "no " + word + "s"
	case 1:
		return "1 " + word
	}
	return fmt.Sprintf("%d %ss", n, word)
}

func listNames(symbols []*symtab.Symbol) string {
	var names []string
	for _, symbol := range symbols[:min(len(symbols), mostListed+1)] {
		names = append(names, symbol.Name)
	}
	return listWords(names)
}

const mostListed = 6

// listWords quotes the first few words of a list.
func listWords(words []string) string {
	var quoted []string
	for _, word := range words[:min(len(words), mostListed)] {
		quoted = append(quoted, diag.Quote(word))
	}
	if len(words) > mostListed {
		quoted = append(quoted, "...")
	}
	return strings.Join(quoted, ", ")
}

// boundsOf returns the first and last values of an ordinal type, as a range.
func boundsOf(t *symtab.Type) string {
	return t.Format(symtab.Value{Int: t.Low}) + ".." + t.Format(symtab.Value{Int: t.High})
}
