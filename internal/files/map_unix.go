//go:build unix

package files

import (
	"os"
	"syscall"
)

// mapFile returns no bytes if the file cannot be mapped.
func mapFile(file *os.File, size int) (saved []byte, unmap func()) {
	saved, err := syscall.Mmap(int(file.Fd()), 0, size, syscall.PROT_READ, syscall.MAP_PRIVATE)
	if err != nil {
		return nil, nil
	}
	return saved, func() { syscall.Munmap(saved) }
}
