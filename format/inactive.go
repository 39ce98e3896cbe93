package format

import (
	"strings"

	"pascalc/diag"
)

// The parser never sees an inactive branch. To lay one out, it is put into a small program
// of its own. If it parses in none of these, its lines only move together.

// surrounding is the first and the last line of such a program.
type surrounding struct {
	before, after string
	isInSection   bool
}

var surroundings = []surrounding{
	{"program p;", "begin end.", false},
	{"var", "begin end.", true},
	{"const", "begin end.", true},
	{"type", "begin end.", true},
	{"begin", "end.", false},
}

// deepestInactive is how many inactive branches inside each other are laid out. Each is parsed anew.
const deepestInactive = 8

// inactiveBranch returns the new lines of a branch whose directives have an indentation.
func (l *layout) inactiveBranch(p *piece, lines []string, indentation string) string {
	if l.depth == deepestInactive || len(lines) == 0 {
		return indented(lines, indentation)
	}
	for _, s := range surroundings {
		own := indentation
		next := &l.tokens[p.token]
		if endsSection := s.isInSection && next.wantsOuterLevel(); endsSection && !p.closes {
			own += l.style.Indent
		}
		if laidOut, parses := l.layOutIn(s, lines, own); parses {
			return indented(laidOut, own)
		}
	}
	return indented(lines, indentation)
}

// wantsOuterLevel reports whether a token begins something new, so that the directives before it stand left of a section's items.
func (t *token) wantsOuterLevel() bool { return t.Kind.IsKeyword() && !t.isClosing }

// layOutIn returns some lines as they are laid out in a surrounding, without blank ones at their edges.
func (l *layout) layOutIn(s surrounding, lines []string, indentation string) (laidOut []string, parses bool) {
	inner := l.formatter
	inner.depth++
	inner.config.StopEarly = true
	inner.style.Width = max(1, inner.style.Width-len(indentation))
	end := l.file.Source.Origin().LineEnd()
	source := diag.NewFile("", s.before+end+strings.Join(lines, "")+s.after)
	edits, err := inner.edits(source)
	if err != nil {
		return nil, false
	}
	text, _ := source.Rewrite(edits) // It fails only for an encoding, and this file has none.
	all := splitLines(strings.TrimRight(text, blanks))
	if len(all) < 3 || !isFrame(all[0], s.before) || !isFrame(all[len(all)-1], s.after) {
		return nil, false // The branch has ended the program itself.
	}
	laidOut = all[1 : len(all)-1]
	isBlank := func(line string) bool { return strings.Trim(line, blanks) == "" }
	for len(laidOut) > 0 && isBlank(laidOut[0]) {
		laidOut = laidOut[1:]
	}
	for len(laidOut) > 0 && isBlank(laidOut[len(laidOut)-1]) {
		laidOut = laidOut[:len(laidOut)-1]
	}
	return laidOut, true
}
