package huge

import (
	"runtime"
	"syscall"
	"unsafe"
)

const (
	pageSize     = 2 << 20
	chunkSize    = 4 << 20 // the runtime maps its heap in such pieces, and aligns them
	madvCollapse = 25      // makes a huge page of small ones that are already in use
)

// The heap's first chunk is all that the check of a small file needs.
func init() {
	runtime.MemProfileRate = 0 // nothing reads that profile, and keeping it touches more memory
	start := uintptr(unsafe.Pointer(probe))
	advise(start&^(chunkSize-1), chunkSize, syscall.MADV_HUGEPAGE)
	advise(start&^(pageSize-1), pageSize, madvCollapse)
}

// probe lies where the heap is being filled.
var probe = newProbe()

//go:noinline
func newProbe() *[16]byte { return new([16]byte) }

// Available says that [Advise] can have an effect here.
const Available = true

// Advise asks for huge pages for some memory that has not been touched. The advice outlives its use.
func Advise(memory []byte) {
	advise(uintptr(unsafe.Pointer(unsafe.SliceData(memory))), uintptr(len(memory)), syscall.MADV_HUGEPAGE)
}

// advise changes no content. If the system refuses, pages stay small, and nothing else is lost.
func advise(start, length, advice uintptr) {
	syscall.RawSyscall(syscall.SYS_MADVISE, start, length, advice)
}
