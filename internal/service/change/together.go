package change

import (
	"context"
	"errors"
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// keptRefusals bounds the log entries that one transaction's refusals leave.
const keptRefusals = 100

// ErrUndo takes all of Together's changes back without being a failure.
var ErrUndo = errors.New("the changes were taken back")

// joint is a transaction that several changes share.
type joint struct {
	work     *Work
	refusals []audit.Entry
}

func (j *joint) remember(entry audit.Entry) {
	same := func(e audit.Entry) bool {
		return e.Action == entry.Action && e.Target == entry.Target && e.Rule == entry.Rule
	}
	if len(j.refusals) < keptRefusals && !slices.ContainsFunc(j.refusals, same) {
		j.refusals = append(j.refusals, entry)
	}
}

// Together runs many changes in one transaction. A service on the joined runner makes its changes
// there, each judged on the facts as they are by then. One that fails may leave a part behind, so
// changes must then fail too, or return ErrUndo. Refusals are logged either way.
func (r Runner) Together(ctx context.Context, actor *policy.Actor, action string, changes func(joined Runner, w *Work) error) (Result, error) {
	joined := r
	joined.joint, r.lengthy = &joint{}, true
	var outcome error
	result, err := r.Run(ctx, actor, action, ids.Ref{}, func(w *Work) error {
		joined.joint.work = w
		if outcome = changes(joined, w); outcome != nil && len(joined.joint.refusals) > 0 {
			return ErrUndo // or Run would log the same refusal again
		}
		return outcome
	})
	if refusals := joined.joint.refusals; len(refusals) > 0 {
		r.logRefusals(ctx, refusals...)
	}
	switch {
	case errors.Is(outcome, ErrUndo):
		return Result{Actor: actor}, nil
	case outcome != nil:
		return Result{}, outcome
	}
	return result, err
}

// Current returns the work's caller, looking at the facts with the transaction's changes so far.
func (w *Work) Current(ctx context.Context) (*policy.Actor, error) {
	snap, err := w.Snapshot(ctx)
	if err != nil {
		return nil, err
	}
	return policy.NewActor(snap, w.Actor.Caller, w.Now), nil
}

// step is Run within the joint transaction.
func (r Runner) step(ctx context.Context, action string, target ids.Ref, change func(*Work) error) (result Result, err error) {
	w := &Work{Tx: r.joint.work.Tx, Action: action, Target: target}
	if w.Actor, err = r.joint.work.Current(ctx); err != nil {
		return Result{}, err
	}
	if err := change(w); err != nil {
		// What this transaction has created may be taken back, and its id then names something else.
		return Result{}, r.Refuse(ctx, r.joint.work.Actor, w.Action, w.Target, err)
	}
	result.Target = w.Target
	result.Actor, err = w.Current(ctx)
	return result, err
}
