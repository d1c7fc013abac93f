// Package heap suits Go's memory to short runs with a small heap. It imports next to nothing,
// so that it starts before the packages that fill the heap.
package heap

import (
	"os"
	"runtime/debug"
)

// Go collects whenever the heap doubles, which here would take a third of the time. Ballast counts
// as heap, yet is never touched and so takes no memory. Raising GOGC would do as much, but would
// multiply the cost of a large baseline too.
var Ballast = reserve()

func reserve() []byte {
	room, limited := limitedAddressSpace()
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(min(room, 700<<20)) // collect harder, rather than pass 1 GB on a huge input
	}
	if limited { // untouched memory counts against that limit
		return nil
	}
	pace := debug.SetGCPercent(-1) // or each of these blocks would start a collection
	ballast := make([]byte, 24<<20)
	preferHugePages(36 << 20)
	debug.SetGCPercent(pace)
	return ballast
}
