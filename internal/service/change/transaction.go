package change

import (
	"context"
	"fmt"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/credential"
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
	return r.transact(ctx, r.Store.WriteShared, actor, &Tx{Action: action, Target: target}, write)
}

// TransactUnlocked is Transact for a write that gives nobody access, such as the end of a session. It does not
// wait for the lock, so write must be safe to run twice, and must call LockUser before it changes a user's tokens.
func (r Runner) TransactUnlocked(
	ctx context.Context, actor *policy.Actor, action audit.Action, target ids.Ref, write func(*Tx) error,
) (Result, error) {
	unlocked := func(ctx context.Context, change func(*db.Tx) error) (after *snapshot.Snapshot, err error) {
		err = r.Store.WriteUnlocked(ctx, func(tx *db.Tx) error {
			defer func() { after = tx.Snapshot() }()
			return change(tx)
		})
		return after, err
	}
	return r.transact(ctx, unlocked, actor, &Tx{Action: action, Target: target}, write)
}

func (r Runner) transact(ctx context.Context, begin writeFunc, actor *policy.Actor, w *Tx, write func(*Tx) error) (Result, error) {
	if r.batch != nil {
		return Result{}, fmt.Errorf("%s writes at once, so it cannot be part of a batch", w.Action)
	}
	after, err := writeAs(ctx, begin, actor, func(tx *db.Tx, actor *policy.Actor) error {
		w.Tx, w.Actor = tx, actor
		return write(w)
	})
	if err != nil {
		return Result{}, r.Refuse(ctx, actor, w.Action, w.Target, err)
	}
	return Result{after, w.Target}, nil
}

// LockUser waits for other changes to a user, and then checks the caller again against the latest facts.
func (w *Tx) LockUser(ctx context.Context, userID int) (err error) {
	if err = w.Tx.LockUser(ctx, userID); err == nil && w.IsUnlocked {
		w.Actor, err = credential.Confirm(ctx, w.Client, policy.NewActor(w.Snapshot(), w.Actor.Caller, w.Now))
	}
	return err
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
