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
var unitExtensions = [...]string{".pp", ".pas", ".p"}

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

// includeNames returns the names that an include file may have. A '*' stands for the name of the file that includes it.
func includeNames(name, includer string) []string {
	if rest, ok := strings.CutPrefix(name, "*"); ok {
		name = strings.TrimSuffix(path.Base(includer), path.Ext(includer)) + rest
	}
	if path.Ext(strings.ReplaceAll(name, `\`, "/")) != "" {
		return []string{name}
	}
	return []string{name, name + ".inc", name + ".pp", name + ".pas"}
}

// viewFrom returns the project in which a file's units are checked. They see the units beside
// the file and in its {$unitpath}, wherever they lie themselves. What a unit means
// can thus depend on the program, so only files that add the same folders share a project.
func (p *Project) viewFrom(at string, source *diag.File) *Project {
	home, named := path.Dir(at), p.foldersNamed("unitpath", at, source)
	folders := append([]string{home}, named...)
	switch {
	case slices.Contains(p.config.Path, home) && p.scanning().BeginsUnit(source):
		folders = append(folders, path.Dir(home)) // Its program is not known, but most often lies above it.
	case named == nil && p.config.Path == nil && !namesUnitFile(source.Text):
		return p // All its units lie beside it.
	}
	return p.views.get(strings.Join(folders, "\n"), func() *Project {
		config := p.config
		config.Path = slices.Concat(folders, config.Path)
		return New(p.fsys, config)
	})
}

// namesUnitFile reports whether the top of a text may have "uses name in 'file'".
func namesUnitFile(text string) bool {
	const top = 8 << 10
	for rest := text[:min(len(text), top)]; ; {
		before, after, found := strings.Cut(rest, "'")
		if !found {
			return false
		}
		before = strings.TrimRight(before, " \t")
		if strings.EqualFold(before[max(0, len(before)-len(" in")):], " in") {
			return true
		}
		rest = after
	}
}

// foldersNamed returns the folders that a file lists in directives such as {$unitpath lib;../common}.
// One in inactive text counts too, since a further place to look can do no harm.
func (p *Project) foldersNamed(directive, at string, source *diag.File) (folders []string) {
	for _, rest, found := strings.Cut(source.Text, "{$"); found; _, rest, found = strings.Cut(rest, "{$") {
		if len(rest) < len(directive) || !strings.EqualFold(rest[:len(directive)], directive) {
			continue
		}
		var list string
		list, rest, _ = strings.Cut(rest[len(directive):], "}")
		for name := range strings.SplitSeq(list, ";") {
			if folder, ok := p.resolve(path.Dir(at), strings.Trim(name, " \t\r\n'\"")); ok && !slices.Contains(folders, folder) {
				folders = append(folders, folder)
			}
		}
	}
	return folders
}

// search yields the paths that have one of the names: in the given folders
// first, and then in those of the configuration.
func (p *Project) search(names []string, folders ...string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, folder := range slices.Compact(slices.Concat(folders, p.config.Path)) {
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
		names = append(names, p.stems.get(folder, p.folder(folder).unitStems)...)
	}
	return names
}

// unitStems returns the names, without their extensions, of the files that could be units.
func (f folder) unitStems() (stems []string) {
	for _, lower := range slices.Sorted(maps.Keys(f)) {
		if slices.Contains(unitExtensions[:], path.Ext(lower)) {
			name := f[lower][0]
			stems = append(stems, strings.TrimSuffix(name, path.Ext(name)))
		}
	}
	return stems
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
