package files

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Replace gives a file new content in one step, keeping its mode. It follows a
// symbolic link. If anything fails, the file stays as it was.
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
	if err = fill(temporary, content, info.Mode()); err == nil {
		err = os.Rename(temporary.Name(), target)
	}
	if err != nil {
		os.Remove(temporary.Name())
	}
	return err
}

func fill(file *os.File, content string, mode fs.FileMode) error {
	_, err := file.WriteString(content)
	return errors.Join(err, file.Chmod(mode), file.Sync(), file.Close())
}
