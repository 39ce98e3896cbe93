package report

import (
	"fmt"
	"hash/fnv"
	"net/url"
	"path/filepath"
	"strings"
	"sync"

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
		Help                 sarifText  `json:"help"`
		DefaultConfiguration sarifLevel `json:"defaultConfiguration"`
	}
	sarifLevel struct {
		Level string `json:"level"`
	}
	sarifResult struct {
		RuleID diag.Code `json:"ruleId"`
		sarifLevel
		Message             sarifText         `json:"message"`
		Locations           []sarifLocation   `json:"locations"`
		RelatedLocations    []sarifLocation   `json:"relatedLocations,omitempty"`
		Fixes               []sarifFix        `json:"fixes,omitempty"`
		PartialFingerprints sarifFingerprints `json:"partialFingerprints"`
	}
	sarifFingerprints struct {
		Line   string `json:"sourceLineHash/v1"`
		GitHub string `json:"primaryLocationLineHash"` // the only one that GitHub reads
	}
	sarifInvocation struct {
		ExecutionSuccessful bool                `json:"executionSuccessful"`
		Notifications       []sarifNotification `json:"toolExecutionNotifications,omitempty"`
	}
	sarifNotification struct {
		sarifLevel
		Message sarifText `json:"message"`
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

// sarifFormat writes a log of one run.
type sarifFormat struct {
	version    string
	items      joiner
	invocation sarifInvocation
}

func (f *sarifFormat) part(part Part) string {
	repeats := map[string]int{}
	hashes := sync.OnceValue(func() []string { return lineHashes(part.File.Text) })
	return f.items.join(part, func(source *diag.File, d *diag.Diagnostic) string {
		// A result keeps its fingerprint when lines move or are indented anew.
		file, span := source.Locate(d.Span)
		line := file.Slice(file.LineSpan(file.Line(span.Start)))
		hash := fnv.New64a()
		fmt.Fprint(hash, d.Code, strings.Fields(line[:min(len(line), 1024)]))
		sum := fmt.Sprintf("%016x", hash.Sum64())
		repeats[sum]++
		ofLine := hashes()[min(file.Line(span.Start), len(hashes()))-1]
		return sarifItem(source, d, sarifFingerprints{fmt.Sprint(sum, ":", repeats[sum]), ofLine})
	})
}

func (f *sarifFormat) note(n notice) string {
	level, text := "warning", n.File+": "+n.Message
	if n.failure {
		level, text, f.invocation.ExecutionSuccessful = "error", n.Message, false
	}
	f.invocation.Notifications = append(f.invocation.Notifications, sarifNotification{sarifLevel{level}, sarifText{sarifMessage.Replace(text)}})
	return ""
}

func (f *sarifFormat) close() string {
	return "\n],\"invocations\":[" + jsonLine(f.invocation) + "]}]}\n"
}

func (f *sarifFormat) open() string {
	f.items.separator, f.invocation.ExecutionSuccessful = ",", true
	driver := sarifDriver{Name: "pascalc", Version: f.version}
	for _, entry := range diag.Catalogue() {
		text := strings.ReplaceAll(entry.Explanation, "\n", " ")
		help := text
		if entry.Wrong != "" && entry.Right != "" {
			help += "\n\nWrong:\n\n" + entry.Wrong + "\nRight:\n\n" + entry.Right
		}

		driver.Rules = append(driver.Rules, sarifRule{entry.Code, message(entry.Summary()), message(text), message(help), sarifLevel{entry.Severity.String()}})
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

func message(text string) sarifText { return sarifText{sarifMessage.Replace(text)} }

func sarifItem(source *diag.File, d *diag.Diagnostic, fingerprints sarifFingerprints) string {
	place := func(span diag.Span) sarifPlace {
		name, r := locate(source, span)
		return sarifPlace{sarifArtifact{uriOf(name)}, sarifRegion{r.Start.Line, r.Start.Column, r.End.Line, r.End.Column}}
	}
	result := sarifResult{
		RuleID: d.Code, sarifLevel: sarifLevel{d.Severity.String()}, Message: message(d.Message),
		Locations: []sarifLocation{{0, place(d.Span), message(d.Label)}}, PartialFingerprints: fingerprints,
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
