package main

import (
	"errors"

	"pascalc/internal/editor/lsp"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/version"
	"pascalc/lexer"
)

type lspCommand struct {
	Dialect *lexer.Dialect `placeholder:"NAME" values:"common,iso,subset,fpc,objfpc,tp,delphi" help:"Use this dialect, not that of pascalc.json: common, iso, subset, fpc, objfpc, tp or delphi."`
	searchFlags
	Stdio         bool `hidden:""` // some clients pass it, and it is the only way
	ClientProcess int  `name:"clientProcessId" placeholder:"ID" help:"Stop when the editor's process, which has this ID, has ended."`
}

// Run serves one client.
func (cmd *lspCommand) Run(c *console) error {
	flags := config.Choices{Dialect: cmd.Dialect, Path: cmd.Path, Define: cmd.Define, Undefine: cmd.Undefine}
	if _, err := config.NewFinder(flags); err != nil {
		return err
	}
	err := lsp.Serve(c.stdin, c.stdout, lsp.Options{Flags: flags, Version: version.Number, ClientProcess: cmd.ClientProcess})
	if errors.Is(err, lsp.ErrNoShutdown) {
		c.raise(statusErrors) // as the protocol asks
		return nil
	}
	return err
}
