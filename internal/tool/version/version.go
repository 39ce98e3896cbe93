// Package version says which pascalc this is.
package version

import "runtime/debug"

// Number is the version of the program, and of the extension for VS Code.
const Number = "1.1.0"

// Full returns the number with the commit. Go records that unless it builds outside a checkout, or for 'go run'.
func Full() string {
	commit, changes := "", ""
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				commit = setting.Value[:min(len(setting.Value), 12)]
			} else if setting.Key == "vcs.modified" && setting.Value == "true" {
				changes = ", with changes"
			}
		}
	}
	if commit == "" {
		return Number
	}
	return Number + " (commit " + commit + changes + ")"
}
