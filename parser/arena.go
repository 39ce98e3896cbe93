package parser

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
)

// arena supplies the nodes of an ordinary routine, and their lists, from slabs.
type arena struct {
	idents     slab[ast.Ident]
	literals   slab[ast.Literal]
	unaries    slab[ast.Unary]
	binaries   slab[ast.Binary]
	parens     slab[ast.Paren]
	indexes    slab[ast.Index]
	selectors  slab[ast.Selector]
	derefs     slab[ast.Deref]
	calls      slab[ast.Call]
	setValues  slab[ast.SetValue]
	ranges     slab[ast.Range]
	formatteds slab[ast.Formatted]

	assigns   slab[ast.Assign]
	callStmts slab[ast.CallStmt]
	compounds slab[ast.Compound]
	ifs       slab[ast.If]
	whiles    slab[ast.While]
	repeats   slab[ast.Repeat]
	fors      slab[ast.For]
	cases     slab[ast.Case]
	arms      slab[ast.CaseArm]
	withs     slab[ast.With]

	routines   slab[ast.Routine]
	headings   slab[ast.Heading]
	groups     slab[ast.ParamGroup]
	blocks     slab[ast.Block]
	openBlocks slab[openBlock]
	sections   slab[ast.Section]
	varDecls   slab[ast.VarDecl]

	subranges slab[ast.SubrangeType]
	arrays    slab[ast.ArrayType]
	bads      slab[ast.Bad] // every trial of a repair that fails leaves some

	identLists lists[*ast.Ident]
	exprLists  lists[ast.Expr]
	stmtLists  lists[ast.Stmt]
	declLists  lists[ast.Decl]
	armLists   lists[*ast.CaseArm]
	groupLists lists[*ast.ParamGroup]
}

// reuse hands out the same memory again, once a trial's tree is done with.
func (a *arena) reuse() {
	for _, used := range [...]*int{
		&a.idents.used, &a.literals.used, &a.unaries.used, &a.binaries.used, &a.parens.used, &a.indexes.used,
		&a.selectors.used, &a.derefs.used, &a.calls.used, &a.setValues.used, &a.ranges.used, &a.formatteds.used,
		&a.assigns.used, &a.callStmts.used, &a.compounds.used, &a.ifs.used, &a.whiles.used, &a.repeats.used,
		&a.fors.used, &a.cases.used, &a.arms.used, &a.withs.used,
		&a.routines.used, &a.headings.used, &a.groups.used, &a.blocks.used, &a.openBlocks.used, &a.sections.used, &a.varDecls.used,
		&a.subranges.used, &a.arrays.used, &a.bads.used,
		&a.identLists.slab.used, &a.exprLists.slab.used, &a.stmtLists.slab.used, &a.declLists.slab.used,
		&a.armLists.slab.used, &a.groupLists.slab.used,
	} {
		*used = 0
	}
}

// slab hands out the elements of one array after another. The arrays grow, so
// that a small program pays for small ones.
type slab[T any] struct {
	array []T
	used  int
}

const smallestSlab, largestSlab, hugeList = 8, 2048, 1 << 16

func (s *slab[T]) take(n int) []T {
	if s.used+n > len(s.array) {
		s.array, s.used = make([]T, max(n, smallestSlab, min(2*len(s.array), largestSlab))), 0
	}
	s.used += n
	return s.array[s.used-n : s.used : s.used]
}

func (s *slab[T]) new(node T) *T {
	if s.used == len(s.array) {
		s.array, s.used = make([]T, max(smallestSlab, min(2*len(s.array), largestSlab))), 0
	}
	place := &s.array[s.used]
	s.used++
	*place = node
	return place
}

// lists builds lists of unknown length. Lists nest, so the unfinished ones
// share a stack, and each moves to a slab when its length is known.
type lists[T any] struct {
	stack []T
	slab  slab[T]
}

func (l *lists[T]) begin() (mark int) { return len(l.stack) }

func (l *lists[T]) add(item T) {
	if len(l.stack) == cap(l.stack) { // append alone grows a huge list in small steps, each left as garbage
		l.stack = slices.Grow(l.stack, len(l.stack)+smallestSlab)
	}
	l.stack = append(l.stack, item)
}

func (l *lists[T]) finish(mark int) []T {
	if mark == len(l.stack) {
		return nil
	}
	if list := l.stack[mark:]; len(list) > hugeList+mark { // it is cheaper to move the rest
		l.stack = slices.Clone(l.stack[:mark])
		return slices.Clip(list)
	}
	list := l.slab.take(len(l.stack) - mark)
	copy(list, l.stack[mark:])
	l.stack = l.stack[:mark]
	return list
}

// operation returns the header of a new expression that began at start.
func (p *parser) operation(start diag.Pos) ast.Operation {
	p.file.Operations++
	return ast.Operation{Extent: p.From(start), ID: int32(p.file.Operations - 1)}
}
