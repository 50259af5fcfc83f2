package change

import (
	"context"
	"errors"
	"slices"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const (
	// stagedAttempts is how often a long batch is planned without the lock, before it takes that after all.
	stagedAttempts = 3
	stagingPoll    = 250 * time.Millisecond
)

// LongBatch is Batch for steps that create or change very many users. It plans without the lock, and stages their rows
// in short transactions. It takes the lock only to check what has changed meanwhile and to publish them all. If the
// plan no longer stands, steps is called again. It returns once the edits of existing users are applied.
func (r Runner) LongBatch(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) error {
	for range stagedAttempts {
		if err := r.tryStaged(ctx, actor, action, steps); !errors.Is(err, errOutdated) {
			return err
		}
	}
	_, err := r.Batch(ctx, actor, action, steps)
	return err
}

// awaitStaged waits until any other staged change is discarded, or is applied and logged.
func (r Runner) awaitStaged(ctx context.Context) error {
	for ; ; time.Sleep(stagingPoll) {
		if othersRemain, err := r.Store.DiscardStaged(ctx, ""); err != nil {
			return err
		} else if !othersRemain {
			return audit.ChainPending(ctx, r.Store)
		}
	}
}

func (r Runner) tryStaged(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) error {
	// The names of another staged change count as taken, so this waits to see whether that is published.
	if err := r.awaitStaged(ctx); err != nil {
		return err
	}
	// Whatever the plan does not see lies after this place in the log.
	head, err := r.Store.ReadLogHead(ctx)
	if err != nil {
		return err
	}
	reserved := newReservations(r.Store)
	c, err := r.planUnlocked(ctx, actor, action, steps, reserved)
	if reserved.giveBack(ctx, c == nil); c == nil {
		return err
	}
	r.afterLongPlan(c)
	ranges := slices.Concat(reserved.ranges[ids.User], reserved.ranges[ids.Group])
	if err = r.stageAndPublish(ctx, actor, &staged{Change: c, checkedThrough: head.Length}, ranges); err == nil {
		// The change is committed, and any node applies and chains what this one does not get to.
		if err = r.Store.ApplyStaged(ctx); err == nil {
			_ = audit.ChainPending(ctx, r.Store)
		}
		return err
	}
	if _, discardErr := r.Store.DiscardStaged(ctx, c.ID); discardErr != nil {
		r.Logger.Warn("the rows of a change that was not published stay until the next sweep", "error", discardErr)
	}
	if db.IsConstraintViolation(err) || errors.Is(err, db.ErrAbandoned) {
		return errOutdated
	}
	return err
}

// staged is a change on its way from a plan that was made without the lock to its commit.
type staged struct {
	*Change
	// checkedThrough is the last entry of the log that is known to leave the plan standing.
	checkedThrough int
}

// stage returns what the staged rows create, and what is left to write.
func (r Runner) stage(ctx context.Context, c *Change, ranges []db.IDRange) (created snapshot.Update, rest db.Diff, err error) {
	// A change that creates nothing still gets a range, as publishing it is deleting its ranges.
	ranges = append(ranges, db.IDRange{Kind: ids.User})
	for {
		_, err = r.Store.WriteShared(ctx, func(tx *db.Tx) error { return tx.BeginStaging(ctx, c.ID, ranges) })
		if !errors.Is(err, db.ErrStagingBusy) {
			break
		} else if err = r.awaitStaged(ctx); err != nil {
			break
		}
	}
	var facts db.Facts
	parts, rest := c.split(r.Store.EditStride())
	for i := 0; i < len(parts) && err == nil; i++ {
		if p := parts[i]; !p.isEdits {
			facts.Groups, facts.Users = append(facts.Groups, p.Facts.Groups...), append(facts.Users, p.Facts.Users...)
		}
		err = r.Store.WriteStep(ctx, func(tx *db.Tx) error { return parts[i].stage(ctx, tx, c.ID) })
		parts[i] = nil
	}
	return facts.Update(), rest, err
}

func (r Runner) stageAndPublish(ctx context.Context, actor *policy.Actor, c *staged, ranges []db.IDRange) error {
	created, rest, err := r.stage(ctx, c.Change, ranges)
	if err != nil {
		return err
	}
	// Most of the checking is done before the lock too.
	if err := audit.ChainPending(ctx, r.Store); err != nil {
		return err
	}
	snap, err := r.Store.Fresh(ctx)
	if err != nil {
		return err
	}
	if err := c.checkLog(ctx, r.Store.Client); err != nil {
		return err
	} else if !c.standsIn(snap, r.Store.Clock.Now()) {
		return errOutdated
	}
	_, err = writeAs(ctx, r.Store.Write, actor, func(tx *db.Tx, _ *policy.Actor) error {
		// The log tells of another import's names only once its entries are chained.
		if lags, err := audit.LagsBehind(ctx, tx.Client); err != nil {
			return err
		} else if lags {
			return errOutdated
		}
		if err := c.checkLog(ctx, tx.Client); err != nil {
			return err
		} else if !c.standsIn(tx.Snapshot(), tx.Now) {
			return errOutdated
		}
		// Afterwards this could chain staged entries along, whose edits are not applied yet.
		if err := audit.Append(ctx, tx, c.Entries...); err != nil {
			return err
		} else if err := tx.Publish(ctx, c.ID, created, rest); err != nil {
			return err
		}
		return runEffects(ctx, tx, c.effects)
	})
	return err
}
