// Package preprocess obeys the directives of Turbo and Free Pascal, such as {$ifdef}.
//
// It scans nothing itself. The scanner hands it each directive, and then asks whether
// the text that follows is to be skipped. A directive can choose the file's mode
// (modes.go), set a switch (switches.go), make text conditional (conditionals.go) or
// include a file (include.go).
package preprocess

import (
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// Host is what the scanner lends to its preprocessor.
type Host struct {
	File *diag.File
	// The directives change these three.
	Rules       *language.Rules
	Switches    *Switches
	Diagnostics *diag.List
	// Scan returns the first tokens of a text, no more than most of them.
	Scan func(text string, most int) []Token
	// IsPredeclared, which may be nil, tells which names need no declaration.
	IsPredeclared func(name string) bool
}

// Preprocessor is the state that the directives of one file have built up.
type Preprocessor struct {
	host    Host
	symbols symbols
	conditionals
	heading  heading
	glimpse  *glimpse  // nil unless an {$if} may ask about the program
	expander *expander // nil unless include files are being sought
}

// Directive is a comment that begins with '$'.
type Directive struct {
	Span     diag.Span // with the comment's delimiters
	text     string    // after the '$'
	name     string    // its first word, in lower case
	argument string    // what follows that
}

// ParseDirective returns the directive in a comment, if it has one. The text is without the delimiters.
func ParseDirective(span diag.Span, comment string) (d Directive, ok bool) {
	text, ok := strings.CutPrefix(comment, "$")
	if !ok {
		return d, false
	}
	name, argument := splitWord(text)
	return Directive{span, text, name, argument}, true
}

// splitWord returns the word that begins text, in lower case, and what follows it.
func splitWord(text string) (word, rest string) {
	rest = strings.TrimLeft(text, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")
	return strings.ToLower(text[:len(text)-len(rest)]), strings.TrimSpace(rest)
}

// New returns a preprocessor at the start of a file, in which some symbols are defined and some not.
func New(host Host, defines, undefines []string) *Preprocessor {
	p := &Preprocessor{host: host}
	column := host.Rules.Column()
	host.Switches.reset(host.File.Span().Start, column)
	if column.IsMode() && column != feature.FPC {
		p.symbols.define("fpc_"+column.String(), true)
	}
	for _, symbol := range defines {
		p.symbols.define(strings.ToLower(symbol), true)
	}
	for _, symbol := range undefines {
		p.symbols.define(strings.ToLower(symbol), false)
	}
	if host.Rules.Has(feature.Directives) && mayHaveIf(host.File.Text) {
		p.glimpse = newGlimpse()
	}
	return p
}

// Obey carries out a directive.
func (p *Preprocessor) Obey(d Directive) {
	switch {
	case p.IsSkipping():
		p.obeyWhileSkipping(d)
	case d.setsSwitches():
		p.setSwitches(d)
	case d.isConditional():
		p.obeyConditional(d)
	default:
		p.obeyOther(d)
	}
}

// obeyOther ignores the directives that it does not name. They steer code generation.
func (p *Preprocessor) obeyOther(d Directive) {
	word, afterWord := splitWord(d.argument)
	switch d.name {
	case "mode":
		p.setMode(d, word)
	case "modeswitch":
		isOff := afterWord == "-" || strings.EqualFold(afterWord, "off")
		p.switchMode(d, word, !isOff)
	case "pointermath":
		// A file has one set of features, so this holds for all of it, and is never turned off again.
		if word != "off" {
			p.host.Rules.Switch(feature.TypedPointerArithmetic, true)
		}
	case "define":
		if strings.HasPrefix(afterWord, ":=") {
			p.unsupported(d, "macros are")
		} else {
			p.symbols.define(word, true)
		}
	case "undef":
		p.symbols.define(word, false)
	case "i", "include":
		p.include(d)
	case "message":
		if word == "error" || word == "fatal" {
			p.stop(d, strings.Trim(afterWord, "'"))
		}
	case "error", "fatal", "stop":
		p.stop(d, d.argument)
	}
}

func (p *Preprocessor) stop(d Directive, reason string) {
	p.errorf(diag.BadDirective, d, "the program stops its own compilation: %s", diag.Quote(reason))
}

func (p *Preprocessor) unsupported(d Directive, what string) {
	p.errorf(diag.Unsupported, d, "%s not supported", what).
		WithHelp("pascalc checks procedural programs and units")
}

// errorf reports a directive. Directives are spelt alike in every language.
func (p *Preprocessor) errorf(code diag.Code, d Directive, format string, args ...any) *diag.Diagnostic {
	return p.host.Diagnostics.Add(code, d.Span, format, args...)
}

// hasDirective reports whether some '$' in a text is followed by a directive that is
// wanted. It is a quick test, so it tries only the words that begin with 'i' or 'e'.
func hasDirective(text string, wanted func(Directive) bool) bool {
	const longestStart = 64
	for {
		at := strings.IndexByte(text, '$')
		if at < 0 || at == len(text)-1 {
			return false
		}
		if strings.IndexByte("iIeE", text[at+1]) >= 0 {
			d, _ := ParseDirective(diag.Span{}, text[at:min(len(text), at+longestStart)])
			if wanted(d) {
				return true
			}
		}
		text = text[at+1:]
	}
}
