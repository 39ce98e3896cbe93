package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/language"
)

// languageMethod asks what an editor must know of a file's language, and the protocol cannot say.
const languageMethod = "pascalc/language"

type languageResult struct {
	// HasOwnExtension is true if the settings list the ending of the file's name under "extensions".
	HasOwnExtension bool `json:"hasOwnExtension"`
	// LineComment and BlockComment are empty if the language has no such comment.
	LineComment  string   `json:"lineComment"`
	BlockComment []string `json:"blockComment"`
}

// language describes the language of a file, which need not be open.
func (s *server) language(p *protocol.TextDocumentIdentifier) (languageResult, error) {
	path := pathOf(p.URI)
	settings := s.settingsOf(path)
	isOwn := func(extension string) bool { return strings.EqualFold(extension, filepath.Ext(path)) }
	result := languageResult{HasOwnExtension: slices.ContainsFunc(settings.Extensions, isOwn), BlockComment: []string{}}
	rules := language.Rules(settings.Scanning().Rules().Features)
	for _, comment := range slices.Backward(rules.Comments()) {
		if comment.Close == "" {
			result.LineComment = comment.Open
		} else {
			result.BlockComment = []string{comment.Open, comment.Close}
		}
	}
	return result, nil
}

// explanation returns the address of a page that explains a code, or "" if it cannot be written.
// A diagnostic can only link to its explanation, and pascalc has no site, so the page is put in the user's cache.
func (s *server) explanation(code diag.Code) uri.URI {
	if address, isKnown := s.explained[code]; isKnown {
		return address
	}
	s.explained[code] = ""
	entry, _ := code.Entry()
	cache, err := os.UserCacheDir()
	path := filepath.Join(cache, "pascalc", "explain", string(code)+".md")
	if err == nil && os.MkdirAll(filepath.Dir(path), 0o777) == nil && os.WriteFile(path, []byte(page(entry)), 0o666) == nil {
		s.explained[code] = uri.File(path)
	}
	return s.explained[code]
}

func page(entry diag.Entry) string {
	text := fmt.Sprintf("# %s (%s)\n\n%s\n", entry.Code, entry.Severity, entry.Explanation)
	if entry.Wrong != "" {
		text += fmt.Sprintf("\nWrong, in the dialect `%s`:\n\n```pascal\n%s```\n\nRight:\n\n```pascal\n%s```\n", entry.Dialect, entry.Wrong, entry.Right)
	}
	return text
}
