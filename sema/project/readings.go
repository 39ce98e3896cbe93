package project

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// forbids reports whether the rest of the file gives a mistake a second reading.
func (r *Result) forbids(d *diag.Diagnostic, undeclared int) bool {
	isSpareComma := d.Code == diag.ExtraToken && r.File.Source.Slice(d.Span) == ","
	switch {
	case isSpareComma, d.Code == diag.EmptySection: // It may be waiting for a name that is not declared.
		return undeclared > 0
	case d.Code == diag.MissingSemicolon: // In "uses crtl", the last key may have been meant for the ';'.
		return slices.ContainsFunc(r.Diagnostics, func(other *diag.Diagnostic) bool {
			return other.Code == diag.UnknownUnit && other.Fix != nil && other.Span.End == d.Span.Start
		})
	case d.Code == diag.MisplacedDeclaration:
		return r.hoistsOverOuterName()
	case d.Code == diag.BadHeading:
		return !r.isUsedAsFunction(d.Span)
	case d.Code == diag.UndeclaredName:
		// It may come from the parser's repairs. And other dialects have Math's names without that unit.
		addsMath := strings.Contains(d.Fix.Edits[0].Text, "Math")
		lacksMore := addsMath && undeclared > 1
		return r.SyntaxErrors > 0 || lacksMore
	}
	return false
}

// isUsedAsFunction reports whether the routine with a result type at some place
// assigns to its own name, and is never called as a statement.
func (r *Result) isUsedAsFunction(resultType diag.Span) bool {
	name := lexer.NoName
	ast.Inspect(r.File.Program, func(n ast.Node) bool {
		if heading, ok := n.(*ast.Heading); ok && heading.Result != nil && heading.Name != nil {
			if heading.Result.Span() == resultType {
				name = heading.Name.Name
			}
		}
		return true
	})
	isIt := func(x ast.Expr) bool {
		if call, ok := x.(*ast.Call); ok {
			x = call.Fun
		}
		id, isName := x.(*ast.Ident)
		return isName && id.Name == name
	}
	isAssigned, isStatement := false, false
	ast.Inspect(r.File.Program, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Assign:
			isAssigned = isAssigned || isIt(n.Target)
		case *ast.CallStmt:
			isStatement = isStatement || isIt(n.X)
		}
		return true
	})
	return isAssigned && !isStatement
}

// hoistsOverOuterName reports whether a declaration among a routine's statements has the name of
// something outside. Once it is moved up, the statements before it would mean the new one.
func (r *Result) hoistsOverOuterName() bool {
	if r.Info == nil {
		return true
	}
	for _, scope := range r.Info.Bodies {
		outside := slices.Clone(r.Info.Units)
		for outer := scope.Parent; outer != nil; outer = outer.Parent {
			outside = append(outside, outer)
		}
		for _, symbol := range scope.Symbols {
			hasName := func(outer *symtab.Scope) bool { return outer.Lookup(symbol.Name) != nil }
			if scope.Block.Body.Span().Contains(symbol.Decl.Start) && slices.ContainsFunc(outside, hasName) {
				return true
			}
		}
	}
	return false
}
