package audit

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"slices"
	"time"

	"bailiwick/ent"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/rawjson"
	"bailiwick/internal/store/db"
)

// Only the holder of the write lock can extend the chain. Other transactions commit their entries as pending
// rows, which survive a crash like any other. The next write chains them before its own.

const (
	chainEvery = 500 * time.Millisecond
	// rowsPerStep bounds how long one step holds the lock. A row has a sign-in's entries, or many of a staged change.
	rowsPerStep = 500
	// readerWait is how long a reader of the log waits for pending entries.
	readerWait = 2 * time.Second

	single    = "change_id = ''"
	published = "change_id > '' AND change_id NOT IN (SELECT change_id FROM staged_ranges)"
)

// Stage stores the entries about some users of a staged change, in order of user. They count once it is published.
func Stage(ctx context.Context, tx *db.Tx, changeID string, entries []Entry) error {
	tx.HasPendingEntries = true
	return addPending(ctx, tx, changeID, entries)
}

func addPending(ctx context.Context, tx *db.Tx, changeID string, entries []Entry) (err error) {
	stored := make([]Entry, len(entries))
	for i := 0; i < len(entries) && err == nil; i++ {
		// A staged change has not happened yet, so its entries get the time at which they are chained.
		if stored[i], err = entries[i].described(); changeID == "" {
			stored[i].At = tx.Now
		}
	}
	if err != nil {
		return err
	}
	row := []any{changeID, entries[0].Target.Number, entries[len(entries)-1].Target.Number, string(rawjson.Of(stored))}
	return tx.Insert(ctx, "pending_entries", []string{"change_id", "first_user_id", "last_user_id", "entries"}, [][]any{row})
}

// chainEarlier chains what must come before next: the pending entries of unlocked writes, and those of a
// published change about the same users. The rest of such a change may follow later, as it is very long.
func chainEarlier(ctx context.Context, tx *db.Tx, next []Entry) error {
	if !tx.HasPendingEntries {
		return nil
	}
	if _, err := chainWhere(ctx, tx, single, rowsPerStep); err != nil {
		return err
	}
	return chainPublishedAbout(ctx, tx, next)
}

func chainPublishedAbout(ctx context.Context, tx *db.Tx, next []Entry) error {
	var users, rows []int
	for _, entry := range next {
		if entry.Target.Kind == ids.User {
			users = append(users, entry.Target.Number)
		}
	}
	if slices.Sort(users); len(users) == 0 {
		return nil
	}
	const query = "SELECT id, first_user_id, last_user_id FROM pending_entries WHERE " + published +
		" AND first_user_id <= $1 AND last_user_id >= $2 ORDER BY id"
	var id, first, last int
	err := db.EachRow(ctx, tx.Client, query, []any{users[len(users)-1], users[0]}, []any{&id, &first, &last}, func() error {
		if at, _ := slices.BinarySearch(users, first); users[at] <= last {
			rows = append(rows, id)
		}
		return nil
	})
	for i := 0; i < len(rows) && err == nil; i++ {
		_, err = chainWhere(ctx, tx, "id = $1", 1, rows[i])
	}
	return err
}

// LagsBehind reports whether a published change has entries that are not yet chained.
func LagsBehind(ctx context.Context, client *ent.Client) (bool, error) {
	return anyPending(ctx, client, published)
}

func anyPending(ctx context.Context, client *ent.Client, where string) (found bool, err error) {
	query := "SELECT EXISTS (SELECT 1 FROM pending_entries WHERE " + where + ")"
	err = db.EachRow(ctx, client, query, nil, []any{&found}, func() error { return nil })
	return found, err
}

// chainWhere chains the first rows that match, and returns how many there were.
func chainWhere(ctx context.Context, tx *db.Tx, where string, limit int, args ...any) (int, error) {
	statement := fmt.Sprintf("DELETE FROM pending_entries WHERE id IN (SELECT id FROM pending_entries WHERE %s ORDER BY id LIMIT %d) "+
		"RETURNING id, entries", where, limit)
	var id int
	var encoded []byte
	byRow := map[int][]Entry{}
	err := db.EachRow(ctx, tx.Client, statement, args, []any{&id, &encoded}, func() error {
		var entries []Entry
		err := json.Unmarshal(encoded, &entries)
		byRow[id] = entries
		return err
	})
	if err != nil {
		return 0, err
	}
	var entries []Entry
	for _, id := range slices.Sorted(maps.Keys(byRow)) {
		entries = append(entries, byRow[id]...)
	}
	for i, entry := range entries {
		// An erasure that came in between has not seen this entry.
		if entry.Target.Kind == ids.User && !tx.Snapshot().Has(entry.Target) {
			entries[i].Changes, entries[i].FailedFrom = nil, nil
		}
	}
	// An imported user may sign in before the entry of their creation is chained.
	if where == single {
		if err := chainPublishedAbout(ctx, tx, entries); err != nil {
			return 0, err
		}
	}
	return len(byRow), chain(ctx, tx, entries)
}

// ChainPending chains all pending entries, in short steps. It takes the lock only if there are any.
func ChainPending(ctx context.Context, store *db.Store) error {
	for {
		if found, err := anyPending(ctx, store.Client, single+" OR "+published); err != nil || !found {
			return err
		}
		isLast := false
		_, err := store.Write(ctx, func(tx *db.Tx) error {
			singles, err := chainWhere(ctx, tx, single, rowsPerStep)
			if err != nil {
				return err
			}
			parts, err := chainWhere(ctx, tx, published, 1)
			isLast = singles < rowsPerStep && parts == 0
			return err
		})
		if err != nil || isLast {
			return err
		}
	}
}

// AwaitPending lets a reader see the entries of the calls that have been answered. If the lock is not to
// be had soon, they read the log without those.
func AwaitPending(ctx context.Context, store *db.Store) {
	ctx, cancel := context.WithTimeout(ctx, readerWait)
	defer cancel()
	_ = ChainPending(ctx, store)
}

// KeepChaining calls ChainPending until ctx ends, and once more then. report is told of each failure.
func KeepChaining(ctx context.Context, store *db.Store, report func(error)) {
	for ticks := time.Tick(chainEvery); ; {
		select {
		case <-ctx.Done():
			AwaitPending(context.WithoutCancel(ctx), store)
			return
		case <-ticks:
		}
		if err := ChainPending(ctx, store); err != nil && ctx.Err() == nil {
			report(err)
		}
	}
}
