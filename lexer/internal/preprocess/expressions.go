package preprocess

// longestExpression is the most tokens in an expression. It bounds the recursion below.
const longestExpression = 500

// evaluate works out the expression of an {$if}, or of a constant that one may ask
// about. False is 0 and true is 1.
func (p *Preprocessor) evaluate(tokens []Token) (value int64, ok bool) {
	if len(tokens) > longestExpression {
		return 0, false
	}
	e := evaluator{names: p, rest: tokens}
	value = e.comparison()
	return value, !e.failed && len(e.rest) == 0
}

// evaluator is a recursive-descent parser that gives a value in place of a tree.
type evaluator struct {
	names   *Preprocessor
	rest    []Token
	failed  bool
	ignored bool // the value cannot matter, so an unknown name is no failure
}

func (e *evaluator) peek() Token {
	if len(e.rest) == 0 {
		return Token{}
	}
	return e.rest[0]
}

func (e *evaluator) take() Token {
	next := e.peek()
	e.rest = e.rest[min(1, len(e.rest)):]
	return next
}

func (e *evaluator) got(text string) bool {
	if !e.peek().is(text) {
		return false
	}
	e.take()
	return true
}

func (e *evaluator) want(text string) {
	if !e.got(text) {
		e.failed = true
	}
}

func (e *evaluator) name() string {
	if e.peek().Class != Name {
		e.failed = true
		return ""
	}
	return e.take().Text
}

// comparison = sum [ relop sum ]
func (e *evaluator) comparison() int64 {
	x := e.sum()
	switch {
	case e.got("="):
		return bit(x == e.sum())
	case e.got("<>"):
		return bit(x != e.sum())
	case e.got("<"):
		return bit(x < e.sum())
	case e.got("<="):
		return bit(x <= e.sum())
	case e.got(">"):
		return bit(x > e.sum())
	case e.got(">="):
		return bit(x >= e.sum())
	}
	return x
}

// sum = product { ( "+" | "-" | "or" | "xor" ) product }
func (e *evaluator) sum() int64 {
	x := e.product()
	for {
		switch {
		case e.got("+"):
			x += e.product()
		case e.got("-"):
			x -= e.product()
		case e.got("or"):
			x |= e.unless(x != 0, e.product)
		case e.got("xor"):
			x ^= e.product()
		default:
			return x
		}
	}
}

// product = operand { ( "*" | "div" | "mod" | "and" | "shl" | "shr" ) operand }
func (e *evaluator) product() int64 {
	x := e.operand()
	for {
		switch {
		case e.got("*"):
			x *= e.operand()
		case e.got("div"):
			x /= e.divisor()
		case e.got("mod"):
			x %= e.divisor()
		case e.got("and"):
			x &= e.unless(x == 0, e.operand)
		case e.got("shl"):
			x <<= uint64(e.operand())
		case e.got("shr"):
			x >>= uint64(e.operand())
		default:
			return x
		}
	}
}

func (e *evaluator) divisor() int64 {
	if y := e.operand(); y != 0 {
		return y
	}
	e.failed = true
	return 1
}

// unless parses the second operand of 'and' or 'or', which the first may have settled.
func (e *evaluator) unless(settled bool, operand func() int64) int64 {
	wasIgnored := e.ignored
	e.ignored = wasIgnored || settled
	y := operand()
	e.ignored = wasIgnored
	return y
}

// operand = ( "not" | "-" ) operand | "(" comparison ")" | num | named_operand
func (e *evaluator) operand() int64 {
	switch {
	case e.got("not"):
		return bit(e.operand() == 0)
	case e.got("-"):
		return -e.operand()
	case e.got("("):
		x := e.comparison()
		e.want(")")
		return x
	case e.peek().Class == Integer:
		return e.take().Value
	}
	value, known := e.namedOperand()
	if !known && !e.ignored {
		e.failed = true
	}
	return value
}

// named_operand = id [ "(" id ")" ] | ( "defined" | "undefined" ) id
func (e *evaluator) namedOperand() (value int64, known bool) {
	needsNoParentheses := e.peek().is("defined", "undefined")
	word := e.name()
	switch {
	case needsNoParentheses && e.peek().Class == Name:
		return e.names.inquire(word, e.name())
	case e.got("("):
		value, known = e.names.inquire(word, e.name())
		e.want(")")
		return value, known
	}
	return e.names.valueOf(word)
}

func bit(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}
