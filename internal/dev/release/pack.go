package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"path"
	"testing/fstest"
	"time"
)

func packTar(content fstest.MapFS) ([]byte, error) {
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	archive := tar.NewWriter(compressor)
	err := errors.Join(archive.AddFS(withFolders(content)), archive.Close(), compressor.Close())
	return packed.Bytes(), err
}

func packZip(content fstest.MapFS) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	err := errors.Join(archive.AddFS(withFolders(content)), archive.Close())
	return packed.Bytes(), err
}

// withFolders lists the folders too. Those that a MapFS only supposes would be unpacked read-only.
func withFolders(content fstest.MapFS) fstest.MapFS {
	for name := range content {
		for folder := path.Dir(name); folder != "."; folder = path.Dir(folder) {
			content[folder] = &fstest.MapFile{Mode: fs.ModeDir | 0o755, ModTime: time.Now()}
		}
	}
	return content
}
