package server

import (
	"math"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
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

// memoryAim is what AimBelow was given, until it is out of reach.
var memoryAim atomic.Int64

// AimBelow has the collector work harder to keep the runtime's memory below so many bytes, unless GOGC or GOMEMLIMIT is set.
// It gives up once the live heap alone is larger.
func AimBelow(bytes int64) { memoryAim.Store(bytes) }

func followAim(live uint64) {
	aim := memoryAim.Load()
	if aim == 0 || os.Getenv("GOMEMLIMIT") != "" {
		return
	} else if int64(live) > aim {
		memoryAim.Store(0)
		aim = math.MaxInt64
	}
	debug.SetMemoryLimit(aim)
}

func adjust(percent int) {
	live := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(live)
	followAim(live[0].Value.Uint64())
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
