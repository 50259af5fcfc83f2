package change

import (
	"context"
	"log/slog"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/budget"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// Runner plans and commits changes.
type Runner struct {
	Store  *db.Store
	Logger *slog.Logger
	// Observer, if set, is called under the write lock before each plan. Tests check plans with it.
	Observer Observer
	// AfterLongPlan, if set, is called between a plan made without the lock and its rows. Tests write meanwhile with it.
	AfterLongPlan func(*Change)

	// batch is set in the runner that Batch hands out.
	batch *Plan
}

// Observer returns a function that gets the Change before it is committed, or nil if the plan has failed.
type Observer func(ctx context.Context, tx *db.Tx) (planned func(*Change))

// Result is what a change leaves behind.
type Result struct {
	// Actor is the caller, looking at the facts after the change.
	Actor *policy.Actor
	// Target is what was changed.
	Target ids.Ref
}

// Run plans one action for the caller that actor stands for, and commits it wholly or not at all. A
// refusal is logged. In a batch, Run adds the action to the batch's plan and commits nothing.
func (r Runner) Run(ctx context.Context, actor *policy.Actor, action audit.Action, target ids.Ref, plan func(*Step) error) (Result, error) {
	if r.batch != nil {
		target, err := r.batch.addStep(ctx, action, target, plan)
		if err != nil {
			return Result{}, r.Refuse(ctx, actor, action, target, err)
		}
		return Result{r.batch.Current(), target}, nil
	}
	after, err := writeAs(ctx, r.Store.WriteShared, actor, func(tx *db.Tx, actor *policy.Actor) error {
		return r.planAndCommit(ctx, newPlan(r.Store, tx, actor), func(p *Plan) (err error) {
			target, err = p.addStep(ctx, action, target, plan)
			return err
		})
	})
	if err != nil {
		return Result{}, r.Refuse(ctx, actor, action, target, err)
	}
	return Result{after, target}, nil
}

// RunAsSystem plans and commits, within tx, a task that no rule for callers covers: the first start,
// registration, a mailed link, a provider's mapping, the sweep and reset-root. Each of steps gets its Edit
// without a decision, so it must do only that one task. The log names caller, who may be nobody.
func (r Runner) RunAsSystem(
	ctx context.Context, tx *db.Tx, caller policy.Caller, action audit.Action, target ids.Ref, steps ...func(*Edit) error,
) (ids.Ref, error) {
	err := r.planAndCommit(ctx, newPlan(r.Store, tx, policy.NewActor(tx.Snapshot(), caller, tx.Now)), func(p *Plan) (err error) {
		for i := 0; i < len(steps) && err == nil; i++ {
			target, err = p.addStep(ctx, action, target, func(step *Step) error { return steps[i](step.open()) })
		}
		return err
	})
	return target, err
}

func (r Runner) planAndCommit(ctx context.Context, p *Plan, addSteps func(*Plan) error) error {
	planned := func(*Change) {}
	if r.Observer != nil {
		planned = r.Observer(ctx, p.tx)
	}
	if err := addSteps(p); err != nil {
		planned(nil)
		return err
	}
	change := p.change()
	planned(change)
	return change.commit(ctx, p.tx)
}

func (r Runner) afterLongPlan(c *Change) {
	if r.AfterLongPlan != nil {
		r.AfterLongPlan(c)
	}
}

// writeFunc is one of the store's ways to write.
type writeFunc func(context.Context, func(*db.Tx) error) (*snapshot.Snapshot, error)

// writeAs runs work in a transaction, if the caller is still signed in by then. It returns the caller
// looking at the facts afterwards.
func writeAs(ctx context.Context, write writeFunc, actor *policy.Actor, work func(*db.Tx, *policy.Actor) error) (*policy.Actor, error) {
	if actor.User == nil {
		// Anonymous callers must not be able to queue for the lock.
		return nil, actor.AdmitChange()
	}
	defer budget.Exempt(ctx)()
	var now timestamp.Time
	snap, err := write(ctx, func(tx *db.Tx) error {
		confirmed, err := credential.Confirm(ctx, tx.Client, policy.NewActor(tx.Snapshot(), actor.Caller, tx.Now))
		if now = tx.Now; err != nil {
			return err
		}
		return work(tx, confirmed)
	})
	if err != nil {
		return nil, err
	}
	return policy.NewActor(snap, actor.Caller, now), nil
}
