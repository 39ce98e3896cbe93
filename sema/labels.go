package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// label is what is known of a declared label.
type label struct {
	place diag.Span // where it marks a statement; empty if nowhere
	reach diag.Span // the text from which a 'goto' may lead there
	gotos []diag.Span
}

func (l *label) isPlaced() bool { return l.place != diag.Span{} }

// labelDecl declares labels. 6.2.1: each must then mark exactly one statement of the
// block.
func (c *checker) labelDecl(decl *ast.LabelDecl) {
	if c.declaring.inInterface {
		c.report(problem.LabelInInterface.At(decl))
	}
	for _, id := range decl.Labels {
		c.labels[c.declare(id, symtab.Label, symtab.InvalidType)] = &label{}
	}
}

// findLabel returns the label that an identifier names, or nil.
func (c *checker) findLabel(id *ast.Ident) *symtab.Symbol {
	switch symbol := c.table.Lookup(id.Name); {
	case symbol != nil && symbol.Kind == symtab.Label:
		c.symbols[id.ID] = symbol
		return symbol
	case id.Name == lexer.NoName, c.File.Doubts.Names[id.Name], !c.has(feature.Labels): // the parser has said enough
	default:
		c.report(problem.UndeclaredLabel{Name: id})
	}
	return nil
}

// labeledStatement checks "label: statement". A 'goto' may lead there from within
// reach.
func (c *checker) labeledStatement(s *ast.Labeled, reach diag.Span) {
	if symbol := c.findLabel(s.Label); symbol != nil {
		switch l := c.labels[symbol]; {
		case symbol.Scope != c.block.Scope:
			c.report(problem.OuterLabel.At(s.Label, symbol))
			if !l.isPlaced() {
				l.place, l.reach = s.Label.Span(), c.source.Span()
			}
		case l.isPlaced() && l.place.Start > c.block.Block.Body.Start:
			c.report(problem.LabelPlacedTwice.At(s.Label, ast.Extent(l.place)))
		default:
			l.place, l.reach = s.Label.Span(), reach
		}
	}
	c.statement(s.Body)
}

// gotoStatement notes a jump. Its label may mark a later statement, so checkLabels
// judges it.
func (c *checker) gotoStatement(s *ast.Goto) {
	if symbol := c.findLabel(s.Label); symbol != nil {
		symbol.Uses++
		if symbol.Scope != c.block.Scope {
			symbol.Flags |= symtab.UsedOutside
			c.mayNotReturn()
		}
		c.labels[symbol].gotos = append(c.labels[symbol].gotos, s.Span())
	}
}

// checkLabels checks the labels of a block whose every 'goto' has been seen. 6.8.1: a
// 'goto' may leave statements and routines, but may not enter a statement.
func (c *checker) checkLabels() {
	if len(c.labels) == 0 || c.inDoubt(c.block.Block) {
		return
	}
	for _, symbol := range c.block.Symbols {
		if symbol.Kind != symtab.Label {
			continue
		}
		l := c.labels[symbol]
		needsPlace := l.gotos != nil || !c.has(feature.LooseLabels)
		if needsPlace && !l.isPlaced() {
			c.report(problem.UnplacedLabel{Symbol: symbol, Gotos: l.gotos})
		}
		for _, jump := range l.gotos {
			if l.isPlaced() && !l.reach.Contains(jump.Start) && !c.has(feature.LooseLabels) {
				c.report(problem.JumpIntoStatement.At(ast.Extent(jump), ast.Extent(l.place)))
			}
		}
	}
}
