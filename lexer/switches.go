package lexer

import (
	"sort"
	"strings"

	"pascalc/diag"
)

// Switch is the capital letter of a compiler switch: 'I' for {$I+} and {$I-}.
type Switch byte

// The switches that change what a program means, or what is legal.
const (
	LongStrings       Switch = 'H' // 'string' has no fixed length
	InputChecks       Switch = 'I' // a failed file operation stops the program
	WritableConstants Switch = 'J' // a constant with a type can be assigned to
	OpenStrings       Switch = 'P' // a 'var' parameter of type 'string' takes any length
	RangeChecks       Switch = 'R' // a value outside its type is an error
	TypedAddresses    Switch = 'T' // '@x' is a pointer to the type of x
	StrictStrings     Switch = 'V' // a 'var' parameter takes only a string of its own length
	ExtendedSyntax    Switch = 'X' // a function may be called as a statement

	// ScopedEnums has no letter. Under it, an enumerated value is written after its type's name.
	ScopedEnums Switch = 'Z' + 1
)

// longNames are the directives that set a switch by a word, as in {$iochecks off}.
var longNames = map[string]Switch{
	"longstrings": LongStrings, "iochecks": InputChecks, "writeableconst": WritableConstants, "openstrings": OpenStrings,
	"rangechecks": RangeChecks, "typedaddress": TypedAddresses, "varstringchecks": StrictStrings, "extendedsyntax": ExtendedSyntax,
	"scopedenums": ScopedEnums, "assertions": 'C', "booleval": 'B', "overflowchecks": 'Q',
}

// Switches records how the switches stand at each place of a file.
type Switches struct {
	changes []switchChange // in order of position
	saved   []switchSet    // by {$push}
}

type switchChange struct {
	from diag.Pos
	on   switchSet
}

// switchSet has a bit for each letter.
type switchSet uint32

func (s Switch) bit() switchSet { return 1 << (s - 'A') }

// On reports whether a switch is on at a place.
func (s *Switches) On(which Switch, at diag.Pos) bool {
	i := sort.Search(len(s.changes), func(i int) bool { return s.changes[i].from > at })
	if i == 0 {
		return usualSwitches&which.bit() != 0
	}
	return s.changes[i-1].on&which.bit() != 0
}

var usualSwitches = InputChecks.bit() | WritableConstants.bit() | ExtendedSyntax.bit()

func (s *Switches) current() switchSet {
	if len(s.changes) == 0 {
		return usualSwitches
	}
	return s.changes[len(s.changes)-1].on
}

func (s *Switches) set(from diag.Pos, which Switch, on bool) {
	now := s.current() &^ which.bit()
	if on {
		now |= which.bit()
	}
	if now != s.current() {
		s.changes = append(s.changes, switchChange{from, now})
	}
}

// reset sets the switches that a mode decides.
func (s *Switches) reset(from diag.Pos, language Language) {
	s.set(from, LongStrings, language == inDelphi)
	s.set(from, OpenStrings, language == inDelphi)
	s.set(from, StrictStrings, language&inTurbo != 0)
}

// obey follows a directive if it is about switches, and reports whether it is.
func (s *Switches) obey(from diag.Pos, text string) bool {
	name, argument := splitWord(text)
	switch which, isLong := longNames[name]; {
	case isLong:
		word, _ := splitWord(argument)
		s.set(from, which, word == "on" || strings.HasPrefix(argument, "+"))
	case name == "push":
		s.saved = append(s.saved, s.current())
	case name == "pop" && len(s.saved) > 0:
		last := len(s.saved) - 1
		s.changes, s.saved = append(s.changes, switchChange{from, s.saved[last]}), s.saved[:last]
	case len(name) == 1 && (strings.HasPrefix(argument, "+") || strings.HasPrefix(argument, "-")):
		for setting := range strings.SplitSeq(text, ",") {
			if which, on, ok := parseSwitch(setting); ok {
				s.set(from, which, on)
			}
		}
	default:
		return false
	}
	return true
}

// parseSwitch reads a setting such as "R+".
func parseSwitch(text string) (which Switch, on, ok bool) {
	text = strings.TrimSpace(text)
	if len(text) < 2 || charClasses[text[0]] != letter {
		return 0, false, false
	}
	return Switch(text[0] &^ 0x20), text[1] == '+', true
}
