package change

import (
	"context"
	"fmt"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

// Tx is one caller's write to rows outside the directory: sessions, tokens, second factors, identities,
// webhooks and mail templates. The snapshot holds none of those, so they need no plan. The store refuses
// any write to the directory through it.
type Tx struct {
	*db.Tx
	// Actor sees the facts as they were when the write began.
	Actor *policy.Actor
	// Action and Target go into the log.
	Action audit.Action
	Target ids.Ref
}

// NewTx is for a write that is logged within a transaction that is already open. caller may be nobody.
func NewTx(tx *db.Tx, caller policy.Caller, action audit.Action, target ids.Ref) *Tx {
	return &Tx{tx, policy.NewActor(tx.Snapshot(), caller, tx.Now), action, target}
}

// Transact runs write under the write lock, wholly or not at all, for the caller that actor stands for.
// A refusal is logged.
func (r Runner) Transact(
	ctx context.Context, actor *policy.Actor, action audit.Action, target ids.Ref, write func(*Tx) error,
) (Result, error) {
	if r.batch != nil {
		return Result{}, fmt.Errorf("%s writes at once, so it cannot be part of a batch", action)
	}
	w := &Tx{Action: action, Target: target}
	after, err := withLock(ctx, r.Store.WriteShared, actor, func(tx *db.Tx, actor *policy.Actor) error {
		w.Tx, w.Actor = tx, actor
		return write(w)
	})
	if err != nil {
		return Result{}, r.Refuse(ctx, actor, action, w.Target, err)
	}
	return Result{after, w.Target}, nil
}

// Record logs the write.
func (w *Tx) Record(ctx context.Context, changes audit.Changes) error {
	return audit.Append(ctx, w.Tx, newEntry(w.Actor.Caller, w.Action, w.Target, changes))
}

// RecordField logs a write that changes one field.
func (w *Tx) RecordField(ctx context.Context, field string, before, after any) error {
	var changes audit.Changes
	changes.Compare(field, before, after)
	return w.Record(ctx, changes)
}
