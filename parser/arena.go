package parser

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
)

// arena supplies the commonest nodes, and all lists, from slabs.
type arena struct {
	idents    slab[ast.Ident]
	literals  slab[ast.Literal]
	binaries  slab[ast.Binary]
	parens    slab[ast.Paren]
	indexes   slab[ast.Index]
	calls     slab[ast.Call]
	assigns   slab[ast.Assign]
	callStmts slab[ast.CallStmt]
	compounds slab[ast.Compound]
	ifs       slab[ast.If]
	varDecls  slab[ast.VarDecl]

	identLists lists[*ast.Ident]
	exprLists  lists[ast.Expr]
	stmtLists  lists[ast.Stmt]
	declLists  lists[ast.Decl]
}

// reuse hands out the same memory again, once a trial's tree has been thrown away.
func (a *arena) reuse() {
	a.idents.used, a.literals.used, a.binaries.used, a.parens.used, a.indexes.used, a.calls.used = 0, 0, 0, 0, 0, 0
	a.assigns.used, a.callStmts.used, a.compounds.used, a.ifs.used, a.varDecls.used = 0, 0, 0, 0, 0
	a.identLists.slab.used, a.exprLists.slab.used, a.stmtLists.slab.used, a.declLists.slab.used = 0, 0, 0, 0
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
	return ast.Operation{Extent: p.from(start), ID: int32(p.file.Operations - 1)}
}
