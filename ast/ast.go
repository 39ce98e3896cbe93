// Package ast declares the syntax tree of a Pascal program, and walks and
// prints it. One tree serves every dialect.
package ast

import (
	"slices"

	"pascalc/diag"
	"pascalc/lexer"
)

// Node is any node of the tree.
type Node interface {
	// Span returns the source text of the node.
	Span() diag.Span
}

// Expr is an expression.
type Expr interface {
	Node
	exprNode()
}

// Stmt is a statement.
type Stmt interface {
	Node
	stmtNode()
}

// Decl is a declaration, or a section of them.
type Decl interface {
	Node
	declNode()
}

// Type is a type as the program writes it.
type Type interface {
	Node
	typeNode()
}

// Extent is the span that a node embeds.
type Extent diag.Span

// Span returns the extent as a span.
func (e Extent) Span() diag.Span { return diag.Span(e) }

// File is a parsed source file.
type File struct {
	Source   *diag.File
	Language lexer.Language
	Course   *lexer.Course    // or nil
	Features lexer.FeatureSet // of those two, with the file's {$modeswitch}es
	Tables   *lexer.Tables
	Comments []diag.Span
	Switches lexer.Switches
	Program  *Program // never nil; a unit too has one as its root

	// Fragment is the root if only an expression or a statement was parsed. Program is then empty.
	Fragment Node

	// Idents and Operations are the numbers of IDs given to identifiers and to
	// the other expressions. Later passes keep what they learn in slices of
	// these lengths, beside the tree.
	Idents, Operations int

	// Mistakes are the places of the scanner's and the parser's errors, in order.
	Mistakes []diag.Span
	Doubts   Doubts

	// Continued is always false.
	//
	// Deprecated: A tree is never handed over in parts.
	Continued bool
}

// Rules returns the rules that the file is held to.
func (f *File) Rules() lexer.Rules {
	scanned := lexer.Result{Language: f.Language, Course: f.Course, Features: f.Features}
	return scanned.Rules()
}

// Root returns the fragment if there is one, and else the program.
func (f *File) Root() Node {
	if f.Fragment != nil {
		return f.Fragment
	}
	return f.Program
}

// Doubts records where the tree of a wrong program rests on a guess, so that
// later passes do not blame the writer for the parser's choice.
type Doubts struct {
	Spans []diag.Span         // in order, and not overlapping
	Names map[lexer.Name]bool // the names that stand there
	// Reach holds, for each name that may have been declared there, the text in
	// which such a declaration would count.
	Reach map[lexer.Name][]diag.Span
	// AnyName is true if some text could not be read at all, as when an include
	// file is missing. Any name may have been declared there.
	AnyName bool
}

// Touch reports whether a span overlaps or adjoins a doubtful one.
func (d *Doubts) Touch(span diag.Span) bool {
	i, _ := slices.BinarySearchFunc(d.Spans, span.Start, func(s diag.Span, pos diag.Pos) int { return int(s.End) - int(pos) })
	return i < len(d.Spans) && d.Spans[i].Start <= span.End
}

// MayDeclare reports whether doubtful text may have been meant to declare an identifier.
func (d *Doubts) MayDeclare(id *Ident) bool {
	return slices.ContainsFunc(d.Reach[id.Name], func(reach diag.Span) bool { return reach.Contains(id.Start) })
}

// Bad stands for an expression, statement or type that could not be parsed.
type Bad struct{ Extent }

func (*Bad) exprNode() {}
func (*Bad) stmtNode() {}
func (*Bad) typeNode() {}
