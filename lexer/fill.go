package lexer

// Fill fills a slice with the tokens that [Scanner.Next] would return, but sooner.
func (s *Scanner) Fill(tokens []Token) {
	for filled := 0; filled < len(tokens); filled++ {
		if filled = s.easyTokens(tokens, filled); filled < len(tokens) {
			tokens[filled] = s.Next()
		}
	}
}

// operators holds the symbols that stand alone unless another symbol follows.
var operators = [256]Kind{
	'(': LParen, ':': Colon, '=': Equal, '<': Less, '>': Greater, '+': Plus, '-': Minus, '*': Star, '/': Slash,
}

// easyTokens goes on filling as long as it meets plain symbols, and short words
// and numbers that are in the tables. It returns how far it got. Its loop calls
// nothing, so that its variables stay in registers.
//
//go:noinline
func (s *Scanner) easyTokens(tokens []Token, filled int) int {
	src, pos := s.src, uint(s.pos)
scanning:
	for ; uint(filled) < uint(len(tokens)); filled++ {
		for pos < uint(len(src)) && charClasses[src[pos]] == blank {
			pos++
		}
		if pos+headSize >= uint(len(src)) {
			break
		}
		ahead := src[pos:][:headSize+1]
		kind, index, length := EOF, int32(0), 1
		switch c := ahead[0]; charClasses[c] {
		case letter:
			for length < headSize && charClasses[ahead[length]] >= digit {
				length++
			}
			name := s.Tables.Names.findShort(headOf(ahead, length))
			if next := ahead[length]; name == NoName || charClasses[next] >= digit || next == '_' || next >= 0x80 {
				break scanning
			}
			kind, index = s.kindOf(name), int32(name)
		case single:
			kind = singles[c]
		case digit:
			if next := ahead[1]; charClasses[next] >= digit || next == '.' || s.smallNumbers[c-'0'] == 0 {
				break scanning
			}
			kind, index = IntConst, s.smallNumbers[c-'0']-1
		default:
			if c == ':' && ahead[1] == '=' {
				kind, length = Assign, 2
			} else if kind = operators[c]; kind == EOF || charClasses[ahead[1]] == other {
				break scanning
			}
		}
		tokens[filled], s.last = Token{span(int(pos), int(pos)+length), index, kind}, kind
		pos += uint(length)
	}
	s.pos = int(pos)
	return filled
}
