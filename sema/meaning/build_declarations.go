package meaning

import (
	"cmp"
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/sema"
	"pascalc/sema/constant"
	"pascalc/sema/internal/types"
	"pascalc/symtab"
)

// Of returns the meaning of a checked program. The prelude is that of its course, or nil.
func Of(info, prelude *sema.Info) (*Program, error) {
	isPreludeWrong := prelude != nil && !prelude.Sound
	if !info.Sound || info.UnknownUnits != nil || isPreludeWrong {
		return nil, ErrUnchecked
	}
	b := builder{
		Program: &Program{
			Source:       info.File.Source,
			Declarations: map[*symtab.Symbol]*Declaration{},
			Variants:     map[*symtab.Scope]*VariantPart{},
			Bounds:       map[*symtab.Type]Bounds{},
		},
		block:     &Block{},
		inPrelude: map[preludeName]*symtab.Symbol{},
		labels:    map[*symtab.Symbol]*label{},
	}
	b.Blocks = []*Block{b.block}
	if prelude != nil {
		b.prelude(prelude)
	}
	b.program(info)
	b.settleJumps()
	slices.SortStableFunc(b.Gaps, func(x, y *Gap) int { return cmp.Compare(x.At.Start, y.At.Start) })
	return b.Program, nil
}

// builder walks a syntax tree that the checker has found right.
type builder struct {
	*Program
	info      *sema.Info // of the file that is being walked
	rules     language.Rules
	block     *Block
	inPrelude map[preludeName]*symtab.Symbol

	withs  []*With // the open ones, the outermost first
	loops  []Stmt  // likewise
	labels map[*symtab.Symbol]*label
}

// preludeName tells apart the names of a prelude. A program sees only copies of their symbols.
type preludeName struct {
	name string
	t    *symtab.Type
}

func (b *builder) open(info *sema.Info) {
	b.info, b.rules = info, language.Rules(info.File.Rules().Features)
}

// prelude takes a prelude's declarations for the program's own.
func (b *builder) prelude(info *sema.Info) {
	b.open(info)
	b.declarations(info.File.Program.Interface.Decls)
	for _, symbol := range info.Scope.Symbols {
		b.inPrelude[preludeName{symbol.Name, symbol.Type}] = symbol
	}
}

func (b *builder) program(info *sema.Info) {
	b.open(info)
	program := info.File.Program
	switch {
	case program.Interface != nil:
		b.gap(ast.Extent(diag.At(program.Start)), feature.Units)
		b.declarations(program.Interface.Decls)
	case program.Uses != nil: // Their variables and first statements are not in the tree.
		b.gap(program.Uses[0], feature.Units)
	}
	b.body(program.Block)
}

// gap notes a place that the tree does not describe.
func (b *builder) gap(at ast.Node, f feature.Feature) *Gap {
	gap := &Gap{Typed{Source: Source{at.Span()}, Type: symtab.InvalidType}, lexer.Feature(f)}
	b.Gaps = append(b.Gaps, gap)
	return gap
}

// symbolOf returns what a name stands for, as it was declared and not as the file's own copy.
func (b *builder) symbolOf(id *ast.Ident) *symtab.Symbol {
	symbol := b.info.SymbolOf(id)
	if symbol == nil || !symbol.Is(symtab.Imported) {
		return symbol
	}
	if own := b.inPrelude[preludeName{symbol.Name, symbol.Type}]; own != nil && symbol.Kind != symtab.Field {
		return own
	}
	if symbol.Scope == nil {
		return symbol
	}
	return symbol.Scope.Symbols[symbol.Index]
}

// declare returns the declaration of a symbol, and makes one in the present block if it has none.
func (b *builder) declare(symbol *symtab.Symbol) *Declaration {
	if b.Declarations[symbol] == nil {
		b.Declarations[symbol] = &Declaration{Block: b.block}
	}
	return b.Declarations[symbol]
}

func (b *builder) body(block *ast.Block) {
	arithmetic := constant.ArithmeticOf(b.info.File.Rules())
	b.block.Rules = Rules{
		SignedMod:    arithmetic.SignedMod,
		EvenRounding: arithmetic.EvenRounding,
		PaddedOutput: b.rules.Has(feature.PaddedOutput),
		Standard:     b.rules.IsStandard(),
		ZeroedHeap:   b.rules.StartsAtZero(false),
	}
	b.declarations(block.Decls)
	b.block.Body = b.sequence(block.Body, block.Body.List, block.Span())
}

