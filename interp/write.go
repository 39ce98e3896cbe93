package interp

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"pascalc/diag"
	"pascalc/sema/meaning"
	"pascalc/symtab"
)

// write compiles write and writeln (6.6.5.2, 6.9.3, 6.9.4).
func (c *compiler) write(call *meaning.Call) expr {
	m, begin := c.machine, c.onFile(call)
	var items []func(*frame, operation)
	for _, argument := range call.Arguments {
		items = append(items, c.writeItem(call, argument))
	}
	return func(f *frame) value {
		op := begin(f)
		for _, item := range items {
			item(f, op)
		}
		if op.need(generation); call.Builtin == symtab.WriteLn {
			op.append(lineEnd)
		}
		if m.config.Interactive {
			m.console.flush()
		}
		return value{}
	}
}

func (c *compiler) writeItem(call *meaning.Call, argument meaning.Argument) func(*frame, operation) {
	if call.File.Facts().Type.Form != symtab.Text {
		get := c.expr(argument.Value)
		return func(f *frame, op operation) {
			v := get(f)
			op.need(generation)
			op.append(v)
		}
	}
	format := c.formatter(argument)
	return func(f *frame, op operation) {
		written := format(f)
		op.need(generation)
		for _, r := range written {
			op.append(ordinal(int64(r)))
		}
	}
}

// noWidth stands for a width, or a number of decimals, that is not given.
const noWidth = math.MinInt

// formatter compiles a value with its width and decimals.
func (c *compiler) formatter(argument meaning.Argument) func(*frame) string {
	t, rules := argument.Value.Facts().Type, c.routine.Rules
	get, getWidth, getDecimals := c.expr(argument.Value), c.width(argument.Width, "field width"), c.width(argument.Decimals, "number of decimals")
	if !t.IsOrdinal() && t.Kind != symtab.Real && t.Kind != symtab.String {
		c.refuse(argument.Value, "writing a value of the type "+diag.Quote(t.String()))
	}
	return func(f *frame) string {
		v, width, decimals := get(f), getWidth(f), getDecimals(f)
		if t.Kind == symtab.Real {
			return padded(formatReal(v.real(), t, width, decimals, rules), width)
		}
		return format(v, t, width, rules)
	}
}

// width compiles a width or a number of decimals, which may be nil. D.58: it is at least 1.
func (c *compiler) width(x meaning.Expr, what string) func(*frame) int {
	if x == nil {
		return func(*frame) int { return noWidth }
	}
	m, get, isStandard := c.machine, c.expr(x), c.routine.Rules.Standard
	return func(f *frame) int {
		n := get(f).n
		if n < 1 && isStandard {
			panic(m.fault(diag.FaultWidth, x, "a %s must be at least 1, but this is %d", what, n))
		}
		m.afford(x, n)
		return int(n)
	}
}

func padded(s string, width int) string {
	return strings.Repeat(" ", max(width, len([]rune(s)))-len([]rune(s))) + s
}

// format writes anything but a real.
func format(v value, t *symtab.Type, width int, rules meaning.Rules) string {
	const integerWidth, booleanWidth = 11, 5
	var s string
	usualWidth, mayBeCut := 0, false
	switch {
	case t.Kind == symtab.Integer:
		s, usualWidth = strconv.FormatInt(v.n, 10), integerWidth
	case t.Kind == symtab.Boolean:
		s, usualWidth, mayBeCut = strconv.FormatBool(v.n != 0), booleanWidth, true
	case t.Kind == symtab.Char:
		s = string(rune(v.n))
	case t.Kind == symtab.String:
		s, mayBeCut = stringOf(v.characters()), true
	default: // Free Pascal writes an enumerated value at the left of its field.
		name := show(v, t)
		return name + padded("", max(width, 0)-len(name))
	}
	switch {
	case !rules.PaddedOutput && t.Kind == symtab.Boolean:
		s = strings.ToUpper(s)
	case !rules.PaddedOutput:
	case width == noWidth:
		width = usualWidth
	case mayBeCut && 0 <= width && width < len([]rune(s)): // 6.9.3.5, 6.9.3.6
		s = string([]rune(s)[:width])
	}
	return padded(s, width)
}

// formatReal is 6.9.3.4: a real is written with a fixed point if it has decimals, and else with an exponent.
func formatReal(x float64, t *symtab.Type, width, decimals int, rules meaning.Rules) string {
	sign, letter := "", "E"
	if x < 0 {
		sign = "-"
	}
	if decimals >= 0 {
		return formatFixed(x, sign, decimals, rules)
	}
	exponentDigits, mostDecimals := 3, 16
	if t.Size == 4 {
		exponentDigits, mostDecimals = 2, 9
	}
	decimals = mostDecimals
	if width != noWidth {
		decimals = max(width-len("-1.e+")-exponentDigits, 1)
	}
	if !rules.Standard {
		decimals = min(decimals, mostDecimals)
	}
	if rules.PaddedOutput {
		letter = "e"
	}
	digits, exponent := digitsOf(x, func(int) int { return 1 + decimals })
	return fmt.Sprintf("%1s%c.%s%s%+0*d", sign, digits[0], digits[1:1+decimals], letter, 1+exponentDigits, exponent)
}

func formatFixed(x float64, sign string, decimals int, rules meaning.Rules) string {
	digits, _ := digitsOf(x, func(exponent int) int { return exponent + 1 + decimals })
	digits = strings.TrimLeft(digits, "0")
	if digits == "" && rules.Standard { // 6.9.3.4.2: what is rounded to zero has no sign.
		sign = ""
	}
	digits = strings.Repeat("0", max(1+decimals-len(digits), 0)) + digits
	point := len(digits) - decimals
	return strings.TrimSuffix(sign+digits[:point]+"."+digits[point:], ".")
}

// digitsOf returns the first digits of a real, rounded, and the power of ten of the first. How many are wanted
// may depend on that power. There is one more if rounding carries into a new place.
//
// A real has 17 digits, and zeros after them. But it is the shortest decimal for it that is rounded, and a half
// goes up. So 2.675 gives 2.68, as a person expects and as in Free Pascal, though the real is a little less.
func digitsOf(x float64, wanted func(exponent int) int) (digits string, exponent int) {
	inDecimal := func(precision int) {
		mantissa, power, _ := strings.Cut(strconv.FormatFloat(math.Abs(x), 'e', precision, 64), "e")
		digits = strings.Replace(mantissa, ".", "", 1)
		exponent, _ = strconv.Atoi(power)
	}
	if inDecimal(-1); wanted(exponent) >= len(digits) {
		inDecimal(16)
	}
	count := wanted(exponent)
	if count < 0 {
		return "", exponent
	}
	kept := []byte(digits + strings.Repeat("0", max(count+1-len(digits), 0)))[:count+1]
	carries := kept[count] >= '5'
	for i := count - 1; i >= 0 && carries; i-- {
		if kept[i]++; kept[i] <= '9' {
			carries = false
		} else {
			kept[i] = '0'
		}
	}
	if carries {
		return "1" + string(kept[:count]), exponent + 1
	}
	return string(kept[:count]), exponent
}
