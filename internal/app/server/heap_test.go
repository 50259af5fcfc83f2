package server

import (
	"runtime"
	"runtime/metrics"
	"testing"
	"time"
)

func TestTheHeadroomFollowsTheHeap(t *testing.T) {
	t.Setenv("GOGC", "")
	LimitHeapGrowth()
	for _, step := range []struct{ held, percent uint64 }{{4 * maxGrowth, minGrowthPercent}, {0, 100}} {
		held, setting := make([]byte, step.held), []metrics.Sample{{Name: "/gc/gogc:percent"}}
		for deadline := time.Now().Add(time.Minute); ; runtime.GC() {
			if metrics.Read(setting); setting[0].Value.Uint64() == step.percent {
				break
			} else if time.Now().After(deadline) {
				t.Fatalf("with %d bytes held, the heap may grow by %d%%", step.held, setting[0].Value.Uint64())
			}
		}
		runtime.KeepAlive(held)
	}
}
