package directory

import (
	"context"
	"slices"

	"bailiwick/ent/grant"
	"bailiwick/ent/membership"
	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/apperr"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
	"bailiwick/internal/store/db"
)

// ApplyMapping makes the work's target user have the groups and roles that a provider maps to, and
// takes back those that it gave earlier and maps to no longer. It is the "provider mapping" system
// actor: it touches no row that anybody else made, and never the root.
func (s *Service) ApplyMapping(ctx context.Context, w *change.Work, source string, groupIDs []int, roleKeys []string) error {
	if w.Target.Number == snapshot.RootID {
		return nil
	}
	groupsChanged, err := s.mapGroups(ctx, w, source, groupIDs)
	if err != nil {
		return err
	}
	rolesChanged, err := s.mapRoles(ctx, w, source, roleKeys)
	if err != nil || !groupsChanged && !rolesChanged {
		return err
	}
	return SaveUser(ctx, w, nil)
}

func (s *Service) mapGroups(ctx context.Context, w *change.Work, source string, mapped []int) (changed bool, err error) {
	snap, id := w.Actor.Snapshot, w.Target.Number
	user := snap.User(id)
	wanted := slices.DeleteFunc(slices.Clone(mapped), func(groupID int) bool {
		group := snap.Group(groupID)
		if group == nil || group.DeletedAt != 0 {
			s.Runner.Logger.Warn("a mapping names a group that does not exist", "provider", source, "group", ids.Group.Format(groupID))
			return true
		}
		return false
	})
	given, err := w.Membership.Query().Where(membership.UserID(id), membership.Source(source)).Select(membership.FieldGroupID).Ints(ctx)
	if err != nil {
		return false, err
	}
	change := policy.GroupChange{Remove: sliceutil.Without(given, wanted), Add: slices.DeleteFunc(slices.Clone(wanted), func(groupID int) bool {
		present, isMember := user.Membership(groupID)
		return isMember && present.Kind == snapshot.Assigned
	})}
	if home := []int{snap.System.DefaultGroupID}; len(change.Add) == 0 && !policy.IsAnchored(snap, user, change.Remove) {
		change = policy.GroupChange{Remove: sliceutil.Without(change.Remove, home), Add: sliceutil.Without(home, given)}
	}
	if len(change.Add)+len(change.Remove) == 0 {
		return false, nil
	}
	return true, apperr.First(writeMemberships(ctx, w, user, change), markMapped(ctx, w, source, change.Add))
}

// markMapped makes some of the target user's memberships the provider's to take back.
func markMapped(ctx context.Context, w *change.Work, source string, groupIDs []int) error {
	return w.Membership.Update().Where(membership.UserID(w.Target.Number), db.Among(membership.FieldGroupID, groupIDs)).SetSource(source).Exec(ctx)
}

func (s *Service) mapRoles(ctx context.Context, w *change.Work, source string, keys []string) (changed bool, err error) {
	id := w.Target.Number
	var wanted []int
	for _, key := range union(nil, keys) {
		if role := w.Actor.Snapshot.RoleByKey(key); role != nil && !role.Implicit() {
			wanted = append(wanted, role.ID)
		} else {
			s.Runner.Logger.Warn("a mapping names a role that cannot be given", "provider", source, "role", key)
		}
	}
	removed, err := w.Grant.Delete().Where(grant.UserID(id), grant.KindEQ(grant.KindRole), grant.Source(source), grant.TargetIDNotIn(wanted...)).Exec(ctx)
	changed = removed > 0
	for _, roleID := range wanted {
		if _, has := w.Actor.Snapshot.User(id).Assignment(roleID); !has && err == nil {
			changed = true
			err = w.Grant.Create().SetUserID(id).SetKind(grant.KindRole).SetTargetID(roleID).SetLevel(snapshot.Set).SetSource(source).Exec(ctx)
		}
	}
	return changed, err
}

// MappedRoles returns the roles that a provider has given to the work's target user.
func MappedRoles(ctx context.Context, w *change.Work, source string) (roles []*snapshot.Role, err error) {
	given, err := w.Grant.Query().Where(grant.UserID(w.Target.Number), grant.KindEQ(grant.KindRole), grant.Source(source)).Select(grant.FieldTargetID).Ints(ctx)
	for _, id := range given {
		roles = append(roles, w.Actor.Snapshot.Role(id))
	}
	return roles, err
}
