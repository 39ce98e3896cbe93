package main

import (
	"strings"

	"pascalc/internal/report"
	"pascalc/lexer"
)

// plainCheck reads the usual arguments of a check: a dialect, a format, and then
// paths. To set up kong takes longer than to check a small file. Kong gets all
// other arguments, and a test sees that the two agree.
func plainCheck(args []string) (cmd *checkCommand, ok bool) {
	cmd = &checkCommand{Format: report.Text, displayFlags: displayFlags{Color: "auto", MaxErrors: 50}}
	if args[0] == "check" {
		args = args[1:]
	}
	for _, arg := range args {
		flag, value, _ := strings.Cut(arg, "=")
		switch format := report.Format(value); {
		case !strings.HasPrefix(arg, "-") && strings.ContainsAny(arg, `./\`): // so it is no command
			cmd.Paths = append(cmd.Paths, arg)
		case cmd.Paths != nil:
			return nil, false
		case flag == "--format" && (format == report.Text || format == report.Short || format == report.JSON):
			cmd.Format = format
		case flag == "--dialect":
			if cmd.Dialect = new(lexer.Dialect); cmd.Dialect.UnmarshalText([]byte(value)) != nil {
				return nil, false
			}
		default:
			return nil, false
		}
	}
	return cmd, cmd.Paths != nil
}
