package lexer

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// Assembler has its own words, numbers and quotes, so the scanner steps over it and
// gives the parser one token. Only the words are kept, since they may name the
// program's variables.

// atAssembly reports whether an 'asm' is here that begins a statement or a body.
// Standard Pascal may use the word as a name, and a file that does so once always does.
func (s *Scanner) atAssembly() bool {
	end := s.pos + len("asm")
	if lower(s.peek(1)) != 's' || s.asmIsName || !strings.EqualFold(s.src[s.pos:s.unusualEnd(s.pos)], "asm") {
		return false
	}
	switch s.last {
	case Dot: // it is a field
		return false
	case End, RParen:
	case Semicolon, Begin, Then, Else, Do, Repeat, Colon, Ident:
		next := strings.TrimLeft(s.restOfLine(end), " \t")
		s.asmIsName = strings.IndexAny(next, ":,=") == 0
	default:
		s.asmIsName = true
	}
	return !s.asmIsName
}

// assembly scans from 'asm' to its 'end'.
func (s *Scanner) assembly() (Kind, int32) {
	start := s.pos
	s.pos += len("asm")
	s.require(feature.Assembler, start, s.pos)
	words, isClosed := s.assemblyWords()
	if !isClosed {
		s.errorf(diag.MissingEnd, start, start+len("asm"), "this 'asm' has no 'end'").
			WithHelp("add 'end' after the last instruction")
	}
	s.Tables.Assembly = append(s.Tables.Assembly, words)
	return Assembly, int32(len(s.Tables.Assembly) - 1)
}

func (s *Scanner) assemblyWords() (words []Token, isClosed bool) {
	for s.pos < len(s.src) {
		switch start, rest := s.pos, s.src[s.pos:]; {
		case beginsComment(rest):
			s.comment()
		case strings.HasPrefix(rest, "//"):
			s.pos += len(firstLine(rest))
		case rest[0] == '\'' || rest[0] == '"':
			s.skipQuoted()
		case continuesWord(rest[0]) || rest[0] == '_':
			s.pos = s.unusualEnd(start)
			word := s.src[start:s.pos]
			isLabel := strings.ContainsAny(s.src[start-1:start], "@.&")
			if strings.EqualFold(word, "end") && !isLabel {
				return words, true
			}
			if !isDigit(word[0]) {
				words = append(words, Token{s.span(start, s.pos), int32(s.Tables.Names.Intern(word)), Ident})
			}
		default:
			s.pos++
		}
	}
	return words, false
}

// skipQuoted passes over text in quotes that is not to be checked, or else over its line.
func (s *Scanner) skipQuoted() {
	inside, _, _ := strings.Cut(s.restOfLine(s.pos+1), s.src[s.pos:s.pos+1])
	s.pos = min(s.pos+len(inside)+2, len(s.src))
}
