package analysis

import (
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"testing/fstest"

	"pascalc/internal/tool/files"
)

// overlay is a file system in which an editor's buffers stand in for files,
// even for those that have never been saved.
type overlay struct {
	disk    *files.Reach
	unsaved map[string]string // by absolute path
	onRead  func(path string) // or nil
}

func (o overlay) note(name string) {
	if o.onRead != nil {
		o.onRead(files.FromReach(name))
	}
}

// holder returns the file system that has a file: the disk, or one with just that buffer.
func (o overlay) holder(name string) fs.FS {
	text, ok := o.unsaved[files.FromReach(name)]
	if _, err := o.disk.Stat(path.Dir(name)); !ok || err != nil {
		return o.disk
	}
	return fstest.MapFS{name: {Data: []byte(text)}}
}

// Open implements [fs.FS].
func (o overlay) Open(name string) (fs.File, error) {
	o.note(name)
	return o.holder(name).Open(name)
}

// ReadDir implements [fs.ReadDirFS].
func (o overlay) ReadDir(name string) ([]fs.DirEntry, error) {
	o.note(name)
	entries, err := o.disk.ReadDir(name)
	for file := range o.unsaved {
		isListed := func(entry fs.DirEntry) bool { return entry.Name() == filepath.Base(file) }
		if filepath.Dir(file) != files.FromReach(name) || slices.ContainsFunc(entries, isListed) {
			continue
		}
		if info, err := fs.Stat(o, files.ToReach(file)); err == nil {
			entries = append(entries, fs.FileInfoToDirEntry(info))
		}
	}
	return entries, err
}
