package lexer

import (
	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/internal/language/feature"
)

// Config says how to scan. Its zero value scans the common dialect.
type Config struct {
	Dialect Dialect
	// Course, if it is set, changes the dialect.
	Course *Course
	// Defines are the symbols that are defined before the file begins, as by {$define}.
	Defines []string
	// Undefines are the symbols that are then undefined, as by {$undef}. They may be predefined ones, such as UNIX.
	Undefines []string
	// LikelyMode, if it is a mode, is the one that the file's usual compiler assumes when
	// the file names none. [Common] then accepts all that this mode does.
	LikelyMode Dialect
	// IsPredeclared, if it is set, tells {$if declared(name)} which names need no
	// declaration. The name is in lower case. sema.IsPredeclared is made for this.
	IsPredeclared func(name string) bool
}

// Rules returns the rules of a file that chooses no mode.
func (c Config) Rules() Rules {
	rules := c.Dialect.Language().With(c.Course)
	rules.shared().Admit(feature.Column(c.LikelyMode.Language()))
	return rules
}

func (c Config) rules() language.Rules { return language.Rules(c.Rules().Features) }

// Result is what scanning finds besides the tokens.
type Result struct {
	Language    Language   // the dialect, with the file's {$mode}
	Course      *Course    // or nil
	Features    FeatureSet // of those two, with the file's {$modeswitch}es
	Tables      *Tables
	Comments    []diag.Span // with their delimiters
	Inactive    []diag.Span // the branches of conditionals that were passed over, without their directives
	Diagnostics diag.List
	Switches    Switches
}

// Rules returns the rules that the file is held to.
func (r *Result) Rules() Rules {
	if r.Features == (FeatureSet{}) { // no scanner has made the result
		return r.Language.With(r.Course)
	}
	return Rules{r.Language, r.Course, r.Features}
}

// Scan returns all the tokens of a file. The last one is [EOF].
func Scan(file *diag.File, dialect Dialect) ([]Token, *Result) {
	return Config{Dialect: dialect}.Scan(file)
}

// Scan returns all the tokens of a file. The last one is [EOF].
func (c Config) Scan(file *diag.File) ([]Token, *Result) {
	s := c.NewScanner(file)
	var tokens []Token
	for {
		tokens = append(tokens, s.Next())
		if s.last == EOF {
			return tokens, &s.Result
		}
	}
}

// NewScanner returns a scanner at the start of a file.
func NewScanner(file *diag.File, dialect Dialect) *Scanner {
	return Config{Dialect: dialect}.NewScanner(file)
}
