package suite

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"pascalc/internal/course/verdict"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/files"
)

// ManifestName is the file that lists what was written into a folder, with a hash of
// each content. Only a file that is listed there, and is unchanged, is ever replaced or removed.
const ManifestName = ".generated.sha256"

// Contents holds the text of each file of a suite, by its path with forward slashes.
type Contents map[string]string

// ContentsOf returns the files of some programs, with their expected.tsv.
func ContentsOf(programs []Program) Contents {
	contents, rows := Contents{}, []verdict.Row{}
	for _, p := range programs {
		contents[p.File] = p.Text
		stem := strings.TrimSuffix(p.File, path.Ext(p.File))
		if p.Input != "" {
			contents[stem+".in"] = p.Input
		}
		if p.Output != "" {
			contents[stem+".out"] = p.Output
		}
		rows = append(rows, p.Row)
	}
	contents[verdict.SheetName] = verdict.Sheet(rows)
	return contents
}

// Write puts the files into a folder, in place of an earlier suite. If someone's own
// file is in the way, it changes nothing.
func (c Contents) Write(folder string) error {
	old, err := readManifest(folder)
	if err != nil {
		return err
	}
	if err := c.checkWay(folder, old); err != nil {
		return err
	}
	// While the work goes on the manifest lists both suites, so a run that is cut short can be repeated.
	now := c.manifest()
	both := maps.Clone(old)
	maps.Copy(both, now)
	if err := put(folder, ManifestName, both.String()); err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(c)) {
		if err := put(folder, name, c[name]); err != nil {
			return err
		}
	}
	for e := range old {
		if _, stays := c[e.name]; !stays && e.name != config.FileName && old.owns(folder, e.name) {
			if err := os.Remove(filepath.Join(folder, e.name)); err != nil {
				return err
			}
		}
	}
	return put(folder, ManifestName, now.String())
}

// checkWay sees that no file would be lost.
func (c Contents) checkWay(folder string, old manifest) error {
	var inTheWay []string
	for _, name := range slices.Sorted(maps.Keys(c)) {
		path := filepath.Join(folder, name)
		if _, err := os.Lstat(path); errors.Is(err, fs.ErrNotExist) {
			continue
		}
		text, err := readRegular(path)
		isRight := err == nil && text == c[name]
		if !isRight && !old.owns(folder, name) {
			inTheWay = append(inTheWay, path)
		}
	}
	if inTheWay == nil {
		return nil
	}
	others := ""
	if len(inTheWay) > 1 {
		others = fmt.Sprintf(" (like %d more)", len(inTheWay)-1)
	}
	return fmt.Errorf("nothing was written, since %s%s is not as 'generate' left it; move it away, or choose another folder", inTheWay[0], others)
}

// put gives a file some content, unless it has that already.
func put(folder, name, text string) error {
	path := filepath.Join(folder, name)
	if old, err := readRegular(path); err == nil && old == text {
		return nil
	} else if err == nil {
		return files.Replace(path, text)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	return files.Create(path, text)
}

// readRegular reads a file, unless it is a link, a pipe or the like, which 'generate' never makes.
func readRegular(path string) (string, error) {
	if info, err := os.Lstat(path); err != nil {
		return "", err
	} else if !info.Mode().IsRegular() || info.Size() > verdict.LargestSheet {
		return "", fmt.Errorf("%s is not a file that 'generate' wrote", path)
	}
	data, err := os.ReadFile(path)
	return string(data), err
}

// manifest is the files that were written. Each line of its file has a hash and a path.
type manifest map[entry]bool

type entry struct{ hash, name string }

// entryOf takes all line ends as one, since Git may change them in a checkout.
func entryOf(name, text string) entry {
	return entry{fmt.Sprintf("%x", sha256.Sum256([]byte(strings.ReplaceAll(text, "\r\n", "\n")))), name}
}

func (c Contents) manifest() manifest {
	m := manifest{}
	for name, text := range c {
		m[entryOf(name, text)] = true
	}
	return m
}

func readManifest(folder string) (manifest, error) {
	path, m := filepath.Join(folder, ManifestName), manifest{}
	text, err := readRegular(path)
	if errors.Is(err, fs.ErrNotExist) {
		return m, nil
	}
	for line := range strings.Lines(text) {
		hash, name, _ := strings.Cut(strings.TrimSpace(line), "  ")
		if len(hash) != 2*sha256.Size || !filepath.IsLocal(name) {
			return nil, fmt.Errorf("nothing was written, since %s is not as 'generate' left it", path)
		}
		m[entry{hash, name}] = true
	}
	return m, err
}

// owns reports whether a file is still as it was written.
func (m manifest) owns(folder, name string) bool {
	text, err := readRegular(filepath.Join(folder, name))
	return err == nil && m[entryOf(name, text)]
}

// String returns the text of the manifest's file.
func (m manifest) String() string {
	var text strings.Builder
	byName := func(a, b entry) int { return cmp.Or(cmp.Compare(a.name, b.name), cmp.Compare(a.hash, b.hash)) }
	for _, e := range slices.SortedFunc(maps.Keys(m), byName) {
		fmt.Fprintf(&text, "%s  %s\n", e.hash, e.name)
	}
	return text.String()
}
