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
	if err := replace(path, content); err != nil {
		return describe(path, err)
	}
	return nil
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
	file, err := os.OpenFile(path, os.O_WRONLY|os.O_TRUNC, 0)
	if err != nil {
		os.Remove(spare.Name())
		return err
	}
	if _, err = file.WriteString(content); errors.Join(err, file.Sync(), file.Close()) != nil {
		return fmt.Errorf("it could not be written whole; its old text is in %s", spare.Name())
	}
	return os.Remove(spare.Name())
}

func fill(file *os.File, content string, mode fs.FileMode) error {
	_, err := file.WriteString(content)
	return errors.Join(err, file.Chmod(mode), file.Sync(), file.Close())
}
