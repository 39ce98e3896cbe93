package repair

import (
	"pascalc/diag"
	"pascalc/lexer"
)

// outsideScope reports the error as one of the parts of Free Pascal that are
// not supported, if that is what it is. Their words are all plain identifiers
// here, so the grammar fails within a few tokens of one.
func (r *repairer) outsideScope() bool {
	const reach = 8
	for i := max(0, r.err-reach); i <= r.err; i++ {
		if what := r.unsupportedAt(i); what != "" && (r.word(i) == "" || r.kind(i+1) == lexer.Less || r.isRecordMember(i) || !r.isDeclared(i)) {
			r.Diagnostics.Add(diag.Unsupported, r.at(i).Span, "%s not supported", what).
				WithHelp("pascalc checks procedural programs and units")
			return true
		}
	}
	return false
}

func (r *repairer) unsupportedAt(i int) (what string) {
	before, next := r.kind(i-1), r.kind(i+1)
	inType := before == lexer.Equal || before == lexer.Packed || before == lexer.Colon || before == lexer.Type
	leads := r.startsStatement(i) || r.startsLine(i) || before == lexer.Record
	switch word := r.word(i); {
	case i == r.err && r.isRecordMember(i):
		return "records with methods and properties are"
	case i == r.err && r.kind(i) == lexer.Dot && before == lexer.StringConst && next == lexer.Ident && r.mayHaveHelpers():
		return "helpers are"
	case word == "":
	case i == 0 && (word == "library" || word == "package"), leads && word == "exports":
		return "libraries are"
	case word == "helper" && (before == lexer.Type || before == lexer.Record || r.word(i-1) == "class"):
		return "helpers are"
	case inType && r.word(i+1) != "helper" && (word == "class" || word == "objcclass" || word == "cppclass"),
		leads && word == "class" && (next == lexer.Var || next == lexer.Procedure || next == lexer.Function || next == lexer.Ident),
		i == r.err && (word == "is" || word == "as") && next == lexer.Ident && !leads && (before == lexer.Ident || before == lexer.RParen || before == lexer.RBracket) && r.wordsInARow(i-2, i+3) <= 2:
		return "classes are"
	case inType && (word == "interface" || word == "dispinterface"):
		return "interfaces are"
	case leads && word == "property" && next == lexer.Ident:
		return "properties are"
	case leads && (word == "try" || word == "raise"):
		return "exceptions are"
	case leads && word == "operator":
		return "overloaded operators are"
	case before == lexer.Type && word == "ansistring" && next == lexer.LParen:
		return "strings with a code page are"
	case word == "generic" || word == "specialize", r.hasTypeParameters(i):
		return "generics are"
	}
	return ""
}

// hasTypeParameters reports whether the error is at, or just after, the '<' of "name<T>".
func (r *repairer) hasTypeParameters(i int) bool {
	if r.kind(i+1) != lexer.Less || r.kind(i+2) != lexer.Ident || r.err > i+5 {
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

// isRecordMember reports whether token i begins a method, a section or a visibility
// inside a record. It does if that record's 'end' follows before any 'begin'.
func (r *repairer) isRecordMember(i int) bool {
	isMemberWord := func(i int) bool {
		switch r.word(i) {
		case "private", "public", "strict", "constructor", "class":
			return true
		}
		return false
	}
	switch kind := r.kind(i); {
	case kind == lexer.Procedure, kind == lexer.Function, kind == lexer.Const, kind == lexer.Type, kind == lexer.Var:
	case !isMemberWord(i-1) && !isMemberWord(i):
		return false
	}
	inRecord := false
	for k := i - 1; k >= max(0, i-searchReach) && !inRecord && r.kind(k) != lexer.End && r.kind(k) != lexer.Begin; k-- {
		inRecord = r.kind(k) == lexer.Record
	}
	for k, depth := i, 0; inRecord && k < min(r.count(), i+searchReach) && r.kind(k) != lexer.Begin && r.word(k) != "implementation"; k++ {
		if r.work++; r.kind(k) == lexer.Record || r.word(k) == "object" {
			depth++
		} else if r.kind(k) == lexer.End {
			if depth--; depth < 0 {
				return true
			}
		}
	}
	return false
}

// isDeclared reports whether the program seems to use the word at token i as
// a name of its own.
func (r *repairer) isDeclared(i int) bool {
	for k := i; k >= max(0, i-searchReach); k-- {
		if r.work++; r.kind(k) != lexer.Ident || r.at(k).Index != r.at(i).Index {
			continue
		}
		switch next, before := r.kind(k+1), r.kind(k-1); {
		case next == lexer.Colon, next == lexer.Comma, (next == lexer.Equal || next == lexer.Assign) && r.word(i) != "operator",
			before == lexer.Procedure && next != lexer.Less, before == lexer.Function && next != lexer.Less:
			return true
		}
	}
	return false
}

// mayHaveHelpers reports whether the program uses a unit that may give methods to strings.
func (r *repairer) mayHaveHelpers() bool {
	const longestHeading = 50
	for i, inUses := 0, false; i < min(r.err, longestHeading) && !(inUses && r.kind(i) == lexer.Semicolon); i++ {
		switch word := r.word(i); word {
		case "", "crt", "wincrt", "dos", "graph", "math", "printer", "strings":
		case "uses":
			inUses = true
		default:
			if inUses {
				return true
			}
		}
	}
	return false
}
