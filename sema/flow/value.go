package flow

import (
	"math"

	"pascalc/diag"
	"pascalc/sema/constant"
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

// ends returns the first and last values that v certainly takes, if it is a number of any kind.
func (v value) ends() (first, last constant.Value, known bool) {
	if v.kind() == real {
		x := constant.Real(math.Float64frombits(uint64(v.low)))
		return x, x, true
	}
	return constant.Integer(v.low), constant.Integer(v.high), v.isOrdinal()
}

// exactly returns the one value that v has, if that is a known number of any kind.
func (v value) exactly() (x constant.Value, known bool) {
	x, _, known = v.ends()
	return x, known && v.kind() != passing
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

// weaken forgets what holds only until a condition that is not known is passed.
func (v *value) weaken() {
	if v.has(set) && v.has(unset) {
		v.state = v.state&^unset | excused
	}
	if v.kind() == passing {
		*v = something()
	}
}
