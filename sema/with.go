package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/lexer"
	"pascalc/symtab"
)

// withStatement checks a 'with'. 6.8.3.10: "with a, b do" means "with a do with b do".
func (c *checker) withStatement(s *ast.With) {
	c.withs = slices.Grow(c.withs, len(s.Records)) // grown first, so that later statements can use the same memory
	outer := c.withs
	for _, e := range s.Records {
		x := c.expr(e)
		switch {
		case x.isInvalid():
		case x.typ.Kind != symtab.Record:
			d := c.errorf(diag.BadSelector, e, "'with' needs a record, but %s is %s", c.quote(e), describe(x.typ))
			c.suggestCaret(d, e, x.typ)
			x = invalid()
		case !x.is(variable) && !c.has(lexer.GeneralSelectors):
			c.errorf(diag.NotAVariable, e, "'with' needs a variable, and %s is not one", c.quote(e))
		}
		c.openRecord(x, e)
	}
	c.statement(s.Body)
	c.withs = outer
}

// mostOpenRecords bounds the search for each name, which goes through every open record.
const mostOpenRecords = 100

// openRecord makes the fields of a record visible.
func (c *checker) openRecord(x operand, at ast.Expr) {
	hasItsType := func(open operand) bool { return open.typ == x.typ }
	if len(c.withs) >= mostOpenRecords && slices.ContainsFunc(c.withs, hasItsType) { // it hides every field of an outer record of its own type
		c.withs = slices.DeleteFunc(slices.Clone(c.withs), hasItsType)
	}
	if len(c.withs) >= mostOpenRecords {
		if !slices.ContainsFunc(c.withs, func(open operand) bool { return open.isInvalid() }) {
			c.errorf(diag.PartlyChecked, at, "only the fields of the innermost records are checked from here on, since over %d are open", mostOpenRecords).
				WithHelp("write fewer 'with' statements inside each other")
		}
		c.withs = append([]operand{invalid()}, c.withs[2:]...) // an unknown record stands for the outermost
	}
	c.withs = append(c.withs, x)
}

// openField looks a name up in the records of the enclosing 'with' statements.
func (c *checker) openField(id *ast.Ident) (x operand, found bool) {
	for i := len(c.withs) - 1; i >= 0; i-- {
		record := c.withs[i]
		if field, _ := c.memberOf(record.typ, id); field != nil {
			c.bind(id, field)
			return c.memberOperand(record, id, field), true
		} else if record.typ.HasUnknownAncestor() { // any name might be one of its members
			symbol := c.lookup(id)
			if symbol != nil && symbol.IsRoutine() && (record.isInvalid() && !c.mayComeFromElsewhere(id) || c.maybeMember(id, symbol) == symbol) {
				continue
			} else if symbol != nil && symbol.Kind != symtab.Label && symbol.Kind != symtab.Unknown {
				c.bind(id, symbol)
				c.alias(operand{symbol: c.SymbolOf(id), traits: variable})
			}
			return invalid(), true
		}
	}
	return x, false
}
