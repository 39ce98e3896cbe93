package lexer

import "pascalc/diag"

// term is a token with its meaning, so that tokens of two scanners can be mixed.
type term struct {
	kind  Kind
	word  string // of an identifier, in lower case
	value int64  // of an integer
}

func (s *Scanner) termOf(kind Kind, index int32) term {
	switch kind {
	case Ident:
		return term{kind: kind, word: s.Tables.Names.Text(Name(index))}
	case IntConst:
		return term{kind: kind, value: int64(s.Tables.Numbers[index].Int)}
	}
	return term{kind: kind}
}

// longestCondition is the most terms in an expression. It bounds the recursion below.
const longestCondition = 500

// condition evaluates the expression of an {$if}, or of a constant that one may
// ask about. False is 0 and true is 1.
type condition struct {
	scanner *Scanner
	rest    []term
	failed  bool
	ignored bool // the value cannot matter, so an unknown name is no failure
}

func (s *Scanner) evaluateCondition(text string) (holds, ok bool) {
	// A language without directives, lest a directive hide inside this one.
	inner := NewScanner(diag.NewFile("", text), ISO)
	var terms []term
	for token := inner.Next(); token.Kind != EOF && len(terms) <= longestCondition; token = inner.Next() {
		terms = append(terms, inner.termOf(token.Kind, token.Index))
	}
	value, ok := s.evaluateTerms(terms)
	return value != 0, ok
}

func (s *Scanner) evaluateTerms(terms []term) (value int64, ok bool) {
	if len(terms) > longestCondition {
		return 0, false
	}
	c := condition{scanner: s, rest: terms}
	value = c.comparison()
	return value, !c.failed && len(c.rest) == 0
}

func (c *condition) peek() term {
	if len(c.rest) == 0 {
		return term{}
	}
	return c.rest[0]
}

func (c *condition) got(kind Kind) bool {
	if c.peek().kind != kind {
		return false
	}
	c.rest = c.rest[1:]
	return true
}

func (c *condition) gotWord(word string) bool { return c.peek().word == word && c.got(Ident) }

func (c *condition) want(kind Kind) term {
	next := c.peek()
	c.failed = !c.got(kind) || c.failed
	return next
}

// comparison = sum [ relop sum ]
func (c *condition) comparison() int64 {
	x, op := c.sum(), c.peek().kind
	if op.Class() != ClassRelop {
		return x
	}
	c.want(op)
	y := c.sum()
	return bit(x < y && (op == Less || op == LessEqual || op == NotEqual) ||
		x > y && (op == Greater || op == GreaterEqual || op == NotEqual) ||
		x == y && (op == Equal || op == LessEqual || op == GreaterEqual))
}

// sum = product { ( "+" | "-" | "or" | "xor" ) product }
func (c *condition) sum() int64 {
	for x := c.product(); ; {
		switch {
		case c.got(Plus):
			x += c.product()
		case c.got(Minus):
			x -= c.product()
		case c.got(Or):
			x |= c.unless(x != 0, c.product)
		case c.gotWord("xor"):
			x ^= c.product()
		default:
			return x
		}
	}
}

// product = operand { ( "*" | "div" | "mod" | "and" | "shl" | "shr" ) operand }
func (c *condition) product() int64 {
	for x := c.operand(); ; {
		switch {
		case c.got(Star):
			x *= c.operand()
		case c.got(Div):
			x /= c.divisor()
		case c.got(Mod):
			x %= c.divisor()
		case c.got(And):
			x &= c.unless(x == 0, c.operand)
		case c.gotWord("shl"):
			x <<= uint64(c.operand())
		case c.gotWord("shr"):
			x >>= uint64(c.operand())
		default:
			return x
		}
	}
}

func (c *condition) divisor() int64 {
	if y := c.operand(); y != 0 {
		return y
	}
	c.failed = true
	return 1
}

// unless parses the second operand of 'and' or 'or', which the first may have settled.
func (c *condition) unless(settled bool, operand func() int64) int64 {
	defer func(was bool) { c.ignored = was }(c.ignored)
	c.ignored = c.ignored || settled
	return operand()
}

// operand = ( "not" | "-" ) operand | "(" comparison ")" | num | id [ "(" id ")" ]
func (c *condition) operand() int64 {
	switch next := c.peek(); {
	case c.got(Not):
		return bit(c.operand() == 0)
	case c.got(Minus):
		return -c.operand()
	case c.got(LParen):
		defer c.want(RParen)
		return c.comparison()
	case c.got(IntConst):
		return next.value
	}
	word := c.want(Ident).word
	var value int64
	var known bool
	if word == "defined" && c.peek().kind == Ident || word == "undefined" && c.peek().kind == Ident {
		value, known = c.scanner.inquire(word, c.want(Ident).word)
	} else if c.got(LParen) {
		value, known = c.scanner.inquire(word, c.want(Ident).word)
		c.want(RParen)
	} else {
		value, known = c.scanner.constantNamed(word)
	}
	c.failed = c.failed || !known && !c.ignored
	return value
}

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}
