//go:build !linux

package interp

func useLargePages([]value) {}
