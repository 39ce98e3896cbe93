package project

import (
	"errors"
	"io/fs"
	"iter"
	"maps"
	"path"
	"slices"
	"strings"

	"pascalc/diag"
	"pascalc/sema"
)

// unitExtensions are those of a unit's file, in the order that they are tried.
var unitExtensions = [...]string{".pas", ".pp", ".p"}

// dosNameLength is how much of a unit's name fits in a file name under DOS.
const dosNameLength = 8

// unitNames returns the names that the file of a unit may have.
func unitNames(unit string) (names []string) {
	for _, stem := range slices.Compact([]string{unit, unit[:min(len(unit), dosNameLength)]}) {
		for _, extension := range unitExtensions {
			names = append(names, stem+extension)
		}
	}
	return names
}

// includeNames returns the names that an include file may have.
func includeNames(name string) []string {
	if path.Ext(strings.ReplaceAll(name, `\`, "/")) != "" {
		return []string{name}
	}
	return []string{name, name + ".inc", name + ".pp", name + ".pas"}
}

// search yields the paths that have one of the names: in the given folders
// first, and then in those of the configuration.
func (p *Project) search(names []string, folders ...string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, folder := range append(slices.Compact(folders), p.config.Path...) {
			for _, name := range names {
				if found, ok := p.resolve(folder, name); ok && !yield(found) {
					return
				}
			}
		}
	}
}

// resolve follows a relative name from a folder, as DOS would: case is ignored,
// and '\' divides the parts as well as '/'.
func (p *Project) resolve(folder, name string) (found string, ok bool) {
	name = strings.ReplaceAll(name, `\`, "/")
	if name == "" || path.IsAbs(name) {
		return "", false
	}
	found = folder
	for part := range strings.SplitSeq(path.Clean(name), "/") {
		if part != ".." {
			if part, ok = p.folder(found).entry(part); !ok {
				return "", false
			}
		}
		found = path.Join(found, part)
	}
	return found, ok && fs.ValidPath(found)
}

// folder holds the names of a folder's entries, by their lower case.
type folder map[string][]string

// folder lists a folder. One that cannot be read is empty.
func (p *Project) folder(path string) folder {
	return p.folders.get(path, func() folder {
		entries, _ := fs.ReadDir(p.fsys, path)
		listing := make(folder, len(entries))
		for _, entry := range entries {
			lower := strings.ToLower(entry.Name())
			listing[lower] = append(listing[lower], entry.Name())
		}
		return listing
	})
}

// entry returns how the folder spells a name. An exact match comes first.
func (f folder) entry(name string) (spelling string, ok bool) {
	spellings := f[strings.ToLower(name)]
	if len(spellings) == 0 || slices.Contains(spellings, name) {
		return name, len(spellings) > 0
	}
	return spellings[0], true
}

// unitsNear returns the names of the files that could be units of a file in a folder.
func (p *Project) unitsNear(folder string) (names []string) {
	for _, folder := range append([]string{folder}, p.config.Path...) {
		listing := p.folder(folder)
		for _, lower := range slices.Sorted(maps.Keys(listing)) {
			if extension := path.Ext(lower); slices.Contains(unitExtensions[:], extension) {
				name := listing[lower][0]
				names = append(names, strings.TrimSuffix(name, path.Ext(name)))
			}
		}
	}
	return names
}

var errNotRegular = errors.New("it is not a regular file")

// read reads and decodes a file. It does not open a pipe or a device, which
// could block for ever.
func (p *Project) read(path string) (*diag.File, error) {
	if info, err := fs.Stat(p.fsys, path); err != nil {
		return nil, err
	} else if !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errNotRegular}
	}
	file, err := p.fsys.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if p.config.Name != nil {
		path = p.config.Name(path)
	}
	return diag.Read(path, file, p.config.Encoding)
}

// isAbsent reports whether an error of reading means that the search should go on.
func isAbsent(err error) bool { return errors.Is(err, fs.ErrNotExist) || errors.Is(err, errNotRegular) }

// withoutPath returns the cause of an error, for a message that names the file itself.
func withoutPath(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	return err
}

// UnitNames returns the names that a 'uses' in a file can have: the units near it, and then the standard ones.
func (p *Project) UnitNames(from string) (names []string) {
	for _, name := range p.unitsNear(path.Dir(from)) {
		for found := range p.search(unitNames(name), path.Dir(from)) {
			if source, err := p.read(found); err == nil && found != from && p.scanning().BeginsUnit(source) {
				names = append(names, name)
				break
			}
		}
	}
	return append(names, sema.StandardUnits{}.Names()...)
}
