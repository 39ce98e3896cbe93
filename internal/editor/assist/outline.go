package assist

import (
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// What is being typed seldom parses, and its repair may be a guess. So the constructs that are open at
// the cursor are found from the tokens before it alone, with a stack. Each token first
// closes the constructs that it cannot be part of, and then may open one.

// construct is a kind of thing that can be open.
type construct uint8

const (
	outside   construct = iota // of all: the stack is empty
	routine                    // from its first word to the end of its body
	section                    // 'var' and its kin, and 'uses'
	item                       // one declaration, or a heading without a body
	fields                     // a record or an object
	variants                   // the 'case' of a record
	block                      // 'begin' or 'repeat'
	arms                       // a 'case' statement after its 'of'
	header                     // of 'if', a loop, 'with' or 'case', or the labels of an arm
	body                       // what follows a header or 'else'
	statement                  // an assignment or a call
	brackets
)

// wants says what a declaration goes on with.
type wants uint8

const (
	newNames wants = iota
	aType
	aConstant
	bounds // types or constants
)

// frame is a construct that is open.
type frame struct {
	construct
	opener         lexer.Kind
	first, last    int    // the numbers of its first token, and of the last of its header
	indentation    string // of the line that its further lines are measured from
	wants          wants
	hasElse        bool
	isInStatements bool // it is a block, or inside one
}

type outline struct {
	text        *diag.File
	tokens      []lexer.Token
	open        []frame
	inInterface bool
}

func outlineOf(text *diag.File, tokens []lexer.Token) *outline {
	o := &outline{text: text, tokens: tokens}
	for i, t := range tokens {
		r := o.roleOf(t)
		o.closeBefore(r)
		o.take(r, i)
	}
	return o
}

// role is what a token does to the outline.
type role uint8

const (
	plain         role = iota
	beginsHeading      // 'program' or 'unit'
	beginsPart         // 'interface' or 'implementation'
	beginsSection
	beginsRoutine
	replacesBody // 'forward', 'external' or a block of assembler
	beginsFields
	beginsMembers // 'private' and its kin
	beginsBlock
	beginsUnitBody // 'initialization' or 'finalization'
	beginsHeader
	endsHeader
	beginsElse
	endsBlock
	endsItem // ';'
	opensBracket
	closesBracket
)

var keywordRoles = map[lexer.Kind]role{
	lexer.Program: beginsHeading, lexer.Procedure: beginsRoutine, lexer.Function: beginsRoutine, lexer.Assembly: replacesBody,
	lexer.Label: beginsSection, lexer.Const: beginsSection, lexer.Type: beginsSection, lexer.Var: beginsSection,
	lexer.Record: beginsFields, lexer.Begin: beginsBlock, lexer.Repeat: beginsBlock, lexer.End: endsBlock, lexer.Until: endsBlock,
	lexer.If: beginsHeader, lexer.While: beginsHeader, lexer.For: beginsHeader, lexer.With: beginsHeader, lexer.Case: beginsHeader,
	lexer.Then: endsHeader, lexer.Do: endsHeader, lexer.Of: endsHeader, lexer.Else: beginsElse, lexer.Semicolon: endsItem,
	lexer.LParen: opensBracket, lexer.LBracket: opensBracket, lexer.RParen: closesBracket, lexer.RBracket: closesBracket,
}

// wordRoles has the words that are keywords only at the start of a declaration or a statement.
var wordRoles = map[string]role{
	"unit": beginsHeading, "interface": beginsPart, "implementation": beginsPart, "uses": beginsSection,
	"constructor": beginsRoutine, "destructor": beginsRoutine, "forward": replacesBody, "external": replacesBody,
	"private": beginsMembers, "protected": beginsMembers, "public": beginsMembers,
	"initialization": beginsUnitBody, "finalization": beginsUnitBody, "otherwise": beginsElse,
}

func (o *outline) word(t lexer.Token) string { return strings.ToLower(o.text.Slice(t.Span)) }

// roleOf returns the role of a token that comes next.
func (o *outline) roleOf(t lexer.Token) role {
	r, top := keywordRoles[t.Kind], o.top()
	isMidway := top.construct == item || top.construct == statement || top.construct == brackets || top.construct == header
	if t.Kind == lexer.Ident && top.wants == aType && o.word(t) == "object" {
		return beginsFields
	} else if t.Kind == lexer.Ident && !isMidway {
		r = wordRoles[o.word(t)]
	}
	isDeclaring := r == beginsHeading || r == beginsPart || r == beginsSection || r == beginsRoutine || r == beginsMembers
	cannotDeclare := isMidway || o.isInStatements()
	if isDeclaring && cannotDeclare { // as 'var' before a parameter, or 'procedure' as a type
		return plain
	}
	return r
}

// top returns the innermost construct.
func (o *outline) top() *frame {
	if len(o.open) == 0 {
		return &frame{}
	}
	return &o.open[len(o.open)-1]
}

func (o *outline) isInStatements() bool { return o.top().isInStatements }

func (o *outline) pop() { o.open = o.open[:max(len(o.open)-1, 0)] }

func (o *outline) popUntil(constructs ...construct) {
	for len(o.open) > 0 && !slices.Contains(constructs, o.top().construct) {
		o.pop()
	}
}

// closeBefore closes what a token cannot be part of. What the token itself ends is left open.
func (o *outline) closeBefore(r role) {
	switch r {
	case beginsPart, beginsUnitBody:
		o.popUntil()
	case beginsSection, beginsRoutine, beginsMembers:
		o.popUntil(routine, fields)
	case beginsBlock, replacesBody:
		if !o.isInStatements() {
			o.popUntil(routine)
		}
	case endsBlock:
		o.popUntil(block, arms, fields)
	case endsItem:
		if o.isInStatements() {
			o.popUntil(block, arms)
		} else {
			o.popUntil(routine, section, fields, variants, brackets)
		}
	case beginsElse:
		for len(o.open) > 0 && !o.top().takesElse() {
			o.pop()
		}
	}
}

// takesElse reports whether an 'else' belongs to a construct, or at least cannot belong to one outside it.
func (f *frame) takesElse() bool {
	if f.construct == body {
		return f.opener == lexer.If && !f.hasElse
	}
	return f.construct == arms || f.construct == block
}

// take lets token i open a construct, go on with one, or end one.
func (o *outline) take(r role, i int) {
	top, kind := o.top(), o.tokens[i].Kind
	switch r {
	case beginsHeading:
		o.push(item, i)
	case beginsPart:
		o.inInterface = o.word(o.tokens[i]) == "interface"
	case beginsSection:
		o.push(section, i)
	case beginsRoutine:
		if o.inInterface || top.construct == fields {
			o.push(item, i)
		} else {
			o.push(routine, i)
		}
	case beginsFields:
		o.push(fields, i)
	case beginsBlock, beginsUnitBody:
		o.push(block, i)
	case beginsHeader:
		o.push(header, i)
	case endsHeader:
		o.endHeader(i)
	case beginsElse:
		o.beginElse(i)
	case endsBlock, replacesBody:
		o.endBlock(r, i)
	case endsItem:
		if top.wants != aConstant {
			top.wants = newNames
		}
	case opensBracket:
		o.openBrackets(i)
	case closesBracket:
		if top.construct == brackets {
			o.pop()
		}
	case plain:
		o.goOn(kind, i)
	}
}

func (o *outline) push(c construct, i int) {
	outer := o.top()
	indentation, beginsLine := o.text.Indent(o.tokens[i].Span.Start)
	// After "then begin", the block is measured from the 'if', even if the condition has taken several lines.
	if !beginsLine && outer.construct == body {
		indentation = outer.indentation
	}
	isInStatements := outer.isInStatements || c == block
	o.open = append(o.open, frame{construct: c, opener: o.tokens[i].Kind, first: i, indentation: indentation, isInStatements: isInStatements})
}

func (o *outline) endHeader(i int) {
	top := o.top()
	switch {
	case top.construct != header:
	case top.opener != lexer.Case:
		top.construct, top.last = body, i
	case o.isInStatements():
		top.construct = arms
	default:
		top.construct = variants
	}
}

func (o *outline) beginElse(i int) {
	if o.top().construct != body {
		o.push(body, i)
	}
	o.top().hasElse = true
}

func (o *outline) endBlock(r role, i int) {
	indentation := o.top().indentation
	if r == endsBlock {
		o.pop()
	}
	if o.top().construct == routine {
		o.pop()
	} else if o.tokens[i].Kind == lexer.Until { // Its condition follows.
		o.push(statement, i)
		o.top().indentation = indentation
	}
}

func (o *outline) openBrackets(i int) {
	o.goOn(o.tokens[i].Kind, i)
	outer := o.top().wants
	o.push(brackets, i)
	if outer == aConstant || outer == bounds {
		o.top().wants = aConstant
	} else if o.tokens[i].Kind == lexer.LBracket {
		o.top().wants = bounds
	}
}

// goOn takes a token that has no role of its own. It may be the first of a declaration, a statement or an arm.
func (o *outline) goOn(kind lexer.Kind, i int) {
	isOfTypes := o.top().construct == item && len(o.open) > 1 && o.open[len(o.open)-2].opener == lexer.Type
	switch top := o.top(); {
	case top.construct == section, top.construct == fields, top.construct == variants:
		o.push(item, i)
	case top.construct == block, top.construct == body:
		o.push(statement, i)
	case top.construct == arms:
		o.push(header, i)
	case kind == lexer.Colon && top.construct == header && !top.opener.IsKeyword(): // the end of an arm's labels
		top.construct = body
	case o.isInStatements(), top.wants == aConstant:
	case kind == lexer.Colon:
		top.wants = aType
	case kind == lexer.Equal && isOfTypes:
		top.wants = aType
	case kind == lexer.Equal:
		top.wants = aConstant
	}
}
