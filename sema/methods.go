package sema

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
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
		c.missingOwner(heading)
		return symtab.InvalidType
	}
	switch object := c.typeOf(heading.Owner); {
	case object.Kind == symtab.Invalid:
	case object.Form != symtab.Object:
		c.errorf(diag.BadMethod, heading.Owner, "%s is not an object type, so it has no methods", c.quote(heading.Owner))
	case !c.isOwn(object.Fields.Owner):
		c.errorf(diag.BadMethod, heading.Owner, "%s belongs to another unit, so its methods must have their bodies there", c.quote(heading.Owner))
	case c.block.Scope != c.Scope || c.declaring.inInterface:
		c.errorf(diag.BadMethod, heading.Owner, "the body of a method cannot stand inside a routine or an interface")
		c.excuseMethods(heading.Name)
	default:
		return object
	}
	return symtab.InvalidType
}

// missingOwner reports a constructor or destructor that does not name its object.
func (c *checker) missingOwner(heading *ast.Heading) {
	d := c.errorf(diag.BadMethod, heading.Name, "a %s must belong to an object", heading.Keyword()).
		WithHelp("write the name of the object type and a '.' before %s", c.quote(heading.Name))
	if method := c.excuseMethods(heading.Name); method != nil {
		d.WithHelp("write %s", diag.Quote(method.FullName())).WithSuggestion(diag.Insert(heading.Name.Start, method.Member.Object.Name+"."))
	}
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
		declared = cmp.Or(c.twin(own, declared, declared.Scope), declared)
		if c.awaitsBody(decl, declared) && c.sameHeading(own.Type, declared.Type) {
			c.rebind(heading, declared)
			return c.resume(heading, declared)
		}
	}
	c.reportStrayBody(decl, own, declared)
	c.reenter(heading, own)
	if declared == nil {
		c.showUnlessTaken(heading.Name.Name, own)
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

// reportStrayBody says why a body is not that of a method, which may be nil.
func (c *checker) reportStrayBody(decl *ast.Routine, body, method *symtab.Symbol) {
	heading, name, object := decl.Heading, decl.Heading.Name, body.Member.Object
	if method != nil {
		c.excused[method] = true
	}
	switch {
	case object.Kind == symtab.Invalid || c.inDoubt(heading) || c.File.Doubts.Names[name.Name]:
	case method == nil:
		d := c.errorf(diag.BadMethod, name, "the object %s has no heading for the method %s", c.quote(heading.Owner), c.quote(name)).
			WithRelated(object.Fields.Owner.Decl, "declared here").WithHelp("add the heading to the object type")
		c.strays = append(c.strays, strayBody{body, d})
	case method.Type.Kind == symtab.Invalid:
	case method.Member.Abstract:
		c.errorf(diag.BadMethod, name, "%s is abstract, so it cannot have a body", diag.Quote(method.FullName())).
			WithRelated(method.Decl, "declared here").WithHelp("remove 'abstract;', or remove this body")
	case method.Body.Routine != nil:
		c.errorf(diag.DuplicateName, name, "%s already has a body", diag.Quote(method.FullName())).
			WithRelated(method.Body.Routine.Heading.Name.Span(), "the first is here")
	default:
		c.errorf(diag.ForwardMismatch, heading, "this heading differs from that of %s in the object type", c.quote(name)).
			WithRelated(method.Decl, "declared here").WithHelp("repeat it exactly: %s", method)
	}
}

// checkNoMethodDirective reports a directive that has a place only inside an object type.
func (c *checker) checkNoMethodDirective(decl *ast.Routine) {
	if word := cmp.Or(decl.Virtual, decl.Abstract); word != nil {
		c.errorf(diag.BadMethod, word, "%s is written only inside an object type", c.quote(word)).WithHelp("remove it from this heading")
	}
}

// checkMethodBodies reports the methods that never got their bodies.
func (c *checker) checkMethodBodies() {
	for _, method := range c.methods {
		if method.Body.Routine != nil || c.excused[method] {
			continue
		}
		if c.mayHaveUnseenBody(method) || c.adoptStray(method) {
			continue
		}
		d := c.errorf(diag.MissingBody, ast.Extent(method.Decl), "the method %s never gets a body", diag.Quote(method.FullName())).
			WithHelp("after the type, write '%s %s' with its 'begin' and 'end'", method.Role().Keyword(method.Kind == symtab.Function), method.FullName())
		if plain := c.table.Lookup(c.names.Lookup(method.Name)); plain != nil && plain.IsRoutine() && plain.Scope == c.Scope {
			d.WithRelated(plain.Decl, "this routine is not a method, since it lacks '%s.'", method.Member.Object.Name)
		}
	}
}

// strayBody is a body whose name its object does not have, with the error that says so.
type strayBody struct {
	*symtab.Symbol
	report language.Report
}

// adoptStray looks for a stray body that a method without one would fit. The two
// are then one mistake, in a name.
func (c *checker) adoptStray(method *symtab.Symbol) bool {
	i := slices.IndexFunc(c.strays[:min(len(c.strays), mostOverloads)], func(stray strayBody) bool {
		if stray.Member.Object != method.Member.Object || stray.Role() != method.Role() {
			return false
		}
		return stray.Type.Params == nil || c.congruent(stray.Type, method.Type)
	})
	if i >= 0 {
		c.strays[i].report.WithHelp("did you mean '%s', which has no body?", method.Name).WithSuggestion(diag.Edit{Span: c.strays[i].Decl, Text: method.Name})
		c.strays = slices.Delete(c.strays, i, i+1)
	}
	return i >= 0
}

// method returns the method whose body is being checked, or nil.
func (c *checker) method() *symtab.Symbol {
	for b := c.block; b != nil; b = b.outer {
		if b.Owner != nil && b.Owner.Member != nil {
			return b.Owner
		}
	}
	return nil
}

// checkLocalName reports a name that a method declares, and its object has too.
func (c *checker) checkLocalName(id *ast.Ident) {
	if member, _ := c.memberOf(c.object, id); member != nil {
		c.duplicate(id, member)
	}
}
