package verdict

import (
	"hash/maphash"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// A wrong program's twin is the right one that is nearest to it. A compiler that accepts the twin can read
// all that the two have in common, so if it refuses the wrong one, that is for the mistake.

// Shape holds a hash of each token of a program, and of each pair of neighbours, in rising order.
type Shape []uint64

var shapeSeed = maphash.MakeSeed()

// ShapeOf returns the shape of a program.
func ShapeOf(source *diag.File, tokens []lexer.Token) (shape Shape) {
	previous, end := "", source.Span().Start
	for _, token := range tokens {
		text, gap := source.Slice(token.Span), source.Slice(diag.Span{Start: end, End: max(end, token.Span.Start)})
		gap = strings.Trim(gap, " \n") // What is left is a comment or an unusual blank.
		shape = append(shape, maphash.String(shapeSeed, text), maphash.String(shapeSeed, previous+" "+gap+text))
		previous, end = text, token.Span.End
	}
	slices.Sort(shape)
	return shape
}

// Nearest returns the index of the shape that is most like this one, or -1 if there is none.
func (s Shape) Nearest(others []Shape) int {
	nearest, least := -1, 0
	for i, other := range others {
		if d := s.distance(other); nearest < 0 || d < least {
			nearest, least = i, d
		}
	}
	return nearest
}

// distance weighs what a twin lacks above what it adds, since what it lacks might be the cause of a refusal.
func (s Shape) distance(twin Shape) int {
	const lackWeight = 3
	shared := 0
	for i, j := 0, 0; i < len(s) && j < len(twin); {
		switch {
		case s[i] < twin[j]:
			i++
		case s[i] > twin[j]:
			j++
		default:
			i, j, shared = i+1, j+1, shared+1
		}
	}
	return lackWeight*(len(s)-shared) + len(twin) - shared
}
