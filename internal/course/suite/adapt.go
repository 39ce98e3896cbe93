package suite

import (
	"fmt"
	"strconv"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser"
	"pascalc/sema"
	"pascalc/symtab"
)

// idleStatement fills an 'else' that the language asks for.
const idleStatement = "i := 0"

// adaptation returns the edits that put one node into a language's own form.
type adaptation func(source *diag.File, node ast.Node) []diag.Edit

// adapt lays out a draft, and gives it the forms that the language has in place of Pascal's.
func (t *target) adapt(draft string) string {
	// These leave common Pascal, and add lines.
	draft = applied(draft, t.addElse)
	draft = applied(draft, t.addBlocks)
	// These may leave a text that only the language itself can parse, so they come last, and all at once.
	return applied(layOut(draft, t.settings.Style), t.adaptCall, t.dropType, t.listConstants, t.giveSize, t.requote,
		t.assignConstant, t.dropParameterTypes, t.addParentheses, t.dropLastSeparator, t.dropFinalDot)
}

func applied(text string, adaptations ...adaptation) string {
	source := diag.NewFile("", text)
	file, problems := parser.Parse(source, parser.Config{StopEarly: true})
	if problems.Count(diag.Error) > 0 {
		return text
	}
	var edits []diag.Edit
	ast.Inspect(file.Program, func(node ast.Node) bool {
		for _, adapt := range adaptations {
			edits = append(edits, adapt(source, node)...)
		}
		return true
	})
	return edited(source, edits)
}

func (t *target) addElse(_ *diag.File, node ast.Node) []diag.Edit {
	s, isIf := node.(*ast.If)
	if !isIf || s.Else != nil || t.rules.Has(feature.IfWithoutElse) {
		return nil
	}
	return []diag.Edit{diag.Insert(s.End, " else "+idleStatement)}
}

// addBlocks puts 'begin' and 'end' round the branches and bodies that need them.
func (t *target) addBlocks(_ *diag.File, node ast.Node) (edits []diag.Edit) {
	enclose := func(bare feature.Feature, s ast.Stmt) {
		if _, isBlock := s.(*ast.Compound); s != nil && !isBlock && !t.rules.Has(bare) {
			edits = append(edits, diag.Insert(s.Span().Start, "begin "), diag.Insert(s.Span().End, " end"))
		}
	}
	switch s := node.(type) {
	case *ast.If:
		enclose(feature.BareBranches, s.Then)
		enclose(feature.BareBranches, s.Else)
	case *ast.While:
		enclose(feature.BareLoopBodies, s.Body)
	case *ast.For:
		enclose(feature.BareLoopBodies, s.Body)
	}
	return edits
}

// adaptCall writes "call p", "write i" or "! i" where the language has no plain call.
func (t *target) adaptCall(source *diag.File, node ast.Node) []diag.Edit {
	s, isCall := node.(*ast.CallStmt)
	if !isCall {
		return nil
	}
	name := word.FindString(source.Slice(s.Span()))
	if call, hasArguments := s.X.(*ast.Call); hasArguments && len(call.Args) == 1 {
		if prefix, isTransfer := t.transferPrefix(name); isTransfer {
			argument := call.Args[0].Span()
			opening, closing := diag.Span{Start: s.Start, End: argument.Start}, diag.Span{Start: argument.End, End: s.End}
			return []diag.Edit{{Span: opening, Text: prefix + " "}, {Span: closing}}
		}
	}
	if t.rules.Has(feature.BareCalls) || sema.IsPredeclared(name) || t.rules.Reserves(name) {
		return nil
	}
	return []diag.Edit{diag.Insert(s.Start, "call ")}
}

// transferPrefix returns what stands for 'read' or 'write', where those take no parentheses.
func (t *target) transferPrefix(name string) (prefix string, ok bool) {
	mark, isTransfer := map[string]string{"read": "?", "write": "!"}[name]
	if t.rules.Has(feature.BareTransfers) {
		return name, isTransfer
	}
	return mark, isTransfer && t.rules.Has(feature.TransferMarks)
}

// dropType writes "var i" for "var i: integer".
func (t *target) dropType(source *diag.File, node ast.Node) []diag.Edit {
	d, isVariable := node.(*ast.VarDecl)
	if !isVariable || t.rules.Has(feature.TypedVariables) || source.Slice(d.Type.Span()) != "integer" {
		return nil
	}
	return []diag.Edit{{Span: diag.Span{Start: d.Names[len(d.Names)-1].End, End: d.Type.Span().End}}}
}

// listConstants parts constants by ',' in place of ';'.
func (t *target) listConstants(_ *diag.File, node ast.Node) (edits []diag.Edit) {
	section, isSection := node.(*ast.Section)
	if !isSection || section.Keyword != lexer.Const || !t.rules.Has(feature.ConstantLists) {
		return nil
	}
	for _, decl := range section.Decls[:len(section.Decls)-1] {
		semicolon := decl.(*ast.ConstDecl).Value.Span().End
		edits = append(edits, diag.Edit{Span: diag.Span{Start: semicolon, End: semicolon + 1}, Text: ","})
	}
	return edits
}

