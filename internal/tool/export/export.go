// Package export writes the meaning of a program as JSON, and gives the schema of that.
//
// The nodes of package meaning are written field by field, under the names in their tags. What
// a node only refers to, such as a symbol or a type, stands once in a table and is named by its number.
// The schema is made from the same fields, so the two cannot part.
package export

import (
	"bufio"
	"bytes"
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// version changes only if a field goes, or changes its meaning.
const version = 1

// JSON writes a program.
func JSON(w io.Writer, program *meaning.Program) error {
	e := &encoder{Program: program, numbers: map[pointer]int{}, rows: map[reflect.Type][]reflect.Value{}}
	for _, block := range program.Blocks {
		e.number(reflect.ValueOf(block))
	}
	byPlace := func(a, b *symtab.Symbol) int {
		return cmp.Or(cmp.Compare(a.Decl.Start, b.Decl.Start), cmp.Compare(a.Kind, b.Kind))
	}
	for _, symbol := range slices.SortedFunc(maps.Keys(program.Declarations), byPlace) {
		if symbol.Decl != (diag.Span{}) {
			e.number(reflect.ValueOf(symbol))
		}
	}
	var gaps bytes.Buffer
	e.out = &gaps
	e.list(reflect.ValueOf(program.Gaps))

	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "{\"version\": %d, \"file\": %s,\n\"gaps\": %s", version, quoted(program.Source.Name), &gaps)
	for i, text := range e.fillTables() {
		fmt.Fprintf(out, ",\n%q: [%s]", tables[i].name, text)
	}
	out.WriteString("}\n")
	return out.Flush()
}

// encoder writes rows, and numbers what they refer to.
type encoder struct {
	*meaning.Program
	out     *bytes.Buffer
	depth   int
	numbers map[pointer]int
	rows    map[reflect.Type][]reflect.Value // of each table, and the statements that have numbers
}

type pointer struct {
	t       reflect.Type
	address uintptr
}

// number returns the number of what v points to, and gives it the next one if it has none.
func (e *encoder) number(v reflect.Value) int {
	key, table := pointer{v.Type(), v.Pointer()}, v.Type()
	if isNumberedStatement(table) {
		table = stmtType // They are counted together.
	}
	if _, isNumbered := e.numbers[key]; !isNumbered {
		e.numbers[key] = len(e.rows[table])
		e.rows[table] = append(e.rows[table], v)
	}
	return e.numbers[key]
}

// fillTables writes rows until none refers to one that is not yet written.
func (e *encoder) fillTables() []*bytes.Buffer {
	texts, written := make([]*bytes.Buffer, len(tables)), make([]int, len(tables))
	for isGrowing := true; isGrowing; {
		isGrowing = false
		for i, table := range tables {
			texts[i] = cmp.Or(texts[i], new(bytes.Buffer))
			for e.out = texts[i]; written[i] < len(e.rows[table.of]); written[i]++ {
				e.separate(written[i])
				e.object(e.rowOf(e.rows[table.of][written[i]]), `"id": `+strconv.Itoa(written[i]))
				isGrowing = true
			}
		}
	}
	return texts
}

func (e *encoder) separate(i int) {
	if i > 0 {
		e.out.WriteByte(',')
	}
}

// object writes a struct on a new line, after the members that are given as text.
func (e *encoder) object(v reflect.Value, members ...string) {
	const deepestIndent = 40
	e.depth++
	e.out.WriteString("\n" + strings.Repeat(" ", min(e.depth, deepestIndent)) + "{" + strings.Join(members, ", "))
	for i, field := range fieldsOf(v.Type()) {
		if i+len(members) > 0 {
			e.out.WriteString(", ")
		}
		e.out.WriteString(`"` + field.name + `": `)
		switch part := v.FieldByIndex(field.Index); {
		case field.isReference:
			fmt.Fprint(e.out, e.number(part.Elem()))
		case field.Type == knownValueType:
			e.knownValue(part.Interface().(*meaning.Value), v.FieldByName("Type").Interface().(*symtab.Type))
		default:
			e.value(part)
		}
	}
	e.out.WriteByte('}')
	e.depth--
}

func (e *encoder) value(v reflect.Value) {
	switch t := v.Type(); {
	case t == spanType:
		e.place(v.Interface().(diag.Span))
	case t == setType:
		e.set(v.Interface().(constant.Set))
	case words[t] != nil:
		e.word(wordOf(v))
	case t.Kind() == reflect.Slice:
		e.list(v)
	case t.Kind() == reflect.Struct:
		e.object(v)
	case t.Kind() == reflect.String:
		e.out.WriteString(quoted(v.String()))
	case t.Kind() != reflect.Pointer && t.Kind() != reflect.Interface:
		fmt.Fprint(e.out, v.Interface())
	case v.IsNil():
		e.out.WriteString("null")
	case t.Kind() == reflect.Interface:
		e.node(v.Elem())
	case hasNumber(t):
		fmt.Fprint(e.out, e.number(v))
	case t.Implements(nodeType):
		e.node(v)
	default:
		e.value(v.Elem())
	}
}

func (e *encoder) node(v reflect.Value) {
	members := []string{`"kind": "` + kindOf(v.Type()) + `"`}
	if isNumberedStatement(v.Type()) {
		members = append(members, `"id": `+strconv.Itoa(e.number(v)))
	}
	e.object(v.Elem(), members...)
}

func (e *encoder) list(v reflect.Value) {
	e.out.WriteByte('[')
	for i := range v.Len() {
		e.separate(i)
		e.value(v.Index(i))
	}
	e.out.WriteByte(']')
}

func (e *encoder) word(word string) {
	if word == "" {
		e.out.WriteString("null")
	} else {
		e.out.WriteString(quoted(word))
	}
}

func (e *encoder) place(span diag.Span) {
	if span == (diag.Span{}) {
		e.out.WriteString("null")
		return
	}
	text, _ := json.Marshal(e.Source.Place(span.Start)) // It has only numbers and a string.
	e.out.Write(text)
}

func (e *encoder) set(s constant.Set) {
	e.out.WriteByte('[')
	for i, r := range s {
		e.separate(i)
		fmt.Fprintf(e.out, "[%d,%d]", r.Low, r.High)
	}
	e.out.WriteByte(']')
}

func (e *encoder) knownValue(v *meaning.Value, t *symtab.Type) {
	switch {
	case v == nil:
		e.out.WriteString("null")
	case t.Kind == symtab.Real:
		e.out.WriteString(symtab.RealType.Format(v.Value))
	case t.Kind == symtab.String:
		e.out.WriteString(quoted(v.Text))
	case t.Kind == symtab.Set:
		e.set(v.Members)
	default:
		fmt.Fprint(e.out, v.Int)
	}
}

func quoted(s string) string {
	var text strings.Builder
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(s) // Any string can be written.
	return strings.TrimSuffix(text.String(), "\n")
}

// wordOf returns the word for a value of one of the types in words. It is empty for one that stands for nothing.
func wordOf(v reflect.Value) string {
	switch v := v.Interface().(type) {
	case symtab.Builtin:
		return v.Name()
	case lexer.Feature:
		return v.Key()
	case symtab.Kind:
		return kinds[v]
	case symtab.Form:
		return forms[v]
	}
	return v.Interface().(fmt.Stringer).String()
}
