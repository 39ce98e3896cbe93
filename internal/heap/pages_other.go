//go:build !linux

package heap

func useLargePages([]byte) (prefault func()) { return func() {} }
