package scimsync

import (
	"context"
	"slices"

	"bailiwick/ent"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/service/change"
	"bailiwick/internal/service/directory"
)

func (c request) setMembers(ctx context.Context, g Group, wanted []string) error {
	var present, staying snapshot.IDSet
	for _, id := range ids.User.ParseAll(g.MemberIDs) {
		present.Add(id)
	}
	for _, id := range ids.User.ParseAll(wanted) {
		if !present.Has(id) && !staying.Has(id) {
			if err := c.addMember(ctx, id, g.ID); err != nil {
				return err
			}
		}
		staying.Add(id)
	}
	for id := range present.All() {
		if !staying.Has(id) {
			if err := c.removeMember(ctx, id, g.ID, true); err != nil {
				return err
			}
		}
	}
	return nil
}

// addMember passes over a user who has been deleted here, since the directory would otherwise fail to add the others,
// on every try. It also leaves alone a membership that has expired: SCIM knows no end dates, so a directory that
// repeats its list would make that membership permanent.
func (c request) addMember(ctx context.Context, userID int, groupID string) error {
	passOver := func(why string) error {
		c.directory.Runner.Logger.Warn("SCIM did not add a member", "user", ids.User.Format(userID), "group", groupID, "reason", why)
		return nil
	}
	if deleted, err := c.isDeleted(ctx, userID); err != nil {
		return err
	} else if deleted {
		return passOver("the user is deleted")
	}
	if c.Actor.SeesUser(userID) {
		if m, _ := c.Actor.Snapshot.User(userID).Membership(ids.Group.Parse(groupID)); m.Kind == snapshot.Assigned && m.ExpiresAt != 0 {
			return passOver("the membership has expired; remove it or change its end")
		}
	}
	_, err := c.directory.ChangeUserGroups(ctx, c.Actor, ids.User.Format(userID), []string{groupID}, nil, directory.Expiry{Keep: true})
	if err != nil && apperr.From(err).Code == apperr.NotFound {
		return apperr.Invalidf("members", "A member is not a user that this token sees.")
	}
	return err
}

// isDeleted reports whether the actor can tell that a user is in the recycle bin, or was erased.
func (c request) isDeleted(ctx context.Context, userID int) (bool, error) {
	if c.Actor.SeesUser(userID) {
		return c.Actor.Snapshot.User(userID).Deleted, nil
	} else if userID <= 0 || !c.Actor.SeesAllUsers() {
		return false, nil
	}
	last, err := change.Read(ctx, c.plan, func(ctx context.Context, client *ent.Client) (int, error) {
		return c.directory.Runner.Store.LastID(ctx, client, ids.User)
	})
	return userID <= last, err
}

// removeMember puts a user who has no other permanent group into the landing group, and with remove ends
// their membership. Somebody who has only the landing group stays in it.
func (c request) removeMember(ctx context.Context, userID int, groupID string, remove bool) error {
	var add, leave []string
	if remove {
		leave = []string{groupID}
	}
	if snap := c.Actor.Snapshot; !policy.HasPermanentGroup(snap, snap.User(userID), []int{ids.Group.Parse(groupID)}) {
		add = []string{ids.Group.Format(c.Actor.LandingGroup())}
	}
	if slices.Contains(add, groupID) || add == nil && leave == nil {
		return nil
	}
	_, err := c.directory.ChangeUserGroups(ctx, c.Actor, ids.User.Format(userID), add, leave, directory.Expiry{})
	if err != nil && add != nil {
		return c.explainLandingGroup(err)
	}
	return err
}
