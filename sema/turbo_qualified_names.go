package sema

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// qualifiedName checks "x.name" where x may also be a unit or a type.
func (c *checker) qualifiedName(e *ast.Selector, want context) operand.Info {
	if unit := c.dottedUnit(e); unit != nil {
		return operand.Info{Type: unit.Type, Symbol: unit, Traits: operand.NamesUnit}
	}
	x := c.meaning(e.X, want.whole())
	switch {
	case x.Is(operand.NamesUnit):
		return c.qualified(x.Symbol, e.Field)
	case !x.Is(operand.NamesType):
	case x.Type.Kind == symtab.Enum:
		return c.qualifiedValue(x.Type, e.Field)
	case x.Type.Kind == symtab.Record && want.purpose == measuring, c.isReachedByType(x.Type, e.Field):
		return c.typeMember(e, x.Type)
	case c.hasHelper(x.Type, e.Field):
		return operand.Invalid()
	}
	return c.fieldAccess(e, c.toValue(e.X, x, want.whole()))
}

// qualifiedValue checks "colour.red".
func (c *checker) qualifiedValue(enum *symtab.Type, id *ast.Ident) operand.Info {
	for _, value := range enum.Base().Values {
		if strings.EqualFold(value.Name, c.text(id)) {
			c.bind(id, value)
			return c.namedConstant(value)
		}
	}
	c.report(problem.UnknownEnumValue.At(id, enum))
	return operand.Invalid()
}

// qualified checks "unit.name".
func (c *checker) qualified(unit *symtab.Symbol, id *ast.Ident) operand.Info {
	if unit.Body == nil || id.Name == lexer.NoName {
		return operand.Invalid()
	}
	name := c.names.Text(id.Name)
	used, symbol := c.imports.Qualified(unit.Body, name)
	isOwnName := used == nil
	switch {
	case symbol != nil && symbol.Kind != symtab.Unknown:
		c.bind(id, symbol)
		return c.operandOf(id, symbol)
	case symbol != nil, isOwnName && c.File.Doubts.Names[id.Name], !isOwnName && used.MayDeclare(name):
	default:
		c.report(problem.NotInUnit{Name: id, Unit: unit, Used: used})
	}
	return operand.Invalid()
}

// dottedUnit returns the unit that a selector such as "a.b" names, or nil.
func (c *checker) dottedUnit(e *ast.Selector) *symtab.Symbol {
	const mostDots = 8
	if !c.hasDottedUnits {
		return nil
	}
	words := []string{c.names.Text(e.Field.Name)}
	for x := e.X; len(words) <= mostDots; {
		switch part := x.(type) {
		case *ast.Selector:
			words, x = append(words, c.names.Text(part.Field.Name)), part.X
		case *ast.Ident:
			if first := c.table.Lookup(part.Name); first != nil && first.Kind != symtab.Unit {
				return nil
			}
			words = append(words, c.names.Text(part.Name))
			slices.Reverse(words)
			name := c.names.Lookup(strings.Join(words, "."))
			if own := c.File.Program.Name; name != lexer.NoName && own != nil && name == own.Name {
				return c.ownUnit()
			}
			return c.table.Lookup(name)
		default:
			return nil
		}
	}
	return nil
}

// ownUnit returns what the file's own name stands for before a '.'.
func (c *checker) ownUnit() *symtab.Symbol {
	name := c.File.Program.Name
	return &symtab.Symbol{Name: c.text(name), Decl: name.Span(), Kind: symtab.Unit, Type: symtab.InvalidType, Body: c.Scope}
}

// hasHelper reports whether SysUtils gives a simple type a member of some name,
// as in s.Length. Helpers are beyond scope, so only the name is checked.
func (c *checker) hasHelper(t *symtab.Type, member *ast.Ident) bool {
	if !mayHaveHelper(t) || !c.imports.MayUse(standard.SysUtils) {
		return false
	}
	if c.imports.MayHave(member) {
		return true
	}
	helper, isKnown := helperRecords[t.Kind]
	return isKnown && standard.Helpers.Lookup(helper).Type.Fields.Lookup(c.names.Text(member.Name)) != nil
}

// helperRecords names the record in the unit Helpers that lists the helpers of each kind of type.
var helperRecords = map[symtab.Kind]string{
	symtab.Integer: "forintegers",
	symtab.Real:    "forreals",
	symtab.Boolean: "forbooleans",
	symtab.String:  "forstrings",
	symtab.Char:    "forstrings",
}

func mayHaveHelper(t *symtab.Type) bool {
	if t.Kind == symtab.Pointer {
		return t.Elem == nil || types.IsSimple(t.Elem)
	}
	return types.IsSimple(t)
}
