package preprocess

import (
	"pascalc/diag"
	"pascalc/internal/language"
)

// A {$mode} holds for a whole file, so Free Pascal obeys it only before the
// first declaration or 'uses'. The preprocessor follows the file's heading just
// far enough to know when that place has gone by.

// heading says how much of a file's heading has gone by.
type heading uint8

const (
	beforeHeading heading = iota
	inHeading             // up to its ';'
	afterHeading          // where only 'interface' may still come
	pastHeading
)

// after returns how much of the heading has gone by once another token has.
func (h heading) after(t Token) heading {
	switch {
	case h == beforeHeading && t.is("program", "unit", "library"):
		return inHeading
	case h == inHeading && t.is(";"):
		return afterHeading
	case h == inHeading && t.Class != Keyword:
		return inHeading
	case h == afterHeading && t.is("interface"):
		return afterHeading
	}
	return pastHeading
}

// IsInHeading reports whether the tokens so far begin the heading of a program or a unit.
func (p *Preprocessor) IsInHeading() bool { return p.heading == inHeading }

// setMode obeys {$mode name}.
func (p *Preprocessor) setMode(d Directive, name string) {
	rules, exists := language.Mode(name, p.host.Rules.Course())
	switch {
	case name == "macpas" || name == "extendedpascal":
		p.unsupported(d, "the "+name+" mode is")
	case !exists:
		p.errorf(diag.BadDirective, d, "there is no mode %s", diag.Quote(name)).
			WithHelp("choose fpc, objfpc, tp or delphi")
	case p.heading == pastHeading:
		p.errorf(diag.IgnoredDirective, d, "this '{$mode}' comes too late, so it is ignored").
			WithHelp("move it to the top of the file")
	default:
		*p.host.Rules = rules
		p.host.Switches.reset(d.Span.End, rules.Column())
		p.symbols.define("fpc_"+name, true)
	}
}

// switchMode obeys {$modeswitch name}.
func (p *Preprocessor) switchMode(d Directive, name string, on bool) {
	switch {
	case p.heading == pastHeading:
	case name == "ansistrings" || name == "unicodestrings":
		p.host.Switches.set(d.Span.End, longStrings, on)
	default:
		p.host.Rules.SwitchMode(name, on)
	}
}
