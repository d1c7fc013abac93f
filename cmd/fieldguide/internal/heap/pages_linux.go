package heap

import (
	"runtime"
	"syscall"
)

// preferHugePages has the next size bytes of the heap mapped in 2 MB pages, where Linux does that
// only on request. In a virtual machine, touching them 4 kB at a time is half the work of a build.
func preferHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                   // frees that block for the allocations to come
}