func (b *builder) declarations(decls []ast.Decl) {
	for _, decl := range decls {
		switch decl := decl.(type) {
		case *ast.Section:
			b.declarations(decl.Decls)
		case *ast.LabelDecl:
			for _, id := range decl.Labels {
				b.declare(b.symbolOf(id))
			}
		case *ast.ConstDecl:
			b.constant(decl)
		case *ast.TypeDecl:
			b.declare(b.symbolOf(decl.Name))
			b.denoter(decl.Type, b.symbolOf(decl.Name).Type)
		case *ast.VarDecl:
			b.variables(decl)
		case *ast.Routine:
			b.routine(decl)
		}
	}
}

func (b *builder) constant(decl *ast.ConstDecl) {
	symbol := b.symbolOf(decl.Name)
	if decl.Type == nil {
		b.declare(symbol).Initial = b.expr(decl.Value)
		return
	}
	b.denoter(decl.Type, symbol.Type)
	d := b.variable(symbol)
	d.Static, d.Zeroed, d.Initial = true, true, b.initial(decl.Value, symbol.Type)
}

func (b *builder) variables(decl *ast.VarDecl) {
	b.denoter(decl.Type, b.symbolOf(decl.Names[0]).Type)
	for _, id := range decl.Names {
		d := b.variable(b.symbolOf(id))
		if decl.Value != nil {
			d.Zeroed, d.Initial = true, b.initial(decl.Value, b.symbolOf(id).Type)
		}
	}
	if decl.Absolute != nil {
		b.gap(decl, feature.InitialisedVariables)
	} else if decl.External {
		b.gap(decl, feature.VariableDirectives)
	}
}

func (b *builder) variable(symbol *symtab.Symbol) *Declaration {
	b.block.Variables = append(b.block.Variables, symbol)
	d := b.declare(symbol)
	d.Zeroed = b.rules.StartsAtZero(b.block.Outer == nil) || b.startsEmpty(symbol.Type)
	return d
}

// startsEmpty reports whether a variable is a string that needs no first value.
func (b *builder) startsEmpty(t *symtab.Type) bool {
	if t.Kind != symtab.String {
		return false
	}
	return types.IsLongString(t) || b.rules.Has(feature.EmptyStringVariables)
}

func (b *builder) routine(decl *ast.Routine) {
	symbol := b.symbolOf(decl.Heading.Name)
	if decl.Heading.Owner != nil {
		b.gap(decl.Heading, feature.Objects)
		return
	}
	d := b.declare(symbol)
	b.parameters(decl.Heading)
	if decl.Block == nil {
		return
	}
	d.Body = &Block{Routine: symbol, Outer: b.block, Depth: b.block.Depth + 1, Result: symbol.Body.Result}
	b.Blocks, b.block = append(b.Blocks, d.Body), d.Body
	for _, local := range symbol.Body.Symbols {
		b.declare(local).Block = b.block
	}
	if result := b.block.Result; result != nil {
		b.declare(result).Zeroed = b.rules.StartsAtZero(false) || types.IsLongString(result.Type)
	}
	b.body(decl.Block)
	b.block = b.block.Outer
}

func (b *builder) parameters(heading *ast.Heading) {
	for _, group := range heading.Params {
		for _, id := range group.Names {
			parameter := b.symbolOf(id)
			if b.Declarations[parameter] != nil { // The heading is repeated.
				continue
			}
			d := &Declaration{}
			b.Declarations[parameter] = d
			if id == group.Names[0] {
				b.denoter(group.Type, parameter.Type)
			}
			if group.Default != nil {
				d.Initial = b.convert(b.expr(group.Default), parameter.Type)
			}
		}
	}
}

// initial returns the first value of something of type t.
func (b *builder) initial(e ast.Expr, t *symtab.Type) Expr {
	var parts []ast.Expr
	switch e := e.(type) {
	case *ast.Aggregate:
		parts = e.Elems
	case *ast.Paren:
		parts = []ast.Expr{e.X}
	}
	_, isAggregate := e.(*ast.Aggregate)
	isListOfOne := parts != nil && t.Kind == symtab.Array
	if !isAggregate && !isListOfOne {
		return b.convert(b.expr(e), t)
	}
	whole := &Aggregate{Typed: typed(e.Span(), t)}
	for _, part := range parts {
		if named, ok := part.(*ast.FieldValue); ok {
			field := b.symbolOf(named.Field)
			whole.Fields = append(whole.Fields, field)
			whole.Parts = append(whole.Parts, b.initial(named.Value, field.Type))
		} else {
			whole.Parts = append(whole.Parts, b.initial(part, t.Elem))
		}
	}
	return whole
}

func typed(at diag.Span, t *symtab.Type) Typed { return Typed{Source: Source{at}, Type: t} }
