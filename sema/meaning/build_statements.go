package meaning

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/internal/syntax"
	"pascalc/lexer"
	"pascalc/symtab"
)

// label is a label, with the jumps to it. Those may come before its statement.
type label struct {
	statement Labeled
	reach     diag.Span // the text from which a jump does not enter a statement
	gotos     []*Goto
}

func (b *builder) labelOf(id *ast.Ident) *label {
	symbol := b.symbolOf(id)
	if b.labels[symbol] == nil {
		b.labels[symbol] = &label{statement: Labeled{Label: symbol}}
	}
	return b.labels[symbol]
}

func (b *builder) settleJumps() {
	for _, l := range b.labels {
		for _, jump := range l.gotos {
			jump.Enters = !l.reach.Contains(jump.At.Start)
		}
	}
}

// sequence builds a list of statements. A jump from within reach may lead to any of them.
func (b *builder) sequence(whole ast.Node, list []ast.Stmt, reach diag.Span) *Sequence {
	sequence := &Sequence{Source: Source{whole.Span()}}
	for _, s := range list {
		sequence.List = append(sequence.List, b.statementIn(s, reach))
	}
	return sequence
}

func (b *builder) statement(s ast.Stmt) Stmt { return b.statementIn(s, s.Span()) }

func (b *builder) statementIn(s ast.Stmt, reach diag.Span) Stmt {
	at := Source{s.Span()}
	switch s := s.(type) {
	case *ast.Assign:
		return b.assignment(s)
	case *ast.CallStmt:
		return b.callStatement(s)
	case *ast.Compound:
		return b.sequence(s, s.List, s.Span())
	case *ast.If:
		choice := &If{Source: at, Condition: b.condition(s.Cond), Then: b.statement(s.Then)}
		if s.Else != nil {
			choice.Else = b.statement(s.Else)
		}
		return choice
	case *ast.While:
		loop := &While{Source: at, Condition: b.condition(s.Cond)}
		loop.Body = b.inLoop(loop, s.Body)
		return loop
	case *ast.Repeat:
		loop := &Repeat{Source: at}
		loop.Body = b.inLoop(loop, &ast.Compound{Extent: s.Extent, List: s.List})
		loop.Condition = b.condition(s.Cond)
		return loop
	case *ast.For:
		return b.forStatement(s)
	case *ast.Case:
		return b.caseStatement(s)
	case *ast.With:
		return b.with(at, s.Records, s.Body)
	case *ast.Labeled:
		l := b.labelOf(s.Label)
		l.reach, l.statement.Source = reach, at
		l.statement.Body = b.statementIn(s.Body, reach)
		return &l.statement
	case *ast.Goto:
		l := b.labelOf(s.Label)
		jump := &Goto{Source: at, Target: &l.statement, Block: b.use(l.statement.Label).Block}
		l.gotos = append(l.gotos, jump)
		return jump
	case *ast.InlineVar:
		return b.inlineVariables(s)
	case *ast.ForIn:
		return b.gap(s, feature.ForInLoops)
	case *ast.Asm:
		return b.gap(s, feature.Assembler)
	}
	return &Sequence{Source: at}
}

func (b *builder) assignment(s *ast.Assign) Stmt {
	target, value := b.expr(s.Target), b.expr(s.Value)
	if s.Op != lexer.Assign {
		if b.hasCall(s.Target) { // The longhand would make that call twice.
			return b.gap(s, feature.CompoundAssignment)
		}
		value = b.operation(typed(s.Span(), b.info.TypeOfUpdate(s)), syntax.OperatorOf(s.Op), b.expr(s.Target), value)
	}
	return assign(s.Span(), target, b.convert(value, target.Facts().Type))
}

func assign(at diag.Span, target, value Expr) Stmt {
	return &Assign{Source: Source{at}, Target: target, Value: value}
}

// hasCall reports whether an expression calls anything but a function that only gives a value.
func (b *builder) hasCall(e ast.Expr) (found bool) {
	ast.Inspect(e, func(n ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok && b.symbolOf(id) != nil {
			symbol := b.symbolOf(id)
			mayHaveEffect := symbol.Type.Kind == symtab.Routine && !symbol.Is(symtab.Pure)
			found = found || mayHaveEffect
		}
		return !found
	})
	return found
}

