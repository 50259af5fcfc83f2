package server

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// Let the heap double up to 32 MiB, then grow by 32 MiB or half, whichever is more.
const (
	maxGrowth        = 32 << 20
	minGrowthPercent = 50
)

// LimitHeapGrowth adjusts the collector after each of its runs, unless GOGC is set.
func LimitHeapGrowth() {
	if os.Getenv("GOGC") == "" {
		adjust(100)
	}
}

func adjust(percent int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	// Setting it stops the world, so it is set only when it changes.
	if next := percentFor(live[0].Value.Uint64()); next != percent {
		percent = next
		debug.SetGCPercent(percent)
	}
	// The next collection finds this unreachable. A pointer keeps it from being packed with others.
	runtime.AddCleanup(new(*byte), adjust, percent)
}

func percentFor(live uint64) int {
	return int(min(max(100*maxGrowth/max(live, 1), minGrowthPercent), 100))
}
