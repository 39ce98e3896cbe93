package preprocess

import (
	"slices"
	"sort"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language/feature"
)

// Switch is the capital letter of a compiler switch: 'I' for {$I+} and {$I-}.
// Package lexer says what each one means.
type Switch byte

// The switches that are on at the start, or that a mode sets.
const (
	longStrings       Switch = 'H'
	inputChecks       Switch = 'I'
	writableConstants Switch = 'J'
	openStrings       Switch = 'P'
	strictStrings     Switch = 'V'
	extendedSyntax    Switch = 'X'
)

// These have no letters of their own, so they take the codes after the last.
const (
	ScopedEnums Switch = 'Z' + 1 + iota
	byteEnums          // an enumerated type may have one byte
	wordEnums          // or two; without either it has four
)

// longNames are the directives that set a switch by a word, as in {$iochecks off}.
var longNames = map[string]Switch{
	"assertions":      'C',
	"booleval":        'B',
	"extendedsyntax":  extendedSyntax,
	"iochecks":        inputChecks,
	"longstrings":     longStrings,
	"openstrings":     openStrings,
	"overflowchecks":  'Q',
	"rangechecks":     'R',
	"scopedenums":     ScopedEnums,
	"typedaddress":    'T',
	"varstringchecks": strictStrings,
	"writeableconst":  writableConstants,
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

var usualSwitches = inputChecks.bit() | writableConstants.bit() | extendedSyntax.bit()

// On reports whether a switch is on at a place.
func (s *Switches) On(which Switch, at diag.Pos) bool {
	made := sort.Search(len(s.changes), func(i int) bool { return s.changes[i].from > at })
	return s.after(made)&which.bit() != 0
}

// after returns the switches that are on once some of the changes are made.
func (s *Switches) after(changes int) switchSet {
	if changes == 0 {
		return usualSwitches
	}
	return s.changes[changes-1].on
}

func (s *Switches) current() switchSet { return s.after(len(s.changes)) }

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
func (s *Switches) reset(from diag.Pos, mode feature.Column) {
	isTurbo := mode == feature.Delphi || mode == feature.TP
	s.set(from, longStrings, mode == feature.Delphi)
	s.set(from, openStrings, mode == feature.Delphi)
	s.set(from, strictStrings, isTurbo)
	s.set(from, byteEnums, isTurbo)
	s.set(from, wordEnums, false)
}

// LeastEnumSize returns the fewest bytes that an enumerated type has, if it is declared at a place.
func (s *Switches) LeastEnumSize(at diag.Pos) int {
	switch {
	case s.On(byteEnums, at):
		return 1
	case s.On(wordEnums, at):
		return 2
	}
	return 4
}

// packEnums obeys the argument of {$packenum}, or what follows the letter of {$Z}.
func (s *Switches) packEnums(from diag.Pos, size string) {
	s.set(from, byteEnums, size == "1" || size == "-")
	s.set(from, wordEnums, size == "2")
}

func (s *Switches) push() { s.saved = append(s.saved, s.current()) }

func (s *Switches) pop(from diag.Pos) {
	if last := len(s.saved) - 1; last >= 0 {
		s.changes = append(s.changes, switchChange{from, s.saved[last]})
		s.saved = s.saved[:last]
	}
}

// setsSwitches reports whether a directive is about switches.
func (d Directive) setsSwitches() bool {
	_, isLongName := longNames[d.name]
	return isLongName || d.isLetterAndSign() || d.isStackOperation() || d.packsEnums()
}

func (d Directive) packsEnums() bool {
	return slices.Contains([]string{"packenum", "minenumsize", "z1", "z2", "z4"}, d.name)
}

// isLetterAndSign reports whether a directive begins as {$R+} does.
func (d Directive) isLetterAndSign() bool {
	return len(d.name) == 1 && strings.IndexAny(d.argument, "+-") == 0
}

func (d Directive) isStackOperation() bool { return d.name == "push" || d.name == "pop" }

func (p *Preprocessor) setSwitches(d Directive) {
	switches, from := p.host.Switches, d.Span.End
	switch {
	case d.name == "push":
		switches.push()
	case d.name == "pop":
		switches.pop(from)
	case d.packsEnums() && d.name[0] == 'z':
		switches.packEnums(from, d.name[1:])
	case d.packsEnums():
		size, _ := splitWord(d.argument)
		switches.packEnums(from, size)
	case d.isLetterAndSign():
		for setting := range strings.SplitSeq(d.text, ",") {
			which, on, ok := parseSwitch(setting)
			if ok {
				switches.set(from, which, on)
			}
			if which == 'Z' {
				switches.packEnums(from, strings.TrimSpace(setting)[1:2])
			}
		}
	case d.argument == "":
		p.errorf(diag.BadDirective, d, "this directive says neither 'on' nor 'off'").
			WithHelp("write '{$%s on}' or '{$%[1]s off}'", d.name)
	default:
		word, _ := splitWord(d.argument)
		switches.set(from, longNames[d.name], word == "on" || strings.HasPrefix(d.argument, "+"))
	}
}

// parseSwitch reads a setting such as "R+".
func parseSwitch(text string) (which Switch, on, ok bool) {
	text = strings.ToUpper(strings.TrimSpace(text))
	if len(text) < 2 || text[0] < 'A' || text[0] > 'Z' {
		return 0, false, false
	}
	return Switch(text[0]), text[1] == '+', true
}
