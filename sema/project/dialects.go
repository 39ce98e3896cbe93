package project

import (
	"path"
	"strings"

	"pascalc/internal/syntax/beyond"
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
	if r.Info == nil {
		return false
	}
	only := beyond.InCheckedFile(r.File, r.Info.UnknownUnits, r.Diagnostics)
	if only != nil {
		r.Diagnostics, r.SyntaxErrors, r.File.Doubts.AnyName = only, 1, true
	}
	return only != nil
}
