package heap

import (
	"syscall"
	"unsafe"
)

// useLargePages only gives advice, so a kernel that refuses it costs nothing but speed.
func useLargePages(room []byte) {
	if syscall.Madvise(room, syscall.MADV_HUGEPAGE) != nil {
		return
	}
	// Another core has the kernel supply the part that any program will need. It
	// holds only the address, so that the room can be freed, and changes no byte.
	const populateWrite, step = 23, 2 << 20 // MADV_POPULATE_WRITE, and one large page
	start, needed := uintptr(unsafe.Pointer(unsafe.SliceData(room))), uintptr(len(room))/5*2
	go func() {
		for done := uintptr(0); done+step <= needed; done += step {
			syscall.Syscall(syscall.SYS_MADVISE, start+done, step, populateWrite)
		}
	}()
}
