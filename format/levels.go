package format

import "pascalc/lexer"

// findLevels works out, from left to right, how far each token is indented. One
// that does not begin a line has the level of its anchor, so that what follows
// "if a then begin" stands one step in from the 'if'.
func (l *layout) findLevels() {
	type construct struct{ last, level int }
	var constructs []construct // that are open, the innermost last
	var brackets []int         // for each that is open, the level of its line
	line := 0                  // the level of the present line
	for i := range l.tokens {
		t := &l.tokens[i]
		for len(constructs) > 0 && constructs[len(constructs)-1].last < i {
			constructs = constructs[:len(constructs)-1]
		}
		if len(constructs) > 0 {
			t.level = constructs[len(constructs)-1].level
		}
		t.brackets = len(brackets)
		isCloser := t.Kind == lexer.RParen || t.Kind == lexer.RBracket
		if inner := len(brackets) - 1; inner >= 0 && isCloser {
			t.level, t.isClosing, brackets = brackets[inner], true, brackets[:inner]
		} else if inner >= 0 {
			t.level = max(t.level, brackets[inner]+1)
		}
		if t.placed {
			if t.level = 0; t.anchor != margin {
				t.level = l.tokens[t.anchor].level
			}
			if t.beginsLine {
				t.level += t.steps
			}
		}

		if t.beginsLine {
			line = t.level
		}
		if t.hang > 0 {
			constructs = append(constructs, construct{t.last, t.level + t.hang})
		}
		if t.Kind == lexer.LParen || t.Kind == lexer.LBracket {
			brackets = append(brackets, line)
		}
	}
}
