package db

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"time"

	"entgo.io/ent/dialect/sql"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
)

// A change that creates very many users writes their rows beforehand, in short transactions. The table
// staged_ranges hides those rows, and deleting its lines publishes them all at once.
//
// Lists and decisions go by the snapshot, which never holds a staged row. A lookup by name in SQL needs
// NotStaged. The names of staged users count as taken.

// abandonedAfter is how long a staged change may show no sign of life before its rows are deleted.
const abandonedAfter = 15 * time.Second

// ErrAbandoned is returned for a staged change whose rows another node has begun to delete.
var ErrAbandoned = errors.New("the staged change was taken for abandoned")

// ErrStagingBusy is returned by BeginStaging while another change has staged rows.
var ErrStagingBusy = errors.New("another change is being staged")

// NotStaged leaves out the rows whose column is the id of a staged user or group.
func NotStaged(kind ids.Kind, column string) func(*sql.Selector) {
	return func(s *sql.Selector) {
		s.Where(sql.ExprP(fmt.Sprintf("NOT EXISTS (SELECT 1 FROM staged_ranges staged WHERE staged.kind = '%s' AND %s "+
			"BETWEEN staged.first_id AND staged.last_id)", kind, s.C(column))))
	}
}

// IDRange is ids that a plan has reserved.
type IDRange struct {
	Kind        ids.Kind
	First, Last int
}

// BeginStaging hides the ranges, which must have been reserved. One change is staged at a time, as the hidden rows of
// another could take a name that its edits need.
func (tx *Tx) BeginStaging(ctx context.Context, changeID string, ranges []IDRange) error {
	var isBusy bool
	if err := cmp.Or(tx.NeedLock(), oneRow(ctx, tx.Client, "SELECT EXISTS (SELECT 1 FROM staged_ranges)", &isBusy)); err != nil {
		return err
	} else if isBusy {
		return ErrStagingBusy
	}
	rows := sliceutil.Map(ranges, func(r IDRange) []any { return []any{changeID, string(r.Kind), r.First, r.Last, int64(tx.Now)} })
	return tx.insert(ctx, "staged_ranges", []string{"change_id", "kind", "first_id", "last_id", "alive_at"}, rows, "")
}

// Stage writes the rows of a part that creates users or groups. Like Save, it is for package change alone.
func (tx *Tx) Stage(ctx context.Context, changeID string, part Diff) error {
	if err := tx.keepStaging(ctx, changeID); err != nil {
		return err
	}
	return tx.writeRows(ctx, part)
}

func (tx *Tx) keepStaging(ctx context.Context, changeID string) error {
	return tx.updateStaging(ctx, "UPDATE staged_ranges SET alive_at = $2 WHERE change_id = $1 AND alive_at > 0", changeID, tx.Now)
}

// Publish commits a staged change: it shows what the staged rows have created, and writes the rest. ApplyStaged must follow,
// so the transaction must not be shared.
func (tx *Tx) Publish(ctx context.Context, changeID string, created snapshot.Update, rest Diff) error {
	if err := tx.NeedLock(); err != nil {
		return err
	}
	if err := tx.updateStaging(ctx, "DELETE FROM staged_ranges WHERE change_id = $1 AND alive_at > 0", changeID); err != nil {
		return err
	}
	const startApplying = "UPDATE state SET applying = $1 WHERE EXISTS (SELECT 1 FROM staged_edits WHERE change_id = $1)"
	if _, err := tx.unguarded.ExecContext(ctx, startApplying, changeID); err != nil {
		return err
	}
	if err := tx.writeRows(ctx, rest); err != nil {
		return err
	}
	update := rest.Facts.Update()
	for i, planned := range update.Users {
		// Their sessions may have ended since the plan.
		update.Users[i] = new(*planned)
		update.Users[i].CredentialEpoch = tx.snapshot.User(planned.ID).CredentialEpoch
	}
	tx.apply(created)
	tx.apply(update)
	return nil
}

func (tx *Tx) updateStaging(ctx context.Context, statement string, args ...any) error {
	result, err := tx.ExecContext(ctx, statement, args...)
	if err != nil {
		return err
	}
	if count, err := result.RowsAffected(); err != nil || count == 0 {
		return cmp.Or(err, ErrAbandoned)
	}
	return nil
}

// DiscardStaged deletes the rows of one staged change, if it is named, and of all that were abandoned. It
// reports whether another is still being staged.
func (s *Store) DiscardStaged(ctx context.Context, changeID string) (othersRemain bool, err error) {
	var (
		id, cutoff = "", s.Clock.Now().Add(-abandonedAfter)
		aliveAt    timestamp.Time
		doomed     []string
	)
	const query = "SELECT change_id, MAX(alive_at) FROM staged_ranges GROUP BY change_id"
	err = EachRow(ctx, s.Client, query, nil, []any{&id, &aliveAt}, func() error {
		if id == changeID || aliveAt < cutoff {
			doomed = append(doomed, id)
		} else {
			othersRemain = true
		}
		return nil
	})
	for i := 0; i < len(doomed) && err == nil; i++ {
		for more := true; more && err == nil; {
			err = s.WriteStep(ctx, func(tx *Tx) (err error) {
				more, err = tx.discardSome(ctx, doomed[i])
				return err
			})
		}
	}
	return othersRemain, err
}

// discardSome takes users first, and groups from the highest id down, so that no row goes before one that refers to it.
func (tx *Tx) discardSome(ctx context.Context, changeID string) (more bool, err error) {
	const rowsAtOnce = 200
	// This keeps the change from being published, and other nodes that discard it in step.
	if err := tx.updateStaging(ctx, "UPDATE staged_ranges SET alive_at = 0 WHERE change_id = $1", changeID); err != nil {
		if errors.Is(err, ErrAbandoned) {
			err = nil
		}
		return false, err
	}
	for _, statement := range []string{
		"DELETE FROM pending_entries WHERE id IN (SELECT id FROM pending_entries WHERE change_id = $1 LIMIT $2 / 100)",
		"DELETE FROM staged_edits WHERE id IN (SELECT id FROM staged_edits WHERE change_id = $1 LIMIT $2 / 100)",
		deleteStaged(ids.User, ""), deleteStaged(ids.Group, "ORDER BY t.id DESC"),
	} {
		result, err := tx.unguarded.ExecContext(ctx, statement, changeID, rowsAtOnce)
		if err != nil {
			return false, err
		}
		if count, err := result.RowsAffected(); err != nil || count > 0 {
			return true, err
		}
	}
	_, err = tx.ExecContext(ctx, "DELETE FROM staged_ranges WHERE change_id = $1", changeID)
	return false, err
}

func deleteStaged(kind ids.Kind, order string) string {
	return fmt.Sprintf(
		`DELETE FROM "%[1]s" WHERE id IN (SELECT t.id FROM staged_ranges r JOIN "%[1]s" t ON t.id BETWEEN r.first_id AND r.last_id `+
			`WHERE r.change_id = $1 AND r.kind = '%[2]s' %[3]s LIMIT $2)`, tableOf(kind), kind, order)
}
