package directory

import (
	"context"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

// Restoration says what changes as an account is restored. A nil field changes nothing.
type Restoration struct {
	// GroupID is a group to add the user to.
	GroupID *string
	// Login and Email replace those that somebody else has taken since.
	Login, Email *string
}

// RestoreUser takes an account out of the recycle bin, and also puts it into groupID if given.
func (s *Service) RestoreUser(ctx context.Context, actor *policy.Actor, id string, groupID *string) (change.Result, error) {
	return s.RestoreUserWith(ctx, actor, id, Restoration{GroupID: groupID})
}

// RestoreUserWith takes an account out of the recycle bin, and changes it on the way.
func (s *Service) RestoreUserWith(ctx context.Context, actor *policy.Actor, id string, in Restoration) (change.Result, error) {
	return s.onUser(ctx, actor, audit.RestoreUser, id, func(step *change.Step, id int) error {
		stored, err := accountOrBlank(ctx, step, id)
		if err != nil {
			return err
		}
		next, check, groupID := stored.Details, s.Limits.Text(), ids.Group.ParseOptional(in.GroupID)
		if in.Login != nil && *in.Login != next.Login {
			next.Login = check.Login("login", *in.Login)
		}
		if in.Email != nil && *in.Email != next.Email {
			next.Email = check.Email("email", *in.Email)
		}
		renamed := policy.UserEdit{Login: next.Login != stored.Login, Email: next.Email != stored.Email}
		edit, err := step.Authorize(step.Actor.MayRestoreUser(id, groupID, renamed), check.Err)
		if err != nil {
			return err
		}
		account, err := edit.Account(ctx)
		if err != nil {
			return err
		}
		edit.User().Deleted, edit.User().DeletedWith = false, 0
		s.setDetails(edit, account, next)
		if err := checkNamesFree(ctx, step.Plan, id, Details{}, next); err != nil || groupID == 0 {
			return err
		}
		groups := policy.GroupChange{Add: []int{groupID}}
		if policy.HasPermanentGroup(step.Actor.Snapshot, edit.User(), nil) {
			groups.KeepIfHeldAt = step.Now
		}
		return s.assignGroups(edit.User(), groups)
	})
}
