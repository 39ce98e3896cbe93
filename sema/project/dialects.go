package project

import (
	"path"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/internal/language"
	"pascalc/lexer"
)

// likelyMode returns the mode that a file's usual compiler assumes, or Common if that is not known.
// Lazarus compiles a project in objfpc, and Delphi has its own.
func (p *Project) likelyMode(at string) lexer.Dialect {
	extension := path.Ext(at)
	switch strings.ToLower(extension) {
	case ".lpr":
		return lexer.ObjFPC
	case ".dpr":
		return lexer.Delphi
	}
	if _, isProject := p.resolve(path.Dir(at), strings.TrimSuffix(path.Base(at), extension)+".lpi"); isProject {
		return lexer.ObjFPC
	}
	return lexer.Common
}

// nameOtherDialect replaces all that was found in a file by one error, if the file parses
// but turns out to be in a dialect that is beyond scope. It reports whether it did.
func (r *Result) nameOtherDialect() bool {
	rules := language.Rules(r.File.Rules().Features)
	if r.Info == nil || rules.Course() != nil {
		return false
	}
	var only diag.List
	inline := slices.IndexFunc(r.Diagnostics, func(d *diag.Diagnostic) bool { return d.Code == diag.InlineVariable })
	if at, sign := r.signOfPascalABC(); sign != "" {
		language.ReportPascalABC(&only, at, sign)
	} else if inline >= 0 && r.Diagnostics.Count(diag.Error) > 1 && !rules.IsStandard() {
		language.ReportInlineDialect(&only, r.Diagnostics[inline].Span)
	} else {
		return false
	}
	r.Diagnostics, r.SyntaxErrors = only, 1
	r.File.Doubts.AnyName = true
	return true
}

// signOfPascalABC returns a name that the file lacks and PascalABC.NET has, and what to say of it.
func (r *Result) signOfPascalABC() (at diag.Span, sign string) {
	for _, unit := range r.Info.UnknownUnits {
		if language.IsPascalABCUnit(r.File.Tables.Names.Text(unit.Name)) {
			return unit.Span(), "this is one of its units"
		}
	}
	lookalikes := 0
	for _, d := range r.Diagnostics {
		if d.Code != diag.UndeclaredName {
			continue
		}
		name := strings.ToLower(r.File.Source.Slice(d.Span))
		if slices.Contains(language.PascalABCLookalikes, name) {
			lookalikes++
		}
		if slices.Contains(language.PascalABCNames, name) || lookalikes == len(language.PascalABCLookalikes) {
			return d.Span, "this is from its library"
		}
	}
	return diag.Span{}, ""
}
