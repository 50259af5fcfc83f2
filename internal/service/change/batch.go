package change

import (
	"cmp"
	"context"
	"errors"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

// ErrDiscard ends a batch without committing it, and without being a failure.
var ErrDiscard = errors.New("the batch was discarded")

// Steps plans a batch. A service on the joined runner adds its calls to plan as steps, each decided on the
// facts that the steps before it would leave. A step that fails leaves no trace in the plan.
type Steps func(joined Runner, plan *Plan) error

// Batch plans many steps under the write lock, and commits them as one Change. Refusals are logged even
// if it is not committed.
func (r Runner) Batch(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) (Result, error) {
	var plan *Plan
	after, err := writeAs(ctx, r.Store.Write, actor, func(tx *db.Tx, actor *policy.Actor) error {
		plan = newPlan(r.Store, tx, actor)
		return r.planAndCommit(ctx, plan, func(p *Plan) error { return steps(r.joinedTo(p), p) })
	})
	if err = r.endBatch(ctx, actor, action, plan, err); err != nil {
		return Result{}, err
	}
	return Result{Actor: cmp.Or(after, actor)}, nil
}

// PlanAhead is Batch for steps that take long to plan. It plans without the lock, and plans again under it only
// if the directory has changed meanwhile.
func (r Runner) PlanAhead(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) error {
	planned, err := r.DryRun(ctx, actor, action, steps)
	if planned != nil {
		r.afterLongPlan(planned)
		_, err = writeAs(ctx, r.Store.Write, actor, func(tx *db.Tx, confirmed *policy.Actor) error {
			if !rights.IsUnchanged(planned.base.User(actor.User.ID), confirmed.User, planned.At, tx.Now) {
				return errOutdated
			}
			return planned.commit(ctx, tx)
		})
	}
	if errors.Is(err, errOutdated) {
		_, err = r.Batch(ctx, actor, action, steps)
	}
	return err
}

// DryRun plans as Batch does, but takes no lock and commits nothing. It returns what Batch would have
// committed, or nil if steps discards it.
func (r Runner) DryRun(ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps) (*Change, error) {
	return r.planUnlocked(ctx, actor, action, steps, nil)
}

func (r Runner) planUnlocked(
	ctx context.Context, actor *policy.Actor, action audit.Action, steps Steps, reserved *reservations,
) (*Change, error) {
	snap, err := r.Store.Fresh(ctx)
	if err != nil {
		return nil, err
	}
	confirmed, err := credential.Confirm(ctx, r.Store.Client, policy.NewActor(snap, actor.Caller, r.Store.Clock.Now()))
	if err != nil {
		return nil, err
	}
	plan := newPlan(r.Store, nil, confirmed)
	plan.reserved = reserved
	outcome := steps(r.joinedTo(plan), plan)
	if err := r.endBatch(ctx, actor, action, plan, outcome); err != nil || outcome != nil {
		return nil, err
	}
	return plan.change(), nil
}

func (r Runner) joinedTo(plan *Plan) Runner {
	r.batch = plan
	return r
}

// endBatch logs the refusals of the steps or, if there were none, that of the batch as a whole.
func (r Runner) endBatch(ctx context.Context, actor *policy.Actor, action audit.Action, plan *Plan, outcome error) error {
	if errors.Is(outcome, ErrDiscard) {
		outcome = nil
	}
	if plan != nil && len(plan.refusals) > 0 {
		r.logRefusals(ctx, plan.refusals...)
		return outcome
	}
	if outcome != nil {
		return r.Refuse(ctx, actor, action, ids.Ref{}, outcome)
	}
	return nil
}

// Item plans steps that stand or fall together, apart from the rest of the batch. If one is refused, the
// refusal takes their place in the log and is returned as problem. err means that the batch is lost.
func (p *Plan) Item(steps func() error) (problem *apperr.Error, err error) {
	earlier := p.refusals
	p.refusals = nil
	err = p.atomically(steps)
	p.entries, p.refusals = append(p.entries, p.refusals...), earlier
	if err == nil {
		return nil, nil
	}
	if problem = apperr.From(err); problem.Cause != nil {
		return nil, err
	}
	return problem, nil
}
