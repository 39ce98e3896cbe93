package lexer

import (
	"errors"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/lexer/internal/preprocess"
)

// This file joins the scanner to the preprocessor, which obeys the directives.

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
	ScopedEnums = Switch(preprocess.ScopedEnums)
)

// Switches records how the switches stand at each place of a file.
type Switches struct{ record preprocess.Switches }

// On reports whether a switch is on at a place.
func (s *Switches) On(which Switch, at diag.Pos) bool {
	return s.record.On(preprocess.Switch(which), at)
}

// LeastEnumSize returns the fewest bytes that an enumerated type has, if it is declared at a place.
// The mode decides that, or {$packenum}.
func (s *Switches) LeastEnumSize(at diag.Pos) int { return s.record.LeastEnumSize(at) }

func (s *Scanner) newPreprocessor(c Config) *preprocess.Preprocessor {
	return preprocess.New(preprocess.Host{
		File:          s.file,
		Rules:         &s.rules,
		Switches:      &s.Switches.record,
		Diagnostics:   &s.Diagnostics,
		Scan:          scanCondition,
		IsPredeclared: c.IsPredeclared,
	}, c.Defines, c.Undefines)
}

// scanCondition scans the text of an {$if}. It does so in a dialect without
// directives, so that none can hide inside this one.
func scanCondition(text string, most int) (tokens []preprocess.Token) {
	s := NewScanner(diag.NewFile("", text), ISO)
	for t := s.Next(); t.Kind != EOF && len(tokens) < most; t = s.Next() {
		tokens = append(tokens, s.forPreprocessor(t))
	}
	return tokens
}

func (s *Scanner) forPreprocessor(t Token) preprocess.Token {
	switch {
	case t.Kind == Ident:
		return preprocess.Token{Class: preprocess.Name, Text: s.Tables.Names.Text(t.Name())}
	case t.Kind == IntConst:
		return preprocess.Token{Class: preprocess.Integer, Value: int64(s.Tables.Numbers[t.Index].Int)}
	case t.Kind == Assembly:
		return preprocess.Token{Class: preprocess.Keyword, Text: "asm"}
	case t.Kind.IsKeyword():
		return preprocess.Token{Class: preprocess.Keyword, Text: t.Kind.String()}
	}
	return preprocess.Token{Text: t.Kind.String()}
}

// directive obeys a directive. It gives no token, unless it stands for a constant.
func (s *Scanner) directive(d preprocess.Directive) (Kind, int32) {
	if name, ok := d.CompilerValue(); ok {
		return s.compilerValue(name, d.Span.Start)
	}
	s.Comments = append(s.Comments, d.Span)
	s.preprocessor.Obey(d)
	s.publishRules()
	if s.preprocessor.IsSkipping() {
		s.skipInactiveText()
	}
	return noToken, 0
}

// compilerValue returns the constant of a directive such as {$I %DATE%}. Since results
// must repeat, a text has its own name for a value, and a part of the date or time has 1.
func (s *Scanner) compilerValue(name string, at diag.Pos) (Kind, int32) {
	value := 1
	switch strings.ToLower(name) {
	case "%linenum%":
		value = s.file.Place(at).Line
	case "%dateyear%", "%datemonth%", "%dateday%", "%timehour%", "%timeminute%", "%timesecond%":
	default:
		return StringConst, s.addString(name)
	}
	s.Tables.Numbers = append(s.Tables.Numbers, s.evaluate(IntConst, strconv.Itoa(value), 10))
	return IntConst, int32(len(s.Tables.Numbers) - 1)
}

// skipInactiveText passes over the branches of a conditional that are not part of the
// program. Only the directives there count, and those not inside a string.
func (s *Scanner) skipInactiveText() {
	first, last := s.pos, s.pos
	for s.preprocessor.IsSkipping() {
		last = s.pos
		switch rest := s.src[s.pos:]; {
		case rest == "":
			s.Inactive = append(s.Inactive, s.span(first, last))
			return
		case rest[0] == '\'':
			s.skipQuoted()
		case strings.HasPrefix(rest, "//"):
			s.pos += len(firstLine(rest))
		case beginsComment(rest):
			text, _ := s.skipComment()
			if d, ok := preprocess.ParseDirective(s.span(last, s.pos), text); ok {
				s.preprocessor.Obey(d)
			}
		default:
			s.pos++
		}
	}
	s.Inactive = append(s.Inactive, s.span(first, last))
}

// Includer returns the file that a directive in another file names. It must
// return the same *diag.File whenever the same file is meant. An error that is
// fs.ErrNotExist means that there is no such file.
type Includer func(name string, from *diag.File) (*diag.File, error)

// Expand returns a file in which each {$include} is followed by the text of the
// file that it names. Conditionals are obeyed on the way, since they decide
// which directives count. A file without any comes back as it is.
//
// Expand reports nothing. What went wrong is kept with the result, and is
// reported when that is scanned.
func (c Config) Expand(file *diag.File, include Includer) *diag.File {
	if rules := c.rules(); !rules.Has(feature.Directives) || !preprocess.MayInclude(file.Text) {
		return file
	}
	s := c.NewScanner(file)
	return s.preprocessor.Expand(preprocess.Files{Find: include.findText, Scan: s.scanToEnd})
}

func (include Includer) findText(name string, from *diag.File) (*diag.File, error) {
	file, err := include(name, from)
	if err == nil && isBinary(file.Text) {
		return nil, errors.New("it is a binary file")
	}
	return file, err
}

// scanToEnd scans a file in the middle of another, and returns the length of its text.
func (s *Scanner) scanToEnd(file *diag.File) (length int) {
	if isBinary(file.Text) {
		return 0
	}
	outerFile, outerText, outerPos := s.file, s.src, s.pos
	s.file, s.src, s.pos = file, file.Text, 0
	for s.Next().Kind != EOF {
	}
	length = len(s.src)
	s.file, s.src, s.pos = outerFile, outerText, outerPos
	return length
}

// BeginsUnit reports whether the first word of a file is 'unit'.
func (c Config) BeginsUnit(file *diag.File) bool {
	s := c.newScanner(file, 0)
	first := s.Next()
	return first.Kind == Ident && s.Tables.Names.Text(first.Name()) == "unit" && s.Next().Kind == Ident
}

// HasHeading reports whether a file begins as a program or a unit does.
func (c Config) HasHeading(file *diag.File) bool {
	s := c.newScanner(file, 0)
	s.Next()
	return s.preprocessor.IsInHeading()
}
