package test

import (
	"math/rand/v2"
	"testing"
	"time"

	. "bailiwick/test/testkit"
)

func TestKillsLoseNoAcknowledgedWriteAndLeaveNoneHalfDone(t *testing.T) {
	OnEachDatabase(t, func(t *testing.T, database Database) {
		kills, random := Rounds(5, 200), rand.New(rand.NewPCG(1, 2))
		node := Spawn(t, database)
		writes := newLoad(node.World)
		for range kills {
			stop := writes.start(node.World)
			writes.awaitMore(1)
			// The wait only moves the kill to another point within the writes.
			time.Sleep(time.Duration(random.IntN(10_000)) * time.Microsecond)
			node.Kill()
			stop()
			node.Stop()
			node = Spawn(t, database)
		}
		checkWhole(node.World, writes.acknowledged())
	})
}

func TestPostgreSQLGoingDownUnderWritesLosesNone(t *testing.T) {
	t.Parallel()
	database, cluster := OwnPostgres(t)
	w := Start(t, database)
	writes := newLoad(w)
	stop := writes.start(w)
	for _, end := range []func() error{cluster.Crash, cluster.Stop, cluster.Crash} {
		writes.awaitMore(20)
		Must(t, end())
		writes.awaitUnavailable()
		Must(t, cluster.Start(t.Context()))
	}
	writes.awaitMore(20)
	stop()
	checkWhole(w, writes.acknowledged())
	checkConsistent(w)
}
