package repair

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// Some parts of Free Pascal are beyond pascalc's scope. A file that uses one is not
// wrong, so it must not be repaired. Their words are all plain identifiers to the
// scanner, so the grammar fails within a few tokens of one.

// sign is something that shows a construct beyond scope.
type sign struct {
	what  string   // what the message says of it
	words []string // of which one is the token; nil if any token will do
	// stands reports whether token i stands where the construct has it. It is nil if any place will do.
	stands func(r *repairer, i int) bool
}

// signs are tried in order. Each text completes the sentence "... not supported".
var signs = [...]sign{
	{"records with methods and properties are", nil, (*repairer).failsAtRecordMember},
	{"helpers are", nil, (*repairer).failsAtMethodOfString},
	{"libraries are", []string{"library", "package"}, (*repairer).beginsFile},
	{"libraries are", []string{"exports"}, (*repairer).leadsItem},
	{"helpers are", []string{"helper"}, (*repairer).followsKindOfType},
	{"classes are", []string{"class", "objcclass", "cppclass"}, (*repairer).beginsClassType},
	{"classes are", []string{"class"}, (*repairer).beginsClassMember},
	{"classes are", []string{"is", "as"}, (*repairer).failsBetweenOperands},
	{"interfaces are", []string{"interface", "dispinterface"}, (*repairer).beginsType},
	{"properties are", []string{"property"}, (*repairer).leadsName},
	{"exceptions are", []string{"try", "raise"}, (*repairer).leadsItem},
	{"overloaded operators are", []string{"operator"}, (*repairer).leadsItem},
	{"strings with a code page are", []string{"ansistring"}, (*repairer).takesCodePage},
	{"generics are", []string{"generic", "specialize"}, nil},
	{"generics are", nil, (*repairer).hasTypeParameters},
}

// outsideScope reports the error as a construct beyond scope, if that is what it is.
func (r *repairer) outsideScope() bool {
	const reach = 8
	for i := max(0, r.err-reach); i <= r.err; i++ {
		if r.reportSign(i) {
			return true
		}
	}
	return false
}

// goesOutsideScope reports a class or a 'try' further on in the program, if one is plain to see.
// That will be the file's only message, so no repair on the way to it is worth a search.
func (r *repairer) goesOutsideScope() bool {
	for i := r.err; !r.is(i, lexer.EOF) && !r.reads(i, lexer.End, lexer.Dot); i++ {
		if r.is(i, lexer.Ident) && r.isPlainSign(i) && r.reportSign(i) {
			return true
		}
	}
	return false
}

// isPlainSign looks for "= class(", and for a 'try' that has a line to itself. Prose has neither.
func (r *repairer) isPlainSign(i int) bool {
	switch r.word(i) {
	case "class":
		return r.is(i-1, lexer.Equal) && r.is(i+1, lexer.LParen)
	case "try":
		return r.is(i-1, lexer.Semicolon, lexer.Begin) && r.startsLine(i) && r.startsLine(i+1)
	}
	return false
}

// reportSign reports the construct that token i is a sign of, if it is one.
func (r *repairer) reportSign(i int) bool {
	s := r.signAt(i)
	if s == nil || r.isOwnName(i) {
		return false
	}
	r.errorf(diag.Unsupported, r.at(i).Span, "%s not supported", s.what).
		WithHelp("pascalc checks procedural programs and units")
	return true
}

// signAt returns the sign that token i is, or nil.
func (r *repairer) signAt(i int) *sign {
	for k := range signs {
		if r.shows(&signs[k], i) {
			return &signs[k]
		}
	}
	return nil
}

// shows reports whether token i is a sign.
func (r *repairer) shows(s *sign, i int) bool {
	if s.words != nil && !r.isWord(i, s.words...) {
		return false
	}
	return s.stands == nil || s.stands(r, i)
}

// isOwnName reports whether token i only looks like a sign, since the program has a name of that spelling.
func (r *repairer) isOwnName(i int) bool {
	if !r.is(i, lexer.Ident) || r.is(i+1, lexer.Less) {
		return false
	}
	return !r.isRecordMember(i) && r.isDeclared(i)
}

func (r *repairer) beginsFile(i int) bool { return i == 0 }

// leadsItem reports whether token i could begin a statement, a declaration or a field.
func (r *repairer) leadsItem(i int) bool {
	followsOpener := r.is(i-1, lexer.Record) || r.isWord(i-1, "otherwise", "initialization", "finalization")
	return followsOpener || r.startsStatement(i) || r.startsLine(i)
}

func (r *repairer) leadsName(i int) bool { return r.leadsItem(i) && r.is(i+1, lexer.Ident) }

func (r *repairer) beginsType(i int) bool {
	return r.is(i-1, lexer.Equal, lexer.Packed, lexer.Colon, lexer.Type)
}

func (r *repairer) beginsClassType(i int) bool { return r.beginsType(i) && !r.isWord(i+1, "helper") }

