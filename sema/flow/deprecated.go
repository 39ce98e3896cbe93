package flow

import (
	"pascalc/diag"
	"pascalc/sema"
)

// Checker analyses a program and keeps its warnings. Its zero value is ready for use.
//
// Deprecated: Use [Check].
type Checker struct{ warnings diag.List }

// Add analyses a whole program, in place of any earlier one.
func (c *Checker) Add(info *sema.Info) { c.warnings = Check(info) }

// Warnings returns the warnings about the last program, in order of position.
func (c *Checker) Warnings() diag.List { return c.warnings }
