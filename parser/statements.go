package parser

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer"
	"pascalc/parser/internal/repair"
)

// compound_statement = "begin" statement_list "end"
func (p *parser) compoundStatement() *ast.Compound {
	defer p.Enter("compound_statement").Leave()
	start := p.Start()
	p.Want(lexer.Begin)
	list := p.statementList()
	p.Want(lexer.End)
	return p.compounds.new(ast.Compound{Extent: p.From(start), List: list})
}

// statement_list = statement { ";" statement }
func (p *parser) statementList() []ast.Stmt {
	defer p.Enter("statement_list").Leave()
	mark := p.stmtLists.begin()
	for range p.Statements() {
		for p.Got(repair.Misplaced) {
			p.misplacedDeclaration()
		}
		if p.atStatement() {
			p.stmtLists.add(p.statement())
		} else {
			p.check.EmptyInList()
		}
	}
	return p.stmtLists.finish(mark)
}

// atStatement reports whether a statement that is not empty begins here.
func (p *parser) atStatement() bool {
	switch p.Tok.Kind {
	case lexer.Ident:
		return !p.atUnitWord()
	case lexer.Begin, lexer.If, lexer.While, lexer.Repeat, lexer.For, lexer.Case, lexer.With,
		lexer.Goto, lexer.Assembly, repair.Skipped:
		return true
	case lexer.Var:
		return p.atInlineVariable()
	case lexer.At:
		return p.Rules.Has(feature.AddressOperator)
	case lexer.IntConst:
		return p.Peek(1) == lexer.Colon
	case lexer.LParen:
		return p.parenthesisBeginsStatement()
	}
	return false
}

// statement parses:
//
//	statement = [ label ":" ] ( simple_statement | compound_statement | if_statement
//	          | while_statement | repeat_statement | for_statement | case_statement
//	          | with_statement | "goto" label | asm_statement | machine_code
//	          | inline_variable | ε )
func (p *parser) statement() ast.Stmt {
	rule := p.Nest("statement")
	s := p.oneStatement()
	rule.Leave()
	return s
}

func (p *parser) oneStatement() ast.Stmt {
	if !p.atStatement() {
		p.Require(feature.EmptyStatements, diag.At(p.End))
		return &ast.Empty{Extent: p.From(p.End)}
	}
	switch p.Tok.Kind {
	case lexer.Begin:
		return p.compoundStatement()
	case lexer.If:
		return p.ifStatement()
	case lexer.While:
		return p.whileStatement()
	case lexer.Repeat:
		return p.repeatStatement()
	case lexer.For:
		return p.forStatement()
	case lexer.Case:
		return p.caseStatement()
	case lexer.With:
		return p.withStatement()
	case lexer.Goto:
		return p.gotoStatement()
	case lexer.Assembly:
		return p.asmStatement()
	case lexer.Var:
		return p.inlineVariable()
	case repair.Skipped:
		return p.bad(repair.AStatement)
	}
	if p.atMachineCode() {
		return p.machineCode()
	}
	if p.Peek(1) == lexer.Colon && p.atLabel() {
		return p.labeledStatement()
	}
	if p.Rules.Course() != nil {
		if s := p.courseStatement(); s != nil {
			return s
		}
	}
	return p.simpleStatement()
}

// simple_statement = variable assignop expression | id [ "(" expression_list ")" ]
func (p *parser) simpleStatement() ast.Stmt {
	start := p.Start()
	x := p.target()
	op := p.Tok
	if op.Kind.Class() != lexer.ClassAssignop {
		if !p.isCallable(x) {
			p.Want(lexer.Assign)
		}
		return p.callStmts.new(ast.CallStmt{Extent: p.From(start), X: x})
	}
	if !p.isAssignable(x) {
		p.Want(lexer.Semicolon)
		return &ast.Bad{Extent: p.From(start)}
	}
	p.Next()
	value := p.expression()
	assign := p.assigns.new(ast.Assign{Extent: p.From(start), Target: x, Op: op.Kind, Value: value})
	if op.Kind != lexer.Assign {
		p.check.CompoundAssignment(assign, op.Span)
	}
	return assign
}

// if_statement = "if" expression "then" statement [ "else" statement ]
//
// Taking the "else" here, at once, gives it to the nearest "if".
func (p *parser) ifStatement() ast.Stmt {
	keyword := p.Tok.Span
	p.Next()
	cond := p.condition()
	p.Want(lexer.Then)
	stmt := p.ifs.new(ast.If{Cond: cond, Then: p.check.Block(feature.BareBranches, p.statement())})
	p.check.Branches(keyword)
	if p.Got(lexer.Else) {
		stmt.Else = p.elseBranch()
	}
	stmt.Extent = p.From(keyword.Start)
	return stmt
}

// elseBranch parses the statement after 'else'. Even where a branch must be a block, it may be another 'if'.
func (p *parser) elseBranch() ast.Stmt {
	if p.At(lexer.If) {
		return p.statement()
	}
	return p.check.Block(feature.BareBranches, p.statement())
}

// condition = expression
func (p *parser) condition() ast.Expr {
	if p.Rules.Course() != nil {
		return p.courseCondition()
	}
	return p.expression()
}

