package server

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// A heap grows by what it holds up to plenty, by plenty from there, and never by less than leastPercent.
const (
	plenty       = 32 << 20
	leastPercent = 50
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
	return int(min(max(100*plenty/max(live, 1), leastPercent), 100))
}
