package interp

import (
	"syscall"
	"unsafe"
)

// useLargePages asks the system to keep a large array in pages of 2 MiB. A program that strides through one
// otherwise spends a third of its time on finding pages. It is only advice, so a refusal does no harm.
func useLargePages(elements []value) {
	const page, large = 4 << 10, 4 << 20
	if len(elements)*cellBytes < large {
		return
	}
	start := unsafe.Pointer(unsafe.SliceData(elements)) // Go begins so large a piece of memory at a page.
	_ = syscall.Madvise(unsafe.Slice((*byte)(start), len(elements)*int(unsafe.Sizeof(value{}))/page*page), syscall.MADV_HUGEPAGE)
}
