package main

import (
	"math"

	"pascalc/diag"
	"pascalc/lexer"
)

type calculator struct {
	source   *diag.File
	aliases  map[name]*expr
	problems *diag.List

	// The state of one statement.
	statement *expr
	values    map[name]float64 // so that no alias is worked out twice
	open      map[name]bool    // the aliases that are being worked out
	depth     int
	failed    bool
}

// execute returns the value to print, if there is one.
func (c *calculator) execute(s statement) (value float64, ok bool) {
	if s.alias != lexer.NoName {
		c.aliases[s.alias] = s.value
		return 0, false
	}
	c.statement, c.values, c.open, c.failed = s.value, map[name]float64{}, map[name]bool{}, false
	if value = c.evaluate(s.value); math.IsInf(value, 0) || math.IsNaN(value) {
		c.fail(tooLarge, s.value, "the result is too large")
	}
	return value, !c.failed
}

func (c *calculator) fail(code diag.Code, at *expr, message string) {
	if !c.failed {
		d := c.problems.Add(code, at.span, "%s", message)
		if !c.statement.span.Contains(at.span.Start) {
			d.WithRelated(c.statement.span, "while working this out")
		}
	}
	c.failed = true
}

func (c *calculator) evaluate(x *expr) float64 {
	c.depth++
	defer func() { c.depth-- }()
	switch {
	case c.depth > mostNesting:
		c.fail(tooLarge, x, "this is nested too deeply")
	case c.failed:
	case x.left != nil:
		return c.operate(x, c.evaluate(x.left), c.evaluate(x.right))
	case x.token.Kind == lexer.Ident:
		return c.expand(x)
	}
	return x.number
}

func (c *calculator) operate(x *expr, left, right float64) float64 {
	switch x.token.Kind {
	case lexer.Plus:
		return left + right
	case lexer.Minus:
		return left - right
	case lexer.Star:
		return left * right
	}
	if right == 0 {
		c.fail(divisionByZero, x.right, "this divides by zero")
	}
	return left / right
}

func (c *calculator) expand(x *expr) float64 {
	alias, spelling := x.token.Name(), diag.Quote(c.source.Slice(x.span))
	value, known := c.values[alias]
	switch {
	case known:
	case c.aliases[alias] == nil:
		c.fail(unknownName, x, spelling+" is not an alias of anything")
	case c.open[alias]:
		c.fail(circularAlias, x, spelling+" is defined in terms of itself")
	default:
		c.open[alias] = true
		value = c.evaluate(c.aliases[alias])
		c.values[alias] = value
	}
	return value
}
