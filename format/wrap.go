package format

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"pascalc/lexer"
)

// A long line is broken at the outermost place that serves: before a statement or declaration
// if it holds several, else at the loosest joint outside the most brackets that leaves the first part short enough.

// joint is a kind of place where a line may be broken. The loosest comes first.
type joint uint8

const (
	noJoint joint = iota
	beforePart
	afterSemicolon
	afterComma
	afterComparison
	afterAddition
	afterMultiplication
	// afterOpener is after ':=' or '('. It serves only if all the rest then fits.
	afterOpener
)

func jointAfter(operator lexer.Kind) joint {
	switch operator.Class() {
	case lexer.ClassRelop:
		return afterComparison
	case lexer.ClassAddop:
		return afterAddition
	}
	return afterMultiplication
}

// jointBefore returns the joint between a token and the one before it.
func (l *layout) jointBefore(p *piece) joint {
	i, t := p.token, &l.tokens[p.token]
	switch {
	case i == 0, l.isKept(p), t.keepsRow:
		return noJoint
	case t.joint != noJoint:
		return t.joint
	}
	switch l.tokens[i-1].Kind {
	case lexer.Comma:
		return afterComma
	case lexer.Semicolon:
		if t.brackets > 0 {
			return afterSemicolon
		}
	case lexer.Assign, lexer.Equal, lexer.LParen:
		return afterOpener
	}
	return noJoint
}

// stop is a token of a long line, with the columns where it begins and ends.
type stop struct {
	token      int
	joint      joint
	start, end int
}

// wrap adds breaks to the lines that are too long, and reports whether it has added any.
func (l *layout) wrap(breaks []bool) (hasAdded bool) {
	for line := range l.lines {
		stops := l.stopsOf(line)
		if len(stops) < 2 || l.fits(stops) {
			continue
		}
		// A new part may open a construct, which changes the rest of the line. So that waits for the next round.
		if part := slices.IndexFunc(stops[1:], func(s stop) bool { return s.joint == beforePart }); part >= 0 {
			breaks[stops[part+1].token], hasAdded = true, true
			continue
		}
		for !l.fits(stops) {
			next := l.bestStop(stops)
			if next == 0 {
				break
			}
			breaks[stops[next].token], hasAdded = true, true
			stops = stops[next:]
		}
	}
	return hasAdded
}

// fits reports whether some stops are short enough for a line of their own.
func (l *layout) fits(stops []stop) bool {
	return l.widthOfLevel(stops[0].token)+stops[len(stops)-1].end-stops[0].start <= l.style.Width
}

// stopsOf returns the tokens of a line. A comment at its end does not count, since breaking the code would not shorten that.
func (l *layout) stopsOf(line []piece) (stops []stop) {
	column := 0
	for i, p := range line {
		if hasLineBreak(p.text) {
			break
		}
		if i > 0 {
			column += len(p.gap)
		}
		start := column
		column += utf8.RuneCountInString(p.text)
		if p.isComment {
			continue
		}
		if stops == nil { // Comments before it take room on its line too.
			start = 0
		}
		stops = append(stops, stop{p.token, l.jointBefore(&p), start, column})
	}
	return stops
}

// widthOfLevel returns how far a token is indented if it begins a line.
func (l *layout) widthOfLevel(token int) int {
	const tabWidth = 4 // as editors show an indentation of tabs
	indentation := l.indentation(&piece{token: token})
	return len(indentation) + (tabWidth-1)*strings.Count(indentation, "\t")
}

// bestStop returns the stop that should begin the next line, or 0 if none serves.
// If even the first joint comes too late, as after a long string, that is the best there is.
func (l *layout) bestStop(stops []stop) (best int) {
	if l.widthOfLevel(stops[0].token) > l.style.Width*2/3 { // So deep, the pieces would be too small to read.
		return 0
	}
	for i := 1; i < len(stops); i++ {
		if best != 0 && !l.fits(stops[:i]) {
			break
		}
		serves := stops[i].joint != noJoint
		if stops[i].joint == afterOpener {
			serves = l.fits(stops[i:])
		}
		isBetter := best == 0 || !l.isLooser(stops[best], stops[i])
		if serves && isBetter {
			best = i
		}
	}
	return best
}

func (l *layout) isLooser(a, b stop) bool {
	if (a.joint == afterOpener) != (b.joint == afterOpener) {
		return b.joint == afterOpener
	}
	return cmp.Or(l.tokens[a.token].brackets-l.tokens[b.token].brackets, int(a.joint)-int(b.joint)) < 0
}
