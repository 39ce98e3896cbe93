package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// unknownMember is what a name means where an ancestor that cannot be seen may declare it.
var unknownMember = &symtab.Symbol{Type: symtab.InvalidType, Flags: symtab.Predeclared}

// isOwn reports whether this file declares a symbol.
func (c *checker) isOwn(symbol *symtab.Symbol) bool {
	return !symbol.Is(symtab.Predeclared) && c.source.Span().Contains(symbol.Decl.Start)
}

// memberOf returns the field or method of a name that may be used here. If there
// is none, it returns one that may not, or nil. The type may be nil.
func (c *checker) memberOf(t *symtab.Type, id *ast.Ident) (member, hidden *symtab.Symbol) {
	name := c.names.Text(id.Name)
	for each := t; each != nil && each.Kind == symtab.Record; each = c.ancestorWith(each, id.Name) {
		member = each.Fields.Lookup(name)
		if member != nil && c.isVisible(member, t) {
			return member, nil
		}
		hidden = cmp.Or(hidden, member)
	}
	return nil, hidden
}

// inheritedName is a name that has been sought among the ancestors of an object.
type inheritedName struct {
	parent *symtab.Type
	name   lexer.Name
}

// ancestorWith returns the nearest ancestor that declares a name, or nil. A line of
// descent may be long, so the answer is kept.
func (c *checker) ancestorWith(t *symtab.Type, name lexer.Name) *symtab.Type {
	if t.Parent == nil {
		return nil
	}
	key := inheritedName{t.Parent, name}
	ancestor, known := c.ancestors[key]
	if !known {
		for each := range t.Parent.Lineage() {
			if each.Fields.Lookup(c.names.Text(name)) != nil {
				ancestor = each
				break
			}
		}
		c.ancestors[key] = ancestor
	}
	return ancestor
}

// isVisible reports whether a member may be used here, through an object of type t.
func (c *checker) isVisible(member *symtab.Symbol, t *symtab.Type) bool {
	if member.Member == nil { // it is a record's field
		return true
	}
	owner := member.Member.Object
	inDescendant := func() bool { return c.object != nil && c.object.DescendsFrom(owner) }
	switch member.Member.Visibility {
	case ast.Protected:
		return c.isOwn(member) || c.isOwn(t.Fields.Owner) || inDescendant()
	case ast.Private:
		return c.isOwn(member)
	case ast.StrictProtected:
		return inDescendant()
	case ast.StrictPrivate:
		return c.object == owner
	}
	return true
}

// reportHidden reports the use of a member that is not visible here.
func (c *checker) reportHidden(id *ast.Ident, member *symtab.Symbol) {
	c.errorf(diag.HiddenMember, id, "%s is %s in %s, so it cannot be used here", c.quote(id), member.Member.Visibility, diag.Quote(member.Member.Object.Name)).
		WithRelated(member.Decl, "declared here").WithHelp("declare it after 'public', or use it through a public method")
}

// inObject returns what a name means inside a method or an object type, given what
// it means outside. A local name hides a member, and a member hides a global name.
func (c *checker) inObject(id *ast.Ident, outer *symtab.Symbol) *symtab.Symbol {
	if outer != nil && outer.Scope != c.Scope && !outer.Is(symtab.Imported) {
		return outer
	}
	member, _ := c.memberOf(c.object, id)
	switch inBody := c.block.Block != nil && c.block.Scope != c.Scope; {
	case member != nil && inBody:
		return member
	case member != nil && isTypeOrConstant(member): // these are all that an object's own type can use
		return member
	case inBody && c.object.HasUnknownAncestor():
		return c.maybeMember(id, outer)
	}
	return outer
}

// maybeMember returns what to take a name for if an unknown record may have it too.
func (c *checker) maybeMember(id *ast.Ident, outer *symtab.Symbol) *symtab.Symbol {
	switch {
	case outer == nil && c.mayComeFromElsewhere(id):
		return nil // so that it is listed as taken on trust
	case outer == nil:
	case outer.Kind == symtab.TypeName, outer.Kind == symtab.Unit, outer.Kind == symtab.Constant, outer.Kind == symtab.Label,
		outer.Builtin == symtab.Exit, outer.Builtin == symtab.New, outer.Builtin == symtab.Dispose:
		return outer
	case c.isOwn(outer):
		outer.Flags |= symtab.UsedOutside | symtab.Aliased
	}
	return unknownMember
}

// memberOperand returns a field or method, which an identifier is bound to, of a whole.
func (c *checker) memberOperand(whole operand, id *ast.Ident, member *symtab.Symbol) operand {
	if member.Kind != symtab.Field {
		return c.operandOf(id, c.SymbolOf(id))
	}
	x := component(whole, member.Type)
	if member.Is(symtab.Tag) {
		x.traits |= tagField
	}
	return x
}

