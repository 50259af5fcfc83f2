package pgcluster

import (
	"context"
	"fmt"
	"math/rand/v2"
	"net"
	"sync"
)

// These ports lie below the ephemeral ones, which the system may give to any socket before the program has started.
const firstPort, portCount = 12_000, 20_000

var portsGiven sync.Map

// FreePort returns a loopback port that was free a moment ago, and never the same one twice.
func FreePort(ctx context.Context) (port int, err error) {
	for range 100 {
		port = firstPort + rand.IntN(portCount)
		if _, given := portsGiven.LoadOrStore(port, true); given {
			continue
		}
		var listener net.Listener
		if listener, err = (&net.ListenConfig{}).Listen(ctx, "tcp", fmt.Sprint("127.0.0.1:", port)); err == nil {
			return port, listener.Close()
		}
	}
	return 0, fmt.Errorf("found no free port: %w", err)
}
