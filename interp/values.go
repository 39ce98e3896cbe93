package interp

import (
	"math"
	"slices"
	"strings"

	"pascalc/sema/constant"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// value is what a variable holds, and what an expression gives. Its zero is "no value yet".
// An array, a record or a file always has its body, and only its parts may lack values.
type value struct {
	n   int64 // an ordinal number, or the bits of a real
	box *body // a pointer, so that a value takes two words and not three
}

// body is all of a value that is not a number.
type body interface{ isBody() }

type (
	// simple is the body of a number, and of nil.
	simple struct{}
	array  struct {
		low      int64
		elements []value
	}
	record struct {
		fields  []value // by the index of each symbol
		choices []*choice
	}
	// text is a string of any length.
	text struct{ characters []value }
	set  constant.Set
	// closure is a routine as an argument, with the frame in which it finds its outer variables.
	closure struct {
		routine *routine
		outer   *frame
	}
)

func (simple) isBody()   {}
func (*array) isBody()   {}
func (*record) isBody()  {}
func (*text) isBody()    {}
func (set) isBody()      {}
func (*closure) isBody() {}
func (*file) isBody()    {}
func (*dynamic) isBody() {} // a pointer that is not nil
func (*value) isBody()   {} // a 'var' parameter, or the record of a 'with'

// simpleBox is shared by all numbers.
var simpleBox body = simple{}

func ordinal(n int64) value { return value{n, &simpleBox} }

func holding(b body) value { return value{box: &b} }

// body returns nil if there is no value.
func (v value) body() body {
	if v.box == nil {
		return nil
	}
	return *v.box
}

func truth(holds bool) value { return ordinal(constant.Truth(holds).Int) }

func realNumber(x float64) value { return ordinal(int64(math.Float64bits(x))) }

func (v value) real() float64 { return math.Float64frombits(uint64(v.n)) }

func (v value) members() constant.Set { return constant.Set(v.body().(set)) }

func textOf(characters []value) value { return holding(&text{characters}) }

func (v value) characters() []value { return v.body().(*text).characters }

func charactersOf(s string) (characters []value) {
	for _, r := range s {
		characters = append(characters, ordinal(int64(r)))
	}
	return characters
}

func stringOf(characters []value) string {
	var s strings.Builder
	for _, c := range characters {
		s.WriteRune(rune(c.n))
	}
	return s.String()
}

// parts returns the elements of an array or the fields of a record, and else nothing.
func (v value) parts() []value {
	switch body := v.body().(type) {
	case *array:
		return body.elements
	case *record:
		return body.fields
	}
	return nil
}

// isUnset reports whether a variable has no value, not even in one of its parts.
func (v value) isUnset() bool {
	parts := v.parts()
	if len(parts) == 0 {
		return v.box == nil
	}
	return !slices.ContainsFunc(parts, func(part value) bool { return !part.isUnset() })
}

// Memory is counted in cells, each of which holds one value.
const (
	cellBytes = 16
	bodyCells = 5 // what a body takes besides its parts
)

// weight returns the cells that a new variable takes. Beyond any limit, it stops counting.
func (m *machine) weight(t *symtab.Type) int64 {
	const most = 1 << 50
	if t.Kind != symtab.Array && t.Kind != symtab.Record {
		return 1
	}
	if m.weights[t] == 0 {
		cells := float64(1 + bodyCells)
		if t.Kind == symtab.Array {
			cells += (float64(t.Index.High) - float64(t.Index.Low) + 1) * float64(m.weight(t.Elem))
		}
		for _, field := range t.Members() {
			cells += float64(m.weight(field.Type))
		}
		m.weights[t] = int64(min(cells, most))
	}
	return m.weights[t]
}

// weigh returns the cells that a variable takes now.
func weigh(v value) int64 {
	cells := int64(1)
	switch body := v.body().(type) {
	case *text:
		cells += int64(len(body.characters))
	case set:
		cells += int64(len(body))
	case *file:
		cells += body.cells
	case *array, *record:
		cells += bodyCells
		for _, part := range v.parts() {
			cells += weigh(part)
		}
	}
	return cells
}

// create makes a variable, if there is memory for it.
func (m *machine) create(at meaning.Node, t *symtab.Type, zeroed bool) value {
	m.spend(at, m.weight(t))
	return m.fresh(at, t, zeroed)
}

func (m *machine) fresh(at meaning.Node, t *symtab.Type, zeroed bool) value {
	switch {
	case t.Kind == symtab.Array:
		elements := make([]value, t.Index.High-t.Index.Low+1)
		useLargePages(elements)
		if zeroed || !isSimple(t.Elem) { // Any other element is right as it is.
			for i := range elements {
				elements[i] = m.fresh(at, t.Elem, zeroed)
			}
		}
		return holding(&array{t.Index.Low, elements})
	case t.Kind == symtab.Record:
		fields := make([]value, len(t.Fields.Symbols))
		for i, field := range t.Fields.Symbols {
			fields[i] = m.fresh(at, field.Type, zeroed)
			if first := m.fieldValues[field]; first != nil {
				m.assign(at, &fields[i], first(nil))
			}
		}
		return holding(&record{fields: fields})
	case t.Kind == symtab.File:
		return holding(&file{t: t, buffer: m.create(at, t.Elem, false)})
	case !zeroed && t.Form != symtab.Dynamic: // A long string always starts empty.
		return value{}
	case t.Kind == symtab.String:
		return textOf(nil)
	case t.Kind == symtab.Set:
		return holding(set(nil))
	}
	return ordinal(0)
}

// assign gives a variable a copy of a value. It copies part by part, since a 'var' parameter may be one of the parts.
func (m *machine) assign(at meaning.Node, to *value, from value) {
	switch body := from.body().(type) {
	case *array, *record:
		if body, isRecord := body.(*record); isRecord {
			m.copyChoices(at, to.body().(*record), body)
		}
		parts := to.parts()
		for i, part := range from.parts() {
			m.assign(at, &parts[i], part)
		}
	case *text:
		m.spend(at, weigh(from)-weigh(*to))
		*to = textOf(slices.Clone(body.characters))
	default:
		m.spend(at, weigh(from)-weigh(*to))
		*to = from
	}
}

// copyOf returns a new variable that holds a value.
func (m *machine) copyOf(at meaning.Node, v value) value {
	m.spend(at, weigh(v))
	return clone(v)
}

func clone(v value) value {
	parts := slices.Clone(v.parts())
	for i := range parts {
		parts[i] = clone(parts[i])
	}
	switch body := v.body().(type) {
	case *array:
		return holding(&array{body.low, parts})
	case *record:
		return holding(&record{parts, cloneChoices(body.choices)})
	case *text:
		return textOf(slices.Clone(body.characters))
	}
	return v
}

// unset takes away the value of a variable, and of all its parts.
func (m *machine) unset(v *value) {
	switch body := v.body().(type) {
	case *array, *record:
		if body, isRecord := body.(*record); isRecord {
			body.forgetVariants()
		}
		parts := v.parts()
		for i := range parts {
			m.unset(&parts[i])
		}
	case *file:
		m.empty(body, undefined)
	default:
		m.cells -= weigh(*v) - 1
		v.box = nil
	}
}
