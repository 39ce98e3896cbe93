package lsp

import (
	"maps"
	"os"
	"slices"
	"strings"

	"go.lsp.dev/uri"

	"pascalc/diag"
	"pascalc/internal/editor/assist"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
	"pascalc/sema/project"
)

// A unit does not say who uses it, nor an include file who includes it. So the
// files round a document are searched. Few are checked: their text must first
// show that they can matter.

// mostNeighbours bounds a search, since a file's root may be a whole home folder.
const mostNeighbours = 20_000

// pascalFiles returns the paths of the open documents, and of the Pascal files in some folders.
func (s *server) pascalFiles(folders []string) (paths []string, isComplete bool) {
	found := map[string]bool{}
	for _, d := range s.documents {
		found[d.path] = true
	}
	for path, err := range files.FindWith(s.settings, slices.Compact(slices.Sorted(slices.Values(folders)))) {
		if len(found) >= mostNeighbours {
			return slices.Sorted(maps.Keys(found)), false
		} else if err == nil {
			found[path] = true
		}
	}
	return slices.Sorted(maps.Keys(found)), true
}

// foldersRound returns the folders whose files may share a unit or an include file with a document.
func (s *server) foldersRound(d *document) []string {
	return slices.Concat(d.settings.Reach, s.folders)
}

// load returns the text of a file as the editor or the disk has it. It is nil if the file cannot be read.
func (s *server) load(path string) (*diag.File, config.Settings) {
	settings := s.settingsOf(path)
	if d := s.at(path); d != nil {
		return d.source(), settings
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, settings
	}
	defer file.Close()
	source, _ := diag.Read(path, file, settings.Encoding)
	return source, settings
}

// resultsWith checks the files that have one of some words, themselves or in their include files.
// A file that another of them includes is checked as part of that one only.
func (s *server) resultsWith(paths []string, words ...string) (results []*project.Result) {
	included := map[string]bool{}
	for _, path := range paths {
		source, settings := s.load(path)
		if source == nil {
			continue
		}
		text := strings.ToLower(s.workspace.Project(settings).Expand(files.ToReach(path), source).Text)
		if !slices.ContainsFunc(words, func(word string) bool { return strings.Contains(text, strings.ToLower(word)) }) {
			continue
		}
		if r, err := s.checkNeighbour(source, settings); err == nil {
			results = append(results, r)
			for _, name := range r.Includes {
				included[name] = true
			}
		}
	}
	return slices.DeleteFunc(results, func(r *project.Result) bool { return included[r.Path] || isIncludeFile(r.Path) })
}

// checkNeighbour checks a file that has been loaded. The workspace keeps a unit, so its changes must be noticed.
func (s *server) checkNeighbour(source *diag.File, settings config.Settings) (*project.Result, error) {
	if settings.Scanning().BeginsUnit(source) {
		s.watch(source.Name, false)
	}
	return s.workspace.Check(source, settings)
}

// view is an open document as part of a checked file. That is the document
// itself, unless it is an include file.
type view struct {
	*document
	*project.Result
}

func (s *server) view(location uri.URI) (view, error) {
	d, err := s.analysed(location)
	if err != nil {
		return view{}, err
	}
	name := files.ToReach(d.path)
	for _, other := range s.sorted() {
		if other.result != nil && slices.Contains(other.result.Includes, name) {
			return view{d, other.result}, nil
		}
	}
	if isWhole := strings.HasSuffix(d.result.File.Source.Before(d.result.File.Program.End), "."); isWhole || d.settings.Scanning().HasHeading(d.source()) {
		return view{d, d.result}, nil
	}
	if d.host == nil {
		d.host = new(s.findHost(d))
	}
	if *d.host != "" {
		if source, settings := s.load(*d.host); source != nil {
			if r, err := s.checkNeighbour(source, settings); err == nil && slices.Contains(r.Includes, name) {
				return view{d, r}, nil
			}
		}
	}
	return view{d, d.result}, nil
}

// findHost returns the path of a file that includes a document, or "".
func (s *server) findHost(d *document) string {
	paths, _ := s.pascalFiles(s.foldersRound(d))
	for _, path := range paths {
		if source, settings := s.load(path); source != nil && slices.Contains(s.workspace.Project(settings).Includes(files.ToReach(path), source), files.ToReach(d.path)) {
			return path
		}
	}
	return ""
}

// own returns where a span of the tree lies in the document, if it does.
func (v view) own(span diag.Span) (diag.Span, bool) {
	at := siteOf(v.File.Source, span)
	return at.Span, at.file.Name == v.path
}

func (v view) assist() assist.View {
	return assist.View{Result: v.Result, Settings: v.settings, Text: v.source()}
}
