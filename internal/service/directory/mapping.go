package directory

import (
	"slices"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
)

// ApplyMapping makes a user have the groups and roles that a provider maps to, and takes back those that
// it gave earlier and maps to no longer. It touches nothing that anybody else gave, and never the root.
func (s *Service) ApplyMapping(edit *change.Edit, providerKey string, groupIDs []int, roleKeys []string) {
	if edit.Target.Number != snapshot.RootID {
		provider := snapshot.ProviderOf(providerKey)
		s.mapGroups(edit.Actor.Snapshot, edit.User(), provider, groupIDs)
		s.mapRoles(edit.Actor.Snapshot, edit.User(), provider, roleKeys)
	}
}

// HasMappedRights reports whether a provider has given the user a role, or a group other than the default one.
func HasMappedRights(snap *snapshot.Snapshot, user *snapshot.User, providerKey string) bool {
	provider := snapshot.ProviderOf(providerKey)
	return len(rights.MappedRoles(snap, user, provider)) > 0 || slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool {
		return m.Source == provider && m.GroupID != snap.System.DefaultGroupID
	})
}

func (s *Service) mapGroups(snap *snapshot.Snapshot, user *snapshot.User, provider snapshot.Provider, mapped []int) {
	var wanted, given, missing []int
	for _, groupID := range mapped {
		if !snap.GroupIsLive(groupID) {
			s.Runner.Logger.Warn("a mapping names a group that does not exist", "provider", provider.Key(), "group", ids.Group.Format(groupID))
			continue
		}
		wanted = append(wanted, groupID)
		if present, _ := user.Membership(groupID); present.Kind != snapshot.Assigned {
			missing = append(missing, groupID)
		}
	}
	for _, m := range user.Memberships {
		if m.Source == provider {
			given = append(given, m.GroupID)
		}
	}
	groups := policy.GroupChange{Add: missing, Remove: sliceutil.Without(given, wanted)}
	// Somebody who would be left without a group goes into the default group.
	if home := []int{snap.System.DefaultGroupID}; len(missing) == 0 && !policy.HasPermanentGroup(snap, user, groups.Remove) {
		groups = policy.GroupChange{Add: sliceutil.Without(home, given), Remove: sliceutil.Without(groups.Remove, home)}
	}
	changeGroups(user, groups, provider)
}

func (s *Service) mapRoles(snap *snapshot.Snapshot, user *snapshot.User, provider snapshot.Provider, keys []string) {
	var wanted []*snapshot.Role
	for _, key := range union(nil, keys) {
		if role := snap.RoleByKey(key); role != nil && !role.Implicit() {
			wanted = append(wanted, role)
		} else {
			s.Runner.Logger.Warn("a mapping names a role that cannot be given", "provider", provider.Key(), "role", key)
		}
	}
	for _, role := range sliceutil.Without(rights.MappedRoles(snap, user, provider), wanted) {
		user.RemoveRole(role.ID)
	}
	for _, role := range wanted {
		if !rights.IsAssigned(user, role, rights.IncludingExpired) {
			user.SetRole(snapshot.Assignment{RoleID: role.ID, Source: provider})
		}
	}
}
