//go:build unix

package files

import (
	"io/fs"
	"os"
	"path/filepath"
	"syscall"
	"testing"
)

func TestReplaceKeepsLinksAndOwner(t *testing.T) {
	folder := t.TempDir()
	first, second, alone := filepath.Join(folder, "a"), filepath.Join(folder, "b"), filepath.Join(folder, "c")
	owner := os.Getuid()
	if owner == 0 { // only root can give a file away
		owner = 4321
	}
	for _, err := range []error{
		os.WriteFile(first, []byte("a long old text"), 0o644), os.Link(first, second), Replace(first, "new"),
		os.WriteFile(alone, []byte("old"), 0o644), os.Chown(alone, owner, -1), Replace(alone, "new"),
	} {
		if err != nil {
			t.Fatal(err)
		}
	}
	if text, _ := os.ReadFile(second); string(text) != "new" {
		t.Errorf("the other link has %q", text)
	}
	if info, err := os.Stat(alone); err != nil || int(info.Sys().(*syscall.Stat_t).Uid) != owner {
		t.Errorf("the owner has changed: %v", err)
	}
	if entries, _ := os.ReadDir(folder); len(entries) != 3 {
		t.Errorf("%d files are left", len(entries))
	}
}

func TestCreateNeverOverwrites(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a")
	if first, second := Create(path, "one"), Create(path, "two"); first != nil || second == nil {
		t.Errorf("the two give %v and %v", first, second)
	}
	if text, _ := os.ReadFile(path); string(text) != "one" {
		t.Errorf("the file has %q", text)
	}
}

func TestANetworkPathHasAValidName(t *testing.T) {
	const path = "//server/share/p.pas"
	if name := ToReach(path); !fs.ValidPath(name) || FromReach(name) != path {
		t.Errorf("it becomes %q, and then %q", name, FromReach(name))
	}
}
