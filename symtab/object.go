package symtab

import (
	"iter"

	"pascalc/ast"
)

// Member is what a field or method of an object has beyond other symbols.
type Member struct {
	Object     *Type // that declares it
	Visibility ast.Visibility
	Role       ast.Role

	Virtual, Abstract bool
	Static            bool // it needs no object
}

// Lineage yields a record or object, and then each of its known ancestors.
func (t *Type) Lineage() iter.Seq[*Type] {
	return func(yield func(*Type) bool) {
		for each := t; each != nil && each.Kind == Record && yield(each); each = each.Parent {
		}
	}
}

// Member returns the field or method of a name, which may be inherited, or nil.
func (t *Type) Member(name string) *Symbol {
	for ; t != nil && t.Kind == Record; t = t.Parent {
		if member := t.Fields.Lookup(name); member != nil {
			return member
		}
	}
	return nil
}

// Members returns the fields and methods of a record or object, its own first.
func (t *Type) Members() (members []*Symbol) {
	for each := range t.Lineage() {
		members = append(members, each.Fields.Symbols...)
	}
	return members
}

// DescendsFrom reports whether an object is another or one of its descendants.
func (t *Type) DescendsFrom(ancestor *Type) bool {
	for each := range t.Lineage() {
		if each.Fields == ancestor.Fields {
			return true
		}
	}
	return false
}

// HasUnknownAncestor reports whether an object may have members that cannot be seen.
func (t *Type) HasUnknownAncestor() bool {
	for t != nil && t.Kind == Record {
		t = t.Parent
	}
	return t != nil
}
