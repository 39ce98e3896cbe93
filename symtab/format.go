package symtab

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pascalc/ast"
)

// String returns the type's name or, if it has none, its definition.
func (t *Type) String() string { return t.text(0) }

// Limits on what is written out.
const mostLevels, mostItems = 4, 8

func (t *Type) text(level int) string {
	switch {
	case t.Name != "":
		return t.Name
	case level > mostLevels:
		return "..."
	}
	return t.definition(level)
}

func (t *Type) definition(level int) string {
	packed := ""
	if t.Packed {
		packed = "packed "
	}
	elem := func(before, without string) string {
		if t.Elem == nil {
			return without
		}
		return packed + before + t.Elem.text(level+1)
	}
	switch {
	case t.Host != nil:
		return t.Format(Value{Int: t.Low}) + ".." + t.Format(Value{Int: t.High})
	case t.Kind == Enum:
		return "(" + join(t.Values, ", ", func(s *Symbol) string { return s.Name }) + ")"
	case t.Kind == String && t.Form == Plain && !slices.Contains([]string{"string", "shortstring", "openstring"}, t.Name):
		return fmt.Sprintf("string[%d]", t.High)
	case t.Kind == String:
		return "string"
	case t.Kind == Array && t.Form == Plain:
		return elem("array ["+t.Index.text(level+1)+"] of ", "")
	case t.Kind == Array && t.Form == Conformant:
		return elem("conformant array ["+t.Index.text(level+1)+"] of ", "")
	case t.Kind == Array:
		return elem("array of ", "array of const")
	case t.Form == Object && t.Parent != nil:
		return packed + "object (" + t.Parent.text(level+1) + ")"
	case t.Form == Object:
		return packed + "object"
	case t.Kind == Record:
		return packed + "record " + join(t.Fields.Symbols, "; ", func(s *Symbol) string { return s.typed(level) }) + " end"
	case t.Kind == Set:
		return elem("set of ", "empty set")
	case t.Kind == File && t.Form != Text:
		return elem("file of ", "file")
	case t.Kind == Pointer && t.Form != Literal:
		return elem("^", "pointer")
	case t.Kind == Routine:
		return t.heading(ast.Ordinary, "", level)
	}
	return t.Name
}

func (t *Type) heading(role ast.Role, name string, level int) string {
	text := strings.TrimSpace(role.Keyword(t.Result != nil) + " " + name)
	if t.Params != nil {
		text += "(" + t.parameters(level+1) + ")"
	}
	if t.Result != nil {
		text += ": " + t.Result.text(level+1)
	}
	return text
}

// parameters lists the parameters in the groups that they were declared in.
func (t *Type) parameters(level int) (list string) {
	shown := t.Params[:min(len(t.Params), 2*mostItems)]
	for i, p := range shown {
		if p.Is(StartsGroup) && p.Mode != ast.ByValue {
			list += p.Mode.String() + " "
		}
		switch {
		case i+1 < len(shown) && !shown[i+1].Is(StartsGroup):
			list += p.Name + ", "
		case p.IsRoutine():
			list += p.declaration(level) + "; "
		default:
			list += p.typed(level) + "; "
		}
	}
	if len(shown) < len(t.Params) {
		return list + "..."
	}
	return strings.TrimSuffix(list, "; ")
}

func join(symbols []*Symbol, separator string, text func(*Symbol) string) string {
	var parts []string
	for _, symbol := range symbols[:min(len(symbols), mostItems)] {
		parts = append(parts, text(symbol))
	}
	if len(symbols) > mostItems {
		parts = append(parts, "...")
	}
	return strings.Join(parts, separator)
}

// Format returns a value of the type as a program would write it.
func (t *Type) Format(v Value) string {
	switch t.Kind {
	case Boolean:
		return strconv.FormatBool(v.Int != 0)
	case Char:
		if v.Int > unicode.MaxRune || !unicode.IsPrint(rune(v.Int)) {
			return "#" + strconv.FormatInt(v.Int, 10)
		}
		return quote(string(rune(v.Int)))
	case Enum:
		values := t.Base().Values
		if i, ok := slices.BinarySearchFunc(values, v.Int, func(s *Symbol, n int64) int { return cmp.Compare(s.Value.Int, n) }); ok {
			return values[i].Name
		}
	case Real:
		text := strconv.FormatFloat(v.Real, 'g', -1, 64)
		if !strings.ContainsAny(text, ".eIN") {
			text += ".0"
		}
		return text
	case String:
		return quote(v.Text)
	case Invalid, Integer, Array, Record, Set, File, Pointer, Routine, Variant, Generic, NoValue: // only an integer has a value
	}
	return strconv.FormatInt(v.Int, 10)
}

func quote(text string) string { return "'" + strings.ReplaceAll(text, "'", "''") + "'" }

// String returns the symbol's declaration, as a program would write it.
func (s *Symbol) String() string {
	switch s.Kind {
	case Constant:
		if s.Value == nil {
			return "const " + s.typed(0)
		}
		return "const " + s.typed(0) + " = " + s.Type.Format(*s.Value)
	case TypeName:
		if definition := s.Definition(); definition != s.Name {
			return "type " + s.Name + " = " + definition
		}
		return "type " + s.Name
	case Variable:
		if s.Is(TypedConstant) {
			return "const " + s.typed(0)
		}
		return "var " + s.typed(0)
	case Label, Unit, Unknown:
		return s.Kind.String() + " " + s.Name
	case Parameter, Bound, Result, Field, Procedure, Function:
	}
	return s.declaration(0)
}

// Definition returns the symbol's type as text. For the symbol that gives a
// type its name, that is the type written out.
func (s *Symbol) Definition() string {
	if s.Kind == TypeName && s.Type.Name == s.Name {
		return s.Type.definition(0)
	}
	return s.Type.String()
}

func (s *Symbol) declaration(level int) string {
	switch {
	case level > mostLevels:
		return "..."
	case s.IsRoutine() && s.Type.Kind == Routine:
		return s.Type.heading(s.Role(), s.Name, level)
	case s.Mode != ast.ByValue:
		return s.Mode.String() + " " + s.typed(level)
	}
	return s.typed(level)
}

func (s *Symbol) typed(level int) string { return s.Name + ": " + s.Type.text(level+1) }
