package change

import (
	"cmp"
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const (
	// usersPerStep keeps each transaction of a staged change to some tens of milliseconds.
	usersPerStep = 250
	// stagedAttempts is how often a long batch is planned without the lock, before it takes that after all.
	stagedAttempts = 3
	stagingPoll    = 250 * time.Millisecond
)

// LongBatch is Batch for steps that create very many users. It plans without the lock, and writes their rows
// beforehand in short transactions. It takes the lock only to check what has changed meanwhile and to publish
// them all. If the plan no longer stands, steps is called again.
//
// Changes to existing users are still written in that last step.
func (r Runner) LongBatch(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) error {
	for range stagedAttempts {
		if err := r.tryStaged(ctx, actor, action, steps); !errors.Is(err, errOutdated) {
			return err
		}
	}
	_, err := r.Batch(ctx, actor, action, steps)
	return err
}

func (r Runner) tryStaged(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) error {
	// The names of another staged change count as taken, so this waits to see whether that is published.
	for {
		if othersRemain, err := r.Store.DiscardStaged(ctx, ""); err != nil {
			return err
		} else if !othersRemain {
			break
		}
		time.Sleep(stagingPoll)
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
		// The change is committed, and any node chains what this one does not get to.
		_ = audit.ChainPending(ctx, r.Store)
		return nil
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

func (r Runner) stageAndPublish(ctx context.Context, actor *policy.Actor, c *staged, ranges []db.IDRange) error {
	// A change that creates nothing still gets a range, as publishing it is deleting its ranges.
	ranges = append(ranges, db.IDRange{Kind: ids.User})
	if err := r.Store.WriteUnlocked(ctx, func(tx *db.Tx) error { return tx.BeginStaging(ctx, c.ID, ranges) }); err != nil {
		return err
	}
	parts, rest := c.Split(usersPerStep)
	if err := r.stageParts(ctx, c, parts); err != nil {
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
	update := c.Facts.Update()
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
		if err := tx.Publish(ctx, c.ID, rest, update); err != nil {
			return err
		}
		return c.finish(ctx, tx, c.Entries)
	})
	return err
}

// stageParts writes each part with the log entries and the mail of its users, and takes those out of the change.
func (r Runner) stageParts(ctx context.Context, c *staged, parts []db.Diff) error {
	partOf := map[int]int{}
	for i, part := range parts {
		for _, user := range part.Facts.Users {
			partOf[user.After.ID] = i
		}
	}
	// Existing users get parts without rows, as only their log entries can be written ahead.
	withRows := len(parts)
	existing := slices.DeleteFunc(slices.Sorted(maps.Keys(c.Personal.Edits)), func(id int) bool { return c.base.User(id) == nil })
	for users := range slices.Chunk(existing, usersPerStep) {
		for _, id := range users {
			partOf[id] = len(parts)
		}
		parts = append(parts, db.Diff{})
	}
	entries, effects := make([][]audit.Entry, len(parts)), make([][]plannedEffect, len(parts))
	c.Entries = slices.Clone(slices.DeleteFunc(c.Entries, func(entry audit.Entry) bool {
		i, isStaged := partOf[entry.Target.Number]
		if isStaged = isStaged && entry.Target.Kind == ids.User; isStaged {
			entries[i] = append(entries[i], entry)
		}
		return isStaged
	}))
	c.effects = slices.DeleteFunc(c.effects, func(effect plannedEffect) bool {
		i, isNew := partOf[effect.userID]
		if isNew = isNew && i < withRows; isNew {
			effects[i] = append(effects[i], effect)
		}
		return isNew
	})
	for i, part := range parts {
		slices.SortStableFunc(entries[i], func(x, y audit.Entry) int { return cmp.Compare(x.Target.Number, y.Target.Number) })
		err := r.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
			if err := tx.Stage(ctx, c.ID, part); err != nil {
				return err
			}
			if err := runEffects(ctx, tx, effects[i]); err != nil || len(entries[i]) == 0 {
				return err
			}
			return audit.Stage(ctx, tx, c.ID, entries[i])
		})
		if err != nil {
			return err
		}
		parts[i], entries[i], effects[i] = db.Diff{}, nil, nil
	}
	return nil
}
