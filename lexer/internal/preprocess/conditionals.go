package preprocess

import (
	"slices"

	"pascalc/diag"
)

// symbols are the names that {$define} and {$undef} set, and that {$ifdef} asks for.
type symbols struct {
	set     map[string]bool
	changes int // how often one has been defined or undefined anew
}

// predefined are the symbols of Free Pascal 3.2.2 on 64-bit Linux that programs ask for.
var predefined = []string{
	"fpc", "ver3", "ver3_2", "ver3_2_2", "unix", "linux", "hasunix", "console",
	"cpu64", "cpux86_64", "cpuamd64", "cpux64", "endian_little", "fpc_little_endian",
	"fpc_has_type_single", "fpc_has_type_double", "fpc_has_type_extended",
	"fpc_has_unicodestring", "fpc_has_cpstring", "fpc_dynarraycopy_fixed",
}

func (s *symbols) define(symbol string, defined bool) {
	if s.set == nil {
		s.set = map[string]bool{}
	}
	if s.isDefined(symbol) != defined {
		s.changes++
	}
	s.set[symbol] = defined
}

func (s *symbols) isDefined(symbol string) bool {
	if defined, isSet := s.set[symbol]; isSet {
		return defined
	}
	return slices.Contains(predefined, symbol)
}

// conditionals is the state of conditional compilation.
type conditionals struct {
	open     []conditional // the outermost first
	skipping bool          // the current branch of the innermost one is not part of the program
	skipped  int           // how many further ones are open inside the skipped text
}

// conditional is an {$ifdef} that awaits its {$endif}.
type conditional struct {
	opener Directive
	taken  bool // one of its branches has been chosen
}

// IsSkipping reports whether the text here is in a branch that is not part of the
// program. Only its directives matter then.
func (c *conditionals) IsSkipping() bool { return c.skipping }

func (d Directive) opensConditional() bool {
	switch d.name {
	case "ifdef", "ifndef", "if", "ifopt":
		return true
	}
	return false
}

func (d Directive) beginsBranch() bool { return d.name == "else" || d.name == "elseif" }

func (d Directive) closesConditional() bool { return d.name == "endif" || d.name == "ifend" }

func (d Directive) isConditional() bool {
	return d.opensConditional() || d.beginsBranch() || d.closesConditional()
}

// obeyConditional obeys an {$ifdef} or one of its kin, in text that is part of the program.
func (p *Preprocessor) obeyConditional(d Directive) {
	switch {
	case d.opensConditional():
		holds := p.holds(d)
		p.open = append(p.open, conditional{opener: d, taken: holds})
		p.skipping = !holds
	case len(p.open) == 0:
		p.errorf(diag.BadDirective, d, "this '{$%s}' has no '{$ifdef}' or '{$if}' before it", d.name)
	case d.closesConditional():
		p.open = p.open[:len(p.open)-1]
	default: // the branch that was chosen ends here
		p.skipping = true
	}
}

// obeyWhileSkipping looks for the directive that ends the skipped text.
func (p *Preprocessor) obeyWhileSkipping(d Directive) {
	current := &p.open[len(p.open)-1]
	switch {
	case d.opensConditional():
		p.skipped++
	case d.closesConditional() && p.skipped > 0:
		p.skipped--
	case d.closesConditional():
		p.open = p.open[:len(p.open)-1]
		p.skipping = false
	case d.beginsBranch() && p.skipped == 0 && !current.taken:
		current.taken = d.name == "else" || p.holds(d)
		p.skipping = !current.taken
	}
}

// holds evaluates the condition of a directive.
func (p *Preprocessor) holds(d Directive) bool {
	if d.argument == "" {
		p.errorf(diag.BadDirective, d, "this '{$%s}' has nothing to test", d.name).
			WithHelp("write a condition before the '}'")
		return true
	}
	symbol, _ := splitWord(d.argument)
	switch d.name {
	case "ifdef":
		return p.symbols.isDefined(symbol)
	case "ifndef":
		return !p.symbols.isDefined(symbol)
	case "ifopt":
		which, on, ok := parseSwitch(d.argument)
		return ok && p.host.Switches.On(which, d.Span.End) == on
	}
	value, ok := p.evaluate(p.host.Scan(d.argument, longestExpression+1))
	if !ok {
		p.unsupported(d, "an '{$if}' that needs more than the file's own integer and Boolean constants is")
	}
	return value != 0
}

// EndFile is told that the text has ended, and reports a conditional that is still open.
func (p *Preprocessor) EndFile() {
	p.skipping, p.skipped = false, 0
	if len(p.open) == 0 || p.expander != nil { // a conditional may run on after an include file
		return
	}
	p.errorf(diag.BadDirective, p.open[len(p.open)-1].opener, "this directive has no '{$endif}'").
		WithHelp("add '{$endif}' where the conditional text ends")
	p.open = nil
}
