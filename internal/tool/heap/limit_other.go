//go:build !linux

package heap

// isLimited is false where no limit on a process's data is enforced on its heap.
func isLimited() bool { return false }
