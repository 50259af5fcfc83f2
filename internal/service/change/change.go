// Package change is the one write path for users, groups, roles, profiles, modules and resources:
//
//	input → plan → Change → commit
//
// A service plans a Step. It can read, but it can describe a write only through an Edit, which it gets by
// showing a policy decision that allows the call. The edits of one or more steps make a Change, which
// is a plain value. commit alone writes its rows, moves the snapshot and appends to the log. The log's
// entries are worked out from the edits, so a service cannot leave them out.
package change

import (
	"cmp"
	"context"

	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Change is all that one call does. Nothing is written until it is committed, and until then the ids
// of what it creates are provisional.
type Change struct {
	ID string
	At timestamp.Time
	// ActorID is zero for a task of the system.
	ActorID, ImpersonatorID int
	// Diff has everything before and after, including what goes along with a deletion.
	db.Diff
	Entries []audit.Entry

	effects []plannedEffect
	// base and reads are what the plan relied on.
	base  *snapshot.Snapshot
	reads []recordedRead
	// plannedIn is nil for a plan that was made without the write lock.
	plannedIn *db.Tx
	// claimed has the user who gets each folded login or address. Only a staged change keeps it.
	claimed map[string]int
}

// Effect is what a commit does outside the directory, such as ending sessions or queueing mail.
type Effect func(ctx context.Context, tx *db.Tx) error

type plannedEffect struct {
	// userID is whom the effect is about, if anybody.
	userID int
	run    Effect
	// canBeStaged is set by OnCommitFor.
	canBeStaged bool
}

// IsCurrent reports whether the facts and rows that the plan read are still as it found them.
func (c *Change) IsCurrent(ctx context.Context, tx *db.Tx) (bool, error) {
	if tx.Snapshot() != c.base {
		return false, nil
	}
	if tx == c.plannedIn {
		return true, nil
	}
	client := tx.ReadOnly()
	for _, isUnchanged := range c.reads {
		if same, err := isUnchanged(ctx, client); err != nil || !same {
			return false, err
		}
	}
	return true, nil
}

var errOutdated = apperr.New(apperr.Conflict, "", "The directory changed while this call was being prepared. Try again.")

// commit writes the change as part of tx.
func (c *Change) commit(ctx context.Context, tx *db.Tx) error {
	if current, err := c.IsCurrent(ctx, tx); err != nil || !current {
		return cmp.Or[error](err, errOutdated)
	}
	if err := tx.Save(ctx, c.Diff); err != nil {
		return err
	}
	if err := audit.Append(ctx, tx, c.Entries...); err != nil {
		return err
	}
	return runEffects(ctx, tx, c.effects)
}

func runEffects(ctx context.Context, tx *db.Tx, effects []plannedEffect) error {
	for _, effect := range effects {
		if err := effect.run(ctx, tx); err != nil {
			return err
		}
	}
	return nil
}
