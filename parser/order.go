package parser

import (
	"cmp"
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// declarationOrder follows the sections of one block.
type declarationOrder struct {
	start diag.Pos        // where the declarations begin
	ends  [ranks]diag.Pos // the end of the last one of each rank that was in order, or 0
	rank  rank            // the highest so far
}

// rank is the place of a kind of declaration in the standard order.
type rank uint8

const routineRank, ranks rank = 4, 5

var sectionOrder = [...]lexer.Kind{lexer.Label, lexer.Const, lexer.Type, lexer.Var}

func rankOf(decl ast.Decl) rank {
	if section, ok := decl.(*ast.Section); ok {
		for i, keyword := range sectionOrder {
			if keyword == section.Keyword {
				return rank(i)
			}
		}
	}
	return routineRank
}

// checkOrder reports a section that is out of the standard order, or repeated.
func (p *parser) checkOrder(decl ast.Decl) {
	order, rank := &p.block.order, rankOf(decl)
	section, isSection := decl.(*ast.Section)
	switch {
	case !isSection, p.Rules.Has(feature.FreeDeclarationOrder):
	case rank < order.rank:
		before := "the procedures and functions"
		if order.rank < routineRank {
			before = p.Rules.Sprintf("'%s'", sectionOrder[order.rank])
		}
		if p.Rules.Has(feature.Constants) || section.Keyword == lexer.Var {
			d := p.Errorf(diag.DeclarationOrder, p.keywordOf(section), "'%s' must come before %s in %s", section.Keyword, before, &p.Rules)
			p.offerMove(d.WithHelp("move this section up").OrUse(feature.Union), section)
		}
		return
	case order.ends[rank] != 0 && !p.Rules.Has(feature.RepeatedVar):
		d := p.Errorf(diag.DeclarationOrder, p.keywordOf(section), "a block has only one '%s' section in %s", section.Keyword, &p.Rules).
			WithHelp("join the two sections").OrUse(feature.Union)
		if section.Keyword != lexer.Label && p.Trial == nil {
			d.WithFix(p.Source.Remove(p.keywordOf(section)))
		}
	}
	order.rank, order.ends[rank] = rank, decl.Span().End
}

func (p *parser) atUses() bool { return p.Peek(1) == lexer.Ident && p.Word() == "uses" }

func (p *parser) keywordOf(section *ast.Section) diag.Span {
	keyword := p.check.KeywordAt(section.Start, section.Keyword)
	keyword.End = min(keyword.End, section.End)
	return keyword
}

// lateUses parses a 'uses' clause that is not in its place.
func (p *parser) lateUses() {
	keyword, uses, place := p.Tok.Span, &p.file.Program.Uses, "a program has one 'uses', straight after its heading"
	if p.part != notInUnit {
		place = "a unit's 'uses' goes straight after 'interface' or 'implementation'"
	}
	if p.part == inInterface {
		uses = &p.file.Program.Interface.Uses
	}
	p.Next()
	earlier, units := *uses, p.unitList()
	list := p.From(units[0].Start).Span()
	p.Want(lexer.Semicolon)
	*uses = append(slices.Clip(earlier), units...)
	d := p.Errorf(diag.DeclarationOrder, keyword, "%s", place).WithHelp("list every unit there")
	if p.Trial != nil || p.block.outer != nil {
		return
	}
	move := diag.Insert(p.block.Start, "uses "+p.Source.Slice(list)+";"+p.Source.LineEnd())
	if earlier != nil {
		move = diag.Insert(earlier[0].Start, p.Source.Slice(list)+", ")
		if last := earlier[len(earlier)-1]; p.file.Program.UnitFiles[last] == nil {
			move = diag.Insert(last.End, ", "+p.Source.Slice(list))
		}
	}
	d.WithFix(move, p.Source.Remove(p.From(keyword.Start).Span()))
}

// misplacedDeclaration parses a declaration that recovery found among the
// statements, and adds it to the block.
func (p *parser) misplacedDeclaration() {
	if !p.atDeclaration() || p.atName() {
		p.Fail(repair.ADeclaration)
		return
	}
	isVar := p.At(lexer.Var)
	decl := p.declaration(func() bool {
		if isVar {
			return p.At(lexer.Ident) && p.NextIs(lexer.Comma, lexer.Colon)
		}
		return p.At(lexer.Ident) && p.NextIs(lexer.Equal)
	})
	p.block.Decls = append(p.block.Decls, decl)
	if p.Trial != nil { // the repair has paid for this already
		return
	}
	first := decl.Span()
	first.End = min(first.End, p.Source.LineSpan(p.Source.Line(first.Start)).End)
	d := p.Errorf(diag.MisplacedDeclaration, first, "a declaration cannot stand among statements").
		WithHelp("move it above the 'begin' of the %s", p.block.describe(p.Source))
	p.offerMove(d, decl)
	d.Assuming(diag.NoNameIsHidden)
	if isVar && d.IsSaid() {
		p.joinMisplacedVariables(d.SafeIf(!hasInitialValue(decl)))
	}
}

// hasInitialValue reports whether a section gives a variable its value. Moved out of a loop, it would do that only once.
func hasInitialValue(section ast.Decl) (found bool) {
	ast.Inspect(section, func(n ast.Node) bool {
		if variable, ok := n.(*ast.VarDecl); ok && variable.Value != nil {
			found = true
		}
		return !found
	})
	return found
}

// joinMisplacedVariables makes the latest report a part of the file's first about a
// misplaced 'var', since all of them come from one habit.
func (p *parser) joinMisplacedVariables(d language.Report) {
	first := p.misplacedVariables
	if !first.IsSaid() {
		p.misplacedVariables = d.WithLabel("only Delphi and PascalABC.NET declare variables here")
		return
	}
	p.Diagnostics = p.Diagnostics[:len(p.Diagnostics)-1]
	first.WithRelated(d.Span, "move this one too")
	if first.Fix != nil && d.Fix != nil {
		first.Fix.Edits = append(first.Fix.Edits, d.Fix.Edits...)
		slices.SortStableFunc(first.Fix.Edits, func(a, b diag.Edit) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
		first.SafeIf(d.Fix.Safe)
	}
}

func (b *openBlock) describe(source *diag.File) string {
	if b.heading == nil {
		return "main program"
	}
	return "routine " + diag.Quote(source.Slice(b.heading.Name.Span()))
}

// offerMove gives d the fix that moves a declaration to its place in the block.
func (p *parser) offerMove(d language.Report, decl ast.Decl) {
	if p.Trial != nil {
		return
	}
	order, rank := &p.block.order, rankOf(decl)
	after := order.start
	for _, end := range order.ends[:rank+1] {
		after = max(after, end)
	}
	if p.Rules.Has(feature.FreeDeclarationOrder) { // it may use any of the others
		after = max(after, slices.Max(order.ends[:]))
	}
	text := p.Source.Slice(decl.Span())
	if section, ok := decl.(*ast.Section); ok {
		if len(section.Decls) == 0 {
			return
		}
		text = p.Source.Slice(diag.Span{Start: section.Decls[0].Span().Start, End: section.End})
		if order.ends[rank] == 0 || p.Rules.Has(feature.RepeatedVar) {
			text = p.Rules.Code("%s %s", section.Keyword, text)
		} else if section.Keyword == lexer.Label {
			return
		} else {
			text = "  " + text
		}
	}
	indent, _ := p.Source.Indent(p.block.Start)
	text = p.Source.LineEnd() + indent + text
	if after == p.Source.Span().Start {
		text = strings.TrimLeft(text, "\r\n") + p.Source.LineEnd()
	}
	d.WithFix(diag.Insert(after, text), p.Source.Remove(decl.Span()))
}
