package config

import (
	_ "embed"
	"fmt"
	"strings"

	"pascalc/diag"
	"pascalc/lexer"
)

//go:embed schema.template
var schemaTemplate string

// Schema returns the JSON Schema of a pascalc.json, with today's features and warnings filled in.
func Schema() string {
	choice := func(value, description string) string {
		return fmt.Sprintf(`{"const": %q, "description": %q}`, value, description)
	}
	var features, warnings []string
	for f := range lexer.Features() {
		features = append(features, choice(f.Key(), f.String()+", as in: "+f.Example()))
	}
	for _, entry := range diag.Catalogue() {
		if entry.Severity == diag.Warning {
			warnings = append(warnings, choice(string(entry.Code), entry.Summary()))
		}
	}
	const separator = ",\n      "
	return strings.NewReplacer("FEATURES", strings.Join(features, separator), "WARNINGS", strings.Join(warnings, separator)).Replace(schemaTemplate)
}
