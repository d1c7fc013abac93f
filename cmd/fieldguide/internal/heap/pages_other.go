//go:build !linux

package heap

import "math"

func preferHugePages(int) {}

func limitedAddressSpace() (room int64, limited bool) { return math.MaxInt64, false }