func (b *builder) condition(e ast.Expr) Expr { return b.convert(b.expr(e), symtab.BooleanType) }

func (b *builder) inLoop(loop Stmt, body ast.Stmt) Stmt {
	b.loops = append(b.loops, loop)
	defer func() { b.loops = b.loops[:len(b.loops)-1] }()
	return b.statement(body)
}

func (b *builder) forStatement(s *ast.For) Stmt {
	if s.Declares != nil {
		b.inlineVariables(s.Declares)
	}
	loop := &For{Source: Source{s.Span()}, Counter: b.expr(s.Var), Down: s.Down, Unsets: b.rules.IsStandard()}
	bound := func(e ast.Expr) Expr {
		x := b.expr(e)
		if x.Facts().Type.IsOrdinal() { // Its range matters only if the loop runs.
			return x
		}
		return b.convert(x, loop.Counter.Facts().Type.Base())
	}
	loop.First, loop.Last = bound(s.First), bound(s.Last)
	loop.Body = b.inLoop(loop, s.Body)
	return loop
}

func (b *builder) caseStatement(s *ast.Case) Stmt {
	choice := &Case{Source: Source{s.Span()}, Selector: b.expr(s.Selector)}
	if !choice.Selector.Facts().Type.IsOrdinal() {
		return b.gap(s.Selector, feature.StringCases)
	}
	for _, arm := range s.Arms {
		choice.Arms = append(choice.Arms, Arm{b.labelsOf(arm.Labels), b.statement(arm.Body)})
	}
	if s.Else != nil {
		choice.Else = b.statement(s.Else)
	} else if b.rules.Has(feature.CaseFallThrough) {
		choice.Else = &Sequence{Source: Source{diag.At(s.End)}}
	}
	return choice
}

// with builds a statement for each record. 6.8.3.10: "with a, b do" means "with a do with b do".
func (b *builder) with(at Source, records []ast.Expr, body ast.Stmt) Stmt {
	if len(records) == 0 {
		return b.statement(body)
	}
	with := &With{Source: at, Record: b.expr(records[0])}
	b.withs = append(b.withs, with)
	with.Body = b.with(at, records[1:], body)
	b.withs = b.withs[:len(b.withs)-1]
	return with
}

// inlineVariables gives the block some variables that are declared among its statements.
func (b *builder) inlineVariables(s *ast.InlineVar) Stmt {
	first := b.symbolOf(s.Names[0])
	b.denoter(s.Type, first.Type)
	for _, id := range s.Names {
		b.variable(b.symbolOf(id))
	}
	if s.Value == nil {
		return &Sequence{Source: Source{s.Span()}}
	}
	return assign(s.Span(), b.expr(s.Names[0]), b.convert(b.expr(s.Value), first.Type))
}

// callStatement builds a call, or the jump that is written as one.
func (b *builder) callStatement(s *ast.CallStmt) Stmt {
	at := Source{s.Span()}
	name, args := s.X, []ast.Expr(nil)
	if call, ok := s.X.(*ast.Call); ok {
		name, args = call.Fun, call.Args
	}
	builtin := symtab.NotBuiltin
	if routine := b.namedBy(name); routine != nil {
		builtin = routine.Builtin
	}
	switch {
	case builtin == symtab.Break:
		return &Break{at, b.loops[len(b.loops)-1]}
	case builtin == symtab.Continue:
		return &Continue{at, b.loops[len(b.loops)-1]}
	case builtin == symtab.Exit && args == nil:
		return &Exit{at, b.block}
	case builtin == symtab.Exit:
		result := &Variable{typed(s.Span(), b.block.Result.Type), b.block.Result}
		return &Sequence{at, []Stmt{assign(s.Span(), result, b.convert(b.expr(args[0]), result.Type)), &Exit{at, b.block}}}
	}
	return b.call(s.X, name, args)
}
