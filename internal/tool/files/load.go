package files

import (
	"cmp"
	"io"
	"os"

	"pascalc/diag"
	"pascalc/internal/tool/config"
	"pascalc/internal/tool/heap"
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
		return l.read(l.Name(path), l.Stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, config.Settings{}, describe(path, err)
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() <= diag.MaxFileSize {
		heap.Expect(int(info.Size())) // before the text itself takes memory
	}
	return l.read(path, file)
}

// Name returns what the file at a path is called.
func (l Loader) Name(path string) string {
	if path == Stdin {
		return cmp.Or(l.StdinName, "<stdin>")
	}
	return path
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
	heap.Expect(len(source.Text))
	return source, settings, nil
}
