package format

import (
	"strings"

	"pascalc/ast"
	"pascalc/lexer"
)

// These functions go down the tree and place the tokens that give it its shape.
// The author's line breaks stay, except in "else if". One rule adds more: in a construct that takes
// several lines, each part begins a line.

func (l *layout) program(p *ast.Program) {
	end := len(l.tokens) - 2 // before the final '.'
	open := l.isOpen(0, end)
	if p.Interface != nil {
		l.place(l.first(p.Interface), margin, 0, open)
		l.uses(p.Interface.Uses, open)
		l.declarations(p.Interface.Decls, margin, 0, open)
		l.place(l.after(p.Interface), margin, 0, open)
		l.place(end, margin, 0, open && l.last(p.Block.Body) != end)
	}
	l.uses(p.Uses, open)
	l.block(p.Block, margin, open)
	if p.Finalization != nil {
		l.part(p.Finalization, margin, 0, open)
	}
	ast.Inspect(p, l.space)
}

func (l *layout) uses(units []*ast.Ident, mustBreak bool) {
	if units != nil {
		keyword := l.first(units[0]) - 1
		l.place(keyword, margin, 0, mustBreak)
		l.tokens[keyword].last, l.tokens[keyword].hang = l.after(units[len(units)-1]), 1
	}
}

func (l *layout) block(b *ast.Block, heading int, open bool) {
	afterRoutine := false
	for _, decl := range b.Decls {
		steps := 0
		routine, isRoutine := decl.(*ast.Routine)
		if isRoutine && heading != margin {
			steps = 1
		}
		l.part(decl, heading, steps, open)
		hasBody := isRoutine && routine.Block != nil && l.hasTokens(routine.Block.Body)
		l.tokens[l.first(decl)].wantsBlank = hasBody || afterRoutine
		afterRoutine = hasBody
	}
	l.part(b.Body, heading, 0, open)
	if afterRoutine {
		l.tokens[l.first(b.Body)].wantsBlank = true
	}
}

func (l *layout) hasTokens(node ast.Node) bool { return l.first(node) <= l.last(node) }

func (l *layout) declarations(decls []ast.Decl, anchor, steps int, open bool) {
	for _, decl := range decls {
		l.part(decl, anchor, steps, open)
	}
}

// part places a declaration, a statement or a structured type, and then what is in it.
func (l *layout) part(node ast.Node, anchor, steps int, mustBreak bool) {
	first, last := l.first(node), l.last(node)
	if last < first { // it is empty
		return
	}
	l.place(first, anchor, steps, mustBreak)
	l.tokens[first].last, l.tokens[first].hang = last, 1
	l.tokens[first].joint = beforePart
	open := l.isOpen(first, last)
	switch n := node.(type) {
	case *ast.Section:
		l.beginsBlock(first + 1)
		l.keepConstantsAligned(n)
		l.declarations(n.Decls, first, 1, open)
	case *ast.Routine:
		if n.Block != nil {
			l.block(n.Block, first, open)
		}
	case *ast.ConstDecl, *ast.TypeDecl:
		l.typesIn(n, first)
	case *ast.VarDecl:
		for _, name := range n.Names[1:] {
			l.place(l.first(name), first, 0, false)
		}
		l.typesIn(n, first)
	case *ast.RecordType:
		l.beginsBlock(l.first(n.Fields))
		l.fields(n.Fields, first, open)
		l.close(last, first, open)
	case *ast.VariantPart:
		for _, variant := range n.Variants {
			l.part(variant, first, 1, open)
		}
	case *ast.Variant:
		paren := l.after(n.Labels[len(n.Labels)-1]) + 1
		l.place(paren, first, 1, false)
		l.fields(n.Fields, paren, l.isOpen(paren, last))
		l.close(last, paren, false)
	case *ast.ObjectType:
		for _, members := range n.Parts {
			if members == n.Parts[0] {
				l.beginsBlock(l.first(members))
			}
			l.place(l.first(members), first, 0, open) // a member takes this place back if no word stands before it
			l.declarations(members.Decls, first, 1, open)
		}
		l.close(last, first, open)
	case ast.Stmt:
		l.statement(n, first, last)
	case *ast.CaseArm:
		l.branch(n.Body, first)
	}
}

// typesIn finds the records and objects in a declaration.
func (l *layout) typesIn(decl ast.Node, anchor int) {
	ast.Inspect(decl, func(n ast.Node) bool {
		switch n.(type) {
		case *ast.RecordType, *ast.ObjectType:
			l.part(n, anchor, 1, false)
			return false
		}
		return true
	})
}

func (l *layout) fields(list *ast.FieldList, anchor int, open bool) {
	for _, field := range list.Fixed {
		l.part(field, anchor, 1, open)
	}
	if list.Variant != nil {
		l.part(list.Variant, anchor, 1, open)
	}
}

