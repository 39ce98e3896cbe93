package lsp

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"pascalc/internal/tool/analysis"
	"pascalc/internal/tool/config"
)

// The server keeps what it has read and checked. Not every client reports changes
// on disk, so it notes a stamp of each file and folder, and compares those
// before each request and once a second.

// stamp is what a path looked like. It is zero if there was nothing.
type stamp struct {
	changed, size int64
	isFolder      bool
	entries       string // of a folder
	wasSought     bool   // as a unit or an include file
}

func stampOf(path string) stamp {
	info, err := os.Stat(path)
	if err != nil {
		return stamp{}
	}
	return stamp{changed: info.ModTime().UnixNano(), size: info.Size(), isFolder: info.IsDir()}
}

func (a stamp) matches(b stamp) bool { return a.changed == b.changed && a.size == b.size }

// entriesOf lists a folder, without the files that editors keep there for themselves.
func entriesOf(folder string) string {
	var names strings.Builder
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		if name := entry.Name(); name[0] != '.' && name[0] != '#' && !strings.HasSuffix(name, "~") {
			names.WriteString(name + "/")
		}
	}
	return names.String()
}

// watch notes the stamp of a file or folder that is about to be read.
func (s *server) watch(path string, isSought bool) {
	noted, known := s.stamps[path]
	if !known {
		if noted = stampOf(path); noted.isFolder {
			noted.entries = entriesOf(path)
		}
	}
	noted.wasSought = noted.wasSought || isSought
	s.stamps[path] = noted
}

// forget drops all that has been read, and has every document checked again.
func (s *server) forget() {
	s.workspace = s.newWorkspace()
	s.workspace.OnRead = func(path string) { s.watch(path, true) }
	s.settings, _ = config.NewFinder(s.Flags) // the command has checked the flags
	s.stamps, s.lastShown = map[string]stamp{}, ""
	clear(s.index)
	for _, d := range s.documents {
		d.host = nil
		s.markStale(d)
	}
}

// newWorkspace returns a workspace in which the open documents stand in for their files.
func (s *server) newWorkspace() *analysis.Workspace {
	w := &analysis.Workspace{Name: func(path string) string { return path }, Unsaved: map[string]string{}, MaxErrors: mostPublished}
	for _, d := range s.documents {
		w.Unsaved[d.path] = d.source().Text
	}
	return w
}

func (s *server) settingsOf(path string) config.Settings {
	for folder, inner := filepath.Dir(path), path; folder != inner; folder, inner = filepath.Dir(folder), folder {
		s.watch(filepath.Join(folder, config.FileName), false)
	}
	settings, err := s.settings.For(path)
	if err != nil {
		s.show(err.Error())
		settings.File = path
	}
	return settings
}

// lookAtDisk finds what has changed since it was read.
func (s *server) lookAtDisk() {
	for path, old := range s.stamps {
		now := stampOf(path)
		switch {
		case now.matches(old):
			continue
		case old.isFolder && entriesOf(path) != old.entries, filepath.Base(path) == config.FileName:
			s.forget()
			return
		case !old.isFolder && s.at(path) == nil:
			s.edited, s.closed = append(s.edited, path), true
		}
		old.changed, old.size = now.changed, now.size
		s.stamps[path] = old
	}
}

// watchFiles asks the client to report changes, which is sooner than the next look.
func (s *server) watchFiles(*none) (none, error) {
	if s.client.Workspace.WatchedFiles.Dynamic {
		s.request(protocol.MethodClientRegisterCapability, []byte(`{"registrations":[{"id":"files","method":"workspace/didChangeWatchedFiles",`+
			`"registerOptions":{"watchers":[{"globPattern":"**/pascalc.json"},{"globPattern":"**/*.{pas,pp,p,inc,PAS,PP,INC}"}]}}]}`))
	}
	return nil, nil
}

// didChangeFiles trusts the client over the stamps, which two quick changes may leave alike.
func (s *server) didChangeFiles(p *protocol.DidChangeWatchedFilesParams) (none, error) {
	for _, change := range p.Changes {
		if noted, known := s.stamps[pathOf(change.URI)]; known {
			noted.changed = -1
			s.stamps[pathOf(change.URI)] = noted
		}
	}
	s.lookAtDisk()
	return nil, nil
}

func (s *server) didChangeFolders(p *protocol.DidChangeWorkspaceFoldersParams) (none, error) {
	for _, folder := range p.Event.Removed {
		s.folders = slices.DeleteFunc(s.folders, func(path string) bool { return path == pathOf(folder.URI) })
	}
	for _, folder := range p.Event.Added {
		if folder.URI.IsFile() {
			s.folders = append(s.folders, pathOf(folder.URI))
		}
	}
	return nil, nil
}
