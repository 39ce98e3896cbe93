package preprocess

// Token is a token with its meaning, so that it needs no scanner's tables.
type Token struct {
	Class Class
	Text  string // a name in lower case, or a keyword or symbol as Pascal spells it
	Value int64  // of an integer
}

// Class is as much of a token's kind as the preprocessor needs to know.
type Class uint8

// The classes of token.
const (
	Other Class = iota // a symbol, a real or a string
	Name
	Keyword // a whole block of assembler counts as the keyword "asm"
	Integer
)

// is reports whether the token is one of some words or symbols.
func (t Token) is(texts ...string) bool {
	for _, text := range texts {
		if t.Text == text {
			return true
		}
	}
	return false
}

// IsWatching reports whether [Preprocessor.Watch] has a use for more tokens.
// In most files it has none after the heading.
func (p *Preprocessor) IsWatching() bool { return p.heading != pastHeading || p.glimpse != nil }

// Watch takes note of the next token of the program.
func (p *Preprocessor) Watch(t Token) {
	p.heading = p.heading.after(t)
	if p.glimpse != nil {
		p.watchDeclarations(t)
	}
}