func (r *repairer) beginsClassMember(i int) bool {
	return r.leadsItem(i) && r.is(i+1, lexer.Var, lexer.Procedure, lexer.Function, lexer.Ident)
}

func (r *repairer) followsKindOfType(i int) bool {
	return r.is(i-1, lexer.Type, lexer.Record) || r.isWord(i-1, "class")
}

// takesCodePage looks for "type ansistring(1252)".
func (r *repairer) takesCodePage(i int) bool {
	return r.reads(i-1, lexer.Type, lexer.Ident, lexer.LParen)
}

// failsBetweenOperands looks for the operator in "shape is circle", which is not a word in a sentence.
func (r *repairer) failsBetweenOperands(i int) bool {
	if i != r.err || r.leadsItem(i) {
		return false
	}
	hasOperands := r.is(i-1, lexer.Ident, lexer.RParen, lexer.RBracket) && r.is(i+1, lexer.Ident)
	return hasOperands && r.wordsInARow(i-2, i+3) <= 2
}

// failsAtMethodOfString looks for "'text'.Length".
func (r *repairer) failsAtMethodOfString(i int) bool {
	return i == r.err && r.reads(i-1, lexer.StringConst, lexer.Dot, lexer.Ident) && r.mayHaveHelpers()
}

// mayHaveHelpers reports whether the program uses a unit that may give methods to strings.
func (r *repairer) mayHaveHelpers() bool {
	const longestHeading = 50
	inUses := false
	for i := range min(r.err, longestHeading) {
		switch {
		case r.isWord(i, "uses"):
			inUses = true
		case !inUses:
		case r.is(i, lexer.Semicolon):
			return false
		case r.is(i, lexer.Ident) && !r.isWord(i, "crt", "wincrt", "dos", "graph", "math", "printer", "strings"):
			return true
		}
	}
	return false
}

// hasTypeParameters reports whether the error is at, or just after, the '<' of "name<T>".
func (r *repairer) hasTypeParameters(i int) bool {
	if !r.reads(i, lexer.Ident, lexer.Less, lexer.Ident) || r.err > i+5 {
		return false
	}
	switch r.kind(i + 3) {
	case lexer.Greater, lexer.GreaterEqual:
		return true
	case lexer.Comma, lexer.Colon, lexer.Semicolon, lexer.Less, lexer.Dot:
		return i == r.err-1 // only in a declaration does the grammar refuse the '<' itself
	}
	return false
}

func (r *repairer) failsAtRecordMember(i int) bool { return i == r.err && r.isRecordMember(i) }

// isRecordMember reports whether token i begins a method, a section or a visibility inside a record.
func (r *repairer) isRecordMember(i int) bool {
	isMemberWord := func(i int) bool { return r.isWord(i, "private", "public", "strict", "constructor", "class") }
	isKeyword := r.is(i, lexer.Procedure, lexer.Function, lexer.Const, lexer.Type, lexer.Var)
	if !isKeyword && !isMemberWord(i-1) && !isMemberWord(i) {
		return false
	}
	return r.recordOpensBefore(i) && r.recordEndsAfter(i)
}

func (r *repairer) recordOpensBefore(i int) bool {
	for k := i - 1; k >= max(0, i-searchReach) && !r.is(k, lexer.End, lexer.Begin); k-- {
		if r.is(k, lexer.Record) {
			return true
		}
	}
	return false
}

// recordEndsAfter reports whether the 'end' of the record round token i comes before any
// statements do. Otherwise the record merely lacks its 'end'.
func (r *repairer) recordEndsAfter(i int) bool {
	depth := 0
	for k := i; k < min(r.count(), i+searchReach); k++ {
		if r.is(k, lexer.Begin) || r.isWord(k, "implementation") {
			break
		}
		r.work++
		switch {
		case r.is(k, lexer.Record), r.isWord(k, "object"):
			depth++
		case r.is(k, lexer.End) && depth == 0:
			return true
		case r.is(k, lexer.End):
			depth--
		}
	}
	return false
}

// isDeclared reports whether the program seems to use the word at token i as
// a name of its own.
func (r *repairer) isDeclared(i int) bool {
	for k := i; k >= max(0, i-searchReach); k-- {
		r.work++
		if r.is(k, lexer.Ident) && r.at(k).Index == r.at(i).Index && r.standsAsName(k) {
			return true
		}
	}
	return false
}

// standsAsName reports whether the word at token i is declared or assigned to there.
func (r *repairer) standsAsName(i int) bool {
	switch {
	case r.is(i+1, lexer.Colon, lexer.Comma):
		return true
	case r.is(i-1, lexer.Procedure, lexer.Function):
		return !r.is(i+1, lexer.Less)
	}
	return r.is(i+1, lexer.Equal, lexer.Assign) && !r.isWord(i, "operator") // "operator =" declares one
}
