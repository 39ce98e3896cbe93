package problem

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/overload"
	"pascalc/symtab"
)

// Problems of objects and their methods.
var (
	LocalObject = Plain{
		code: diag.InvalidType, says: "an object type cannot be declared inside a routine",
		help: "move it to the declarations of the {file}",
	}
	ParentNotObject = Plain{code: diag.InvalidType, says: "an object can descend only from an object, and {it} is not one"}
	SealedParent    = Plain{
		code: diag.InvalidType, says: "{it} is sealed, so it can have no descendants",
		help: "remove 'sealed' from its declaration",
	}
	UnnamedObject = Plain{
		code: diag.InvalidType, says: "an object type needs a name of its own",
		help: "declare it in a 'type' section, and write its name here",
	}
	ObjectHoldsItself = Named{
		code: diag.InvalidType, says: "an object cannot hold itself",
		help: "give the field a pointer type, such as '^{bareName}'",
	}
	VirtualConstructor = Plain{
		code: diag.BadMethod, says: "a constructor cannot be virtual",
		help: "remove 'virtual;'",
	}
	MemberNameReused = Named{
		code: diag.NotInDefaultMode, mode: feature.MemberNameReuse,
		says:  "{it} is already the name of {kind}",
		there: "declared here",
		help:  "choose another name",
	}
	OverrideMismatch = Named{
		code: diag.OverrideMismatch, says: "this heading differs from that of the virtual method {method}, which it overrides",
		there: "declared here",
		help:  "repeat it exactly: {heading}",
	}
	NoObject = Typed{
		code: diag.BadMethod, says: "{it} needs an object to work on",
		help: "declare a variable of type {typeName}, and call the method of that",
	}
	AbstractCall = Named{
		code: diag.BadMethod, says: "{method} is abstract, so it has no body to call",
		there: "declared here",
		help:  "remove this call",
	}
	InheritedOutsideMethod = Plain{code: diag.BadMethod, says: "'inherited' can be used only inside a method"}
	NoParent               = Typed{
		code: diag.BadMethod, says: "{typeName} has no parent, so it inherits nothing",
		help: "remove this call, or name a parent: object(...)",
	}
	FailOutsideConstructor = Plain{
		code: diag.BadMethod, says: "{it} can be used only inside a constructor",
		help: "'exit' leaves any routine",
	}
	NoMethodTable = Paired{
		code: diag.ArgumentMismatch, says: "{other} needs an object that has a constructor or a virtual method",
	}
	OwnerNotObject   = Plain{code: diag.BadMethod, says: "{it} is not an object type, so it has no methods"}
	OwnerInOtherUnit = Plain{
		code: diag.BadMethod, says: "{it} belongs to another unit, so its methods must have their bodies there",
	}
	MisplacedBody        = Plain{code: diag.BadMethod, says: "the body of a method cannot stand inside a routine or an interface"}
	StrayMethodDirective = Plain{
		code: diag.BadMethod, says: "{it} is written only inside an object type",
		help: "remove it from this heading",
	}
)

// SpareLifeArguments is a third argument of 'new' or 'dispose' for an object.
type SpareLifeArguments struct {
	Call operand.Call
	Role ast.Role
}

func (p SpareLifeArguments) word(r *Reporter) {
	r.errorf(diag.ArgumentCount, p.Call.Args[2], "%s takes only a pointer and a %s", r.quote(p.Call.Name), p.Role.Keyword(false)).
		WithHelp("the arguments of the %s go in parentheses after its name", p.Role.Keyword(false))
}

// NoLifeMethod is a second argument of 'new' or 'dispose' that is not a constructor or a destructor.
type NoLifeMethod struct {
	At   ast.Node
	Call operand.Call
	Role ast.Role
}

func (p NoLifeMethod) word(r *Reporter) {
	r.errorf(diag.ArgumentMismatch, p.At, "%s needs a %s here, and %s is not one", r.quote(p.Call.Name), p.Role.Keyword(false), r.quote(p.At)).
		WithHelp("declare the method with the word '%s'", p.Role.Keyword(false))
}

// TooManyAncestors is a line of descent that is too long to search.
type TooManyAncestors struct {
	At   ast.Node
	Most int
}

func (p TooManyAncestors) word(r *Reporter) {
	r.errorf(diag.InvalidType, p.At, "an object cannot have more than %d ancestors", p.Most)
}

// AbstractNotVirtual is the word 'abstract' without 'virtual'.
type AbstractNotVirtual struct{ Name *ast.Ident }

func (p AbstractNotVirtual) word(r *Reporter) {
	r.errorf(diag.BadMethod, p.Name, "only a virtual method can be abstract").
		WithHelp("write 'virtual; abstract;'").WithSuggestion(diag.Insert(p.Name.Start, "virtual; "))
}

