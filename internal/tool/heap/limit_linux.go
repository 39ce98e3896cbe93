package heap

import (
	"math"
	"syscall"
)

// isLimited reports whether 'ulimit -d' or 'ulimit -v' caps the process.
func isLimited() bool {
	for _, resource := range [...]int{syscall.RLIMIT_DATA, syscall.RLIMIT_AS} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64 {
			return true
		}
	}
	return false
}
