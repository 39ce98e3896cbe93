package project

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// bearsOut reports whether the rest of the file is as a fix takes it to be. So many names in it are not declared.
func (r *Result) bearsOut(d *diag.Diagnostic, undeclared int) bool {
	switch d.Fix.Premise {
	case diag.NoNameIsMissing:
		return undeclared == 0
	case diag.NameIsAsWritten:
		return r.SyntaxErrors == 0
	case diag.OnlyThisNameIsMissing:
		return r.SyntaxErrors == 0 && undeclared == 1
	case diag.UnitIsSpeltRight:
		return !slices.ContainsFunc(r.Diagnostics, func(other *diag.Diagnostic) bool {
			return other.Code == diag.UnknownUnit && other.Fix != nil && other.Span.End == d.Span.Start
		})
	case diag.NoNameIsHidden:
		return !r.hoistsOverOuterName()
	case diag.UsedAsFunction:
		return r.isUsedAsFunction(d.Span)
	}
	return true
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
