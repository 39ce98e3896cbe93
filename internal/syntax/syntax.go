// Package syntax holds what the parser and the checker both need to know of expressions.
package syntax

import "pascalc/lexer"

// OperatorOf returns the operator inside an assignop such as '+='.
func OperatorOf(assignop lexer.Kind) lexer.Kind {
	switch assignop {
	case lexer.PlusAssign:
		return lexer.Plus
	case lexer.MinusAssign:
		return lexer.Minus
	case lexer.StarAssign:
		return lexer.Star
	}
	return lexer.Slash
}
