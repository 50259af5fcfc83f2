package directory

import (
	"context"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/audit"
)

func (s *Service) groupChange(add, remove []string) (policy.GroupChange, error) {
	groups := policy.GroupChange{Add: ids.Group.ParseAll(add), Remove: ids.Group.ParseAll(remove)}
	return groups, s.Limits.AddRemove(add, remove)
}

// ChangeUserGroups assigns a user to groups and takes them out of others. A guest stays one.
func (s *Service) ChangeUserGroups(
	ctx context.Context, actor *policy.Actor, id string, add, remove []string, expiry Expiry,
) (change.Result, error) {
	return s.onUser(ctx, actor, audit.ChangeUserGroups, id, func(step *change.Step, id int) error {
		groups, err := s.groupChange(add, remove)
		if err != nil {
			return err
		}
		groups.ExpiresAt, groups.KeepIfHeldAt = expiry.resolve(step.Now)
		groups = step.Actor.WithGuests(id, groups)
		edit, err := step.Authorize(step.Actor.MayChangeUserGroups(id, groups))
		if err != nil {
			return err
		}
		return s.assignGroups(edit.User(), groups)
	})
}

// assignGroups is changeGroups within the limit on a user's groups.
func (s *Service) assignGroups(user *snapshot.User, groups policy.GroupChange) error {
	present := sliceutil.Map(user.Memberships, func(m snapshot.Membership) int { return m.GroupID })
	if err := s.checkGrowth(present, groups, "a user's groups"); err != nil {
		return err
	}
	changeGroups(user, groups, snapshot.Provider{})
	return nil
}

// checkGrowth lets a list that is already over the limit shrink.
func (s *Service) checkGrowth(present []int, groups policy.GroupChange, what string) error {
	added := len(sliceutil.Without(groups.Add, present))
	if added == 0 {
		return nil
	}
	return s.Limits.List("add", what, len(sliceutil.Without(present, groups.Remove))+added)
}

func changeGroups(user *snapshot.User, groups policy.GroupChange, source snapshot.Provider) {
	*user = *groups.Applied(user, source)
}

// MemberOf returns whose a membership is, or zero. The caller checks that the actor sees it.
func (s *Service) MemberOf(ctx context.Context, membershipID int) (userID int, err error) {
	row, err := s.Runner.Store.Client.Membership.Get(ctx, membershipID)
	if err != nil {
		return 0, ent.MaskNotFound(err)
	}
	return row.UserID, nil
}
