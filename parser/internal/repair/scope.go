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
		if what := r.unsupportedAt(i); what != "" && !r.isDeclared(i) {
			r.Diagnostics.Add(diag.Unsupported, r.at(i).Span, "%s not supported", what).
				WithHelp("pascalc checks procedural programs and units")
			return true
		}
	}
	return false
}

func (r *repairer) unsupportedAt(i int) (what string) {
	inType := r.kind(i-1) == lexer.Equal || r.kind(i-1) == lexer.Packed || r.kind(i-1) == lexer.Colon
	leads := r.startsStatement(i) || r.startsLine(i)
	switch word := r.word(i); {
	case word == "":
	case i == 0 && (word == "library" || word == "package"):
		return word + " files are"
	case inType && word == "class", leads && (word == "constructor" || word == "destructor"):
		return "classes are"
	case inType && (word == "object" || word == "interface"):
		return word + "s are"
	case leads && (word == "private" || word == "public" || word == "property"):
		return "records with methods and properties are"
	case leads && (word == "try" || word == "raise"):
		return "exceptions are"
	case leads && (word == "asm" || word == "assembler"):
		return "assembler code is"
	case leads && word == "operator":
		return "overloaded operators are"
	case word == "generic" || word == "specialize":
		return "generics are"
	case i == r.err-1 && r.kind(i+1) == lexer.Less && r.kind(i+2) == lexer.Ident &&
		(r.kind(i+3) == lexer.Greater || r.kind(i+3) == lexer.GreaterEqual || r.kind(i+3) == lexer.Comma):
		return "generics are"
	}
	return ""
}

// isDeclared reports whether the program seems to use the word at token i as
// a name of its own.
func (r *repairer) isDeclared(i int) bool {
	for k := i; k >= max(0, i-searchReach); k-- {
		if r.work++; r.kind(k) != lexer.Ident || r.at(k).Index != r.at(i).Index {
			continue
		}
		switch next, before := r.kind(k+1), r.kind(k-1); {
		case next == lexer.Colon, next == lexer.Comma, next == lexer.Equal && r.word(i) != "operator", next == lexer.Assign,
			before == lexer.Procedure && next != lexer.Less, before == lexer.Function && next != lexer.Less:
			return true
		}
	}
	return false
}
