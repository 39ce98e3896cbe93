package sema

import (
	"cmp"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// allocation checks new and dispose (6.6.5.3). In Turbo Pascal, a second argument may
// call a constructor or a destructor.
func (c *checker) allocation(k call) (result operand) {
	if len(k.args) == 0 {
		return c.ordinaryCall(k)
	}
	pointer, result := c.allocatedPointer(k)
	if len(k.args) == 1 {
		return result
	}
	target := cmp.Or(pointer.Elem, symtab.InvalidType)
	mayBeObject := target.Kind == symtab.Invalid && c.has(feature.Objects)
	switch {
	case target.Form == symtab.Object || mayBeObject:
		c.lifeCall(k, target)
	case target.Kind == symtab.Invalid:
		c.unchecked(k.args[1:])
	case !c.has(feature.VariantChoices) && target.Variants != nil:
		c.reject(feature.VariantChoices, k.args[1], "choosing a variant in "+c.quote(k.name))
	default:
		c.variantTags(target, k.args[1:])
	}
	return result
}

// allocatedPointer checks the first argument of new or dispose, and returns its type.
// The call has a result only if it is Turbo Pascal's function "new(type)".
func (c *checker) allocatedPointer(k call) (pointer *symtab.Type, result operand) {
	e := k.args[0]
	x := c.meaning(e, anyValue)
	mayBeFunction := k.isOf(symtab.New) && c.has(feature.AllocationFunctions)
	switch {
	case mayBeFunction && x.isInvalid():
		result = invalid()
	case mayBeFunction && x.is(namesType) && x.typ.Kind == symtab.Pointer:
		result = valueOfType(x.typ)
	case isUntypedPointer(x.typ) && x.is(variable) && c.has(feature.UntypedAllocation):
		c.warnOfMode(feature.UntypedAllocation, e, "%s is a pointer without a type", c.quote(e)).
			WithHelp("use 'getmem' and 'freemem', with a size")
	default:
		x = c.toValue(e, x, anyValue)
		k.args = k.args[:1]
		c.apply(k, []operand{x})
	}
	return x.typ, result
}

// variantTags checks the further arguments of new and dispose. 6.6.5.3: they are
// labels, each of a variant that lies inside the one before.
func (c *checker) variantTags(target *symtab.Type, tags []ast.Expr) {
	variants := target.Variants
	for i, e := range tags {
		if variants == nil {
			c.errorf(diag.ArgumentCount, e, "there is no variant part for %s to select from", c.quote(e)).
				WithHelp("the arguments after the pointer are the labels of nested variants")
			c.unchecked(tags[i:])
			return
		}
		x := c.constant(e)
		inner, exists := variants.Inner[x.bits]
		isMissing := x.is(known) && !exists && !c.has(feature.LooseVariants)
		if isMissing || !c.compatible(variants.Tag, x.typ) {
			c.errorf(diag.ArgumentMismatch, e, "%s is not the label of a variant of %s", c.quote(e), describe(target))
		}
		if !x.is(known) || !exists {
			c.unchecked(tags[i+1:])
			return
		}
		variants = inner
	}
}

// lifeCall checks the second argument of "new(p, init(...))" or "dispose(p, done)".
// It calls a constructor or destructor of what the pointer points to.
func (c *checker) lifeCall(k call, object *symtab.Type) {
	role := ast.Destructor
	if k.isOf(symtab.New) {
		role = ast.Constructor
	}
	inner := call{whole: k.args[1], name: k.args[1]}
	if e, ok := k.args[1].(*ast.Call); ok {
		inner.name, inner.args = e.Fun, e.Args
	}
	isKnown := object.Kind == symtab.Record
	var method *ast.Ident
	if isKnown {
		method = c.lifeMethod(k, inner.name, object, role)
	}
	c.unchecked(k.args[2:])
	switch {
	case isKnown && len(k.args) > 2:
		c.errorf(diag.ArgumentCount, k.args[2], "%s takes only a pointer and a %s", c.quote(k.name), role.Keyword(false)).
			WithHelp("the arguments of the %s go in parentheses after its name", role.Keyword(false))
	case method == nil:
		c.unchecked(inner.args)
	default:
		inner.routine = c.operandOf(method, c.SymbolOf(method))
		c.procedureCall(inner)
	}
}

// lifeMethod binds the name of an object's constructor or destructor. It returns nil if the name is not that.
func (c *checker) lifeMethod(k call, name ast.Expr, object *symtab.Type, role ast.Role) *ast.Ident {
	id, isName := name.(*ast.Ident)
	if qualified, ok := name.(*ast.Selector); ok {
		id, isName = qualified.Field, true
	}
	if isName {
		switch method := c.field(object, id); {
		case method == nil:
			return nil
		case method.Role() == role:
			return id
		}
	}
	c.errorf(diag.ArgumentMismatch, name, "%s needs a %s here, and %s is not one", c.quote(k.name), role.Keyword(false), c.quote(name)).
		WithHelp("declare the method with the word '%s'", role.Keyword(false))
	return nil
}
