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
	tookMain := r.kind(r.err) == lexer.Dot && r.kind(r.err-1) == lexer.End && r.expected == "';'"
	endsUnit := r.expected == "'begin'" && r.word(0) == "unit" &&
		(r.kind(r.err) == lexer.End && r.kind(r.err+1) == lexer.Dot || r.word(r.err) == "initialization")
	if !tookMain && !endsUnit || tookMain && r.codeFollows(r.err+1) {
		return 0, false
	}
	open := r.open
	if len(open) == 0 || tookMain && r.ownsLastBody(open[len(open)-1]) {
		return 0, false
	}
	for _, heading := range slices.Backward(open) {
		at = r.endOfOwnDeclarations(heading)
		name := heading + 1
		if r.kind(name+1) == lexer.Dot {
			name += 2
		}
		r.Diagnostics.Add(diag.MissingBody, r.at(name).Span, "the %s %s has no body", strings.ToLower(r.text(heading)), r.name(name)).
			WithHelp("write its statements between 'begin' and 'end;', or write 'forward;' if they come later")
		r.splice(at, 0, r.placed(nil, insertion(at, NoBody)))
	}
	return at, true
}

// codeFollows reports whether a program seems to go on at token i.
func (r *repairer) codeFollows(i int) bool {
	kind := r.kind(i)
	return kind == lexer.Begin || kind == lexer.Procedure || kind == lexer.Function || kind == lexer.Var
}

// isRoutineHeading reports whether a heading that a body may follow begins at token i.
func (r *repairer) isRoutineHeading(i int) bool {
	kind := r.kind(i)
	return (kind == lexer.Procedure || kind == lexer.Function || kind == lexer.Ident && (r.word(i) == "constructor" || r.word(i) == "destructor")) &&
		r.kind(i+1) == lexer.Ident && (r.kind(i-1) == lexer.Semicolon || r.startsLine(i)) && (r.kind(i+2) == lexer.Dot || !r.isInObjectType(i))
}

// beginsObjectType reports whether token i is the word 'object' of a type definition.
func (r *repairer) beginsObjectType(i int) bool {
	return (r.kind(i-1) == lexer.Equal || r.kind(i-1) == lexer.Packed) && r.word(i) == "object"
}

func (r *repairer) isInObjectType(i int) bool {
	const longestObject = 2000
	for k := i - 1; k >= max(0, i-longestObject) && r.kind(k) != lexer.End && r.kind(k) != lexer.Begin; k-- {
		if r.work++; r.beginsObjectType(k) {
			return true
		}
	}
	return false
}

// endOfHeading returns the index of the token after a heading's ';'.
func (r *repairer) endOfHeading(i int) int {
	if r.kind(i+2) == lexer.Dot {
		i += 2
	}
	if r.kind(i+2) == lexer.LParen {
		i = max(i, r.partner(i+3, +1))
	}
	for r.kind(i) != lexer.Semicolon && i < r.err {
		i++
	}
	return i + 1
}

// endOfOwnDeclarations returns where a routine's body belongs: before the next
// heading that is not indented under it, or else straight after its own heading.
func (r *repairer) endOfOwnDeclarations(heading int) int {
	start := r.endOfHeading(heading)
	for i := start; i < r.err && r.kind(i) != lexer.Begin && r.kind(i) != NoBody; i++ {
		if r.work++; r.isRoutineHeading(i) && width(r.indentOf(i)) <= width(r.indentOf(heading)) {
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
		if r.kind(i) == lexer.Ident && (r.kind(i+1) == lexer.Colon || r.kind(i+1) == lexer.Comma) {
			own[r.at(i).Index] = true
		}
	}
	uses := false
	for i := start; i < r.err; i++ {
		switch isName := r.kind(i) == lexer.Ident; {
		case r.isRoutineHeading(i):
			return false
		case isName && r.at(i).Index == r.at(heading+1).Index:
			return r.kind(i+1) == lexer.Assign // a call of it comes from the main program
		case isName && own[r.at(i).Index]:
			uses = true
		}
	}
	return uses
}
