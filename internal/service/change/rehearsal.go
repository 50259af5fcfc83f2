package change

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/store/audit"
)

// Rehearsal finds out what RunAsSystem would do to users. It takes no lock, and can never be committed.
type Rehearsal struct{ plan *Plan }

// Rehearse reads the accounts of the users that a rehearsal is about. It starts from the facts that at sees.
func (r Runner) Rehearse(ctx context.Context, at *policy.Actor, userIDs []int) (Rehearsal, error) {
	plan := newPlan(r.Store, nil, at)
	return Rehearsal{plan}, plan.LoadAccounts(ctx, userIDs)
}

// WouldChange reports whether a step would change a user.
func (r Rehearsal) WouldChange(ctx context.Context, action audit.Action, userID int, write func(*Edit) error) (bool, error) {
	before := r.plan.UserEdits(userID)
	_, err := r.plan.addStep(ctx, action, ids.User.Ref(userID), func(step *Step) error { return write(step.open()) })
	return r.plan.UserEdits(userID) > before, err
}