func (l *layout) statement(s ast.Stmt, first, last int) {
	open := l.isOpen(first, last)
	switch s := s.(type) {
	case *ast.Compound:
		switch l.tokens[first].Kind {
		case lexer.Assembly: // it is a routine's whole body
		case lexer.Begin:
			l.beginsBlock(first + 1)
			l.close(last, first, open)
			fallthrough
		default:
			l.statements(s.List, first, open)
		}
	case *ast.Repeat:
		l.beginsBlock(first + 1)
		l.statements(s.List, first, open)
		l.close(l.first(s.Cond)-1, first, open)
	case *ast.If:
		l.ifStatement(s, first)
	case *ast.While:
		l.controlled(s.Body, first, l.after(s.Cond))
	case *ast.For:
		l.controlled(s.Body, first, l.after(s.Last))
	case *ast.ForIn:
		l.controlled(s.Body, first, l.after(s.Values))
	case *ast.With:
		l.controlled(s.Body, first, l.after(s.Records[len(s.Records)-1]))
	case *ast.Case:
		l.place(l.after(s.Selector), first, 0, false)
		l.beginsBlock(l.after(s.Selector) + 1)
		for _, arm := range s.Arms {
			l.part(arm, first, 1, open)
		}
		if s.Else != nil && len(s.Else.List) == 1 { // it stands with the arms, where it cannot be taken for an if's
			l.place(l.first(s.Else), first, 1, open)
			l.branch(s.Else.List[0], l.first(s.Else))
		} else if s.Else != nil {
			l.part(s.Else, first, 1, open)
		}
		l.close(last, first, open)
	case *ast.Labeled:
		l.part(s.Body, first, 0, false)
	}
}

// statements places a list. Simple statements may share a line, as a prompt and its 'readln' often do.
// Nothing shares one with an 'if' or a loop, where it would seem to belong to that.
func (l *layout) statements(list []ast.Stmt, anchor int, open bool) {
	lineBegan := margin
	for _, s := range list {
		first := l.first(s)
		shares := lineBegan != margin && isSimple(s) && !l.isOpen(lineBegan, l.last(s))
		l.part(s, anchor, 1, open && !shares)
		if !isSimple(s) {
			lineBegan = margin
		} else if !shares {
			lineBegan = first
		}
	}
}

func isSimple(s ast.Stmt) bool {
	switch s.(type) {
	case *ast.Assign, *ast.CallStmt, *ast.Goto, *ast.Asm, *ast.Empty:
		return true
	}
	return false
}

func (l *layout) ifStatement(s *ast.If, first int) {
	then := l.after(s.Cond)
	l.controlled(s.Then, first, then)
	if s.Else == nil {
		return
	}
	keyword := max(l.after(s.Then), then+1)
	_, afterBlock := s.Then.(*ast.Compound)
	l.place(keyword, first, 0, !afterBlock && l.isOpen(then, keyword-1))
	l.endsBlock(keyword)
	if _, isChain := s.Else.(*ast.If); !isChain {
		l.body(s.Else, keyword)
		return
	}
	// A chain of "else if" stays at one level. The two words share a line, unless each line of the chain ends with 'else'.
	next := &l.tokens[keyword+1]
	leadsItsLine := l.tokens[keyword].beginsLine || afterBlock
	if leadsItsLine && l.isBareGap(keyword+1) {
		next.joinsLine, next.beginsLine = true, false
	}
	l.part(s.Else, keyword, 0, false)
	l.beginsBlock(keyword + 1)
	next.joint = noJoint
}

// isBareGap reports whether there is only white space before token i.
func (l *layout) isBareGap(i int) bool { return strings.Trim(l.oldGap(i), blanks) == "" }

// controlled places the 'then' or 'do' of a statement, and the body after it.
func (l *layout) controlled(body ast.Stmt, first, keyword int) {
	l.tokens[first].last, l.tokens[first].hang = keyword, 2 // one step would look like the body
	l.place(keyword, first, 0, false)
	l.body(body, keyword)
}

// body places the statement after 'then', 'else' or 'do'. A 'begin' stands under the statement's first word.
func (l *layout) body(s ast.Stmt, anchor int) {
	l.beginsBlock(anchor + 1)
	if _, isBlock := s.(*ast.Compound); isBlock {
		l.part(s, anchor, 0, false)
	} else {
		l.branch(s, anchor)
	}
}

// branch places a statement one step in. One with lines of its own must begin a line, for those to stand under.
func (l *layout) branch(s ast.Stmt, anchor int) {
	_, isBlock := s.(*ast.Compound)
	l.part(s, anchor, 1, !isBlock && !isSimple(s) && l.isOpen(l.first(s), l.last(s)))
}
