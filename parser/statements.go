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
	defer p.enter("compound_statement").leave()
	start := p.start()
	p.want(lexer.Begin)
	list := p.statementList()
	p.want(lexer.End)
	return p.compounds.new(ast.Compound{Extent: p.from(start), List: list})
}

// statement_list = statement { ";" statement }
func (p *parser) statementList() []ast.Stmt {
	defer p.enter("statement_list").leave()
	mark, list := p.stmtLists.begin(), p.index()
	for more := true; more; more = p.got(lexer.Semicolon) {
		p.item(list)
		for p.got(repair.Misplaced) {
			p.misplacedDeclaration()
		}
		if p.atStatement() {
			p.stmtLists.add(p.statement())
		} else {
			p.checkEmptyInList(p.index() == list)
		}
	}
	p.finishedList(list, lexer.End, lexer.Until)
	return p.stmtLists.finish(mark)
}

// atStatement reports whether a statement that is not empty begins here.
func (p *parser) atStatement() bool {
	switch p.tok.Kind {
	case lexer.Ident:
		return !p.atUnitWord()
	case lexer.Begin, lexer.If, lexer.While, lexer.Repeat, lexer.For, lexer.Case, lexer.With,
		lexer.Goto, lexer.Assembly, repair.Skipped:
		return true
	case lexer.Var:
		return p.atInlineVariable()
	case lexer.At:
		return p.rules.Has(feature.AddressOperator)
	case lexer.IntConst:
		return p.peek(1) == lexer.Colon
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
	p.enter("statement")
	p.descend()
	s := p.oneStatement()
	p.ascend()
	p.leave()
	return s
}

func (p *parser) oneStatement() ast.Stmt {
	if !p.atStatement() {
		p.require(feature.EmptyStatements, diag.At(p.end))
		return &ast.Empty{Extent: p.from(p.end)}
	}
	switch p.tok.Kind {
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
	if p.peek(1) == lexer.Colon && p.atLabel() {
		return p.labeledStatement()
	}
	if p.rules.Course() != nil {
		if s := p.courseStatement(); s != nil {
			return s
		}
	}
	return p.simpleStatement()
}

// simple_statement = variable assignop expression | id [ "(" expression_list ")" ]
func (p *parser) simpleStatement() ast.Stmt {
	start := p.start()
	x := p.target()
	op := p.tok
	if op.Kind.Class() != lexer.ClassAssignop {
		if !p.isCallable(x) {
			p.want(lexer.Assign)
		}
		return p.callStmts.new(ast.CallStmt{Extent: p.from(start), X: x})
	}
	if !p.isAssignable(x) {
		p.want(lexer.Semicolon)
		return &ast.Bad{Extent: p.from(start)}
	}
	p.next()
	value := p.expression()
	assign := p.assigns.new(ast.Assign{Extent: p.from(start), Target: x, Op: op.Kind, Value: value})
	if op.Kind != lexer.Assign {
		p.checkCompoundAssignment(assign, op.Span)
	}
	return assign
}

// if_statement = "if" expression "then" statement [ "else" statement ]
//
// Taking the "else" here, at once, gives it to the nearest "if".
func (p *parser) ifStatement() ast.Stmt {
	keyword := p.tok.Span
	p.next()
	cond := p.condition()
	p.want(lexer.Then)
	stmt := p.ifs.new(ast.If{Cond: cond, Then: p.requireBlock(feature.BareBranches, p.statement())})
	p.checkBranches(keyword)
	if p.got(lexer.Else) {
		stmt.Else = p.elseBranch()
	}
	stmt.Extent = p.from(keyword.Start)
	return stmt
}

// elseBranch parses the statement after 'else'. Even where a branch must be a block, it may be another 'if'.
func (p *parser) elseBranch() ast.Stmt {
	if p.at(lexer.If) {
		return p.statement()
	}
	return p.requireBlock(feature.BareBranches, p.statement())
}

// condition = expression
func (p *parser) condition() ast.Expr {
	if p.rules.Course() != nil {
		return p.courseCondition()
	}
	return p.expression()
}

// loop_body = statement
func (p *parser) loopBody() ast.Stmt { return p.requireBlock(feature.BareLoopBodies, p.statement()) }

// while_statement = "while" expression "do" statement
func (p *parser) whileStatement() ast.Stmt {
	start := p.start()
	p.require(feature.WhileLoops, p.tok.Span)
	p.next()
	cond := p.condition()
	p.want(lexer.Do)
	body := p.loopBody()
	return p.whiles.new(ast.While{Extent: p.from(start), Cond: cond, Body: body})
}

// repeat_statement = "repeat" statement_list "until" expression
func (p *parser) repeatStatement() ast.Stmt {
	start := p.start()
	p.require(feature.RepeatLoops, p.tok.Span)
	p.next()
	list := p.statementList()
	p.want(lexer.Until)
	cond := p.condition()
	return p.repeats.new(ast.Repeat{Extent: p.from(start), List: list, Cond: cond})
}

// forStatement parses:
//
//	for_statement = "for" id ":=" expression ( "to" | "downto" ) expression "do" statement
//	              | "for" id "in" expression "do" statement
func (p *parser) forStatement() ast.Stmt {
	keyword := p.tok.Span
	p.next()
	variable, declares := p.forVariable()
	if p.got(lexer.In) {
		p.require(feature.ForInLoops, p.from(keyword.Start).Span())
		values := p.expression()
		p.want(lexer.Do)
		body := p.loopBody()
		return &ast.ForIn{Extent: p.from(keyword.Start), Var: variable, Values: values, Body: body, Declares: declares}
	}
	p.require(feature.ForLoops, keyword)
	p.want(lexer.Assign)
	stmt := p.fors.new(ast.For{Var: variable, Declares: declares, First: p.expression()})
	stmt.Down = p.got(lexer.Downto)
	if !stmt.Down {
		p.want(lexer.To)
	}
	stmt.Last = p.expression()
	p.want(lexer.Do)
	stmt.Body = p.loopBody()
	stmt.Extent = p.from(keyword.Start)
	return stmt
}

// caseStatement parses:
//
//	case_statement = "case" expression "of" case_arm { ";" case_arm } [ ";" ]
//	                 [ ( "else" | "otherwise" ) statement_list ] "end"
//	case_arm       = case_labels statement
func (p *parser) caseStatement() ast.Stmt {
	start := p.start()
	p.require(feature.CaseStatements, p.tok.Span)
	p.next()
	stmt := p.cases.new(ast.Case{Selector: p.expression()})
	p.want(lexer.Of)
	mark := p.armLists.begin()
	for list, more := p.index(), true; more; more = p.got(lexer.Semicolon) && !p.at(lexer.End) && !p.atCaseElse() {
		p.item(list)
		if first := p.start(); !p.skippedItem() {
			labels := p.caseLabels()
			body := p.statement()
			p.armLists.add(p.arms.new(ast.CaseArm{Extent: p.from(first), Labels: labels, Body: body}))
		}
	}
	stmt.Arms = p.armLists.finish(mark)
	if keyword := p.tok.Span; p.atCaseElse() {
		p.require(feature.CaseElse, keyword)
		p.next()
		list := p.statementList()
		stmt.Else = &ast.Compound{Extent: p.from(keyword.Start), List: list}
	}
	p.want(lexer.End)
	stmt.Extent = p.from(start)
	return stmt
}

func (p *parser) atCaseElse() bool {
	isOtherwise := p.word() == "otherwise" && !p.nextIs(lexer.Colon, lexer.Comma, lexer.DotDot)
	return p.at(lexer.Else) || isOtherwise
}

// atLabel reports whether a label is here. Only a declared one may be a name:
// otherwise "x: 1" is a slip for "x := 1".
func (p *parser) atLabel() bool { return p.at(lexer.IntConst) || p.namedLabels[p.tok.Name()] }

// case_labels = case_label { "," case_label } ":"
// case_label  = constant [ ".." constant ]
func (p *parser) caseLabels() []ast.Expr {
	defer p.enter("case_labels").leave()
	labels := commaList(p, &p.exprLists, func(p *parser) ast.Expr {
		label := p.element()
		p.checkCaseLabel(label)
		return label
	})
	p.want(lexer.Colon)
	return labels
}

// with_statement = "with" variable { "," variable } "do" statement
func (p *parser) withStatement() ast.Stmt {
	start := p.start()
	p.require(feature.WithStatements, p.tok.Span)
	p.next()
	records := commaList(p, &p.exprLists, (*parser).expression)
	p.want(lexer.Do)
	body := p.statement()
	return p.withs.new(ast.With{Extent: p.from(start), Records: records, Body: body})
}

// goto_statement = "goto" label
func (p *parser) gotoStatement() ast.Stmt {
	start := p.start()
	p.requireOnce(feature.Labels, p.tok.Span)
	p.next()
	label := p.label()
	return &ast.Goto{Extent: p.from(start), Label: label}
}

// labeled_statement = label ":" statement
func (p *parser) labeledStatement() ast.Stmt {
	label := p.label()
	p.requireOnce(feature.Labels, label.Span())
	p.want(lexer.Colon)
	body := p.statement()
	p.checkSecondLabel(body)
	return &ast.Labeled{Extent: p.from(label.Start), Label: label, Body: body}
}
