//go:build !linux

package heap

func useLargePages([]byte, uintptr) (prefault func()) { return func() {} }