// giveSize writes "array [10]" for "array [1..9]", which has room for the same indexes.
func (t *target) giveSize(source *diag.File, node ast.Node) []diag.Edit {
	array, isArray := node.(*ast.ArrayType)
	if !isArray || len(array.Indexes) != 1 || t.rules.Has(feature.ArrayRanges) {
		return nil
	}
	index := array.Indexes[0].Span()
	var low, high int
	if _, err := fmt.Sscanf(source.Slice(index), "%d..%d", &low, &high); err != nil || low != 1 {
		return nil // The idea is about bounds, which the language does not have.
	}
	return []diag.Edit{{Span: index, Text: strconv.Itoa(high + 1)}}
}

func (t *target) requote(source *diag.File, node ast.Node) []diag.Edit {
	literal, isLiteral := node.(*ast.Literal)
	if !isLiteral || literal.Kind != lexer.StringConst {
		return nil
	}
	return []diag.Edit{{Span: literal.Span(), Text: strings.ReplaceAll(source.Slice(literal.Span()), "'", t.rules.Quote())}}
}

func (t *target) assignConstant(source *diag.File, node ast.Node) []diag.Edit {
	d, isConstant := node.(*ast.ConstDecl)
	if !isConstant || d.Type != nil || !t.rules.Has(feature.AssignedConstants) {
		return nil
	}
	return []diag.Edit{{Span: diag.Span{Start: d.Name.End, End: d.Value.Span().Start}, Text: " := "}}
}

// dropParameterTypes writes "(n, m)" for "(n: integer; m: integer)".
func (t *target) dropParameterTypes(source *diag.File, node ast.Node) (edits []diag.Edit) {
	heading, isHeading := node.(*ast.Heading)
	if !isHeading || !t.rules.Has(feature.UntypedParameters) {
		return nil
	}
	for i, group := range heading.Params {
		if group.Type == nil || source.Slice(group.Type.Span()) != "integer" {
			return nil
		}
		edit := diag.Edit{Span: diag.Span{Start: group.Names[len(group.Names)-1].End, End: group.End}}
		if i+1 < len(heading.Params) {
			edit.Span.End, edit.Text = heading.Params[i+1].Start, ", "
		}
		edits = append(edits, edit)
	}
	return edits
}

// addParentheses writes "p()" for each call without arguments, and in its heading if the language has that.
func (t *target) addParentheses(source *diag.File, node ast.Node) (edits []diag.Edit) {
	if _, isWhole := node.(*ast.Program); !isWhole || !t.rules.Has(feature.RequiredParentheses) {
		return nil
	}
	file, _ := parser.Parse(source, parser.Config{StopEarly: true})
	info, _ := sema.Check(file) // Only it can tell a function from a variable that hides one.
	isNoCall := map[ast.Node]bool{}
	ast.Inspect(file.Program, func(node ast.Node) bool {
		switch n := node.(type) {
		case *ast.Heading:
			isNoCall[n.Name] = !t.rules.Has(feature.EmptyParentheses)
		case *ast.Call:
			isNoCall[n.Fun] = true
		case *ast.Assign:
			isNoCall[n.Target] = true
		case *ast.Ident:
			isBare := !isNoCall[n] && !strings.HasPrefix(source.After(n.End), "(")
			if symbol := info.SymbolOf(n); isBare && symbol != nil && isOwnBareRoutine(symbol) {
				edits = append(edits, diag.Insert(n.End, "()"))
			}
		}
		return true
	})
	return edits
}

func isOwnBareRoutine(symbol *symtab.Symbol) bool {
	return symbol.IsRoutine() && !symbol.Is(symtab.Predeclared) && symbol.Type.Params == nil
}

// dropLastSeparator takes out the ';' after the last routine of a block.
func (t *target) dropLastSeparator(_ *diag.File, node ast.Node) []diag.Edit {
	block, isBlock := node.(*ast.Block)
	if !isBlock || len(block.Decls) == 0 || !t.rules.Has(feature.RoutineSeparators) {
		return nil
	}
	last, isRoutine := block.Decls[len(block.Decls)-1].(*ast.Routine)
	if !isRoutine || last.Block == nil {
		return nil
	}
	return []diag.Edit{{Span: diag.Span{Start: last.Block.End, End: last.End}}}
}

func (t *target) dropFinalDot(_ *diag.File, node ast.Node) []diag.Edit {
	program, isWhole := node.(*ast.Program)
	if !isWhole || t.rules.Has(feature.FinalDot) {
		return nil
	}
	return []diag.Edit{{Span: diag.Span{Start: program.Block.End, End: program.End}}}
}
