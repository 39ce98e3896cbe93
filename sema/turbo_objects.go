package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/problem"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// An object is a record that may have methods and a parent. This file checks its
// type, turbo_methods.go the bodies of its methods, and turbo_members.go the uses of both.

// mostAncestors bounds the search for a member.
const mostAncestors = 1000

// objectDecl checks "name = object ... end". The name is declared first, since the
// headings of the methods may use it.
func (c *checker) objectDecl(name *ast.Ident, t *ast.ObjectType) *symtab.Symbol {
	object := &symtab.Type{
		Kind: symtab.Record, Form: symtab.Object, Name: c.text(name),
		Fields: &symtab.Scope{}, Packed: t.Packed, Sealed: t.Sealed,
	}
	object.Parent = c.parentOf(t)
	object.HasFile = object.Parent != nil && object.Parent.HasFile
	symbol := c.declare(name, symtab.TypeName, object)
	object.Fields.Owner = symbol
	if c.block.Scope != c.Scope {
		c.report(problem.LocalObject.At(name))
		symbol.Type = symtab.InvalidType
		return symbol
	}
	defer func(outer *symtab.Type) { c.object = outer }(c.object)
	c.object = object
	for _, part := range t.Parts {
		for _, decl := range part.Decls {
			c.memberDecl(decl, symtab.Member{Object: object, Visibility: part.Visibility})
		}
	}
	if c.inDoubt(t) { // it may have been meant to have more members
		object.Parent = cmp.Or(object.Parent, symtab.InvalidType)
	}
	return symbol
}

// parentOf returns the type in the parentheses after 'object', or nil if there are none.
func (c *checker) parentOf(t *ast.ObjectType) *symtab.Type {
	if t.Parent == nil {
		return nil
	}
	parent, ancestors := c.typeOf(t.Parent), 0
	for range parent.Lineage() {
		ancestors++
	}
	switch {
	case parent.Kind == symtab.Invalid:
	case parent.Form != symtab.Object:
		c.report(problem.ParentNotObject.At(t.Parent))
	case parent.Sealed:
		c.report(problem.SealedParent.At(t.Parent))
		return parent
	case ancestors > mostAncestors:
		c.report(problem.TooManyAncestors{At: t.Parent, Most: mostAncestors})
	default:
		return parent
	}
	return symtab.InvalidType
}

// unnamedObject reports an object type that is not the whole of a type definition.
func (c *checker) unnamedObject(t *ast.ObjectType) *symtab.Type {
	c.report(problem.UnnamedObject.At(ast.Extent{Start: t.Start, End: min(t.End, t.Start+diag.Pos(len("object")))}))
	return symtab.InvalidType
}

// memberDecl adds the names of one declaration to an object.
func (c *checker) memberDecl(decl ast.Decl, member symtab.Member) {
	switch decl := decl.(type) {
	case *ast.VarDecl:
		t := c.typeOf(decl.Type)
		if t == member.Object {
			c.report(problem.ObjectHoldsItself.At(decl.Type, t.Fields.Owner))
			t = symtab.InvalidType
		}
		member.Static = decl.Static
		for _, id := range decl.Names {
			if inherited, _ := c.memberOf(member.Object.Parent, id); inherited != nil {
				c.report(problem.Duplicate{Name: id, First: inherited})
			}
			field := c.addField(member.Object, id, t)
			field.Member, field.Hint = &member, c.hintOf(decl.Hint)
		}
	case *ast.Routine:
		c.methodHeading(decl, member)
	case *ast.Section:
		c.nestedSection(decl, member)
	default:
		panic(unexpected(decl))
	}
}

// nestedSection checks the constants or types that an object declares. They are
// checked in a scope of their own, and then become members.
func (c *checker) nestedSection(section *ast.Section, member symtab.Member) {
	waiting, scope := c.declaring.pointers, c.newScope(nil)
	c.enter(scope, lexer.NoName)
	c.section(section)
	c.leave()
	c.declaring.pointers, member.Static = waiting, true
	for _, symbol := range scope.Symbols {
		symbol.Member = &member
		member.Object.Fields.Insert(symbol)
	}
}

