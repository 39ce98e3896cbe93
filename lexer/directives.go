package lexer

import (
	"strings"

	"pascalc/diag"
)

// conditionals is the state of conditional compilation.
type conditionals struct {
	open    []conditional
	symbols map[string]bool // set by {$define} and {$undef}
	changes int             // how often a symbol has been defined or undefined anew
	glimpse *glimpse        // nil unless an {$if} may ask about the program
}

// conditional is an {$ifdef} that awaits its {$endif}.
type conditional struct {
	span  diag.Span
	taken bool // one of its branches has been scanned
}

// predefined are the symbols of Free Pascal 3.2.2 on 64-bit Linux that programs ask for.
const predefined = " fpc ver3 ver3_2 ver3_2_2 unix linux hasunix cpu64 cpux86_64 cpuamd64 cpux64 endian_little fpc_little_endian console " +
	"fpc_has_type_single fpc_has_type_double fpc_has_type_extended fpc_has_unicodestring fpc_has_cpstring fpc_dynarraycopy_fixed "

// splitWord returns the word that begins text, in lower case, and what follows it.
func splitWord(text string) (word, rest string) {
	rest = strings.TrimLeftFunc(text, func(r rune) bool { return r == '_' || r < 0x80 && charClasses[r] >= digit })
	return strings.ToLower(text[:len(text)-len(rest)]), strings.TrimSpace(rest)
}

// directive obeys the directive that runs from start to here.
func (s *Scanner) directive(start int, text string) {
	name, argument := splitWord(text)
	symbol, afterSymbol := splitWord(argument)
	switch _, isSwitch := longNames[name]; {
	case argument == "" && isSwitch:
		s.errorf(diag.BadDirective, start, s.pos, "this directive says neither 'on' nor 'off'").WithHelp("write '{$%s on}' or '{$%[1]s off}'", name)
	case s.Switches.obey(s.at(s.pos), text):
	case name == "mode":
		s.setMode(start, symbol)
	case name == "modeswitch" && s.heading != pastHeading:
		s.switchMode(symbol, afterSymbol != "-" && !strings.EqualFold(afterSymbol, "off"))
	case name == "pointermath":
		s.switchMode(name, symbol != "off")
	case name == "define" && strings.HasPrefix(afterSymbol, ":="):
		s.unsupported(start, "macros are")
	case name == "define" || name == "undef":
		s.define(symbol, name == "define")
	case name == "i" || name == "include":
		s.include(start, includedName(argument))
	case name == "message" && (symbol == "error" || symbol == "fatal"):
		argument = strings.Trim(afterSymbol, "'")
		fallthrough
	case name == "error" || name == "fatal" || name == "stop":
		s.errorf(diag.BadDirective, start, s.pos, "the program stops its own compilation: %s", diag.Quote(argument))
	case opensConditional(name):
		holds := s.condition(start, name, argument)
		s.open = append(s.open, conditional{s.span(start, s.pos), holds})
		if !holds {
			s.skipBranches()
		}
	case name != "else" && name != "elseif" && name != "endif" && name != "ifend":
		// The other directives steer code generation.
	case len(s.open) == 0:
		s.errorf(diag.BadDirective, start, s.pos, "this '{$%s}' has no '{$ifdef}' or '{$if}' before it", name)
	case name == "endif" || name == "ifend":
		s.open = s.open[:len(s.open)-1]
	default:
		s.skipBranches()
	}
}

func opensConditional(name string) bool {
	return name == "ifdef" || name == "ifndef" || name == "if" || name == "ifopt"
}

func (s *Scanner) define(symbol string, defined bool) {
	if s.symbols == nil {
		s.symbols = map[string]bool{}
	}
	if s.defined(symbol) != defined {
		s.changes++
	}
	s.symbols[symbol] = defined
}

func (s *Scanner) defined(symbol string) bool {
	if defined, known := s.symbols[symbol]; known {
		return defined
	}
	return strings.Contains(predefined, " "+symbol+" ")
}

func (s *Scanner) unsupported(start int, what string) {
	s.errorf(diag.Unsupported, start, s.pos, "%s not supported", what).
		WithHelp("pascalc checks procedural programs and units")
}

// condition evaluates the argument of a conditional directive.
func (s *Scanner) condition(start int, name, argument string) bool {
	symbol, _ := splitWord(argument)
	if argument == "" {
		s.errorf(diag.BadDirective, start, s.pos, "this '{$%s}' has nothing to test", name).WithHelp("write a condition before the '}'")
		return true
	}
	switch name {
	case "ifdef":
		return s.defined(symbol)
	case "ifndef":
		return !s.defined(symbol)
	case "ifopt":
		which, on, ok := parseSwitch(argument)
		return ok && s.Switches.On(which, s.at(s.pos)) == on
	}
	holds, ok := s.evaluateCondition(argument)
	if !ok {
		s.unsupported(start, "an '{$if}' that needs more than the file's own integer and Boolean constants is")
	}
	return holds
}

// skipBranches passes over text up to the branch of the innermost conditional
// that is to be scanned, or past its {$endif}.
func (s *Scanner) skipBranches() {
	current, depth := &s.open[len(s.open)-1], 0
	first, start := s.pos, s.pos
	defer func() { s.Inactive = append(s.Inactive, s.span(first, start)) }()
	for ; s.pos < len(s.src); start = s.pos {
		rest := s.src[s.pos:]
		switch {
		case rest[0] == '\'':
			inside, _, _ := strings.Cut(s.restOfLine(start+1), "'")
			s.pos = min(start+len(inside)+2, len(s.src))
		case strings.HasPrefix(rest, "//"):
			s.pos += len(firstLine(rest))
		case rest[0] != '{' && !strings.HasPrefix(rest, "(*"):
			s.pos++
		default:
			text, _ := s.skipComment()
			text, isDirective := strings.CutPrefix(text, "$")
			switch name, argument := splitWord(text); {
			case !isDirective:
			case opensConditional(name):
				depth++
			case name == "endif" || name == "ifend":
				if depth--; depth < 0 {
					s.open = s.open[:len(s.open)-1]
					return
				}
			case depth == 0 && !current.taken && (name == "else" || name == "elseif" && s.condition(start, name, argument)):
				current.taken = true
				return
			}
		}
	}
}

// closeConditionals reports a conditional that is open at the end of the file.
func (s *Scanner) closeConditionals() {
	if len(s.open) > 0 && s.expander == nil {
		s.Diagnostics.Add(diag.BadDirective, s.open[len(s.open)-1].span, "this directive has no '{$endif}'").
			WithHelp("add '{$endif}' where the conditional text ends")
		s.open = nil
	}
}
