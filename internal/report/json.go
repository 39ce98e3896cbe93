package report

import "pascalc/diag"

const jsonOpening = `{"version":1,"diagnostics":[`

type jsonRange struct {
	Start diag.Position `json:"start"`
	End   diag.Position `json:"end"`
}

type jsonDiagnostic struct {
	File     string    `json:"file"`
	Severity string    `json:"severity"`
	Code     diag.Code `json:"code"`
	Message  string    `json:"message"`
	jsonRange
	Label   string        `json:"label,omitempty"`
	Help    string        `json:"help,omitempty"`
	Related []jsonRelated `json:"related,omitempty"`
	Fix     *jsonFix      `json:"fix,omitempty"`
}

type jsonRelated struct {
	jsonRange
	Label string `json:"label"`
}

type jsonFix struct {
	Safe  bool       `json:"safe"`
	Edits []jsonEdit `json:"edits"`
}

type jsonEdit struct {
	jsonRange
	Text string `json:"text"`
}

func rangeOf(file *diag.File, span diag.Span) jsonRange {
	return jsonRange{file.Position(span.Start), file.Position(span.End)}
}

func jsonItem(file *diag.File, d *diag.Diagnostic) string {
	item := jsonDiagnostic{
		File: file.Name, Severity: d.Severity.String(), Code: d.Code, Message: d.Message,
		jsonRange: rangeOf(file, d.Span), Label: d.Label, Help: d.Help,
	}
	for _, related := range d.Related {
		item.Related = append(item.Related, jsonRelated{rangeOf(file, related.Span), related.Label})
	}
	if d.Fix != nil {
		item.Fix = &jsonFix{Safe: d.Fix.Safe}
		for _, edit := range d.Fix.Edits {
			item.Fix.Edits = append(item.Fix.Edits, jsonEdit{rangeOf(file, edit.Span), edit.Text})
		}
	}
	return jsonLine(item)
}