// methodHeading declares a method, whose body is to come later in the file.
func (c *checker) methodHeading(decl *ast.Routine, member symtab.Member) {
	heading, object := decl.Heading, member.Object
	member.Role = heading.Role
	member.Virtual = decl.Virtual != nil
	member.Abstract = decl.Abstract != nil
	member.Static = decl.Static != nil
	method := c.newSymbol(heading.Name, routineKind(heading), symtab.InvalidType)
	method.Member, method.Hint = &member, c.hintOf(decl.Hint)
	method.Flags |= symtab.MayNotReturn // there is no telling which body a call runs
	c.enterRoutine(heading, method)
	c.leave()
	if method.Type.Kind == symtab.Routine && !member.Static {
		method.Type.Form = symtab.Method
	}
	c.checkMethodDirectives(decl)
	c.checkParameterNames(heading, object)

	inherited, _ := c.memberOf(object.Parent, heading.Name)
	c.checkOverride(decl, method, inherited)
	if decl.Overload && inherited != nil && inherited.IsRoutine() {
		method.Overload = inherited
	}
	if old := object.Fields.Lookup(method.Name); old != nil {
		if !old.IsRoutine() || overload.Twin(&c.compat, method, old, object.Fields) != nil {
			c.report(problem.Duplicate{Name: heading.Name, First: old})
			return
		}
		c.checkOverloadMark(decl, old)
		method.Overload = old
	}
	if decl.Overload {
		method.Flags |= symtab.Overloaded
	}
	object.Fields.Insert(method)
	if !member.Abstract && !decl.External {
		c.methods = append(c.methods, method)
	}
}

func (c *checker) checkMethodDirectives(decl *ast.Routine) {
	switch {
	case decl.Abstract != nil && decl.Virtual == nil:
		c.report(problem.AbstractNotVirtual{Name: decl.Abstract})
	case decl.Virtual != nil && decl.Heading.Role == ast.Constructor:
		c.report(problem.VirtualConstructor.At(decl.Virtual))
	case decl.Heading.Role == ast.Destructor && decl.Heading.Params != nil && !c.has(feature.DestructorParameters):
		c.require(feature.DestructorParameters, decl.Heading.Params[0])
	}
}

// checkParameterNames reports a parameter that is named as a member of its object.
func (c *checker) checkParameterNames(heading *ast.Heading, object *symtab.Type) {
	for _, group := range heading.Params {
		for _, id := range group.Names {
			switch member, _ := c.memberOf(object, id); {
			case member == nil:
			case c.has(feature.MemberNameReuse):
				c.report(problem.MemberNameReused.At(id, member))
			default:
				c.report(problem.Duplicate{Name: id, First: member})
			}
		}
	}
}

// checkOverride checks a virtual method against the one that it replaces. A call
// through the ancestor may run either, so their headings must agree.
func (c *checker) checkOverride(decl *ast.Routine, method, inherited *symtab.Symbol) {
	if !overrides(decl, inherited) || types.EitherIsInvalid(method.Type, inherited.Type) {
		return
	}
	if !c.compat.Congruent(method.Type, inherited.Type) || method.Role() != inherited.Role() {
		c.report(problem.OverrideMismatch.At(decl.Heading, inherited))
	}
}

// overrides reports whether a method replaces a member of its name, which may be nil.
// Among overloads there is no telling which one it would replace.
func overrides(decl *ast.Routine, inherited *symtab.Symbol) bool {
	if inherited == nil || !inherited.IsRoutine() {
		return false
	}
	hasOverloads := decl.Overload || inherited.Overload != nil || inherited.Is(symtab.Overloaded)
	return decl.Virtual != nil && inherited.Member.Virtual && !hasOverloads
}
