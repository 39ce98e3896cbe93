package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/lexer"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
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
	ancestor, seen := c.ancestors[key]
	if !seen {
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
	case outer == nil && c.imports.MayHave(id):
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
func (c *checker) memberOperand(whole operand.Info, id *ast.Ident, member *symtab.Symbol) operand.Info {
	if member.Kind != symtab.Field {
		return c.operandOf(id, c.SymbolOf(id))
	}
	x := operand.Component(whole, member.Type)
	if member.Is(symtab.Tag) {
		x.Traits |= operand.TagField
	}
	return x
}

// typeMember checks "type.name". Inside a method that calls an ancestor's method.
// Elsewhere, only the member's address or size can be asked for.
func (c *checker) typeMember(e *ast.Selector, t *symtab.Type) operand.Info {
	member := c.field(operand.OfType(t), e.Field)
	if member == nil {
		return operand.Invalid()
	}
	x := c.memberOperand(operand.Elsewhere(t), e.Field, member)
	if member.IsRoutine() && !member.Member.Static && !c.hasSelf(t) {
		x.Traits |= operand.LacksObject
	} else if member.IsRoutine() {
		x.Traits |= operand.Direct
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
func (c *checker) checkMethodCall(k operand.Call) {
	switch method := k.Routine.Symbol; {
	case k.Routine.Is(operand.LacksObject):
		c.report(problem.NoObject.At(k.Name, method.Member.Object))
	case k.Routine.Is(operand.Direct) && method.Member.Abstract && method.Overload == nil:
		c.report(problem.AbstractCall.At(k.Name, method))
	}
}

// inherited checks "inherited name", which is the parent's method of that name.
func (c *checker) inherited(e *ast.Inherited) operand.Info {
	switch {
	case c.object == nil:
		c.report(problem.InheritedOutsideMethod.At(e))
	case e.Name == nil || c.object.Kind == symtab.Invalid: // alone, it passes on the parameters if there is a method to take them
	case c.object.Parent == nil:
		c.report(problem.NoParent.At(e, c.object))
	case c.object.Parent.Kind == symtab.Record:
		if member := c.field(operand.OfType(c.object.Parent), e.Name); member != nil && member.IsRoutine() {
			x := c.operandOf(e.Name, c.SymbolOf(e.Name))
			x.Traits |= operand.Direct
			return x
		} else if member != nil {
			c.report(problem.WrongKind{At: e.Name, Symbol: member, Wanted: problem.AMethod})
		}
	}
	return operand.Invalid()
}

// fail checks the statement by which a constructor gives up.
func (c *checker) fail(k operand.Call) {
	method := c.block.Method()
	inConstructor := method != nil && method.Role() == ast.Constructor
	if c.checkCount(k, 0, 0) && !inConstructor {
		c.report(problem.FailOutsideConstructor.At(k.Name))
	}
}

// typeOfObject checks "typeof(x)", the address of the table of an object's virtual methods.
func (c *checker) typeOfObject(k operand.Call) operand.Info {
	if !c.checkCount(k, 1, 1) {
		return operand.Invalid()
	}
	x := c.meaning(k.Args[0], anyValue)
	if !x.IsInvalid() && !mayHaveMethodTable(x.Type) {
		c.report(problem.NoMethodTable.At(k.Args[0], k.Name))
	}
	c.alias(x)
	return operand.ConstantIf(types.Pointer, operand.Constant)
}

func mayHaveMethodTable(t *symtab.Type) bool {
	needsTable := func(member *symtab.Symbol) bool { return member.Member.Virtual || member.Role() != ast.Ordinary }
	if t.Form != symtab.Object {
		return false
	}
	return t.HasUnknownAncestor() || slices.ContainsFunc(t.Members(), needsTable)
}

// lifeCall checks the second argument of "new(p, init(...))" or "dispose(p, done)".
// It calls a constructor or destructor of what the pointer points to.
func (c *checker) lifeCall(k operand.Call, object *symtab.Type) {
	role := ast.Destructor
	if k.IsOf(symtab.New) {
		role = ast.Constructor
	}
	inner := operand.Call{Whole: k.Args[1], Name: k.Args[1]}
	if e, ok := k.Args[1].(*ast.Call); ok {
		inner.Name, inner.Args = e.Fun, e.Args
	}
	isKnown := object.Kind == symtab.Record
	var method *ast.Ident
	if isKnown {
		method = c.lifeMethod(k, inner.Name, object, role)
	}
	c.unchecked(k.Args[2:])
	switch {
	case isKnown && len(k.Args) > 2:
		c.report(problem.SpareLifeArguments{Call: k, Role: role})
	case method == nil:
		c.unchecked(inner.Args)
	default:
		inner.Routine = c.operandOf(method, c.SymbolOf(method))
		c.procedureCall(inner)
	}
}

// lifeMethod binds the name of an object's constructor or destructor. It returns nil if the name is not that.
func (c *checker) lifeMethod(k operand.Call, name ast.Expr, object *symtab.Type, role ast.Role) *ast.Ident {
	id, isName := name.(*ast.Ident)
	if qualified, ok := name.(*ast.Selector); ok {
		id, isName = qualified.Field, true
	}
	if isName {
		switch method := c.field(operand.OfType(object), id); {
		case method == nil:
			return nil
		case method.Role() == role:
			return id
		}
	}
	c.report(problem.NoLifeMethod{At: name, Call: k, Role: role})
	return nil
}
