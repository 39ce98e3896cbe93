package verdict

import (
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// A wrong program's twin is the right one that is nearest to it. A compiler that accepts the twin can read
// all that the two have in common, so if it refuses the wrong one, that is for the mistake.

// Shape counts a program's tokens, and each pair of neighbours.
type Shape map[[2]string]int

// ShapeOf returns the shape of a program.
func ShapeOf(source *diag.File, tokens []lexer.Token) Shape {
	shape, previous := Shape{}, ""
	for _, token := range tokens {
		text := strings.ToLower(source.Slice(token.Span))
		shape[[2]string{text}]++
		shape[[2]string{previous, text}]++
		previous = text
	}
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
	for part, count := range s {
		shared += min(count, twin[part])
	}
	return lackWeight*(s.size()-shared) + twin.size() - shared
}

func (s Shape) size() (total int) {
	for _, count := range s {
		total += count
	}
	return total
}
