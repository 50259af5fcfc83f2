package change

import (
	"context"
	"slices"
	"time"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
	"bailiwick/internal/store/db"
)

const (
	refusalTimeout = 10 * time.Second
	// refusalsPerBatch bounds the log entries that one batch's refusals leave.
	refusalsPerBatch = 100
)

// Refuse returns err, after logging it if it is a rule's refusal of a signed-in caller. The runner calls
// it; so does a service that refuses before it takes the lock.
func (r Runner) Refuse(ctx context.Context, actor *policy.Actor, action audit.Action, target ids.Ref, err error) error {
	failure := apperr.From(err)
	if actor.User == nil || failure.Code != apperr.Forbidden && failure.Code != apperr.NotFound && failure.Code != apperr.Conflict {
		return err
	}
	// An id that names nothing yet, or is provisional, may name something else later.
	existing := actor.Snapshot
	if r.batch != nil {
		existing = r.batch.base
	}
	// Nor may a tenant learn that a stranger has guessed one of its ids.
	if !existing.Has(target) || failure.Code == apperr.NotFound && actor.IsInUnseenTenant(target) {
		target = ids.Ref{}
	}
	entry := newEntry(actor.Caller, action, target, nil)
	if entry.Refused, entry.Rule = true, failure.Rule; r.batch != nil {
		r.batch.addRefusal(entry)
	} else {
		r.logRefusals(ctx, entry)
	}
	return err
}

func (p *Plan) addRefusal(entry audit.Entry) {
	same := func(e audit.Entry) bool {
		return e.Action == entry.Action && e.Target == entry.Target && e.Rule == entry.Rule
	}
	if len(p.refusals) < refusalsPerBatch && !slices.ContainsFunc(p.refusals, same) {
		p.refusals = append(p.refusals, entry)
	}
}

func (r Runner) logRefusals(ctx context.Context, entries ...audit.Entry) {
	// Hanging up must not keep a refusal out of the log.
	ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), refusalTimeout)
	defer cancel()
	if err := r.Store.WriteUnlocked(ctx, func(tx *db.Tx) error { return audit.Append(ctx, tx, entries...) }); err != nil {
		r.Logger.Error("a refusal could not be logged", "action", entries[0].Action, "error", err)
	}
}
