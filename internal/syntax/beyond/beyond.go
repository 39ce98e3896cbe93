// Package beyond recognises what is beyond pascalc's scope: some parts of Free Pascal, and PascalABC.NET.
//
// A file that uses one is not wrong, so it must not be repaired. Their words are all plain
// identifiers to the scanner, so as a rule the grammar fails within a few tokens of one.
package beyond

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/syntax/tokens"
	"pascalc/lexer"
)

// Finder looks for signs in a file that does not parse.
type Finder struct {
	*tokens.Buffer
	Refused     int // the index of the token that the grammar refused
	Rules       *language.Rules
	Diagnostics *diag.List // gets the one error that the file then draws

	declarable              map[lexer.Name]bool // what mayBeDeclared has found
	hasPointers, hasHeading bool
}

// sign is something that shows a construct beyond scope.
type sign struct {
	what  string   // what the message says of it
	words []string // of which one is the token; nil if any token will do
	// stands reports whether token i stands where the construct has it. It is nil if any place will do.
	stands func(f *Finder, i int) bool
}

// signs are tried in order. Each text completes the sentence "... not supported".
var signs = [...]sign{
	{"records with methods and properties are", nil, (*Finder).failsAtRecordMember},
	{"helpers are", nil, (*Finder).failsAtMethodOfString},
	{"libraries are", []string{"library", "package"}, (*Finder).beginsFile},
	{"libraries are", []string{"exports"}, (*Finder).leadsItem},
	{"helpers are", []string{"helper"}, (*Finder).followsKindOfType},
	{"classes are", []string{"class", "objcclass", "cppclass"}, (*Finder).beginsClassType},
	{"classes are", []string{"class"}, (*Finder).beginsClassMember},
	{"classes are", []string{"is", "as"}, (*Finder).failsBetweenOperands},
	{"interfaces are", []string{"interface", "dispinterface"}, (*Finder).beginsType},
	{"properties are", []string{"property"}, (*Finder).leadsName},
	{"exceptions are", []string{"try", "raise"}, (*Finder).leadsItem},
	{"overloaded operators are", []string{"operator"}, (*Finder).leadsItem},
	{"strings with a code page are", []string{"ansistring"}, (*Finder).takesCodePage},
	{"generics are", []string{"generic", "specialize"}, nil},
	{"generics are", nil, (*Finder).hasTypeParameters},
}

// AtError reports the error as a construct beyond scope, if that is what it is.
func (f *Finder) AtError() bool {
	const reach = 8
	for i := max(0, f.Refused-reach); i <= f.Refused; i++ {
		if f.reportSign(i) {
			return true
		}
	}
	return false
}

// AfterError reports a class or a 'try' further on in the program, if one is plain to see.
// That will be the file's only message, so no repair on the way to it is worth a search.
func (f *Finder) AfterError() bool {
	for i := f.Refused; !f.Is(i, lexer.EOF) && !f.Reads(i, lexer.End, lexer.Dot); i++ {
		if f.Is(i, lexer.Ident) && f.isPlainSign(i) && f.reportSign(i) {
			return true
		}
	}
	return false
}

// isPlainSign looks for "= class(", and for a 'try' that has a line to itself. Prose has neither.
func (f *Finder) isPlainSign(i int) bool {
	switch f.Word(i) {
	case "class":
		return f.Is(i-1, lexer.Equal) && f.Is(i+1, lexer.LParen)
	case "try":
		return f.Is(i-1, lexer.Semicolon, lexer.Begin) && f.StartsLine(i) && f.StartsLine(i+1)
	}
	return false
}

// reportSign reports the construct that token i is a sign of, if it is one.
func (f *Finder) reportSign(i int) bool {
	s := f.signAt(i)
	if s == nil || f.isOwnName(i) {
		return false
	}
	f.Rules.Report(f.Diagnostics, diag.Unsupported, f.At(i).Span, "%s not supported", s.what).
		WithHelp("pascalc checks procedural programs and units")
	return true
}

// signAt returns the sign that token i is, or nil.
func (f *Finder) signAt(i int) *sign {
	for k := range signs {
		if f.shows(&signs[k], i) {
			return &signs[k]
		}
	}
	return nil
}

// shows reports whether token i is a sign.
func (f *Finder) shows(s *sign, i int) bool {
	if s.words != nil && !f.IsWord(i, s.words...) {
		return false
	}
	return s.stands == nil || s.stands(f, i)
}

// isOwnName reports whether token i only looks like a sign, since the program has a name of that spelling.
func (f *Finder) isOwnName(i int) bool {
	if !f.Is(i, lexer.Ident) || f.Is(i+1, lexer.Less) {
		return false
	}
	return !f.isRecordMember(i) && f.IsDeclared(i)
}

func (f *Finder) beginsFile(i int) bool { return i == 0 }

