// Package change runs one change for one caller: it takes the write lock, makes sure that the caller
// is still signed in, and logs the change or its refusal.
package change

import (
	"context"
	"log/slog"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
	"bailiwick/internal/store/db"
)

const refusalTimeout = 10 * time.Second

// Runner runs changes.
type Runner struct {
	Store  *db.Store
	Logger *slog.Logger

	// joint is set in the runner that Together hands out.
	joint *joint
	// lengthy keeps a change from holding back the commit of others.
	lengthy bool
}

// Work is one change in progress. Actor sees the facts as they were when it began.
type Work struct {
	*db.Tx
	Actor *policy.Actor
	// Action and Target go into the log. A creation sets Target once it has an id.
	Action string
	Target ids.Ref
}

// Result is what a change leaves behind.
type Result struct {
	// Actor is the caller, looking at the facts after the change.
	Actor *policy.Actor
	// Target is what was changed.
	Target ids.Ref
}

// Run makes one change wholly or not at all, on behalf of the caller that actor stands for.
// action is the name of the mutation, whatever route the call came by.
func (r Runner) Run(ctx context.Context, actor *policy.Actor, action string, target ids.Ref, change func(*Work) error) (Result, error) {
	if r.joint != nil {
		return r.step(ctx, action, target, change)
	}
	w := &Work{Action: action, Target: target}
	if actor.User == nil {
		// Anonymous callers must not be able to queue for the lock.
		return Result{}, actor.AdmitChange()
	}
	write := r.Store.WriteBriefly
	if r.lengthy {
		write = r.Store.Write
	}
	snap, err := write(ctx, func(tx *db.Tx) (err error) {
		if w.Actor, err = credential.Confirm(ctx, tx, actor.Caller); err != nil {
			return err
		}
		w.Tx = tx
		return change(w)
	})
	if err != nil {
		return Result{}, r.Refuse(ctx, actor, w.Action, w.Target, err)
	}
	return Result{policy.NewActor(snap, actor.Caller, w.Now), w.Target}, nil
}

// Refuse returns err, after logging it if it is a rule's refusal of a signed-in caller. Run calls
// it; so does a service that refuses before it takes the lock.
func (r Runner) Refuse(ctx context.Context, actor *policy.Actor, action string, target ids.Ref, err error) error {
	entry, worthLogging := refusalEntry(actor, action, target, err)
	switch {
	case !worthLogging:
	case r.joint != nil:
		r.joint.remember(entry)
	default:
		r.logRefusals(ctx, entry)
	}
	return err
}

func (r Runner) logRefusals(ctx context.Context, entries ...audit.Entry) {
	// Hanging up must not keep a refusal out of the log.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), refusalTimeout)
	defer cancel()
	_, err := r.Store.WriteBriefly(ctx, func(tx *db.Tx) (err error) {
		for i := 0; i < len(entries) && err == nil; i++ {
			err = audit.AppendRefusal(ctx, tx, entries[i])
		}
		return err
	})
	if err != nil {
		r.Logger.Error("a refusal could not be logged", "action", entries[0].Action, "error", err)
	}
}

func refusalEntry(actor *policy.Actor, action string, target ids.Ref, err error) (audit.Entry, bool) {
	failure := apperr.From(err)
	// An id that names nothing now may name something later, which this refusal is not about.
	if !actor.Snapshot.Has(target) {
		target = ids.Ref{}
	}
	refused := failure.Code == apperr.Forbidden || failure.Code == apperr.NotFound || failure.Code == apperr.Conflict
	return audit.Entry{Action: action, ActorID: actor.Caller.UserID, ImpersonatorID: actor.Caller.ImpersonatorID, Target: target, Rule: failure.Rule}, refused && actor.User != nil
}

// Entry starts a log entry about this work's target.
func (w *Work) Entry(changes audit.Changes) audit.Entry {
	return audit.Entry{Action: w.Action, ActorID: w.Actor.Caller.UserID, ImpersonatorID: w.Actor.Caller.ImpersonatorID, Target: w.Target, Changes: changes}
}

// Record logs the change.
func (w *Work) Record(ctx context.Context, changes audit.Changes) error {
	return audit.Append(ctx, w.Tx, w.Entry(changes))
}

// Step runs a further change in the same transaction, judged on the facts as they are by then.
func (w *Work) Step(ctx context.Context, action string, target ids.Ref, change func(*Work) error) error {
	actor, err := w.Current(ctx)
	if err != nil {
		return err
	}
	w.Action, w.Target = action, target
	return change(&Work{Tx: w.Tx, Actor: actor, Action: action, Target: target})
}

// Item runs steps that stand or fall together, apart from the rest of the transaction. A refusal is
// logged and returned as problem; err means that the whole transaction is lost.
func (w *Work) Item(ctx context.Context, steps func(*Work) error) (problem *apperr.Error, err error) {
	item := *w
	outcome, err := w.Attempt(ctx, func() error { return steps(&item) })
	if err != nil || outcome == nil {
		return nil, err
	}
	if problem = apperr.From(outcome); problem.Cause != nil {
		return nil, outcome
	}
	if entry, worthLogging := refusalEntry(w.Actor, item.Action, item.Target, outcome); worthLogging {
		err = audit.AppendRefusal(ctx, w.Tx, entry)
	}
	return problem, err
}

// BySystem starts work that no caller is behind. Its Actor is anonymous, and so may do nothing: the
// function that asks for it does its one job without the policy, and is logged under action.
func BySystem(ctx context.Context, tx *db.Tx, action string, target ids.Ref) (*Work, error) {
	snap, err := tx.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	return &Work{Tx: tx, Actor: policy.NewActor(snap, policy.Caller{}, tx.Now), Action: action, Target: target}, nil
}

// ByOwner is BySystem for what a user does to their own account by a link or through a provider. It
// is logged as theirs.
func ByOwner(ctx context.Context, tx *db.Tx, action string, userID int) (*Work, error) {
	w, err := BySystem(ctx, tx, action, ids.User.Ref(userID))
	if err == nil {
		w.Actor = policy.NewActor(w.Actor.Snapshot, policy.Caller{UserID: userID}, tx.Now)
	}
	return w, err
}
