package credential

import (
	"context"
	"time"

	"bailiwick/ent"
	row "bailiwick/ent/throttle"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/db"
)

// Throttle limits one key to Limit attempts within Window, across all nodes. The window starts at the
// first attempt, so nothing stays blocked forever.
type Throttle struct {
	Key    string
	Limit  int
	Window time.Duration
}

// CheckThrottles returns RATE_LIMITED if any of the counters is full.
func CheckThrottles(ctx context.Context, client *ent.Client, now timestamp.Time, counters ...Throttle) error {
	limits, keys := map[string]int{}, []string{}
	for _, c := range counters {
		limits[c.Key], keys = c.Limit, append(keys, c.Key)
	}
	counts, err := client.Throttle.Query().Where(row.KeyIn(keys...), row.EndsAtGT(now)).All(ctx)
	var wait time.Duration
	for _, count := range counts {
		if count.Failures >= limits[count.Key] {
			wait = max(wait, count.EndsAt.Std().Sub(now.Std()).Truncate(time.Second)+time.Second)
		}
	}
	if wait > 0 {
		limited := apperr.New(apperr.RateLimited, "", "There have been too many attempts. Try again in %s.", wait)
		limited.RetryAfter = wait
		return limited
	}
	return err
}

// CountAttempt adds an event to each counter, unless one of them is full.
func CountAttempt(ctx context.Context, tx *db.Tx, counters ...Throttle) error {
	if err := CheckThrottles(ctx, tx.Client, tx.Now, counters...); err != nil {
		return err
	}
	for _, c := range counters {
		counted, err := tx.Throttle.Update().Where(row.Key(c.Key), row.EndsAtGT(tx.Now)).AddFailures(1).Save(ctx)
		if err == nil && counted == 0 {
			if err = ResetThrottle(ctx, tx, c.Key); err == nil {
				err = tx.Throttle.Create().SetKey(c.Key).SetFailures(1).SetEndsAt(tx.Now.Add(c.Window)).Exec(ctx)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// ResetThrottle empties the counts of keys.
func ResetThrottle(ctx context.Context, tx *db.Tx, keys ...string) error {
	_, err := tx.Throttle.Delete().Where(row.KeyIn(keys...)).Exec(ctx)
	return err
}

// BlockedUntil returns when each of the keys that has reached limit is free again.
func BlockedUntil(
	ctx context.Context, client *ent.Client, now timestamp.Time, limit int, keys []string,
) (map[string]timestamp.Time, error) {
	counts, err := client.Throttle.Query().Where(row.KeyIn(keys...), row.EndsAtGT(now), row.FailuresGTE(limit)).All(ctx)
	blocked := map[string]timestamp.Time{}
	for _, count := range counts {
		blocked[count.Key] = count.EndsAt
	}
	return blocked, err
}

// SweepThrottles deletes the counts that have ended.
func SweepThrottles(ctx context.Context, tx *db.Tx) error {
	_, err := tx.Throttle.Delete().Where(row.EndsAtLTE(tx.Now)).Exec(ctx)
	return err
}
