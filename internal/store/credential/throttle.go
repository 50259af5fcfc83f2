package credential

import (
	"context"
	"time"

	"github.com/lib/pq"

	"bailiwick/ent"
	row "bailiwick/ent/throttle"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/sliceutil"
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
	var end timestamp.Time
	for _, count := range counts {
		if count.Failures >= limits[count.Key] {
			end = max(end, count.EndsAt)
		}
	}
	if end > 0 {
		return limitedUntil(end, now)
	}
	return err
}

// CountAttempt adds an event to each counter, unless one of them is full.
func CountAttempt(ctx context.Context, tx *db.Tx, counters ...Throttle) error {
	if err := CheckThrottles(ctx, tx.Client, tx.Now, counters...); err != nil {
		return err
	}
	// One statement counts and reads, so that attempts in unlocked transactions cannot pass the limit together.
	const count = `INSERT INTO throttles (key, failures, ends_at) VALUES ($1, 1, $3) ON CONFLICT (key) DO UPDATE SET
		failures = CASE WHEN throttles.ends_at > $2 THEN throttles.failures + 1 ELSE 1 END,
		ends_at = CASE WHEN throttles.ends_at > $2 THEN throttles.ends_at ELSE $3 END RETURNING failures, ends_at`
	for _, c := range counters {
		var failures int
		var endsAt timestamp.Time
		err := db.EachRow(ctx, tx.Client, count, []any{c.Key, tx.Now, tx.Now.Add(c.Window)},
			[]any{&failures, &endsAt}, func() error { return nil })
		if err != nil {
			return err
		} else if failures > c.Limit {
			return limitedUntil(endsAt, tx.Now)
		}
	}
	return nil
}

// PassThrottles empties the first counter, unless one of them is full.
func PassThrottles(ctx context.Context, tx *db.Tx, counters ...Throttle) error {
	if tx.IsUnlocked {
		// This waits for the failures that are being counted, and takes the rows in the same order as they do.
		const hold = "SELECT FROM throttles WHERE key = ANY($1) ORDER BY array_position($1, key) FOR UPDATE"
		keys := sliceutil.Map(counters, func(c Throttle) string { return c.Key })
		held, err := tx.ExecContext(ctx, hold, pq.StringArray(keys))
		if err != nil {
			return err
		}
		if count, err := held.RowsAffected(); err != nil || count == 0 {
			return err
		}
	}
	if err := CheckThrottles(ctx, tx.Client, tx.Now, counters...); err != nil {
		return err
	}
	return ResetThrottle(ctx, tx, counters[0].Key)
}

func limitedUntil(end, now timestamp.Time) error {
	wait := end.Std().Sub(now.Std()).Truncate(time.Second) + time.Second
	limited := apperr.New(apperr.RateLimited, "", "There have been too many attempts. Try again in %s.", wait)
	limited.RetryAfter = wait
	return limited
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
	_, err := tx.Throttle.Delete().Where(db.NotLocked(row.Table, row.EndsAtLTE(tx.Now))).Exec(ctx)
	return err
}
