package repair

import "pascalc/lexer"

// MayMeet shows the table of neighbours to a test that needs the parser too.
func MayMeet(scanned *lexer.Result, left lexer.Token, right lexer.Kind) bool {
	return (&repairer{names: &scanned.Tables.Names}).mayMeet(left, right)
}
