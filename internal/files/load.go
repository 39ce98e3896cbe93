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
	name, input := path, l.Stdin
	if path == Stdin {
		name = cmp.Or(l.StdinName, "<stdin>")
	} else {
		file, err := os.Open(path)
		if err != nil {
			return nil, config.Settings{}, describe(path, err)
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil && info.Size() <= diag.MaxFileSize {
			heap.Expect(info.Size())
		}
		input = file
	}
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
