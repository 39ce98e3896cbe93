package beyond

import (
	"slices"
	"strings"

	"pascalc/ast"
	"pascalc/diag"
	"pascalc/internal/language"
)

// InCheckedFile returns the one error that a file draws if it parses, but what the checker has
// found shows it to be in PascalABC.NET. Otherwise it returns nil.
func InCheckedFile(file *ast.File, unknownUnits []*ast.Ident, found diag.List) (only diag.List) {
	rules := language.Rules(file.Rules().Features)
	if rules.Course() != nil {
		return nil
	}
	inline := slices.IndexFunc(found, func(d *diag.Diagnostic) bool { return d.Code == diag.InlineVariable })
	if at, sign := signInNames(file, unknownUnits, found); sign != "" {
		reportPascalABC(&only, at, sign)
	} else if inline >= 0 && found.Count(diag.Error) > 1 && !rules.IsStandard() {
		reportInlineDialect(&only, found[inline].Span)
	}
	return only
}

// signInNames returns a name that the file lacks and PascalABC.NET has, and what to say of it.
func signInNames(file *ast.File, unknownUnits []*ast.Ident, found diag.List) (at diag.Span, sign string) {
	for _, unit := range unknownUnits {
		if isPascalABCUnit(file.Tables.Names.Text(unit.Name)) {
			return unit.Span(), "this is one of its units"
		}
	}
	lookalikes := 0
	for _, d := range found {
		if d.Code != diag.UndeclaredName {
			continue
		}
		name := strings.ToLower(file.Source.Slice(d.Span))
		if slices.Contains(pascalABCLookalikes, name) {
			lookalikes++
		}
		if slices.Contains(pascalABCNames, name) || lookalikes == len(pascalABCLookalikes) {
			return d.Span, "this is from its library"
		}
	}
	return diag.Span{}, ""
}

// reportPascalABC adds the one error that a file in PascalABC.NET draws.
func reportPascalABC(list *diag.List, at diag.Span, sign string) {
	list.Add(diag.Unsupported, at, "this is PascalABC.NET, which is not supported").
		WithLabel("%s", sign).
		WithHelp("pascalc checks standard, Turbo and Free Pascal; check this file with PascalABC.NET itself")
}

// reportInlineDialect adds the one error that a file draws if it has an inline variable,
// and also more that Free Pascal would refuse. All of that may be right in another dialect.
func reportInlineDialect(list *diag.List, at diag.Span) {
	list.Add(diag.Unsupported, at, "this seems to be PascalABC.NET or a recent Delphi, which are not supported").
		WithLabel("only they declare a variable in this way").
		WithHelp("if it is meant for Free Pascal, write 'var name: type;' before 'begin', and check again")
}

var pascalABCUnits = strings.Fields(`abcbuttons abchouse abcobjects abcsprites drawman formsabc graph3d graphabc
	graphwpf numlibabc nunitabc pabcextensions pabcsystem plotwpf wpfobjects`)

// isPascalABCUnit reports whether a unit, named in lower case, comes with PascalABC.NET.
func isPascalABCUnit(name string) bool { return slices.Contains(pascalABCUnits, name) }

// pascalABCNames are the names of its library that nobody types by mistake.
var pascalABCNames = strings.Fields(`readinteger readreal readstring readchar readboolean readint64 readbiginteger
	readlninteger readlnreal readlnstring readlnchar readlnboolean readinteger2 readinteger3 readreal2 readreal3
	readlninteger2 readlnreal2 readarrinteger readarrreal readarrstring readseqinteger readseqreal
	readmatrinteger readmatrreal readalltext readalllines arrfill arrgen arrrandom arrrandominteger arrrandomreal
	matrfill matrgen matrrandom matrrandominteger matrrandomreal seqgen seqrandom seqrandominteger
	writeformat writelnformat biginteger`)

// pascalABCLookalikes are names of its library that learners also bring from other
// languages. One of them is a slip, but all of them together are a sign.
var pascalABCLookalikes = []string{"print", "println"}
