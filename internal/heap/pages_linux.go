package heap

import (
	"syscall"
	"unsafe"
)

// useLargePages only gives advice, so a kernel that refuses it costs nothing but
// speed. Its result has the kernel supply the bytes that are sure to be needed.
func useLargePages(room []byte, needed uintptr) (prefault func()) {
	if syscall.Madvise(room, syscall.MADV_HUGEPAGE) != nil {
		return func() {}
	}
	// It holds only the address, so that the room can be freed, and changes no byte.
	const populateWrite, step = 23, 2 << 20 // MADV_POPULATE_WRITE, and one large page
	start := uintptr(unsafe.Pointer(unsafe.SliceData(room)))
	return func() {
		for done := uintptr(0); done+step <= needed; done += step {
			syscall.Syscall(syscall.SYS_MADVISE, start+done, step, populateWrite)
		}
	}
}
