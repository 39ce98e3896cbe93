package language

import (
	"slices"
	"strings"

	"pascalc/diag"
)

// PascalABC.NET is a dialect that many learners write, and that is beyond scope. Its
// syntax shows it to the parser. Its units and its library show it to the checker.

// ReportPascalABC adds the one error that a file in PascalABC.NET draws.
func ReportPascalABC(list *diag.List, at diag.Span, sign string) *diag.Diagnostic {
	return list.Add(diag.Unsupported, at, "this is PascalABC.NET, which is not supported").
		WithLabel("%s", sign).
		WithHelp("pascalc checks standard, Turbo and Free Pascal; check this file with PascalABC.NET itself")
}

// ReportInlineDialect adds the one error that a file draws if it has an inline variable,
// and also more that Free Pascal would refuse. All of that may be right in another dialect.
func ReportInlineDialect(list *diag.List, at diag.Span) *diag.Diagnostic {
	return list.Add(diag.Unsupported, at, "this seems to be PascalABC.NET or a recent Delphi, which are not supported").
		WithLabel("only they declare a variable in this way").
		WithHelp("if it is meant for Free Pascal, write 'var name: type;' before 'begin', and check again")
}

var pascalABCUnits = strings.Fields(`abcbuttons abchouse abcobjects abcsprites drawman formsabc graph3d graphabc
	graphwpf numlibabc nunitabc pabcextensions pabcsystem plotwpf wpfobjects`)

// IsPascalABCUnit reports whether a unit, named in lower case, comes with PascalABC.NET.
func IsPascalABCUnit(name string) bool { return slices.Contains(pascalABCUnits, name) }

// PascalABCNames are the names of its library that nobody types by mistake.
var PascalABCNames = strings.Fields(`readinteger readreal readstring readchar readboolean readint64 readbiginteger
	readlninteger readlnreal readlnstring readlnchar readlnboolean readinteger2 readinteger3 readreal2 readreal3
	readlninteger2 readlnreal2 readarrinteger readarrreal readarrstring readseqinteger readseqreal
	readmatrinteger readmatrreal readalltext readalllines arrfill arrgen arrrandom arrrandominteger arrrandomreal
	matrfill matrgen matrrandom matrrandominteger matrrandomreal seqgen seqrandom seqrandominteger
	writeformat writelnformat biginteger`)

// PascalABCLookalikes are names of its library that learners also bring from other
// languages. One of them is a slip, but all of them together are a sign.
var PascalABCLookalikes = []string{"print", "println"}
