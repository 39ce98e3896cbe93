package flow

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// specifier matches "%[index:][-][width][.precision]letter". A '*' takes its number from the arguments.
var specifier = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`%(?:(\d*|\*):)?-?(\d*|\*)(?:\.(\d*|\*))?([^\d*])`)
})

// checkFormat compares the constant pattern of a call of SysUtils' Format with its list of arguments.
func (a *analyser) checkFormat(routine *symtab.Symbol, args []ast.Expr) {
	if len(args) < 2 || !strings.EqualFold(routine.Name, "format") {
		return
	}
	pattern, isKnown := a.ValueOf(args[0])
	list, isList := args[1].(*ast.SetValue)
	if !isKnown || !isList {
		return
	}
	next := 0
	for _, parts := range specifier().FindAllStringSubmatch(pattern.Text, -1) {
		written, index, letter := parts[0], parts[1], strings.ToLower(parts[4])
		switch {
		case letter == "%":
			continue
		case index == "*":
			return
		case strings.Contains(written, ":"):
			next, _ = strconv.Atoi(index)
		}
		next += strings.Count(written, "*")
		wanted, isSpecifier := formatKinds[letter]
		switch {
		case !isSpecifier:
			a.warn(diag.FormatMismatch, args[0], nil, "%s means nothing in a pattern", diag.Quote(written)).
				WithHelp("write '%%%%' for a percent sign")
			return
		case next >= len(list.Elems):
			a.warn(diag.FormatMismatch, list, nil, "there is no argument for the %s of the pattern", diag.Quote(written)).
				WithHelp("add one to this list")
			return
		}
		if given := a.TypeOf(list.Elems[next]); isPlainValue(given) && !wanted.takes(given) {
			a.warn(diag.FormatMismatch, list.Elems[next], nil, "the %s of the pattern needs %s, but %s is not that", diag.Quote(written), wanted.what, a.quote(list.Elems[next])).
				WithHelp("'%%d' takes an integer, '%%f' a real, and '%%s' text")
			return
		}
		next++
	}
}

// formatKind is what a letter of a pattern takes.
type formatKind struct {
	what  string
	takes func(*symtab.Type) bool
}

var (
	takesInteger = formatKind{"an integer", func(t *symtab.Type) bool { return t.Kind == symtab.Integer }}
	takesReal    = formatKind{"a real", func(t *symtab.Type) bool { return t.Kind == symtab.Real }}

	formatKinds = map[string]formatKind{
		"d": takesInteger, "u": takesInteger, "x": takesInteger,
		"e": takesReal, "f": takesReal, "g": takesReal, "m": takesReal, "n": takesReal,
		"s": {"text", isText},
		"p": {"a pointer", func(t *symtab.Type) bool { return t.Kind == symtab.Pointer }},
	}
)

// isPlainValue reports whether a type is passed to Format as what it is. A pointer may be text, for one.
func isPlainValue(t *symtab.Type) bool { return t.IsNumeric() || isText(t) || t.Kind == symtab.Boolean }
