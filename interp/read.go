package interp

import (
	"regexp"
	"strconv"
	"strings"
	"sync"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// read compiles read and readln (6.6.5.2, 6.9.1, 6.9.2).
func (c *compiler) read(call *meaning.Call) expr {
	begin, isStandard := c.onFile(call), c.routine.Rules.Standard
	var items []func(*frame, operation)
	for _, argument := range call.Arguments {
		items = append(items, c.readItem(call, argument))
	}
	return func(f *frame) value {
		op := begin(f)
		op.need(inspection)
		for _, item := range items {
			item(f, op)
		}
		if call.Builtin == symtab.ReadLn {
			op.skipLine(isStandard)
		}
		return value{}
	}
}

func (c *compiler) readItem(call *meaning.Call, argument meaning.Argument) func(*frame, operation) {
	x, isStandard := argument.Value, c.routine.Rules.Standard
	t := x.Facts().Type
	var take func(operation) value
	switch {
	case call.File.Facts().Type.Form != symtab.Text:
		take = operation.readElement
	case t.Kind == symtab.Char:
		take = func(op operation) value { return op.readCharacter(isStandard) }
	case t.IsNumeric():
		take = func(op operation) value { return op.readNumber(x, isStandard) }
	case t.Kind == symtab.String, t.Kind == symtab.Array:
		take = func(op operation) value { return op.readString(t) }
	default:
		c.refuse(x, "reading a value of the type "+diag.Quote(t.String()))
	}
	store, convert := c.store(x), c.conversion(x, argument.Reading, t)
	return func(f *frame, op operation) {
		if op.isAtEnd() {
			panic(op.endFault(x, "there is nothing to read into "+op.quote(x)))
		}
		store(f, convert(take(op)))
	}
}

// readElement is "v := f^; get(f)".
func (op operation) readElement() value {
	v := clone(*op.bufferOf(op.call, op.file))
	op.get()
	return v
}

// readCharacter gives a blank for the end of a line. Free Pascal gives a line feed.
func (op operation) readCharacter(isStandard bool) value {
	isLineEnd, v := op.current() == lineEnd, op.readElement()
	if isLineEnd && !isStandard {
		return ordinal('\n')
	}
	return v
}

// readString takes the rest of the line, or as much of it as the variable holds.
func (op operation) readString(t *symtab.Type) value {
	most := op.config.MaxMemory / cellBytes
	switch {
	case t.Kind == symtab.Array && t.Form == symtab.Plain:
		most = t.Index.High - t.Index.Low + 1
	case t.Kind == symtab.String && t.Form != symtab.Dynamic:
		most = t.High
	}
	var characters []value
	for int64(len(characters)) < most && !op.isAtLineEnd(false) {
		characters = append(characters, op.readElement())
	}
	return textOf(characters)
}

// skipLine is 'readln'. At the end of the file, Free Pascal lets it do nothing.
func (op operation) skipLine(isStandard bool) {
	if !isStandard && op.isAtEnd() {
		return
	}
	for op.current() != lineEnd {
		op.get()
	}
	op.get()
}

func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// numberStart matches as much of a text as could be the beginning of a number.
var numberStart = map[symtab.Kind]func() *regexp.Regexp{
	symtab.Integer: lazyPattern(`^[-+]?\d*`),
	symtab.Real:    lazyPattern(`^[-+]?\d*(\.\d*)?([eE][-+]?\d*)?`),
}

// readNumber skips blanks and line ends, and takes a number (D.54, D.56). The standard's ends where
// it can go no further, as in "12cm". To Free Pascal, all up to the next blank must be the number.
func (op operation) readNumber(x meaning.Expr, isStandard bool) value {
	const longest = 1000
	kind := x.Facts().Type.Kind
	for op.isAtBlank() {
		if op.get(); op.isAtEnd() {
			panic(op.endFault(x, "there is no number to read into "+op.quote(x)))
		}
	}
	var word []value
	for !op.isAtBlank() && len(word) < longest {
		if isStandard && endsNumber(word, op.current(), kind) {
			break
		}
		word = append(word, op.readElement())
	}
	written := stringOf(word)
	number, isNumber := parseNumber(written, kind)
	if !isNumber || len(word) == longest {
		wanted := map[symtab.Kind]string{symtab.Integer: "an integer", symtab.Real: "a number"}[kind]
		panic(op.fault(diag.FaultInput, x, "%s needs %s, but %s has %s", op.quote(x), wanted, op.name(), diag.Quote(written)))
	}
	return number
}

// endsNumber reports whether some characters are a whole number that the next one cannot be part of.
func endsNumber(word []value, next value, kind symtab.Kind) bool {
	if '0' <= next.n && next.n <= '9' {
		return false
	}
	sofar := stringOf(word)
	longer := sofar + string(rune(next.n))
	_, isNumber := parseNumber(sofar, kind)
	return isNumber && numberStart[kind]().FindString(longer) != longer
}

func (op operation) isAtBlank() bool { return op.current().n <= ' ' }

// parseNumber returns the value of a decimal number, and zero if the word is none or is too large.
func parseNumber(word string, kind symtab.Kind) (number value, isNumber bool) {
	if kind == symtab.Integer {
		if n, err := strconv.ParseInt(word, 10, 64); err == nil {
			return ordinal(n), true
		}
		return ordinal(0), false
	}
	x, err := strconv.ParseFloat(word, 64)
	if err != nil || strings.Trim(word, "0123456789+-.eE") != "" || strings.Contains(word, "_") {
		return ordinal(0), false
	}
	return realNumber(x), true
}
