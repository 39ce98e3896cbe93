package lexer

// Fill fills a slice with the tokens that [Scanner.Next] would return, but sooner.
func (s *Scanner) Fill(tokens []Token) {
	for i := s.easyTokens(tokens); i < len(tokens); i += s.easyTokens(tokens[i:]) {
		tokens[i] = s.Next()
		i++
	}
}

// operators holds the symbols that stand alone unless another symbol follows.
var operators = [256]Kind{
	'(': LParen, ':': Colon, '=': Equal, '<': Less, '>': Greater, '+': Plus, '-': Minus, '*': Star, '/': Slash,
}

// easyTokens scans as long as it meets plain symbols, and short words that are
// in the table. It returns their number. Its loop calls nothing, so that its
// variables stay in registers.
func (s *Scanner) easyTokens(tokens []Token) (n int) {
	src, pos, names := s.src, s.pos, &s.Tables.Names
scanning:
	for n < len(tokens) && uint(pos) < uint(len(src)) {
		c, end := src[pos], pos+1
		class := charClasses[c]
		if class == blank {
			pos++
			continue
		}
		if len(src)-pos <= headSize {
			break
		}
		ahead := src[pos : pos+headSize+1]
		kind, name := singles[c], NoName
		switch {
		case class == letter:
			length := 1
			for length < headSize && charClasses[ahead[length]] >= digit {
				length++
			}
			if next := ahead[length]; charClasses[next] >= digit || next == '_' || next >= 0x80 {
				break scanning
			}
			if name = names.findShort(headOf(ahead, length)); name == NoName {
				break scanning
			}
			kind, end = s.kindOf(name), pos+length
		case class == single:
		case c == ':' && ahead[1] == '=':
			kind, end = Assign, pos+2
		case operators[c] != EOF && charClasses[ahead[1]] != other:
			kind = operators[c]
		default:
			break scanning
		}
		tokens[n], s.last = Token{span(pos, end), int32(name), kind}, kind
		n, pos = n+1, end
	}
	s.pos = pos
	return n
}
