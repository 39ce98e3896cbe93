package constant

import (
	"cmp"
	"slices"
	"sort"

	"pascalc/lexer"
)

// Set is a set of ordinal numbers. Its ranges ascend, and none is empty or touches another.
// So equal sets have equal ranges, and [1..maxint] is as small as [1]. No function changes a set.
type Set []Range

// Range is the ordinal numbers from Low to High.
type Range struct{ Low, High int64 }

// SetOf returns the set of all numbers in some ranges, which may be empty or overlap.
func SetOf(ranges ...Range) (s Set) {
	ranges = slices.SortedFunc(slices.Values(ranges), func(a, b Range) int { return cmp.Compare(a.Low, b.Low) })
	for _, r := range ranges {
		switch last := len(s) - 1; {
		case r.Low > r.High:
		case last >= 0 && s[last].reaches(r.Low):
			s[last].High = max(s[last].High, r.High)
		default:
			s = append(s, r)
		}
	}
	return s
}

// reaches reports whether n lies no further than just after the range.
func (r Range) reaches(n int64) bool { return n <= r.High || n-1 == r.High }

// Has reports whether a number is in the set.
func (s Set) Has(n int64) bool {
	i := sort.Search(len(s), func(i int) bool { return s[i].High >= n })
	return i < len(s) && s[i].Low <= n
}

// Operate applies '+', '-', '*' or '><' to two sets (6.7.2.4).
func (s Set) Operate(op lexer.Kind, other Set) Set {
	switch op {
	case lexer.Plus:
		return SetOf(slices.Concat(s, other)...)
	case lexer.Minus:
		return s.without(other)
	case lexer.Star:
		return s.without(s.without(other))
	}
	return s.without(other).Operate(lexer.Plus, other.without(s))
}

// Compare applies '=', '<>', '<=' or '>=' to two sets. The last two ask whether one lies within the other (6.7.2.5).
func (s Set) Compare(op lexer.Kind, other Set) bool {
	switch op {
	case lexer.LessEqual:
		return s.without(other) == nil
	case lexer.GreaterEqual:
		return other.without(s) == nil
	}
	return slices.Equal(s, other) == (op == lexer.Equal)
}

func (s Set) without(holes Set) (rest Set) {
	for _, r := range s {
		for len(holes) > 0 && holes[0].High < r.High { // each of these holes is spent on r
			if holes[0].Low > r.Low {
				rest = append(rest, Range{r.Low, holes[0].Low - 1})
			}
			r.Low = max(r.Low, holes[0].High+1)
			holes = holes[1:]
		}
		switch {
		case len(holes) == 0 || holes[0].Low > r.High:
			rest = append(rest, r)
		case holes[0].Low > r.Low:
			rest = append(rest, Range{r.Low, holes[0].Low - 1})
		}
	}
	return rest
}
