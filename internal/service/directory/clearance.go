package directory

import (
	"context"

	"github.com/99designs/gqlgen/graphql"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// ClearanceInput changes a clearance.
type ClearanceInput struct {
	Level     graphql.Omittable[*int]
	ExpiresAt graphql.Omittable[*timestamp.Time]
	HomeSite  graphql.Omittable[*string]
}

// ApplyTo returns old with the input laid over it, or old itself and the reason why not.
func (in ClearanceInput) ApplyTo(actor *policy.Actor, old snapshot.Clearance) (next snapshot.Clearance, err error) {
	next = old
	if next.Level, err = required(old.Level, "level", in.Level); err == nil {
		err = policy.CheckClearanceLevel("level", next.Level)
	}
	if err != nil {
		return old, err
	}
	if expiresAt, isSet := in.ExpiresAt.ValueOK(); isSet {
		next.ExpiresAt = timestamp.OrNever(expiresAt)
	}
	switch key, isSet := in.HomeSite.ValueOK(); {
	case isSet && key == nil:
		next.HomeSiteID, next.HomeSite = 0, ""
	case isSet && (*key != old.HomeSite || old.HomeSiteID == 0 ||
		actor.Snapshot.ResourceByKey(*key) != nil && actor.Snapshot.Resource(old.HomeSiteID) == nil):
		if next, err = actor.WithHomeSite(next, *key); err != nil {
			return old, err
		}
	}
	return next, nil
}

// SetUserClearance changes a user's clearance.
func (s *Service) SetUserClearance(ctx context.Context, actor *policy.Actor, id string, in ClearanceInput) (change.Result, error) {
	return s.onUser(ctx, actor, audit.SetUserClearance, id, func(step *change.Step, id int) error {
		var old snapshot.Clearance
		if target := step.Actor.Snapshot.User(id); target != nil {
			old = target.Clearance
		}
		next, err := in.ApplyTo(step.Actor, old)
		edit, err := step.Authorize(step.Actor.MaySetClearance(id, next), err)
		if err != nil {
			return err
		}
		edit.User().Clearance = next
		return nil
	})
}
