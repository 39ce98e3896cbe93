package huge

import (
	"runtime"
	"syscall"
	"unsafe"
)

const (
	pageSize     = 2 << 20
	chunkSize    = 4 << 20 // the runtime maps its heap in such pieces, and aligns them
	madvPopulate = 23      // does what a first write would, and writes nothing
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
// The result has the system clear the first so many bytes, as it otherwise would at their first use.
func Advise(memory []byte) (prepare func(size int)) {
	start := uintptr(unsafe.Pointer(unsafe.SliceData(memory)))
	advise(start, uintptr(len(memory)), syscall.MADV_HUGEPAGE)
	return func(size int) {
		for done := 0; done < size; done += pageSize { // a page at a time, so that no other thread waits long
			syscall.Syscall(syscall.SYS_MADVISE, start+uintptr(done), pageSize, madvPopulate)
		}
	}
}

// advise changes no content. If the system refuses, pages stay small, and nothing else is lost.
func advise(start, length, advice uintptr) {
	syscall.RawSyscall(syscall.SYS_MADVISE, start, length, advice)
}
