package sema

import (
	"slices"

	"pascalc/ast"
	"pascalc/internal/language/feature"
	"pascalc/sema/internal/operand"
	"pascalc/sema/internal/problem"
	"pascalc/symtab"
)

// withStatement checks a 'with'. 6.8.3.10: "with a, b do" means "with a do with b do".
func (c *checker) withStatement(s *ast.With) {
	c.body.withs = slices.Grow(c.body.withs, len(s.Records)) // grown first, so that later statements can use the same memory
	outer := c.body.withs
	for _, e := range s.Records {
		x := c.expr(e, anyValue)
		switch {
		case x.IsInvalid():
		case x.Type.Kind != symtab.Record:
			c.report(problem.WithoutRecord{Expr: e, Type: x.Type})
			x = operand.Invalid()
		case !x.Is(operand.Variable) && !c.has(feature.GeneralSelectors):
			c.report(problem.WithOfValue.At(e))
		}
		c.openRecord(x, e)
	}
	c.statement(s.Body)
	c.body.withs = outer
}

// mostOpenRecords bounds the search for each name, which goes through every open record.
const mostOpenRecords = 100

// openRecord makes the fields of a record visible.
func (c *checker) openRecord(x operand.Info, at ast.Expr) {
	hasItsType := func(open operand.Info) bool { return open.Type == x.Type }
	if len(c.body.withs) >= mostOpenRecords && slices.ContainsFunc(c.body.withs, hasItsType) { // it hides every field of an outer record of its own type
		c.body.withs = slices.DeleteFunc(slices.Clone(c.body.withs), hasItsType)
	}
	if len(c.body.withs) >= mostOpenRecords {
		if !slices.ContainsFunc(c.body.withs, func(open operand.Info) bool { return open.IsInvalid() }) {
			c.report(problem.TooManyOpenRecords{At: at, Most: mostOpenRecords})
		}
		c.body.withs = append([]operand.Info{operand.Invalid()}, c.body.withs[2:]...) // an unknown record stands for the outermost
	}
	c.body.withs = append(c.body.withs, x)
}

// openField looks a name up in the records of the enclosing 'with' statements.
func (c *checker) openField(id *ast.Ident) (x operand.Info, found bool) {
	for i := len(c.body.withs) - 1; i >= 0; i-- {
		record := c.body.withs[i]
		if field, _ := c.memberOf(record.Type, id); field != nil {
			c.bind(id, field)
			return c.memberOperand(record, id, field), true
		} else if record.Type.HasUnknownAncestor() { // any name might be one of its members
			symbol := c.lookup(id)
			if symbol != nil && symbol.IsRoutine() && c.keepsItsMeaning(id, symbol, record) {
				continue
			} else if symbol != nil && symbol.Kind != symtab.Label && symbol.Kind != symtab.Unknown {
				c.bind(id, symbol)
				c.alias(operand.Info{Symbol: c.SymbolOf(id), Traits: operand.Variable})
			}
			return operand.Invalid(), true
		}
	}
	return x, false
}