// leadsItem reports whether token i could begin a statement, a declaration or a field.
func (f *Finder) leadsItem(i int) bool {
	followsOpener := f.Is(i-1, lexer.Record) || f.IsWord(i-1, "otherwise", "initialization", "finalization")
	return followsOpener || f.StartsStatement(i) || f.StartsLine(i)
}

func (f *Finder) leadsName(i int) bool { return f.leadsItem(i) && f.Is(i+1, lexer.Ident) }

func (f *Finder) beginsType(i int) bool {
	return f.Is(i-1, lexer.Equal, lexer.Packed, lexer.Colon, lexer.Type)
}

func (f *Finder) beginsClassType(i int) bool { return f.beginsType(i) && !f.IsWord(i+1, "helper") }

func (f *Finder) beginsClassMember(i int) bool {
	return f.leadsItem(i) && f.Is(i+1, lexer.Var, lexer.Procedure, lexer.Function, lexer.Ident)
}

func (f *Finder) followsKindOfType(i int) bool {
	return f.Is(i-1, lexer.Type, lexer.Record) || f.IsWord(i-1, "class")
}

// takesCodePage looks for "type ansistring(1252)".
func (f *Finder) takesCodePage(i int) bool {
	return f.Reads(i-1, lexer.Type, lexer.Ident, lexer.LParen)
}

// failsBetweenOperands looks for the operator in "shape is circle", which is not a word in a sentence.
func (f *Finder) failsBetweenOperands(i int) bool {
	if i != f.Refused || f.leadsItem(i) {
		return false
	}
	hasOperands := f.Is(i-1, lexer.Ident, lexer.RParen, lexer.RBracket) && f.Is(i+1, lexer.Ident)
	return hasOperands && f.WordsInARow(i-2, i+3) <= 2
}

// failsAtMethodOfString looks for "'text'.Length".
func (f *Finder) failsAtMethodOfString(i int) bool {
	return i == f.Refused && f.Reads(i-1, lexer.StringConst, lexer.Dot, lexer.Ident) && f.mayHaveHelpers()
}

// mayHaveHelpers reports whether the program uses a unit that may give methods to strings.
func (f *Finder) mayHaveHelpers() bool {
	const longestHeading = 50
	inUses := false
	for i := range min(f.Refused, longestHeading) {
		switch {
		case f.IsWord(i, "uses"):
			inUses = true
		case !inUses:
		case f.Is(i, lexer.Semicolon):
			return false
		case f.Is(i, lexer.Ident) && !f.IsWord(i, "crt", "wincrt", "dos", "graph", "math", "printer", "strings"):
			return true
		}
	}
	return false
}

// hasTypeParameters reports whether the error is at, or just after, the '<' of "name<T>".
func (f *Finder) hasTypeParameters(i int) bool {
	if !f.Reads(i, lexer.Ident, lexer.Less, lexer.Ident) || f.Refused > i+5 {
		return false
	}
	switch f.Kind(i + 3) {
	case lexer.Greater, lexer.GreaterEqual:
		return true
	case lexer.Comma, lexer.Colon, lexer.Semicolon, lexer.Less, lexer.Dot:
		return i == f.Refused-1 // only in a declaration does the grammar refuse the '<' itself
	}
	return false
}

func (f *Finder) failsAtRecordMember(i int) bool { return i == f.Refused && f.isRecordMember(i) }

// isRecordMember reports whether token i begins a method, a section or a visibility inside a record.
func (f *Finder) isRecordMember(i int) bool {
	isMemberWord := func(i int) bool { return f.IsWord(i, "private", "public", "strict", "constructor", "class") }
	isKeyword := f.Is(i, lexer.Procedure, lexer.Function, lexer.Const, lexer.Type, lexer.Var)
	if !isKeyword && !isMemberWord(i-1) && !isMemberWord(i) {
		return false
	}
	return f.recordOpensBefore(i) && f.recordEndsAfter(i)
}

func (f *Finder) recordOpensBefore(i int) bool {
	for k := i - 1; k >= max(0, i-tokens.Reach) && !f.Is(k, lexer.End, lexer.Begin); k-- {
		if f.Is(k, lexer.Record) {
			return true
		}
	}
	return false
}

// recordEndsAfter reports whether the 'end' of the record round token i comes before any
// statements do. Otherwise the record merely lacks its 'end'.
func (f *Finder) recordEndsAfter(i int) bool {
	depth := 0
	for k := i; k < min(f.Count(), i+tokens.Reach); k++ {
		if f.Is(k, lexer.Begin) || f.IsWord(k, "implementation") {
			break
		}
		f.Work++
		switch {
		case f.Is(k, lexer.Record), f.IsWord(k, "object"):
			depth++
		case f.Is(k, lexer.End) && depth == 0:
			return true
		case f.Is(k, lexer.End):
			depth--
		}
	}
	return false
}
