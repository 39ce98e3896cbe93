package lexer

import (
	"strings"

	"pascalc/diag"
)

// Assembler has its own words, numbers and quotes, so the scanner steps over it and
// gives the parser one token. Only the words are kept, since they may name the
// program's variables.

// beginsAssembly reports whether the word just scanned is an 'asm' that begins a
// statement or a body. Standard Pascal may use the word as a name.
func (s *Scanner) beginsAssembly(word string) bool {
	if s.asmIsName || !strings.EqualFold(word, "asm") {
		return false
	}
	switch s.last {
	case Semicolon, Begin, Then, Else, Do, Repeat, Colon, Ident:
		next := strings.TrimLeft(s.restOfLine(s.pos), " \t")
		s.asmIsName = next != "" && strings.Contains(":,=", next[:1])
	default:
		s.asmIsName = s.last != Dot && s.last != End && s.last != RParen
	}
	return !s.asmIsName && s.last != Dot
}

// assembly scans from the 'asm' at start to its 'end'.
func (s *Scanner) assembly(start int) (Kind, int32) {
	var words []Token
	s.require(Assembler, start, s.pos)
	for closed := false; !closed; {
		if s.pos == len(s.src) {
			s.errorf(diag.MissingEnd, start, start+len("asm"), "this 'asm' has no 'end'").WithHelp("add 'end' after the last instruction")
			break
		}
		switch first, rest := s.pos, s.src[s.pos:]; {
		case rest[0] == '{' || strings.HasPrefix(rest, "(*"):
			s.comment()
		case strings.HasPrefix(rest, "//"):
			s.pos += len(firstLine(rest))
		case rest[0] == '\'' || rest[0] == '"':
			inside, _, _ := strings.Cut(s.restOfLine(first+1), rest[:1])
			s.pos = min(first+len(inside)+2, len(s.src))
		case charClasses[rest[0]] >= digit || rest[0] == '_':
			s.pos = s.unusualEnd(first)
			word, isLabel := s.src[first:s.pos], strings.Contains("@.&", s.src[first-1:first])
			if closed = strings.EqualFold(word, "end") && !isLabel; !closed && !isDigit(word[0]) {
				words = append(words, Token{s.span(first, s.pos), int32(s.Tables.Names.Intern(word)), Ident})
			}
		default:
			s.pos++
		}
	}
	s.Tables.Assembly = append(s.Tables.Assembly, words)
	return Assembly, int32(len(s.Tables.Assembly) - 1)
}
