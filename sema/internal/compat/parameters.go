package compat

import (
	"slices"
	"strings"

	"pascalc/internal/language/feature"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Fits reports whether an argument of type t suits a parameter.
func (r *Relations) Fits(p *symtab.Symbol, t *symtab.Type) bool {
	return r.fitsByStandard(p, t) || r.fitsByExtension(p, t)
}

func (r *Relations) fitsByStandard(p *symtab.Symbol, t *symtab.Type) bool {
	switch {
	case p.Type == t:
		return true
	case p.Type.Form == symtab.Conformant:
		return r.conforms(p.Type, t)
	case p.Type.Form == symtab.Open: // the standard has none
		return false
	case types.IsByReference(p):
		// 6.6.3.3: the routine works on the variable itself, so that needs the very same type.
		return r.Same(p.Type, t) && !r.storedOtherwise(p, t)
	}
	// 6.6.3.2: a value parameter takes whatever could be assigned to it.
	return r.Assignable(p.Type, t) && !r.needsItsRounding(p.Type, t)
}

// conforms reports whether a type fits a conformant array schema. 6.6.3.8: it is an
// array, packed as the schema is, whose index is compatible and whose elements conform
// in turn.
func (r *Relations) conforms(schema, t *symtab.Type) bool {
	switch {
	case schema.Form != symtab.Conformant || t.Kind == symtab.Invalid:
		return r.Same(schema, t)
	case t.Kind == symtab.String:
		return schema.Packed && schema.Elem == symtab.CharType && r.Compatible(schema.Index, symtab.IntegerType)
	case t.Kind != symtab.Array || t.Elem == nil:
		return false
	}
	return t.Packed == schema.Packed && r.Compatible(schema.Index, t.Index) && r.conforms(schema.Elem, t.Elem)
}

// Congruent reports whether one routine can stand for another.
//
// Procedural types can nest, and refer to themselves through pointers. So each
// pair is compared once, and is taken to match while that is under way.
func (r *Relations) Congruent(a, b *symtab.Type) bool {
	const deepest = 1000
	pair := [2]*symtab.Type{a, b}
	if match, seen := r.congruence[pair]; seen || r.comparing > deepest {
		return match || !seen
	}
	if r.congruence == nil {
		r.congruence = map[[2]*symtab.Type]bool{}
	}
	r.congruence[pair] = true
	r.comparing++
	r.congruence[pair] = r.sameSignature(a, b)
	r.comparing--
	return r.congruence[pair]
}

// sameSignature compares two headings. 6.6.3.6: they have the same result, and the
// Same parameters in the same groups. Free Pascal ignores the groups.
func (r *Relations) sameSignature(a, b *symtab.Type) bool {
	return len(a.Params) == len(b.Params) && r.sameResult(a, b) && slices.EqualFunc(a.Params, b.Params, r.sameParameter)
}

func (r *Relations) sameResult(a, b *symtab.Type) bool {
	if a.Result == nil || b.Result == nil {
		return a.Result == b.Result
	}
	return r.Same(a.Result, b.Result)
}

func (r *Relations) sameParameter(p, q *symtab.Symbol) bool {
	areGroupedAlike := p.Is(symtab.StartsGroup) == q.Is(symtab.StartsGroup) || r.Has(feature.LooseCompatibility)
	return p.Mode == q.Mode && r.SameParameterType(p.Type, q.Type) && areGroupedAlike
}

// SameParameterType is same, widened to the types that only a heading can write.
func (r *Relations) SameParameterType(a, b *symtab.Type) bool {
	switch {
	case a.Kind == symtab.Routine && b.Kind == symtab.Routine:
		return a == b || r.Congruent(a, b)
	case a.Form == symtab.Conformant && b.Form == symtab.Conformant:
		return a.Packed == b.Packed && r.Same(a.Index, b.Index) && r.SameParameterType(a.Elem, b.Elem)
	}
	return r.Same(a, b)
}

// SameHeading reports whether two headings agree even in the names of their
// parameters.
func (r *Relations) SameHeading(a, b *symtab.Type) bool {
	if a.Kind != symtab.Routine || !r.Congruent(a, b) {
		return false
	}
	for i, p := range a.Params {
		if !strings.EqualFold(p.Name, b.Params[i].Name) {
			return false
		}
	}
	return true
}
