// Package throttle counts events by key in the database, so that a limit holds across nodes. A count
// lasts for a fixed time from its first event, so nothing stays blocked for good.
package throttle

import (
	"context"
	"time"

	"bailiwick/ent"
	row "bailiwick/ent/throttle"
	"bailiwick/internal/fault"
	"bailiwick/internal/moment"
	"bailiwick/internal/store"
)

// Counter limits one key to Limit events within Window.
type Counter struct {
	Key    string
	Limit  int
	Window time.Duration
}

// Check returns RATE_LIMITED if any of the counters is full.
func Check(ctx context.Context, db *ent.Client, now moment.Time, counters ...Counter) error {
	limits, keys := map[string]int{}, []string{}
	for _, c := range counters {
		limits[c.Key], keys = c.Limit, append(keys, c.Key)
	}
	counts, err := db.Throttle.Query().Where(row.KeyIn(keys...), row.EndsAtGT(now)).All(ctx)
	var wait time.Duration
	for _, count := range counts {
		if count.Failures >= limits[count.Key] {
			wait = max(wait, count.EndsAt.Std().Sub(now.Std()).Truncate(time.Second)+time.Second)
		}
	}
	if wait > 0 {
		limited := fault.New(fault.RateLimited, "", "There have been too many attempts. Try again in %s.", wait)
		limited.RetryAfter = wait
		return limited
	}
	return err
}

// Count adds an event to each counter, unless one of them is full.
func Count(ctx context.Context, tx *store.Tx, counters ...Counter) error {
	if err := Check(ctx, tx.Client, tx.Now, counters...); err != nil {
		return err
	}
	for _, c := range counters {
		counted, err := tx.Throttle.Update().Where(row.Key(c.Key), row.EndsAtGT(tx.Now)).AddFailures(1).Save(ctx)
		if err == nil && counted == 0 {
			err = fault.First(Forget(ctx, tx, c.Key), tx.Throttle.Create().SetKey(c.Key).SetFailures(1).SetEndsAt(tx.Now.Add(c.Window)).Exec(ctx))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Forget empties a key's count.
func Forget(ctx context.Context, tx *store.Tx, key string) error {
	_, err := tx.Throttle.Delete().Where(row.Key(key)).Exec(ctx)
	return err
}

// Sweep deletes the counts that have ended.
func Sweep(ctx context.Context, tx *store.Tx) error {
	_, err := tx.Throttle.Delete().Where(row.EndsAtLTE(tx.Now)).Exec(ctx)
	return err
}
