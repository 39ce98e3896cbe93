package sema

import (
	"pascalc/ast"
	"pascalc/diag"
	"pascalc/symtab"
)

// hintOf returns what a declaration's hint says to those who use it. The hint may be nil.
func (c *checker) hintOf(hint *ast.Hint) *symtab.Hint {
	if hint == nil {
		return nil
	} else if hint.Reason == nil {
		return &symtab.Hint{Word: hint.Word}
	}
	return &symtab.Hint{Word: hint.Word, Reason: c.File.Tables.Strings[hint.Reason.Index]}
}

// hintMeanings completes the sentence "'name' is ...".
var hintMeanings = map[string]string{
	"deprecated": "deprecated", "experimental": "experimental", "unimplemented": "marked as not implemented",
	"platform": "marked as belonging to one platform", "library": "marked as belonging to one library",
}

// warnOfHint warns of a use of a symbol that has a hint. A routine may name itself.
func (c *checker) warnOfHint(id *ast.Ident, symbol *symtab.Symbol) {
	if symbol.IsRoutine() && c.enclosing(id.Name, symbol) != nil {
		return
	}
	d := c.errorf(diag.DeprecatedName, id, "%s is %s", c.quote(id), hintMeanings[symbol.Hint.Word]).WithRelated(symbol.Decl, "declared here")
	if symbol.Hint.Reason != "" {
		d.WithHelp("its declaration says %s", diag.Quote(symbol.Hint.Reason))
	}
}
