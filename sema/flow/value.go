package flow

import (
	"math"

	"pascalc/diag"
)

// value is what is known of a variable or an expression at one place.
type value struct {
	low, high int64
	origin    diag.Span // where it came from; empty if that is plain to see
	state
}

// state is a kind, in the low bits, and the flags that say whether a variable is set.
type state uint16

// The kinds of value.
const (
	unknown state = iota
	number        // the ordinal low, which is also high
	real          // whose bits are low
	passing       // a 'for' variable that will be low at some time, and high at some time
	members       // a set whose least member is low and whose greatest is high
	null
	disposed
	closed
	reading
	writing

	kindMask state = 0xf
)

// What some path to here has done to a variable.
const (
	set      state = 1 << (4 + iota)
	unset          // nothing
	excused        // nothing, but a condition may rule that path out
	finished       // run a 'for' loop to its end, which leaves its variable undefined
)

func (s state) kind() state { return s & kindMask }

func (s state) has(flags state) bool { return s&flags != 0 }

func something() value { return value{state: set} }

func ofKind(kind state) value { return value{state: kind | set} }

func ordinal(n int64) value { return value{low: n, high: n, state: number | set} }

func realValue(x float64) value { return value{low: int64(math.Float64bits(x)), state: real | set} }

func (v value) from(origin diag.Span) value {
	v.origin = origin
	return v
}

// isOrdinal reports whether low and high are ordinal numbers that v certainly takes.
func (v value) isOrdinal() bool { return v.kind() == number || v.kind() == passing }

// asReal returns the value of a known integer or real.
func (v value) asReal() (x float64, known bool) {
	if v.kind() == real {
		return math.Float64frombits(uint64(v.low)), true
	}
	return float64(v.low), v.kind() == number
}

// join widens v to cover what another path knows, and reports whether that changed it.
func (v *value) join(other *value) bool {
	isSameRange := v.low == other.low && v.high == other.high
	if isSameRange && v.state == other.state {
		return false
	}
	before := v.state
	flags := (v.state | other.state) &^ kindMask
	switch {
	case isSameRange && v.kind() == other.kind(), v.passesThrough(other):
	case other.passesThrough(v):
		*v = *other
	default:
		v.low, v.high, v.state = 0, 0, unknown
	}
	v.state = v.kind() | flags
	if other.has(finished) {
		v.origin = other.origin
	}
	return v.state != before
}

// passesThrough reports whether v is a 'for' variable whose first or last value is the number n.
func (v *value) passesThrough(n *value) bool {
	isAnEnd := n.low == v.low || n.low == v.high
	return v.kind() == passing && n.kind() == number && isAnEnd
}

// reachesZero reports whether v is certainly zero at some time.
func (v value) reachesZero() bool {
	if v.kind() == passing {
		return v.low == 0 || v.high == 0
	}
	x, known := v.asReal()
	return known && x == 0
}

// weaken forgets what holds only until a condition that is not known is passed.
func (v *value) weaken() {
	if v.has(set) && v.has(unset) {
		v.state = v.state&^unset | excused
	}
	if v.kind() == passing {
		*v = something()
	}
}
