package heap

import (
	"math"
	"os"
	"runtime"
	"syscall"
)

// preferHugePages has the next size bytes of the heap mapped in 2 MB pages, where Linux does that
// only on request. In a virtual machine, touching them 4 kB at a time is half the work of a build.
func preferHugePages(size int) {
	_ = syscall.Madvise(make([]byte, size), syscall.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                   // frees that block for the allocations to come
}

// limitedAddressSpace reports whether "ulimit -v" is low, and how much of it the heap can have.
func limitedAddressSpace() (room int64, limited bool) {
	var limit syscall.Rlimit
	if syscall.Getrlimit(syscall.RLIMIT_AS, &limit) != nil || limit.Cur >= 4<<30 {
		return math.MaxInt64, false
	}
	// Where the program is linked with glibc, that reserves 64 MB for each thread unless it is told
	// otherwise before it starts. If starting again fails, this run may still fit.
	if _, set := os.LookupEnv("MALLOC_ARENA_MAX"); !set {
		_ = syscall.Exec("/proc/self/exe", os.Args, append(os.Environ(), "MALLOC_ARENA_MAX=1"))
	}
	const reservedByGo = 880 << 20
	return max(int64(limit.Cur)-reservedByGo, 64<<20), true
}
