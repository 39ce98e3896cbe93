package report

import "pascalc/diag"

// jsonFormat writes one object. It has "notices" only if something is left out.
type jsonFormat struct {
	items   joiner
	notices []notice
}

func (f *jsonFormat) open() string {
	f.items.separator = ","
	return `{"version":1,"diagnostics":[`
}

func (f *jsonFormat) part(part Part) string { return f.items.join(part, jsonItem) }

func (f *jsonFormat) note(n notice) string {
	f.notices = append(f.notices, n)
	return ""
}

func (f *jsonFormat) close() string {
	if f.notices == nil {
		return "\n]}\n"
	}
	return "\n],\"notices\":" + jsonLine(f.notices) + "}\n"
}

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
	File string `json:"file,omitempty"` // if it is not that of the diagnostic
	jsonRange
	Label string `json:"label"`
}

// locate returns the name of the file that a span was written in, and its range there.
func locate(source *diag.File, span diag.Span) (name string, _ jsonRange) {
	file, span := source.Locate(span)
	return file.Name, jsonRange{file.Position(span.Start), file.Position(span.End)}
}

type jsonFix struct {
	Safe  bool       `json:"safe"`
	Edits []jsonEdit `json:"edits"`
}

type jsonEdit struct {
	jsonRange
	Text string `json:"text"`
}

func jsonItem(source *diag.File, d *diag.Diagnostic) string {
	item := jsonDiagnostic{Severity: d.Severity.String(), Code: d.Code, Message: d.Message, Label: d.Label, Help: d.Help}
	item.File, item.jsonRange = locate(source, d.Span)
	for _, related := range d.Related {
		name, place := locate(source, related.Span)
		if name == item.File {
			name = ""
		}
		item.Related = append(item.Related, jsonRelated{name, place, related.Label})
	}
	if d.Fix != nil {
		item.Fix = &jsonFix{Safe: d.Fix.Safe}
		for _, edit := range d.Fix.Edits {
			_, place := locate(source, edit.Span)
			item.Fix.Edits = append(item.Fix.Edits, jsonEdit{place, edit.Text})
		}
	}
	return jsonLine(item)
}
