package lexer

import "pascalc/diag"

// A {$mode} holds for a whole file, so Free Pascal obeys it only before the
// first declaration or 'uses'. The scanner follows the file's heading just far
// enough to know when that place has gone by.

// heading says how much of a file's heading has been scanned.
type heading uint8

const (
	beforeHeading heading = iota
	inHeading             // up to its ';'
	afterHeading          // where only 'interface' may still come
	pastHeading
)

func (s *Scanner) followHeading(kind Kind, index int32) {
	word := ""
	if kind == Ident {
		word = s.Tables.Names.Text(Name(index))
	}
	switch {
	case s.heading == beforeHeading && (kind == Program || word == "unit" || word == "library"):
		s.heading = inHeading
	case s.heading == inHeading && kind == Semicolon:
		s.heading = afterHeading
	case s.heading == inHeading && !kind.IsKeyword(), s.heading == afterHeading && word == "interface":
	default:
		s.heading = pastHeading
	}
}

// BeginsUnit reports whether the first word of a file is 'unit'.
func (c Config) BeginsUnit(file *diag.File) bool {
	s := c.NewScanner(file)
	first := s.Next()
	return first.Kind == Ident && s.Tables.Names.Text(first.Name()) == "unit" && s.Next().Kind == Ident
}

// HasHeading reports whether a file begins as a program or a unit does.
func (c Config) HasHeading(file *diag.File) bool {
	s := c.NewScanner(file)
	s.Next()
	return s.heading == inHeading
}

var modes = map[string]Language{
	"fpc": inFPC, "default": inFPC, "objfpc": inObjFPC, "tp": inTP, "delphi": inDelphi, "delphiunicode": inDelphi,
	"iso": inUnion,
}

// setMode obeys the {$mode} that runs from start to here.
func (s *Scanner) setMode(start int, name string) {
	language, exists := modes[name]
	switch {
	case name == "macpas" || name == "extendedpascal":
		s.unsupported(start, "the "+name+" mode is")
	case !exists:
		s.errorf(diag.BadDirective, start, s.pos, "there is no mode %s", diag.Quote(name)).
			WithHelp("choose fpc, objfpc, tp or delphi")
	case s.heading == pastHeading:
		s.errorf(diag.IgnoredDirective, start, s.pos, "this '{$mode}' comes too late, so it is ignored").
			WithHelp("move it to the top of the file")
	default:
		s.setLanguage(language)
		s.Switches.reset(s.at(s.pos), language)
		s.define("fpc_"+name, true)
	}
}

// switchMode obeys a directive that turns one of a mode's features on or off.
func (s *Scanner) switchMode(name string, on bool) {
	_, isMode := s.Language.Mode()
	switch {
	case !on:
	case name == "result" && s.Language&(inFPC|inUnion) != 0:
		s.setLanguage(s.Language&inSwitched | inObjFPC)
	case name == "ansistrings" || name == "unicodestrings":
		s.Switches.set(s.at(s.pos), LongStrings, true)
	case isMode:
		s.setLanguage(s.Language | inSwitched)
	}
}

func (s *Scanner) setLanguage(language Language) {
	s.Language, s.rules = language, language.With(s.Course)
}
