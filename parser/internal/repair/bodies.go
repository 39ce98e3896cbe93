package repair

import (
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

// A heading with no body is no error to the grammar, since routines can nest.
// The routines after it become its own, it takes the main program for its
// statements, and only the final '.' fails. The routines that are still open
// there are the ones that lack bodies.

// supposeMissingBodies gives an empty body to each routine that is open at the
// end of the file.
func (r *repairer) supposeMissingBodies() (at int, ok bool) {
	if len(r.open) == 0 {
		return 0, false
	}
	if !r.hasTakenMainProgram() && !r.unitEndsTooSoon() {
		return 0, false
	}
	for _, heading := range slices.Backward(r.open) {
		at = r.endOfOwnDeclarations(heading)
		name := heading + 1
		if r.Kind(name+1) == lexer.Dot {
			name += 2
		}
		r.errorf(diag.MissingBody, r.At(name).Span, "the %s %s has no body", strings.ToLower(r.Text(heading)), r.name(name)).
			WithHelp("write its statements between 'begin' and 'end;', or write 'forward;' if they come later")
		r.Splice(at, 0, r.placed(nil, insertion(at, NoBody)))
	}
	return at, true
}

// hasTakenMainProgram reports whether the innermost open routine has had the main program for its body.
func (r *repairer) hasTakenMainProgram() bool {
	failsAtFinalDot := r.Reads(r.err-1, lexer.End, lexer.Dot) && r.expected.is(lexer.Semicolon)
	return failsAtFinalDot && !r.codeFollows(r.err+1) && !r.ownsLastBody(r.open[len(r.open)-1])
}

// unitEndsTooSoon reports whether a unit's declarations end where a routine needs its 'begin'.
func (r *repairer) unitEndsTooSoon() bool {
	declarationsEnd := r.Reads(r.err, lexer.End, lexer.Dot) || r.IsWord(r.err, "initialization")
	return r.IsWord(0, "unit") && r.expected.is(lexer.Begin) && declarationsEnd
}

// codeFollows reports whether a program seems to go on at token i.
func (r *repairer) codeFollows(i int) bool {
	return r.Is(i, lexer.Begin, lexer.Procedure, lexer.Function, lexer.Var)
}

// isRoutineHeading reports whether a heading that a body may follow begins at token i.
func (r *repairer) isRoutineHeading(i int) bool {
	hasItsWord := r.Is(i, lexer.Procedure, lexer.Function) || r.IsWord(i, "constructor", "destructor")
	if !hasItsWord || r.Kind(i+1) != lexer.Ident {
		return false
	}
	if r.Kind(i-1) != lexer.Semicolon && !r.StartsLine(i) {
		return false
	}
	return r.Kind(i+2) == lexer.Dot || !r.isInObjectType(i)
}

// beginsObjectType reports whether token i is the word 'object' of a type definition.
func (r *repairer) beginsObjectType(i int) bool {
	return r.Is(i-1, lexer.Equal, lexer.Packed) && r.IsWord(i, "object")
}

func (r *repairer) isInObjectType(i int) bool {
	const longestObject = 2000
	for k := i - 1; k >= max(0, i-longestObject) && !r.Is(k, lexer.End, lexer.Begin); k-- {
		r.Work++
		if r.beginsObjectType(k) {
			return true
		}
	}
	return false
}

// endOfHeading returns the index of the token after a heading's ';'.
func (r *repairer) endOfHeading(i int) int {
	if r.Kind(i+2) == lexer.Dot {
		i += 2
	}
	if r.Kind(i+2) == lexer.LParen {
		i = max(i, r.Partner(i+3, +1))
	}
	for r.Kind(i) != lexer.Semicolon && i < r.err {
		i++
	}
	return i + 1
}

// endOfOwnDeclarations returns where a routine's body belongs: before the next
// heading that is not indented under it, or else straight after its own heading.
func (r *repairer) endOfOwnDeclarations(heading int) int {
	start := r.endOfHeading(heading)
	for i := start; i < r.err && r.Kind(i) != lexer.Begin && r.Kind(i) != NoBody; i++ {
		r.Work++
		if r.isRoutineHeading(i) && width(r.indentOf(i)) <= width(r.indentOf(heading)) {
			return i
		}
	}
	return start
}

// ownsLastBody reports whether the statements that end the file are really those
// of a routine, so that it is the main program which is missing. They are if they
// follow its heading with no routine between, and use its parameters or set its result.
func (r *repairer) ownsLastBody(heading int) bool {
	start, own := r.endOfHeading(heading), map[int32]bool{}
	for i := heading + 2; i < start; i++ {
		if r.Kind(i) == lexer.Ident && r.Is(i+1, lexer.Colon, lexer.Comma) {
			own[r.At(i).Index] = true
		}
	}
	uses := false
	for i := start; i < r.err; i++ {
		switch isName := r.Kind(i) == lexer.Ident; {
		case r.isRoutineHeading(i):
			return false
		case isName && r.At(i).Index == r.At(heading+1).Index:
			return r.Kind(i+1) == lexer.Assign // a call of it comes from the main program
		case isName && own[r.At(i).Index]:
			uses = true
		}
	}
	return uses
}