// typeMember checks "type.name". Inside a method that calls an ancestor's method.
// Elsewhere, only the member's address or size can be asked for.
func (c *checker) typeMember(e *ast.Selector, t *symtab.Type) operand {
	member := c.field(t, e.Field)
	if member == nil {
		return invalid()
	}
	x := c.memberOperand(elsewhere(t), e.Field, member)
	if member.IsRoutine() && !member.Member.Static && !c.hasSelf(t) {
		x.traits |= lacksObject
	} else if member.IsRoutine() {
		x.traits |= direct
	}
	return x
}

// isReachedByType reports whether "type.name" can have a meaning: the name is not
// a field that only a variable would have.
func (c *checker) isReachedByType(t *symtab.Type, id *ast.Ident) bool {
	if t.Form != symtab.Object {
		return false
	}
	member := t.Member(c.names.Text(id.Name))
	needsVariable := member != nil && member.Kind == symtab.Field && !member.Member.Static
	return !needsVariable || c.hasSelf(t)
}

func isTypeOrConstant(symbol *symtab.Symbol) bool {
	return symbol.Kind == symtab.TypeName || symbol.Kind == symtab.Constant
}

// hasSelf reports whether the method being checked belongs to an object or a descendant of it.
func (c *checker) hasSelf(object *symtab.Type) bool {
	if c.object == nil {
		return false
	}
	return c.object.DescendsFrom(object) || c.object.HasUnknownAncestor()
}

// checkMethodCall checks that a method which is called has an object and a body.
func (c *checker) checkMethodCall(k call) {
	switch method := k.routine.symbol; {
	case k.routine.is(lacksObject):
		c.errorf(diag.BadMethod, k.name, "%s needs an object to work on", c.quote(k.name)).
			WithHelp("declare a variable of type %s, and call the method of that", diag.Quote(method.Member.Object.Name))
	case k.routine.is(direct) && method.Member.Abstract && method.Overload == nil:
		c.errorf(diag.BadMethod, k.name, "%s is abstract, so it has no body to call", diag.Quote(method.FullName())).
			WithRelated(method.Decl, "declared here").WithHelp("remove this call")
	}
}

// inherited checks "inherited name", which is the parent's method of that name.
func (c *checker) inherited(e *ast.Inherited) operand {
	switch {
	case c.object == nil:
		c.errorf(diag.BadMethod, e, "'inherited' can be used only inside a method")
	case e.Name == nil || c.object.Kind == symtab.Invalid: // alone, it passes on the parameters if there is a method to take them
	case c.object.Parent == nil:
		c.errorf(diag.BadMethod, e, "%s has no parent, so it inherits nothing", diag.Quote(c.object.Name)).
			WithHelp("remove this call, or name a parent: object(...)")
	case c.object.Parent.Kind == symtab.Record:
		if member := c.field(c.object.Parent, e.Name); member != nil && member.IsRoutine() {
			x := c.operandOf(e.Name, c.SymbolOf(e.Name))
			x.traits |= direct
			return x
		} else if member != nil {
			c.wrongKind(e.Name, member, "a method").WithHelp("remove 'inherited'; an inherited field is used by its name alone")
		}
	}
	return invalid()
}

// fail checks the statement by which a constructor gives up.
func (c *checker) fail(k call) {
	method := c.method()
	inConstructor := method != nil && method.Role() == ast.Constructor
	if c.checkCount(k, 0, 0) && !inConstructor {
		c.errorf(diag.BadMethod, k.name, "%s can be used only inside a constructor", c.quote(k.name)).WithHelp("'exit' leaves any routine")
	}
}

// typeOfObject checks "typeof(x)", the address of the table of an object's virtual methods.
func (c *checker) typeOfObject(k call) operand {
	if !c.checkCount(k, 1, 1) {
		return invalid()
	}
	x := c.meaning(k.args[0], anyValue)
	if !x.isInvalid() && !mayHaveMethodTable(x.typ) {
		c.errorf(diag.ArgumentMismatch, k.args[0], "%s needs an object that has a constructor or a virtual method", c.quote(k.name))
	}
	c.alias(x)
	return constantIf(pointerType, constant)
}

func mayHaveMethodTable(t *symtab.Type) bool {
	needsTable := func(member *symtab.Symbol) bool { return member.Member.Virtual || member.Role() != ast.Ordinary }
	if t.Form != symtab.Object {
		return false
	}
	return t.HasUnknownAncestor() || slices.ContainsFunc(t.Members(), needsTable)
}
