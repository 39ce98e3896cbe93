package main

import (
	"fmt"
	"io"
	"strings"

	"pascalc/diag"
	"pascalc/internal/tool/config"
)

type explainCommand struct {
	Code diag.Code `arg:"" optional:"" help:"The code, as a diagnostic shows it in brackets."`
}

// Run prints one entry of the catalogue, or a line for each.
func (cmd *explainCommand) Run(c *console) error {
	var text strings.Builder
	if cmd.Code == "" {
		for _, entry := range diag.Catalogue() {
			fmt.Fprintf(&text, "%-28s  %-7s  %s\n", entry.Code, entry.Severity, entry.Summary())
		}
	} else {
		entry, err := config.FindCode(diag.Code(strings.ToLower(strings.Trim(string(cmd.Code), "[]"))))
		if err != nil {
			return err
		}
		fmt.Fprintf(&text, "%s (%s)\n\n%s\n", entry.Code, entry.Severity, entry.Explanation)
		writeExample(&text, "Wrong, with --dialect="+entry.Dialect, entry.Wrong)
		writeExample(&text, "Right", entry.Right)
	}
	_, err := io.WriteString(c.stdout, text.String())
	return err
}

func writeExample(text *strings.Builder, title, program string) {
	if program != "" {
		fmt.Fprintf(text, "\n%s:\n\n", title)
	}
	for line := range strings.Lines(program) {
		text.WriteString("    " + line)
	}
}
