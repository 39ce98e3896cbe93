package heap

import "syscall"

// useLargePages is only advice, so a kernel that refuses it costs nothing but speed.
func useLargePages(room []byte) { _ = syscall.Madvise(room, syscall.MADV_HUGEPAGE) }
