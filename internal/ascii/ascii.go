// Package ascii tells which bytes belong to words, for the code that edits Pascal text.
package ascii

// IsDigit reports whether c is a decimal digit.
func IsDigit(c byte) bool { return '0' <= c && c <= '9' }

// InWord reports whether c can be part of a name or a keyword.
func InWord(c byte) bool {
	switch {
	case 'a' <= c && c <= 'z', 'A' <= c && c <= 'Z':
		return true
	}
	return c == '_' || IsDigit(c)
}
