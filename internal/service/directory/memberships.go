package directory

import (
	"context"

	"bailiwick/ent/membership"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/base/timestamp"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
)

func (s *Service) groupChange(add, remove []string, expiresAt *timestamp.Time) (policy.GroupChange, error) {
	change := policy.GroupChange{Add: ids.Group.ParseAll(add), Remove: ids.Group.ParseAll(remove), ExpiresAt: timestamp.OrNever(expiresAt)}
	return change, s.Limits.AddRemove(add, remove)
}

// ChangeUserGroups assigns a user to groups and takes them out of others. Adding a group again
// replaces that membership's expiry.
func (s *Service) ChangeUserGroups(ctx context.Context, actor *policy.Actor, id string, add, remove []string, expiresAt *timestamp.Time) (change.Result, error) {
	return s.onUser(ctx, actor, "changeUserGroups", id, func(w *change.Work, _ int) error {
		return s.changeGroups(ctx, w, add, remove, expiresAt)
	})
}

func (s *Service) changeGroups(ctx context.Context, w *change.Work, add, remove []string, expiresAt *timestamp.Time) error {
	change, err := s.groupChange(add, remove, expiresAt)
	if err != nil {
		return err
	}
	if err := w.Actor.MayChangeUserGroups(w.Target.Number, change).Err(); err != nil {
		return err
	}
	if err := s.joinGroups(ctx, w, change); err != nil {
		return err
	}
	return SaveUser(ctx, w, nil)
}

// joinGroups applies a permitted change to the work's target user, within the limit.
func (s *Service) joinGroups(ctx context.Context, w *change.Work, change policy.GroupChange) error {
	target := w.Actor.Snapshot.User(w.Target.Number)
	if err := s.checkMemberships(target, change); err != nil {
		return err
	}
	return writeMemberships(ctx, w, target, change)
}

func (s *Service) checkMemberships(target *snapshot.User, change policy.GroupChange) error {
	var present []int
	for _, m := range target.Memberships {
		present = append(present, m.GroupID)
	}
	return s.checkGrowth(present, change, "a user's groups")
}

// checkGrowth lets a list that is already over the limit shrink.
func (s *Service) checkGrowth(present []int, change policy.GroupChange, what string) error {
	added := len(sliceutil.Without(change.Add, present))
	if added == 0 {
		return nil
	}
	return s.Limits.List("add", what, len(sliceutil.Without(present, change.Remove))+added)
}

func writeMemberships(ctx context.Context, w *change.Work, target *snapshot.User, change policy.GroupChange) (err error) {
	if len(change.Remove) > 0 {
		_, err = w.Membership.Delete().Where(membership.UserID(target.ID), db.Among(membership.FieldGroupID, change.Remove)).Exec(ctx)
	}
	for _, groupID := range change.NewMemberships(target) {
		if present, isMember := target.Membership(groupID); isMember {
			err = apperr.First(err, w.Membership.Update().Where(membership.ID(present.ID)).
				SetKind(snapshot.Assigned).SetState(snapshot.Member).SetSource("").SetExpiresAt(change.ExpiresAt).Exec(ctx))
		} else {
			err = apperr.First(err, w.Membership.Create().SetUserID(target.ID).SetGroupID(groupID).SetExpiresAt(change.ExpiresAt).Exec(ctx))
		}
	}
	return err
}
