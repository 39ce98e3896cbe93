package report

import (
	"net/url"
	"path/filepath"
	"strings"

	"pascalc/diag"
)

// These types are the part of SARIF 2.1.0 that is used.
type (
	sarifText struct {
		Text string `json:"text"`
	}
	sarifDriver struct {
		Name    string      `json:"name"`
		Version string      `json:"version"`
		Rules   []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID                   diag.Code  `json:"id"`
		ShortDescription     sarifText  `json:"shortDescription"`
		FullDescription      sarifText  `json:"fullDescription"`
		DefaultConfiguration sarifLevel `json:"defaultConfiguration"`
	}
	sarifLevel struct {
		Level string `json:"level"`
	}
	sarifResult struct {
		RuleID diag.Code `json:"ruleId"`
		sarifLevel
		Message          sarifText       `json:"message"`
		Locations        []sarifLocation `json:"locations"`
		RelatedLocations []sarifLocation `json:"relatedLocations,omitempty"`
		Fixes            []sarifFix      `json:"fixes,omitempty"`
	}
	sarifLocation struct {
		ID               int        `json:"id,omitempty"`
		PhysicalLocation sarifPlace `json:"physicalLocation"`
		Message          sarifText  `json:"message,omitzero"`
	}
	sarifPlace struct {
		ArtifactLocation sarifArtifact `json:"artifactLocation"`
		Region           sarifRegion   `json:"region"`
	}
	sarifArtifact struct {
		URI string `json:"uri"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn"`
		EndLine     int `json:"endLine"`
		EndColumn   int `json:"endColumn"`
	}
	sarifFix struct {
		Description     sarifText     `json:"description,omitzero"`
		ArtifactChanges []sarifChange `json:"artifactChanges"`
	}
	sarifChange struct {
		ArtifactLocation sarifArtifact      `json:"artifactLocation"`
		Replacements     []sarifReplacement `json:"replacements"`
	}
	sarifReplacement struct {
		DeletedRegion   sarifRegion `json:"deletedRegion"`
		InsertedContent sarifText   `json:"insertedContent"`
	}
)

func sarifOpening(version string) string {
	driver := sarifDriver{Name: "pascalc", Version: version}
	for _, entry := range diag.Catalogue() {
		text := strings.ReplaceAll(entry.Explanation, "\n", " ")
		driver.Rules = append(driver.Rules, sarifRule{entry.Code, sarifText{entry.Summary()}, sarifText{text}, sarifLevel{entry.Severity.String()}})
	}
	return `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":{"driver":` +
		jsonLine(driver) + "},\n" + `"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"results":[`
}

// uriOf returns a path as a URI reference: relative if the path is.
func uriOf(path string) string {
	location := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		location.Scheme, location.Path = "file", "/"+strings.TrimPrefix(location.Path, "/")
	}
	return location.String()
}

// SARIF reads braces in a message as placeholders.
var sarifMessage = strings.NewReplacer("{", "{{", "}", "}}")

func sarifItem(source *diag.File, d *diag.Diagnostic) string {
	place := func(span diag.Span) sarifPlace {
		name, r := locate(source, span)
		return sarifPlace{sarifArtifact{uriOf(name)}, sarifRegion{r.Start.Line, r.Start.Column, r.End.Line, r.End.Column}}
	}
	message := func(text string) sarifText { return sarifText{sarifMessage.Replace(text)} }
	result := sarifResult{
		RuleID: d.Code, sarifLevel: sarifLevel{d.Severity.String()}, Message: message(d.Message),
		Locations: []sarifLocation{{0, place(d.Span), message(d.Label)}},
	}
	if d.Help != "" {
		result.Message = message(d.Message + "\nhelp: " + d.Help)
	}
	for i, related := range d.Related {
		result.RelatedLocations = append(result.RelatedLocations, sarifLocation{i + 1, place(related.Span), message(related.Label)})
	}
	if d.Fix != nil {
		change := sarifChange{ArtifactLocation: place(d.Span).ArtifactLocation}
		for _, edit := range d.Fix.Edits {
			change.Replacements = append(change.Replacements, sarifReplacement{place(edit.Span).Region, sarifText{edit.Text}})
		}
		result.Fixes = []sarifFix{{message(d.Help), []sarifChange{change}}}
	}
	return jsonLine(result)
}
