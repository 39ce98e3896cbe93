package files

import (
	"cmp"
	"io"
	"os"

	"pascalc/diag"
	"pascalc/internal/config"
	"pascalc/internal/heap"
)

// Loader reads source files with their settings.
type Loader struct {
	Settings *config.Finder
	Stdin    io.Reader
	// StdinName is what standard input is called. Its folder decides the settings.
	StdinName string
}

// Load reads and decodes one file.
func (l Loader) Load(path string) (*diag.File, config.Settings, error) {
	if path == Stdin {
		return l.read(cmp.Or(l.StdinName, "<stdin>"), l.Stdin)
	}
	file, size, err := open(path)
	if err != nil {
		return nil, config.Settings{}, err
	}
	defer file.Close()
	heap.ExpectTree(size)
	return l.read(path, file)
}

// open returns a size of 0 for anything but a regular file within the limit.
func open(path string) (file *os.File, size int, err error) {
	if file, err = os.Open(path); err != nil {
		return nil, 0, describe(path, err)
	}
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() && info.Size() <= diag.MaxFileSize {
		size = int(info.Size())
	}
	return file, size, nil
}

func (l Loader) read(name string, input io.Reader) (*diag.File, config.Settings, error) {
	settings, err := l.Settings.For(name)
	if err != nil {
		return nil, settings, err
	}
	source, err := diag.Read(name, input, settings.Encoding)
	if err != nil {
		return nil, settings, describe(name, err)
	}
	return source, settings, nil
}
