package library

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Imports is what one file sees of units.
type Imports struct {
	// Used are in order of use, so the last that has a name wins it.
	Used []Used
	// Scopes are those of the known units, the nearest first.
	Scopes []*symtab.Scope

	file     *ast.File
	rules    *language.Rules
	standard *Standard
	prelude  *Unit                             // or nil
	copies   map[*symtab.Symbol]*symtab.Symbol // the file's own, by original
}

// Used is a unit that a file uses, or that its language gives it.
type Used struct {
	*Unit            // nil if it is unknown
	ID    *ast.Ident // in 'uses'; nil if the language gives it
}

// NewImports returns the imports of a file that uses nothing yet. The prelude may be nil.
func NewImports(file *ast.File, rules *language.Rules, standard *Standard, prelude *Unit) *Imports {
	return &Imports{file: file, rules: rules, standard: standard, prelude: prelude, copies: map[*symtab.Symbol]*symtab.Symbol{}}
}

// Standard returns the units that come with pascalc.
func (i *Imports) Standard() *Standard { return i.standard }

// Use adds a unit, whose names hide those of the earlier ones.
func (i *Imports) Use(used Used) {
	i.Used = append(i.Used, used)
	if used.Unit != nil {
		i.Scopes = slices.Insert(i.Scopes, 0, used.Exports())
	}
}

// Suppose adds a unit that the file should have used, behind all others.
func (i *Imports) Suppose(unit *Unit) { i.Used = slices.Insert(i.Used, 0, Used{Unit: unit}) }

// UseLanguageUnits makes visible the names that need no 'uses'.
func (i *Imports) UseLanguageUnits() {
	course := i.rules.Course()
	if course == nil || course.Predeclared == nil {
		i.useDialectUnits()
	}
	if course != nil {
		i.Use(Used{Unit: i.courseUnit()})
	}
	if i.prelude != nil {
		i.Use(Used{Unit: i.prelude})
	}
}

func (i *Imports) useDialectUnits() {
	program, hasSystem := i.file.Program, i.rules.Has(feature.SystemUnit)
	switch {
	case hasSystem && i.rules.Has(feature.TurboNames):
		i.Use(Used{Unit: i.standard.TurboSystem})
	case hasSystem || program.Uses != nil || program.Interface != nil: // the parser has refused these
		i.Use(Used{Unit: i.standard.System})
	default:
		i.Use(Used{Unit: i.standard.Required})
	}
	if hasSystem {
		i.Scopes = append(i.Scopes, i.standard.Required.Exports())
	}
	if i.rules.Has(feature.ShortIntegers) {
		i.Use(Used{Unit: i.standard.Short})
	}
}

// Lookup returns what a name means outside the file, or nil.
func (i *Imports) Lookup(name string) *symtab.Symbol {
	if system := i.standard.System; name == system.name && i.rules.Has(feature.SystemUnit) && i.rules.Has(feature.Units) {
		return i.Own(system.Exports().Owner)
	}
	return i.imported(name, len(i.Used))
}

// Qualified returns what "unit.name" means, given the unit's scope. The unit is nil if that is of none that the file uses.
func (i *Imports) Qualified(scope *symtab.Scope, name string) (unit *Unit, symbol *symtab.Symbol) {
	for k, used := range i.Used {
		if used.Unit == nil || used.Exports() != scope {
			continue
		}
		if used.Lookup(name) == nil {
			return used.Unit, nil
		}
		return used.Unit, i.imported(name, k+1)
	}
	return nil, scope.Lookup(name)
}

// imported returns what a name means in the first count units, or nil. The
// last unit that has the name wins it. If that is a routine marked 'overload',
// the routines of earlier units stay available behind it.
func (i *Imports) imported(name string, count int) *symtab.Symbol {
	var found overloadChain
	isBehindUnknown := false
	for _, unit := range slices.Backward(i.Used[:count]) {
		if unit.Unit == nil {
			isBehindUnknown = true
			continue
		}
		symbol := unit.Lookup(name)
		if symbol == nil || i.Withholds(name, symbol) {
			continue
		}
		if found.first != nil && !CanBeOverloaded(symbol) {
			break
		}
		staysOpen := i.addOverloads(&found, symbol)
		if isBehindUnknown {
			found.markMayBeHidden()
		}
		if !staysOpen {
			break
		}
	}
	return found.first
}

// overloadChain is the file's own copies of the symbols that some units have of one name.
type overloadChain struct{ first, last *symtab.Symbol }

// addOverloads adds a unit's symbol to a chain, with its overloads. It reports whether any is marked 'overload'.
func (i *Imports) addOverloads(chain *overloadChain, symbol *symtab.Symbol) (isMarked bool) {
	for ; symbol != nil; symbol = symbol.Overload {
		own := i.Own(symbol)
		own.Overload = nil
		if chain.first == nil {
			chain.first = own
		} else if own != chain.first && own != chain.last {
			chain.last.Overload = own
		}
		chain.last = own
		isMarked = isMarked || own.Is(symtab.Overloaded)
	}
	return isMarked
}

func (chain overloadChain) markMayBeHidden() {
	for symbol := chain.first; symbol != nil && symbol.IsRoutine(); symbol = symbol.Overload {
		symbol.Traits |= symtab.MayBeHidden
	}
}

// Own returns the file's own copy of another unit's symbol. The checker marks
// the symbols that it meets, and other files must not see those marks.
func (i *Imports) Own(symbol *symtab.Symbol) *symtab.Symbol {
	own := i.copies[symbol]
	if own == nil {
		own = new(*symbol)
		own.Uses, own.Flags = 0, own.Flags&^symtab.Exported|symtab.Imported
		i.copies[symbol] = own
	}
	return own
}

// MayUse reports whether the file uses a unit, or may do so unseen.
func (i *Imports) MayUse(unit *Unit) bool {
	return i.file.Doubts.AnyName || slices.ContainsFunc(i.Used, func(u Used) bool { return u.Unit == unit || u.Unit == nil })
}

// MayHave reports whether an undeclared name may be declared in text that could
// not be read: an unknown or broken unit, or a missing include file.
func (i *Imports) MayHave(id *ast.Ident) bool {
	name := i.file.Tables.Names.Text(id.Name)
	return i.file.Doubts.AnyName || slices.ContainsFunc(i.Used, func(u Used) bool { return u.Unit == nil || u.MayDeclare(name) })
}

// HomeOf returns the used unit that declares a named type, or nil.
func (i *Imports) HomeOf(t *symtab.Type) *Unit {
	for _, used := range i.Used {
		if used.Unit == nil {
			continue
		}
		if symbol := used.Lookup(strings.ToLower(t.Name)); symbol != nil && symbol.Type == t {
			return used.Unit
		}
	}
	return nil
}

// Names returns every name that the used units give the file.
func (i *Imports) Names() (names []string) {
	for _, used := range i.Used {
		for _, unit := range append([]*Unit{used.Unit}, used.more...) {
			for _, symbol := range unit.Exports().Symbols {
				if !i.Withholds(symbol.Name, symbol) {
					names = append(names, symbol.Name)
				}
			}
		}
	}
	return names
}

// CanBeOverloaded reports whether a symbol is a routine that others of its name may stand beside.
func CanBeOverloaded(symbol *symtab.Symbol) bool {
	return symbol.IsRoutine() && !types.HasOwnRules(symbol)
}
