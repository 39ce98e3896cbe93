package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language/feature"
	"pascalc/symtab"
)

// withStatement checks a 'with'. 6.8.3.10: "with a, b do" means "with a do with b do".
func (c *checker) withStatement(s *ast.With) {
	c.body.withs = slices.Grow(c.body.withs, len(s.Records)) // grown first, so that later statements can use the same memory
	outer := c.body.withs
	for _, e := range s.Records {
		x := c.expr(e, anyValue)
		switch {
		case x.isInvalid():
		case x.typ.Kind != symtab.Record:
			d := c.errorf(diag.BadSelector, e, "'with' needs a record, but %s is %s", c.quote(e), describe(x.typ))
			c.suggestCaret(d, e, x.typ)
			x = invalid()
		case !x.is(variable) && !c.has(feature.GeneralSelectors):
			c.errorf(diag.NotAVariable, e, "'with' needs a variable, and %s is not one", c.quote(e))
		}
		c.openRecord(x, e)
	}
	c.statement(s.Body)
	c.body.withs = outer
}

// mostOpenRecords bounds the search for each name, which goes through every open record.
const mostOpenRecords = 100

// openRecord makes the fields of a record visible.
func (c *checker) openRecord(x operand, at ast.Expr) {
	hasItsType := func(open operand) bool { return open.typ == x.typ }
	if len(c.body.withs) >= mostOpenRecords && slices.ContainsFunc(c.body.withs, hasItsType) { // it hides every field of an outer record of its own type
		c.body.withs = slices.DeleteFunc(slices.Clone(c.body.withs), hasItsType)
	}
	if len(c.body.withs) >= mostOpenRecords {
		if !slices.ContainsFunc(c.body.withs, func(open operand) bool { return open.isInvalid() }) {
			c.errorf(diag.PartlyChecked, at, "only the fields of the innermost records are checked from here on, since over %d are open", mostOpenRecords).
				WithHelp("write fewer 'with' statements inside each other")
		}
		c.body.withs = append([]operand{invalid()}, c.body.withs[2:]...) // an unknown record stands for the outermost
	}
	c.body.withs = append(c.body.withs, x)
}

// openField looks a name up in the records of the enclosing 'with' statements.
func (c *checker) openField(id *ast.Ident) (x operand, found bool) {
	for i := len(c.body.withs) - 1; i >= 0; i-- {
		record := c.body.withs[i]
		if field, _ := c.memberOf(record.typ, id); field != nil {
			c.bind(id, field)
			return c.memberOperand(record, id, field), true
		} else if record.typ.HasUnknownAncestor() { // any name might be one of its members
			symbol := c.lookup(id)
			if symbol != nil && symbol.IsRoutine() && c.keepsItsMeaning(id, symbol, record) {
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

// keepsItsMeaning reports whether the name of a routine still means that routine,
// under a record whose members are not all known.
func (c *checker) keepsItsMeaning(id *ast.Ident, routine *symtab.Symbol, record operand) bool {
	if record.isInvalid() && !c.mayComeFromElsewhere(id) { // the record is the file's own mistake
		return true
	}
	return c.maybeMember(id, routine) == routine
}
