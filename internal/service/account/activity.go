package account

import (
	"context"
	"sync"
	"time"

	"bailiwick/ent/token"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
)

const (
	// seenEvery is how often lastSeenAt and lastUsedAt move.
	seenEvery = 5 * time.Minute
	// firstUseWait is how long a token's first request waits for its use to be on record.
	firstUseWait    = 100 * time.Millisecond
	activityTimeout = time.Minute
)

// activity records who was seen, in batches and in the background, so that reads never queue
// behind writes.
type activity struct {
	runner  change.Runner
	writers sync.WaitGroup

	mutex sync.Mutex
	open  *activityBatch
}

type activityBatch struct {
	users, tokens []int
	written       chan struct{}
}

func (a *activity) record(known *cachedToken, now timestamp.Time) {
	last := known.lastUsed.Load()
	if timestamp.Time(last).Add(seenEvery) > now || !known.lastUsed.CompareAndSwap(last, int64(now)) {
		return
	}
	a.mutex.Lock()
	if a.open == nil {
		batch := &activityBatch{written: make(chan struct{})}
		a.open = batch
		a.writers.Go(func() { a.write(batch) })
	}
	batch := a.open
	batch.users, batch.tokens = append(batch.users, known.caller.UserID), append(batch.tokens, known.caller.TokenID)
	a.mutex.Unlock()

	if last == 0 {
		select {
		case <-batch.written:
		case <-time.After(firstUseWait):
		}
	}
}

// closeBatch ends the gathering of a batch.
func (a *activity) closeBatch(batch *activityBatch) {
	a.mutex.Lock()
	defer a.mutex.Unlock()
	if a.open == batch {
		a.open = nil
	}
}

// write lets the batch grow until its transaction begins.
func (a *activity) write(batch *activityBatch) {
	defer close(batch.written)
	defer a.closeBatch(batch)
	ctx, cancel := context.WithTimeout(context.Background(), activityTimeout)
	defer cancel()
	err := a.runner.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
		a.closeBatch(batch)
		if err := tx.MarkSeen(ctx, batch.users, seenEvery); err != nil {
			return err
		}
		return tx.Token.Update().Where(db.NotLocked(token.Table, db.Among(token.FieldID, batch.tokens))).SetLastUsedAt(tx.Now).Exec(ctx)
	})
	if err != nil {
		a.runner.Logger.Warn("could not record who was last seen", "error", err)
	}
}
