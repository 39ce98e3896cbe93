package lexer

// Fill fills a slice with the next tokens.
//
// Deprecated: Call [Scanner.Next].
func (s *Scanner) Fill(tokens []Token) {
	for i := range tokens {
		tokens[i] = s.Next()
	}
}
