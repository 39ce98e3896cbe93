package lexer

import "pascalc/diag"

// condition evaluates the expression of an {$if}. False is 0 and true is 1.
type condition struct {
	*Scanner
	token   Token
	defined func(symbol string) bool
	failed  bool
}

func evaluateCondition(text string, defined func(string) bool) (holds, ok bool) {
	const longest = 1000 // which bounds the recursion below
	if len(text) > longest {
		return false, false
	}
	// A language without directives, lest a directive hide inside this one.
	c := condition{Scanner: NewScanner(diag.NewFile("", text), ISO), defined: defined}
	c.token = c.Next()
	value := c.comparison()
	return value != 0, !c.failed && c.token.Kind == EOF
}

func (c *condition) got(kind Kind) bool {
	if c.token.Kind != kind {
		return false
	}
	c.token = c.Next()
	return true
}

func (c *condition) want(kind Kind) Token {
	token := c.token
	c.failed = c.failed || !c.got(kind)
	return token
}

// comparison = disjunction [ relop disjunction ]
func (c *condition) comparison() uint64 {
	x, op := c.disjunction(), c.token.Kind
	if op.Class() != ClassRelop {
		return x
	}
	c.want(op)
	y := c.disjunction()
	return bit(x < y && (op == Less || op == LessEqual || op == NotEqual) ||
		x > y && (op == Greater || op == GreaterEqual || op == NotEqual) ||
		x == y && (op == Equal || op == LessEqual || op == GreaterEqual))
}

// disjunction = conjunction { "or" conjunction }
func (c *condition) disjunction() uint64 {
	x := c.conjunction()
	for c.got(Or) {
		x |= c.conjunction()
	}
	return x
}

// conjunction = operand { "and" operand }
func (c *condition) conjunction() uint64 {
	x := c.operand()
	for c.got(And) {
		x &= c.operand()
	}
	return x
}

// operand = "not" operand | "(" comparison ")" | num | "defined" "(" id ")" | id
func (c *condition) operand() uint64 {
	token := c.token
	switch {
	case c.got(Not):
		return bit(c.operand() == 0)
	case c.got(LParen):
		defer c.want(RParen)
		return c.comparison()
	case c.got(IntConst):
		return c.Tables.Numbers[token.Index].Int
	}
	switch word := c.word(); word {
	case "defined", "undefined":
		c.want(LParen)
		defer c.want(RParen)
		return bit(c.defined(c.word()) == (word == "defined"))
	case "true", "false":
		return bit(word == "true")
	case "fpc_fullversion":
		return 30202
	case "fpc_version":
		return 3
	case "fpc_release", "fpc_patch":
		return 2
	}
	c.failed = true
	return 0
}

func (c *condition) word() string {
	if token := c.want(Ident); token.Kind == Ident {
		return c.Tables.Names.Text(token.Name())
	}
	return ""
}

func bit(holds bool) uint64 {
	if holds {
		return 1
	}
	return 0
}
