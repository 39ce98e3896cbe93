package files

import (
	"errors"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"pascalc/diag"
	"pascalc/internal/config"
)

func saveLarge(t *testing.T, saved string) (path string, loader Loader) {
	path = filepath.Join(t.TempDir(), "large.pas")
	if err := os.WriteFile(path, []byte(saved), 0o666); err != nil {
		t.Fatal(err)
	}
	finder, _ := config.NewFinder(config.Choices{})
	return path, Loader{Settings: finder}
}

func TestBorrowDecodesAsLoadDoes(t *testing.T) {
	for _, unit := range []string{"é", "\xe9", "a\x00"} {
		path, loader := saveLarge(t, strings.Repeat(unit, smallestMapped))
		want, _, _ := loader.Load(path)
		same := false
		if err := loader.Borrow(path, func(got *diag.File, _ config.Settings) { same = got.Text == want.Text }); err != nil || !same {
			t.Errorf("%q: the text is the same: %t; error: %v", unit, same, err)
		}
	}
}

func TestBorrowedFileIsCutShort(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("other systems may copy the file, or keep its pages")
	}
	path, loader := saveLarge(t, strings.Repeat("a", smallestMapped))
	err := loader.Borrow(path, func(source *diag.File, _ config.Settings) {
		if err := os.Truncate(path, 0); err != nil {
			t.Fatal(err)
		}
		t.Errorf("%d letters are left", strings.Count(source.Text, "a"))
	})
	if !errors.Is(err, ErrCutShort) {
		t.Errorf("got %v", err)
	}
}
