package parser

import (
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

// slab hands out the elements of one array after another. The arrays grow, so
// that a small program pays for small ones.
type slab[T any] struct {
	array []T
	used  int
}

const smallestSlab, largestSlab = 8, 2048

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

func (l *lists[T]) add(item T) { l.stack = append(l.stack, item) }

func (l *lists[T]) finish(mark int) []T {
	if mark == len(l.stack) {
		return nil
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