// HiddenMember is the use of a member that is not visible here.
type HiddenMember struct {
	Name   *ast.Ident
	Member *symtab.Symbol
}

func (p HiddenMember) word(r *Reporter) {
	r.errorf(diag.HiddenMember, p.Name, "%s is %s in %s, so it cannot be used here", r.quote(p.Name), p.Member.Member.Visibility, diag.Quote(p.Member.Member.Object.Name)).
		WithRelated(p.Member.Decl, "declared here").WithHelp("declare it after 'public', or use it through a public method")
}

// MissingOwner is a constructor or destructor that does not name its object. The method that it may belong to can be nil.
type MissingOwner struct {
	Heading *ast.Heading
	Method  *symtab.Symbol
}

func (p MissingOwner) word(r *Reporter) {
	d := r.errorf(diag.BadMethod, p.Heading.Name, "a %s must belong to an object", p.Heading.Keyword()).
		WithHelp("write the name of the object type and a '.' before %s", r.quote(p.Heading.Name))
	if p.Method != nil {
		d.WithHelp("write %s", diag.Quote(p.Method.FullName())).WithSuggestion(diag.Insert(p.Heading.Name.Start, p.Method.Member.Object.Name+"."))
	}
}

// StrayBody is a body that is not that of a method. The method of its name may be nil.
type StrayBody struct {
	Routine      *ast.Routine
	Body, Method *symtab.Symbol
}

func (p StrayBody) word(r *Reporter) {
	heading, name, object := p.Routine.Heading, p.Routine.Heading.Name, p.Body.Member.Object
	switch {
	case object.Kind == symtab.Invalid || r.inDoubt(heading) || r.File.Doubts.Names[name.Name]:
	case p.Method == nil:
		d := r.errorf(diag.BadMethod, name, "the object %s has no heading for the method %s", r.quote(heading.Owner), r.quote(name)).
			WithRelated(object.Fields.Owner.Decl, "declared here").WithHelp("add the heading to the object type")
		r.strays = append(r.strays, strayBody{p.Body, d})
	case p.Method.Type.Kind == symtab.Invalid:
	case p.Method.Member.Abstract:
		r.errorf(diag.BadMethod, name, "%s is abstract, so it cannot have a body", diag.Quote(p.Method.FullName())).
			WithRelated(p.Method.Decl, "declared here").WithHelp("remove 'abstract;', or remove this body")
	case p.Method.Body.Routine != nil:
		r.errorf(diag.DuplicateName, name, "%s already has a body", diag.Quote(p.Method.FullName())).
			WithRelated(p.Method.Body.Routine.Heading.Name.Span(), "the first is here")
	default:
		r.errorf(diag.ForwardMismatch, heading, "this heading differs from that of %s in the object type", r.quote(name)).
			WithRelated(p.Method.Decl, "declared here").WithHelp("repeat it exactly: %s", p.Method)
	}
}

// MethodWithoutBody is a method that never gets its body.
type MethodWithoutBody struct{ Method *symtab.Symbol }

func (p MethodWithoutBody) word(r *Reporter) {
	if r.adoptStray(p.Method) {
		return
	}
	d := r.errorf(diag.MissingBody, ast.Extent(p.Method.Decl), "the method %s never gets a body", diag.Quote(p.Method.FullName())).
		WithHelp("after the type, write '%s %s' with its 'begin' and 'end'", p.Method.Role().Keyword(p.Method.Kind == symtab.Function), p.Method.FullName())
	if plain := r.Table.Lookup(r.names.Lookup(p.Method.Name)); plain != nil && plain.IsRoutine() && plain.Scope == r.here.Block.Scope {
		d.WithRelated(plain.Decl, "this routine is not a method, since it lacks '%s.'", p.Method.Member.Object.Name)
	}
}

// strayBody is a body whose name its object does not have, with the error that says so.
type strayBody struct {
	*symtab.Symbol
	report language.Report
}

// adoptStray looks for a stray body that a method without one would fit. The two
// are then one mistake, in a name.
func (r *Reporter) adoptStray(method *symtab.Symbol) bool {
	i := slices.IndexFunc(r.strays[:min(len(r.strays), overload.Most)], func(stray strayBody) bool {
		if stray.Member.Object != method.Member.Object || stray.Role() != method.Role() {
			return false
		}
		return stray.Type.Params == nil || r.Compat.Congruent(stray.Type, method.Type)
	})
	if i >= 0 {
		r.strays[i].report.WithHelp("did you mean '%s', which has no body?", method.Name).WithSuggestion(diag.Edit{Span: r.strays[i].Decl, Text: method.Name})
		r.strays = slices.Delete(r.strays, i, i+1)
	}
	return i >= 0
}
