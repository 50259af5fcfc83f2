package directory

import (
	"cmp"
	"slices"
	"strings"

	"bailiwick/internal/authz/policy"
	"bailiwick/internal/authz/rights"
	"bailiwick/internal/authz/snapshot"
	"bailiwick/internal/base/ids"
	"bailiwick/internal/base/sliceutil"
	"bailiwick/internal/service/change"
)

// Mapped is what a provider's mappings give to one person.
type Mapped struct {
	ProviderKey string
	GroupIDs    []int
	// RoleKeys has a role's key, or for one within a group the key, an @ and the group's id.
	RoleKeys []string
}

// ApplyMapping makes a user have the groups and roles that a provider maps to, and takes back those that
// it gave earlier and maps to no longer. It touches nothing that anybody else gave, and never the root.
func (s *Service) ApplyMapping(edit *change.Edit, mapped Mapped) {
	if edit.Target.Number != snapshot.RootID {
		provider := snapshot.ProviderOf(mapped.ProviderKey)
		s.mapGroups(edit.Actor.Snapshot, edit.User(), provider, mapped.GroupIDs)
		s.mapRoles(edit.Actor, edit.User(), provider, mapped.RoleKeys)
	}
}

func landingGroup(snap *snapshot.Snapshot, provider snapshot.Provider) int {
	return policy.LandingGroupOf(snap, snap.StoredProviderByKey(provider.Key()))
}

// HasMappedRights reports whether a provider has given the user a role, or a group other than its landing group.
func HasMappedRights(snap *snapshot.Snapshot, user *snapshot.User, providerKey string) bool {
	provider := snapshot.ProviderOf(providerKey)
	return len(rights.MappedRoles(user, provider)) > 0 || slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool {
		return m.Source == provider && m.GroupID != landingGroup(snap, provider)
	})
}

func (s *Service) mapGroups(snap *snapshot.Snapshot, user *snapshot.User, provider snapshot.Provider, mapped []int) {
	var wanted, given, missing []int
	home := mappedHome(snap, user, provider, mapped)
	for _, groupID := range mapped {
		if !snap.GroupIsLive(groupID) {
			s.Runner.Logger.Warn("a mapping names a group that does not exist", "provider", provider.Key(), "group", ids.Group.Format(groupID))
			continue
		}
		if snap.TenantOf(groupID) != home {
			s.Runner.Logger.Warn("a mapping names a group across a tenant's border", "provider", provider.Key(), "group", ids.Group.Format(groupID))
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
	// Somebody who would be left without a group goes into the landing group. If that lies across their border, they
	// go into the default group, or in a tenant into its top group.
	if len(missing) == 0 && !policy.HasPermanentGroup(snap, user, groups.Remove) {
		last := []int{landingGroup(snap, provider)}
		if snap.TenantOf(last[0]) != home {
			last[0] = cmp.Or(home, snap.System.DefaultGroupID)
		}
		groups = policy.GroupChange{Add: sliceutil.Without(last, given), Remove: sliceutil.Without(groups.Remove, last)}
	}
	changeGroups(user, groups, provider)
}

// mappedHome returns the tenant that a mapping must keep to, or zero for outside tenants. It can move an account only if it
// has given all of its assigned groups, and then goes by the first group that it names, or else by its landing group.
func mappedHome(snap *snapshot.Snapshot, user *snapshot.User, provider snapshot.Provider, mapped []int) int {
	if slices.ContainsFunc(user.Memberships, func(m snapshot.Membership) bool { return m.Kind == snapshot.Assigned && m.Source != provider }) {
		return snap.HomeOf(user)
	}
	first, _ := sliceutil.Find(mapped, snap.GroupIsLive)
	return snap.TenantOf(cmp.Or(first, landingGroup(snap, provider)))
}

// MappedRole looks up one of Mapped's RoleKeys. Its Role is nil if there is none.
func MappedRole(snap *snapshot.Snapshot, name string) rights.Holding {
	key, place, isPlaced := strings.Cut(name, "@")
	h := rights.Holding{Role: snap.RoleByKey(key)}
	if isPlaced {
		h.Within = ids.Group.Parse(place)
	}
	return h
}

func (s *Service) mapRoles(actor *policy.Actor, user *snapshot.User, provider snapshot.Provider, names []string) {
	snap := actor.Snapshot
	var wanted []snapshot.Assignment
	for _, name := range union(nil, names) {
		if h := MappedRole(snap, name); actor.FitsUser(h, user) {
			wanted = append(wanted, snapshot.Assignment{RoleID: h.Role.ID, Within: h.Within, Source: provider})
		} else {
			s.Runner.Logger.Warn("a mapping names a role that cannot be given", "provider", provider.Key(), "role", name)
		}
	}
	user.RemoveRoles(func(a snapshot.Assignment) bool { return a.Source == provider && !slices.Contains(wanted, a) })
	for _, a := range wanted {
		if !rights.IsAssigned(user, snap.Role(a.RoleID), a.Within, rights.IncludingExpired) {
			user.SetRole(a)
		}
	}
}