// loop_body = statement
func (p *parser) loopBody() ast.Stmt { return p.check.Block(feature.BareLoopBodies, p.statement()) }

// while_statement = "while" expression "do" statement
func (p *parser) whileStatement() ast.Stmt {
	start := p.Take(feature.WhileLoops)
	cond := p.condition()
	p.Want(lexer.Do)
	body := p.loopBody()
	return p.whiles.new(ast.While{Extent: p.From(start), Cond: cond, Body: body})
}

// repeat_statement = "repeat" statement_list "until" expression
func (p *parser) repeatStatement() ast.Stmt {
	start := p.Take(feature.RepeatLoops)
	list := p.statementList()
	p.Want(lexer.Until)
	cond := p.condition()
	return p.repeats.new(ast.Repeat{Extent: p.From(start), List: list, Cond: cond})
}

// forStatement parses:
//
//	for_statement = "for" id ":=" expression ( "to" | "downto" ) expression "do" statement
//	              | "for" id "in" expression "do" statement
func (p *parser) forStatement() ast.Stmt {
	keyword := p.Tok.Span
	p.Next()
	variable, declares := p.forVariable()
	if p.Got(lexer.In) {
		p.Require(feature.ForInLoops, p.From(keyword.Start).Span())
		values := p.expression()
		p.Want(lexer.Do)
		body := p.loopBody()
		return &ast.ForIn{Extent: p.From(keyword.Start), Var: variable, Values: values, Body: body, Declares: declares}
	}
	p.Require(feature.ForLoops, keyword)
	p.Want(lexer.Assign)
	stmt := p.fors.new(ast.For{Var: variable, Declares: declares, First: p.expression()})
	stmt.Down = p.Got(lexer.Downto)
	if !stmt.Down {
		p.Want(lexer.To)
	}
	stmt.Last = p.expression()
	p.Want(lexer.Do)
	stmt.Body = p.loopBody()
	stmt.Extent = p.From(keyword.Start)
	return stmt
}

// caseStatement parses:
//
//	case_statement = "case" expression "of" case_arm { ";" case_arm } [ ";" ]
//	                 [ ( "else" | "otherwise" ) statement_list ] "end"
//	case_arm       = case_labels statement
func (p *parser) caseStatement() ast.Stmt {
	start := p.Take(feature.CaseStatements)
	stmt := p.cases.new(ast.Case{Selector: p.expression()})
	p.Want(lexer.Of)
	mark := p.armLists.begin()
	for range p.Items(p.anotherArm) {
		if first := p.Start(); !p.skippedItem() {
			labels := p.caseLabels()
			body := p.statement()
			p.armLists.add(p.arms.new(ast.CaseArm{Extent: p.From(first), Labels: labels, Body: body}))
		}
	}
	stmt.Arms = p.armLists.finish(mark)
	if p.atCaseElse() {
		start := p.Take(feature.CaseElse)
		list := p.statementList()
		stmt.Else = &ast.Compound{Extent: p.From(start), List: list}
	}
	p.Want(lexer.End)
	stmt.Extent = p.From(start)
	return stmt
}

func (p *parser) anotherArm() bool {
	return p.Got(lexer.Semicolon) && !p.At(lexer.End) && !p.atCaseElse()
}

func (p *parser) atCaseElse() bool {
	isOtherwise := p.Word() == "otherwise" && !p.NextIs(lexer.Colon, lexer.Comma, lexer.DotDot)
	return p.At(lexer.Else) || isOtherwise
}

// atLabel reports whether a label is here. Only a declared one may be a name:
// otherwise "x: 1" is a slip for "x := 1".
func (p *parser) atLabel() bool { return p.At(lexer.IntConst) || p.namedLabels[p.Tok.Name()] }

// case_labels = case_label { "," case_label } ":"
// case_label  = constant [ ".." constant ]
func (p *parser) caseLabels() []ast.Expr {
	defer p.Enter("case_labels").Leave()
	labels := commaList(p, &p.exprLists, func(p *parser) ast.Expr {
		label := p.element()
		p.check.CaseLabel(label)
		return label
	})
	p.Want(lexer.Colon)
	return labels
}

// with_statement = "with" variable { "," variable } "do" statement
func (p *parser) withStatement() ast.Stmt {
	start := p.Take(feature.WithStatements)
	records := commaList(p, &p.exprLists, (*parser).expression)
	p.Want(lexer.Do)
	body := p.statement()
	return p.withs.new(ast.With{Extent: p.From(start), Records: records, Body: body})
}

// goto_statement = "goto" label
func (p *parser) gotoStatement() ast.Stmt {
	start := p.Start()
	p.RequireOnce(feature.Labels, p.Tok.Span)
	p.Next()
	label := p.label()
	return &ast.Goto{Extent: p.From(start), Label: label}
}

// labeled_statement = label ":" statement
func (p *parser) labeledStatement() ast.Stmt {
	label := p.label()
	p.RequireOnce(feature.Labels, label.Span())
	p.Want(lexer.Colon)
	body := p.statement()
	p.check.SecondLabel(body)
	return &ast.Labeled{Extent: p.From(label.Start), Label: label, Body: body}
}
