package db

import (
	"context"
	"errors"
	"fmt"
	"sync"
	"time"

	"entgo.io/ent/dialect"
)

// SQLite keeps copies of erased rows in its write-ahead log until a checkpoint empties that. No checkpoint
// can finish while a reader, such as a backup, still needs the old rows.

const (
	checkpointEvery = time.Second
	// checkpointWait lets short reads end. Writes wait as long.
	checkpointWait = 50 * time.Millisecond
)

var errCheckpointBusy = errors.New("a long read, such as a backup, still needs it")

// checkpoints repeats a checkpoint that could not finish.
type checkpoints struct {
	// isDue is guarded by the store's write lock.
	isDue     bool
	retries   sync.WaitGroup
	closing   chan struct{}
	closeOnce sync.Once
}

func (c *checkpoints) stop() {
	c.closeOnce.Do(func() { close(c.closing) })
	c.retries.Wait()
}

// FinishErasures empties the write-ahead log, in case an earlier process stopped before it could.
func (s *Store) FinishErasures() {
	s.writeLock <- struct{}{}
	defer func() { <-s.writeLock }()
	s.emptyWAL()
}

// emptyWAL runs a checkpoint now or, failing that, every second until one succeeds. The caller has the write lock.
func (s *Store) emptyWAL() {
	if s.dialect != dialect.SQLite || s.checkpoints.isDue {
		return
	}
	if err := s.checkpoint(); err != nil {
		s.logger.Warn("erased data may stay in the write-ahead log until a checkpoint succeeds", "error", err)
		s.checkpoints.isDue = true
		s.checkpoints.retries.Go(s.retryCheckpoint)
	}
}

func (s *Store) retryCheckpoint() {
	for ticks := time.Tick(checkpointEvery); ; {
		select {
		case <-s.checkpoints.closing:
			return
		case <-ticks:
		}
		s.writeLock <- struct{}{}
		isDue := s.checkpoint() != nil
		s.checkpoints.isDue = isDue
		if <-s.writeLock; !isDue {
			s.logger.Info("the write-ahead log is empty, and holds no erased data")
			return
		}
	}
}

func (s *Store) checkpoint() (err error) {
	ctx := context.Background()
	connection, err := s.writers.Conn(ctx)
	if err != nil {
		return err
	}
	waitUpTo := func(d time.Duration) error {
		_, err := connection.ExecContext(ctx, fmt.Sprint("PRAGMA busy_timeout = ", d.Milliseconds()))
		return err
	}
	defer func() { err = errors.Join(err, waitUpTo(sqliteBusyTimeout), connection.Close()) }()
	if err := waitUpTo(checkpointWait); err != nil {
		return err
	}
	var busy, frames, copied int
	if err := connection.QueryRowContext(ctx, "PRAGMA wal_checkpoint(TRUNCATE)").Scan(&busy, &frames, &copied); err != nil || busy == 0 {
		return err
	}
	return errCheckpointBusy
}
