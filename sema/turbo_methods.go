package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/sema/internal/overload"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// methodBody checks "procedure object.name". Inside it, 'Self' is the object, and
// the object's members hide the global names.
func (c *checker) methodBody(decl *ast.Routine) {
	heading := decl.Heading
	object := c.ownerOf(heading)
	defer func(outer *symtab.Type) { c.object = outer }(c.object)
	c.object = object
	method := c.declaredMethod(decl, object)
	c.block.Parent.Children = append(c.block.Parent.Children, method.Body)
	if !method.Member.Static {
		// It belongs to no scope, so that a local of that name may hide it.
		c.showUnlessTaken(c.names.Lookup("self"), &symtab.Symbol{
			Name: "Self", Decl: heading.Name.Span(), Kind: symtab.Parameter, Mode: ast.ByVar,
			Type: object, Scope: &symtab.Scope{}, Index: -1,
		})
	}
	c.checkNoMethodDirective(decl)
	if decl.Block != nil {
		c.routineBody(decl, method)
	}
	c.leave()
}

// ownerOf returns the object whose method a heading begins, or the invalid type.
func (c *checker) ownerOf(heading *ast.Heading) *symtab.Type {
	if heading.Owner == nil {
		c.report(problem.MissingOwner{Heading: heading, Method: c.excuseMethods(heading.Name)})
		return symtab.InvalidType
	}
	switch object := c.typeOf(heading.Owner); {
	case object.Kind == symtab.Invalid:
	case object.Form != symtab.Object:
		c.report(problem.OwnerNotObject.At(heading.Owner))
	case !c.isOwn(object.Fields.Owner):
		c.report(problem.OwnerInOtherUnit.At(heading.Owner))
	case c.block.Scope != c.Scope || c.declaring.inInterface:
		c.report(problem.MisplacedBody.At(heading.Owner))
		c.excuseMethods(heading.Name)
	default:
		return object
	}
	return symtab.InvalidType
}

// excuseMethods stops waiting for the bodies of the methods of a name, since a
// mistake has been reported that explains their absence. It returns one of them.
func (c *checker) excuseMethods(name *ast.Ident) (found *symtab.Symbol) {
	for _, method := range c.methods[:min(len(c.methods), mostAncestors)] {
		if method.Body.Routine == nil && c.names.Lookup(method.Name) == name.Name {
			c.excused[method], found = true, method
		}
	}
	return found
}

// declaredMethod finds the method that a body belongs to, and enters its scope. If
// there is none, the body gets a symbol of its own so that it can still be checked.
func (c *checker) declaredMethod(decl *ast.Routine, object *symtab.Type) *symtab.Symbol {
	heading := decl.Heading
	var declared *symtab.Symbol
	if object.Kind == symtab.Record {
		if member := object.Fields.Lookup(c.text(heading.Name)); member != nil && member.IsRoutine() {
			declared = member
		}
	}
	isAlone := declared != nil && !sharesItsName(declared)
	if isAlone && isBare(heading) && c.awaitsBody(decl, declared) {
		c.checkShortenedHeading(heading, declared)
		return c.resume(heading, declared)
	}
	own := c.newSymbol(heading.Name, routineKind(heading), symtab.InvalidType)
	own.Member, own.Scope = &symtab.Member{Object: object, Role: heading.Role}, c.Scope
	c.enterRoutine(heading, own)
	c.leave()
	if declared != nil {
		declared = cmp.Or(overload.Twin(&c.compat, own, declared, declared.Scope), declared)
		if c.awaitsBody(decl, declared) && c.compat.SameHeading(own.Type, declared.Type) {
			c.rebind(heading, declared)
			return c.resume(heading, declared)
		}
	}
	c.report(problem.StrayBody{Routine: decl, Body: own, Method: declared})
	c.reenter(heading, own)
	if declared == nil {
		c.showUnlessTaken(heading.Name.Name, own)
	} else {
		c.excused[declared] = true
	}
	return own
}

// awaitsBody reports whether a body is of the kind that a method still needs.
func (c *checker) awaitsBody(decl *ast.Routine, method *symtab.Symbol) bool {
	needsBody := method.Body.Routine == nil && !method.Member.Abstract
	return needsBody && method.Role() == decl.Heading.Role && method.Kind == routineKind(decl.Heading)
}

// sharesItsName reports whether a method's own object has an earlier one of its name.
func sharesItsName(method *symtab.Symbol) bool {
	return method.Overload != nil && method.Overload.Scope == method.Scope
}

// checkNoMethodDirective reports a directive that has a place only inside an object type.
func (c *checker) checkNoMethodDirective(decl *ast.Routine) {
	if word := cmp.Or(decl.Virtual, decl.Abstract); word != nil {
		c.report(problem.StrayMethodDirective.At(word))
	}
}

// checkMethodBodies reports the methods that never got their bodies.
func (c *checker) checkMethodBodies() {
	for _, method := range c.methods {
		if method.Body.Routine == nil && !c.excused[method] && !c.mayHaveUnseenBody(method) {
			c.report(problem.MethodWithoutBody{Method: method})
		}
	}
}

// checkLocalName reports a name that a method declares, and its object has too.
func (c *checker) checkLocalName(id *ast.Ident) {
	if member, _ := c.memberOf(c.object, id); member != nil {
		c.report(problem.Duplicate{Name: id, First: member})
	}
}
