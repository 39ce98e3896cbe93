package files

import (
	"cmp"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// Reach is the file system as a checked program may see it. A teacher checks
// files that strangers wrote, so whatever lies outside some folders does not
// exist here, by whichever '..' or link it is sought.
type Reach struct {
	folders []string // without links
}

// NewReach returns the file system that holds just these folders.
func NewReach(folders []string) *Reach {
	r := &Reach{}
	for _, folder := range folders {
		if real, err := filepath.EvalSymlinks(folder); err == nil {
			r.folders = append(r.folders, real)
		}
	}
	return r
}

// ToReach returns the name that an absolute path has in a [Reach].
func ToReach(path string) string {
	name := filepath.ToSlash(path)
	if share, isNetwork := strings.CutPrefix(name, "//"); isNetwork {
		return networkRoot + strings.TrimSuffix(share, "/")
	}
	return cmp.Or(strings.TrimPrefix(name, "/"), ".")
}

// FromReach is the inverse of [ToReach].
func FromReach(name string) string {
	if share, isNetwork := strings.CutPrefix(name, networkRoot); isNetwork {
		return filepath.FromSlash("//" + share)
	}
	if path := filepath.FromSlash(name); filepath.IsAbs(path) { // It begins with a drive letter.
		return path
	}
	return filepath.Clean(filepath.FromSlash("/" + name))
}

// real returns the path of a name with its links followed, if that is in reach.
func (r *Reach) real(name string) (string, error) {
	if real, err := filepath.EvalSymlinks(FromReach(name)); err == nil {
		for _, folder := range r.folders {
			if inside, err := filepath.Rel(folder, real); err == nil && filepath.IsLocal(inside) {
				return real, nil
			}
		}
	}
	return "", &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
}

// Stat implements [fs.StatFS].
func (r *Reach) Stat(name string) (fs.FileInfo, error) {
	real, err := r.real(name)
	if err != nil {
		return nil, err
	}
	return os.Stat(real)
}

// Open implements [fs.FS]. It opens no pipe or device, which could block for ever.
func (r *Reach) Open(name string) (fs.File, error) {
	real, err := r.real(name)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(real); err == nil && !info.Mode().IsRegular() && !info.IsDir() {
		return nil, &fs.PathError{Op: "open", Path: name, Err: fs.ErrNotExist}
	}
	return os.Open(real)
}

// ReadDir implements [fs.ReadDirFS]. A folder above those in reach shows only
// the entries that lead to them, so that '../lib/x.inc' can be followed.
func (r *Reach) ReadDir(name string) ([]fs.DirEntry, error) {
	if real, err := r.real(name); err == nil {
		if info, err := os.Stat(real); err != nil || !info.IsDir() {
			return nil, &fs.PathError{Op: "readdir", Path: name, Err: fs.ErrInvalid}
		}
		return os.ReadDir(real)
	}
	above, err := filepath.EvalSymlinks(FromReach(name))
	var entries []fs.DirEntry
	for _, folder := range r.folders {
		if inside, relErr := filepath.Rel(above, folder); err == nil && relErr == nil && filepath.IsLocal(inside) {
			next, _, _ := strings.Cut(inside, string(filepath.Separator))
			if info, err := os.Stat(filepath.Join(above, next)); err == nil {
				entries = append(entries, fs.FileInfoToDirEntry(info))
			}
		}
	}
	return entries, err
}

// networkRoot stands in a [Reach] for the two slashes that begin a Windows network path, which no name there can have.
const networkRoot = "UNC:/"
