package files

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace gives a file new content, and keeps its mode, its owner and its hard links.
// It follows a symbolic link. Whatever fails, no text is lost.
func Replace(path, content string) error {
	return uninterrupted(path, func() error { return replace(path, content) })
}

// Create makes a file that must not exist yet. If it cannot be written whole, none is left.
func Create(path, content string) error {
	return uninterrupted(path, func() error {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
		if err != nil {
			return err
		}
		_, err = file.WriteString(content)
		if err = errors.Join(err, file.Close()); err != nil {
			os.Remove(path)
		}
		return err
	})
}

func replace(path, content string) error {
	target, err := filepath.EvalSymlinks(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(target)
	switch {
	case err != nil:
		return err
	case !info.Mode().IsRegular():
		return errors.New("only a regular file can be rewritten")
	case info.Mode().Perm()&0o222 == 0:
		return errors.New("the file is read-only")
	}
	temporary, err := os.CreateTemp(filepath.Dir(target), ".pascalc-*")
	if err != nil {
		return err
	}
	if !canStandIn(temporary, info) {
		return overwrite(target, content, temporary)
	}
	if err = fill(temporary, content, info.Mode()); err == nil {
		err = os.Rename(temporary.Name(), target) // one step, so the file is never half written
	}
	if err != nil {
		os.Remove(temporary.Name())
	}
	return err
}

// overwrite writes into the file itself, for when a new one could not take its
// place. That takes more than one step, so the old text is put in spare first.
func overwrite(path, content string, spare *os.File) error {
	old, err := os.ReadFile(path)
	if err = errors.Join(err, fill(spare, string(old), 0o600)); err != nil {
		os.Remove(spare.Name())
		return err
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		os.Remove(spare.Name())
		return err
	}
	defer file.Close()
	// The file keeps its blocks until the end, so even on a full disk the old text fits again.
	if err = writeOver(file, []byte(content)); err != nil && writeOver(file, old) != nil {
		return fmt.Errorf("it could not be written whole; its old text is in %s", spare.Name())
	}
	return errors.Join(err, os.Remove(spare.Name()))
}

func writeOver(file *os.File, content []byte) error {
	if _, err := file.WriteAt(content, 0); err != nil {
		return err
	}
	return errors.Join(file.Truncate(int64(len(content))), file.Sync())
}

func fill(file *os.File, content string, mode fs.FileMode) error {
	_, err := file.WriteString(content)
	return errors.Join(err, file.Chmod(mode), file.Sync(), file.Close())
}
